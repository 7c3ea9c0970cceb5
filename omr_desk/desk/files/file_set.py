"""A set of files, read and checked together, for an import or for a calculation without a store.

What only a store, market inputs or a second file call for is imported then, so that `calc` need not wait.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Container, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import assess_days
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS, Instructions
from omr_desk.intake.loaded import Loaded, Reading
from omr_desk.intake.questions import FURTHER, RESENT
from omr_desk.intake.readers.companies import CompanyFile
from omr_desk.intake.readers.upstream_reports import report_file
from omr_desk.intake.tables.columns import chosen_positions
from omr_desk.intake.tables.reading import Reader, read_file
from omr_desk.market.companies import Companies, Company
from omr_desk.market.contacts import Contact
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Vocabulary

if TYPE_CHECKING:
    from omr_desk.desk.state.register import Register
    from omr_desk.store.events import MappingRemembered

_Job = tuple[Document, Reader[Any]]


@dataclasses.dataclass(frozen=True)
class Files:
    reports: Sequence[Loaded[Report]] = ()
    inputs: Sequence[Loaded[MarketInput]] = ()
    companies: Sequence[Company] = ()
    notes: Sequence[str] = ()
    mappings: Sequence[MappingRemembered] = ()  # to be remembered with them
    further: frozenset[int] = frozenset()  # rows that only look like a change of an earlier deal
    all_further: bool = False
    latest: Sequence[Report] | None = None  # each deal once, where the files were read without a store
    contacts: Sequence[Contact] = ()
    item: str = ""  # of the inbox, that they came in

    @property
    def days(self) -> list[date]:
        return sorted({report.trade_date for file in self.reports for report in file.rows})

    def file_of(self, report: Report) -> str:
        """For a report of `assess_files`."""
        return self.reports[int(report.id.partition(":")[0])].name

    def further_in(self, file_index: int) -> Container[int]:
        return range(len(self.reports[file_index].rows)) if self.all_further else self.further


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
    jobs: list[_Job] = [(Document(path), report_file(vocabulary)) for path in reports]
    jobs += [_input_job(Document(path), vocabulary, told) for path in inputs]
    jobs += [(Document(companies), CompanyFile())] if companies else []
    readings, mappings = _read(jobs, told, register)
    check_titles(told, readings)
    files = [reading.whole() for reading in readings]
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
    found = Files(report_files, input_files, files[-1].rows if companies else (), notes, mappings)
    found = dataclasses.replace(found, all_further=told.answers.get(RESENT) == FURTHER)
    if register:
        return found
    latest, changes = latest_versions(found, vocabulary)
    return dataclasses.replace(found, latest=latest, notes=notes + changes)


def _input_job(document: Document, vocabulary: Vocabulary, told: Instructions) -> _Job:
    from omr_desk.intake.readers.kinds import input_readers, recognise

    kinds = input_readers(vocabulary)
    return document, kinds[recognise(document, kinds, "history" if "series" in told.given else "inputs")]()


def _read(
    jobs: Sequence[_Job], told: Instructions, register: Register | None
) -> tuple[list[Reading[Any]], list[MappingRemembered]]:
    if register is None:
        return [read_file(*job, told) for job in jobs], []
    from omr_desk.desk.files.mappings import read_recalling

    # Nobody sees a preview here, so what the last file left out is not assumed of this one.
    read = [read_recalling(register, *job, told, with_defaults=False) for job in jobs]
    mappings = [each.to_remember for each in read if each.to_remember and told != AS_IT_IS]
    return [each.reading for each in read], mappings


def check_titles(told: Instructions, readings: Sequence[Reading[Any]]) -> None:
    """A misspelled title would leave its column unread."""
    tables = [table for reading in readings for table in reading.tables]
    for title in told.columns if all(reading.tables for reading in readings) else ():
        if not any(chosen_positions(table.titles, {title: ""}) for table in tables):
            raise BadInputError(tr("No file has a column “{title}”.", title=title))


def assess_files(files: Files, rulebook: Rulebook, only: date | None = None) -> Iterator[Assessment]:
    reports = latest_versions(files, rulebook.vocabulary)[0] if files.latest is None else files.latest
    inputs = Inputs(row for file in files.inputs for row in file.rows)
    for assessment in assess_days(reports, rulebook, inputs, Companies(files.companies), only):
        if only in (None, assessment.evidence.day):
            yield assessment
        if only == assessment.evidence.day:
            return


def latest_versions(files: Files, vocabulary: Vocabulary) -> tuple[list[Report], list[str]]:
    """Each deal once, as `import --amend` would leave it, and notes on what later files changed."""
    if len(files.reports) == 1:
        return [replace(row, id=f"0:{index}") for index, row in enumerate(files.reports[0].rows)], []
    from omr_desk.desk.files.latest import merge_versions

    return merge_versions(files.reports, Companies(files.companies).key, files.further_in, vocabulary)
