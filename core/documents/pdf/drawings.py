"""Charts as vector drawings."""

from reportlab.graphics.shapes import (
    STATE_DEFAULTS,
    Circle,
    Drawing,
    Group,
    Line,
    PolyLine,
    Rect,
    String,
)
from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth

from core.documents.blocks import Diagram, Picture
from core.documents.pdf import style
from core.documents.pdf.diagram import boundary
from core.documents.pdf.fonts import REGULAR, Fonts, font_name
from core.result.charts import Chart, Series, ticks
from core.terms import figures

# A drawing starts in this font, which would otherwise be one that is not embedded.
STATE_DEFAULTS["fontName"] = font_name(REGULAR)
_DASHES = {"line": None, "dashes": [5, 3], "dots": [1.5, 2.5]}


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


def picture_size(picture: Picture) -> tuple[float, float]:
    """At 110 dots an inch, or smaller if it would not fit."""
    scale = min(72 / 110, style.WIDTH / picture.width, 380 / picture.height)
    return picture.width * scale, picture.height * scale


def drawn(content: Chart | Diagram, fonts: Fonts) -> Drawing:
    return _chart(content, fonts) if isinstance(content, Chart) else boundary(content)


def _any_text(x: float, y: float, text: str, fonts: Fonts) -> list[String]:
    """A label that may hold the user's words, and so need several fonts."""
    strings = []
    for font, run in fonts.runs(text, REGULAR):
        strings.append(String(x, y, run, fontName=font, fontSize=8.5, fillColor=style.INK))
        x += stringWidth(run, font, 8.5)
    return strings


def _chart(data: Chart, fonts: Fonts) -> Drawing:
    drawing = Drawing(style.WIDTH, 235)
    left, bottom, width, height = 52.0, 42.0, float(style.WIDTH - 58), 170.0
    marks = ticks(min(0, *data.values), max(0, *data.values))
    step = width / len(data.categories)

    def x(index: int) -> float:
        return left + (index + 0.5) * step

    def y(value: float) -> float:
        return bottom + (value - marks[0]) / (marks[-1] - marks[0]) * height

    drawing.add(Group(*_any_text(0, bottom + height + 12, data.unit, fonts)))
    for mark in marks:
        colour = style.MUTED if mark == 0 else style.RULE
        drawing.add(Line(left, y(mark), left + width, y(mark), strokeColor=colour, strokeWidth=0.4))
        drawing.add(_label(left - 5, y(mark) - 3, figures.exact(mark), "end"))
    widest = max(stringWidth(text, font_name(REGULAR), 8.5) for text in data.categories)
    for index in range(0, len(data.categories), int((widest + 6) // step) + 1):
        drawing.add(_label(x(index), bottom - 13, data.categories[index], "middle"))

    across, down = left, 0.0
    for series in data.series:
        points = [(x(i), y(value)) for i, value in enumerate(series.values) if value is not None]
        _draw(drawing, series, points, step * 0.6, y(0))
        needed = 38 + sum(
            stringWidth(s.text, s.fontName, 8.5) for s in _any_text(0, 0, series.label, fonts)
        )
        if across + needed > style.WIDTH + 15:
            across, down = left, down - 12
        sample = (
            [(across + 9, down + 12)]
            if series.shape == "bars"
            else [(across, down + 8), (across + 18, down + 8)]
        )
        _draw(drawing, series, sample, 14, down + 4, markers=False)
        drawing.add(Group(*_any_text(across + 23, down + 5, series.label, fonts)))
        across += needed
    drawing.height -= down
    drawing.translate(0, -down)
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
