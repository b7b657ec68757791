"""Shows how a figure is derived, down to the inputs and their sources."""

from collections.abc import Sequence

from PySide6.QtCore import QByteArray, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QDialog, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from core.documents import typeset
from core.result import Result
from core.terms import Input, InputPath, Labelled, Named, figures, mathml
from core.terms.formulas import references
from widgets import theme
from widgets.basics import Card, button, column, label, row, scrolling, show_text, tooltip

_SIZE, _INDENT, _GAP = 16, 28, 5


class MathView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: Sequence[str] = ()
        self._lines: list[typeset.TypesetLine] = []

    def show_math(self, pieces: Sequence[str]) -> None:
        self.pieces = pieces
        self.setHidden(not pieces)
        width = max(300, self.width())
        self._lines = (
            typeset.lines(pieces, width, _SIZE, _INDENT, theme.colours().text) if pieces else []
        )
        self.setFixedHeight(round(sum(line.height + _GAP for line in self._lines)))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.show_math(self.pieces)

    def paintEvent(self, event: QPaintEvent) -> None:
        top = 0.0
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index, line in enumerate(self._lines):
                left = _INDENT if index else 0
                fit = min(1, (self.width() - left) / line.width)
                place = QRectF(left, top, line.width * fit, line.height * fit)
                QSvgRenderer(QByteArray(line.svg.encode())).render(painter, place)
                top += line.height + _GAP


class Node(QTreeWidgetItem):
    """One value of a term. Its parts are added when it is first opened."""

    def __init__(self, term: Labelled, period: int, item: int) -> None:
        self.term, self.period, self.item = term, period, item
        where = [
            axis.labels[index] for axis, index in ((term.items, item), (term.time, period)) if axis
        ]
        self.title = ", ".join([term.name.label, *where])
        self.origin = (
            str(term.entries[item].origin) if isinstance(term, Input) else term.name.source
        )
        super().__init__(
            [self.title, figures.figure(term, period, item), term.name.unit, self.origin]
        )
        self.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setToolTip(0, tooltip(self.title))
        self.setToolTip(3, tooltip(self.origin))
        if isinstance(term, Named):
            self.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)

    def fill(self) -> None:
        if isinstance(self.term, Named) and not self.childCount():
            for part in references(self.term, self.period, self.item):
                self.addChild(Node(*part))

    @property
    def path(self) -> InputPath:
        if not isinstance(self.term, Input):
            return ()
        entry = self.term.entries[self.item]
        return entry.path or next(iter(entry.needs), ())


class DerivationDialog(QDialog):
    input_wanted = Signal(tuple)

    def __init__(
        self, parent: QWidget, result: Result, term: Labelled, period: int, item: int
    ) -> None:
        super().__init__(parent)
        self._result = result
        self.setWindowTitle("Derivation")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1060, 660)
        self.card = Card("")
        self.symbols, self.values = MathView(), MathView()
        self._origin, self._lacking = label(role="muted"), label(role="error")
        for widget in (self._origin, self.symbols, self.values, self._lacking):
            self.card.body.addWidget(widget)
        self.card.body.addStretch(1)
        self.tree = QTreeWidget()
        self.tree.setAccessibleName("Steps of the derivation")
        self.tree.setHeaderLabels(["Made of", "Value", "Unit", "Source"])
        self.tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.tree.header().setSectionResizeMode(2, QHeaderView.ResizeMode.ResizeToContents)
        self.tree.setColumnWidth(0, 440)
        self.tree.setIndentation(16)
        self.tree.itemExpanded.connect(Node.fill)
        self.tree.currentItemChanged.connect(self._show)
        self._go = button("Go to this input", self._go_to_input)
        hint = label(
            "Select a line to see its equation. Open it to see what it is made of.", "muted"
        )
        footer = row(hint, self._go, button("Close", self.close, "primary"))
        footer.setStretch(0, 1)
        details = scrolling(self.card)
        details.setFixedHeight(255)
        column(details, self.tree, footer, spacing=10, on=self).setContentsMargins(14, 14, 14, 12)

        root = Node(term, period, item)
        self.tree.addTopLevelItem(root)
        root.setExpanded(True)
        self.tree.setCurrentItem(root)
        self.tree.setFocus()

    def _show(self, node: Node) -> None:
        term = node.term
        self.card.title.setText(f"{node.title}: {figures.with_unit(term, node.period, node.item)}")
        show_text(self._origin, node.origin)
        self.symbols.show_math(mathml.in_symbols(term) if isinstance(term, Named) else ())
        self.values.show_math(
            mathml.with_values(term, node.period, node.item) if isinstance(term, Named) else ()
        )
        lacking = self._result.lacking(term) if term.at(node.period, node.item) is None else []
        show_text(self._lacking, "Still needed: " + "; ".join(lacking) if lacking else "")
        self._go.setEnabled(bool(node.path))

    def _go_to_input(self) -> None:
        node = self.tree.currentItem()
        if isinstance(node, Node):
            self.close()
            self.input_wanted.emit(node.path)
