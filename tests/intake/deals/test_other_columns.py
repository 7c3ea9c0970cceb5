from datetime import date

import pytest

from omr_desk.market.errors import BadInputError
from tests.intake.deals.three_deals import HEADER, A, B, C, asked, cells, counted, lines, with_column


@pytest.mark.parametrize(
    "column",
    [
        "Sachbearbeiter|Müller|Storch|Kassa",
        "Kürzel|KT|MT|HL",
        "Status|gebucht|geliefert|abgerechnet",
        "Status|booked|delivered|invoiced & paid",
        "Lieferstatus|offen|teilgeliefert|erledigt",
        "Zahlungsstatus|offen|Mahnstufe 1|bezahlt",
        "Belegart|Rechnung|Rechnung|Lieferschein",
        "Storno|||",
        "Stornofrist|05.03.2026|06.03.2026|09.03.2026",
        "Rechnungsdatum|31.03.2026|31.03.2026|30.04.2026",
        "Fällig am|01.04.2026|01.04.2026|01.05.2026",
        "Zahlungstermin|01.04.2026|01.04.2026|01.05.2026",
        "Zahlungsziel|10 Tage|30 Tage netto|sofort",
        "Payment terms|net 10|net 30|prompt",
        "Kostenstelle|4100|4100|4200",
        "Kennzeichen|HH-AB 123|HH-T 1|PI-X 99",
        "Geprüft|x||x",
        "Betrag|81.120,00|122.040,00|204.000,00",
        "Dichte|0,845|0,843|0,845",
        "Gewicht;Einh.|50,7;t|76,05;t|126,75;t",
        "Fracht|0,00||0",
        "MwSt|19 %|19 %|19 %",
        "S/H|H|H|H",
        "Vertragsnummer|K-1001|K-1002|K-1003",
        "Auftrag;Pos|4711;10|4711;20|4712;10",
        "Spedition|Adler|Selbstabholer|Specht",
        "Monat|März|März|März",
        "KW|10|10|10",
        "Kundengruppe|Premium|Standard|Handel",
    ],
)
def test_a_harmless_column_passes_with_no_question_and_no_flag(read, column):
    reading = read(with_column(*column.split("|")))
    assert counted(reading) == [60, 90, 150]
    assert not any(row.flags for row in reading.rows)


@pytest.mark.parametrize(
    "column",
    [
        "Lieferart|ab Lager|Abholung|frei Haus",
        "Versandart|Selbstabholer|ab Werk|Lieferung",
        "Incoterms|FCA Hamburg|EXW|DAP Kiel",
        "Delivery type|pick-up|ex rack|delivered",
        "Feld 9|fca|fca|franko",
        "frei Haus|||x",
        "Geschäftsart|Spot|Tagesgeschäft|Termin",
        "Deal type|spot|spot|Term contract",
        "Preisart|Festpreis|Festpreis|Formelpreis",
        "Kategorie|Spot|Spot|Kontrakt",
        "Art|Spot|Kauf|Terminkontrakt",
        "Side|buy|sell|offer",
        "Status|gebucht|gebucht|Angebot",
        "Lieferdatum|03.03.2026|30.03.2026|31.03.2026",
        "Delivery Date|2026-03-04||2026-06-15",
        "Liefertermin|prompt|KW 11|KW 23",
        "Liefertermin|KW 10/11|KW 11/26|KW 23/24",
        "Lieferwoche|10/11|11-12|23/24",
        "Liefermonat|||Juni 2026",
        "Ladezeitraum|03.03.-06.03.2026|3.-6.3.2026|01.06.2026 bis 30.06.2026",
        "Ladedatum|03.03.2026|03.03.2026 - 06.03.2026|Q3 2026",
        "Lieferung von;Lieferung bis|03.03.2026;06.03.2026|;|03.03.2026;30.06.2026",
        "Abholung ab|03.03.2026||01.06.2026",
    ],
)
def test_a_column_that_decides_is_read(read, column):
    assert counted(read(with_column(*column.split("|")))) == [60, 90]


