from datetime import date
from decimal import Decimal

import pytest

from omr_desk.intake.readers.companies import read_companies
from omr_desk.intake.readers.prices import read_prices
from omr_desk.market.companies import Company
from omr_desk.market.figure import Figure

LONG = "date,table,product,region,field,value,basis\n"


@pytest.fixture
def prices(write, vocabulary):
    return lambda text: read_prices(write(text), vocabulary, {"north": "North", "rhine-main": "Rhine-Main"})


def brief(loaded):
    return [" ".join((*f.key, f.text, f.basis)).strip() for f in loaded.rows]


def test_companies(write):
    text = "Firma;Konzern;Aliases\nAlder  GmbH;Grove;Alder| Alder Öl |\nNA;;\nTotal;-;\nna;;\n"
    assert read_companies(write(text)).rows == [
        Company("Alder GmbH", "Grove", ("Alder", "Alder Öl")),
        Company("NA"),
        Company("Total"),
    ]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Alder,,A\nAspen,,a", "row 2 (line 3), column “aliases”: “a” already stands for Alder in row 1"),
        ("Alder,,Aspen\nAspen,,", "column “name”: “Aspen” already stands for Alder"),
        ("Alder,Grove,\nALDER,Wood,", "also in row 1, with another group"),
        (",Grove,", "the name is missing"),
        ("Alder,Grove,A,B", "the row has 4 cells"),
    ],
)
def test_refused_companies(write, refusal, rows, message):
    assert message in refusal(read_companies, write("name,group,aliases\n" + rows))


def test_one_figure_a_row(prices):
    loaded = prices(
        LONG + "2026-03-02,daily,diesel,north,vdip,135.07,thin\n"
        "2026-03-02,import,diesel,duisburg,price,102.80,\n"
        "2026-03-02,,e10,germany,consensus,-1.2,\n"
        "2026-03-02,,diesel,north,vdip,135.070,thin\n"
    )
    assert loaded.rows == [
        Figure(date(2026, 3, 2), "daily", "diesel", "north", "vdip", Decimal("135.07"), "thin"),
        Figure(date(2026, 3, 2), "differential", "e10", "germany", "consensus", Decimal("-1.20")),
    ]
    assert loaded.notes == ["skipped 1 row of other tables: “import”"]


def test_one_market_a_row(prices):
    loaded = prices(
        "Datum;Produkt;Region;vDIP;Low;High;Mid;Price;Volume;Basis\n"
        "02.03.2026;HEL;Rhine-Main;98,4;98;99;;;1.250;deals\n02.03.2026;E10;North;;;;;141,05;;\n"
    )
    assert brief(loaded) == [
        "daily heating-oil rhine-main vdip 98.40 deals",
        "daily heating-oil rhine-main low 98.00 deals",
        "daily heating-oil rhine-main high 99.00 deals",
        "daily heating-oil rhine-main volume 1250",
        "differential e10 north price 141.05",
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("daily,diesel,north,vdip,135.08,", "is 135.08 here, but 135.07 in row 1"),
        ("daily,diesel,nort,vdip,135,", "did you mean North?"),
        ("daily,diesel,north,low,0,", "above zero"),
        ("daily,diesel,north,deals,2.5,", "cannot be a day's deals"),
        ("daily,e10,north,consensus,1,", "the daily table has no field"),
        (",diesel,north,price,135,", "Diesel is not priced by a differential"),
        ("daily,diesel,north,low,135,guess", "is not a basis"),
    ],
)
def test_refused_prices(prices, refusal, row, cause):
    message = refusal(prices, f"{LONG}2026-03-02,daily,diesel,north,vdip,135.07,\n2026-03-02,{row}\n")
    assert "row 2 (line 3)" in message and cause in message


def test_a_unit_of_volume_above_earlier_prices_is_asked(prices, refusal):
    text = "Volumes in {}\ndate,product,region,vdip,volume\n2026-03-02,diesel,north,135.44,150\n"
    assert "Are the volumes in tonnes?" in refusal(prices, text.format("tonnes"))
    assert [row.value for row in prices(text.format("m³")).rows] == [Decimal("135.44"), 150]
