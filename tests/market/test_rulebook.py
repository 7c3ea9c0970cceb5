import re

import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook, shipped_rulebook_ids

DEFAULT, OMR, HANDEL = "omr-fuels-2021", "omr-2019", "handel-2017"
REGIONS = {
    "north": "Hamburg",
    "emsland": "Lingen Osnabrück Münster",
    "west": "Duisburg Gelsenkirchen Essen Düsseldorf* Neuss*",
    "cologne": "Köln Köln-Godorf Wesseling",
    "rhine-main": "Frankfurt Flörsheim* Raunheim* Gustavsburg* Hanau* Aschaffenburg*",
    "southwest": "Karlsruhe",
    "south": "Ingolstadt Neustadt Vohburg",
    "southeast": "Cunnersdorf Gera Hartmannsdorf Leuna Rhäsa Thüringen",
    "magdeburg": "Magdeburg",
    "east": "Berlin Kablow",
    "seefeld-schwedt": "Seefeld Schwedt",
}
REGIONS_2019 = {region: REGIONS[region] for region in ("north", "southwest", "south")} | {
    "east": "Berlin",
    "seefeld-schwedt": "Seefeld",
    "southeast": "Leuna",
    "west": "Duisburg Gelsenkirchen Essen",
    "rhine-main": "Frankfurt Flörsheim Hanau Raunheim",
}
REGIONS_2017 = {region: places for region, places in REGIONS.items() if region not in ("east", "emsland")}
REGIONS_2017["rhine-main"] = "Frankfurt Flörsheim* Hanau* Aschaffenburg*"


@pytest.mark.parametrize(
    ("rules", "expected"), [(DEFAULT, REGIONS), (OMR, REGIONS_2019), (HANDEL, REGIONS_2017)]
)
def test_regions_and_their_adjusted_locations(rules, expected):
    regions = shipped_rulebook(rules).settings.regions
    assert {
        name: " ".join([*r.locations, *(f"{p}*" for p in r.adjusted)]) for name, r in regions.items()
    } == expected


def test_shipped_files_are_named_after_their_ids():
    assert [shipped_rulebook(name).id for name in shipped_rulebook_ids()] == [HANDEL, OMR, DEFAULT]


def test_an_unknown_id_lists_the_choices():
    with pytest.raises(BadInputError, match="Choose handel-2017, omr-2019, omr-fuels-2021"):
        shipped_rulebook("omr")


@pytest.mark.parametrize(
    ("rules", "old", "new", "message"),
    [
        (DEFAULT, "loading_days = 28", "loading_days = ", "line 3"),
        (DEFAULT, "loading_days = 28", "", "loading_days is missing"),
        (DEFAULT, "loading_days = 28", "loading_days = -1", "loading_days"),
        (DEFAULT, "min_sources", "min_source", "unknown field `min_source`"),
        (DEFAULT, "min_volume = 300", "min_volume = nan", "min_volume must be a number of zero or more"),
        (DEFAULT, "min_volume = 300", 'min_volume = "lots"', "daily.min_volume"),
        (DEFAULT, "traded = 17:00:00", 'traded = "5pm"', "deadlines.traded"),
        (DEFAULT, 'range = "levels"', 'range = "widest"', "daily.range"),
        (DEFAULT, 'range = "levels"', 'range = "extremes"', "takes deals only and has no mid"),
        (DEFAULT, '"vdip", "low", "high", "mid"', '"low", "high"', "vdip or mid"),
        (DEFAULT, "diesel = {", "jet = {", "needs a density"),
        (DEFAULT, "level_volume = 90", "level_volume = 0", "products.heating-oil needs a level_volume"),
        (DEFAULT, 'diesel = { method = "outright"', 'diesel = { method = "consensus"', "must be outright"),
        (DEFAULT, 'e5 = { method = "outright", level_volume = 30 }', "", "e5, must be assessed outright"),
        (DEFAULT, 'e10 = { method = "consensus"', 'e10 = { method = "look-back"', "needs a [look_back]"),
        (DEFAULT, '["Hamburg"]', '["Hamburgg"]', "add a new place under [locations]"),
        (DEFAULT, '["Hamburg"]', '["Hamburg", "Essen"]', "Essen is listed twice"),
        (DEFAULT, "north = {", "germany = {", "kept for national figures"),
        (DEFAULT, 'Neuss = "Neuss"', 'Neuss = "Essen"', "regions.adjusted"),
        (DEFAULT, '"e5", "e10"]', '"e5", "ron98"]', "products.ron98 needs a level_volume"),
        (DEFAULT, '["heating-oil", "diesel"]', '["e10"]', "intraday.products"),
        (DEFAULT, '["basel"]', '["bern"]', "“bern” is not one of"),
        (DEFAULT, '"04-15"', '"02-30"', "ghg_quota.surrender"),
        (OMR, 'surcharge = "ron98-surcharge"', 'surcharge = "ebv"', "products.ron98.surcharge"),
        (HANDEL, '["north", "southwest"', '["east", "southwest"', "look_back.liquid_regions"),
        (HANDEL, "max_days = 20", "max_days = 0", "look_back.max_days"),
        (DEFAULT, 'gasoline = ["e5"]', 'gasoline = ["e-5"]', "imports.gasoline"),
        (DEFAULT, 'florsheim = "frankfurt"', 'florsheim = "florsheim"', "rhine.differentials"),
        (DEFAULT, "reported = 18:00:00", 'reported = "17:00:00Z"', "deadlines.reported"),
    ],
)
def test_a_bad_file_is_refused_with_the_place_and_the_cause(rules, old, new, message):
    text = shipped_rulebook(rules).text
    assert old in text
    with pytest.raises(BadInputError, match=rf"^ours\.toml: .*{re.escape(message)}"):
        parse_rulebook(text.replace(old, new, 1), "ours.toml")


def test_a_desk_adds_a_place():
    text = shipped_rulebook().text.replace('["Hamburg"]', '["Hamburg", "Buxtehude"]')
    rulebook = parse_rulebook(f'{text}\n[locations]\nBuxtehude = ["Bux"]\n')
    assert rulebook.region_of["Buxtehude"] == "north"
    assert "Buxtehude" not in shipped_rulebook().vocabulary.locations
