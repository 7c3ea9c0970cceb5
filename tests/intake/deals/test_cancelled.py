import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.intake.deals.three_deals import HEADER, A, B, C, asked, cells, counted, lines, with_column


@pytest.mark.parametrize(
    "column",
    [
        "Status|gebucht|fakturiert|storniert",
        "Deal Status|Booked|Invoiced|CANCELLED",
        "TradeStatus|Confirmed|partly delivered|Void",
        "Auftragsstatus|10 erfasst|20 in Bearbeitung|90 storniert",
        "Status|||vom Kunden storniert am 02.03.",
        "Zustand|offen|nicht storniert|gelöscht",
        "Belegart|Rechnung|Rechnung|Stornorechnung",
        "Art|Abschluss|Verkauf|Storno",
        "Storno|||X",
        "Storniert?|nein|nein|ja",
        "is_cancelled|false|0|TRUE",
        "Storno-Kz.|N|N|J",
        "Stornodatum|00.00.0000||02.03.2026",
        "Stornobeleg|0000000000||90004711",
        "Absagegrund|||Z1",
        "Cancelled by|||mk",
        "LOEKZ|||X",
        "Generalumkehr|0|0|1",
        "Gültig|ja|ja|nein",
        "Nicht storniert|1|1|0",
    ],
)
def test_a_cancelled_deal_is_kept_and_does_not_count(read, column):
    reading = read(with_column(*column.split("|")))
    assert counted(reading) == [60, 90]
    assert len(reading.rows) == 3
    assert "cancelled rows, which are kept and do not count: 3" in reading.notes


@pytest.mark.parametrize(
    ("column", "key"),
    [
        ("Status|gebucht|gebucht|S", "status.s"),
        ("Status|booked|booked|pending", "status.pending"),
        ("Status|ok|ok|Storno angefragt", "status.storno-angefragt"),
        ("Belegart|Rechnung|Rechnung|Gutschrift", "belegart.gutschrift"),
        ("Info|||storniert", "info.storniert"),
        ("Feld 7|||cxl", "feld-7.cxl"),
        ("Bemerkung|||*** STORNO ***", "bemerkung.storno"),
        ("Lieferschein|4711|4712|storniert", "lieferschein.storniert"),
        ("Zahlungsstatus|bezahlt|Mahnstufe 2|cancelled", "zahlungsstatus.cancelled"),
        ("Kz|||x", "kz"),
        ("Aktiv|x|x|", "aktiv"),
        ("Bestätigt|ja|ja|nein", "bestaetigt.nein"),
        ("Stornomenge|0|0|150", "stornomenge.150"),
        ("Test|0|0|1", "test"),
    ],
)
def test_what_may_be_a_cancellation_is_asked(read, column, key):
    text = with_column(*column.split("|"))
    assert asked(read(text)) == [key]
    assert read(text).questions[0].spot.line == 4
    assert counted(read(text, f"{key}=cancelled")) == [60, 90]
    assert counted(read(text, f"{key}=read")) == [60, 90, 150]
    assert len(read(text, f"{key}=leave-out").whole().rows) == 2


@pytest.mark.parametrize(
    "remark", ["Kunde will evtl. stornieren", "Preis frei Haus", "bitte nicht werten", "incl. VAT", "Termin"]
)
def test_a_remark_that_may_matter_flags_its_deal(read, remark):
    rows = read(with_column("Bemerkung", "nicht storniert", "drei Züge", remark)).whole().rows
    assert [[(f.code, f.note) for f in row.flags] for row in rows] == [[], [], [("source-remark", remark)]]


@pytest.mark.parametrize(
    ("titles", "rows", "standing"),
    [
        ("Belegart", [f"{A};Rechnung", f"{B};Rechnung", f"{B};Storno"], [60]),
        ("Belegart", [f"{B};Rechnung", f"{B};Storno", f"{B};Rechnung"], [90]),
        ("Belegart", [f"{B};Rechnung", f"{B};Rechnung", f"{B};Storno"], [90]),
        ("Belegart", [f"{B};Rechnung", f"{B[:-2]}90-;Storno", f"{B[:-2]}80;Rechnung"], [80]),
        ("Status", [f"{B};storniert", f"{B};Storno", f"{B};gebucht"], [90]),
        ("Beleg;Storno zu", [f"{A};9001;", f"{B};9002;", f"{B.replace('11:20', '16:00')};9003;9002"], [60]),
        ("Deal-ID;Status", [f"{B};D1;cancelled", f"{B};D2;booked"], [90]),
        ("Status", [f"{A};gebucht", f"{B[:-2]}0;storniert"], [60]),
    ],
)
def test_a_reversal_takes_one_deal_with_it(read, titles, rows, standing):
    assert counted(read(lines(f"{HEADER};{titles}", *rows))) == standing


