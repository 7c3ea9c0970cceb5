"""Units that a file of prices or market inputs states away from its numbers."""

from decimal import Decimal

import pytest

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.readers.kinds import readers, recognise
from omr_desk.intake.tables.reading import read_file
from omr_desk.market.calendar import Calendar
from omr_desk.market.errors import BadInputError
from omr_desk.market.rulebook import DEFAULT_RULEBOOK

KINDS = readers(find_rulebook(DEFAULT_RULEBOOK), Calendar())
BARGE, VDIP = "barge diesel", "daily.diesel.north.vdip"


def values(what, text, **answers):
    """`what` is a kind of file, or the series of a plain list. @ stands for a date."""
    told = Instructions(given={} if what in KINDS else {"series": what}, answers=answers)
    reader = KINDS.get(what, KINDS["history"])()
    loaded = read_file(Document(text.replace("@", "02.03.2026")), reader, told).whole()
    return [row.value for row in loaded.rows]


@pytest.mark.parametrize(
    ("what", "text", "named"),
    [
        (BARGE, "Datum;Preis;Währung\n@;647,25;EUR", "“EUR” does not fit"),
        (BARGE, "Date;Price;Ccy\n@;647,25;JPY", "“JPY” does not fit"),
        (BARGE, "Date;Price;Unit\n@;95,20;USD/bbl", "“USD/bbl” does not fit"),
        (BARGE, "Date;Price;Currency;UoM\n@;95,20;USD;bbl", "bbl” does not fit"),
        (BARGE, "Date;Price;Basis\n@;647,25;€/t", "“€/t” does not fit"),
        (BARGE, "Preise in EUR/t\nDatum;Preis\n@;647,25", "Are the prices in eur/t"),
        (BARGE, "Date;Price\n@;95,20\n\nIn US dollars per barrel", "Are the prices in us dollars per"),
        (BARGE, "Date;Price;Status\n@;700,50;cancelled", "“cancelled”"),
        ("eurusd", "Date;Euros per dollar\n@;0,92", "€/\\$|does not fit"),
        (VDIP, "Datum;Preis;Währung\n@;130,50;CHF", "“CHF” does not fit"),
        ("inputs", "date;series;key;value;currency\n@;barge;diesel;647,25;EUR", "“EUR” does not fit"),
        ("prices", "date;product;region;vdip;Währung\n@;diesel;north;130,50;CHF", "“CHF” does not fit"),
    ],
)
def test_another_unit_is_never_stored_as_the_desks(what, text, named):
    with pytest.raises(BadInputError, match=named):
        values(what, text)


@pytest.mark.parametrize(
    ("what", "text", "expected"),
    [
        (BARGE, "Date;Price;Currency;Unit\n@;700,50;USD;mt", "700.5"),
        (BARGE, "Prices in US dollars per tonne\nDate;Close;Volume;Status\n@;700,50;12;final", "700.5"),
        ("eurusd", "Euro reference rate, US dollar\nDate;Rate;Currency\n@;1,0850;USD", "1.085"),
        (VDIP, "Datum;Preis;Einheit\n@;1354,40;€/m³", "135.44"),
        (VDIP, "Datum;Preis;Währung;pro;ME\n@;1354,40;EUR;1.000;L", "135.44"),
        (VDIP, "Datum;Preis;Menge;Einheit\n@;135,44;150;m³", "135.44"),
        ("inputs", "Preise in USD/t\ndate;series;value\n@;eurusd;1,0850", "1.085"),
    ],
)
def test_a_unit_that_fits_is_read_with_no_question(what, text, expected):
    assert values(what, text) == [Decimal(expected)]


def test_the_answer_says_whether_a_line_speaks_of_the_prices():
    text = "Preise in €/m³\nDatum;Preis\n@;1354,40"
    assert values(VDIP, text, **{"price-unit.eur-m3": "yes"}) == [Decimal("135.44")]
    assert values(VDIP, text, **{"price-unit.eur-m3": "no"}) == [Decimal("1354.40")]


def test_a_history_with_a_currency_is_not_taken_for_deals():
    assert recognise(Document("Datum;Preis;Währung\n02.03.2026;647,25;EUR"), KINDS, "reports") == "history"
