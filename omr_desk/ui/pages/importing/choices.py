"""The preview's controls: what each column holds, the formats, and what is given for all rows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QCompleter, QFormLayout, QFrame, QLineEdit, QScrollArea, QWidget

from omr_desk.intake.instructions import Instructions, OpenQuestion, unit_of
from omr_desk.intake.labels import field_label
from omr_desk.intake.tables.column_formats import Chosen
from omr_desk.intake.tables.columns import chosen_positions
from omr_desk.intake.tables.table import Table
from omr_desk.market.language import Names, phrase, tr
from omr_desk.ui.pages.importing.cells import short_title
from omr_desk.ui.pages.importing.work import Examined
from omr_desk.ui.widgets import Label, column, heading, panel, row

Change = Callable[[Callable[[Instructions], Instructions]], None]

_MARKS = Names({",": phrase("Decimal comma"), ".": phrase("Decimal point")})
_ORDERS = Names({"day-first": phrase("Day first"), "month-first": phrase("Month first")})


class Choice(QComboBox):
    def __init__(self, name: str, chosen: Callable[[str], object]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(30)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(14)
        self.activated.connect(lambda: chosen(self.currentData()))
        self._words: dict[str, str] = {}

    def offer(self, words: Mapping[str, str], value: str | None, instead: str = "") -> None:
        """`instead` is shown where `value` is none of them."""
        if words != self._words:
            self._words = dict(words)
            self.clear()
            for key, text in words.items():
                self.addItem(text, key)
        self.setPlaceholderText(instead)
        self.setCurrentIndex(-1 if value is None else self.findData(value))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the list must not reassign a column


class Choices(QScrollArea):
    """Built for one kind and header, and then only brought up to date, so that the focus stays."""

    def __init__(self, change: Change, companies: Sequence[str]) -> None:
        super().__init__()
        self._change, self._companies = change, companies
        self.setAccessibleName(tr("How the file is read"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.given: dict[str, QLineEdit] = {}
        self.columns: list[Choice] = []
        self.formats: dict[str, Choice] = {}
        self.asking: list[QWidget] = []  # the controls that wait for an answer
        self._shape: object = None

    def controls(self) -> list[QWidget]:
        return [*self.given.values(), *self.formats.values(), *self.columns]

    def commit(self) -> None:
        for box in self.given.values():
            box.editingFinished.emit()

    def present(self, examined: Examined, table: Table | None) -> None:
        self.setVisible(table is not None)
        self.asking = []
        if table is None:
            return
        if (shape := (examined.wish.kind, table.keys)) != self._shape:
            self._shape = shape
            self._build(examined, table)
        reading = examined.read.reading
        asked = {(problem.question, problem.about) for problem in reading.problems}
        if isinstance(reading.fault, OpenQuestion):
            asked.add((reading.fault.question, reading.fault.about))
        self._show_given(examined, table, {name for question, name in asked if question == "given"})
        self._show_columns(examined, table)
        self._show_formats(
            examined, table, {n for question, n in asked if question in ("decimal-mark", "date-order")}
        )
        for form, title in self._titles.items():
            title.setVisible(any(map(form.isRowVisible, range(form.rowCount()))))

    def _build(self, examined: Examined, table: Table) -> None:
        layouts = examined.reader.layouts
        self._titles = {_form(): heading(text) for text in (tr("For all rows"), tr("Formats"), tr("Columns"))}
        self._given_form, self._format_form, column_form = self._titles
        self.given = {name: self._box(name, examined) for layout in layouts for name in layout.givable}
        for name, box in self.given.items():
            self._given_form.addRow(self._label(field_label(name)), box)
            self._given_form.setRowVisible(box, False)
        self._dates = list({name: None for layout in layouts for name in layout.dates})
        self.formats = {"dates": Choice(tr("Order of day and month"), partial(self._answer, self._dates))}
        self._format_form.addRow(self._label(tr("Dates")), self.formats["dates"])
        self._number_rows = {}
        for name in {name: None for layout in layouts for name in layout.numbers}:
            label = field_label(name)
            mark = Choice(tr("Decimal mark: {field}", field=label), partial(self._answer, [name]))
            unit = Choice(tr("Unit: {field}", field=label), partial(self._answer, [unit_of(name)]))
            mark.setMinimumContentsLength(9)
            unit.setMinimumContentsLength(4)
            self.formats |= {name: mark, unit_of(name): unit}
            self._number_rows[name] = panel(row(mark, unit, grow=mark))
            self._format_form.addRow(self._label(label), self._number_rows[name])
        self.columns = []
        for position, key in enumerate(table.keys):
            title = short_title(table.titles[position], position)
            self.columns.append(Choice(tr("What “{title}” holds", title=title), partial(self._assign, key)))
            column_form.addRow(self._label(title), self.columns[-1])
        content = panel(
            column(*(part for form, title in self._titles.items() for part in (title, form)), None)
        )
        content.setContentsMargins(0, 0, 6, 0)
        self.setWidget(content)

    def _label(self, text: str) -> Label:
        metrics = self.fontMetrics()
        width = metrics.horizontalAdvance("0") * 13
        label = Label(metrics.elidedText(text, Qt.TextElideMode.ElideRight, width))
        label.setFixedWidth(width)
        return label

    def _box(self, name: str, examined: Examined) -> QLineEdit:
        box = QLineEdit()
        box.setAccessibleName(tr("For all rows: {field}", field=field_label(name)))
        names = (
            [*examined.read.senders, *self._companies]
            if name == "source"
            else examined.reader.suggestions(name)
        )
        completer = QCompleter(list(dict.fromkeys(names)), box)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        if popup := completer.popup():
            popup.setAccessibleName(tr("Suggestions"))
        box.setCompleter(completer)

        def give() -> None:
            if (text := box.text().strip()) != box.property("given"):
                box.setProperty("given", text)
                self._change(lambda told: replace(told, given={**told.given, name: text}))

        box.setProperty("given", "")
        box.editingFinished.connect(give)
        completer.activated.connect(lambda _: give())
        return box

    def _assign(self, key: str, name: str) -> None:
        self._change(lambda told: replace(told, columns={**told.columns, key: name}))

    def _answer(self, names: Sequence[str], value: str) -> None:
        self._change(lambda told: replace(told, formats={**told.formats, **dict.fromkeys(names, value)}))

    def _show_given(self, examined: Examined, table: Table, asked: set[str]) -> None:
        given, layout = examined.read.told.given, table.layout
        lacking = {name for group in layout.required if group[0] in table.missing for name in group}
        for name, box in self.given.items():
            if box.text().strip() == box.property("given") != given.get(name, ""):  # not while it is typed in
                box.setText(given.get(name, ""))
                box.setProperty("given", box.text())
            if name in lacking or (name in asked and (name in given or name not in table.columns)):
                self.asking.append(box)
            is_of_use = name in lacking or name in asked or name in given
            self._given_form.setRowVisible(box, is_of_use or box.hasFocus())
            senders = examined.read.senders if name in layout.givable[:1] else ()
            hint = tr("⚠ Last time: {name}", name=senders[0]) if senders else tr("⚠ Not in the file")
            box.setPlaceholderText(hint if box in self.asking else tr("For the empty cells"))

    def _show_columns(self, examined: Examined, table: Table) -> None:
        fields = {name: field_label(name) for layout in examined.reader.layouts for name in layout.titles}
        held = {column.position: name for name, column in table.columns.items()}
        by_hand = chosen_positions(table.titles, examined.read.told.columns)
        doubted = {doubt.position for doubt in table.doubts}
        unassigned: list[QWidget] = []
        for position, choice in enumerate(self.columns):
            name = by_hand.get(position, held.get(position, None if position in doubted else ""))
            choice.offer({"": tr("– not read –"), **fields}, name, tr("⚠ Choose"))
            if position in doubted:
                self.asking.append(choice)
            elif position not in held and position not in by_hand:
                unassigned.append(choice)
        fault = examined.read.reading.fault
        if table.missing and isinstance(fault, OpenQuestion) and fault.question == "column":
            self.asking[:0] = unassigned

    def _show_formats(self, examined: Examined, table: Table, asked: set[str]) -> None:
        formats, layout, answers = table.formats, table.layout, examined.read.told.formats
        is_read = examined.read.reading.fault is None
        self._format_form.setRowVisible(self.formats["dates"], is_read and bool(layout.dates))
        self._show_format("dates", _ORDERS, formats.chosen_order(), not asked.isdisjoint(layout.dates))
        for name, line in self._number_rows.items():
            is_there = is_read and name in table.columns and name in layout.numbers
            self._format_form.setRowVisible(line, is_there)
            if is_there:
                mark = formats.chosen_mark(name)
                # Once answered it stays within reach, whatever else is wrong with the cells.
                mark = Chosen(answers[name], True) if name in answers and not mark.value else mark
                self._show_format(name, _MARKS, mark, name in asked)
                quantity, unit = layout.numbers[name], formats.chosen_unit(name)
                offered = quantity.offered if quantity else ()
                units = {each: each for each in (offered if unit.is_open else [unit.value])}
                self.formats[unit_of(name)].setVisible(bool(offered))
                self._show_format(
                    unit_of(name), units, unit._replace(value=unit.value or next(iter(units), "")), False
                )

    def _show_format(self, name: str, words: Mapping[str, str], chosen: Chosen, is_asked: bool) -> None:
        choice = self.formats[name]
        choice.offer(
            words, None if is_asked else chosen.value, tr("⚠ Choose") if is_asked else tr("Unambiguous")
        )
        choice.setEnabled(is_asked or chosen.is_open)
        choice.setToolTip("" if choice.isEnabled() else tr("The file itself shows this."))
        if is_asked:
            self.asking.append(choice)


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setVerticalSpacing(3)
    form.setContentsMargins(0, 0, 0, 6)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form
