"""Low and high at the last price level."""

from itertools import permutations

import pytest

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.market.rulebook import released_rulebook

CROWDED = (
    "A diesel Hamburg 170 60;"
    + "".join(f"B diesel Hamburg 171 30 parties=B/Y{n};" for n in range(6))
    + "C diesel Hamburg 172 60"
)


def test_only_the_trades_that_the_volume_needs_are_taken(assess):
    # (170 × 60 + 171 × 30) ÷ 90 and (172 × 60 + 171 × 30) ÷ 90
    day = assess(CROWDED)
    assert day.quote("diesel north") == "171.00 170.33 171.67 171.00 deals"
    assert day["prisma-1 diesel north"] == day["prisma-2 diesel north"] == "170.33 171.67"


@pytest.mark.parametrize("volumes", list(permutations((10, 25, 200))))
def test_of_equal_prices_the_smallest_go_first(assess, volumes):
    # 60 + 10 + 25 m³ reach 90: (170 × 60 + 171 × 35) ÷ 95
    level = "".join(f"B diesel Hamburg 171 {volume};" for volume in volumes)
    assert assess(f"{level} A diesel Hamburg 170 60")["daily diesel north low"] == "170.37"


def test_the_2019_rules_take_the_whole_level(assess):
    # (170 × 60 + 171 × 180) ÷ 240 and (172 × 60 + 171 × 180) ÷ 240
    day = assess(CROWDED, rules="omr-2019")
    assert day.quote("diesel north") == "170.75 171.25 171.00 deals"
    assert day["prisma-1 diesel north"] == "170.75 171.25"


@pytest.mark.parametrize("name", ["ours", "omr-fuels-2021"])
def test_a_file_made_from_the_released_rulebook_keeps_its_lows_and_highs(assess, tmp_path, name):
    text = released_rulebook("omr-fuels-2021").text.replace("omr-fuels-2021", name)
    (path := tmp_path / "ours.toml").write_text(text, "utf-8")
    day = assess(CROWDED, rules=find_rulebook(str(path)))
    assert day.quote("diesel north") == "171.00 170.75 171.25 171.00 deals"
    assert day["prisma-1 diesel north"] == "170.75 171.25"
