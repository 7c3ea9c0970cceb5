DEALS = """
    A diesel Hamburg 130 90 told=11:15:59; B diesel Hamburg 131 90 told=11:16
    C diesel Hamburg 132 90 at=14:15; D diesel Hamburg 133 90 told=14:16; E diesel Hamburg 129 90 at=
"""


def test_snapshots_go_by_time_of_receipt(assess):
    day = assess(DEALS)
    assert day["prisma-1 diesel north"] == "130.00 130.00"
    assert day["prisma-2 diesel north"] == "130.00 132.00"
    assert day["daily diesel north low"] == "129.00"  # the deal with no time is in the day only


def test_the_2019_snapshots_close_with_the_rounds_and_take_offers(assess):
    text = """
        A e5 Hamburg 140 30 told=11:30; offer B e5 Hamburg 143 60 told=08:00
        C e5 Hamburg 145 90 told=11:31; D e5 Hamburg 146 90 told=14:30; E e5 Hamburg 147 90 told=14:31
    """
    day = assess(text, rules="omr-2019")
    assert day["prisma-1 e5 north"] == "142.00 142.00"  # 140 + 3 × 60 ÷ 90
    assert day["prisma-2 e5 north"] == "142.00 146.00"


def test_matching_sees_only_what_had_arrived(assess):
    deal = "diesel Hamburg 130 60 parties=A/B"
    day = assess(f"A {deal}; B {deal}; A {deal} told=12:00; C diesel Hamburg 132 60")
    assert day["prisma-1 diesel north"] == "131.00 131.00"
    assert day["prisma-2 diesel north"] == "130.00 131.00"  # the two at 130 make the low


def test_offers_need_letting_in(assess):
    text = "offer A diesel Hamburg 130 -; offer B diesel Hamburg 133 45; bid C diesel Hamburg 120 90"
    assert assess(text)["prisma-1"] == ""
    assert assess(text, let_in="diesel north")["prisma-1"] == "130.00 131.00"  # 130 + 3 × 45 ÷ 135


def test_the_limits_on_offers_apply_to_the_snapshot(assess):
    later = "".join(f"{source} diesel Hamburg 130 100 at=12:00;" for source in "BCDEF")
    day = assess(later + "A diesel Hamburg 130 100; offer G diesel Hamburg 135 90", let_in="diesel north")
    assert day["prisma-1 diesel north"] == "130.00 135.00"
    assert day["prisma-2 diesel north"] == "130.00 130.00"


def test_an_e10_differential_is_priced_on_the_snapshots_e5_mid(assess):
    text = """
        A e5 Hamburg 140 30; B e5 Hamburg 141.01 60; C e5 Hamburg 150 30 at=12:00
        A e10 Hamburg -2 30 mix; B e10 Hamburg 139 30 mix; A e10 Essen -2 30 mix; A ron98 Hamburg 147 30 mix
    """
    day = assess(text)
    assert day["prisma-1 e10 north"] == "138.51 139.00"  # the mid, 140.505, is 140.51
    assert day["prisma-2 e10 north"] == "139.00 143.00"  # the mid is 145
    assert day["prisma-1 e10 west"] == day["prisma-1 ron98"] == ""


def test_a_released_prisma_stands(assess):
    morning = assess(DEALS + "A e5 Essen 140 30")
    released = {"prisma-1": tuple(f for key, f in morning.figures.items() if key.table == "prisma-1")}
    day = assess(DEALS + "A e5 Essen 140 30; B e5 Leuna 141 30", excluded={"1": "A slip"}, released=released)
    assert day["prisma-1"] == morning["prisma-1"] == "130.00 130.00 140.00 140.00"
    assert day["prisma-2 diesel north"] == "131.00 132.00"
    assert day.tables == morning.tables


def test_a_prisma_released_empty_stays_empty(assess):
    assert assess(DEALS, released={"prisma-1": ()})["prisma-1"] == ""
