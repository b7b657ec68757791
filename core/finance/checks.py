"""The checks that TOOL27 and TOOL01 ask for on the investment analysis."""

import re
from collections.abc import Iterator
from typing import NamedTuple, Protocol

from core.finance.appraisal import Appraisal
from core.finance.written import irr_text
from core.findings.check import Calculated
from core.findings.finding import Finding, note, warning
from core.plant import compost, exports
from core.project import basics, money, streams
from core.terms import figures
from resources.rules import Family

_LINES = ("finance", "lines")


class Appraised(Calculated, Protocol):
    @property
    def finance(self) -> Appraisal: ...


class _Misplaced(NamedTuple):
    """Something that has no place among the lines of a kind, or of any if the kind is empty."""

    code: str
    kind: str
    pattern: str
    looks_like: str
    advice: str
    tool: Family
    clause: str


# A line's name is all that tells what it is, so these see only English names.
_MISPLACED = (
    _Misplaced(
        "credits-in-base-case",
        "revenue",
        r"\b(cers?|vcus?|vers?|carbon|credits?|offsets?)\b",
        "revenue from credits, which the case without credits must leave out",
        "Remove it: Windrow adds the credits itself.",
        Family.TOOL01,
        "cash_flows",
    ),
    _Misplaced(
        "depreciation-as-cash",
        "cost",
        r"depreciat|amorti[sz]",
        "depreciation, which is not cash",
        "Remove it, and enter the depreciation period.",
        Family.TOOL27,
        "depreciation",
    ),
    _Misplaced(
        "financing-in-project-irr",
        "cost",
        r"\binterest\b|\bloans?\b|\bdebt\b|\bfinancing\b",
        "a cost of financing, which a project IRR leaves out",
        "Remove it, and enter the loan.",
        Family.TOOL27,
        "financing",
    ),
    _Misplaced(
        "sunk-cost",
        "",
        r"\bsunk\b|already (spent|paid)",
        "money spent before the decision to invest",
        "Remove it.",
        Family.TOOL27,
        "decision_date",
    ),
)


def misplaced_lines(result: Appraised) -> Iterator[Finding]:
    for item in result.finance.items:
        for one in _MISPLACED:
            if (
                one.kind in (item.kind, "")
                and item.per not in money.WITH_CREDITS_ONLY
                and re.search(one.pattern, item.title, re.IGNORECASE)
            ):
                yield warning(
                    one.code,
                    (*item.path[:-1], "name"),
                    result.inputs.rule(one.tool).cite(one.clause),
                    f"“{item.title}” looks like {one.looks_like}.",
                    one.advice,
                    item.title,
                    item.per,
                    streams.mean(result.project.at(item.path)),
                )


def missing_revenue(result: Appraised) -> Iterator[Finding]:
    revenue = [item for item in result.finance.items if item.kind == "revenue"]
    products = (
        ("compost", compost.DESTINATION, ("soil",), "compost", r"compost|fertili[sz]|manure|soil"),
        (
            "electricity",
            exports.EXPORT,
            ("grid", "captive"),
            "electricity-sold",
            r"electric|power|energy|mwh",
        ),
    )
    for product, field, selling, per, pattern in products if result.finance.items else ():
        if result.inputs.in_force(field) in selling and not any(
            item.per.startswith(per) or re.search(pattern, item.title, re.IGNORECASE)
            for item in revenue
        ):
            yield warning(
                f"no-revenue-from-{product}",
                _LINES,
                result.inputs.rule(Family.TOOL01).cite("cash_flows"),
                f"The project supplies {product}, but no line of revenue seems to be for it.",
                "Add one, or say why it earns nothing.",
            )


def period(result: Appraised) -> Iterator[Finding]:
    lifetime = result.project.at(basics.LIFETIME.value_path)
    if result.project.at(money.YEARS.path) is None or lifetime is None:
        return
    running, least = (
        sum(result.finance.plan.running),
        result.inputs.rule_value("finance.least_years"),
    )
    residual = result.project.at(money.RESIDUAL_VALUE.path)
    faults = {
        f"is under {least} years long": running < least,
        "counts no residual value": residual is None,
    }
    if running < lifetime and any(faults.values()):
        statement = (
            f"The analysis covers {figures.computed(running)} of the plant's {figures.exact(lifetime)} years. It "
            f"{' and '.join(text for text, holds in faults.items() if holds)}."
        )
        yield warning(
            "short-assessment",
            money.YEARS.path,
            result.inputs.rule(Family.TOOL27).cite("period"),
            statement,
            f"Cover the lifetime, or at least {least} years with a residual value.",
            running,
            lifetime,
            residual,
        )


def benchmark(result: Appraised) -> Iterator[Finding]:
    view, basis = result.finance.view, result.project.at(money.BENCHMARK_BASIS.path)
    fitting = {"wacc": "project-after-tax", "country": "equity-after-tax"}.get(basis)
    # Without a loan the project's and the owners' cash flows are the same.
    same = not result.finance.loan and view.after_tax
    if fitting and view.key != fitting and not same:
        statement = f"This benchmark goes with the {money.INDICATOR.written(fitting)}, not the {view.label}."
        yield warning(
            "benchmark-mismatch",
            money.INDICATOR.path,
            result.inputs.rule(Family.TOOL27).cite("matching_benchmark"),
            statement,
            "Change one of them.",
            basis,
            view.key,
        )


def rates(result: Appraised) -> Iterator[Finding]:
    for case in result.finance.cases:
        if case.amounts is not None and len(case.rates) != 1:
            has = f"several IRRs ({irr_text(case)})" if case.rates else "no IRR"
            message = (
                f"{case.title}, the cash flows have {has}. Judge them by their net present value."
            )
            yield note("no-single-irr", _LINES, "An IRR needs one change of sign", message)


CHECKS = (misplaced_lines, missing_revenue, period, benchmark, rates)
