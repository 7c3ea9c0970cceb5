"""Cases whose answers were settled outside the engine. The first five are the methodologies' own examples."""

import pytest

HANDEL = "handel-2017"


@pytest.fixture
def region(firm):
    """A region's E5 price and its E10 deals, each as `PRICE VOLUME`."""

    def region(place, e5, *deals):
        return firm(f"e5 {place} {e5}") + "".join(f"F{n} e10 {place} {d};" for n, d in enumerate(deals))

    return region


def test_e10_liquid(run, region):
    deals = "112.62 4", "112.43 10", "111.80 6", "112.89 7", "112.37 2", "111.53 7"
    day = run({"2017-07-13": region("Hamburg", "113.08", *deals)}, HANDEL)["2017-07-13"]
    assert day.row("differential e10 north") == {"differential": "-0.82", "price": "112.26"}


@pytest.mark.parametrize("lost_volume", [1, 2])
def test_e10_liquid_look_back(run, region, lost_volume):
    days = {
        "2017-07-11": region("Hamburg", "114.52", "113.31 36", "113.19 5"),
        "2017-07-12": region("Hamburg", "115.00", f"114.11 {lost_volume}"),
        "2017-07-13": region("Hamburg", "113.21", "112.51 30", "111.71 30", "112.62 10"),
    }
    day = run(days, HANDEL)["2017-07-13"]
    assert day.row("differential e10 north") == {"differential": "-1.10", "price": "112.11"}


def test_e10_national(run, region):
    deals = (
        region("Frankfurt", "104.51", "104.30 10", "104.28 6", "103.09 10")
        + region("Duisburg", "113.32", "112.78 4", "111.80 10", "111.88 6", "112.39 7")
        + region("Wesseling", "102.08", "100.44 30", "100.23 15", "100.74 20")
        + region("Leuna", "106.01", "104.25 5")
    )
    day = run({"2017-07-13": deals}, HANDEL)["2017-07-13"]
    assert day.row("differential e10 rhine-main") == {"differential": "-1.32", "price": "103.19"}


def test_e10_national_look_back(run, region):
    days = {
        "2017-07-11": region("Duisburg", "103.14", "102.08 40")
        + region("Seefeld", "101.87", "99.71 28")
        + region("Magdeburg", "101.21", "100.28 6"),
        "2017-07-12": region("Frankfurt", "105.55", "103.70 5")
        + region("Wesseling", "103.66", "101.87 12")
        + region("Leuna", "103.82", "103.04 20"),
        "2017-07-13": region("Frankfurt", "104.41", "103.79 10", "104.11 6")
        + region("Duisburg", "113.09", "112.70 4", "112.01 10")
        + region("Wesseling", "101.72", "99.95 30"),
    }
    day = run(days, HANDEL)["2017-07-13"]
    assert day.row("differential e10 rhine-main") == {"differential": "-1.33", "price": "103.08"}


def test_intraday(run, firm):
    inputs = """
        2019-12-11 eurusd - 1.13
        2019-12-11T07:30 ice-gasoil-tick 2020-01 600.00
        2019-12-11T09:00 ice-gasoil-tick 2020-01 644.04
        2019-12-11T17:30 ice-gasoil-tick 2020-01 645.04
        2019-12-11T12:00 ice-gasoil-tick 2019-12 630.00
        2019-12-12T08:58 ice-gasoil-tick 2019-12 660.00
        2019-12-12T08:59 ice-gasoil-tick 2020-01 647.75
        2019-12-12T09:05 ice-gasoil-tick 2020-01 650.00
    """
    days = {
        "2019-12-11": firm("heating-oil Ingolstadt 51.83"),
        "2019-12-12": firm("heating-oil Ingolstadt 52.00"),
    }
    assert run(days, inputs=inputs)["2019-12-12"]["intraday heating-oil south 09:00"] == "52.07"


def test_two_days(run, firm):
    deals = """
        A diesel Frankfurt 135.00 100 parties=A/B; B diesel Frankfurt 135.00 100 parties=A/B
        C diesel Hanau 136.20 30; D diesel Frankfurt 135.60 70 at=13:00
        E diesel Frankfurt 134.50 100 at=16:00
        F diesel Frankfurt 120.00 500 at=17:05; F diesel Frankfurt 121.00 500 loading_to=2026-03-31
        A diesel Hamburg 130.12 50; B diesel Hamburg 130.13 50
        bid A e5 Karlsruhe 141.00 30; offer B e5 Karlsruhe 142.00 30
        A ron98 Karlsruhe +6.70 8 mix; B ron98 Karlsruhe +6.70 8 mix; C ron98 Karlsruhe +7.20 8 mix
        D ron98 Karlsruhe +9.00 8
    """
    inputs = """
        2026-03-02 freight-adjustment Hanau 0.20; 2026-03-02 eurusd - 1.10; 2026-03-02 barge diesel 700.00
        2026-03-02 rhine-gasoil frankfurt 20.00; 2026-03-02 energy-tax diesel 47.04
        2026-03-02 ebv diesel 3.56
    """
    first, second = run(
        {"2026-03-02": deals, "2026-03-03": firm("diesel Frankfurt 137.77")}, inputs=inputs
    ).values()
    assert first.quote("diesel rhine-main") == "135.07 134.50 135.72 135.11 deals"
    assert first.counts("diesel rhine-main") == "300 4 5"
    assert first["prisma-1 diesel rhine-main"] == "135.00 135.23"
    assert first["prisma-2 diesel rhine-main high"] == "135.72"
    assert first.quote("diesel north") == "130.13 130.13 130.13 130.13 thin"
    assert first.quote("e5 southwest") == "141.50 141.00 142.00 141.50 bids-offers"
    assert first["differential ron98 southwest high"] == "7.20"
    assert first["differential ron98 germany consensus"] == "6.70"
    assert first["differential ron98 southwest price"] == "148.20"
    assert first["per-tonne diesel rhine-main vdip"] == "1038.22"
    assert first["import diesel frankfurt price"] == "102.80"
    assert second["daily diesel rhine-main change"] == "2.70"
    assert second.quote("diesel north") == "132.73 132.73 132.73 132.73 calculated"
    assert second["average-mtd diesel rhine-main vdip"] == "136.42"
