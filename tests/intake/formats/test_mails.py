"""Deals that come by e-mail."""

from datetime import UTC, datetime
from email.message import EmailMessage

import pytest
from compressed_rtf import compress

from omr_desk.intake.formats.mail import body_text, read_mail
from tests.intake.formats.binary_files import outlook_message, xlsb, zipped
from tests.intake.formats.two_deals import DEALS, ROWS, deals_in, lines, sheets_in, table

HELLO, BYE = (
    "Guten Tag,\n\nanbei die Abschlüsse.\n\n",
    "\nViele Grüße\nJo Muster\nTel. 040 1234; Fax 040 1235\n",
)
SIGNATURE = table([["Jo Muster", "Tel. 040 1234"], ["Möwe Öl", "Hamburg"]])
OLD = [ROWS[0], ["27.02.2026", *ROWS[1][1:]]]
QUOTED = "\nVon: Jo Muster\nGesendet: Freitag, 27. Februar 2026\nAn: Desk\nBetreff: Meldung\n\n"
RECEIVED = "Received: from a by b;\n Mon, 2 Mar 2026 17:05:00 +0100\nReceived: by a; 2 Mar 2026 09:00 -0000\n"


def mail(text=HELLO, html="", subject="Meldung", files=(), **coding):
    message = EmailMessage()
    message["From"], message["Subject"] = '"Muster, Jö" <Jo@Moewe.example>', subject
    message["Date"] = "Mon, 2 Mar 2026 16:00:00 +0100"
    message.set_content(text or html, "plain" if text else "html", **coding)
    if text and html:
        message.add_alternative(html, "html")
    for name, data in dict(files).items():
        if isinstance(data, EmailMessage):
            message.add_attachment(data)
        else:
            content = data.encode("cp1252") if isinstance(data, str) else data
            message.add_attachment(content, "application", "octet-stream", filename=name)
    return message


def rich(text):
    escaped = "".join(char if char.isascii() else f"\\'{ord(char):x}" for char in text)
    return outlook_message({0x1000: "unread", 0x1009: compress(f"{{\\rtf1\\ansi{escaped}}}".encode(), False)})


