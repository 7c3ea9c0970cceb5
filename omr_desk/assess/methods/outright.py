"""The daily table: products assessed outright, with every fallback, and those priced by a surcharge."""

from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from omr_desk.assess.methods.levels import extreme, joining_offers, low_and_high, priced, weighted_book
from omr_desk.assess.sheet import Sheet, Value, published
from omr_desk.assess.tables.intraday import futures_given, last_move, moved
from omr_desk.market.evidence import Judgement
from omr_desk.market.exact import about, mean, minus, money, plain, plus, rounded
from omr_desk.market.figure import Explanation, Figure, FigureKey
from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.book import Book, by_level, volume_of
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.finding import Finding, labels


class Price(NamedTuple):
    basis: str
    fields: dict[str, Value]
    why: str = ""  # what makes it a proposal


class _Own(NamedTuple):
    """What a market's own reports give."""

    price: Price | None
    counts: dict[str, Value]


def assess_outright(sheet: Sheet, product: str) -> None:
    for market in sheet.wanted(product):
        own = _own(sheet, market)
        price = own.price or _calculated(sheet, market)
        if judgement := sheet.judgement(market, price is not None):
            price = _judged(sheet, market, judgement, price)
        elif price is None:
            sheet.unpriced[market] = (
                tr("Too little was reported, and there is no other region's move to go by")
                if sheet.previous_price(market)
                else tr("Too little was reported, and there is no previous price to go by")
            )
        elif price.basis != "deals":
            sheet.propose(market, price.basis, price.why, price.fields)
        if price and price.basis == "calculated":
            sheet.proposals += _crossed(sheet, market, price.fields[sheet.rulebook.headline].value)
        if price and price.fields:
            write = partial(_figures, sheet.tape, market, price, own.counts)
            sheet.figures |= sheet.tape.memo.recall(("daily", market), (price, own.counts), write)


def _figures(tape: Tape, market: Market, price: Price, counts: dict[str, Value]) -> dict[FigureKey, Figure]:
    sheet = Sheet(tape)
    for name, value in price.fields.items():
        sheet.put("daily", market, name, value, price.basis)
    _put_change(sheet, market)
    for name, value in counts.items():
        sheet.put("daily", market, name, value, price.basis)
    return sheet.figures


def assess_surcharge(sheet: Sheet, product: str) -> None:
    surcharge = sheet.need_rate("daily", sheet.settings.products[product].surcharge or "")
    base = sheet.rulebook.base_of(product)
    if surcharge is None or base is None:
        return
    for market in sheet.wanted(product):
        for name in sheet.settings.daily.fields:
            if figure := sheet.get("daily", Market(base, market.region), name):
                text = tr(
                    "{market} {price} + surcharge {surcharge}.",
                    market=sheet.rulebook.market_name(figure.market),
                    price=figure.value,
                    surcharge=surcharge,
                )
                sheet.put("daily", market, name, published(plus(figure.value, surcharge), text), figure.basis)
        _put_change(sheet, market)


def _own(sheet: Sheet, market: Market) -> _Own:
    told, base = sheet.tape.book(market), sheet.base_price(market)
    base_value = base.value if base else None

    def work() -> _Own:
        book = priced(told, base_value) if sheet.rulebook.base_of(market.product) else told
        return _Own(_traded(sheet, market, book) or _quoted(sheet, book), _counts(book))

    return sheet.tape.memo.recall(
        ("own", market), (told, base_value, market in sheet.evidence.with_offers), work
    )


def _traded(sheet: Sheet, market: Market, book: Book) -> Price | None:
    daily = sheet.settings.daily
    offers = joining_offers(sheet, market, book) if daily.offers == "always" else []
    lots, volume = book.deals + offers, plus(book.volume, volume_of(offers))
    enough = (
        len(lots) >= daily.min_quotes
        and volume >= daily.min_volume
        and len(book.sources) >= daily.min_sources
    )
    if not lots or not (enough or "thin" in daily.fallbacks):
        return None
    if daily.range == "levels":
        fields = low_and_high(sheet, market, book)
    else:
        fields = {
            "low": extreme(lots, "low", tr("The lowest transaction.")),
            "high": extreme(lots, "high", tr("The highest transaction.")),
        }
    fields["vdip"] = weighted_book(
        book, offers, tr("Volume-weighted average of the transactions at basis prices")
    )
    why = tr(
        "Thin trading: {sources} of {min_sources} sources, {volume} of {min_volume} m³",
        sources=len(book.sources),
        min_sources=daily.min_sources,
        volume=plain(volume),
        min_volume=daily.min_volume,
    )
    return Price("deals" if enough else "thin", _completed(sheet, fields), why)


def _quoted(sheet: Sheet, book: Book) -> Price | None:
    daily = sheet.settings.daily
    if "bids-offers" not in daily.fallbacks or book.deals or not book.offers:
        return None
    if book.bids:
        ends = [
            extreme(book.bids, "high", tr("The best bid.")),
            extreme(book.offers, "low", tr("The best offer.")),
        ]
    else:
        ends = [
            extreme(book.offers, "low", tr("The lowest offer.")),
            extreme(book.offers, "high", tr("The highest offer.")),
        ]
    low, high = sorted(ends, key=lambda end: end.value)
    lots = low.explanation.lots + (high.explanation.lots if book.bids or low != high else ())
    explanation = Explanation(
        tr("No deal: the mean of {low} and {high}, from bids and offers.", low=low.value, high=high.value),
        lots,
    )
    fields = {"vdip": published(mean([low.value, high.value]), explanation)}
    if daily.range == "levels":
        fields |= {"low": low, "high": high}
    return Price("bids-offers", _completed(sheet, fields), tr("No deal, so bids and offers stand in"))


