"""The upstream desks in a store: each is signed on its own, and European products feeds the others."""

import json
from datetime import date, time
from decimal import Decimal

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from omr_desk.desk.actions import corrections, downstream, inputs, markets, reports, rulings, signing
from omr_desk.desk.actions.setting_up import desks, rulebooks
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.input_sheet import input_lines
from omr_desk.desk.views.journal.audit import write_audit
from omr_desk.desk.views.price_history import price_history
from omr_desk.desk.views.published.editions import edition
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.publish.export import write_report

MONDAY = date(2026, 3, 2)
DIESEL = Market("barge-german-diesel", "")
SETTLE = "ice-gasoil-settle 2026-03 650"


class Upstream:
    def __init__(self, room, rulebook_id, written):
        rulebook = shipped_rulebook(rulebook_id)
        desks.add_desk(room.admin, rulebook)
        self.reporter, self.editor = (
            desks.turn_to(d, rulebook.settings.desk) for d in (room.reporter, room.editor)
        )
        self.room, self._written = room, written

    def key(self, text, given=""):
        heard, rows = self._written(self.room.day, text, given)
        inputs.set_inputs(self.reporter, rows)
        return reports.save(self.reporter, heard)

    @property
    def day(self):
        return self.editor.day(self.room.day)

    def sign(self):
        signing.submit(self.reporter, self.room.day)
        signing.sign_off(self.editor, self.room.day, self.room.PASSWORD, self.day.fingerprint, "", "Checked")


@pytest.fixture
def europe(room, written):
    return Upstream(room, "european-products-2012", written)


@pytest.fixture
def forward(room, written):
    return Upstream(room, "forward-curves-2021", written)


def barge(room):
    return room.view().evidence.inputs.on("barge", "diesel", MONDAY)


def test_a_store_has_only_the_desks_that_were_added(room):
    with pytest.raises(RefusedError, match="It has: inland"):
        desks.turn_to(room.editor, "forward-curves")
    with pytest.raises(RefusedError, match="is for the desk"):
        rulebooks.adopt_rulebook(room.editor, shipped_rulebook("forward-curves-2021"), MONDAY, "Try")


def test_each_desk_is_signed_on_its_own(room, europe):
    room.market("135", "135", "135")
    europe.key("barge-mtbe 800")
    europe.sign()
    assert (room.view().state, europe.day.state) == ("draft", "signed")
    assert (len(room.view().evidence.reports), len(europe.day.evidence.reports)) == (3, 1)
    room.sign()
    assert verify(room.path)[1:4:2] == (2, [])
    with pytest.raises(RefusedError, match="already has"):
        desks.add_desk(room.admin, europe.day.rulebook)


def test_signed_prices_flow_on_with_their_origin(room, europe, forward):
    room.market("135", "135", "135")
    signing.submit(room.reporter, MONDAY)
    europe.key("barge-german-diesel +20; barge-german-diesel +21; nwe-german-diesel-cif +30 10000", SETTLE)
    assert barge(room) is None
    europe.sign()
    given = {line.series: line for line in input_lines(room.view()) if line.given}
    assert (barge(room), given["diesel-cif-hamburg"].given.value) == (Decimal("670.50"), Decimal(680))
    assert given["barge"].note == "Signed at the European products desk: German diesel 10ppm barge"
    assert room.view().state == "draft"  # an input that counts has changed
    assert forward.day.evidence.inputs.on("prompt", "germany-diesel-fob", MONDAY) == Decimal("670.50")


def test_a_correction_hands_on_what_it_changed(room, europe):
    (deal,) = europe.key("barge-german-diesel +20", SETTLE)
    europe.sign()
    corrections.open_correction(europe.reporter, MONDAY, "clerical", "Misread")
    deal = reports.edit(europe.reporter, deal, differential=Decimal(22))
    assert barge(room) == 670
    europe.sign()
    assert barge(room) == 672
    notice = europe.day.signature.event.notice
    assert (("daily", *DIESEL, "mid"), Decimal(670), Decimal(672)) in [
        change[1:] for change in notice.changes
    ]
    corrections.open_correction(europe.reporter, MONDAY, "clerical", "Never done")
    reports.void(europe.reporter, [deal], "Never done")
    europe.sign()
    assert (barge(room), verify(room.path).faults) == (None, [])


