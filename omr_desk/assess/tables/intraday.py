"""Intraday indications: the last published price, plus the move in Ice gasoil since then."""

from collections.abc import Iterator
from datetime import UTC, date, time, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.tables.declaration import PRICE_UNIT, Listed, ReportTable, listed
from omr_desk.market.clock import at
from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import about, mean, plus, total
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.notes import Why
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.rulebook.schema import Intraday
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tax_steps import Step

_GASOIL = "heating-oil"  # whose density turns the futures' tonnes into litres


class Move(NamedTuple):
    stamp: time
    value: Value


def stamp_table(stamp: time) -> str:
    """What a stamp is released as."""
    return f"intraday-{stamp:%H:%M}"


def stamp_of(table: str) -> time | None:
    return time.fromisoformat(table.removeprefix("intraday-")) if table.startswith("intraday-") else None


def stamp_tables(rulebook: Rulebook) -> list[str]:
    rules = rulebook.settings.intraday
    return [stamp_table(stamp) for stamp in rules.stamps] if rules else []


def is_of_stamp(key: FigureKey, table: str) -> bool:
    return key.table in ("intraday", "futures") and f"intraday-{key.field}" == table


def assess_intraday(sheet: Sheet) -> None:
    rules = sheet.settings.intraday
    if rules is None:
        return
    contract, moves = sheet.evidence.front_month(sheet.day), dict(_moves(sheet, rules))
    markets = [market for market in sheet.rulebook.markets() if market.product in rules.products]
    for stamp in rules.stamps:
        field, table = f"{stamp:%H:%M}", stamp_table(stamp)
        if stamp not in sheet.evidence.stamps_to_come:
            _put_tick(
                sheet, "ice-gasoil", field, _last_tick(sheet, rules, "ice-gasoil-tick", contract, stamp)
            )
            months = sheet.evidence.inputs.keys("ice-brent-tick")
            brent = (_last_tick(sheet, rules, "ice-brent-tick", month, stamp) for month in months)
            _put_tick(sheet, "ice-brent", field, next(filter(None, brent), None))
        if move := moves.get(stamp):
            sheet.put("futures", Market("move", ""), field, move)
            for market in markets:
                if (price := sheet.previous_price(market)) is not None:
                    sheet.put("intraday", market, field, moved(sheet, market.product, price, move))
        sheet.keep_released(table, partial(is_of_stamp, table=table))


def futures_given(evidence: Evidence) -> object:
    """What `last_move` reads beyond a tape's setting."""
    return evidence.inputs, evidence.stamps_to_come, evidence.released


def last_move(sheet: Sheet, product: str) -> Move | None:
    """The day's latest move in the futures, if the product follows them."""
    rules = sheet.settings.intraday
    if rules is None or product not in rules.products:
        return None
    # On a sheet of its own, since the gaps are another table's.
    moves = dict(_moves(Sheet(sheet.tape), rules))
    for stamp in rules.stamps:
        for figure in sheet.evidence.released.get(stamp_table(stamp), ()):
            if figure.product == "move" and (stamp not in moves or moves[stamp].value != figure.value):
                moves[stamp] = published(figure.value, tr("As released."))
    return Move(*max(moves.items())) if moves else None


def moved(sheet: Sheet, product: str, price: Decimal, move: Value) -> Value:
    """A price of the last publication day, brought up to a stamp."""
    text = tr(
        "The last published price, {price}, and a move of {move:+}: {working}",
        price=price,
        move=move.value,
        working=move.explanation.text,
    )
    rules = sheet.settings.intraday
    levies = sheet.tape.matcher.steps.between(product, sheet.previous_day, sheet.day)
    if not (rules and rules.add_steps and levies):
        return published(plus(price, move.value), text)
    step = Step(sheet.day, levies)
    if "co2-cost" in levies and levies["co2-cost"] is None:
        sheet.miss("intraday", "co2-cost", product)
    added = tr("Added is what is known of {step}.", step=str(step))
    return published(total([price, move.value, step.size]), f"{text} {added}")


