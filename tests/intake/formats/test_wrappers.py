"""The same two deals, however an export wraps them."""

import quopri

import pytest

from tests.intake.formats.binary_files import xlsb, zipped
from tests.intake.formats.two_deals import DEALS, ROWS, deals_in, lines, sheets_in, table

RULE = "-" * 80 + "\n"
PAGE = "02.03.2026      Dynamische Listenausgabe      {}\n" + RULE


def framed(rows):
    return lines("|{}|\n", "{:12}", "|", rows)


def archive(**parts):
    body = "".join(
        f"--b\nContent-Location: file:///C:/list_files/{name}\nContent-Transfer-Encoding: quoted-printable\n"
        f"Content-Type: text/{'css' if name == 'css' else 'html'}; charset=windows-1252\n\n"
        f"{quopri.encodestring(text.encode('cp1252')).decode()}\n"
        for name, text in parts.items()
    )
    return f'MIME-Version: 1.0\nContent-Type: multipart/related;\n boundary="b"\n\nArchive\n\n{body}--b--\n'


def spreadsheet_ml(rows):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n<Workbook xmlns="{space}" '
        f'xmlns:ss="{space}"><Styles><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="t">'
        '<NumberFormat ss:Format="0 &quot;t&quot;"/></Style></Styles>'
        f'<Worksheet ss:Name="Deals"><Table>{rows}</Table></Worksheet></Workbook>'
    )


XML_ROWS = lines("<Row>{}</Row>", '<Cell><Data ss:Type="String">{}</Data></Cell>', "")
FORMS = {
    "bare table": table(),
    "no end tags": "<TABLE border=1>" + lines("<TR>{}\n", "<TD>{}", "") + "</TABLE>",
    "Windows page": f"<html><meta charset=windows-1252><body><h1>Liste</h1>{table()}".encode("cp1252"),
    "UTF-16 page": f"<!DOCTYPE html><html><body>{table()}</body></html>".encode("utf-16"),
    "entities": table(cell="<td><p><b>{}</b>&nbsp;</p>\n</td>").replace("ö", "&ouml;").replace("Ö", "&#214;"),
    "comment first": "<!-- export -->\n" + table(),
    "words first": "Abschlüsse<br>\n" + table(),
    "within a layout": f"<table><tr><td>Liste</td></tr><tr><td>{table()}</td></tr></table>",
    "a table a page": table(ROWS[:2]) + table(ROWS[2:]),
    "the header apart": table(ROWS[:1]) + table(ROWS[1:]),
    "a letterhead": table([["Firma", "Möwe Öl"], ["Ort", "Hamburg"]]) + table(),
    "Excel's numbers": table().replace("<td>135,20", '<td x:num="135.2">135'),
    "Excel's comment": table().replace("Tank", 'Tank<a class="msocomanch" href="#_msocom_1">[1]</a>'),
    "wrapped in a page": table(cell='<td>="{}"</td>'),
    "MHTML": archive(page=table()),
    "SpreadsheetML": spreadsheet_ml(XML_ROWS),
    "SpreadsheetML, typed": spreadsheet_ml(
        XML_ROWS.replace('String">02.03.2026', 'DateTime">2026-03-02T00:00:00.000')
        .replace('String">10:15', 'DateTime">1899-12-31T10:15:00.000')
        .replace('String">135,', 'Number">135.')
    ).encode("utf-16"),
    "xlsb": xlsb(
        [ROWS[0], [(46083, "dd.mm.yyyy"), (615 / 1440, "hh:mm"), *ROWS[1][2:5], 135.2, 60], ROWS[2]]
    ),
    "zipped": zipped({"deals.csv": lines()}),
    "Excel's text wrapper": lines(cell='="{}"'),
    "wrapper with commas": lines(cell='="{}"', between=","),
    "quoted wrapper": lines(cell='"=""{}"""'),
    "each line quoted": lines('"{}"\n'),
    "each line quoted, with commas": lines('"{}"\n', '""{}""', ","),
    "saved again with commas": lines('"{}",,\n'),
    "CSV in column A": xlsb([[line] for line in lines().splitlines()]),
    "CSV in column B": xlsb(
        [["", line] for line in ("sep=,", *lines(cell='"{}"', between=",").splitlines())]
    ),
    "CSV split at its commas": xlsb([line.split(",") for line in lines().splitlines()]),
    "SAP list": PAGE.format(1) + framed(ROWS[:1]) + f"|{RULE[2:-1]}|\n" + framed(ROWS[1:]) + RULE,
    "SAP text with tabs": ("Liste\n\n" + lines("\t{}\n\n", between="\t")).encode("utf-16"),
    "DATEV": ('"EXTF";700;21;"Buchungsstapel";12;20260302170500000;;"RE"\n' + lines(cell='"{}"')).encode(
        "cp1252"
    ),
    "Markdown": framed(ROWS[:1]) + "|:--|--:|\n" + framed(ROWS[1:]),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_deals_are_read(write, form):
    assert deals_in(write(FORMS[form], "export.xls")) == DEALS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (table()[:-19], "cut off"),
        (FORMS["MHTML"][:-40], "cut off"),
        (FORMS["SpreadsheetML"][:-40], "cut off"),
        (FORMS["xlsb"][:-40], "damaged"),
        (framed(ROWS)[:-13], "line 3 lacks its closing bar"),
        ("<html><frameset><frame src=sheet001.htm></frameset></html>", "holds no table"),
        (
            xlsb([[";".join(ROWS[0])], ["02.03.2026;10:15;Uhu;Diesel;Köln;135", 5]]),
            "line 2 is split into cells",
        ),
    ],
    ids=range(7),
)
def test_what_is_incomplete_is_refused(write, refusal, content, cause):
    assert cause in refusal(deals_in, write(content))


