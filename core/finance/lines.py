"""The lines of investment, cost and revenue, as terms."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from core.finance.schedule import Schedule
from core.project import money
from core.project.edits import tidy
from core.project.inputs import Inputs
from core.project.lines import line_title
from core.project.model import Line, Yearly
from core.terms import Input, InputPath, Labelled, Name, Named, Role, Term

KINDS = {
    "investment": ("I", "Investment"),
    "cost": ("C", "Operating costs"),
    "revenue": ("R", "Revenue"),
}


class Item(NamedTuple):
    title: str
    kind: str
    per: str
    # The place of the amounts, which a sensitivity analysis varies.
    path: InputPath
    term: Labelled
    purpose: str | None
    # What was entered, and the yearly quantity that it is the price of, if any.
    entered: Input
    quantity: Term | None


def by_year(line: Line, amounts: Yearly | None, plan: Schedule) -> list[float | None] | None:
    """Amounts from year 0 on, whether they are given as a list or as one number."""
    if amounts is None or isinstance(amounts, list):
        return amounts
    if line.per not in (None, "year"):
        return [amounts] * len(plan.time)
    if line.kind == "investment":
        return [amounts, *[0] * plan.years]
    return [tidy(amounts * share) for share in plan.running]


def items(inputs: Inputs, plan: Schedule, quantity: Callable[[str], Term]) -> list[Item]:
    """The lines whose kind is known. `quantity` gives what a line is priced by, in each year."""
    if not inputs.project.finance.lines:
        inputs.need(("finance", "lines"), money.CASH.title, money.CASH)
    found, unit = list[Item](), inputs.answer(money.CURRENCY) or ""
    for index, line in enumerate(inputs.project.finance.lines):
        path, title, per = ("finance", "lines", index), line_title(line, index), line.per or "year"
        if line.kind is None:
            inputs.need((*path, "kind"), f"Kind of {title}", money.CASH)
            continue
        number = 1 + sum(one.kind == line.kind for one in found)
        name = Name(f"{KINDS[line.kind][0]}_{{{number},t}}", title, unit)
        priced = Name(
            f"p_{index + 1}",
            f"{title}, for each {money.PRICED_BY[per]}",
            unit,
            role=Role.UNIT_PRICE,
        )
        one_number = not isinstance(line.amounts, list)
        entry = inputs.entry(
            line.amounts, (*path, "amounts"), f"Amount of {title}", money.CASH, line.source
        )
        once = line.kind == "investment"
        basis = None if per == "year" else quantity(per)
        if basis is None and one_number and once:
            priced = replace(priced, label=f"{title}, in year 0")
        as_listed = basis is None and not one_number
        entered = inputs.leaf(money.LINE_AMOUNTS, [entry], name=name if as_listed else priced)
        term: Labelled = entered
        if basis is not None:
            term = Named(name, entered * basis)
        elif one_number:
            term = Named(name, plan.only_in(0, entered) if once else entered * plan.operating_share)
        found.append(Item(title, line.kind, per, entry.path, term, line.purpose, entered, basis))
    return found
