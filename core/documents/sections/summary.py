"""The tables of results."""

from core.documents.blocks import Block, Figure, Paragraph, RichText, Table
from core.documents.sections.common import lacking
from core.result import Result, annual
from core.result.charts import annual_chart
from core.terms import figures

_COLUMNS = {
    "project": "Estimation of project activity emissions",
    "baseline": "Estimation of baseline emissions",
    "leakage": "Estimation of leakage",
    "reductions": "Estimation of overall emission reductions",
}


def period(row: annual.AnnualRow) -> str:
    """A calendar year by its number, and any other period by its dates."""
    if (
        row.first is None
        or row.last is None
        or (row.first.month, row.first.day, row.last.month, row.last.day) == (1, 1, 12, 31)
    ):
        return row.label
    return f"{figures.day(row.first)} – {figures.day(row.last)}"


def reductions(result: Result) -> list[Block]:
    table = result.by_year
    rows: list[list[RichText]] = [[period(row), str(row.cells["reductions"])] for row in table.rows]
    rows += [
        ["Total estimated reductions (tonnes of CO₂e)", str(table.total["reductions"])],
        ["Total number of crediting years", figures.fixed(result.timeline.length)],
        ["Annual average over the crediting period (tonnes of CO₂e)", figures.fixed(table.average)],
    ]
    header = ["Years", "Annual estimation of emission reductions in tonnes of CO₂e"]
    return [
        Table(header, rows, (3, 2), "Estimated emission reductions", figures=(1,), totals=3),
        *lacking(result, result.whole_reductions),
    ]


def annual_table(table: annual.AnnualTable, caption: str) -> Table:
    rows = [[period(row), *(str(row.cells[key]) for key in _COLUMNS)] for row in table.rows]
    rows.append(["Total (tonnes of CO₂e)", *(str(table.total[key]) for key in _COLUMNS)])
    header = [table.time.noun, *(f"{title} (tonnes of CO₂e)" for title in _COLUMNS.values())]
    return Table(header, rows, (3, 2, 2, 2, 2), caption, figures=range(1, 5), totals=1)


def summary(result: Result) -> list[Block]:
    blocks: list[Block] = [
        annual_table(result.by_year, "Emissions and reductions by crediting year"),
        Paragraph(annual.ROUNDING, "note"),
        *lacking(result, result.whole_reductions),
        *negative_years(result),
    ]
    if len(result.by_vintage.rows) > len(result.by_year.rows):
        blocks += [
            annual_table(result.by_vintage, "Emissions and reductions by calendar year"),
            Paragraph(annual.VINTAGE_ROUNDING, "note"),
        ]
    if (chart := annual_chart(result)).values:
        blocks.append(Figure(chart, chart.title))
    return blocks


def negative_years(result: Result) -> list[Block]:
    rows = result.by_year.rows
    if not any((row.cells["reductions"].printed or 0) < 0 for row in rows):
        return []
    credits = [
        [period(row), str(row.cells["reductions"]), figures.fixed(result.credits.at(index))]
        for index, row in enumerate(rows)
    ]
    header = ["Year", "Emission reductions (tonnes of CO₂e)", result.programme.credits]
    return [
        Paragraph(
            "A year with negative reductions earns no credits, and is made good from later years."
        ),
        Table(
            header, credits, (3, 3, 2), "Credits after negative years are made good", figures=(1, 2)
        ),
    ]
