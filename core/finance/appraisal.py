"""The investment analysis: its inputs, and the cases that are worked out from them."""

from collections.abc import Callable

from core.finance import lines
from core.finance.benchmark import benchmark
from core.finance.cash_flows import CaseBuilder, Variation
from core.finance.indicators import Case
from core.finance.schedule import Schedule, schedule
from core.finance.views import VIEWS, View
from core.project import money
from core.project.answers import Default
from core.project.edits import tidy
from core.project.inputs import Inputs, assumed, usual
from core.project.model import Finance
from core.terms import Axis, Labelled, Named, Number, Term


def schedule_of(finance: Finance) -> Schedule:
    return schedule(finance.years or 1, finance.first_year or 1, finance.first_year_months or 12)


class Appraisal:
    """`inputs` runs over the years assessed; `credits` and each `activity` over the crediting years."""

    def __init__(
        self, inputs: Inputs, crediting: Axis, credits: Labelled, activity: Callable[[str], Term]
    ) -> None:
        self.inputs, self.plan = inputs, schedule_of(inputs.project.finance)
        self.time = self.plan.time
        self.currency: str = inputs.answer(money.CURRENCY) or ""
        self._crediting, self._credits, self._activity = crediting, credits, activity
        self._ask()
        self.items = lines.items(inputs, self.plan, self.quantity)
        # The inputs to give before any total is known.
        self.unsettled = [path for path in inputs.gaps if path[-1] in ("years", "lines", "kind")]
        self._cases: dict[tuple[View, bool], Case] = {}

    def _ask(self) -> None:
        inputs = self.inputs
        years = inputs.answer(money.YEARS)
        self.taxed = inputs.number(money.TAX_RATE).at() != 0
        if self.taxed:
            inputs.number(money.DEPRECIATION_YEARS, assumed(years or 1, "the years assessed"))
            inputs.answer(money.CARRY_LOSSES, usual(False))
        self.credit_price = inputs.number(money.CREDIT_PRICE)
        self.benchmark = benchmark(inputs)
        self.view = VIEWS[inputs.answer(money.INDICATOR, usual(View().key))]
        self.discount_rate: Labelled = inputs.number(
            money.DISCOUNT_RATE, self._benchmark_as_default()
        )
        if inputs.project.finance.discount_rate is None and self.benchmark.at() is not None:
            self.discount_rate = Named(money.DISCOUNT_RATE.name, self.benchmark)
        inputs.answer(money.FIRST_YEAR, usual(1))
        inputs.answer(money.FIRST_MONTHS, usual(12))
        costs, prices = inputs.given(money.COST_INFLATION), inputs.given(money.PRICE_INFLATION)
        self._inflation = {"investment": costs, "cost": costs, "revenue": prices}
        inputs.given(money.WORKING_CAPITAL)
        inputs.given(money.RESIDUAL_VALUE)
        self.borrows, self.interest_lowers_tax = inputs.given(money.DEBT_SHARE) is not None, False
        if self.borrows:
            inputs.number(money.INTEREST_RATE)
            inputs.number(money.LOAN_YEARS)
            self.interest_lowers_tax = inputs.answer(money.INTEREST_IN_TAX, usual(False))
        if not inputs.project.finance.lines:
            inputs.need(("finance", "lines"), money.CASH.title, money.CASH)

    def _benchmark_as_default(self) -> Default | None:
        value = self.benchmark.at()
        return None if value is None else assumed(tidy(value), "the benchmark")

    @property
    def views(self) -> list[View]:
        """The views that differ from one another."""
        return [
            v
            for v in VIEWS.values()
            if v == self.view or ((self.borrows or not v.equity) and (self.taxed or v.after_tax))
        ]

    @property
    def without_credits(self) -> Case:
        return self.case(self.view, False)

    @property
    def with_credits(self) -> Case:
        return self.case(self.view, True)

    @property
    def cases(self) -> tuple[Case, Case]:
        """The two that are compared with the benchmark."""
        return self.without_credits, self.with_credits

    def quantity(self, per: str) -> Term:
        """What a line is priced by, in each year of the analysis."""
        if per in money.WITH_CREDITS_ONLY:
            yearly = self._credits if per == "credit" else Number(1)
            return self.plan.from_crediting(yearly, self._crediting, continues=False)
        return self.plan.from_crediting(self._activity(per), self._crediting, continues=True)

    def inflated(self, term: Term, kind: str) -> Term:
        rate = self._inflation[kind]
        return term if rate is None else term * (1 + rate) ** self.plan.year

    def case(self, view: View, with_credits: bool) -> Case:
        if (view, with_credits) not in self._cases:
            tags = ["cr"] * with_credits + ["eq"] * view.equity + ["pre"] * (not view.after_tax)
            title = "With credits" if with_credits else "Without credits"
            suffix = title.lower() + (
                "" if view == self.view else f" ({view.label.replace(' IRR', '').lower()})"
            )
            self._cases[view, with_credits] = CaseBuilder(
                self, view, with_credits, {}, ",".join(tags), suffix
            ).case(title)
        return self._cases[view, with_credits]

    def varied(self, variation: Variation, tag: str, title: str, view: View | None = None) -> Case:
        """The case without credits, with some lines changed."""
        return CaseBuilder(self, view or self.view, False, variation, tag, f"with {title}").case(
            title
        )
