"""A live chart. Its items are updated in place and its axes can be held, which keeps it fast."""

from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from core.result.charts import Chart, Series, ticks
from core.terms import figures
from widgets import theme
from widgets.basics import column, label

_PENS = {"line": Qt.PenStyle.SolidLine, "dashes": Qt.PenStyle.DashLine, "dots": Qt.PenStyle.DotLine}
_SAMPLES = {"bars": "■", "line": "━", "dashes": "╍", "dots": "┅"}


class ChartView(QWidget):
    # The index of the category that was clicked.
    clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.items: dict[str, Any] = {}
        # While held, the value axis only ever grows.
        self.held = False
        self._marks: list[float] = []
        self.plot = pg.PlotWidget(enableMenu=False)
        self.plot.setAntialiasing(True)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.plot.disableAutoRange()
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setMinimumHeight(150)
        self.plot.getAxis("left").setGrid(45)
        self.plot.getAxis("left").setZValue(-1000)
        self.plot.viewport().installEventFilter(self)
        self._unit, self._legend = label(role="small"), label(role="small")
        self._legend.setTextFormat(Qt.TextFormat.RichText)
        column(self._unit, self.plot, self._legend, spacing=2, on=self).setStretch(1, 1)
        self._paint_in_theme()

    def show_chart(self, chart: Chart) -> None:
        before, self.chart = self.chart, chart
        if before is None or _outline(before) != _outline(chart):
            self._rebuild(chart)
        for series in chart.series:
            values = np.array(series.values, dtype=float)
            places = np.arange(len(values))
            if series.shape == "bars":
                self.items[series.label].setOpts(x=places, height=np.nan_to_num(values))
            else:
                self.items[series.label].setData(places, values, connect="finite")
        self._scale(chart)

    def _rebuild(self, chart: Chart) -> None:
        self.plot.clear()
        self.items = {series.label: _item(series) for series in chart.series}
        for item in self.items.values():
            self.plot.addItem(item)
        self.setAccessibleName(chart.title)
        self._unit.setText(chart.unit)
        self._legend.setText(" &nbsp; ".join(map(_legend_entry, chart.series)))
        self.plot.setXRange(-0.6, max(1, len(chart.categories)) - 0.4, padding=0)
        self._label_categories()

    def _scale(self, chart: Chart) -> None:
        low, high = min([0, *chart.values]), max([0, *chart.values])
        if self.held and self._marks and self._marks[0] <= low and high <= self._marks[-1]:
            return
        marks = ticks(low, high)
        if marks != self._marks:
            self._marks, axis = marks, self.plot.getAxis("left")
            labels = [(mark, figures.exact(mark)) for mark in marks]
            axis.setTicks([labels])
            axis.setWidth(
                max(self.fontMetrics().horizontalAdvance(text) for _, text in labels) + 10
            )
            self.plot.setYRange(marks[0], marks[-1], padding=0.045)

    def _label_categories(self) -> None:
        if self.chart and self.chart.categories:
            labels = self.chart.categories
            needed = max(map(self.fontMetrics().horizontalAdvance, labels)) + 6
            stride = int(needed * len(labels) / max(60, self.width() - 60)) + 1
            self.plot.getAxis("bottom").setTicks([list(enumerate(labels))[::stride]])

    def _paint_in_theme(self) -> None:
        colours = theme.colours()
        self.plot.setBackground(colours.card)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setPen(colours.muted)
            self.plot.getAxis(side).setTextPen(colours.muted)

    def _category_at(self, position: QPointF) -> int | None:
        index = round(self.plot.getViewBox().mapSceneToView(position).x())
        return index if self.chart and 0 <= index < len(self.chart.categories) else None

    def eventFilter(self, watched: Any, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self.chart:
            if (index := self._category_at(QPointF(event.pos()))) is not None:
                lines = [
                    f"{s.label}: {figures.computed(s.values[index])}" for s in self.chart.series
                ]
                text = "<br>".join(
                    map(escape, [f"{self.chart.categories[index]}, {self.chart.unit}", *lines])
                )
                QToolTip.showText(event.globalPos(), f"<p style='white-space:pre'>{text}</p>", self)
            return True
        released = isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseButtonRelease
        if (
            released
            and isinstance(event, QMouseEvent)
            and (index := self._category_at(event.position())) is not None
        ):
            self.clicked.emit(index)
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._label_categories()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._paint_in_theme()


def _outline(chart: Chart) -> object:
    return chart.unit, chart.categories, [(s.label, s.shape, s.colour) for s in chart.series]


def _item(series: Series) -> Any:
    if series.shape == "bars":
        return pg.BarGraphItem(
            x=[0], height=[0], width=0.62, brush=series.colour, pen=pg.mkPen(None)
        )
    return pg.PlotCurveItem(
        pen=pg.mkPen(series.colour, width=2, style=_PENS[series.shape]), antialias=True
    )


def _legend_entry(series: Series) -> str:
    sample = f'<span style="color:{series.colour}">{_SAMPLES[series.shape]}</span>'
    return f"{sample}&nbsp;{escape(series.label).replace(' ', '&nbsp;')}"
