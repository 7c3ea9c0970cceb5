from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, time
from decimal import Decimal

import pytest

from omr_desk.market.exact import money
from omr_desk.market.language import Names, choose_language, display, language, speaking, tr, translated
from omr_desk.market.reasons import shown_reason

DAY = date(2026, 3, 2)


@pytest.mark.parametrize(
    ("value", "spec", "english", "german"),
    [
        (Decimal("-1234.50"), "", "-1234.50", "-1234,50"),
        (Decimal("1234.5"), "+,.2f", "+1,234.50", "+1.234,50"),
        (money(Decimal("98.4")), "", "98.40", "98,40"),
        (0.25, ".1%", "25.0%", "25,0%"),
        (2026, "", "2026", "2026"),
        ("A. Birke, 1.5", "", "A. Birke, 1.5", "A. Birke, 1.5"),
        (DAY, "", "2026-03-02", "02.03.2026"),
        (date(1, 1, 1), "", "0001-01-01", "01.01.0001"),
        (DAY, "%a %d %b", "Mon 02 Mar", "Mo 02. Mär"),
        (DAY, "%A %d %B %Y", "Monday 02 March 2026", "Montag, 02. März 2026"),
        (datetime.combine(DAY, time(9, 5)), "", "2026-03-02 09:05", "02.03.2026 09:05"),
        (time(9, 5), "%H:%M", "09:05", "09:05"),
    ],
)
def test_numbers_and_dates_follow_the_language_and_text_does_not(value, spec, english, german):
    assert display(value, spec) == english
    with speaking("de"):
        assert display(value, spec) == german


def test_a_text_is_translated_and_then_filled():
    assert tr("{day} is not signed.", day=DAY) == "2026-03-02 is not signed."
    with speaking("de"):
        assert tr("{day} is not signed.", day=DAY) == "Der 02.03.2026 ist nicht freigegeben."
        assert (tr("Rate"), tr("Rate", "of exchange")) == ("Satz", "Kurs")
        assert tr("Not in the catalogue: {n}", n=Decimal("1.5")) == "Not in the catalogue: 1,5"


def test_a_value_is_never_translated_or_taken_for_a_template():
    with speaking("de"):
        assert tr("Taken over from {name}", name="Price") == "Übernommen von Price"
        assert tr("Taken over from {name}", name="{name} {0.x") == "Übernommen von {name} {0.x"


def test_names_are_translated_as_they_are_looked_up():
    names = Names({"low": "Low"})
    with speaking("de"):
        assert (dict(names), names.get("other")) == ({"low": "Tief"}, None)
    assert names["low"] == "Low"


def test_the_choice_holds_for_every_thread_and_speaking_for_one():
    choose_language("de")
    try:
        with ThreadPoolExecutor() as pool, pytest.raises(ZeroDivisionError), speaking("en"):
            assert (translated("Low"), pool.submit(translated, "Low").result()) == ("Low", "Tief")
            raise ZeroDivisionError
        assert language() == "de"
    finally:
        choose_language("en")


@pytest.mark.parametrize(
    ("stored", "german"),
    [("Imported", "Importiert"), ("Loaded from {a}.csv", "Geladen aus {a}.csv"), ("Price", "Price")],
)
def test_only_the_desks_own_reasons_are_translated(stored, german):
    assert shown_reason(stored) == stored
    with speaking("de"):
        assert shown_reason(stored) == german
