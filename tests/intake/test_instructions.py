"""Answers, columns and mends that a person adds to a file, and what is remembered of them."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.desk.actions.receiving.importing import import_read
from omr_desk.desk.files.mappings import read_recalling
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions, Spot
from omr_desk.intake.readers.kinds import readers, recognise
from omr_desk.intake.readers.reports import ReportFile
from omr_desk.intake.tables.reading import read_file
from omr_desk.market.calendar import Calendar
from omr_desk.market.rulebook import DEFAULT_RULEBOOK
from omr_desk.market.vocabulary import shipped_vocabulary

HEADER = "date;source;product;location;price;volume\n"
ALL_BUT_NUMBERS = {"source": "Uhu", "product": "hel", "location": "HH", "trade_date": "2.3.26"}


def rows(*changes):
    usual = {"day": "2026-03-02", "source": "Alder", "price": "98", "volume": "30"}
    return HEADER + "".join("{day};{source};e5;Gera;{price};{volume}\n".format(**usual | c) for c in changes)


def read(text, **told):
    return read_file(Document(text), ReportFile(shipped_vocabulary()), Instructions(**told))


@given(
    st.lists(
        st.tuples(
            st.dates(date(1990, 1, 1), date(2089, 12, 31)), st.integers(1, 9_999_999), st.integers(0, 3)
        ),
        min_size=1,
        max_size=3,
    ),
    st.sampled_from([("day-first", "%d/%m/%Y"), ("month-first", "%m/%d/%y")]),
    st.sampled_from([".,", ",."]),
)
def test_with_true_answers_every_file_is_read_right(deals, order, marks):
    deals = [(day, Decimal(digits).scaleb(-places)) for day, digits, places in deals]
    spelling = str.maketrans(".,", marks)
    text = rows(*({"day": f"{day:{order[1]}}", "volume": f"{v:,f}".translate(spelling)} for day, v in deals))
    reports = read(text, formats={"trade_date": order[0], "volume": marks[0]}).whole().rows
    assert [(r.trade_date, r.volume) for r in reports] == deals


@pytest.mark.parametrize("how", ["formats", "recalled"])
def test_what_the_cells_prove_beats_an_answer(how):
    text = rows({"day": "03/04/2026", "volume": "1.250"}, {"day": "25/03/2026", "volume": "30.5"})
    first = read(text, **{how: {"trade_date": "month-first", "volume": ","}}).whole().rows[0]
    assert (first.trade_date, first.volume) == (date(2026, 4, 3), Decimal("1.25"))


def test_a_remembered_format_yields_to_other_clues():
    (problem,) = read(rows({"price": "98.40", "volume": "1.250"}), recalled={"volume": ","}).problems
    assert problem.question == "decimal-mark"
    text = rows({"volume": "30 cbm"}, {"volume": "45"})
    assert [r.volume for r in read(text, recalled={"volume.unit": "l"}).rows] == [30, 45]


def test_a_mended_cell_proves_nothing_of_its_column():
    reading = read(rows({"volume": "1.250"}, {"volume": "?"}), mended={Spot("", 3, 5): "30.5"})
    assert ([p.number for p in reading.problems], reading.rows[0].volume) == ([1], Decimal("30.5"))


def test_every_bad_cell_of_a_row_is_named():
    problems = read(rows({"day": "gestern", "source": "", "price": "x", "volume": "0"})).problems
    assert [p.field for p in problems] == ["trade_date", "price", "volume", "source"]


def test_what_is_given_fills_only_what_is_empty():
    reports = read(rows({}, {"source": "", "day": ""}, {"day": "2026-03-03"}), given=ALL_BUT_NUMBERS).rows
    assert [(r.source, r.product, r.trade_date.day) for r in reports] == [
        ("Alder", "e5", 2),
        ("Uhu", "e5", 2),
        ("Alder", "e5", 3),
    ]


def test_a_file_with_no_header_is_assigned_by_letters():
    reading = read(
        "2.3.26;98,40;30\n2.3.26;98,50;45",
        columns={"a": "trade_date", "B": "price", "C": "volume"},
        given=ALL_BUT_NUMBERS,
    )
    assert [r.volume for r in reading.whole().rows] == [30, 45]


def test_an_assigned_column_keeps_the_unit_in_its_title(refusal):
    def volume(title):
        text = f"Zeit;Preis;{title}\n9:05;98,40;32000"
        return read(text, columns={title: "volume"}, given=ALL_BUT_NUMBERS).whole().rows[0].volume

    assert volume("Abgabe in Liter") == volume("Abgabe [l]") == 32
    assert "the unit “t” does not fit" in refusal(volume, "Abgabe (t)")


def test_answers_are_remembered_for_their_source_until_its_cells_prove_otherwise(room, vocabulary, refusal):
    def take(day, source="Alder", **told):
        document = Document(rows({"day": day, "source": source}))
        found = read_recalling(room.ledger.register, document, ReportFile(vocabulary), Instructions(**told))
        return import_read(room.reporter, found).days

    assert take("02/03/2026", formats={"trade_date": "day-first"}) == [date(2026, 3, 2)]
    assert take("05/02/2026", "ALDER") == [date(2026, 2, 5)]
    assert "ambiguous" in refusal(take, "05/02/2026", "Birke")
    assert take("02/26/2026") == [date(2026, 2, 26)]
    assert take("02/04/2026") == [date(2026, 2, 4)]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Datum;Preis;Menge\n2.3.26;98;30", "reports"),
        ("Datum;Kunde;Erzeugnis;Preis;Abgabe\n2.3.26;Uhu;HEL;98;30", "reports"),
        ("Firma;Wann;Was;Wieviel\nUhu;2.3.26;HEL;30", "reports"),
        ("date,series,key,value\n2026-03-02,eurusd,,1.1", "inputs"),
        ("Date, USD, JPY, BGN, CZK, CHF\n2 March 2026, 1.1, 160, 1.9, 25, 0.9", "inputs"),
        (
            ";BBEX3.D.USD.EUR.BB.AC.000;BBEX3.D.USD.EUR.BB.AC.000_FLAGS\nEinheit;USD;\n2026-03-02;1,1;",
            "inputs",
        ),
        ("name\nUhu", "companies"),
        ("Firma;Konzern\nUhu;Eulen AG", "companies"),
        ("Date,Open,High,Low,Close,Adj Close,Volume\n2026-03-02,1,2,1,2,2,100", "history"),
        ("Datum;Zuletzt;Eröffn.;Hoch;Tief;Vol.;+/- %\n02.03.2026;700,25;1;2;1;;1%", "history"),
        ("6-Jul-20,350.25", "history"),
        ("date,product,region,vdip\n2026-02-27,diesel,north,97.10", "prices"),
        ("date,table,product,region,field,value\n2026-02-27,daily,diesel,north,vdip,97.10", "prices"),
    ],
)
def test_the_kind_of_file_is_recognised(text, kind):
    kinds = readers(find_rulebook(DEFAULT_RULEBOOK), Calendar())
    assert recognise(Document(text), kinds, "reports") == kind
