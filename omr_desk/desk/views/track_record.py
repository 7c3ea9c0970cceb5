"""How reliable each source has been, from the signed days."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from statistics import median_low

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.market.calendar import DAY
from omr_desk.market.companies import name_key
from omr_desk.market.language import phrase, tr
from omr_desk.store import events as e

_DAYS = 365


@dataclass
class TrackRecord:
    days: set[date] = field(default_factory=set)
    reports: int = 0
    on_time: int = 0
    errors: int = 0  # reports that an editor excluded, and corrections that the source itself made
    answer_minutes: list[int] = field(default_factory=list)
    unanswered: int = 0
    influence: int = 0

    @property
    def error_rate(self) -> str:
        return tr("{share:.1f}%", share=100 * self.errors / self.reports) if self.reports else ""

    @property
    def share_on_time(self) -> str:
        return tr("{share:.1f}%", share=100 * self.on_time / self.reports) if self.reports else ""

    @property
    def time_to_answer(self) -> str:
        return tr("{minutes} min", minutes=median_low(self.answer_minutes)) if self.answer_minutes else ""

    def __str__(self) -> str:
        told = [tr("No signed day in the last year")]
        if self.reports:
            told = [
                tr(
                    "Reports in the last year: {reports}; signed days: {days}",
                    days=len(self.days),
                    reports=self.reports,
                ),
                tr("error rate {share}", share=self.error_rate),
                tr("on time {share}", share=self.share_on_time),
            ]
        told.append(tr("median time to answer {time}", time=self.time_to_answer or tr("not known")))
        counts = {tr("queries unanswered"): self.unanswered, tr("attempts to influence"): self.influence}
        return "; ".join(told + [f"{name}: {count}" for name, count in counts.items() if count]) + "."


def track_records(desk: Desk, day: date) -> dict[str, TrackRecord]:
    """By company key, over the year up to `day`. Merged companies count as one."""
    desk.require(NEWSROOM, phrase("see sources"))
    ledger, first = desk.ledger, day - DAY * _DAYS
    register, key = ledger.register, ledger.register.companies.key
    records: dict[str, TrackRecord] = defaultdict(TrackRecord)
    rows = ledger.cached(("source-days", day), lambda: ledger.tables.source_days(first, day), shared=True)
    for each, row in rows:
        record = records[key(row.source)]
        record.days.add(each)
        record.reports += row.reports
        record.on_time += row.on_time
        record.errors += row.excluded
    sources: dict[str, list[str]] = defaultdict(list)
    kinds = (e.CorrectionOpened, e.CorrectionDropped)
    for entry in sorted(entry for kind in kinds for entry in ledger.journal.of_action(kind, first, day)):
        if isinstance(event := entry.event(), e.CorrectionOpened):
            sources[entry.day].append(event.source)
        else:
            sources[entry.day].pop()
    for source in (source for its in sources.values() for source in its if source):
        records[key(source)].errors += 1
    for query in register.queries.values():
        if query.asked.at.date() >= first:
            record = records[key(query.put.company)]
            if query.minutes_to_answer is None:
                record.unanswered += 1
            else:
                record.answer_minutes.append(query.minutes_to_answer)
    for company, _ in register.influence.values():
        records[key(company)].influence += 1
    return records


def known_companies(desk: Desk, day: date) -> list[str]:
    """One name for each company in the register, in the day's reports, or in any signed day's."""
    ledger, companies = desk.ledger, desk.ledger.register.companies
    reports = reversed(desk.day(day).evidence.reports)
    names = [name for r in reports for name in (r.source, r.buyer, r.seller) if name]
    names += ledger.cached("party-names", ledger.tables.party_names, shared=True)
    names += [contact.company for contact in ledger.register.contacts.values()]
    names += [company.name for company in companies]
    return sorted(
        {companies.key(name): companies.name(name) for name in dict.fromkeys(names)}.values(), key=name_key
    )
