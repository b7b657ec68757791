"""The figures that prose can quote, so that it cannot go stale."""

from core.finance.written import irr_text, npv_text
from core.project import streams
from core.result.calculation import Result
from core.terms import figures


def live_figures(result: Result) -> dict[str, str]:
    """The text of each of `prose.FIGURES`; empty where it is not known yet."""
    table, (without, with_credits) = result.by_year, result.finance.cases
    first, last = (table.rows[0].first, table.rows[-1].last) if table.rows else (None, None)
    tonnes = [streams.total_tonnes(stream) for stream in result.project.waste]
    yearly = streams.year_by_year(sum, tonnes)
    fullest = (
        max((t for t in yearly if t is not None), default=None)
        if isinstance(yearly, list)
        else yearly
    )
    texts = {
        "title": result.project.title,
        "methodology": result.methodology.rule.short if result.methodology else "",
        "total_reductions": f"{table.total['reductions']} tCO₂e",
        "total_credits": (f"{figures.fixed(result.total_credits.at())} {result.programme.credits}"),
        "average_reductions": f"{figures.fixed(table.average)} tCO₂e",
        "total_baseline": f"{table.total['baseline']} tCO₂e",
        "crediting_years": figures.fixed(result.timeline.length),
        "crediting_start": figures.day(first) if first else "",
        "crediting_end": figures.day(last) if last else "",
        "waste_per_year": f"{figures.fixed(fullest)} t",
        "irr_without_credits": irr_text(without),
        "irr_with_credits": irr_text(with_credits),
        "npv_without_credits": npv_text(without),
        "npv_with_credits": npv_text(with_credits),
        "benchmark": figures.with_unit(result.finance.benchmark),
    }
    return {
        key: "" if key != "title" and text.startswith(figures.BLANK) else text
        for key, text in texts.items()
    }
