"""How each shape of series is drawn in the window."""

from collections.abc import Callable
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication

from core.result.charts import Series

_PENS = {"line": Qt.PenStyle.SolidLine, "dashes": Qt.PenStyle.DashLine, "dots": Qt.PenStyle.DotLine}
_SAMPLES = {"bars": "■", "band": "▒", "line": "━", "dashes": "╍", "dots": "┅"}
_BAR = 0.62


class _FillsTheView:
    """Qt asks for an item's bounds many times in a repaint, and the view's are far cheaper than the data's."""

    getViewBox: Callable[[], Any]

    def boundingRect(self) -> Any:
        view = self.getViewBox()
        return view.viewRect() if isinstance(view, pg.ViewBox) else QRectF()


class _Curve(_FillsTheView, pg.PlotCurveItem):  # type: ignore[misc]
    pass


class _Bars(_FillsTheView, pg.BarGraphItem):  # type: ignore[misc]
    pass


def item(series: Series, curve: Any = _Curve, bars: Any = _Bars) -> Any:
    if series.shape == "bars":
        return bars(x=[0], height=[0], width=_BAR, brush=series.colour, pen=pg.mkPen(None))
    if series.shape == "band":
        tint = QColor(series.colour)
        tint.setAlphaF(0.45)
        return curve(pen=None, brush=tint, fillLevel="enclosed", antialias=True)
    # The pen is measured in the screen's own pixels.
    width = 2 * QGuiApplication.primaryScreen().devicePixelRatio()
    return curve(
        pen=pg.mkPen(series.colour, width=width, style=_PENS[series.shape]), antialias=True
    )


def update(shown: Any, series: Series, sideways: bool) -> None:
    values = np.array(series.values, dtype=float)
    places, base = np.arange(len(values)), np.array(series.base or [0] * len(values), dtype=float)
    if series.shape == "band":
        shown.setData(np.r_[places, places[::-1]], np.r_[values, base[::-1]])
    elif series.shape != "bars":
        shown.setData(places, values, connect="finite")
    elif sideways:
        shown.setOpts(x=None, x0=np.minimum(0, values), width=abs(values), y=places, height=_BAR)
    else:
        lengths = values - base
        unknown = np.isnan(lengths)
        lengths[unknown] = base[unknown] = 0
        shown.setOpts(x=places, y0=base, height=lengths)


def legend_entry(series: Series) -> str:
    sample = f'<span style="color:{series.colour}">{_SAMPLES[series.shape]}</span>'
    name = series.label if len(series.label) < 40 else series.label[:39] + "…"
    return f"{sample}&nbsp;{escape(name).replace(' ', '&nbsp;')}"
