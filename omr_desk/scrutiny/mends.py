"""What a doubted report probably meant. A mend is only ever offered: a person applies it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.market.exact import money, plain, rounded
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.checks.comparing import minutes_apart
from omr_desk.scrutiny.counting.matching import screen
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import expect_report
from omr_desk.scrutiny.slips import shifted, swapped

_VAT = Decimal("1.19")
_PRICE_GRID = Decimal("0.05")
_LEAST_SLIP = 2.0  # a price that is nearer than this to the expected one may well be meant
_MOST_TRUCKS = 1000  # m³; a volume from here on may be litres
_SLIP_NAMES = Names(
    {
        "other-side": phrase("as the other side reports it"),
        "litres": phrase("litres keyed for m³"),
        "decimal": phrase("a slipped decimal mark"),
        "swap": phrase("two digits swapped"),
        "digit": phrase("a slipped digit"),
        "sign": phrase("the wrong sign"),
        "vat": phrase("VAT included"),
        "product": phrase("the wrong product"),
    }
)


class Mend(NamedTuple):
    report: Report
    field: str
    value: Decimal | str
    slip: str

    @property
    def mended(self) -> Report:
        return replace(self.report, **{self.field: self.value})

    @property
    def text(self) -> str:
        """For programs: price=92.35"""
        return f"{self.field}={self.value}"

    def told(self, tape: Tape) -> str:
        mended = self.mended
        if self.field == "product":
            meant = tape.evidence.rulebook.vocabulary.products[mended.product].label
        else:
            meant = mended.size if self.field == "volume" else mended.quote
        return tr("Probably {meant}: {slip}", meant=meant, slip=_SLIP_NAMES[self.slip])


def likely_mend(tape: Tape, report: Report) -> Mend | None:
    """The report need not be saved yet."""
    return next(_from_other_side(tape, report), None) or _litres(report) or _price_slip(tape, report)


def _quote(report: Report) -> tuple[str, Decimal]:
    if report.differential is not None:
        return "differential", report.differential
    assert report.price is not None
    return "price", report.price


def _distance(tape: Tape, report: Report) -> tuple[float, float] | None:
    """From the expected price: in money, and in tolerances."""
    if (expected := expect_report(tape, report)) is None:
        return None
    distance = abs(float(_quote(report)[1]) - expected.price)
    return distance, distance / expected.tolerance


def _is_off(tape: Tape, report: Report) -> bool:
    distance = _distance(tape, report)
    return distance is not None and distance[1] > 1


def _is_below_tax(tape: Tape, report: Report) -> bool:
    tax = tape.evidence.rates.value("energy-tax", report.product, report.trade_date)
    return bool(tax and report.price and report.price < tax)


def _other_sides(tape: Tape, report: Report) -> list[Report]:
    """Other sources' unconfirmed reports of a deal between the same parties, the nearest in time first."""
    own = screen(report, tape.evidence)
    pair, lot = tape.pairs.get(own.firms), tape.lot_of(report)
    if pair is None or not own.can_match or (lot and len(lot.reports) > 1):
        return []
    rows = (line.rows[0] for line in pair.deals if len(line.rows) == 1)
    alike = (row.report for row in rows if row.buyer == own.buyer and row.source != own.source)
    limit = tape.evidence.rulebook.settings.warnings.mismatch_minutes
    near = (r for r in alike if r.place == report.place and minutes_apart(r, report) <= limit)
    return sorted(near, key=lambda other: minutes_apart(other, report))


def _from_other_side(tape: Tape, report: Report) -> Iterator[Mend]:
    """Where the two differ in one term, and only this one's is unlikely."""
    field = _quote(report)[0]
    for other in _other_sides(tape, report):
        differing = [
            name for name in (field, "volume", "product") if getattr(report, name) != getattr(other, name)
        ]
        if len(differing) != 1 or (value := getattr(other, differing[0])) is None:
            continue
        if differing == ["volume"]:
            if report.volume and _is_scaled(report.volume, value) and not _is_usual_size(report):
                yield Mend(report, "volume", Decimal(plain(value)), "other-side")
            continue
        mend = Mend(
            report, differing[0], value if isinstance(value, str) else Decimal(money(value)), "other-side"
        )
        is_impossible = _is_below_tax(tape, report) and not _is_below_tax(tape, other)
        if is_impossible or (_is_off(tape, report) and not _is_off(tape, mend.mended)):
            yield mend


def _is_scaled(one: Decimal, other: Decimal) -> bool:
    return one.normalize().as_tuple().digits == other.normalize().as_tuple().digits


def _is_usual_size(report: Report) -> bool:
    return not report.location or 10 <= (report.volume or 0) < 200


def _litres(report: Report) -> Mend | None:
    if report.location and report.volume and _MOST_TRUCKS * 3 <= report.volume < _MOST_TRUCKS * 1000:
        return Mend(report, "volume", Decimal(plain(report.volume / 1000)), "litres")
    return None


def _price_slip(tape: Tape, report: Report) -> Mend | None:
    """Of the slips that would put the price where it was expected, the likeliest."""
    if screen(report, tape.evidence).reasons:
        return None  # a delivered or term price, say, is not expected to be near the market
    off = _distance(tape, report)
    least = _LEAST_SLIP if report.differential is None else _LEAST_SLIP / 2
    if off is None or off[1] <= 1 or off[0] < least:
        return None
    fitting = []
    for mend, rarity in _slips(tape, report):
        left = _distance(tape, mend.mended)
        if left and left[1] <= 1 and left[0] < off[0] / 3:
            fitting.append((rarity + 8 * left[1] ** 2, mend))  # a tolerance is about four scatters
    return min(fitting, key=lambda scored: scored[0])[1] if fitting else None


def _slips(tape: Tape, report: Report) -> Iterator[tuple[Mend, float]]:
    """Each with how much rarer than the commonest it is, on the scale of a log likelihood."""
    field, value = _quote(report)

    def priced(meant: Decimal, slip: str) -> Mend:
        return Mend(report, field, Decimal(money(meant)), slip)

    for meant in shifted(value):
        yield priced(meant, "decimal"), 0
    for meant in swapped(value):
        yield priced(meant, "swap"), 1.5
    if field == "differential":
        yield priced(-value, "sign"), 0
        return
    for step in (-100, -10, 10, 100):
        if value + step > 0:
            yield priced(value + step, "digit"), 1
    if report.location:
        # Truck prices are mostly round, and VAT makes them crooked.
        net = rounded(value / _VAT)
        yield priced(net, "vat"), 0 if value % _PRICE_GRID and not net % _PRICE_GRID else 3
        rulebook = tape.evidence.rulebook
        for product in rulebook.products():
            if product != report.product:
                yield Mend(report, "product", product, "product"), 3 if rulebook.base_of(product) else 1
