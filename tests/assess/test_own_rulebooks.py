"""A desk's own rulebook is either refused with a message or runs a whole day."""

from contextlib import suppress

import pytest

from omr_desk.assess.rulebooks import find_rulebook
from omr_desk.assess.series import published_series
from omr_desk.assess.tables import series_code
from omr_desk.market.errors import BadInputError
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook

DEFAULT, OMR, HANDEL = "omr-fuels-2021", "omr-2019", "handel-2017"


def runs_a_day(full_day, rulebook):
    day = full_day(rulebook, regions=1)
    assert {series_code(key) for key in day.figures} <= {series.code for series in published_series(rulebook)}
    assert all(finding.message for finding in day.findings)


@pytest.mark.parametrize(
    ("rules", "old", "new"),
    [
        (DEFAULT, 'florsheim = "frankfurt"', 'florsheim = "florsheim"'),
        (DEFAULT, '"frankfurt", aschaffenburg = "frankfurt"', '"aschaffenburg", aschaffenburg = "florsheim"'),
        (DEFAULT, '["vdip", "low", "high", "mid"]', '["high", "low", "mid", "mid"]'),
        (DEFAULT, '["vdip", "low", "high", "mid"]', '["low", "high", "vdip"]'),
        (DEFAULT, '"by-choice"', '"always"'),
        (DEFAULT, "min_volume = 300", "min_volume = 0\nmin_quotes = 0"),
        (DEFAULT, "min_sources = 3", "min_sources = 1000"),
        (DEFAULT, '["thin", "bids-offers", "calculated", "futures"]', "[]"),
        (DEFAULT, 'e10 = { method = "consensus"', 'e10 = { method = "outright"'),
        (
            DEFAULT,
            'ron98 = { method = "consensus"',
            'ron98 = { surcharge = "ron98-surcharge", method = "surcharge"',
        ),
        (DEFAULT, '["heating-oil", "diesel", "e5", "e10"]', '["e10"]'),
        (DEFAULT, "[11:15:00, 14:15:00]", "[14:15:00, 00:00:00, 14:15:00]"),
        (DEFAULT, "[09:00:00, 11:00:00,", "[09:00:00, 09:00:30,"),
        (DEFAULT, 'tables = ["per-tonne"', 'tables = ["import", "per-tonne", "per-tonne"'),
        (DEFAULT, 'locations = ["Hamburg"]', "locations = []"),
        (DEFAULT, "min_tonnes = 1200", "min_tonnes = 9000"),
        (OMR, '["calculated"]', '["thin", "bids-offers"]'),
        (OMR, 'e10 = { method = "outright"', 'e10 = { method = "consensus"'),
        (OMR, '"always"', '"never"'),
        (HANDEL, "liquid_deals = 5", "liquid_deals = 0"),
        (HANDEL, 'ron98 = { method = "consensus"', 'ron98 = { method = "look-back"'),
        (HANDEL, 'e10 = { method = "look-back"', 'e10 = { method = "outright"'),
        (HANDEL, 'destinations = ["duisburg"', 'destinations = ["basel"'),
        (DEFAULT, "[09:00:00,", '["09:00:00Z",'),
        (DEFAULT, "mean_to_utc = 17:00:00", 'mean_to_utc = "17:00:00Z"'),
        (DEFAULT, "quoted_from = 12:00:00", 'quoted_from = "12:00:00+01:00"'),
    ],
)
def test_odd_settings(full_day, altered, rules, old, new):
    with suppress(BadInputError):
        runs_a_day(full_day, altered((old, new), rules=rules))


@pytest.mark.parametrize("rules", [DEFAULT, OMR, HANDEL])
def test_any_line_left_out(full_day, rules):
    lines = shipped_rulebook(rules).text.splitlines()
    for n, line in enumerate(lines):
        if line and not line.startswith("#") and "locations" not in line:
            with suppress(BadInputError):
                runs_a_day(full_day, parse_rulebook("\n".join(lines[:n] + lines[n + 1 :])))


def test_thresholds_come_from_the_file(assess, altered):
    rules = altered(
        ("min_sources = 3", "min_sources = 2"),
        ("min_volume = 300", "min_volume = 40"),
        ("level_volume = 30", "level_volume = 20"),
    )
    day = assess("A e5 Essen 140 20; B e5 Essen 142 20", rules=rules)
    assert day.quote("e5 west") == "141.00 140.00 142.00 141.00 deals"


@pytest.mark.parametrize(
    ("table", "message"), [("import", r"needs a \[imports\] section"), ("daily", "is not one of per-tonne")]
)
def test_a_table_that_cannot_be_made_is_refused_with_the_file(tmp_path, table, message):
    text = shipped_rulebook("omr-2019").text.replace('"omr-2019"', '"ours"')
    (path := tmp_path / "ours.toml").write_text(text.replace('["per-tonne"]', f'["{table}"]'), "utf-8")
    with pytest.raises(BadInputError, match=rf"^ours\.toml: .*{message}"):
        find_rulebook(str(path))
