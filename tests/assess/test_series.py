import pytest

from omr_desk.assess.series import Series, published_series
from omr_desk.assess.tables import series_code
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids


@pytest.mark.parametrize("rules", shipped_rulebook_ids())
def test_a_full_day_publishes_exactly_the_listed_series(full_day, rules):
    listed = published_series(shipped_rulebook(rules))
    day = full_day(rules)
    assert day.gaps == []
    assert {series_code(key) for key in day.figures} == {series.code for series in listed}
    assert len({series.code for series in listed}) == len({series.name for series in listed}) == len(listed)
    assert all(all(series) for series in listed)


def test_codes_and_units():
    listed = {series.code: series for series in published_series(shipped_rulebook())}
    code = "daily.diesel.north.vdip"
    assert listed[code] == Series(code, "Diesel North, vDIP", "€/100l", "volume-weighted")
    units = {
        "daily.e5.rhine-main.volume": "m³",
        "differential.e10.germany.consensus": "€/100l",
        "per-tonne.ron98.south.price": "€/t",
        "intraday.diesel.west.09:00": "€/100l",
        "freight-adjustment.dusseldorf.adjustment": "€/100l",
        "rhine-freight.gasoil.basel.rate": "CHF/t",
        "ghg-quota.germany.low": "€/t CO2e",
        "exchange-rates.eurusd.rate": "$/€",
    }
    assert {code: listed[code].unit for code in units} == units


def test_codes_do_not_depend_on_order(altered):
    north = 'north = { name = "North", locations = ["Hamburg"] }\n'
    moved = altered((north, ""), ("\n[prisma]", f"{north}\n[prisma]"), ('"mtd", "week"', '"week", "mtd"'))
    assert sorted(published_series(moved)) == sorted(published_series(shipped_rulebook()))
