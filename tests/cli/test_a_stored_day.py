import json
import zipfile

import pytest
from pypdf import PdfReader

DAY = "--date 2026-03-02"


def test_the_stored_day_equals_calc_before_and_after_signing(desk):
    desk("--user rep import deals.csv")
    calculated = desk("calc deals.csv").stdout
    assert "vdip,135.20,deals" in calculated
    assert desk(f"--user rep tables {DAY}").stdout == calculated
    assert "--user" in desk(f"tables {DAY}", 1).stderr
    desk(f"--user rep submit {DAY}")
    assert "[back-entered]" in desk(f"--user ed sign-off {DAY}", 1).stderr
    assert "editor" in desk(f"--user rep sign-off {DAY} --accept-all Quiet", 1).stderr
    desk(f"--user ed sign-off {DAY} --accept-all Quiet")
    assert desk(f"tables {DAY}").stdout == calculated
    assert "Signatures recalculated: 1" in desk("verify").stdout


def test_init_never_touches_an_existing_store_or_leaves_half_of_one(desk, tmp_path):
    assert "already a store" in desk("--user other init", 1).stderr
    desk("--store new.sqlite --user admin init", 1, OMR_DESK_PASSWORD="short")
    assert not (tmp_path / "new.sqlite").exists()


def test_the_password_comes_from_the_environment_or_standard_input(desk):
    assert (
        "Wrong name or password" in desk("--user rep import deals.csv", 1, OMR_DESK_PASSWORD="wrong").stderr
    )
    assert "OMR_DESK_PASSWORD" in desk("--user rep import deals.csv", 1, OMR_DESK_PASSWORD=None).stderr
    desk("--user rep import deals.csv", typed="long enough\n", OMR_DESK_PASSWORD=None)


def test_accounts_are_managed_by_the_administrator(desk):
    desk("--user rep user add other --role editor", 1)
    desk("--user admin user set rep --role reporter --role editor")
    desk("--user admin user password rep", OMR_DESK_NEW_PASSWORD="another one")
    assert "rep,reporter editor,yes" in desk("--user rep user list", OMR_DESK_PASSWORD="another one").stdout


def test_an_import_adds_no_row_twice_however_it_was_saved(desk, tmp_path):
    assert "reports: 3" in desk("--user rep import deals.csv").stdout
    (tmp_path / "again.csv").write_text(
        "Datum;Uhrzeit;Melder;Produkt;Ladeort;Preis;Menge\n"
        "02.03.2026;10:00;ALDER;DK;HH;135,0;100\n02.03.2026;11:00;Dohle;DK;HH;135,2;100\n",
        "utf-16",
    )
    assert desk("--user rep import deals.csv again.csv").stdout == "Added reports: 1. Already stored: 4.\n"


def test_one_bad_file_stores_nothing_of_any(desk, deals):
    deals("bad.csv", "Dohle 135.00", "Eibe -1")
    message = desk("--user rep import deals.csv bad.csv", 1).stderr
    assert all(word in message for word in ("bad.csv", "row 2", "price"))
    assert "daily" not in desk(f"--user rep tables {DAY}").stdout


def test_a_new_row_for_a_signed_day_is_refused_or_kept_as_late(signed, deals):
    before = signed(f"tables {DAY}").stdout
    signed("--user rep import deals.csv")
    deals("more.csv", "Dohle 120.00")
    deals("tuesday.csv", "Dohle 120.00", day="2026-03-03")
    assert "--keep-late" in signed("--user rep import tuesday.csv more.csv", 1).stderr
    assert "daily" not in signed("--user rep tables --date 2026-03-03").stdout
    assert "Kept as late, for signed days: 1" in signed("--user rep import more.csv --keep-late").stdout
    assert "reports: 0" in signed("--user rep import more.csv").stdout
    signed(f"--user rep correct open {DAY} --cause clerical --reason Look")
    signed(f"--user ed settle admit 4 {DAY} --reason Please", 1)
    assert "No figure changes" in signed(f"--user rep correct show {DAY}").stderr
    assert signed(f"tables {DAY}").stdout == before
    signed("verify")


def test_a_warning_on_a_deal_is_settled_by_its_number(desk, deals):
    deals("slip.csv", "Dohle 153.00")
    desk("--user rep import deals.csv slip.csv")
    desk(f"--user rep submit {DAY}")
    assert "#4 Diesel North [price-outlier]" in desk(f"--user ed sign-off {DAY} --accept-all Quiet", 1).stderr
    assert ",4,diesel,north,primary,price-outlier," in desk(f"--user rep warnings {DAY}").stdout
    desk(f"--user ed settle exclude 4 {DAY} --reason 'Digits swapped'")
    desk(f"--user ed sign-off {DAY} --accept-all Quiet")
    assert "vdip,135.20,deals" in desk(f"tables {DAY}").stdout


def test_a_tax_in_a_reporters_file_is_put_before_the_editor(desk, tmp_path):
    (tmp_path / "inputs.csv").write_text("date,series,key,value\n2026-03-02,energy-tax,diesel,4.704\n")
    desk("--user rep import deals.csv --inputs inputs.csv")
    assert "4.704 came in a reporter's file" in desk(f"--user ed warnings {DAY}").stdout


def test_an_unsigned_day_goes_out_only_as_a_draft(desk, tmp_path):
    desk("--user rep import deals.csv")
    assert "--draft" in desk(f"--user rep export {DAY} -o day.json", 1).stderr
    assert not (tmp_path / "day.json").exists()
    desk(f"--user rep export {DAY} -o day.json --draft")
    assert json.loads((tmp_path / "day.json").read_text("utf-8"))["status"] == "draft"


