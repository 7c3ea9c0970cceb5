RANGE, VOLUME = "outside-range", "large-volume"
QUOTED = "kind price\nbid 99.5\noffer 100.5"


def test_a_deal_beyond_the_bids_and_offers_of_others(warned):
    assert warned(RANGE, f"{QUOTED}\ndeal 103") == {
        3: "Price 103.00 is 2.50 above the range of other sources, 99.50 (#1) to 100.50 (#2); "
        "the tolerance is 1.50"
    }
    assert set(warned(RANGE, f"{QUOTED}\ndeal 97")) == {3}
    assert warned(RANGE, f"{QUOTED}\ndeal 101.9") == {}
    assert warned(RANGE, f"{QUOTED}\ndeal 103", settings="range_percent = 3") == {}


def test_a_source_cannot_widen_the_range_for_itself(warned):
    table = "kind price source\nbid 99.5 -\noffer 100.5 -\ndeal 103 Ash\noffer 103"
    assert set(warned(RANGE, f"{table} Ash")) == {3}
    assert warned(RANGE, f"{table} Beech") == {}


def test_one_other_report_is_no_range(warned):
    assert warned(RANGE, "kind price\noffer 100\ndeal 105") == {}


def test_bids_alone_show_no_high(warned):
    assert warned(RANGE, "kind price\nbid 97\nbid 98\ndeal 100") == {}
    assert set(warned(RANGE, "kind price\nbid 97\nbid 98\ndeal 102")) == {3}


def test_an_outlier_does_not_stretch_the_range(warned):
    assert set(warned(RANGE, "price\n100\n100\n100\n110\n1000")) == {4, 5}


def test_a_source_that_makes_the_mean_is_still_held_against_the_others(warned):
    table = "source price\nAsh 110\nAsh 110.1\nAsh 110.2\nBeech 100"
    assert set(warned(RANGE, f"{table}\nCedar 100")) >= {1, 2, 3}
    assert set(warned(RANGE, f"{table}\nBeech 100.1")) == {4, 5}


def test_a_volume_many_times_the_typical_deal_of_the_day(warned):
    assert warned(VOLUME, "volume\n30\n30\n32\n30000") == {
        4: "Volume 30000 m³ is 1000 times the typical deal of 30 m³ in this market; the limit is 8 times"
    }
    assert set(warned(VOLUME, "volume\n30\n30\n240")) == {3}
    assert warned(VOLUME, "volume\n30\n30\n239") == {}


def test_history_comes_before_today(warned, yesterday):
    table = "volume\n300\n300\n300"
    assert set(warned(VOLUME, table, history=yesterday(volumes={"diesel north": (30, 5)}))) == {1, 2, 3}
    assert warned(VOLUME, table, history=yesterday(volumes={"diesel north": (100, 5)})) == {}


def test_a_lone_deal_is_compared_with_its_product_elsewhere(warned):
    table = "product location volume\ndiesel Essen 30\ndiesel Köln 30"
    assert set(warned(VOLUME, f"{table}\ndiesel Hamburg 30000")) == {3}
    assert warned(VOLUME, f"{table}\ne5 Hamburg 300") == {}


def test_one_truck_is_never_large(warned):
    assert warned(VOLUME, "volume\n2\n2\n36") == {}
    assert set(warned(VOLUME, "volume\n2\n2\n41")) == {3}
