"""The Python API is public: these calls must keep working."""

from datetime import date
from decimal import Decimal

import pandas as pd
import pytest

from omr_desk import api
from omr_desk.desk.actions import corrections, reports

DEALS = """traded_at,source,product,location,price,volume,Wetter
2026-03-02 10:00,Alder,diesel,Hamburg,135.00,100,
2026-03-02 10:00,Birke,diesel,Hamburg,135.10,100,
2026-03-02 10:00,Cedar,diesel,Hamburg,135.50,100,Regen
2026-03-03 10:00,Alder,diesel,Hamburg,136.00,100,
"""
COLUMNS = ["date", "table", "product", "region", "field", "value", "basis"]


@pytest.fixture
def deals(tmp_path):
    (path := tmp_path / "deals.csv").write_text(DEALS, "utf-8")
    return path


def test_calc_gives_exact_figures(deals):
    frame = api.calc(deals)
    vdips = frame.query("table == 'daily' and product == 'diesel' and region == 'north' and field == 'vdip'")
    assert list(frame.columns) == COLUMNS
    assert vdips[["date", "value", "basis"]].to_numpy().tolist() == [
        [pd.Timestamp("2026-03-02"), Decimal("135.20"), "deals"],
        [pd.Timestamp("2026-03-03"), Decimal("136.00"), "thin"],
    ]
    assert "Wetter" in " ".join(frame.attrs["notes"])


@pytest.mark.parametrize("day", ["2026-03-03", date(2026, 3, 3), pd.Timestamp("2026-03-03")])
def test_calc_takes_one_day_and_a_rulebook(deals, day):
    frame = api.calc([str(deals)], date=day, rulebook="handel-2017")
    assert set(frame["date"]) == {pd.Timestamp("2026-03-03")}
    assert "mid" not in set(frame["field"])  # the default rulebook has one


def test_bad_input_names_its_place(deals):
    deals.write_text(DEALS.replace("135.10", "x"), "utf-8")
    with pytest.raises(api.DeskError, match=r"deals\.csv, row 2"):
        api.calc(deals)


@pytest.mark.both_stores
def test_signed_prices_are_the_latest_versions_and_no_drafts(room, monkeypatch):
    *_, last = room.market("135.00", "135.10", "135.50")
    room.sign()
    corrections.open_correction(room.reporter, room.day, "clerical", "Misheard")
    reports.edit(room.reporter, last, price=Decimal("135.80"))
    room.sign()
    room.set_clock(date(2026, 3, 3))
    room.market("136", "136", "136")
    monkeypatch.setenv("OMR_DESK_STORE", str(room.path))
    monkeypatch.setenv("PGPASSWORD", getattr(room.path, "secrets", {}).get("password", ""))
    frame = api.signed_prices(table="daily", product="diesel", field="vdip")
    assert frame.to_numpy().tolist() == [
        [pd.Timestamp("2026-03-02"), "daily", "diesel", "north", "vdip", Decimal("135.30"), "deals"]
    ]
    assert "per-tonne" in set(api.signed_prices(str(room.path), last="2026-03-02")["table"])
    none = api.signed_prices(first="2026-03-03")
    assert (len(none), list(none.columns)) == (0, COLUMNS)
    with pytest.raises(api.DeskError, match="no desk"):
        api.signed_prices(desk="forward-curves")
