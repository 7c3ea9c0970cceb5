"""A set of files, read and checked together, for an import or for a calculation without a store."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

from msgspec.structs import asdict, replace

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import assess_days
from omr_desk.intake import Loaded, read_companies, read_inputs, read_reports
from omr_desk.market.companies import Companies, Company, name_key
from omr_desk.market.exact import plain
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.store.entry import sha256


@dataclass(frozen=True)
class Files:
    reports: Sequence[Loaded[Report]] = ()
    inputs: Sequence[Loaded[MarketInput]] = ()
    companies: Sequence[Company] = ()
    notes: Sequence[str] = ()

    def file_of(self, report: Report) -> str:
        """For a report of `assess_files`."""
        return self.reports[int(report.id.partition(":")[0])].name

    def fresh_rows(self, held: Counter[str]) -> Iterator[tuple[int, int, str]]:
        """(file, row, origin) of each report beyond those `held`. Twins within one file are two reports."""
        for file_index, file in enumerate(self.reports):
            seen: Counter[str] = Counter()
            for index, report in enumerate(file.rows):
                origin = origin_of(report)
                seen[origin] += 1
                if seen[origin] > held[origin]:
                    held[origin] += 1
                    yield file_index, index, origin


def read_files(
    rulebook: Rulebook,
    reports: Sequence[Path] = (),
    inputs: Sequence[Path] = (),
    companies: Path | None = None,
) -> Files:
    report_files = [read_reports(path, rulebook.vocabulary) for path in reports]
    input_files = [read_inputs(path, rulebook.vocabulary) for path in inputs]
    company_files = [read_companies(companies)] if companies else []
    notes = [
        f"{file.name}: {line}"
        for files in (report_files, input_files, company_files)
        for file in files
        for line in file.notes
    ]
    adjusted = set(rulebook.adjusted_as.values())
    given = {row.key for file in input_files for row in file.rows if row.series == "freight-adjustment"}
    if unused := sorted(given - adjusted):
        notes.append(
            f"Under {rulebook.id} there is no freight adjustment of its own for {', '.join(unused)}."
        )
    return Files(
        report_files, input_files, [company for file in company_files for company in file.rows], notes
    )


def assess_files(files: Files, rulebook: Rulebook, only: date | None = None) -> Iterator[Assessment]:
    """As an import would, takes a row once that a later file repeats."""
    if len(files.reports) == 1:
        rows = [(0, index) for index in range(len(files.reports[0].rows))]
    else:
        rows = [(file, index) for file, index, _ in files.fresh_rows(Counter())]
    reports = [replace(files.reports[file].rows[index], id=f"{file}:{index}") for file, index in rows]
    inputs = Inputs(row for file in files.inputs for row in file.rows)
    for assessment in assess_days(reports, rulebook, inputs, Companies(files.companies), only):
        if only in (None, assessment.evidence.day):
            yield assessment
        if only == assessment.evidence.day:
            return


def origin_of(report: Report) -> str:
    """The same for the same row, however it was spelled or saved. Stored, so it must never change."""
    told = {}
    for name, value in asdict(report).items():
        if isinstance(value, Decimal):
            value = plain(value)
        elif isinstance(value, datetime):
            value = value.astimezone(UTC)
        if name not in ("id", "number") and value not in (None, "", False, ()):
            told[name] = name_key(str(value))
    return sha256(repr(sorted(told.items())))[:32]
