"""Whatever comes in, the answer is the right value or a located refusal."""

import csv
import io
from contextlib import suppress
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from omr_desk.intake import parse_cell, parse_input, split_clipboard
from omr_desk.intake.readers.inputs import read_inputs
from omr_desk.intake.readers.reports import read_reports
from omr_desk.market.errors import BadInputError
from omr_desk.market.report import FieldError
from omr_desk.market.vocabulary import shipped_vocabulary

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
VOCABULARY = shipped_vocabulary()
HEADER = ["traded_at", "source", "product", "location", "price", "volume"]
FIELDS = [
    "kind",
    "trade_time",
    "reported_at",
    "source",
    "product",
    "price",
    "volume",
    "loading_to",
    "off_spec",
]
NOISE = st.text(max_size=20) | st.text("0123456789.,:-+/ TZl€", max_size=20)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "deals.csv"


def as_csv(rows, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def amounts(largest):
    return st.builds(lambda n, places: Decimal(n).scaleb(-places), st.integers(1, largest), st.integers(0, 3))


@seeded
@given(
    st.lists(st.tuples(amounts(99_999).filter(lambda p: p < 1000), amounts(99_999)), min_size=1, max_size=4),
    st.sampled_from([(".", ""), (".", ","), (",", ""), (",", "."), (",", " ")]),
    st.sampled_from(",;\t"),
)
def test_numbers_written_in_one_style(path, pairs, style, delimiter):
    mark, gap = style
    if (delimiter, gap) == (",", "."):
        pairs = [*pairs, (Decimal("98.40"), Decimal(30))]  # or the comma between cells is the only clue
    spelling = str.maketrans({".": mark, ",": gap})
    rows = [
        ["2026-03-02", "A", "e5", "Gera", *(f"{n:,f}".translate(spelling) for n in pair)] for pair in pairs
    ]
    path.write_bytes(as_csv([HEADER, *rows], delimiter).encode())
    try:
        reports = read_reports(path, VOCABULARY).rows
    except BadInputError as error:
        assert "column “volume”" in str(error) and "ambiguous" in str(error)
        assert (delimiter, mark, gap) != (",", ".", ""), "a standard file is never refused"
    else:
        assert [(r.price, r.volume) for r in reports] == pairs


@seeded
@given(
    st.lists(st.dates(date(1990, 1, 1), date(2089, 12, 31)), min_size=1, max_size=3),
    st.sampled_from(["%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y", "%d/%m/%Y", "%m/%d/%Y", "%m/%d/%y", "%Y%m%d"]),
)
def test_dates_written_in_one_style(path, days, style):
    rows = [[day.strftime(style), "A", "e5", "Gera", "98", "30"] for day in days]
    path.write_bytes(as_csv([HEADER, *rows], ";").encode())
    try:
        assert [r.trade_date for r in read_reports(path, VOCABULARY).rows] == days
    except BadInputError as error:
        assert "ambiguous" in str(error) and "/" in style and all(day.day <= 12 for day in days)


@seeded
@given(NOISE)
def test_any_typed_text(text):
    for field in FIELDS:
        try:
            parse_cell(field, text, date(2026, 3, 29), VOCABULARY)
        except FieldError as error:
            assert error.field == field
    tick = {"date": "2.3.26", "time": "9:00", "series": "ice-gasoil-tick", "key": "2026-03", "value": "650"}
    for field in tick:
        with suppress(FieldError):
            parse_input(tick | {field: text}, VOCABULARY)


@seeded
@given(st.integers(0, 120), st.integers(0, 8), st.binary(max_size=8) | NOISE.map(str.encode))
def test_any_damage_to_a_file(path, position, length, noise):
    for read, text in (
        (read_reports, as_csv([HEADER, ["2026-03-02 10:15", "A", "e5", "Köln", "98.40", "30"]], ",")),
        (read_inputs, "date;series;key;value\n2026-03-02 10:15;barge;e5;700,5\n"),
    ):
        data = text.encode()
        path.write_bytes(data[:position] + noise + data[position + length :])
        try:
            read(path, VOCABULARY)
        except BadInputError as error:
            assert str(error).startswith("deals.csv") and "\n" not in str(error)


@seeded
@given(st.lists(st.lists(st.text('ab"\t\n ', min_size=1, max_size=4), min_size=1, max_size=3), max_size=3))
def test_a_copied_block_comes_back(rows):
    assert split_clipboard(as_csv(rows, "\t")) == rows