RICH_TABLE = r"{\fonttbl{\f0 Arial;}}Hallo\par " + lines(r"\trowd\intbl {}\row ", r"{}\cell ", "")
FORMS = {
    "text": mail(HELLO + lines() + BYE, charset="iso-8859-1", cte="quoted-printable"),
    "base64, tabs": mail(HELLO + lines(between="\t") + BYE, cte="base64"),
    "lined up": mail(HELLO + lines(cell="{:14}", between="") + BYE),
    "double spaced": mail(HELLO + lines("{}\n\n") + BYE),
    "HTML alone": mail("", f"<p>Hallo,</p>{table()}<p>Gruß</p>{SIGNATURE}"),
    "both bodies": mail(HELLO + lines(), table()),
    "lines in HTML": mail("", "<div>Hallo</div>" + lines("<div>{}</div>")),
    "attached": mail(
        HELLO + BYE, SIGNATURE, files={"März.csv": lines(), "a.png": b"\x89", "AGB.pdf": b"%PDF"}
    ),
    "workbook": mail(files={"deals.xlsb": xlsb(ROWS)}),
    "zipped": mail(files={"deals.zip": zipped({"deals.csv": lines()})}),
    "two files": mail(files={"a.csv": lines(rows=ROWS[:2]), "b.xls": table(ROWS[::2])}),
    "attached and shown": mail(HELLO + lines(), files={"deals.xlsb": xlsb(ROWS)}),
    "above an earlier mail": mail(lines() + BYE + QUOTED + lines(rows=OLD)),
    "below a quotation": mail("Am 27.02.2026 schrieb Jo:\n" + lines("> {}\n", rows=OLD) + "\n" + lines()),
    "above a quotation in HTML": mail("", f'{table()}<blockquote type="cite">{table(OLD)}</blockquote>'),
    "forwarded": mail("Zur Info\n" + QUOTED + lines(), subject="WG: Meldung"),
    "forwarded whole": mail(files={"": mail(files={"deals.csv": lines()})}),
    "Outlook, attached": outlook_message({0x1000: HELLO}, [("deals.csv", lines().encode())]),
    "Outlook, text": outlook_message({0x1000: (HELLO + lines() + BYE).replace("\n", "\r\n")}),
    "Outlook, HTML": outlook_message({0x1013: table().encode("cp1252")}),
    "Outlook, HTML in rich text": rich(
        r"\fromhtml1 {\*\htmltag <table>}"
        + lines(r"{{\*\htmltag <tr>}}{}", r"{{\*\htmltag <td>}}\htmlrtf x\htmlrtf0 {}", "")
        + r"{\*\htmltag </table>}"
    ),
    "Outlook, rich text": rich(RICH_TABLE + r"\pard Gruß\par"),
    "Outlook's within a mail": mail(files={"a.msg": outlook_message({0x1000: lines()})}),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_deals_are_read_once(write, form):
    assert deals_in(write(bytes(FORMS[form]))) == DEALS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            mail(files={"deals.pdf": b"%PDF"}),
            "no table was found in the e-mail or its attachments; attachment",
        ),
        (mail("Danke!\n" + QUOTED + lines(), subject="AW: Meldung"), "quoted earlier e-mail was not read"),
        (
            mail(lines(), files={"more.xlsx": b"PK\x03\x04"}),
            "attachment “more.xlsx”: the workbook is damaged",
        ),
        (mail(lines().replace("90", "95"), files={"a.csv": lines()}), "share some rows but not all"),
        (mail(lines().replace(";Köln", "\n;Köln")), "line 3"),
        (bytes(FORMS["workbook"])[:-100], "damaged or cut off"),
        (FORMS["Outlook, attached"][:-600], "damaged"),
    ],
    ids=range(7),
)
def test_refusals(write, refusal, content, cause):
    assert cause in refusal(deals_in, write(bytes(content)))


@pytest.mark.parametrize(
    "content",
    [
        mail(lines(), table().replace("Reiher Tank", "<s>Reiher Tank</s>")),
        rich(RICH_TABLE.replace("Reiher Tank", r"{\strike Reiher Tank}")),
    ],
    ids=["HTML", "rich text"],
)
def test_strike_through_is_seen_though_the_plain_text_lacks_it(write, content):
    assert sheets_in(write(bytes(content)))[0].looks.struck == {(2, 2)}


def test_the_senders_words_go_with_the_table(write):
    content = mail("Mengen in Tonnen\n" + BYE + "PS: der erste ist storniert", files={"a.csv": lines()})
    [sheet] = sheets_in(write(bytes(content)))
    assert sheet.around == ["Meldung", "Mengen in Tonnen", "PS: der erste ist storniert"]


@pytest.mark.parametrize(
    "content",
    [
        RECEIVED.encode() + bytes(mail("", "<p>Hallo</p>" + table([["a", "b"]]), files={"a.csv": "x"})),
        outlook_message(
            {0x37: "Meldung", 0xC1A: "Muster, Jö", 0xC1F: "/O=EXCHANGE/CN=JO", 0x1000: "Hallo\r\na\tb"}
            | {0x7D: RECEIVED + "From: Jo <Jo@Moewe.example>\n"},
            [("a.csv", b"x")],
            sent=(11_644_473_600 + 1_772_463_600) * 10**7,
        ),
    ],
    ids=["eml", "msg"],
)
def test_what_a_mail_says_of_itself(content):
    read = read_mail(content)
    assert (read.sender_name, read.sender, read.subject) == ("Muster, Jö", "jo@moewe.example", "Meldung")
    assert read.sent == datetime(2026, 3, 2, 15, tzinfo=UTC)
    assert read.arrived == datetime(2026, 3, 2, 16, 5, tzinfo=UTC) and len(read.received) == 2
    assert body_text(read) == "Hallo\na\tb"
    assert [(file.name, file.data) for file in read.attachments] == [("a.csv", b"x")]
