"""The kinds of file that a desk reads, and telling which of them a document is."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any

from omr_desk.assess.series import published_series, series_keys
from omr_desk.intake.formats.cells import Cell, Sheet
from omr_desk.intake.formats.delimited import NoTableError
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS
from omr_desk.intake.readers.companies import CompanyFile
from omr_desk.intake.readers.contacts import ContactFile
from omr_desk.intake.readers.history import HistoryFile, Published
from omr_desk.intake.readers.inputs import InputFile
from omr_desk.intake.readers.prices import PriceFile
from omr_desk.intake.readers.reports import ReportFile
from omr_desk.intake.readers.upstream_prices import UpstreamPriceFile
from omr_desk.intake.readers.upstream_reports import UpstreamFile, report_file
from omr_desk.intake.tables.columns import Header
from omr_desk.intake.tables.reading import Reader, headers_in
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.market.calendar import Calendar
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import Names, phrase
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import INLAND, Vocabulary

Readers = Mapping[str, Callable[[], Reader[Any]]]  # by kind

LAYOUTS = [
    layout
    for reader in (ReportFile, UpstreamFile, InputFile, HistoryFile, CompanyFile, ContactFile, PriceFile)
    for layout in reader.layouts
]
KIND_NAMES = Names(
    {
        "reports": phrase("Deals, bids and offers"),
        "inputs": phrase("Market inputs"),
        "history": phrase("One series' dates and prices"),
        "companies": phrase("Companies"),
        "contacts": phrase("Contacts"),
        "prices": phrase("Earlier published prices"),
    }
)


def readers(rulebook: Rulebook, calendar: Calendar) -> Readers:
    vocabulary = rulebook.vocabulary
    regions = {key: region.name for key, region in rulebook.settings.regions.items()}

    @cache
    def published() -> dict[str, Published]:
        units = {series.code: series.unit for series in published_series(rulebook)}
        return {code: Published(key, units[code]) for code, key in series_keys(rulebook).items()}

    return {
        "reports": partial(report_file, vocabulary),
        "inputs": partial(InputFile, vocabulary),
        "history": lambda: HistoryFile(vocabulary, published(), calendar.is_open),
        "companies": CompanyFile,
        "contacts": ContactFile,
        "prices": partial(PriceFile, vocabulary, regions)
        if rulebook.kind == INLAND
        else partial(UpstreamPriceFile, vocabulary),
    }


def input_readers(vocabulary: Vocabulary) -> Readers:
    """Of the files that `--inputs` takes."""
    return {
        "inputs": partial(InputFile, vocabulary),
        "history": partial(HistoryFile, vocabulary, {}, Calendar().is_open),
    }


def recognise(document: Document, kinds: Readers, expected: str) -> str:
    """The expected kind, unless another has all that it needs and explains the header better."""
    fits = {}
    for kind, reader in kinds.items():
        try:
            headers = headers_in(document, reader(), AS_IT_IS)
        except NoTableError:
            fits[kind] = (0 if kind == expected else -1), False
            continue
        except BadInputError:
            return expected  # which says what is wrong when it is read
        fits[kind] = max(_fit(sheet, header, kind == expected) for sheet, header in headers)
    return max(fits, key=lambda kind: (fits[kind], kind == expected))


def _fit(sheet: Sheet, header: Header, is_expected: bool) -> tuple[int, bool]:
    layout, titles = header.layout, [title for title in header.titles if title != ""]
    known = len(header.found) + sum(map(layout.passes_over, titles))
    is_whole = not layout.missing(
        header.found | (set() if "source" in layout.givable else set(layout.givable))
    )
    explains = 2 * known > len(titles) or not layout.notes_other_columns
    if layout.in_order:  # any two columns would fit
        explains &= any(looks_like_date(cell) for row in sheet.rows[: header.row + 5] for cell in row)
    is_plausible = is_expected or (explains and (is_whole or len(header.found) > 3))
    return known if is_plausible else -1, is_whole


def has_header(text: str, kinds: Readers) -> bool:
    """Whether copied text is a table to import, and not cells for a grid."""
    start = Document(text[:20_000].rpartition("\n")[0] if len(text) > 20_000 else text)
    layouts = [layout for reader in kinds.values() for layout in reader().layouts]

    def score(row: Sequence[Cell]) -> int:
        return max(len(layout.found_in(row)) for layout in layouts)

    try:
        rows = [row for row in start.sheets(score)[0].rows if any(row)]
    except BadInputError:
        rows = [line.split("\t") for line in text[:20_000].splitlines()]
    return any(score(row) > 1 and 3 * score(row) >= sum(map(bool, row)) for row in rows[:-1][:10])
