import ast
import re
import runpy
import shutil
from datetime import date
from pathlib import Path
from string import Formatter
from types import SimpleNamespace

import pytest

from omr_desk.intake import parse_cell
from omr_desk.market.language import catalogue, speaking, tr
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.publish.report_labels import VALUE_NAMES

ROOT = Path(__file__).parents[2]
tool = SimpleNamespace(**runpy.run_path(str(ROOT / "packaging" / "translations.py")))
GERMAN = tool.translations(tool.CATALOGUE)
MEND = "Run packaging/translations.py, and translate what it adds."


def test_the_catalogue_has_every_text_and_no_other(tmp_path):
    tool.update(updated := Path(shutil.copy(tool.CATALOGUE, tmp_path)))
    found = tool.translations(updated).keys()
    assert not found - GERMAN.keys(), MEND
    assert not GERMAN.keys() - found, MEND


def test_lupdate_reads_each_text_as_python_does():
    calls = (
        node
        for path in (ROOT / "omr_desk").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "phrase")
        if all(isinstance(arg, ast.Constant) for arg in node.args)
    )
    texts = {(*map(ast.literal_eval, call.args), "")[:2] for call in calls}
    assert len(texts) > 1000 and not texts - GERMAN.keys(), MEND


def test_every_translation_is_finished_and_is_read():
    assert not [text for text, german in GERMAN.items() if not german]
    assert catalogue("de") == GERMAN


def shape(text):
    """Its fields, its columns if it is a row of headings, its markup, and the spaces at its ends."""
    fields = {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}
    return fields, text.count("|"), re.findall(r"</?\w+>", text), text[0].isspace(), text[-1].isspace()


def test_a_translation_keeps_the_shape_of_its_text():
    assert not [german for (text, _), german in GERMAN.items() if german and shape(text) != shape(german)]


def test_quotes_and_keys_are_german():
    assert not [german for german in GERMAN.values() if re.search(r"”|\b(Ctrl|Shift|Delete)\b", german)]


def test_qt_compiles_the_catalogue(tmp_path):
    said = tool.qt_tool("lrelease", tool.CATALOGUE, "-qm", tmp_path / "de.qm")
    assert f"({len(GERMAN)} finished and 0 unfinished)" in said and "warning" not in said.lower()


@pytest.mark.parametrize("field", [*VALUE_NAMES, "product", "retail_mix"])
def test_what_a_cell_shows_in_german_reads_back(field):
    known = shipped_vocabulary()
    with speaking("de"):
        others = {
            "product": {code: product.label for code, product in known.products.items()},
            "retail_mix": {True: tr("yes"), False: tr("no")},
        }
        for code, shown in (VALUE_NAMES | others)[field].items():
            assert parse_cell(field, shown, date(2026, 3, 2), known) == code
