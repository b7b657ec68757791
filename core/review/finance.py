"""Checks on the investment analysis."""

import re
from collections.abc import Iterator

from core.additionality import questions
from core.finance.written import irr_text
from core.methodologies.acm0022 import automatic
from core.plant import compost, exports
from core.project import basics, money
from core.result import Result
from core.review.finding import Finding, Severity, warning
from core.terms import figures
from resources.rules import Family

# A line's name is all that tells what it is, so these see only English names.
_MISPLACED = (
    (
        "credits-in-base-case",
        "revenue",
        r"\b(cers?|vcus?|vers?|carbon|credits?|offsets?)\b",
        "looks like revenue from credits, which the case without credits must leave out. "
        "Remove it: Windrow adds the credits itself.",
        (Family.TOOL01, "cash_flows"),
    ),
    (
        "depreciation-as-cash",
        "cost",
        r"depreciat|amorti[sz]",
        "looks like depreciation, which is not cash. Remove it, and enter the depreciation period.",
        (Family.TOOL27, "depreciation"),
    ),
    (
        "financing-in-project-irr",
        "cost",
        r"\binterest\b|\bloans?\b|\bdebt\b|\bfinancing\b",
        "looks like a cost of financing, which a project IRR leaves out. Remove it, and enter the loan.",
        (Family.TOOL27, "financing"),
    ),
    (
        "sunk-cost",
        "",
        r"\bsunk\b|already (spent|paid)",
        "looks like money spent before the decision to invest. Remove it.",
        (Family.TOOL27, "decision_date"),
    ),
)


def misplaced_lines(result: Result) -> Iterator[Finding]:
    for item in result.finance.items:
        for code, kind, pattern, advice, (tool, clause) in _MISPLACED:
            if (
                kind in (item.kind, "")
                and item.per not in money.WITH_CREDITS_ONLY
                and re.search(pattern, item.title, re.IGNORECASE)
            ):
                yield warning(
                    code,
                    (*item.path[:-1], "name"),
                    f"“{item.title}” {advice}",
                    result.inputs.rule(tool).cite(clause),
                )


def missing_revenue(result: Result) -> Iterator[Finding]:
    revenue = [item for item in result.finance.items if item.kind == "revenue"]
    products = (
        (compost.DESTINATION, ("soil",), "compost", r"compost|fertili[sz]|manure|soil"),
        (exports.EXPORT, ("grid", "captive"), "electricity-sold", r"electric|power|energy|mwh"),
    )
    for field, selling, per, pattern in products if result.finance.items else ():
        sold = field.path in result.questions and result.project.at(field.value_path) in selling
        if sold and not any(
            item.per == per or re.search(pattern, item.title, re.IGNORECASE) for item in revenue
        ):
            product = per.removesuffix("-sold")
            message = (
                f"The project supplies {product}, but no line of revenue seems to be for it. "
                "Add one, or say why it earns nothing."
            )
            yield warning(
                f"no-revenue-from-{product}",
                ("finance", "lines"),
                message,
                result.inputs.rule(Family.TOOL01).cite("cash_flows"),
            )


def unexpected_gate_fee(result: Result) -> Iterator[Finding]:
    if (
        automatic.FEE.path in result.questions
        and result.project.at(automatic.FEE.value_path) is False
    ):
        for item in result.finance.items:
            if item.kind == "revenue" and re.search(r"gate|tipping", item.title, re.IGNORECASE):
                message = (
                    f"Additionality rests on there being no gate fee, but “{item.title}” "
                    "looks like one. Correct one of them."
                )
                yield warning(
                    "gate-fee",
                    automatic.FEE.path,
                    message,
                    result.inputs.methodology.cite("no_gate_fee"),
                )


def period(result: Result) -> Iterator[Finding]:
    lifetime = result.project.at(basics.LIFETIME.value_path)
    if result.project.at(money.YEARS.path) is None or lifetime is None:
        return
    running, least = (
        sum(result.finance.plan.running),
        result.inputs.rule_value("finance.least_years"),
    )
    faults = {
        f"is under {least} years long": running < least,
        "counts no residual value": result.finance.residual_value is None,
    }
    if running < lifetime and any(faults.values()):
        message = (
            f"The analysis covers {figures.computed(running)} of the plant's {figures.exact(lifetime)} years. It "
            f"{' and '.join(text for text, holds in faults.items() if holds)}. Cover the "
            f"lifetime, or at least {least} years with a residual value."
        )
        yield warning(
            "short-assessment",
            money.YEARS.path,
            message,
            result.inputs.rule(Family.TOOL27).cite("period"),
        )


def benchmark(result: Result) -> Iterator[Finding]:
    view, dated = result.finance.view, result.project.at(money.BENCHMARK_DATE.path)
    fitting = {"wacc": "project-after-tax", "country": "equity-after-tax"}.get(
        result.project.at(money.BENCHMARK_BASIS.path)
    )
    # Without a loan the project's and the owners' cash flows are the same.
    same = not result.finance.loan and view.after_tax
    if fitting and view.key != fitting and not same:
        message = (
            f"This benchmark goes with the {money.INDICATOR.written(fitting)}, not the "
            f"{view.label}. Change one of them."
        )
        yield warning(
            "benchmark-mismatch",
            money.INDICATOR.path,
            message,
            result.inputs.rule(Family.TOOL27).cite("matching_benchmark"),
        )
    start = result.project.at(questions.START.value_path)
    if start and dated and dated > start:
        message = (
            f"The benchmark dates from {figures.day(dated)}, after the "
            f"project's start on {figures.day(start)}. Use data known at the decision."
        )
        yield warning(
            "input-after-decision",
            money.BENCHMARK_DATE.path,
            message,
            result.inputs.rule(Family.TOOL27).cite("decision_date"),
        )


def rates(result: Result) -> Iterator[Finding]:
    for case in result.finance.cases:
        if case.amounts is not None and len(case.rates) != 1:
            has = f"several IRRs ({irr_text(case)})" if case.rates else "no IRR"
            message = (
                f"{case.title}, the cash flows have {has}. Judge them by their net present value."
            )
            yield Finding(
                "no-single-irr",
                Severity.NOTE,
                ("finance", "lines"),
                money.CASH,
                message,
                "An IRR needs one change of sign",
            )


CHECKS = (unexpected_gate_fee, misplaced_lines, missing_revenue, period, benchmark, rates)
