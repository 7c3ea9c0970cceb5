from decimal import Decimal

import pytest

from tests.intake.deals.three_deals import HEADER, A, asked, cells, lines, with_column

DEAL = "02.03.2026;10:15;Kranich Energie;Diesel;Hamburg"


@pytest.mark.parametrize(
    "rows",
    [
        [f"{HEADER};Einh.", f"{DEAL};135,20;60000;Ltr."],
        [f"{HEADER};VRKME", f"{DEAL};135,20;60.000,000;L15"],
        [f"{HEADER};Curr.;pro;PME", f"{DEAL};1.352,00;60;EUR;1.000;L"],
        [f"{HEADER};ME;PE", f"{DEAL};1,352;60000;L;1"],
        [f"{HEADER};ME;per;UoM price", f"{DEAL};1352;60000;L;1;M3"],
        [f"{HEADER};Preiseinheit", f"{DEAL};1352;60;1000"],
        [f"{HEADER};Preiseinheit", f"{DEAL};1352;60;1000 L"],
        [f"{HEADER};je", f"{DEAL};1352;60;m³"],
        ["Preise in €/m³, Mengen in Litern", HEADER, f"{DEAL};1352;60000"],
        [HEADER, f"{DEAL};1352;60", "Alle Preise je 1.000 Liter"],
        [";;;;;EUR/l;hl", HEADER, f"{DEAL};1,352;600"],
        ["Preise in EUR/100 l zzgl. MwSt., Mengen in m³", HEADER, A, "Stammkapital 25.000 EUR"],
        ["Mengen in t", HEADER + " (m³)", A],
    ],
)
def test_a_unit_is_converted_wherever_it_stands(read, rows):
    (report,) = read(lines(*rows)).whole().rows
    assert (report.price, report.volume) == (Decimal("135.20"), 60)


@pytest.mark.parametrize(
    "rows",
    [
        [f"{HEADER};Mengeneinh.", f"{A};TO"],
        [f"{HEADER};Einh", f"{A};kg"],
        [f"{HEADER};Unit of measure", f"{A};Stück"],
        [f"{HEADER};Whg", f"{A};CHF"],
        [f"{HEADER};CCY", f"{A};RON"],
        [f"{HEADER};pro;PME", f"{A};1;TO"],
        [f"{HEADER};PE", f"{A};1"],
        [f"{HEADER};PE", f"{A};10"],
        ["Mengen in Tonnen", HEADER, A],
        ["Währung:;CHF", HEADER, A],
        [HEADER, A, "All prices in USD per tonne"],
        [HEADER, A, "Mengen in t", A],
        [";;;;;;t", HEADER, A],
    ],
)
def test_a_unit_that_does_not_fit_is_refused_wherever_it_stands(read, refusal, rows):
    assert "does not fit" in refusal(read(lines(*rows)).whole)


@pytest.mark.parametrize(
    ("text", "answer", "harmless"),
    [
        (with_column("Feld 9", "t"), "feld-9=volume", "ignore"),
        (with_column("Feld 9", "CHF"), "feld-9=price", "ignore"),
        (lines("Absatz (t)", HEADER, A), "volume-unit.absatz-t=yes", "no"),
    ],
)
def test_a_unit_of_something_unnamed_is_asked(read, refusal, text, answer, harmless):
    key = answer.split("=")[0]
    assert asked(read(text)) == [key]
    assert "does not fit" in refusal(read(text, answer).whole)
    assert read(text, f"{key}={harmless}").whole().rows[0].volume == 60


@pytest.mark.parametrize(
    ("cell", "code", "value", "fits"),
    [
        ("G2", '#,##0 "l"', 60000, True),
        ("G2", '0," m³"', 60000, True),
        ("F2", '0.000 "€/l"', 1.352, True),
        ("F2", "#,##0.00 [$€-407]", 135.2, True),
        ("G2", "0.0\\ \\t", 50.7, False),
        ("F2", "[$$-409]#,##0.00", 135.2, False),
        ("F2", '"Fr." 0.00', 135.2, False),
    ],
)
def test_a_unit_in_a_cells_format(read, refusal, workbook, cell, code, value, fits):
    def change(book):
        book.active[cell], book.active[cell].number_format = value, code

    reading = read(workbook(change, Meldung=cells(HEADER, A)))
    if fits:
        assert [(row.price, row.volume) for row in reading.whole().rows] == [(Decimal("135.2"), 60)]
    else:
        assert "does not fit" in refusal(reading.whole)
