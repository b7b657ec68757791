"""The benchmark test, and how the indicators are written."""

from core.finance.cash_flows import Appraisal
from core.finance.indicators import Case
from core.methodologies.assessment import Verdict
from core.terms import figures


def irr_text(case: Case) -> str:
    if case.amounts is None:
        return figures.BLANK
    return " or ".join(map(figures.percentage, case.rates)) or "none"


def npv_text(case: Case) -> str:
    npv = case.npv.at()
    if npv is None:
        return figures.BLANK
    return f"{figures.fixed(npv, case.decimals)} {case.npv.name.unit}".strip()


def payback_text(case: Case) -> str:
    if case.amounts is None:
        return figures.BLANK
    years = case.payback.at()
    return "not reached" if years is None else f"{figures.fixed(years, 2)} years"


def reaches_benchmark(finance: Appraisal, case: Case) -> bool | None:
    """By the present value at the benchmark, which holds with any number of IRRs."""
    value = case.present_value(finance.benchmark, "NPV_b", "Present value at the benchmark").at()
    if value is None or case.amounts is None:
        return None
    # An IRR exactly at the benchmark reaches it, whatever the last bits of the sum say.
    return value >= -1e-12 * max(map(abs, case.amounts))


def benchmark_verdict(finance: Appraisal) -> Verdict:
    """TOOL01 sub-step 2c: the project passes if, without credits, it misses the benchmark."""
    without, with_credits = (reaches_benchmark(finance, case) for case in finance.cases)
    if without is None:
        return Verdict(
            None,
            "The investment analysis is not finished",
            "It needs the cash flows and a benchmark.",
        )
    benchmark = figures.with_unit(finance.benchmark)
    reason = _comparison(finance.without_credits, without, f"the benchmark of {benchmark}")
    if with_credits is not None:
        reason += " " + _comparison(finance.with_credits, with_credits, "it")
    if without:
        return Verdict(False, "The project is attractive without credits", reason)
    return Verdict(True, "The project is not attractive without credits", reason)


def _comparison(case: Case, reached: bool, benchmark: str) -> str:
    verb = "reaches" if reached else "falls short of"
    if len(case.rates) == 1:
        return f"{case.title}, its IRR of {irr_text(case)} {verb} {benchmark}."
    rates = f"several IRRs ({irr_text(case)})" if case.rates else "no IRR"
    return f"{case.title}, it has {rates}; by its net present value it {verb} {benchmark}."
