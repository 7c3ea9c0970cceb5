from datetime import date, time
from decimal import Decimal as D

import pytest

from omr_desk.intake.one_line import Context, Lexicon, read_line, read_lines
from omr_desk.market.companies import Companies
from omr_desk.market.rulebook import shipped_rulebook

PRODUCTS, CURVES = (shipped_rulebook(name) for name in ("european-products-2012", "forward-curves-2021"))
DAY = date(2026, 3, 2)


def context(rulebook):
    return Context(DAY, Lexicon(rulebook.vocabulary, Companies(), ["Alder", "Birke", "Medea Trading"]))


def code(rulebook, name):
    return next(key for key, product in rulebook.vocabulary.products.items() if product.short == name)


@pytest.mark.parametrize(
    "rulebook, line, series, rest",
    [
        (
            PRODUCTS,
            "alder: ger die ba +20 2kt",
            "German diesel 10ppm barge",
            {"differential": 20, "volume": 2000},
        ),
        (
            PRODUCTS,
            "2,5 kt +10 ger die ba alder:",
            "German diesel 10ppm barge",
            {"differential": 10, "volume": 2500},
        ),
        (
            PRODUCTS,
            "alder: ger die ba -1.25 1000",
            "German diesel 10ppm barge",
            {"differential": D("-1.25"), "volume": 1000},
        ),
        (
            PRODUCTS,
            "alder: ebob 2000 750.50 alder>birke 16:10",
            "Eurobob oxy barge",
            {"price": D("750.5"), "volume": 2000, "buyer": "Birke", "trade_time": time(16, 10)},
        ),
        (
            PRODUCTS,
            "alder: mtbe $1100 500t one-off",
            "MTBE barge",
            {"price": 1100, "volume": 500, "one_off": True},
        ),
        (PRODUCTS, "alder: fuel oil 3.5% ba 420 bid", "Fuel oil 3.5% barge", {"price": 420, "kind": "bid"}),
        (
            PRODUCTS,
            "alder: 98r ba +40 over ebob offer",
            "Mogas 98R barge",
            {"differential": 40, "versus": code(PRODUCTS, "Eurobob oxy barge")},
        ),
        (
            PRODUCTS,
            "alder: jet swap Apr26/May26 +5 bid",
            "Jet swap",
            {"period": "2026-04", "versus_period": "2026-05"},
        ),
        (CURVES, "alder: jet q2 27 701 bid", "NWE jet fuel swap", {"period": "2027-q2", "price": 701}),
        (CURVES, "alder: bid 701 apr jet", "NWE jet fuel swap", {"period": "2026-04", "price": 701}),
        (CURVES, "alder: jet feb 701 offer", "NWE jet fuel swap", {"period": "2027-02", "kind": "offer"}),
        (
            CURVES,
            "med: med jet cal28 640 bid",
            "Med fob jet fuel swap",
            {"period": "2028", "source": "Medea Trading"},
        ),
        (
            CURVES,
            "alder: eurobob may26 +130 vs naphtha bid",
            "NWE Eurobob oxy swap",
            {"differential": 130, "versus": code(CURVES, "NWE naphtha swap")},
        ),
    ],
)
def test_a_line_is_read_in_any_order(rulebook, line, series, rest):
    read = read_line(line, context(rulebook))
    assert read.question is None
    assert read.report.product == code(rulebook, series)
    assert {name: getattr(read.report, name) for name in rest} == rest


@pytest.mark.parametrize("rulebook", [PRODUCTS, CURVES], ids=["products", "curves"])
def test_every_series_is_read_by_its_name(rulebook):
    known = context(rulebook)
    for key, product in rulebook.vocabulary.products.items():
        read = read_line(f"alder: {product.short} 65 {'Apr26' if product.by_period else ''} bid", known)
        assert (read.question, read.values["product"], read.values["price"]) == (None, key, 65)


@pytest.mark.parametrize(
    "line, asked, choice, then",
    [
        ("alder: jet cif 720 bid", "What does “jet cif” stand for?", "Jet cif Med", {"price": 720}),
        ("alder: mtbe 1100 500", "Which number is the size?", "500 t", {"price": 1100, "volume": 500}),
        ("alder: ebob 750 2kt term", "“term” is not understood.", "Put it in the note", {"note": "term"}),
        ("alder: ebob 750 752 2kt", "Only one of these can hold. Which?", "752", {"price": 752}),
    ],
)
def test_what_is_unclear_is_asked(line, asked, choice, then):
    question = read_line(line, context(PRODUCTS)).question
    assert question.text == asked
    report = read_line({c.label: c.line for c in question.choices}[choice], context(PRODUCTS)).report
    assert {name: getattr(report, name) for name in then} == then


def test_a_call_keeps_series_and_period_while_they_fit():
    lines = "alder: jet swap apr26/may26 +5 bid\napr26 701 bid\n703 offer\nebob 750 2kt"
    read = [each.report for each in read_lines(lines, context(PRODUCTS))]
    assert [(r.period, r.versus_period) for r in read] == [
        ("2026-04", "2026-05"),
        ("2026-04", ""),
        ("2026-04", ""),
        ("", ""),
    ]
