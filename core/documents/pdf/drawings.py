"""Equations and charts as vector drawings."""

import io
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from reportlab.graphics.shapes import Circle, Drawing, Group, Line, PolyLine, Rect, String
from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth
from svglib.svglib import svg2rlg

from core.documents import typeset
from core.documents.pdf import style
from core.documents.pdf.fonts import REGULAR, font_name
from core.result.charts import Chart, Series, ticks
from core.terms import figures

_SIZE, _INDENT, _CONTINUED, _NUMBER_WIDTH = 10.5, 14, 22, 30
_DASHES = {"line": None, "dashes": [5, 3], "dots": [1.5, 2.5]}


@lru_cache(maxsize=1024)
def _paths(svg: str) -> Any:
    return svg2rlg(io.BytesIO(svg.encode()))


def _label(x: float, y: float, text: str, anchor: str = "start", size: float = 8.5) -> String:
    return String(
        x,
        y,
        text,
        fontName=font_name(REGULAR),
        fontSize=size,
        textAnchor=anchor,
        fillColor=style.INK,
    )


def equation(pieces: Sequence[str], number: int | None) -> list[Drawing]:
    """One drawing for each line, so that a long equation can run over a page."""
    room = style.WIDTH - _INDENT - (_NUMBER_WIDTH if number else 0)
    drawings = []
    for index, line in enumerate(typeset.lines(pieces, room, _SIZE, _CONTINUED)):
        left = _CONTINUED if index else 0
        fit = min(1, (room - left) / line.width)
        paths = _paths(line.svg)
        scale = fit * line.width / paths.width
        group = Group(*paths.contents, transform=(scale, 0, 0, scale, _INDENT + left, 2))
        drawings.append(Drawing(style.WIDTH, line.height * fit + 4, group))
    if number:
        last = drawings[-1]
        last.add(_label(style.WIDTH, last.height / 2 - 3, f"({number})", "end", _SIZE))
    return drawings


def chart(data: Chart) -> Drawing:
    drawing = Drawing(style.WIDTH, 235)
    left, bottom, width, height = 52.0, 42.0, float(style.WIDTH - 58), 170.0
    marks = ticks(min(0, *data.values), max(0, *data.values))
    step = width / len(data.categories)

    def x(index: int) -> float:
        return left + (index + 0.5) * step

    def y(value: float) -> float:
        return bottom + (value - marks[0]) / (marks[-1] - marks[0]) * height

    drawing.add(_label(0, bottom + height + 12, data.unit))
    for mark in marks:
        colour = style.MUTED if mark == 0 else style.RULE
        drawing.add(Line(left, y(mark), left + width, y(mark), strokeColor=colour, strokeWidth=0.4))
        drawing.add(_label(left - 5, y(mark) - 3, figures.exact(mark), "end"))
    widest = max(stringWidth(text, font_name(REGULAR), 8.5) for text in data.categories)
    for index in range(0, len(data.categories), int((widest + 6) // step) + 1):
        drawing.add(_label(x(index), bottom - 13, data.categories[index], "middle"))

    legend: float = left
    for series in data.series:
        points = [(x(i), y(value)) for i, value in enumerate(series.values) if value is not None]
        _draw(drawing, series, points, step * 0.6, y(0))
        sample: list[tuple[float, float]] = (
            [(legend + 9, 12)] if series.shape == "bars" else [(legend, 8), (legend + 18, 8)]
        )
        _draw(drawing, series, sample, 14, 4, markers=False)
        drawing.add(_label(legend + 23, 5, series.label))
        legend += 38 + stringWidth(series.label, font_name(REGULAR), 8.5)
    return drawing


def _draw(
    drawing: Drawing,
    series: Series,
    points: list[tuple[float, float]],
    bar: float,
    zero: float,
    markers: bool = True,
) -> None:
    colour = HexColor(series.colour)
    if series.shape == "bars":
        for x, y in points:
            drawing.add(
                Rect(
                    x - bar / 2,
                    min(y, zero),
                    bar,
                    abs(y - zero),
                    fillColor=colour,
                    strokeColor=None,
                )
            )
        return
    if len(points) > 1:
        flat = [coordinate for point in points for coordinate in point]
        drawing.add(
            PolyLine(
                flat, strokeColor=colour, strokeWidth=1.5, strokeDashArray=_DASHES[series.shape]
            )
        )
    for x, y in points if markers else ():
        drawing.add(Circle(x, y, 2, fillColor=colour, strokeColor=None))
