from collections import Counter
from dataclasses import replace
from datetime import date
from decimal import Decimal as D

import pytest
from msgspec import structs

from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.published.edition import Edition, Gap
from omr_desk.market.rates import Rate
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids
from omr_desk.publish import Column, Table, figure_label, input_label, table_title
from omr_desk.publish.tables import report_tables


def named(edition: Edition, name: str) -> Table:
    return next(table for table in report_tables(edition) if table.name == name)


def row_of(table: Table, *lead: str) -> list:
    return next(list(row[len(lead) :]) for row in table.rows if tuple(row[: len(lead)]) == lead)


@pytest.mark.parametrize("rulebook", shipped_rulebook_ids())
def test_every_figure_of_the_engine_has_a_cell(assessed, rulebook):
    edition = assessed(rulebook)
    # Distinct values, so that no figure can stand in for another.
    figures = tuple(structs.replace(f, value=D(10_000 + n)) for n, f in enumerate(edition.figures))
    parts = [
        part for table in report_tables(replace(edition, figures=figures)) for part in (table, *table.annexes)
    ]
    shown = Counter(cell for part in parts for row in part.rows for cell in row)
    assert [figure.key for figure in figures if shown[figure.value] != 1] == []


def test_a_table_without_a_layout_is_still_published(small):
    odd = Figure(small.day, "jet-fuel", "jet", "north", "price", D("77.10"), "thin")
    table = named(replace(small, figures=(odd,)), "Jet fuel")
    assert table.rows == [["Jet", "North", "Price", D("77.10"), "Thin trading"]]


def test_tables_with_nothing_due_are_left_out(small):
    names = [table.name for table in report_tables(small)]
    assert names == ["Daily prices", "Prisma 1", "Prices per tonne", "Weekly average", "Disclosure"]


def test_daily_prices_name_the_markets_that_were_not_assessed(small):
    daily = named(small, "Daily prices")
    prices = [D("98.40"), D("98.10"), D("98.75"), D("98.43"), D("-0.35")]
    assert row_of(daily, "Diesel", "Rhine-Main") == [*prices, D("420.5"), 7, 4, "Deals"]
    assert row_of(daily, "Diesel", "North") == [*[None] * 8, "Not assessed"]


def test_calculated_quotations_are_marked(assessed):
    edition = assessed("omr-2019")
    assert row_of(named(edition, "Daily prices"), "98 Ron", "Seefeld")[-1] == "Calculated"
    per_tonne = named(edition, "Prices per tonne")
    assert row_of(per_tonne, "Seefeld").count("c") == 5
    assert "c" not in row_of(per_tonne, "North")
    assert "c = calculated" in per_tonne.notes[0]


@pytest.mark.parametrize(
    ("name", "period"),
    [
        ("Month-to-date average", "1 July 2026 to 31 July 2026"),
        ("Weekly average", "27 July 2026 to 31 July 2026"),
        ("10-day average", "21 July 2026 to 31 July 2026"),
        ("Half-month average", "16 July 2026 to 31 July 2026"),
    ],
)
def test_an_average_states_its_period(assessed, name, period):
    assert named(assessed("omr-fuels-2021"), name).subtitle == period


def test_a_week_cut_short_by_a_holiday_still_runs_to_friday(small):
    maundy_thursday = replace(small, day=date(2026, 4, 2))
    assert named(maundy_thursday, "Weekly average").subtitle == "30 March 2026 to 3 April 2026"


def test_unconfirmed_rates_are_marked(small):
    (rates,) = named(small, "Prices per tonne").annexes
    assert row_of(rates, "Diesel") == [D("0.845"), D("47.04"), None, D("3.56"), "u"]
    assert "unconfirmed" in rates.notes[0]


def test_the_iwo_levy_is_said_to_be_zero_until_it_is_given(assessed):
    edition = assessed("omr-2019")
    assert "taken as zero" in " ".join(named(edition, "Prices per tonne").notes)
    given = named(replace(edition, rates=(Rate("iwo", "an editor", value=D("0.04")),)), "Prices per tonne")
    assert "taken as zero" not in " ".join(given.notes)
    assert [row_of(given.annexes[0], product)[-2] for product in ("Heating oil", "Diesel")] == [
        D("0.04"),
        None,
    ]


