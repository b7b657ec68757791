"""Pieces that several sections use."""

from collections.abc import Collection

from core.documents.blocks import Block, Paragraph, RichText, Span, Table, bold, gap
from core.project.fields import Step
from core.project.verdict import Verdict
from core.result import Result
from core.result.tables import FigureTable
from core.review import review
from core.terms import Kind, Origin, Term, figures
from core.terms.labels import split_symbol

_MOST_NAMED = 6


def symbol(text: str) -> RichText:
    base, subscript = split_symbol(text)
    return [Span(base, italic=True), Span(subscript, subscript=True)]


def unit(text: str) -> str:
    return text or figures.BLANK


def sentence(text: str) -> str:
    return text if text.endswith((".", "!", "?", "。")) else text + "."


def origin(source: Origin) -> RichText:
    if source.kind is Kind.MISSING:
        return gap("value and source")
    return gap("source") if source.kind is Kind.USER and not source.source else str(source)


def conclusion(verdict: Verdict) -> Paragraph:
    if verdict.passed is None:
        return Paragraph(gap(f"{verdict.headline}. {verdict.reason}"))
    return Paragraph([bold(f"{verdict.headline}. "), verdict.reason])


def lacking(result: Result, *terms: Term) -> list[Block]:
    """A marked line that names what keeps the terms blank, if anything does."""
    names = result.lacking(*terms)
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED:] = [f"and {len(names) - _MOST_NAMED} more"]
    return [Paragraph(gap("; ".join(names)))] if names else []


NO_METHODOLOGY: list[Block] = [Paragraph(gap("choose a methodology"))]


def figure_table(table: FigureTable, landscape: bool = False) -> Table:
    rows = [
        [title, *(bold(one.text) if one.marked else one.text for one in row)]
        for title, row in zip(table.titles, table.rows, strict=True)
    ]
    first = min(6, max(1, max(map(len, [table.corner, *table.titles])) / 6))
    count = len(table.header)
    return Table(
        [table.corner, *table.header],
        rows,
        (first, *[2.3] * count),
        table.caption,
        range(1, count + 1),
        landscape=landscape,
    )


def justifications(result: Result, steps: Collection[Step]) -> list[Block]:
    """The warnings of these steps that the user answered, each with its answer."""
    rows = [
        [f.statement, f.justification]
        for f in review(result)
        if f.justification and f.step in steps
    ]
    return (
        [Table(["Point raised in review", "Justification"], rows, (1, 1), "Justifications")]
        if rows
        else []
    )
