from datetime import date

import pytest

from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import speaking
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.upstream.periods import period_name


@pytest.mark.parametrize(
    ("period", "spellings"),
    [
        (
            "2027-03",
            [
                "Mar27",
                "mar 27",
                "Mar-27",
                "March 2027",
                "Mrz27",
                "Mär. 27",
                "2027-03",
                "03/2027",
                date(2027, 3, 1),
            ],
        ),
        ("2027-q2", ["Q2 27", "q227", "2Q27", "Q2-2027", "2027 Q2"]),
        ("2028", ["Cal28", "cal 2028", "2028"]),
        ("2026-bal", ["Bal26"]),
    ],
)
def test_spellings(period, spellings):
    assert {read_periods(cell) for cell in spellings} == {(period, "")}


def test_a_time_spread_has_two():
    assert read_periods("Mar27 / Q2 27") == ("2027-03", "2027-q2")


@pytest.mark.parametrize(
    "cell", ["Mar", "Ma27", "Q5 27", "13/2027", "27", "1027", "Mar27/", date(2026, 3, 27)]
)
def test_what_is_unclear_is_refused(cell):
    with pytest.raises(BadInputError, match="period"):
        read_periods(cell)


@pytest.mark.parametrize("language", ["en", "de"])
def test_what_is_shown_reads_back(language):
    with speaking(language):
        for period in shipped_rulebook("forward-curves-2021").periods("nwe-jet", date(2026, 3, 2)):
            assert read_periods(period_name(period)) == (period, "")
