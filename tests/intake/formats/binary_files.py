"""Writes xlsb and Outlook files as laid down in [MS-XLSB], [MS-CFB] and [MS-OXMSG]."""

import io
from struct import pack
from zipfile import ZipFile

_END, _FAT, _NONE = 0xFFFFFFFE, 0xFFFFFFFD, 0xFFFFFFFF
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def record(kind, body=b""):
    def varying(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varying(number >> 7)

    return varying(kind) + varying(len(body)) + body


def wide(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(rows, struck=(), hidden=()):
    """A cell is a text, a number, or a number and its format."""
    codes = ["General", *sorted({cell[1] for row in rows for cell in row if isinstance(cell, tuple)})]
    sheet = record(129) + record(148, pack("<4I", 0, len(rows) - 1, 0, 9)) + record(145)
    for index, row in enumerate(rows):
        sheet += record(0, pack("<IIHBBBI", index, 0, 300, 0, 0x10 * (index in hidden), 0, 0))
        for column, cell in enumerate(row):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            start = pack("<II", column, 2 * codes.index(code) + (index in struck))
            if isinstance(value, str):
                sheet += record(6, start + wide(value))
            elif isinstance(value, int):
                sheet += record(2, start + pack("<i", value << 2 | 2))
            else:
                sheet += record(5, start + pack("<d", value))
    formats = b"".join(record(44, pack("<H", 164 + n) + wide(code)) for n, code in enumerate(codes))
    fonts = b"".join(record(43, pack("<HHH15x", 220, flags, 400) + wide("Arial")) for flags in (0, 8))
    styles = [record(47, pack("<HHH8xH", 0, 164 + n, font, 3)) for n in range(len(codes)) for font in (0, 1)]
    lists = ((615, formats, len(codes)), (611, fonts, 2), (617, b"".join(styles), len(styles)))
    listed = b"".join(
        record(kind, pack("<I", count)) + body + record(kind + 1) for kind, body, count in lists
    )
    about = record(156, pack("<II", 0, 1) + wide("worksheet") + wide("Deals"))
    return zipped(
        {
            "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
            "</Types>",
            "_rels/.rels": _relations(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": _relations(worksheet="worksheets/sheet1.bin", styles="styles.bin"),
            "xl/workbook.bin": record(131) + record(143) + about + record(144) + record(132),
            "xl/styles.bin": record(278) + listed + record(279),
            "xl/worksheets/sheet1.bin": sheet + record(146) + record(130),
        }
    )


def _relations(**targets):
    each = (f'<Relationship Id="{k}" Type="{_RELATION}/{k}" Target="{v}"/>' for k, v in targets.items())
    space = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{"".join(each)}</Relationships>'


def zipped(parts):
    with ZipFile(data := io.BytesIO(), "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return data.getvalue()


def outlook_message(properties, attachments=(), sent=0):
    """Properties are texts or bytes by their number, and an attachment is a name and its bytes."""

    def folder(values, table):
        streams = {"__properties_version1.0": table}
        for key, value in values.items():
            is_text = isinstance(value, str)
            name = f"__substg1.0_{key:04X}{'001F' if is_text else '0102'}"
            streams[name] = value.encode("utf-16-le") if is_text else value
        return streams

    root = folder({0x001A: "IPM.Note", **properties}, bytes(32) + pack("<HHIQ", 0x40, 0x39, 6, sent))
    for number, (name, data) in enumerate(attachments):
        by_value = bytes(8) + pack("<HHIQ", 3, 0x3705, 6, 1)
        root[f"__attach_version1.0_#{number:08X}"] = folder({0x3707: name, 0x3701: data}, by_value)
    return _compound_file(root)


def _compound_file(root):
    """Every stream is below 4,096 bytes, and so lies in the mini stream."""
    entries, small, small_table = [], bytearray(), []

    def chain(table, size, unit):
        start, count = len(table), -(-size // unit)
        table += [*range(start + 1, start + count), _END][:count]
        return start if count else _END

    def add(name, content, sibling=_NONE):
        entries.append(entry := [name, 1, sibling, _NONE, 0, 0])
        index = len(entries) - 1
        if isinstance(content, dict):
            for inner in sorted(content, key=lambda key: (len(key), key.upper()), reverse=True):
                entry[3] = add(inner, content[inner], entry[3])
        else:
            entry[1], entry[4:] = 2, (chain(small_table, len(content), 64), len(content))
            small.extend(content + bytes(-len(content) % 64))
        return index

    add("Root Entry", root)
    table, listed = [_FAT], pack(f"<{len(small_table)}I", *small_table)
    entries[0][1], entries[0][4:] = 5, (chain(table, len(small), 512), len(small))
    listed_at, directory_at = chain(table, len(listed), 512), chain(table, 128 * len(entries), 512)
    directory = b"".join(
        pack("<64sHBBIII36xIQ", name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, _NONE, *rest)
        for name, kind, *rest in entries
    )
    header = bytes.fromhex("d0cf11e0a1b11ae1") + pack("<16x5H10x", 62, 3, 0xFFFE, 9, 6)
    header += pack("<9I", 1, directory_at, 0, 4096, listed_at, -(-len(listed) // 512), _END, 0, 0)
    parts = [(header, b"\xff"), (pack(f"<{len(table)}I", *table), b"\xff"), (small, b"\0")]
    parts += [(listed, b"\xff"), (directory, b"\0")]
    return b"".join(part + filler * (-len(part) % 512) for part, filler in parts)