@pytest.mark.parametrize(
    ("titles", "rows", "answers", "standing"),
    [
        ("X", [A, B, f"{B[:-2]}-90"], ["negative-volume=reversal"], [60]),
        ("S/H", [f"{A};H", f"{B};H", f"{B};S"], ["s-h=S"], [60]),
        ("S/H", [f"{A};H", f"{B};S"], ["s-h=none"], [60, 90]),
        ("Betrag", [f"{B};122.040,00", f"{B};-122.040,00"], ["betrag=reversal"], []),
        ("Belegart", [f"{B};", f"{B[:-2]}30;Storno"], ["takes-back.3=reduces"], [60]),
        ("Belegart", [f"{B};", f"{B.replace('11:20', '16:00')};Storno"], ["takes-back.3=stands"], [90]),
        ("Belegart", [f"{B};Storno", f"{B};Rechnung"], ["takes-back.2=cancels"], []),
        ("Nr;Status", [f"{B};4712;neu", f"{B};4712;storniert"], ["takes-back.3=cancels"], []),
        ("Deal-Nr.", [f"{B};4712", f"{B[:-2]}80;4712"], ["same-reference=replaces"], [80]),
        ("Deal-Nr.", [f"{B};4712", f"{B[:-2]}80;4712"], ["same-reference=further"], [90, 80]),
        ("Status", [f"{B};neu", f"{B[:-2]}80;korrigiert"], ["corrected-rows=replaces"], [80]),
    ],
)
def test_a_row_that_may_undo_another_is_asked(read, titles, rows, answers, standing):
    text = lines(f"{HEADER};{titles}", *rows)
    assert asked(read(text)) == [answer.split("=")[0] for answer in answers]
    assert counted(read(text, *answers)) == standing


def test_a_reversal_looks_in_earlier_files_only_if_its_deal_is_not_in_its_own(read):
    rows = read(lines(f"{HEADER};Belegart", f"{A};Storno", f"{B};Rechnung", f"{B};Storno")).whole().rows
    assert [[flag.code for flag in row.flags] for row in rows] == [["reversal"], [], []]


@pytest.mark.parametrize("name", ["Storno", "Cancelled", "Stornierungen 02.03."])
def test_a_sheet_of_cancellations_takes_back_the_other_sheets_deal(read, workbook, name):
    path = workbook(**{name: cells(HEADER, C), "Meldung": cells(HEADER, A, B, C)})
    assert counted(read(path)) == [60, 90]


def test_strike_through_hidden_rows_and_comments(read, workbook):
    def change(book):
        sheet = book.active
        for cell in sheet[2]:
            cell.font = Font(strike=True)
        sheet["F3"].font = Font(strike=True)
        sheet.row_dimensions[4].hidden = True
        sheet["A5"].comment = Comment("laut Telefonat storniert", "")

    path = workbook(change, Meldung=cells(HEADER, A, B, C, A.replace("10:15", "14:00")))
    assert asked(read(path)) == ["hidden-rows", "struck.meldung.3"]
    reading = read(path, "hidden-rows=leave-out", "struck.meldung.3=read")
    assert counted(reading) == [90, 60]
    assert reading.rows[-1].flags[0].note == "laut Telefonat storniert"


@pytest.mark.parametrize(
    ("rows", "name", "standing"),
    [
        ([HEADER, A, B, "", "Stornierte Geschäfte:", HEADER, C], "a.csv", [60, 90]),
        ([HEADER, "Cancelled", A, "Booked", B, C], "a.csv", [90, 150]),
        (["Stornoliste", HEADER, A, B], "a.csv", []),
        ([HEADER, A, "Das Geschäft von 10:15 Uhr wurde storniert"], "a.csv", []),
        ([HEADER, A], "Storno_0203.csv", []),
    ],
)
def test_a_line_or_a_name_that_speaks_of_cancellation_is_asked(read, rows, name, standing):
    (key,) = asked(read(lines(*rows), name=name))
    assert counted(read(lines(*rows), f"{key}=cancelled", name=name)) == standing


def test_a_title_that_rules_cancellations_out_or_leaves_them_to_a_column_is_not_asked(read):
    assert counted(read(lines("Abschlüsse ohne Stornos", HEADER, A))) == [60]
    assert counted(read("Abschlüsse und Stornos\n" + with_column("Status", "gebucht", "storniert"))) == [60]