def _moves(sheet: Sheet, rules: Intraday) -> Iterator[Move]:
    contract = sheet.evidence.front_month(sheet.day)
    previous = _previous_mean(sheet, rules, contract)
    density = sheet.rulebook.vocabulary.products[_GASOIL].density
    for stamp in (stamp for stamp in rules.stamps if stamp not in sheet.evidence.stamps_to_come):
        tick = _last_tick(sheet, rules, "ice-gasoil-tick", contract, stamp)
        rate = _known_rate(sheet, rules, stamp)
        if tick is None or previous is None:
            sheet.miss("intraday", "ice-gasoil-tick", contract)
        if rate is None:
            sheet.miss("intraday", "eurusd")
        if tick is None or previous is None or rate is None:
            continue
        text = tr(
            "({tick} $/t − {mean} $/t, the mean on {day:%d %b}) "
            "× {density} ÷ 10 ÷ {rate} $/€, on the {contract} contract.",
            tick=tick.value,
            mean=about(previous),
            day=sheet.evidence.previous_day,
            density=density,
            rate=rate,
            contract=contract,
        )
        move = (Fraction(tick.value) - previous) * Fraction(density) / 10 / Fraction(rate)
        yield Move(stamp, published(move, text))


def _put_tick(sheet: Sheet, product: str, field: str, tick: MarketInput | None) -> None:
    if tick:
        text = tr(
            "The last tick by {stamp}: at {time}, on the {contract} contract.",
            stamp=field,
            time=tick.at,
            contract=tick.key,
        )
        sheet.put("futures", Market(product, ""), field, published(tick.value, text))


def _last_tick(sheet: Sheet, rules: Intraday, series: str, contract: str, stamp: time) -> MarketInput | None:
    for tick in reversed(sheet.evidence.inputs.rows(series, contract)):
        if tick.day == sheet.day and tick.at is not None and tick.at <= stamp:
            age = at(sheet.day, stamp) - at(sheet.day, tick.at)
            return (
                tick if rules.tick_minutes is None or age <= timedelta(minutes=rules.tick_minutes) else None
            )
    return None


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
    oldest = sheet.previous_day if rules.fresh_rate else date.min
    rows = [row for row in sheet.evidence.inputs.rows("eurusd") if row.day >= oldest]
    known = {(r.day, rules.untimed_rate_known if r.at is None else r.at): r.value for r in rows}
    moments = [moment for moment in known if moment <= (sheet.day, stamp)]
    return known[max(moments)] if moments else None


def _why_unused(evidence: Evidence, row: MarketInput) -> Why | None:
    if evidence.rulebook.settings.intraday is None:
        return "no-table"
    if row.series == "eurusd":
        return None
    if row.day != evidence.day:
        return "closed-day"
    # On the eve of an expiry, the next contract's ticks give the next day's mean.
    contracts = map(evidence.front_month, (row.day, evidence.calendar.following(row.day)))
    return "other-contract" if row.series == "ice-gasoil-tick" and row.key not in contracts else None


def _stamp_fields(rulebook: Rulebook) -> list[str]:
    return [table.removeprefix("intraday-") for table in stamp_tables(rulebook)]


def _futures_series(rulebook: Rulebook) -> Iterator[Listed]:
    for stamp in _stamp_fields(rulebook):
        yield Listed(FigureKey("futures", "ice-gasoil", "", stamp), f"Ice gasoil, {stamp}", "$/t", "keyed")
    for stamp in _stamp_fields(rulebook):
        yield Listed(FigureKey("futures", "ice-brent", "", stamp), f"Ice Brent, {stamp}", "$/bbl", "keyed")
    for stamp in _stamp_fields(rulebook):
        key = FigureKey("futures", "move", "", stamp)
        yield Listed(key, f"Move in Ice gasoil, {stamp}", PRICE_UNIT, "futures-move")


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    rules = rulebook.settings.intraday
    for market in (m for m in rulebook.markets() if rules and m.product in rules.products):
        for stamp in _stamp_fields(rulebook):
            entry = listed(rulebook, "intraday", market, stamp, "futures-move")
            yield entry._replace(name=f"{entry.name} indication")


FUTURES = ReportTable(
    "futures", phrase("Ice futures"), phrase("gasoil $/t, Brent $/bbl, move €/100l"), _futures_series, None
)
TABLE = ReportTable(
    "intraday",
    phrase("Intraday indications"),
    PRICE_UNIT,
    _series,
    assess_intraday,
    inputs=("ice-gasoil-tick", "ice-brent-tick", "eurusd"),
    why_unused=_why_unused,
)