@pytest.mark.parametrize(
    ("column", "answer"),
    [
        ("Lieferart|ab Lager|ab Lager|FH", "lieferart.fh=delivered"),
        ("Frankatur|fca|fca|FH", "terms.fh=delivered"),
        ("Feld 9|Spot|Spot|T2", "feld-9.t2=term"),
        ("Zusatz|||frei Haus", "zusatz.frei-haus=delivered"),
        ("Qualität|Standard||Premium", "qualitaet.premium=off-spec"),
        ("Rahmenvertrag Nr.|||RV-17", "rahmenvertrag-nr=term"),
        ("Kontraktnr|||4600017", "kontraktnr=term"),
        ("Fracht|0||1,80", "fracht=delivered"),
        ("Rabatt|||0,50", "rabatt=leave-out"),
        ("Spot|x|x|", "spot=term"),
        ("Wunschdatum|03.03.2026|04.03.2026|15.06.2026", "wunschdatum=loading"),
    ],
)
def test_a_column_that_may_decide_is_asked(read, column, answer):
    text = with_column(*column.split("|"))
    assert asked(read(text)) == [answer.split("=")[0]]
    assert counted(read(text, answer)) == [60, 90]


def test_a_column_that_a_person_ignores_or_names_is_not_judged_by_its_title(read):
    text = with_column("Feld", "", "", "storniert")
    assert counted(read(text, columns={"Feld": ""})) == [60, 90, 150]
    assert counted(read(text, columns={"Feld": "status"})) == [60, 90]


def test_a_loading_range_is_split(read):
    (report,) = read(with_column("Ladefenster", "27.03. – 02.04.2026")).whole().rows
    assert (report.loading_from, report.loading_to) == (date(2026, 3, 27), date(2026, 4, 2))


def test_a_corrected_price_beside_the_old_one_is_asked(read):
    text = with_column("Preis neu", "", "135,90")
    assert asked(read(text)) == ["preis-neu"]
    assert [str(row.price) for row in read(text, "preis-neu=take").whole().rows] == ["135.20", "135.90"]


@pytest.mark.parametrize(
    ("column", "answers", "parties"),
    [
        ("K/V;Kontrahent|K;Dohle|V;Dohle", [], [("Kranich Energie", "Dohle"), ("Dohle", "Kranich Energie")]),
        ("Counterparty;Buy/Sell|Dohle;S", [], [("Dohle", "Kranich Energie")]),
        ("Kunde|Dohle", [], [("Dohle", "Kranich Energie")]),
        ("Lieferant|Dohle", [], [("Kranich Energie", "Dohle")]),
        ("Gegenpartei|Dohle", ["gegenpartei=bought"], [("Kranich Energie", "Dohle")]),
        ("Kunde|10023", [], [("", "")]),
        ("Käufer;Verkäufer;Kunde|Reiher;Dohle;Specht", [], [("Reiher", "Dohle")]),
    ],
)
def test_the_side_tells_buyer_from_seller(read, column, answers, parties):
    rows = read(with_column(*column.split("|")), *answers).whole().rows
    assert [(row.buyer, row.seller) for row in rows] == parties


@pytest.mark.parametrize(
    ("column", "reference"),
    [
        ("Geschäftsnummer|G-17", "G-17"),
        ("Nr.;Trade ID|1;T0017", "T0017"),
        ("Belegnr.;Auftragsnr.|9001;004711", "004711"),
        ("Unsere Referenz|26/0017", "26/0017"),
        ("Referenz|Müller", ""),
        ("Rechnungsnummer|9001", ""),
    ],
)
def test_the_sources_own_reference(read, column, reference):
    assert read(with_column(*column.split("|"))).whole().rows[0].reference == reference


@pytest.mark.parametrize(
    ("name", "sense"),
    [("Termin", "term"), ("frei Haus", "delivered"), ("Offers", "offer"), ("alt", "leave-out")],
)
def test_a_sheets_name_that_may_decide_is_asked(read, workbook, name, sense):
    path = workbook(**{"Spot": cells(HEADER, A, B), name: cells(HEADER, C)})
    (key,) = asked(read(path))
    assert counted(read(path, f"{key}={sense}")) == [60, 90]


@pytest.mark.parametrize(
    ("line", "sense"), [("Alle Preise frei Haus", "delivered"), ("Preise inkl. 19 % MwSt.", "leave-out")]
)
def test_a_footnote_on_the_terms_is_asked(read, line, sense):
    text = lines(HEADER, A, "", line)
    (key,) = asked(read(text))
    assert counted(read(text, f"{key}={sense}")) == []


