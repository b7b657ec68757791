"""The demonstration of additionality."""

from core.documents.blocks import Block, Equation, Heading, Paragraph, Table, Text, gap
from core.documents.sections.common import conclusion, lacking, origin
from core.project import basics
from core.result import Result
from core.result.additionality import irr_text, npv_text, payback_text
from core.terms import Input, figures, mathml, tree

_PORTRAIT_COLUMNS = 7


def _assumptions(result: Result) -> Table:
    finance = result.finance
    leaves = tree.inputs(finance.benchmark, *(case.npv for case in finance.cases))
    rows: list[list[Text]] = [
        [leaf.name.label, figures.with_unit(leaf), origin(leaf.entries[0].origin)]
        for leaf in leaves
        if leaf.entries[0].path[:1] == ("finance",) and not leaf.items
    ]
    for line in (row for row in leaves if isinstance(row, Input) and row.items):
        for item, entry in enumerate(line.entries):
            if entry.path[:2] == ("finance", "lines") and line.items:
                amounts = line.over(finance.time, item)
                whole = None if None in amounts else sum(amount or 0 for amount in amounts)
                text = f"{figures.exact(whole)} {line.name.unit} in all"
                rows.append([line.items.labels[item], text, origin(entry.origin)])
    return Table(
        ["Input", "Value", "Source"], rows, (33, 27, 40), "Inputs to the investment analysis"
    )


def cash_flow_tables(result: Result) -> list[Block]:
    finance = result.finance
    money = f" ({result.project.finance.currency})" if result.project.finance.currency else ""
    tables: list[Block] = []
    for case in finance.cases:
        terms = [*finance.rows, *case.rows]
        suffix = f" {case.title.lower()}"
        header = ["Year", *map(case.heading, terms)]
        rows = [
            [year, *(figures.fixed(term.at(period), case.decimals) for term in terms)]
            for period, year in enumerate(finance.time.keys)
        ]
        widths = (1, *[2.3] * len(terms))
        wide = len(terms) > _PORTRAIT_COLUMNS
        tables.append(
            Table(
                header,
                rows,
                widths,
                f"Cash flows{suffix}{money}",
                range(1, len(header)),
                landscape=wide,
            )
        )
    return tables


def indicators(result: Result) -> Table:
    cases = result.finance.cases
    rate = figures.with_unit(cases[0].discount_rate)
    rows = [
        ["Internal rate of return (IRR)", *map(irr_text, cases)],
        [f"Net present value at {rate}", *map(npv_text, cases)],
        ["Payback period", *map(payback_text, cases)],
    ]
    return Table(
        ["Indicator", *(case.title for case in cases)],
        rows,
        (2, 1, 1),
        "Financial indicators",
        (1, 2),
    )


def additionality(result: Result) -> list[Block]:
    finance, years = result.finance, result.project.finance.years
    if years is None:
        return [
            Paragraph(
                gap(
                    f"the investment analysis, starting with {basics.ASSESSMENT_YEARS.label.lower()}"
                )
            )
        ]
    case = finance.without_credits
    return [
        Paragraph(
            "The alternatives to the project, and whether the law allows them, are set out in B.4. "
            "Additionality is shown by benchmark analysis: the project's internal rate of return "
            f"(IRR) over {years} years, without revenue from credits, is compared with the return "
            "that an investor would require."
        ),
        _assumptions(result),
        *lacking(result, finance.benchmark, *(case.npv for case in finance.cases)),
        Heading("Cash flows", 4),
        Paragraph(
            "The net cash flow of a year is revenue less costs, tax and investment. Depreciation "
            "only lowers the tax, and a loss is not carried forward. Credits are sold in the year "
            "that earns them. The IRR is the rate at which the net present value is zero:",
            "lead",
        ),
        Equation(mathml.in_symbols(case.npv)),
        *cash_flow_tables(result),
        Heading("Result", 4),
        indicators(result),
        conclusion(result.additionality),
    ]
