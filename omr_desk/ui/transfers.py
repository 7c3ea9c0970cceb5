"""Files into and out of the window. The slow part of each runs off the window's thread."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from omr_desk.assess.prisma import prisma_tables
from omr_desk.desk import importing
from omr_desk.desk.audit import write_audit
from omr_desk.desk.editions import edition, prisma_edition
from omr_desk.desk.files import Files, read_files
from omr_desk.desk.session import EDITOR, NEWSROOM
from omr_desk.desk.verify import Verified, verify
from omr_desk.publish import table_title, write_prisma, write_report
from omr_desk.ui.form import Answers, Field
from omr_desk.ui.widgets import choose_files, choose_target
from omr_desk.ui.workspace import Workspace

_FORMATS = {"xlsx": "Excel", "pdf": "PDF", "csv": "CSV", "json": "JSON"}


def import_reports(space: Workspace, parent: QWidget) -> None:
    _import(space, reports=choose_files(parent, "Import deals, bids and offers"))


def import_inputs(space: Workspace, parent: QWidget) -> None:
    _import(space, inputs=choose_files(parent, "Import market inputs"))


def import_companies(space: Workspace, parent: QWidget) -> None:
    for path in choose_files(parent, "Import companies"):
        _import(space, companies=path)


def _import(
    space: Workspace, reports: Sequence[Path] = (), inputs: Sequence[Path] = (), companies: Path | None = None
) -> None:
    space.desk.require(NEWSROOM, "import files")
    rulebook = space.ledger.register.latest_rulebook()

    def store(files: Files, keep_late: bool = False) -> None:
        try:
            imported = importing.import_files(space.desk, files, keep_late)
        except importing.SignedDayError as error:
            detail = "Rows for signed days can be kept on record as late. They change no figure."
            space.ask(str(error), [], "Import, and keep them as late", lambda _: store(files, True), detail)
            return
        elsewhere = [f"{day:%d.%m.%Y}" for day in imported.days if day != space.date]
        days = (
            [f"Other trade days in the file: {', '.join(elsewhere[:6])}{' …' * (len(elsewhere) > 6)}."]
            if elsewhere
            else []
        )
        space.tell(
            " ".join([str(imported), *days, *imported.notes, *(f"{note}." for note in files.notes)]), "good"
        )

    if reports or inputs or companies:
        space.in_background("Reading…", lambda: read_files(rulebook, reports, inputs, companies), store)


def load_prices(space: Workspace, parent: QWidget) -> None:
    space.desk.require(EDITOR, "load earlier prices")
    for path in choose_files(parent, "Load earlier published prices"):

        def load(path: Path = path) -> tuple[int, list[str]]:
            with space.desk.elsewhere() as desk:
                return importing.load_price_file(desk, path)

        space.in_background(
            "Loading…", load, lambda r: space.tell(" ".join([f"Days loaded: {r[0]}.", *r[1]]), "good")
        )


def export_report(space: Workspace, parent: QWidget) -> None:
    day = space.day
    signed = len(day.record.signatures)
    choices = {} if day.state == "signed" else {"draft": "The report, marked as a draft"}
    choices |= {str(version): f"The report, signed version {version}" for version in range(signed, 0, -1)}
    choices |= {table: table_title(table) for table in prisma_tables(day.rulebook)}

    def export(answers: Answers) -> None:
        what, suffix = answers["what"], answers["format"]
        if what.startswith("prisma"):
            found = prisma_edition(space.ledger, day.date, space.desk, what, draft=True)
            name = f"{what}-{day.date}" + "-draft" * (not found.signed and what not in found.prisma_versions)
        else:
            version = None if what == "draft" else int(what)
            found = edition(
                space.ledger, day.date, space.desk, version is None, bool(answers["deals"]), version
            )
            name = f"prices-{day.date}" + ("-draft" if version is None else f"-v{version}" * (version > 1))
        if path := choose_target(parent, "Export", f"{name}.{suffix}"):
            space.write_file(
                path,
                lambda: (
                    write_prisma(found, what, path)
                    if what.startswith("prisma")
                    else write_report(found, path)
                ),
            )

    fields = [
        Field("format", "Format", choices=_FORMATS),
        Field("what", "What", choices=choices),
        Field("deals", "Add the anonymous deal list", tick=True),
    ]
    space.ask(
        f"Export {day.date:%d %B %Y} for subscribers",
        fields,
        "Export…",
        export,
        "It names no source, counterparty or contact.",
    )


def export_audit(space: Workspace, parent: QWidget) -> None:
    space.desk.require(EDITOR, "export the audit workbook")
    day = space.date
    if path := choose_target(
        parent, "Export the confidential audit workbook", f"CONFIDENTIAL-audit-{day}.xlsx"
    ):

        def write() -> None:
            with space.desk.elsewhere() as desk:
                write_audit(desk, day, path)

        space.write_file(path, write)


def back_up(space: Workspace, parent: QWidget) -> None:
    if path := choose_target(parent, "Back up the store", f"desk-{space.ledger.now():%Y-%m-%d-%H%M}.sqlite"):

        def write() -> None:
            with space.desk.elsewhere() as desk:
                desk.ledger.database.back_up(path)

        space.write_file(path, write)


def verify_store(space: Workspace, parent: QWidget, with_report: bool = False) -> None:
    reports = (
        choose_files(parent, "Check exported reports", "Reports (*.xlsx *.pdf *.json *.csv)")
        if with_report
        else []
    )

    def show(result: Verified) -> None:
        space.tell(str(result), "bad" if result.faults else "good")

    if reports or not with_report:
        store = space.ledger.database.path
        space.in_background("Verifying…", lambda: verify(store, reports), show)
