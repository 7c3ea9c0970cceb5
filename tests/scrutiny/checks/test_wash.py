from itertools import pairwise

import pytest

from omr_desk.scrutiny.checks import scrutinise

WASH = "wash-trade"
SOLD = """
    seller buyer price volume product
    Ash    Beech 100   100    diesel
"""


def test_a_pair_is_for_the_editor(tape):
    findings = [f for f in scrutinise(tape(f"{SOLD} Beech Ash 100.05 100 diesel")) if f.code == WASH]
    assert [(f.level, f.report_id, f.others) for f in findings] == [
        ("secondary", "1", ("2",)),
        ("secondary", "2", ("1",)),
    ]
    assert findings[0].message == "Offsetting deals Ash → Beech → Ash: 100 m³ at 100.00 comes back in #2"


@pytest.mark.parametrize(
    ("washed", "honest"),
    [
        ("Beech Ash 100.45 100 diesel", "Beech Ash 100.55 100 diesel"),
        ("Beech Ash 100.45 95 diesel", "Beech Ash 100.45 94 diesel"),
        ("Beech Ash 100.30 85 diesel", "Beech Ash 100.30 84 diesel"),
        ("Beech Ash 100 100 diesel", "Beech Ash 100 100 e5"),
        ("Beech Ash 100 100 diesel", "Beech Cedar 100 100 diesel"),
    ],
)
def test_a_pair_needs_like_price_and_volume(warned, washed, honest):
    assert set(warned(WASH, SOLD + washed)) == {1, 2}
    assert warned(WASH, SOLD + honest) == {}


def chain(firms):
    return "\n".join(["seller buyer", *map(" ".join, pairwise(firms))])


def test_a_ring_but_not_a_chain_of_resale(warned):
    ring = warned(WASH, chain("ABCA"))
    assert set(ring) == {1, 2, 3}
    assert ring[2] == "Offsetting deals B → C → A → B: 30 m³ at 100.00 comes back in #3, #1"
    assert warned(WASH, chain("ABCD")) == {}


def test_one_unlike_deal_breaks_a_ring(warned):
    assert warned(WASH, f"{SOLD} Beech Cedar 100 30 diesel\nCedar Ash 100 100 diesel") == {}


def test_a_deal_that_only_leads_into_a_ring_is_left_out(warned):
    assert set(warned(WASH, chain("DABCAE"))) == {2, 3, 4}


def test_the_longest_ring_is_a_setting(warned):
    assert len(warned(WASH, chain("ABCDA"))) == 4
    assert warned(WASH, chain("ABCDEA")) == {}
    assert len(warned(WASH, chain("ABCDEA"), settings="wash_max_firms = 5")) == 5
    assert warned(WASH, chain("ABCA"), settings="wash_max_firms = 2") == {}


def test_a_differential_offsets_an_outright_price(warned):
    table = """
        seller buyer product price differential retail_mix
        -      -     e5      140   -            -
        Ash    Beech e10     135   -            yes
        Beech  Ash   e10     -     -5           yes
    """
    assert set(warned(WASH, table)) == {2, 3}
