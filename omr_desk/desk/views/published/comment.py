"""The market comment: the desk's draft of it, and what keeps a day's free text from being signed."""

from collections.abc import Iterator
from decimal import Decimal

from omr_desk.desk.state.day import Day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.named_parties import Named, known_parties
from omr_desk.market.exact import mean, rounded
from omr_desk.market.figure import Figure, is_price, main_price
from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import Market
from omr_desk.store.entry import sha256

_TRADED = ("deals", "thin")
_MOST_SERIES = 3


def drafted_comment(day: Day) -> str:
    """In the present language. It says only what the figures show."""
    if products := day.rulebook.products("outright"):
        return " ".join(sentence for product in products for sentence in _on_product(day, product))
    return " ".join(_on_largest_moves(day))


def _on_product(day: Day, product: str) -> Iterator[str]:
    rulebook = day.rulebook
    name = rulebook.market_name(Market(product, ""))
    found = (day.price(Market(product, region), rulebook.headline) for region in rulebook.regions_of(product))
    prices = sorted((f for f in found if f and f.basis in _TRADED), key=lambda figure: figure.value)
    if not prices:
        yield tr("{product}: no region's price rests on deals.", product=name)
        return
    low, high = prices[0], prices[-1]
    place = rulebook.region_name(low.region)
    if len(prices) == 1:
        yield tr("{product} stood at {price} €/100l in {place}.", product=name, price=low.value, place=place)
    else:
        yield tr(
            "{product} ranged from {low} €/100l in {place} to {high} in {other}.",
            product=name,
            low=low.value,
            place=place,
            high=high.value,
            other=rulebook.region_name(high.region),
        )
    if changes := [change.value for figure in prices if (change := day.price(figure.market, "change"))]:
        yield _on_changes(changes)


def _on_changes(changes: list[Decimal]) -> str:
    move = rounded(mean(changes))
    if not move:
        return tr("On average, traded prices were unchanged.")
    if move > 0:
        return tr("On average, traded prices rose by {move}.", move=move)
    return tr("On average, traded prices fell by {move}.", move=-move)


def _on_largest_moves(day: Day) -> Iterator[str]:
    """Of each series, the first period that has a price."""
    fronts: dict[str, Figure] = {}
    for market in day.rulebook.markets_on(day.date):
        if market.product not in fronts and (price := main_price(day.prices, market)):
            fronts[market.product] = price
    moves = [(price, day.price(price.market, "change")) for price in fronts.values()]
    moves.sort(key=lambda pair: -abs(pair[1].value) if pair[1] else 0)
    for price, change in moves[:_MOST_SERIES]:
        name, unit = day.rulebook.market_name(price.market), day.rulebook.unit_of(price.product)
        move = f" ({display(change.value, '+')})" if change else ""
        yield tr("{series} stood at {price} {unit}", series=name, price=price.value, unit=unit) + f"{move}."


def prices_fingerprint(day: Day) -> str:
    prices = sorted((key, figure.text) for key, figure in day.prices.items() if is_price(key))
    return sha256("\n".join(f"{','.join(key)},{text}" for key, text in prices))[:16]


def editorial_blockers(ledger: Ledger, day: Day) -> list[str]:
    """Checked again at sign-off, since the register and the prices may have changed after the writing."""
    editorial, comment, found = day.editorial, day.record.comment, []
    if not (editorial.publisher or editorial.comment or editorial.announcements):
        return []
    reports = [held.report for held in day.content.held.values()]
    parties = ledger.cached(("parties", day.date), lambda: known_parties(ledger, day.rulebook, reports))
    if named := parties.named_in(editorial.publisher, whole_only=True):
        found.append(naming(tr("The publisher's name"), named))
    if named := parties.named_in(editorial.comment):
        found.append(naming(tr("The market comment"), named))
    for made in editorial.announcements:
        if named := parties.named_in(made.text):
            found.append(naming(tr("The announcement of {day}", day=made.day), named))
    if comment and comment.text and comment.prices != prices_fingerprint(day):
        found.append(tr("Prices have moved since the market comment was written. Read it, and save it again"))
    return found


def naming(what: str, named: Named) -> str:
    return tr(
        "{what} has “{words}”, which names {name}. No report may name a company or a contact",
        what=what,
        words=named.words,
        name=named.name,
    )
