"""Sets MathML as lines of vector graphics, for the window and the PDF."""

from collections.abc import Sequence
from functools import lru_cache
from threading import Lock
from typing import Any, NamedTuple
from xml.etree import ElementTree

import ziamath
from ziamath.nodes.mrow import Mrow

# Plain paths, which every SVG reader draws.
ziamath.config.svg2 = False
# The typesetter reads its font through one shared stream, and an export runs beside the window.
_ONE_AT_A_TIME = Lock()
_BRACKETS = set("()[]{}|⌊⌋")


class _Row(Mrow, tag="mrow"):
    """Lays a row out once. ziamath does it twice, which only a bracket that stretches needs."""

    def _get_height_nostretch(
        self, line: list[ElementTree.Element], **more: Any
    ) -> tuple[float, float]:
        if any(
            one.tag == "mo" and one.text in _BRACKETS and one.get("stretchy") != "false"
            for one in line
        ):
            return super()._get_height_nostretch(line, **more)
        return 0, 0


class TypesetLine(NamedTuple):
    svg: str
    width: float
    height: float


@lru_cache(maxsize=4096)
def _set(mathml: str, size: float, colour: str) -> TypesetLine:
    with _ONE_AT_A_TIME:
        math = ziamath.Math(
            f'<math display="block" mathcolor="{colour}"><mrow>{mathml}</mrow></math>', size=size
        )
        root = math.svgxml()
        return TypesetLine(
            ElementTree.tostring(root, "unicode"),
            float(root.attrib["width"]),
            float(root.attrib["height"]),
        )


def lines(
    pieces: Sequence[str], width: float, size: float, indent: float = 0, colour: str = "black"
) -> list[TypesetLine]:
    """The pieces on as few lines as fit; lines after the first leave room for `indent`."""
    if len(pieces) < 40 and (whole := _set("".join(pieces), size, colour)).width <= width:
        return [whole]
    rows: list[list[str]] = [[]]
    used = 0.0
    for piece in pieces:
        piece_width = _set(piece, size, colour).width
        if rows[-1] and used + piece_width > width:
            rows.append([])
            used = indent
        rows[-1].append(piece)
        used += piece_width
    return [_set("".join(row), size, colour) for row in rows]
