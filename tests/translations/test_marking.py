"""Reads the source for texts that would reach a person without passing through the catalogue."""

import ast
import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[2] / "omr_desk"
ENGLISH_ONLY = ("cli", "demo", "assess/series.py")  # the last names the rows of the command line's CSV
XML_NAMES_ONLY = ("intake/formats/rate_xml.py", "intake/formats/workbook/spreadsheet_ml.py")

# Two words, or one word with a capital. Ids are in lower case and have no spaces.
PROSE = re.compile(
    r"(?<![\w%$/.-])[A-Za-z][a-z]+[,:;]? [A-Za-z][a-z]+|^\W*[A-Z][a-z]{2,}\W*$|^[A-Z][a-z]+ {|} [a-z]{2,} {"
)
SQL = re.compile(
    r"\b(SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP|PRAGMA|WHERE|GRANT|REVOKE|SET|INDEX|NOT NULL)\b"
)
MARKUP = re.compile(r"<[^<>]*>")
KEYS = re.compile(
    r"((Ctrl|Shift|Alt)\+\S+|Return|Enter|Esc|Escape|Del|Delete|Tab|Space|Home|End|Left|Right|Up|Down|\|)+"
)
# Their arguments are for programmers, or are spellings that are read and never shown.
NOT_SHOWN = {"ValueError", "TypeError", "RuntimeError", "AssertionError", "TypeVar", "Thread"}
NOT_SHOWN |= {"compile", "startswith", "endswith", "setStyleSheet", "Layout"}
NOT_SHOWN |= {"Listed"}  # the catalogue of series is English
# Excuses the statement that it stands in or above.
EXCUSE = "# not translated: "


def faults(source):
    found, lines = [], ["", *source.splitlines()]

    def is_excused(node):
        above, own = lines[node.lineno - 1].strip(), lines[node.lineno : node.end_lineno + 1]
        return above.startswith(EXCUSE) or any(EXCUSE in line for line in own)

    def visit(node, at_import):
        match node:
            case ast.Call(func=ast.Name("tr" | "phrase" as name), args=args):
                if not args or not all(isinstance(arg, ast.Constant) for arg in args):
                    found.append((node.lineno, f"{name} needs a literal"))
                if name == "tr" and len(args) > 1 and node.keywords:
                    found.append((node.lineno, "a sense cannot have values"))
                if name == "tr" and at_import:
                    found.append((node.lineno, "translated at import"))
                children = node.keywords
            case ast.Call(func=ast.Name("translated" | "filled")) if at_import:
                found.append((node.lineno, "translated at import"))
                return
            case ast.Call(func=ast.Name(name) | ast.Attribute(attr=name)) if name in NOT_SHOWN:
                return
            case ast.Expr(ast.Constant()) | ast.Assign([ast.Name("__all__")]) | ast.Assert() | ast.arg():
                return
            case ast.Assign() | ast.AnnAssign() | ast.Return() | ast.Expr() | ast.Raise() if is_excused(node):
                return
            case ast.AnnAssign(value=value) | ast.Subscript(value=value):
                children = [value] if value else []
            case ast.FunctionDef(body=body) | ast.Lambda(body=body):
                for child in (node.args, *getattr(node, "decorator_list", ())):
                    visit(child, at_import)
                children, at_import = body if isinstance(body, list) else [body], False
            case ast.Constant(str(text)):
                children = []
                check(node, text)
            case ast.JoinedStr(parts):
                check(node, "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in parts))
                children = [part.value for part in parts if isinstance(part, ast.FormattedValue)]
            case _:
                children = ast.iter_child_nodes(node)
        for child in children:
            visit(child, at_import)

    def check(node, text):
        if PROSE.search(MARKUP.sub("", text)) and not SQL.search(text) and not KEYS.fullmatch(text):
            found.append((node.lineno, f"unmarked: {text}"))

    visit(ast.parse(source), at_import=True)
    return found


def test_every_text_is_marked_and_translated_only_when_shown():
    files = {path.relative_to(PACKAGE).as_posix(): path for path in sorted(PACKAGE.rglob("*.py"))}
    found = [
        f"{name}:{line}: {fault}"
        for name, path in files.items()
        if not name.startswith(ENGLISH_ONLY + XML_NAMES_ONLY)
        for line, fault in faults(path.read_text("utf-8"))
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ('def f(): raise RefusedError("That is not open.")', "unmarked: That is not open."),
        ('def f(): return Label("Price")', "unmarked: Price"),
        ('def f(n): return f"Saved {n}"', "unmarked: Saved {}"),
        ('def f(a, b): return f"{a} from {b}"', "unmarked: {} from {}"),
        ('def f(): return "<b>no figure</b>"', "unmarked: <b>no figure</b>"),
        ('def f(): return tr("Is {what}", what="not known")', "unmarked: not known"),
        ('def f(n): return tr(f"Saved {n}")', "tr needs a literal"),
        ("def f(text): return tr(text)", "tr needs a literal"),
        ('def f(n): return tr("Open {n}", "verb", n=n)', "a sense cannot have values"),
        ('A, B = "Arial", 1 # a font', "unmarked: Arial"),
        ('TITLE = tr("Price")', "translated at import"),
        ("class Page: title = translated(TITLE)", "translated at import"),
        ('def f(title=tr("Price")): pass', "translated at import"),
    ],
)
def test_the_check_finds(source, fault):
    assert faults(source) == [(1, fault)]


def test_the_check_lets_ids_and_marked_texts_pass():
    source = '''
"""A module's own words."""
TITLE, SHOW = phrase("Daily prices"), lambda: tr("Open", "verb")
def f(db, n):
    db.query("SELECT day FROM signed_days", "heating-oil", "%d %b", "Ctrl+Shift+Z", '<td align="right">')
    font = "Arial"  # not translated: a font
    raise ValueError("a bug of ours")
'''
    assert faults(source) == []
