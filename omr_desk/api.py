"""For Python programs: the figures of some files, and a store's signed prices, as pandas frames."""

import datetime
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.desk.actions.setting_up.desks import ledger_of
from omr_desk.desk.files.file_set import assess_files, read_files
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.restatements import Restatement, as_restated, restatements_of
from omr_desk.intake import parse_day
from omr_desk.intake.instructions import Instructions, OpenQuestion
from omr_desk.market.errors import BadInputError, DeskError
from omr_desk.market.figure import Figure
from omr_desk.market.language import tr
from omr_desk.market.rulebook import DEFAULT_RULEBOOK
from omr_desk.publish.csv_file import FIGURES_HEADER
from omr_desk.store.address import parse_store
from omr_desk.store.default import default_store

__all__ = ["DeskError", "calc", "restatements", "signed_prices"]

_File = str | os.PathLike[str]
_Day = datetime.date | str


def calc(
    files: _File | Iterable[_File],
    *,
    inputs: _File | Iterable[_File] = (),
    companies: _File | None = None,
    rulebook: _File = DEFAULT_RULEBOOK,
    date: _Day | None = None,
    answers: Mapping[str, str] | None = None,
) -> pd.DataFrame:
    """As `omr-desk calc`. Notes on how the files were read are in the frame's `attrs["notes"]`."""
    rules = find_rulebook(os.fspath(rulebook))
    told = Instructions(answers={key.casefold(): choice for key, choice in (answers or {}).items()})
    try:
        read = read_files(rules, _paths(files), _paths(inputs), Path(companies) if companies else None, told)
    except OpenQuestion as error:
        if not error.asked:
            raise
        keys = (f"{question.key}: {' | '.join(question.choices)}" for question in error.asked)
        raise BadInputError(
            "\n  ".join([tr("{refusal} Give answers for:", refusal=str(error)), *keys])
        ) from None
    days = assess_files(read, rules, None if date is None else _day(date))
    frame = _frame(figure for day in days for figure in day.figures.values())
    frame.attrs["notes"] = list(read.notes)
    return frame


def signed_prices(
    store: _File | None = None,
    *,
    desk: str | None = None,
    first: _Day | None = None,
    last: _Day | None = None,
    table: str | None = None,
    product: str | None = None,
    region: str | None = None,
    field: str | None = None,
    restated: bool = False,
) -> pd.DataFrame:
    """The latest version of each signed or loaded day, oldest day first. It needs no login.

    With `restated`, an average that has moved since it was signed has its new value and the basis `restated`.
    """
    start, end = _period(first, last)
    with _opened(store) as whole:
        ledger = ledger_of(whole, desk)
        figures = ledger.tables.figures(table, product, region, start, end, field)
        if restated:
            figures = as_restated(ledger, figures, start, end, (table, product, region, field))
        return _frame(figures)


def restatements(
    store: _File | None = None,
    *,
    desk: str | None = None,
    first: _Day | None = None,
    last: _Day | None = None,
) -> pd.DataFrame:
    """As `omr-desk restatements`: the figures of those days that were corrected or restated."""
    with _opened(store) as whole:
        rows = list(restatements_of(ledger_of(whole, desk), *_period(first, last)))
    frame = pd.DataFrame(rows, columns=list(Restatement._fields))
    return frame.astype({"date": "datetime64[s]", "by_date": "datetime64[s]"})


def _opened(store: _File | None) -> Ledger:
    given = os.fspath(store or os.environ.get("OMR_DESK_STORE", ""))
    return Ledger(parse_store(given) if given else default_store())


def _period(first: _Day | None, last: _Day | None) -> tuple[datetime.date, datetime.date]:
    start = datetime.date.min if first is None else _day(first)
    return start, datetime.date.max if last is None else _day(last)


def _paths(files: _File | Iterable[_File]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | os.PathLike) else [Path(file) for file in files]


def _day(day: _Day) -> datetime.date:
    return parse_day(day) if isinstance(day, str) else datetime.date(day.year, day.month, day.day)


def _frame(figures: Iterable[Figure]) -> pd.DataFrame:
    """Values stay `Decimal`: a float could settle a contract a cent off."""
    frame = pd.DataFrame([(f.day, *f.key, f.value, f.basis) for f in figures], columns=FIGURES_HEADER)
    return frame.astype({"date": "datetime64[s]"})