def _moves(sheet: Sheet, product: str) -> dict[Market, tuple[Decimal, Decimal]]:
    """Previous and today's price of each region that traded. A judged price is no evidence of a move."""
    moves = {}
    for market in sheet.markets(product):
        price, previous = _own(sheet, market).price, sheet.previous_price(market)
        if (
            price
            and previous
            and price.basis in ("deals", "thin")
            and not sheet.judgement(market, has_figure=True)
        ):
            moves[market] = previous, price.fields[sheet.rulebook.headline].value
    return moves


def _calculated(sheet: Sheet, market: Market) -> Price | None:
    fallbacks = sheet.settings.daily.fallbacks
    if moves := _moves(sheet, market.product):
        price = _with_the_regions(sheet, market, moves) if "calculated" in fallbacks else None
    else:
        price = _with_the_futures(sheet, market) if "futures" in fallbacks else None
    return price if price and sheet.rulebook.headline in price.fields else None


def _previous_fields(sheet: Sheet, market: Market) -> dict[str, Decimal]:
    before = {"vdip": sheet.previous_price(market)}
    if sheet.settings.daily.range == "levels":
        for side in ("low", "high"):
            before[side] = sheet.evidence.history.value(sheet.previous_day, FigureKey("daily", *market, side))
    return {name: value for name, value in before.items() if value is not None}


def _with_the_regions(sheet: Sheet, market: Market, moves: dict[Market, tuple[Decimal, Decimal]]) -> Price:
    ratios = [Fraction(today) / Fraction(before) for before, today in moves.values()]
    factor = sum(ratios, Fraction(0)) / len(ratios)
    regions = "; ".join(
        f"{sheet.rulebook.region_name(m.region)} {display(a)} → {display(b)}" for m, (a, b) in moves.items()
    )
    move = about((factor - 1) * 100)
    fields = {
        name: published(
            Fraction(value) * factor,
            tr(
                "{price} on {day:%d %b}, moved by {move}%: "
                "the mean move of the regions that traded ({regions}).",
                price=value,
                day=sheet.previous_day,
                move=move,
                regions=regions,
            ),
        )
        for name, value in _previous_fields(sheet, market).items()
    }
    why = tr("Too little was reported, so the previous price is moved by {move}%", move=move)
    return Price("calculated", _completed(sheet, fields), why)


def _with_the_futures(sheet: Sheet, market: Market) -> Price | None:
    before = _previous_fields(sheet, market)
    recall = partial(sheet.tape.memo.recall, ("last-move", market.product), futures_given(sheet.evidence))
    if not before or (move := recall(partial(last_move, sheet, market.product))) is None:
        return None
    fields = {name: moved(sheet, market.product, value, move.value) for name, value in before.items()}
    why = tr(
        "No region traded, so the previous price takes the futures' move of {move:+} at {stamp:%H:%M}",
        move=move.value.value,
        stamp=move.stamp,
    )
    return Price("calculated", _completed(sheet, fields), why)


def _crossed(sheet: Sheet, market: Market, price: Decimal) -> list[Finding]:
    """A bid is live until its source bids again."""
    book, base = sheet.tape.book(market), sheet.base_price(market)
    bids = priced(book, base.value if base else None).bids if book.bids else []
    live = {book.key(lot.reports[0].source): lot for lot in bids}.values()
    if not (above := sorted((lot for lot in live if lot.level > price), key=by_level, reverse=True)):
        return []
    reports, best = [lot.reports[0] for lot in above], money(above[0].level)
    message = tr(
        "The calculated price, {price}, is below a live bid of {bid}: {reports}",
        price=price,
        bid=best,
        reports=labels(reports),
    )
    others = tuple(report.id for report in reports)
    return [Finding("market", "crossed", market, message, others=others, facts=f"{price} {best}")]


def _judged(sheet: Sheet, market: Market, judgement: Judgement, instead: Price | None) -> Price:
    fields = sheet.judge(market, judgement, instead.fields if instead else {})
    return Price("judgement", _completed(sheet, fields))


def _completed(sheet: Sheet, fields: dict[str, Value]) -> dict[str, Value]:
    """Adds the mid, and keeps what the rulebook publishes, in its order."""
    if "low" in fields and "high" in fields:
        low, high = fields["low"].value, fields["high"].value
        fields = fields | {
            "mid": published(
                mean([low, high]), tr("Mean of the low, {low}, and the high, {high}.", low=low, high=high)
            )
        }
    return {name: fields[name] for name in sheet.settings.daily.fields if name in fields}


def _put_change(sheet: Sheet, market: Market) -> None:
    today = sheet.get("daily", market, sheet.rulebook.headline)
    previous = sheet.previous_price(market)
    if today and previous is not None:
        text = tr(
            "{price} today less {previous} on {day:%d %b}.",
            price=today.value,
            previous=previous,
            day=sheet.previous_day,
        )
        sheet.put("daily", market, "change", published(minus(today.value, previous), text), today.basis)


def _counts(book: Book) -> dict[str, Value]:
    counts = {
        "volume": (
            Decimal(plain(rounded(book.volume))),
            tr("Each transaction once, however many reported it."),
        ),
        "deals": (Decimal(len(book.deals)), tr("Transactions: reports that agree in every term count once.")),
        "sources": (Decimal(len(book.sources)), tr("Companies that reported a deal that counts.")),
    }
    deals = tuple(book.deals)
    return {name: Value(value, Explanation(text, deals)) for name, (value, text) in counts.items()}
