"""Intraday indications: the last published price, plus the move in Ice gasoil since then."""

from datetime import UTC, time, timedelta
from decimal import Decimal
from fractions import Fraction

from omr_desk.assess.sheet import Sheet, published
from omr_desk.market.clock import at
from omr_desk.market.exact import about, mean, plus
from omr_desk.market.futures import front_month
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import tr
from omr_desk.market.rulebook.schema import Intraday
from omr_desk.market.vocabulary import Market

_GASOIL = "heating-oil"  # whose density turns the futures' tonnes into litres


def assess_intraday(sheet: Sheet) -> None:
    rules = sheet.settings.intraday
    if rules is None:
        return
    contract = front_month(sheet.day)
    previous = _previous_mean(sheet, rules, contract)
    density = sheet.rulebook.vocabulary.products[_GASOIL].density
    for stamp in rules.stamps:
        field = f"{stamp:%H:%M}"
        tick = _last_tick(sheet, "ice-gasoil-tick", contract, stamp)
        rate = _known_rate(sheet, rules, stamp)
        _put_tick(sheet, "ice-gasoil", field, tick)
        brent = (
            _last_tick(sheet, "ice-brent-tick", m, stamp)
            for m in sheet.evidence.inputs.keys("ice-brent-tick")
        )
        _put_tick(sheet, "ice-brent", field, next(filter(None, brent), None))
        if tick is None or previous is None:
            sheet.miss("intraday", "ice-gasoil-tick", contract)
        if rate is None:
            sheet.miss("intraday", "eurusd")
        if tick is None or previous is None or rate is None:
            continue
        move = published(
            (Fraction(tick.value) - previous) * Fraction(density) / 10 / Fraction(rate),
            tr(
                "({tick} $/t − {mean} $/t, the mean on {day:%d %b}) "
                "× {density} ÷ 10 ÷ {rate} $/€, on the {contract} contract.",
                tick=tick.value,
                mean=about(previous),
                day=sheet.evidence.previous_day,
                density=density,
                rate=rate,
                contract=contract,
            ),
        )
        sheet.put("futures", Market("move", ""), field, move)
        for market in (m for m in sheet.rulebook.markets() if m.product in rules.products):
            if (price := sheet.previous_price(market)) is not None:
                text = tr(
                    "The last published price, {price}, and a move of {move:+}: {working}",
                    price=price,
                    move=move.value,
                    working=move.explanation.text,
                )
                sheet.put("intraday", market, field, published(plus(price, move.value), text))


def _put_tick(sheet: Sheet, product: str, field: str, tick: MarketInput | None) -> None:
    if tick:
        text = tr(
            "The last tick by {stamp}: at {time}, on the {contract} contract.",
            stamp=field,
            time=tick.at,
            contract=tick.key,
        )
        sheet.put("futures", Market(product, ""), field, published(tick.value, text))


def _last_tick(sheet: Sheet, series: str, contract: str, stamp: time) -> MarketInput | None:
    ticks = reversed(sheet.evidence.inputs.rows(series, contract))
    return next((t for t in ticks if t.day == sheet.day and t.at is not None and t.at <= stamp), None)


def _previous_mean(sheet: Sheet, rules: Intraday, contract: str) -> Fraction | None:
    day = sheet.evidence.previous_day
    values = [
        tick.value
        for tick in sheet.evidence.inputs.rows("ice-gasoil-tick", contract)
        if tick.day == day and tick.at is not None
        if (utc := at(day, tick.at).astimezone(UTC)).date() == day
        # Of ticks that share a time, intake sets the earlier ones back by microseconds.
        if rules.mean_from_utc <= (utc + timedelta(milliseconds=100)).time()
        and utc.time() <= rules.mean_to_utc
    ]
    return mean(values) if values else None


def _known_rate(sheet: Sheet, rules: Intraday, stamp: time) -> Decimal | None:
    rows = sheet.evidence.inputs.rows("eurusd")
    known = {(r.day, rules.untimed_rate_known if r.at is None else r.at): r.value for r in rows}
    moments = [moment for moment in known if moment <= (sheet.day, stamp)]
    return known[max(moments)] if moments else None