@pytest.mark.parametrize(
    ("column", "answer"),
    [
        ("Kz|||S", "kz.s=cancelled"),
        ("Rev.|||X", "rev=cancelled"),
        ("BWA|601|601|602", "bwa.602=cancelled"),
        ("Aktion|neu|neu|D", "aktion.d=cancelled"),
        ("Fakturaart|F2|F2|S1", "fakturaart.s1=cancelled"),
        ("Melden|ja|ja|nein", "melden.nein=leave-out"),
        ("Preisrelevant|x|x|", "preisrelevant=leave-out"),
        ("Käufer|Dohle|Dohle|STORNO Specht AG", "kaeufer.storno-specht-ag=cancelled"),
        ("Verkehrsträger|TKW|TKW|Kesselwagen", "verkehrstraeger.kesselwagen=leave-out"),
        ("Energiesteuer|inkl.|inkl.|exkl.", "energiesteuer.exkl=leave-out"),
        ("Netto/Brutto|N|N|B", "netto-brutto.b=leave-out"),
        ("inkl. MwSt|||x", "inkl-mwst=leave-out"),
    ],
)
def test_a_value_that_decides_only_under_its_title_is_asked(read, column, answer):
    text = with_column(*column.split("|"))
    assert asked(read(text)) == [answer.partition("=")[0]]
    assert counted(read(text, answer)) == [60, 90]


@pytest.mark.parametrize("column", ["LVORM|||X", "Fracht inkl.|nein|nein|ja", "Lieferwoche|10|11|25"])
def test_marks_and_weeks_are_read_by_their_title(read, column):
    assert counted(read(with_column(*column.split("|")))) == [60, 90]


@pytest.mark.parametrize(
    "line",
    [
        "Stornos: keine",
        "Stornos: 0",
        "Selektion: Storno = nein",
        "Stornierte Belege sind nicht enthalten",
        "Erstellt von: T. Franken",
    ],
)
def test_a_line_that_says_nothing_against_the_deals_is_not_asked(read, line):
    assert counted(read(lines(line, HEADER, A, B))) == counted(read(lines(HEADER, A, B, line))) == [60, 90]


@pytest.mark.parametrize("line", ["Pos. 2 entfällt", "Storno: keine Ware mehr"])
def test_a_footnote_that_may_take_a_deal_back_is_asked(read, line):
    assert len(asked(read(lines(HEADER, A, B, line)))) == 1


def test_a_note_may_give_its_row_another_unit(read):
    text = with_column("Bemerkung", "Zahlung in Euro", "", "Menge in hl")
    assert asked(read(text)) == ["volume-unit.menge-in-hl"]
    assert counted(read(text, "volume-unit.menge-in-hl=yes")) == [60, 90, 15]


def test_deals_that_are_on_two_sheets_are_asked(read, workbook):
    path = workbook(Alle=cells(HEADER, A, B), Diesel=cells(HEADER, B, C))
    assert asked(read(path)) == ["repeats.diesel"]
    assert counted(read(path, "repeats.diesel=leave-out")) == [60, 90, 150]
    assert counted(read(path, "repeats.diesel=read")) == [60, 90, 90, 150]


def test_a_billing_title_serves_only_where_the_usual_one_is_lacking(read):
    header = HEADER.replace("Preis;Menge", "Einzelpreis;Liefermenge (Tsd. l)")
    assert counted(read(lines(header, A, B))) == [60, 90]
    assert counted(read(with_column("Liefermenge", "59", "91"))) == [60, 90]


def test_a_row_of_units_may_say_something_under_the_remarks(read):
    text = lines(f"{HEADER};Bemerkung", ";;;;;€/100l;hl;optional", A, B)
    assert counted(read(text)) == [6, 9]


def test_a_late_delivery_date_is_asked_under_a_clerical_title(read):
    text = with_column("Lieferdatum lt. Rechnung", "05.03.2026", "05.03.2026", "15.06.2026")
    assert counted(read(text, "lieferdatum-lt-rechnung=loading")) == [60, 90]


def test_weeks_that_are_unclear_do_not_get_their_column_ignored(read):
    with pytest.raises(BadInputError, match="“kw 25/26” is not clear"):
        read(with_column("Liefertermin", "", "", "KW 25/26")).whole()
