"""Equations as vector outlines.

The typesetter's SVG holds only filled paths and bars. They are copied straight into the page,
because a general SVG reader took a third of the time of a whole PDD.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from xml.etree import ElementTree

from reportlab.platypus import Flowable

from core.documents import typeset
from core.documents.layout import paper
from core.documents.pdf import style

_SIZE, _INDENT, _CONTINUED, _NUMBER_WIDTH = 10.5, 14, 22, 30
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


def _path(data: str) -> Iterator[str]:
    x = y = 0.0
    for command, text in re.findall(r"([A-Z])([^A-Z]*)", data):
        numbers = list(map(float, text.split()))
        if command == "Q":
            # A PDF has only cubic curves.
            a, b, *end = numbers
            command = "C"
            numbers = [
                (x + 2 * a) / 3,
                (y + 2 * b) / 3,
                (end[0] + 2 * a) / 3,
                (end[1] + 2 * b) / 3,
                *end,
            ]
        x, y = numbers[-2:] or (x, y)
        yield "%.2f " * len(numbers) % tuple(numbers) + _OPERATORS[command]


@lru_cache(maxsize=1024)
def _outlines(svg: str) -> str:
    """Page operators that fill the shapes, with the origin at their lower left."""
    root = ElementTree.fromstring(svg)
    left, top, _, height = map(float, root.attrib["viewBox"].split())
    operators = [f"1 0 0 -1 {-left:.2f} {top + height:.2f} cm"]
    for shape in root.iter():
        if "d" in shape.attrib:
            operators += [*_path(shape.attrib["d"]), "f"]
        elif "x" in shape.attrib:
            operators.append("{x} {y} {width} {height} re f".format_map(shape.attrib))
    return " ".join(operators)


class _Line(Flowable):  # type: ignore[misc]
    def __init__(self, line: typeset.TypesetLine, left: float, room: float) -> None:
        super().__init__()
        self._svg, self._left, self._scale = line.svg, left, min(1, room / line.width)
        self.width, self.height = paper.WIDTH, line.height * self._scale + 4
        self.number: int | None = None

    def draw(self) -> None:
        canvas = self.canv
        canvas.setFillColor(paper.INK)
        if self.number:
            canvas.setFont(style.CELL.fontName, _SIZE)
            canvas.drawRightString(self.width, self.height / 2 - 3, f"({self.number})")
        canvas.transform(self._scale, 0, 0, self._scale, self._left, 2)
        canvas.addLiteral(_outlines(self._svg))


def equation(pieces: Sequence[str], number: int | None) -> list[_Line]:
    """One flowable for each line, so that a long equation can run over a page."""
    room = paper.WIDTH - _INDENT - (_NUMBER_WIDTH if number else 0)
    first, *rest = typeset.lines(pieces, room, _SIZE, _CONTINUED)
    lines = [
        _Line(first, _INDENT, room),
        *(_Line(line, _INDENT + _CONTINUED, room - _CONTINUED) for line in rest),
    ]
    lines[-1].number = number
    return lines
