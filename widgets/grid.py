"""A table of inputs and results that copies to and pastes from a spreadsheet."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from textwrap import fill
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from core.project.fields import Choice, Invalid
from core.project.files import ProjectError
from core.project.typed import for_spreadsheet, parsed
from core.result.tables import FigureTable
from core.terms import InputPath
from widgets import theme
from widgets.basics import column, label, show_text, tooltip
from widgets.cells import GridCell
from widgets.editors import Menu
from widgets.host import Host

Index = QModelIndex | QPersistentModelIndex
_ROW_HEIGHT, _WIDEST_COLUMN = 25, 230


class Grid(QWidget):
    def __init__(self, host: Host, name: str, most_rows: int = 26) -> None:
        super().__init__()
        self._host, self._name = host, name
        self.cells: Sequence[Sequence[GridCell]] = []
        # The cells of a row that is not there yet, for a paste that runs past the end.
        self.further_row: Callable[[int], Sequence[GridCell]] | None = None
        self.view = _View(self, most_rows)
        self.view.setAccessibleName(name)
        self.view.cellClicked.connect(self.explain)
        self.complaint = label(role="error")
        column(self.view, self.complaint, spacing=4, on=self)
        self.complaint.hide()

    def show_cells(
        self, header: Sequence[str], cells: Sequence[Sequence[GridCell]], titles: Sequence[str] = ()
    ) -> None:
        view, colours = self.view, theme.colours()
        self.cells = cells
        view.setRowCount(len(cells))
        view.setColumnCount(len(header))
        view.setHorizontalHeaderLabels(list(header))
        view.setVerticalHeaderLabels(list(titles))
        view.verticalHeader().setVisible(bool(titles))
        for row, line in enumerate(cells):
            for place, cell in enumerate(line):
                item = view.item(row, place)
                if item is None:
                    view.setItem(row, place, item := QTableWidgetItem())
                _dress(item, cell, colours)
        view.fit()

    def show_table(self, table: FigureTable) -> None:
        cells = [
            [
                GridCell(
                    one.text,
                    strong=one.marked,
                    figure=(one.term, one.period, one.item) if one.term else None,
                )
                for one in row
            ]
            for row in table.rows
        ]
        self.show_cells(
            [fill(text, 14, break_long_words=False) for text in table.header], cells, table.titles
        )

    def enter(self, entries: Iterable[tuple[int, int, str]]) -> None:
        """Puts texts into cells as one undo step, or none of them if one is wrong."""
        project = self._host.project
        try:
            for row, place, text in entries:
                cell = self._cell(row, place)
                if cell is None and text:
                    raise ProjectError(
                        "The pasted cells do not fit in the table. Nothing was changed."
                    )
                if cell is None or cell.field is None or cell.put is None or text == cell.text:
                    continue
                try:
                    project = cell.put(project, parsed(cell.field, text))
                except Invalid as fault:
                    raise ProjectError(f"{self._where(row, place)} {fault}.") from None
        except ProjectError as error:
            show_text(self.complaint, str(error))
        else:
            show_text(self.complaint, "")
            self._host.commit(project, self._name)

    def explain(self, row: int, place: int) -> None:
        if figure := self.cells[row][place].figure:
            self._host.explain(*figure)

    def reveal(self, path: InputPath) -> QWidget | None:
        """Selects the first input at or under a path."""
        for row, line in enumerate(self.cells):
            for place, cell in enumerate(line):
                if cell.path[: len(path)] == path:
                    self.view.setCurrentCell(row, place)
                    return self.view
        return None

    def _cell(self, row: int, place: int) -> GridCell | None:
        if row >= len(self.cells) and self.further_row is None:
            return None
        line = (
            self.cells[row]
            if row < len(self.cells) or not self.further_row
            else self.further_row(row)
        )
        return line[place] if place < len(line) else None

    def _where(self, row: int, place: int) -> str:
        title, heading = self.view.verticalHeaderItem(row), self.view.horizontalHeaderItem(place)
        name = " ".join(heading.text().split()) if heading else self._name
        return f"{title.text() if title else f'Row {row + 1}'}: {name}"


def _dress(item: QTableWidgetItem, cell: GridCell, colours: theme.Colours) -> None:
    flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
    item.setFlags(flags | Qt.ItemFlag.ItemIsEditable if cell.put else flags)
    item.setText(cell.text)
    item.setToolTip(
        "Show how this figure is derived"
        if cell.figure
        else tooltip(cell.text)
        if len(cell.text) > 24
        else ""
    )
    side = Qt.AlignmentFlag.AlignRight if cell.numeric else Qt.AlignmentFlag.AlignLeft
    item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
    item.setForeground(
        QColor(
            colours.accent
            if cell.figure
            else colours.text
            if cell.put or not cell.numeric
            else colours.muted
        )
    )
    item.setBackground(
        QColor(
            colours.field
            if cell.put
            else colours.card
            if cell.figure or not cell.numeric
            else colours.window
        )
    )
    font = item.font()
    font.setBold(cell.strong)
    item.setFont(font)


class _View(QTableWidget):
    def __init__(self, grid: Grid, most_rows: int) -> None:
        super().__init__()
        self._grid, self._most_rows = grid, most_rows
        self.setItemDelegate(_Delegate(grid))
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        trigger = QAbstractItemView.EditTrigger
        self.setEditTriggers(
            trigger.DoubleClicked
            | trigger.SelectedClicked
            | trigger.EditKeyPressed
            | trigger.AnyKeyPressed
        )
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setMinimumSectionSize(_ROW_HEIGHT - 3)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.cellClicked.connect(self._open_choices)

    def fit(self) -> None:
        """Shares the width among the columns, and is as tall as its rows."""
        count, header = self.columnCount(), self.horizontalHeader()
        cells = self._grid.cells[0] if self._grid.cells else ()
        wordy = [place for place, cell in enumerate(cells) if not cell.numeric]
        least = [
            max(header.sectionSizeHint(place), 70 if place in wordy else 0)
            for place in range(count)
        ]
        widths = [
            max(least[place], min(_WIDEST_COLUMN, self.sizeHintForColumn(place)))
            for place in range(count)
        ]
        spare = self.viewport().width() - sum(widths)
        # Columns of words wrap before the table scrolls.
        sharing = wordy if spare < 0 else range(count)
        for place in sharing:
            widths[place] = max(
                least[place], 110 if spare < 0 else 0, widths[place] + spare // len(sharing)
            )
        for place, width in enumerate(widths):
            self.setColumnWidth(place, width)
        for row in range(self.rowCount()):
            self.setRowHeight(
                row,
                max(
                    _ROW_HEIGHT - (2 if self._most_rows < 20 else 0),
                    self.sizeHintForRow(row) if wordy else 0,
                    self.verticalHeader().sectionSizeHint(row) if wordy else 0,
                ),
            )
        rows = sum(map(self.rowHeight, range(min(self.rowCount(), self._most_rows))))
        bar = (
            self.horizontalScrollBar().sizeHint().height()
            if sum(widths) > self.viewport().width()
            else 0
        )
        self.setFixedHeight(header.sizeHint().height() + rows + bar + 2 * self.frameWidth())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        selected = sorted((index.row(), index.column()) for index in self.selectedIndexes())
        if not selected and self.currentRow() >= 0:
            selected = [(self.currentRow(), self.currentColumn())]
        if not selected or self.state() == QAbstractItemView.State.EditingState:
            super().keyPressEvent(event)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy(selected)
        elif event.matches(QKeySequence.StandardKey.Cut):
            self._copy(selected)
            self._grid.enter((row, place, "") for row, place in selected)
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste(*selected[0])
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._grid.enter((row, place, "") for row, place in selected)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._grid.explain(*selected[0])
            if self._grid.cells[selected[0][0]][selected[0][1]].put:
                self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _open_choices(self, row: int, place: int) -> None:
        if (
            isinstance(self._grid.cells[row][place].field, Choice)
            and len(self.selectedIndexes()) == 1
        ):
            self.edit(self.currentIndex())
            if isinstance(menu := self.indexWidget(self.currentIndex()), Menu):
                menu.showPopup()

    def _copy(self, selected: list[tuple[int, int]]) -> None:
        lines: dict[int, list[str]] = {}
        for row, place in selected:
            lines.setdefault(row, []).append(for_spreadsheet(self._grid.cells[row][place].text))
        text = io.StringIO()
        csv.writer(text, csv.excel_tab).writerows(lines.values())
        QGuiApplication.clipboard().setText(text.getvalue())

    def _paste(self, top: int, left: int) -> None:
        text = io.StringIO(QGuiApplication.clipboard().text(), newline="")
        self._grid.enter(
            (top + row, left + place, cell.removeprefix("'"))
            for row, line in enumerate(csv.reader(text, csv.excel_tab))
            for place, cell in enumerate(line or [""])
        )


class _Delegate(QStyledItemDelegate):
    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self._grid = grid

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._grid.cells[index.row()][index.column()].field
        if not isinstance(field, Choice):
            return QLineEdit(parent)
        menu = Menu()
        menu.setParent(parent)
        menu.addItems(list(field.options.values()))
        menu.view().setMinimumWidth(menu.sizeHint().width())
        menu.activated.connect(lambda _: self.commitData.emit(menu))
        menu.activated.connect(lambda _: self.closeEditor.emit(menu))
        return menu

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, Menu):
            editor.setCurrentIndex(editor.findText(index.data()))
        elif isinstance(editor, QLineEdit):
            editor.setText(index.data())

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        typed: Any = editor
        text = typed.currentText() if isinstance(editor, Menu) else typed.text()
        self._grid.enter([(index.row(), index.column(), text)])
