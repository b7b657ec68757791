"""The stages that rest on the cash flow."""

import math
from collections.abc import Sequence

from core.additionality.stages import OPEN
from core.finance.appraisal import Appraisal
from core.finance.comparison import ALTERNATIVES, COMPARISON, Comparison
from core.finance.indicators import Case
from core.finance.sensitivity import Sensitivity
from core.finance.written import comparison, irr_text
from core.findings.finding import Finding, warning
from core.project.inputs import Inputs
from core.project.money import VARIATION, WITH_CREDITS_ONLY
from core.project.verdict import Verdict
from core.terms import Draws, figures
from resources.rules import Family


def against_benchmark(finance: Appraisal) -> Verdict:
    """TOOL01 sub-step 2c: the project passes if, without credits, it misses the benchmark."""
    case = finance.without_credits
    if case.reaches_benchmark is None:
        return Verdict(None, OPEN, "It needs the cash flows and a benchmark.")
    reason = comparison(case, f"the benchmark of {figures.with_unit(finance.benchmark)}")
    if case.reaches_benchmark:
        return Verdict(False, "The project is attractive without credits", reason)
    return Verdict(True, "The project is not attractive without credits", reason)


def against_alternatives(
    inputs: Inputs, finance: Appraisal, compared: Comparison, by_cost: bool
) -> Verdict:
    """Options I and II: some alternative is cheaper, or is worth more."""
    if by_cost and any(
        item.kind == "revenue" and item.per not in WITH_CREDITS_ONLY for item in finance.items
    ):
        reason = "The project has revenue besides credits. Use benchmark analysis or investment comparison."
        return Verdict(False, "Simple cost analysis cannot be used", reason)
    if not compared.options:
        inputs.need(ALTERNATIVES.path, ALTERNATIVES.label, COMPARISON)
    scores = [
        (option.cost if by_cost else option.value).at(0, option.item) for option in compared.options
    ]
    known = [score for score in scores if score is not None]
    if not scores or len(known) < len(scores):
        return Verdict(
            None,
            OPEN,
            "It needs the cash flows, a benchmark and the costs of the alternatives in the Baseline step.",
        )
    best = known.index(min(known) if by_cost else max(known))
    measure = "present value of its costs" if by_cost else "net present value before tax"
    amounts = [
        f"{figures.fixed(known[index], finance.without_credits.decimals)} {finance.currency}".strip()
        for index in (best, 0)
    ]
    if best == 0:
        return Verdict(
            False, "The project is the most attractive option", f"The {measure} is {amounts[0]}."
        )
    reason = f"For {compared.options[best].title}, the {measure} is {amounts[0]}, against {amounts[1]} for the project."
    return Verdict(True, "An alternative is more attractive than the project", reason)


def crossings(
    finance: Appraisal, sensitivity: Sensitivity, compared: Comparison, method: str
) -> list[Case]:
    """The varied cases in which the conclusion no longer holds."""
    cases = [
        case for variable in sensitivity.variables for case in (variable.lower, variable.higher)
    ]
    if method == "benchmark":
        return [
            case
            for case in (*cases, *(cell for row in sensitivity.grid for cell in row))
            if case.reaches_benchmark
        ]
    best = max(
        (option.value.at(0, option.item) or 0 for option in compared.options[1:]), default=math.inf
    )
    changed = [
        (v.item.path, case, factor)
        for v in sensitivity.variables
        for case, factor in zip((v.lower, v.higher), sensitivity.factors, strict=True)
    ]
    value = compared.options[0].value if compared.options else None
    return [
        case
        for path, case, factor in changed
        if value and Draws(factors={path: factor})(value).item() >= best
    ]


def crossing_warning(finance: Appraisal, crossed: Sequence[Case]) -> Finding:
    """Its justification decides whether the conclusion holds."""
    worst = max(crossed, key=lambda case: case.value_at_benchmark.at() or 0)
    statement = (
        f"The project becomes attractive without credits in {len(crossed)} of the varied "
        f"cases. With {worst.title} its IRR is {irr_text(worst)}, against a benchmark of "
        f"{figures.with_unit(finance.benchmark)}."
    )
    # As they are printed, so that a change too small to show needs no new answer.
    rates = [round(rate, 4) for rate in worst.rates]
    return warning(
        "sensitivity-crossing",
        VARIATION.path,
        finance.inputs.rule(Family.TOOL27).cite("sensitivity"),
        statement,
        "Say why these cases are unlikely.",
        len(crossed),
        finance.benchmark.at(),
        *rates,
    )


def robustness(finance: Appraisal, sensitivity: Sensitivity, crossed: list[Case]) -> Verdict:
    if finance.without_credits.reaches_benchmark is None:
        return Verdict(None, OPEN, "It needs the cash flows and a benchmark.")
    major = finance.inputs.rule_value("finance.major_share")
    varied = (
        f"Each item above {figures.in_words(major)} of the costs or the revenue was varied by "
        f"{figures.with_unit(sensitivity.variation)}"
    )
    if not crossed:
        return Verdict(
            True, "The conclusion holds", f"{varied}, and the project stays unattractive."
        )
    example = f"With {crossed[0].title} its IRR is {irr_text(crossed[0])}."
    reason = (
        f"{varied}, and costs and revenue together. The project becomes attractive in "
        f"{len(crossed)} of the cases. {example}"
    )
    if crossing_warning(finance, crossed).answered_in(finance.inputs.project).justification:
        return Verdict(True, "The conclusion holds, as the cases against it are unlikely", reason)
    return Verdict(
        False,
        "The conclusion does not hold in every case",
        f"{reason} No reason has been given why these cases are unlikely.",
    )


def impact(finance: Appraisal) -> Verdict:
    case = finance.with_credits
    if case.reaches_benchmark is None:
        return Verdict(None, OPEN, "It needs the credits, their price and a benchmark.")
    headline = (
        "The credits make the project attractive"
        if case.reaches_benchmark
        else "The credits help, but are not enough"
    )
    return Verdict(
        case.reaches_benchmark,
        headline,
        comparison(case, f"the benchmark of {figures.with_unit(finance.benchmark)}"),
    )
