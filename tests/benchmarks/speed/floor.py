"""The least that Enter can cost: a bare Qt table that appends a row, commits it and repaints."""

import sqlite3
import time

from PySide6.QtCore import Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTableView

_CELLS = ["Alder Mineralöl", "Heating oil", "Hamburg", "98.40", "90", "Alder", "Birke", "10:15", "deal"]


class Floor(QTableView):
    def __init__(self, store, rows):
        super().__init__()
        self.db, self.rows, self.paints = sqlite3.connect(store), QStandardItemModel(), 0
        self.db.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE deals (row)"
        )
        for _ in range(rows):
            self.rows.appendRow([QStandardItem(cell) for cell in _CELLS])
        self.setModel(self.rows)
        self.scrollToBottom()

    def keyPressEvent(self, _):
        with self.db:
            self.db.execute("INSERT INTO deals VALUES (?)", [",".join(_CELLS)])
        self.rows.appendRow([QStandardItem(cell) for cell in _CELLS])
        self.scrollToBottom()

    def paintEvent(self, event):
        self.paints += 1
        super().paintEvent(event)

    def measure(self, entries):
        times = []
        for _ in range(entries):
            QTest.qWait(100)
            start, before = time.perf_counter(), self.paints
            QTest.keyClick(self, Qt.Key.Key_Return)
            while self.paints == before:
                QApplication.processEvents()
            times.append(time.perf_counter() - start)
        return times