@pytest.mark.parametrize("is_void", [False, True])
def test_a_day_signed_on_prices_since_corrected_says_so_and_can_take_them(room, europe, forward, is_void):
    vgo = Market("nwe-vgo", "2026-04")
    (deal,) = europe.key("nwe-vgo-0-5-fob 580 25000")
    europe.sign()
    forward.key("gasoil-futures:2026-04 660")
    forward.sign()
    assert downstream.signed_on_old_prices(europe.editor, MONDAY) == ""
    corrections.open_correction(europe.reporter, MONDAY, "clerical", "Misread")
    if is_void:
        reports.void(europe.reporter, [deal], "Never done")
    else:
        reports.edit(europe.reporter, deal, price=Decimal(582))
    europe.sign()
    assert "old prices: Forward curves." in downstream.signed_on_old_prices(europe.editor, MONDAY)
    (line,) = (line for line in input_lines(forward.day) if line.key == "nwe-vgo")
    assert line.note.startswith("⚠ Since withdrawn." if is_void else "⚠ Since corrected to 582.00.")

    corrections.open_correction(forward.reporter, MONDAY, "clerical", "Something else")
    assert forward.day.price(vgo, "price").text == "580.00"
    assert any("corrected upstream" in item.message for item in forward.day.open_items)
    corrections.drop_correction(forward.reporter, MONDAY, "Wrong cause")

    corrections.open_correction(forward.reporter, MONDAY, "calculation", "Corrected upstream")
    forward.sign()
    price = forward.day.price(vgo, "price")
    assert (price and price.text) == (None if is_void else "582.00")
    assert (downstream.signed_on_old_prices(europe.editor, MONDAY), verify(room.path).faults) == ("", [])


def test_desks_that_disagree_on_the_ice_settlement_are_warned(europe, forward):
    europe.key("", "ice-gasoil-settle 2026-04 650")
    for settled, expected in (("605", 1), ("650.00", 0)):
        forward.key("", f"ice-gasoil-settle 2026-04 {settled}")
        for desk in (europe, forward):
            assert sum("at the desk" in item.message for item in desk.day.open_items) == expected


def test_narrowing_is_disclosed(tmp_path, europe):
    europe.key("barge-mtbe 790 at=09:00; barge-mtbe 800 at=11:00")
    desks.narrow(europe.reporter, MONDAY, Market("barge-mtbe", ""), time(11), "Volatile")
    europe.sign()
    write_report(edition(europe.editor.ledger, MONDAY, europe.editor), tmp_path / "report.xlsx")
    assert "Late trading" in [row[-1] for row in load_workbook(tmp_path / "report.xlsx")["Disclosure"].values]


def test_an_editor_admits_a_part_cargo(europe):
    (deal,) = europe.key("nwe-naphtha-cif 560 5000")
    with pytest.raises(RefusedError, match="Only an editor"):
        rulings.admit(europe.reporter, MONDAY, [deal.id], "It moved the market")
    rulings.admit(europe.editor, MONDAY, [deal.id], "It moved the market")
    assert europe.day.price(Market("nwe-naphtha-cif", ""), "mid").text == "560.00"


def test_narrowing_needs_a_reason_and_a_range(room, europe):
    europe.key("barge-mtbe 790 at=09:00; barge-mtbe 800 at=11:00")
    mtbe = Market("barge-mtbe", "")
    with pytest.raises(BadInputError, match="a reason"):
        desks.narrow(europe.reporter, MONDAY, mtbe, time(11), "")
    with pytest.raises(RefusedError, match="not assessed as a range"):
        desks.narrow(europe.reporter, MONDAY, Market("barge-hsfo-vwa", ""), time(11), "Volatile")
    with pytest.raises(RefusedError, match="Only a reporter"):
        desks.narrow(desks.turn_to(room.admin, "european-products"), MONDAY, mtbe, time(11), "Volatile")
    signing.submit(europe.reporter, MONDAY)
    for since, low in ((time(11), "800.00"), (None, "790.00")):
        desks.narrow(europe.reporter, MONDAY, mtbe, since, "Volatile")
        assert (europe.day.price(mtbe, "low").text, europe.day.state) == (low, "draft")


