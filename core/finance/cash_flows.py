"""The project's cash flows, with and without the sale of credits."""

from dataclasses import dataclass, replace
from functools import lru_cache

from core.finance.indicators import Case, case_name
from core.project import basics
from core.project.inputs import Inputs, assumed, blank
from core.project.model import Line, Yearly
from core.terms import (
    Axis,
    Grouping,
    Input,
    Labelled,
    Name,
    Named,
    Regrouped,
    Share,
    Sum,
    Term,
    counter,
    maximum,
    not_applicable,
    when,
)

_KINDS = {
    "investment": ("I", "Investment"),
    "cost": ("C", "Operating costs"),
    "revenue": ("R", "Revenue"),
}


@dataclass(frozen=True)
class Appraisal:
    time: Axis
    benchmark: Input
    # What the two cases share: investment, costs, revenue and depreciation.
    rows: tuple[Labelled, ...]
    without_credits: Case
    with_credits: Case

    @property
    def cases(self) -> tuple[Case, Case]:
        return self.without_credits, self.with_credits


@lru_cache(maxsize=32)
def assessment_years(years: int | None) -> Axis:
    keys = tuple(str(year) for year in range((years or 1) + 1))
    return Axis("t", "Year", keys, tuple(f"Year {key}" for key in keys), is_time=True)


def line_title(line: Line, index: int) -> str:
    return line.name or f"Item {index + 1}"


def appraise(inputs: Inputs, credits: Labelled, crediting: Axis) -> Appraisal:
    """`inputs` runs over the years assessed, and `credits` over the crediting years."""
    time, money = inputs.time, inputs.answer(basics.CURRENCY) or ""
    years = inputs.answer(basics.ASSESSMENT_YEARS)
    year = counter(time, "Year of the analysis", range(len(time)))
    benchmark = inputs.number(basics.BENCHMARK)
    given = benchmark.at()
    same = None if given is None else assumed(given, "the benchmark")
    discount_rate = inputs.number(basics.DISCOUNT_RATE, same)
    tax_rate = inputs.number(basics.TAX_RATE)
    investment, costs, revenue = (_lines(inputs, kind, money) for kind in _KINDS)
    rows: tuple[Labelled, ...] = (investment, costs, revenue)
    depreciation = None
    if tax_rate.at() != 0:
        life = inputs.number(
            basics.DEPRECIATION_YEARS, years and assumed(years, "the years assessed")
        )
        depreciation = _depreciation(investment, life, year, time)
        rows += (depreciation,)

    def case(title: str, tag: str, *credit_revenue: Named) -> Case:
        def named(term: Term, symbol: str, label: str) -> Named:
            return Named(case_name(symbol, label, money, tag, title), term)

        margin = sum(credit_revenue, start=revenue) - costs
        if depreciation is None:
            own: tuple[Named, ...] = (named(margin - investment, "CF_t", "Net cash flow"),)
        else:
            # A loss is not refunded and not carried forward.
            tax = named(tax_rate * maximum(0, margin - depreciation), "TAX_t", "Tax")
            own = (tax, named(margin - tax - investment, "CF_t", "Net cash flow"))
        return Case(title, tag, time, year, discount_rate, (*credit_revenue, *own))

    # Crediting year 1 is year 1 of the analysis. Credits end with the crediting period.
    shares = tuple((Share(t - 1),) if 1 <= t <= len(crediting) else () for t in range(len(time)))
    sold = Regrouped(credits, Grouping(crediting, time, shares))
    sales = (inputs.number(basics.CREDIT_PRICE) * sold).named("RC_t", "Credit sales", money)
    cases = case("Without credits", ""), case("With credits", "cr", sales)
    return Appraisal(time, benchmark, rows, *cases)


def _lines(inputs: Inputs, kind: str, money: str) -> Labelled:
    symbol, label = _KINDS[kind]
    name = Name(f"{symbol}_t", label, money)
    finance = inputs.project.finance
    unsettled = [] if finance.years else [basics.ASSESSMENT_YEARS.path]
    if not finance.lines:
        inputs.need(("finance", "lines"), "Investment, costs and revenue", basics.CASH)
        unsettled.append(("finance", "lines"))
    entries, titles = [], []
    for index, line in enumerate(finance.lines):
        path, title = ("finance", "lines", index), line_title(line, index)
        if line.kind is None:
            inputs.need((*path, "kind"), f"Kind of {title}", basics.CASH)
            unsettled.append((*path, "kind"))
        elif line.kind == kind:
            amounts = by_year(line.amounts, kind, len(inputs.time) - 1)
            where = (*path, "amounts")
            entries.append(
                inputs.entry(amounts, where, f"Amount of {title}", basics.CASH, line.source)
            )
            titles.append(title)
    if unsettled:
        return blank(name, *unsettled)
    if not entries:
        return not_applicable(name, "The analysis has no such item.")
    axis = Axis("i", "Item", tuple(str(n + 1) for n in range(len(titles))), tuple(titles))
    items = replace(name, symbol=f"{symbol}_{{i,t}}", label=f"{label}, by item")
    return Named(name, Sum(inputs.leaf(basics.LINE_AMOUNTS, entries, axis, items)))


def by_year(amounts: Yearly | None, kind: str | None, years: int) -> list[float | None] | None:
    """A line's amounts from year 0 on, whether they were given as a list or as one number."""
    if amounts is None or isinstance(amounts, list):
        return amounts
    return [amounts, *[0] * years] if kind == "investment" else [0, *[amounts] * years]


def _depreciation(investment: Labelled, life: Term, year: Term, time: Axis) -> Named:
    """Straight line over `life` years, from the year after each outlay."""
    outlays = [t for t, amount in enumerate(investment.over(time)) if amount != 0] or [0]
    keys = tuple(time.keys[t] for t in outlays)
    axis = Axis("s", "Year of spending", keys, tuple(time.labels[t] for t in outlays))
    by_outlay = Grouping(time, axis, tuple((Share(t),) for t in outlays))
    unit = investment.name.unit
    spent = Regrouped(investment, by_outlay).named("I_s", "Investment by year of spending", unit)
    age = year - counter(axis, "Year of spending", outlays)
    charge = when(0, "<", age, "<=", life, then=spent / life, otherwise=0)
    return Sum(charge).named("DEP_t", "Depreciation", unit)