def test_freight_to_basel_is_in_francs(assessed):
    freight = named(assessed("omr-fuels-2021"), "Rhine freight")
    assert row_of(freight, "Basel") == ["CHF/t", D("21.50"), None, None, D("7.30"), D("28.80")]
    assert row_of(freight, "Duisburg")[0] == "€/t"


def test_futures_are_shown_even_with_no_earlier_price_to_move(small):
    tick = Figure(small.day, "futures", "ice-gasoil", "", "09:00", D("699.00"))
    table = named(replace(small, figures=(tick,)), "Ice futures")
    assert table.rows == [["Ice gasoil, $/t", D("699.00"), None, None, None]]


def test_missing_inputs_are_named(small):
    gaps = (Gap("per-tonne", "ebv", "e5"), Gap("per-tonne", "ebv", "ron98"), Gap("import", "eurusd"))
    edition = replace(small, gaps=gaps)
    assert named(edition, "Prices per tonne").notes[-1] == "Missing inputs: EBV fee (E5, 98 Ron)."
    assert row_of(named(edition, "Missing inputs"), "Import prices") == ["Dollars per euro"]


def test_disclosure_gives_shares_and_the_extent_of_judgement(small):
    row = row_of(named(small, "Disclosure"), "Diesel", "Rhine-Main")
    # 7 deals and 1 offer are 87.5% and 12.5%.
    assert row[9:] == [7, 0, 1, 88, 0, 13, 2, 1, 0, "Inputs, offers"]


def test_a_correction_lists_old_and_new_and_what_was_built_on_it(small, notice):
    table = named(replace(small, notices=(notice,)), "Corrections")
    assert {tuple(row[:2]) for row in table.rows} == {("29 July 2026, version 2", "Clerical mistake")}
    assert [[row[2], *row[4:]] for row in table.rows] == [
        ["Corrected", "Diesel Rhine-Main low", "no figure", D("98.00")],
        ["Corrected", "Diesel Rhine-Main vDIP", D("89.40"), D("98.40")],
        ["Average restated", "Diesel Rhine-Main vDIP (Month-to-date average)", D("98.11"), D("98.52")],
        ["Built on it, stands", "Diesel Rhine-Main change", None, None],
    ]


def test_the_deal_list_hides_the_order_of_entry(small, deals):
    assert named(replace(small, deals=deals), "Deals").rows == [
        [small.day, "Diesel", "Rhine-Main", D("98.00"), None, 120],
        [small.day, "Diesel", "Rhine-Main", D("98.90"), None, 30],
        [small.day, "E10", "North", None, D("-1.50"), 10],
    ]
    assert named(replace(small, deals=()), "Deals").rows == []


@pytest.mark.parametrize(
    ("key", "label"),
    [
        (("daily", "diesel", "rhine-main", "vdip"), "Diesel Rhine-Main vDIP"),
        (("differential", "ron98", "germany", "consensus"), "98 Ron Germany consensus"),
        (("differential", "e10", "north", "low"), "E10 North low differential"),
        (("freight-adjustment", "", "florsheim", "adjustment"), "Flörsheim adjustment (Freight adjustments)"),
        (("changes", "e5", "ara", "price"), "Eurobob oxy ARA price (Barge and biofuel changes)"),
        (("lng", "lng", "north-germany", "per-mwh"), "LNG North Germany per MWh (Small-scale LNG)"),
    ],
)
def test_figure_labels(key, label):
    assert figure_label(shipped_rulebook(), FigureKey(*key)) == label


def test_input_labels_and_titles():
    rulebook = shipped_rulebook()
    assert input_label(rulebook, "rhine-gasoil", "florsheim") == "Rhine gasoil freight, Flörsheim"
    assert input_label(rulebook, "energy-tax", "heating-oil") == "Energy tax, Heating oil"
    assert input_label(rulebook, "eurusd", "") == "Dollars per euro"
    assert table_title("prisma-2") == "Prisma 2"


def test_a_ragged_table_is_a_bug():
    with pytest.raises(ValueError, match="one cell for each"):
        Table("T", "T", [Column("A")], [["a", "b"]])
