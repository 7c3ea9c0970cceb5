"""Files into and out of the window. The slow part of each runs off the window's thread.

The writers are imported where they are used, so that the window starts without them.
"""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from omr_desk.assess.tables.indications import indications
from omr_desk.desk.access.session import EDITOR, NEWSROOM
from omr_desk.market.language import LANGUAGES, language, phrase, tr
from omr_desk.market.progress import Progress
from omr_desk.market.published.subscribers import FORMAT_NAMES, REPORT
from omr_desk.publish import table_title
from omr_desk.ui.pages.importing import import_paths
from omr_desk.ui.widgets import choose_files, choose_target
from omr_desk.ui.widgets.form import Answers, Field
from omr_desk.ui.workspace import Workspace


def import_reports(space: Workspace, parent: QWidget) -> None:
    import_paths(space, choose_files(parent, tr("Import deals, bids and offers")), "reports")


def import_inputs(space: Workspace, parent: QWidget) -> None:
    import_paths(space, choose_files(parent, tr("Import market inputs")), "inputs")


def import_companies(space: Workspace, parent: QWidget) -> None:
    import_paths(space, choose_files(parent, tr("Import companies")), "companies")


def import_contacts(space: Workspace, parent: QWidget) -> None:
    tables, everything = tr("Tables and vCards"), tr("All files")
    kinds = f"{tables} (*.vcf *.csv *.tsv *.txt *.xlsx *.xls *.ods);;{everything} (*)"
    import_paths(space, choose_files(parent, tr("Import contacts"), kinds), "contacts")


def load_prices(space: Workspace, parent: QWidget) -> None:
    space.desk.require(EDITOR, phrase("load earlier prices"))
    import_paths(space, choose_files(parent, tr("Load earlier published prices")), "prices")


def export_report(space: Workspace, parent: QWidget) -> None:
    from omr_desk.desk.actions.sending.sealing import export_sealed, has_key, key_file
    from omr_desk.desk.views.published.editions import edition, indication_edition
    from omr_desk.desk.views.published.release_files import Wanted
    from omr_desk.publish.export import write_indication, write_report

    day = space.day
    signed = [each.event.version for each in reversed(day.record.signatures)]
    choices = {} if day.state == "signed" else {"draft": tr("The report, marked as a draft")}
    choices |= {str(n): tr("The report, signed version {version}", version=n) for n in signed}
    singly = indications(day.rulebook)
    choices |= {table: table_title(table) for table in singly}
    if signed:
        choices["feed"] = tr("The feed for a database, as CSV")

    def export(answers: Answers) -> None:
        what, with_deals = answers["what"], bool(answers["deals"])
        sealed = bool(answers.get("seal"))
        if what == "feed":
            _export_feed(space, parent, sealed)
            return
        spoken = next(code for code in LANGUAGES if code == answers["language"])
        version = int(what) if what.isdigit() else None
        if what in singly:
            name = f"{what.replace(':', '')}-{day.date}" + (
                "-draft" if not signed and what not in day.content.released else ""
            )
        else:
            name = f"prices-{day.date}" + (
                "-draft" if version is None else f"-v{version}" if version > 1 else ""
            )
            if with_deals:
                space.desk.require(NEWSROOM, phrase("add the deal list"))

        def write(path: Path) -> None:
            with space.desk.elsewhere() as desk:
                if sealed and "-draft" not in name:
                    release = what if what in singly else REPORT
                    wanted = Wanted(day.date, release, spoken, version, with_deals=with_deals)
                    export_sealed(desk.ledger, desk, wanted, path)
                elif what in singly:
                    write_indication(
                        indication_edition(desk.ledger, day.date, desk, what, draft=True), what, path, spoken
                    )
                else:
                    write_report(
                        edition(desk.ledger, day.date, desk, version is None, with_deals, version),
                        path,
                        spoken,
                    )

        if target := choose_target(parent, tr("Export"), f"{name}.{answers['format']}"):
            space.write_file(target, lambda: write(target))

    fields = [
        Field("format", tr("Format"), choices={k: name for k, name in FORMAT_NAMES.items() if k != "feed"}),
        Field("what", tr("What"), choices=choices),
        Field("deals", tr("Add the anonymous deal list"), tick=True),
        Field(
            "language",
            tr("Language"),
            language(),
            choices={str(code): name for code, name in LANGUAGES.items()},
        ),
    ]
    if has_key(space.ledger):
        fields.append(
            Field(
                "seal", tr("Seal it, unless it is a draft"), "yes" if key_file().exists() else "", tick=True
            )
        )
    space.ask(
        tr("Export {day:%d %B %Y} for subscribers", day=day.date),
        fields,
        tr("Export…"),
        export,
        tr("It names no source, counterparty or contact."),
    )


def _export_feed(space: Workspace, parent: QWidget, sealed: bool) -> None:
    from omr_desk.desk.actions.sending.sealing import export_sealed
    from omr_desk.desk.views.published.feed import feed
    from omr_desk.desk.views.published.release_files import Wanted
    from omr_desk.publish.feed_file import write_feed

    day, version = space.date, space.day.record.version
    name = f"feed-{day}-v{version}.csv" if version > 1 else f"feed-{day}.csv"
    if path := choose_target(parent, tr("Export"), name):

        def write() -> None:
            with space.desk.elsewhere() as desk:
                if sealed:
                    export_sealed(desk.ledger, desk, Wanted(day, version=version, as_feed=True), path)
                else:
                    write_feed(feed(desk.ledger, day, version), path)

        space.write_file(path, write)


def export_audit(space: Workspace, parent: QWidget) -> None:
    from omr_desk.desk.views.journal.audit import write_audit

    space.desk.require(EDITOR, phrase("export the audit workbook"))
    day = space.date
    if path := choose_target(
        parent, tr("Export the confidential audit workbook"), f"CONFIDENTIAL-audit-{day}.xlsx"
    ):

        def write() -> None:
            with space.desk.elsewhere() as desk:
                write_audit(desk, day, path)

        space.write_file(path, write)


def back_up(space: Workspace, parent: QWidget) -> None:
    if path := choose_target(
        parent, tr("Back up the store"), f"desk-{space.ledger.now():%Y-%m-%d-%H%M}.sqlite"
    ):

        def write(progress: Progress) -> None:
            with space.desk.elsewhere() as desk:
                desk.ledger.database.back_up(path, progress)

        space.with_progress(
            tr("Writing {name}…", name=path.name),
            write,
            lambda _: space.tell(tr("Wrote {path}", path=path), "good"),
        )


def verify_store(space: Workspace, parent: QWidget, with_report: bool = False) -> None:
    from omr_desk.desk.upkeep.verify import Verified, verify

    reports = (
        choose_files(parent, tr("Check exported reports"), tr("Reports (*.xlsx *.pdf *.json *.csv)"))
        if with_report
        else []
    )

    def show(result: Verified) -> None:
        space.tell(str(result), "bad" if result.faults else "warn" if result.warnings else "good")

    if reports or not with_report:
        store = space.ledger.database.path
        space.with_progress(tr("Verifying…"), lambda progress: verify(store, reports, progress), show)
