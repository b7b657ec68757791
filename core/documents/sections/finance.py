"""The investment analysis: its inputs, its cash flows and its sensitivity."""

from core.documents.blocks import Block, Figure, Heading, Paragraph, RichText, Table, gap
from core.documents.sections import cash_flow
from core.documents.sections.calculation import with_values
from core.documents.sections.common import figure_table, lacking, origin, paths_of
from core.finance.benchmark import is_nominal
from core.project import money, periods
from core.project.fields import Step
from core.result import Result, tables
from core.result.charts import cumulative_chart
from core.result.outlook import ASSUMPTION
from core.terms import Named, figures, total, tree

_PORTRAIT_COLUMNS = 7


def assumptions(result: Result) -> list[Block]:
    finance = result.finance
    if result.project.at(money.YEARS.path) is None:
        return [Paragraph(gap("the cash flow", money.YEARS.path))]
    roots = (finance.benchmark, *(finance.case(view, True).npv for view in finance.views))
    leaves = sorted(
        (leaf for leaf in tree.inputs(*roots) if leaf.entries[0].path[:1] == ("finance",)),
        key=lambda leaf: leaf.entries[0].path[2:3],
    )
    rows: list[list[RichText]] = [
        [
            leaf.name.label,
            cash_flow.value_of(finance, leaf),
            origin(leaf.entries[0].origin, *paths_of(leaf.entries[0])),
        ]
        for leaf in leaves
    ]
    return [
        Table(
            ["Input", "Value", "Source"],
            rows,
            (32, 32, 36),
            "Inputs to the investment analysis",
            key="finance-inputs",
        ),
        *lacking(result, *roots),
        *(
            with_values(result, finance.benchmark, None)
            if isinstance(finance.benchmark, Named)
            else ()
        ),
    ]


def _conventions(result: Result) -> str:
    plan, tax, loan = result.finance.plan, result.finance.tax, result.finance.loan
    start = f"in year {plan.first_year}" + (
        f", for {plan.first_months} months of it" if plan.first_months < 12 else ""
    )
    later = result.finance.counts_later_periods
    carried = "carried forward" if tax and tax.carries_losses else "not carried forward"
    sentences = {
        f"The analysis runs from year 0 to year {plan.years}, and the plant starts {start}.": True,
        "Amounts are entered at the prices of year 0, and inflated from there.": is_nominal(
            result.project
        ),
        "Amounts are at constant prices.": not is_nominal(result.project),
        f"Depreciation only lowers the tax, and a loss is {carried}.": tax,
        "The loan enters only the equity cash flows.": loan and not loan.lowers_tax,
        f"Amounts are in {result.finance.currency}.": result.finance.currency,
        "Credits are sold in the year that earns them, and end with the crediting period.": not later,
        f"Credits are sold in the year that earns them, in later periods too. {ASSUMPTION}": later,
        "The IRR is the rate at which the net present value is zero.": True,
    }
    return " ".join(text for text, applies in sentences.items() if applies)


def reliance_on_renewals(result: Result) -> str:
    """How many of the credits that the analysis sells are those of later periods."""
    finance = result.finance
    if not finance.counts_later_periods:
        return ""
    sold = total(finance.while_credited("credit"), finance.time).at()
    own = result.total_credits.at()
    if sold is None or own is None or sold <= own:
        return ""
    return (
        f"The analysis sells {figures.fixed(sold)} credits. This crediting period earns "
        f"{figures.fixed(own)} of them, and the rest depend on its renewal."
    )


def overview(result: Result) -> list[Block]:
    finance = result.finance
    if finance.without_credits.amounts is None:
        return []
    chart = cumulative_chart(result)
    return [
        Paragraph(_conventions(result)),
        figure_table(tables.indicators(result), key="indicators"),
        Figure(chart, chart.title, "cumulative-cash-flow"),
    ]


def annex(result: Result) -> list[Block]:
    finance = result.finance
    if periods.earlier_years(result.project):
        return [
            Paragraph(
                "Additionality is not shown again at a renewal, so there is no financial analysis."
            )
        ]
    if finance.without_credits.amounts is None:
        wanted = result.uses_cash_flow
        return [
            Paragraph(
                gap("the cash flow", Step.FINANCE)
                if wanted
                else "Additionality is shown without a financial analysis."
            )
        ]
    cases = cash_flow.printed_cases(finance)
    wide = max(len(case.rows) for case in cases) > _PORTRAIT_COLUMNS
    varied = sensitivity(result)
    return [
        *assumptions(result),
        *overview(result),
        *([Heading("Sensitivity", 4), *varied] if varied else []),
        Heading("How the cash flow is made up", 4),
        *cash_flow.method(result),
        *([] if wide else [Heading("Cash flows", 4)]),
        *(figure_table(tables.cash_flows(result, case), wide) for case in cases),
    ]


def sensitivity(result: Result) -> list[Block]:
    one_way, two_way = tables.one_way(result), tables.two_way(result)
    blocks: list[Block] = []
    for key, table in (("one-way", one_way), ("two-way", two_way)):
        if table.rows:
            blocks += [figure_table(table, key=key), Paragraph(table.note, "note")]
    return blocks