def test_a_premium_is_judged_as_a_premium(europe):
    europe.key("", SETTLE)
    ends = {"premium-low": Decimal(-2), "premium-high": Decimal(1)}
    markets.judge(europe.editor, MONDAY, DIESEL, ends, "No trade", "Two brokers")
    assert [europe.day.price(DIESEL, side).text for side in ("low", "high")] == ["648.00", "651.00"]
    with pytest.raises(RefusedError, match="not a price that a person can set"):
        markets.judge(europe.editor, MONDAY, Market("swap-jet", "2030-01"), {"low": 1, "high": 1}, "x", "y")


@pytest.mark.parametrize(("low", "high", "is_doubted"), [("9.00", "9.50", True), ("-12.00", "-11.00", False)])
def test_a_judged_premium_that_lost_its_sign_is_doubted(room, europe, low, high, is_doubted):
    def judge(day, *ends):
        europe.key("", SETTLE)
        values = dict(zip(("premium-low", "premium-high"), map(Decimal, ends), strict=True))
        markets.judge(europe.editor, day, DIESEL, values, "No trade", "Two brokers")

    judge(MONDAY, "-9.50", "-9.00")
    europe.sign()
    room.set_clock(date(2026, 3, 3))
    judge(room.day, low, high)
    assert (DIESEL in europe.day.doubted_markets) == is_doubted


def test_closing_european_products_holds_the_differentials(room, europe, forward):
    forward.key("gasoil-futures:2026-04 660; nwe-jet:2026-04 700")
    forward.sign()
    room.set_clock(date(2026, 3, 3))
    forward.key("gasoil-futures:2026-04 650; nwe-jet:2026-04 699")
    jet = Market("nwe-jet", "2026-04")
    assert forward.day.price(jet, "price").text == "699.00"
    inputs.set_publication_day(europe.editor, room.day, False, "Office closed")
    assert forward.day.price(jet, "price").text == "690.00"
    with pytest.raises(RefusedError, match="no holes"):
        markets.leave_unassessed(forward.editor, room.day, [jet], "Unsure")
    forward.sign()
    table = price_history(forward.editor.ledger, [jet], MONDAY, room.day).table()
    assert ([row[1] for row in table.rows], table.notes[0]) == ([700, 690], "Prices in $/t.")
    assert verify(room.path).faults == []


def test_each_desk_has_its_reports_and_they_name_nobody(tmp_path, europe, forward):
    europe.key("barge-german-diesel +20.25 source=Zilpzalp buyer=Zeisig seller=Zilpzalp", SETTLE)
    forward.key("gasoil-futures:2026-04 670.25 source=Zilpzalp; nwe-jet:2026-q2 +40 source=Zeisig")
    for desk, sheet in ((europe, "Barges"), (forward, "Outright curves 1")):
        desk.sign()
        report = edition(desk.editor.ledger, MONDAY, desk.editor, with_deals=True)
        for suffix in ("xlsx", "pdf", "json"):
            write_report(report, tmp_path / f"report.{suffix}")
        book = load_workbook(tmp_path / "report.xlsx")
        assert 670.25 in [cell for row in book[sheet].values for cell in row]
        printed = "".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages)
        data = (tmp_path / "report.json").read_text("utf-8")
        assert "670.25" in printed
        assert json.loads(data)["deals"][-1]["over"] in ("ice-gasoil", "gasoil-futures")
        everything = printed + data + str([list(each.values) for each in book])
        assert "Zilpzalp" not in everything and "Zeisig" not in everything
        assert verify(desk.room.path, [tmp_path / "report.xlsx", tmp_path / "report.pdf"]).faults == []
        write_audit(desk.editor, MONDAY, tmp_path / "audit.xlsx")
        assert "Zilpzalp" in str(list(load_workbook(tmp_path / "audit.xlsx")["Reports"].values))
