"""How the conclusion stands up to changes in the large items (TOOL27, paragraphs 28 and 29)."""

from dataclasses import dataclass
from functools import cached_property

from core.finance.appraisal import Appraisal
from core.finance.indicators import Case
from core.finance.lines import Item
from core.project import money
from core.project.inputs import Inputs, usual
from core.terms import Draws, as_term, figures, total
from core.terms.solve import solve

GRID_STEPS = (0, 0.05, 0.10, 0.15)
# A break-even is sought from the loss of a whole item up to this multiple of it.
_MOST_FACTOR = 11


def signed(change: float) -> str:
    return f"{'+' if change > 0 else ''}{figures.fixed(100 * change, 1).removesuffix('.0')} %"


@dataclass(frozen=True)
class Variable:
    item: Item
    # Of all costs, investment included, or of all revenue.
    share: float
    lower: Case
    higher: Case


class Sensitivity:
    def __init__(self, finance: Appraisal, inputs: Inputs) -> None:
        self._finance = finance
        self.variation = inputs.number(money.VARIATION)
        self._grid_kinds = (
            ("cost", "investment")
            if inputs.answer(money.GRID_INVESTMENT, usual(False))
            else ("cost",)
        )
        self._items = [item for item in finance.items if item.per not in money.WITH_CREDITS_ONLY]

    @property
    def factors(self) -> tuple[float, float]:
        change = self.variation.at() or 0
        return 1 - change, 1 + change

    @property
    def _known(self) -> bool:
        return self._finance.without_credits.amounts is not None

    @cached_property
    def variables(self) -> list[Variable]:
        finance, change = self._finance, self.variation.at() or 0
        sizes = {
            item: total(finance.inflated(item.term, item.kind), finance.time).at() or 0
            for item in self._items
            if self._known
        }
        found = []
        for number, (item, size) in enumerate(sizes.items(), start=1):
            whole = sum(
                other
                for one, other in sizes.items()
                if (one.kind == "revenue") == (item.kind == "revenue")
            )
            if size > finance.inputs.rule_value("finance.major_share") * whole:
                lower = finance.varied(
                    {item.path: 1 - self.variation}, f"{number}−", f"{item.title} {signed(-change)}"
                )
                higher = finance.varied(
                    {item.path: 1 + self.variation}, f"{number}+", f"{item.title} {signed(change)}"
                )
                found.append(Variable(item, size / whole, lower, higher))
        return found

    @property
    def grid_heading(self) -> str:
        return "Costs and investment" if "investment" in self._grid_kinds else "Running costs"

    @cached_property
    def grid(self) -> list[list[Case]]:
        """A row for each rise in revenue, and a column for each fall in costs."""
        return [
            [self._grid_case(up, down) for down in GRID_STEPS] for up in GRID_STEPS if self._known
        ]

    def _grid_case(self, up: float, down: float) -> Case:
        if not up and not down:
            return self._finance.without_credits
        factors = {"revenue": up and 1 + up} | dict.fromkeys(self._grid_kinds, down and 1 - down)
        variation = {
            item.path: as_term(factors[item.kind]) for item in self._items if factors.get(item.kind)
        }
        title = f"revenue {signed(up)} and {self.grid_heading.lower()} {signed(-down)}"
        return self._finance.varied(variation, f"+{up * 100:.0f},−{down * 100:.0f}", title)

    def break_even(self, item: Item) -> float | None:
        """The change in the item at which the case without credits just reaches the benchmark."""
        value = self._finance.without_credits.value_at_benchmark
        factor = solve(
            lambda factors: Draws(factors={item.path: factors})(value).ravel(), 0, _MOST_FACTOR, 1
        )
        return None if factor is None else factor - 1

    @cached_property
    def break_even_price(self) -> float | None:
        """The price of a credit at which the project just reaches the benchmark."""
        finance = self._finance
        value, path = finance.with_credits.value_at_benchmark, money.CREDIT_PRICE.path
        # The search narrows by a factor of 32 in each round, so it can start far too high.
        high = 100 * sum(map(abs, finance.without_credits.amounts or [0]))
        return solve(lambda prices: Draws({path: prices})(value).ravel(), 0, high, 0)
