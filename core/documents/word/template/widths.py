"""How a table is fitted to the template's page, in twentieths of a point."""

from collections.abc import Sequence
from math import sqrt
from statistics import fmean

from core.documents.blocks import RichText, Table, spans
from core.documents.layout.columns import NARROW_MARGIN, least_widths
from core.documents.word.template.look import CELL_MARGIN

_SMALLEST, _HALF_POINT = 120, 10
_CARD, _WORDY_CARD = (32, 68), (42, 58)
# In characters: a label that would make its row much higher than the answer does.
_WORDY = 80
# The mean length of the cells in a column of sentences.
_PROSE = 30


def squeezed(words: Sequence[float], room: int, size: int) -> tuple[int, int]:
    """The size of the type and the margin of the cells at which the longest words fit.

    The margins give way first. Smaller type is still better than a figure in two pieces.
    """
    if sum(least_widths(words, size, CELL_MARGIN)) <= room:
        return size, CELL_MARGIN
    while size > _SMALLEST and sum(least_widths(words, size, NARROW_MARGIN)) > room:
        size -= _HALF_POINT
    return size, NARROW_MARGIN


def _length(text: RichText) -> int:
    return sum(len(span.text) for span in spans(text))


def shares_of(table: Table) -> Sequence[float]:
    """Larger type on a narrower page needs the room where the text is."""
    if table.style == "card" and len(table.widths) == 2:
        wordy = any(_length(row[0]) > _WORDY for row in table.rows)
        return _WORDY_CARD if wordy else _CARD
    if table.style != "grid" or not table.rows:
        return table.widths
    columns = [list(map(_length, column)) for column in zip(*table.rows, strict=True)]
    if max(map(fmean, columns)) <= _PROSE:
        return table.widths
    # One long cell in a column of short ones would else make its row very high.
    return [sqrt(1 + fmean(one) + max(one)) for one in columns]