def test_a_bar_within_a_lists_column_is_text(write):
    [sheet] = sheets_in(write(framed(ROWS).replace("Reiher Tank", "Reiher|Tank")))
    assert sheet.rows[2][2:4] == ["Reiher|Tank", "Diesel"]


def test_markup_in_a_note_does_not_make_a_web_page(write):
    text = lines("{};<table><tr><td>x</td></tr></table>\n").replace(
        "<table><tr><td>x</td></tr></table>", "Notiz", 1
    )
    assert deals_in(write(text)) == DEALS


def second_row(start, style=""):
    return f"<style>{style}</style>" + table(ROWS[:2])[:-8] + table(ROWS[2:])[7:].replace("<tr>", start)


@pytest.mark.parametrize(
    "content",
    [
        second_row('<tr style="text-decoration: line-through">'),
        second_row('<tr class="old">', "tr.old td { text-decoration:line-through }"),
        second_row('<tr class="row old">', ".row.old { text-decoration-line: line-through }"),
        table(ROWS[:2]) + table(ROWS[2:], "<td><del>{}</del></td>"),
        archive(page=second_row("<tr class=xl65>"), css=".xl65\n\t{text-decoration:line-through;}"),
        spreadsheet_ml('<Row ss:StyleID="s">'.join(XML_ROWS.rsplit("<Row>", 1))),
        xlsb(ROWS, struck=[2]),
        xlsb([[line] for line in lines().splitlines()], struck=[2]),
    ],
    ids=range(8),
)
def test_strike_through_is_seen(write, content):
    [sheet] = sheets_in(write(content))
    assert sheet.looks.struck == {(2, column) for column in range(7)}


@pytest.mark.parametrize(
    "content",
    [
        second_row('<tr style="display:none">'),
        second_row("<tr height=0>"),
        spreadsheet_ml('<Row ss:Hidden="1">'.join(XML_ROWS.rsplit("<Row>", 1))),
        xlsb(ROWS, hidden=[2]),
    ],
    ids=range(4),
)
def test_hidden_rows_are_seen(write, content):
    assert sheets_in(write(content))[0].looks.hidden_rows == {2}


@pytest.mark.parametrize(
    "content",
    [
        table().replace("<td>60", r"""<td style='mso-number-format:"0\\ \0022t\0022"' x:num>60"""),
        spreadsheet_ml(
            XML_ROWS.replace('><Data ss:Type="String">60', ' ss:StyleID="t"><Data ss:Type="Number">60')
        ),
        xlsb([ROWS[0], [*ROWS[1][:6], (60, '0 "t"')]]),
    ],
    ids=range(3),
)
def test_a_unit_in_a_format_is_seen(write, content):
    assert sheets_in(write(content))[0].looks.formats[1, 6].endswith('"t"')


def test_a_pages_spans_columns_and_comments(write):
    page = table().replace("<table>", "<table><col span=2><col style='display:none'>")
    page = page.replace("<td>60", "<td rowspan=2><comment>beide</comment>60").replace("<td>90</td>", "")
    looks = sheets_in(write(page))[0].looks
    assert (looks.merged, looks.hidden_columns, looks.comments) == (
        [((1, 6), (2, 6))],
        {2},
        {(1, 6): "beide"},
    )


def test_an_archives_sheets_keep_their_names(write):
    names = {"one": "März", "two": "Storno"}
    frame = "".join(
        f'<x:Name>{v}</x:Name>\n<x:WorksheetSource HRef="list_files/{k}"/>' for k, v in names.items()
    )
    hidden = "<xml><x:Visible>SheetHidden</x:Visible></xml>" + table()
    content = archive(frame=f"<xml>{frame}</xml>", one=table(), two=hidden, tabs=table([["März", "Storno"]]))
    assert [(s.name, s.hidden) for s in sheets_in(write(content))] == [("März", False), ("Storno", True)]
