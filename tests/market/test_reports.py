"""Whole reports, and the companies that they name."""

from datetime import date
from decimal import Decimal

import pytest
from msgspec.structs import replace

from omr_desk.market.companies import Companies, Company
from omr_desk.market.errors import BadInputError
from omr_desk.market.report import FieldError, Flag, Report, check_report
from omr_desk.market.vocabulary import shipped_vocabulary

DAY = date(2026, 3, 2)
DEAL = Report(
    trade_date=DAY, source="A", product="e10", location="Essen", price=Decimal(140), volume=Decimal(8)
)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"source": " "}, "source"),
        ({"product": "jet"}, "product"),
        ({"location": "Wien"}, "location"),
        ({"price": None}, "price"),
        ({"price": Decimal("NaN")}, "price"),
        ({"differential": Decimal(-2)}, "differential"),
        ({"product": "diesel", "price": None, "differential": Decimal(-2)}, "differential"),
        ({"volume": None}, "volume"),
        ({"volume": Decimal(0)}, "volume"),
        ({"loading_from": date(2026, 3, 3), "loading_to": DAY}, "loading_to"),
        ({"flags": (Flag("challenged"),)}, "flags"),
    ],
)
def test_a_faulty_report_names_its_field(changes, field):
    with pytest.raises(FieldError) as caught:
        check_report(replace(DEAL, **changes), shipped_vocabulary())
    assert caught.value.field == field


def test_an_offer_needs_no_volume():
    check_report(replace(DEAL, kind="offer", volume=None), shipped_vocabulary())


def test_case_spacing_and_aliases_are_one_company():
    companies = Companies([Company("Alder GmbH", aliases=("Alder",))])
    assert companies.key("ALDER  GmbH ") == companies.key("alder") != companies.key("Alder AG")


def test_a_group_relates_its_members_and_its_parent():
    companies = Companies([Company("A", "Holding"), Company("B", "Holding"), Company("C", "A"), Company("D")])
    assert all(companies.are_related("B", other) for other in ("A", "b", "C", "Holding"))
    assert not any(companies.are_related("D", other) for other in ("A", "E", ""))


def test_an_alias_has_one_owner():
    with pytest.raises(BadInputError, match="“x” cannot stand for both"):
        Companies([Company("A", aliases=("X",)), Company("B", aliases=("x",))])
