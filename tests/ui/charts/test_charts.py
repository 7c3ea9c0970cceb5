from datetime import date
from decimal import Decimal

import pandas as pd
import pytest

from omr_desk.desk.views.price_history import PriceHistory
from omr_desk.market.report import Flag
from omr_desk.market.vocabulary import Market
from omr_desk.ui.charts.day_chart import DayChart
from omr_desk.ui.charts.line_charts import HistoryChart, curves_of
from omr_desk.ui.charts.plotting import day_ticks, level_ticks
from omr_desk.ui.theme import colour


def test_levels_are_round_numbers():
    assert [text for _, text in level_ticks(98.13, 98.91, 4)] == ["98.20", "98.40", "98.60", "98.80"]
    assert [text for _, text in level_ticks(-7, 12, 4)] == ["-5", "0", "5", "10"]


@pytest.mark.parametrize(
    ("last", "labels"),
    [
        (date(2026, 3, 4), ["04 Mar"]),
        (date(2026, 3, 24), ["09 Mar", "16 Mar", "23 Mar"]),
        (date(2026, 12, 31), ["May 2026", "Jul 2026", "Sep 2026", "Nov 2026"]),
        (date(2030, 3, 4), ["2027", "2028", "2029", "2030"]),
    ],
)
def test_days_are_labelled_by_day_monday_month_or_year(last, labels):
    assert [text for _, text in day_ticks(date(2026, 3, 4), last, 5)] == labels


def picture(chart):
    chart.resize(300, 160)
    list(chart._make_picture())  # at once, and to the end
    return chart.grab().toImage()


def history(*bases):
    columns = {("North", "price"): [Decimal(98), None, Decimal(99)], ("North", "basis"): list(bases)}
    return PriceHistory("", pd.DataFrame(columns, [date(2026, 3, n) for n in (2, 3, 4)], dtype=object))


def test_a_calculated_price_is_marked_and_a_missing_one_is_a_gap():
    [curve] = curves_of(history("Deals", None, "Calculated"))
    assert (curve.values, curve.calculated) == ([98, None, 99], [False, False, True])
    chart, pictures = HistoryChart(), []
    for basis in ("Deals", "Thin trading", "Calculated"):
        chart.show_history(history("Deals", None, basis))
        pictures.append(picture(chart))
    assert pictures[0] == pictures[1] != pictures[2]


def test_the_day_chart_shows_the_deals_and_warnings_of_its_market_only(room):
    room.deal()
    room.deal(price="136.00", location="Leuna", flags=(Flag("unusual"),))
    chart = DayChart()
    for region, shown, absent in (("north", "accent", "warn"), ("southeast", "warn", "accent")):
        chart.show_market(room.view(), Market("diesel", region))
        image = picture(chart)
        colours = {image.pixel(x, y) for x in range(50, 290) for y in range(70 - 20, 70 + 20)}
        assert colour(shown).rgb() in colours and colour(absent).rgb() not in colours