def test_a_prisma_goes_out_once_released(desk, tmp_path):
    desk("--user rep import deals.csv")
    assert "not been released" in desk(f"--user rep export {DAY} --prisma 1 -o prisma.csv", 1).stderr
    desk(f"--user rep prisma 1 {DAY}")
    desk(f"--user rep export {DAY} --prisma 1 -o prisma.csv")
    assert "prisma-1,diesel,north,high,135.50" in (tmp_path / "prisma.csv").read_text("utf-8")


@pytest.mark.parametrize("suffix", ["xlsx", "pdf", "json", "csv"])
def test_a_corrected_report_names_nobody_even_from_a_reason(signed, tmp_path, suffix):
    signed(
        f"--user rep correct open {DAY} --cause source --source Cedar --reason 'Cedar rang' "
        "--spoke-at '2026-03-03 09:00'"
    )
    assert (
        "high changes from 135.50 to 135.20" in signed(f"--user rep correct edit 3 price=135,20 {DAY}").stderr
    )
    assert "daily,diesel,north,vdip,135.20,135.10,-0.10" in signed(f"--user ed correct show {DAY}").stdout
    signed(f"--user rep submit {DAY}")
    assert "version 2" in signed(f"--user ed sign-off {DAY} --accept-all 'Cedar confirmed'").stdout
    path = tmp_path / f"day.{suffix}"
    signed(f"--user ed export {DAY} -o {path.name}" + " --deals" * (path.suffix != ".csv"))
    if suffix == "xlsx":
        with zipfile.ZipFile(path) as book:
            text = "".join(book.read(name).decode("utf-8") for name in book.namelist())
    else:
        text = (
            "".join(page.extract_text() for page in PdfReader(path).pages)
            if suffix == "pdf"
            else path.read_text("utf-8")
        )
    assert "135.1" in text
    assert not any(name in text for name in ("Alder", "Birke", "Cedar"))
    signed(f"verify --report {path.name}")


def test_a_clerical_correction_can_add_void_and_change_an_input(signed):
    signed(f"--user rep correct edit 1 price=1 {DAY}", 1)
    signed(f"--user rep correct open {DAY} --cause clerical --reason 'Wrong depot'")
    signed(f"--user rep correct void 3 {DAY} --reason 'It was Hanau'")
    signed(
        f"--user rep correct add source=Cedar product=dk location=Hanau price=135.50 "
        f"volume=100 trade_time=10:00 {DAY}"
    )
    signed(f"--user rep correct input series=freight-adjustment key=Hanau value=0.20 {DAY}")
    signed(f"--user rep submit {DAY}")
    signed(f"--user ed sign-off {DAY} --accept-all Thin")
    figures = signed(f"tables {DAY}").stdout
    assert (
        "daily,diesel,north,vdip,135.05,thin" in figures
        and "daily,diesel,rhine-main,vdip,135.30,thin" in figures
    )


def test_a_rulebook_is_replayed_then_adopted_from_a_date(signed, deals):
    assert "daily,diesel,north,vdip,135.20,," in signed("--user ed rulebook replay omr-2019").stdout
    signed("--user ed rulebook adopt omr-2019 --from 2026-03-03 --reason Consulted")
    deals("tuesday.csv", "Alder 136.00", "Birke 137.00", day="2026-03-03")
    signed("--user rep import tuesday.csv")
    figures = signed("--user rep tables --date 2026-03-03").stdout
    assert "vdip" not in figures and "daily,diesel,north,change,1.25" in figures  # 136.50 less Monday's mid
    signed("verify")


def test_a_signature_can_be_tied_to_the_figures_that_were_read(desk, deals):
    desk("--user rep import deals.csv")
    read = desk(f"--user ed tables {DAY}").stderr.split()[-1].rstrip(".")
    deals("more.csv", "Dohle 135.40")
    desk("--user rep import more.csv")
    desk(f"--user rep submit {DAY}")
    assert "have moved" in desk(f"--user ed sign-off {DAY} --accept-all Quiet --figures {read}", 1).stderr
    read = desk(f"--user ed tables {DAY}").stderr.split()[-1].rstrip(".")
    desk(f"--user ed sign-off {DAY} --accept-all Quiet --figures {read}")


def test_an_old_inputs_file_does_not_undo_a_later_change_and_says_so(desk, tmp_path):
    (tmp_path / "inputs.csv").write_text("date,series,key,value\n2026-03-02,ara-barge,rme,1400\n")
    desk("--user rep import --inputs inputs.csv")
    desk(f"--user rep input series=ara-barge key=rme value=1410 {DAY}")
    assert "changed since" in desk("--user rep import --inputs inputs.csv").stderr
    assert "changes,rme,ara,price,1410.00" in desk(f"--user rep tables {DAY}").stdout


def test_only_an_open_correction_takes_a_corrected_input(desk):
    assert "No correction" in desk(f"--user ed correct input series=eurusd value=1.1 {DAY}", 1).output
    assert "is 1.2 on" in desk(f"--user ed input series=eurusd value=1.2 {DAY}").output


def test_a_csv_is_never_written_without_the_deals_that_were_asked_for(signed, tmp_path):
    assert "no room" in signed(f"--user ed export {DAY} --deals -o day.csv", 1).output
    assert not (tmp_path / "day.csv").exists()
