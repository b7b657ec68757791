"""A slider with a typed field, a mark at the saved value, and a reset."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSlider, QStyle, QStyleOptionSlider, QWidget

from core.analysis.what_if import Lever
from core.project.edits import tidy
from core.terms import figures
from widgets.basics import button, column, label, row, show_text
from widgets.editors import LineEditor

STEPS = 1000


class _Track(QSlider):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.mark = 0
        self.setRange(0, STEPS)
        self.setSingleStep(STEPS // 200)
        self.setPageStep(STEPS // 20)
        self.setMinimumHeight(26)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def place(self, position: int) -> float:
        """How far from the left edge the handle's middle is at a position."""
        option = QStyleOptionSlider()
        self.initStyleOption(option)
        option.sliderPosition = position
        control, handle = QStyle.ComplexControl.CC_Slider, QStyle.SubControl.SC_SliderHandle
        return self.style().subControlRect(control, option, handle, self).center().x() + 0.5

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        x, bottom = self.place(self.mark), self.height()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.palette().placeholderText())
            painter.drawPolygon(
                [QPointF(x, bottom - 5), QPointF(x - 4, bottom), QPointF(x + 4, bottom)]
            )

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class LeverSlider(QWidget):
    moved = Signal(str, float)

    def __init__(self, lever: Lever) -> None:
        super().__init__()
        self.lever = lever
        self.track, self.editor = _Track(), LineEditor(lever.field)
        self.editor.setFixedWidth(78)
        self._title, unit = label(), label(lever.field.unit, "muted")
        self._title.setFixedWidth(150)
        unit.setFixedWidth(46)
        self.reset = button("Reset", lambda: self._move(self.lever.saved), "link")
        complaint = label(role="error")
        self.line = row(self._title, self.track, self.editor, unit, self.reset)
        column(self.line, complaint, spacing=0, on=self)
        complaint.hide()
        self.track.valueChanged.connect(self._slide)
        self.editor.entered.connect(
            lambda value: self._move(self.lever.saved if value is None else value)
        )
        self.editor.refused.connect(lambda text: show_text(complaint, text))
        self.show_lever(lever)

    def show_lever(self, lever: Lever) -> None:
        self.lever = lever
        self._title.setText(lever.label)
        self.track.mark = self._position(lever.saved)
        self.track.update()
        for widget, what in ((self.track, "slider"), (self.editor, "value"), (self.reset, "reset")):
            widget.setAccessibleName(f"{lever.group}, {lever.label}: {what}")

    def show_value(self, value: float) -> None:
        self.track.blockSignals(True)
        self.track.setValue(self._position(value))
        self.track.blockSignals(False)
        shown = (
            round(value, 4)
            if self.lever.mix
            else float(figures.significant(value, 6).replace(",", "").replace(figures.MINUS, "-"))
        )
        self.editor.show_value(shown)
        self.reset.setEnabled(value != self.lever.saved)

    def _position(self, value: float) -> int:
        low, high = self.lever.span
        return max(0, min(STEPS, round((value - low) / (high - low) * STEPS)))

    def _slide(self, position: int) -> None:
        low, high = self.lever.span
        value = low + (high - low) * position / STEPS
        self._move(self.lever.saved if position == self.track.mark else tidy(float(f"{value:.3g}")))

    def _move(self, value: float) -> None:
        self.moved.emit(self.lever.key, value)
