"""Turns a day into what subscribers may see."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from msgspec import structs

from omr_desk.assess.tables.indications import indications, is_part_of
from omr_desk.assess.tables.intraday import stamp_of
from omr_desk.assess.unused_inputs import unused_inputs
from omr_desk.desk.access.session import ANYONE, NEWSROOM, Desk
from omr_desk.desk.state.day import Day, open_day
from omr_desk.desk.state.evidence import signed_evidence
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.disclosure import deal_list, disclosures
from omr_desk.market.calendar import DAY, period_around
from omr_desk.market.errors import RefusedError
from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import Explanation, Figure, is_price
from omr_desk.market.language import phrase, tr
from omr_desk.market.past.history import PastDay
from omr_desk.market.published.edition import Edition, Notice, SignedBy
from omr_desk.market.vocabulary import Market
from omr_desk.publish import table_title
from omr_desk.scrutiny.counting.tape import read_tape
from omr_desk.store import events as e
from omr_desk.store.signature import StoredFigure


class UnsignedError(RefusedError):
    """The day can go out after all, marked as a draft."""


def day_figures(ledger: Ledger, day: date, desk: Desk | None) -> list[Figure]:
    """Published figures need no login. A day under correction gives those that still stand."""
    record = ledger.record(day)
    if record.loaded:
        return [structs.replace(figure.on(day), basis="loaded") for figure in record.loaded.figures]
    if record.signatures:
        return [figure.on(day) for figure in record.signatures[-1].event.figures]
    _require_login(desk, day)
    return list(open_day(ledger, day).figures.values())


def edition(
    ledger: Ledger,
    day: date,
    desk: Desk | None,
    draft: bool = False,
    with_deals: bool = False,
    version: int | None = None,
) -> Edition:
    """The latest signed version. `draft` allows an unsigned day, or shows a correction in the making."""
    record = ledger.record(day)
    if record.loaded:
        raise RefusedError(
            tr(
                "The prices of {day} were loaded, not assessed here, so there is no report of that day.",
                day=day,
            )
        )
    if with_deals:
        _require_login(desk, day).require(NEWSROOM, phrase("add the deal list"))
    if version is not None and not record.signed_as(version):
        raise RefusedError(tr("{day} has no signed version {version}.", day=day, version=version))
    if version or (record.signatures and not (draft and record.correction)):
        return signed_edition(ledger, day, version or record.version, with_deals)
    if not draft:
        raise UnsignedError(tr("{day} is not signed.", day=day))
    _require_login(desk, day)
    return _draft(ledger, open_day(ledger, day), with_deals)


def indication_edition(
    ledger: Ledger, day: date, desk: Desk | None, table: str, draft: bool = False, version: int | None = None
) -> Edition:
    """A released Prisma or stamp may go out while its day is still a draft."""
    found = edition(ledger, day, desk, draft=not ledger.record(day).signatures, version=version)
    name = table_title(table)
    if table not in indications(found.rulebook):
        raise RefusedError(tr("The rulebook of {day} has no {table}.", day=day, table=name))
    if not (draft or found.signed or table in found.prisma_versions):
        raise UnsignedError(tr("{table} has not been released.", table=name))
    has_prices = any(f.table == "intraday" and is_part_of(f.key, table) for f in found.figures)
    if stamp_of(table) and not has_prices and table not in found.prisma_versions:
        raise RefusedError(tr("{table} has no figures on {day}.", table=name, day=day))
    # One that was never released by itself went out with the signed day.
    return replace(found, prisma_versions={table: 1, **found.prisma_versions}) if found.signed else found


def _require_login(desk: Desk | None, day: date) -> Desk:
    if desk is None:
        raise RefusedError(
            tr(
                "Only signed figures can be read without logging in. Give --user to see more of {day}.",
                day=day,
            )
        )
    desk.require(ANYONE, phrase("see unsigned figures"))
    return desk


def signed_edition(ledger: Ledger, day: date, version: int, with_deals: bool) -> Edition:
    """Asks for no login, so the caller answers for who sees the deal list."""
    signatures = [each for each in ledger.record(day).signatures if each.event.version <= version]
    entry, event, content = signature = signatures[-1]
    evidence = signed_evidence(ledger, signature, content)
    own = [s.event.notice for s in signatures if s.event.notice]
    return replace(
        _common(ledger, evidence, [figure.on(day) for figure in event.figures]),
        signed=SignedBy(entry.account, entry.moment, version, entry.hash),
        disclosures=event.disclosures,
        notices=(*own, *_notices(ledger, event.carries)),
        gaps=event.gaps,
        notes=event.notes,
        unused=event.unused,
        editorial=event.editorial,
        controls_off=event.controls_off,
        logo=ledger.register.logos.get(event.editorial.logo, b"") if event.editorial else b"",
        deals=deal_list(read_tape(evidence)) if with_deals else None,
        prisma_versions={table: released.version for table, (released, _) in content.released.items()},
    )


def _draft(ledger: Ledger, day: Day, with_deals: bool) -> Edition:
    return replace(
        _common(
            ledger,
            day.evidence,
            [structs.replace(f, explanation=Explanation()) for f in day.figures.values()],
        ),
        disclosures=disclosures(day),
        notices=_notices(ledger, ledger.tables.corrections(day.date)),
        gaps=tuple(day.assessment.gaps),
        notes=day.assessment.notes,
        unused=unused_inputs(day.evidence),
        editorial=day.editorial,
        logo=ledger.register.logos.get(day.editorial.logo, b""),
        deals=deal_list(day.assessment.tape) if with_deals else None,
        prisma_versions={table: released.version for table, (released, _) in day.content.released.items()},
    )


def _notices(ledger: Ledger, corrections: Iterable[tuple[date, int]]) -> tuple[Notice, ...]:
    found = (ledger.record(day).signed_as(version) for day, version in corrections)
    return tuple(each.event.notice for each in found if each and each.event.notice)


def _common(ledger: Ledger, evidence: Evidence, figures: list[Figure]) -> Edition:
    day, rulebook = evidence.day, evidence.rulebook
    days = {d: past for d, past in evidence.history.days.items() if d >= day.replace(day=1)}
    days[day] = PastDay(day, {figure.key: figure.value for figure in figures})
    markets = rulebook.markets_on(day)
    month = {
        d: {market: price for market in markets if (price := past.headline(market)) is not None}
        for d, past in sorted(days.items())
    }
    marked = _with_marked_averages(ledger, evidence, figures)
    return Edition(
        day, rulebook, marked, rates=tuple(evidence.rates_in_force()), month=month, london=evidence.london
    )


def _with_marked_averages(ledger: Ledger, evidence: Evidence, figures: list[Figure]) -> tuple[Figure, ...]:
    """An average that holds a calculated price goes out with that basis. It is signed without one."""
    starts = {
        f"average-{p}": period_around(p, evidence.day)[0] for p in evidence.rulebook.settings.averages.periods
    }
    first = min((starts[f.table] for f in figures if f.table in starts), default=evidence.day)
    seen = {**evidence.history.days, **evidence.history.restated}
    last_calculated: dict[Market, date] = {}

    def note(day: date, its: Iterable[Figure | StoredFigure]) -> None:
        for market in (
            Market(f.product, f.region) for f in its if f.basis == "calculated" and is_price(f.key)
        ):
            last_calculated[market] = max(day, last_calculated.get(market, day))

    for entry in ledger.journal.of_action(e.DaySigned, first, evidence.day - DAY):
        day, event = date.fromisoformat(entry.day), entry.event()
        if isinstance(event, e.DaySigned) and day in seen and event.version == seen[day].version:
            note(day, event.figures)
    note(evidence.day, figures)
    return tuple(
        structs.replace(f, basis="calculated")
        if f.field != "days" and last_calculated.get(f.market, date.min) >= starts.get(f.table, date.max)
        else f
        for f in figures
    )
