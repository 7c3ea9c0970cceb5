"""A set of files, read and checked together, for an import or for a calculation without a store."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from msgspec.structs import asdict, replace

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import assess_days
from omr_desk.desk.files.mappings import read_recalling
from omr_desk.desk.state.register import Register
from omr_desk.intake import Loaded, Reading
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS, Instructions
from omr_desk.intake.readers.companies import CompanyFile
from omr_desk.intake.readers.history import HistoryFile
from omr_desk.intake.readers.inputs import InputFile
from omr_desk.intake.readers.kinds import Readers, recognise
from omr_desk.intake.readers.upstream_reports import report_file
from omr_desk.intake.tables.columns import chosen_positions
from omr_desk.intake.tables.reading import Reader
from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies, Company, name_key
from omr_desk.market.errors import BadInputError
from omr_desk.market.exact import plain
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import tr
from omr_desk.market.report import FILE_FLAGS, Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.store.entry import sha256
from omr_desk.store.events import MappingRemembered


@dataclass(frozen=True)
class Files:
    reports: Sequence[Loaded[Report]] = ()
    inputs: Sequence[Loaded[MarketInput]] = ()
    companies: Sequence[Company] = ()
    notes: Sequence[str] = ()
    mappings: Sequence[MappingRemembered] = ()  # to be remembered with them

    @property
    def days(self) -> list[date]:
        return sorted({report.trade_date for file in self.reports for report in file.rows})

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
    told: Instructions = AS_IT_IS,
    register: Register | None = None,
) -> Files:
    """With a store's `register`, a source's columns and formats are remembered from file to file."""
    vocabulary = rulebook.vocabulary
    of_inputs: Readers = {
        "inputs": partial(InputFile, vocabulary),
        "history": partial(HistoryFile, vocabulary, {}, Calendar().is_open),
    }
    jobs: list[tuple[Document, Reader[Any]]] = [(Document(path), report_file(vocabulary)) for path in reports]
    for document in map(Document, inputs):
        kind = recognise(document, of_inputs, "history" if "series" in told.given else "inputs")
        jobs.append((document, of_inputs[kind]()))
    jobs += [(Document(companies), CompanyFile())] if companies else []
    # Nobody sees a preview here, so what the last file left out is not assumed of this one.
    read = [read_recalling(register or Register(), *job, told, with_defaults=False) for job in jobs]
    check_titles(told, [each.reading for each in read])
    files = [each.reading.whole() for each in read]
    report_files, input_files = files[: len(reports)], files[len(reports) :][: len(inputs)]
    notes = [f"{file.name}: {line}" for file in files for line in file.notes]
    adjusted = set(rulebook.adjusted_as.values())
    given = {row.key for file in input_files for row in file.rows if row.series == "freight-adjustment"}
    if unused := sorted(given - adjusted):
        notes.append(
            tr(
                "Under {rulebook} there is no freight adjustment of its own for {names}.",
                rulebook=rulebook.id,
                names=", ".join(unused),
            )
        )
    mappings = [each.to_remember for each in read if each.to_remember and told != AS_IT_IS]
    return Files(report_files, input_files, files[-1].rows if companies else (), notes, mappings)


def check_titles(told: Instructions, readings: Sequence[Reading[Any]]) -> None:
    """A misspelled title would leave its column unread."""
    tables = [table for reading in readings for table in reading.tables]
    for title in told.columns if all(reading.tables for reading in readings) else ():
        if not any(chosen_positions(table.titles, {title: ""}) for table in tables):
            raise BadInputError(tr("No file has a column “{title}”.", title=title))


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
        elif name == "flags":
            value = tuple(flag for flag in value if flag.code not in FILE_FLAGS)
        if name not in ("id", "number", "reference", "cancelled") and value not in (None, "", False, ()):
            told[name] = name_key(str(value))
    return sha256(repr(sorted(told.items())))[:32]
