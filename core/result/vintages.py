"""Splits a yearly term between calendar years."""

from dataclasses import replace

from core.project.timeline import Timeline
from core.terms import Named, Regrouped, Sum, Term
from core.terms.labels import with_period
from core.terms.term import Operation
from core.terms.tree import walk


def by_calendar_year(term: Term, timeline: Timeline) -> Term:
    """By days, except that what the monthly decay model gives falls in its own months."""

    def monthly(part: Term) -> bool:
        return any(below.time == timeline.months for below in walk(part))

    if not monthly(term):
        return Regrouped(term, timeline.years_to_vintages)
    parts = timeline.parts

    def factor(part: Term) -> Term:
        return Regrouped(part, parts.factors) if part.time else part

    def split(part: Term) -> Term:
        match part, [monthly(operand) for operand in part.operands]:
            case Regrouped(), _ if part.grouping.source == timeline.months:
                return Regrouped(part.operands[0], parts.months)
            case Named(), [True]:
                symbol = with_period(part.name.symbol, "p")
                name = replace(part.name, symbol=symbol, unit=part.name.unit_of_amount, key=None)
                return Named(name, split(part.expression))
            case Sum(), [True]:
                return Sum(split(part.operands[0]))
            case Operation(operator="+" | "-"), sides if any(sides):
                return Operation(part.operator, *map(split, part.operands))
            case Operation(operator="*" | "/"), [True, False]:
                return Operation(part.operator, split(part.operands[0]), factor(part.operands[1]))
            case Operation(operator="*"), [False, True]:
                return factor(part.operands[0]) * split(part.operands[1])
        return Regrouped(part, parts.amounts)

    return Regrouped(split(term), parts.to_vintages)
