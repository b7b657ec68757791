"""The materials of a composition table, and what each sample holds of them."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from core.importing.choices import SKIP, Choices, TableError
from core.importing.composition_columns import TOTAL
from core.importing.names import suggestion, type_of
from core.importing.words import plain
from core.project.basics import WASTE_TYPES
from core.project.fields import quoted

# Rounded figures add up to a little more or less than the whole.
SLACK = 0.05
SUBTOTAL = "subtotal"
# The name and the group of each row, or each column, that holds a material.
Names = dict[int, tuple[str, str]]


class Material(NamedTuple):
    name: str
    # A waste type, SKIP, or empty where the name is in doubt.
    kind: str
    suggested: str = ""


@dataclass(eq=False)
class Sample:
    title: str
    amounts: dict[Material, float] = field(default_factory=lambda: defaultdict(float))
    gaps: list[str] = field(default_factory=list)
    units: set[str] = field(default_factory=set)
    # The shares that stand beside its weights, and its totals and subtotals.
    shares: dict[Material, float] = field(default_factory=lambda: defaultdict(float))
    sums: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))

    @property
    def parts(self) -> float:
        return math.fsum(n for one, n in self.amounts.items() if one.kind != SKIP)

    @property
    def implied(self) -> float:
        """The total that follows from shares which keep step with the weights, or else nought."""
        share = sum(self.shares[one] for one in self.amounts)
        full = 1 if sum(self.shares.values()) <= 1 + SLACK else 100
        total = sum(self.amounts.values()) * full / share if share else 0
        errors = [self.shares[one] / full * total - n for one, n in self.amounts.items()]
        return total if all(abs(error) <= 0.02 * total for error in errors) else 0

    @property
    def stated(self) -> float:
        """The largest total. Several that are smaller than the parts may be those of groups."""
        totals, parts = self.sums[TOTAL], self.parts
        summed, most = sum(self.sums[SUBTOTAL]), max(self.sums[SUBTOTAL], default=0)
        # One that adds up all the parts, or all the other subtotals, is a total by any name.
        sums = (parts, max(parts, summed - most))
        grand = any(math.isclose(most, one, rel_tol=0.01) for one in sums)
        largest = max(totals, default=most if grand else max(parts, summed))
        if largest < parts:
            largest = min(largest, sum(totals), key=lambda total: abs(total - parts))
        return self.implied if self.implied * (1 - SLACK) > largest else largest

    @property
    def may_hold_its_total(self) -> bool:
        """Not if its amounts come to 100 %, or fit into a stated total."""
        full = any(math.isclose(self.parts, one, rel_tol=0.01) for one in (1, 100))
        return not full and all(self.parts > (1 + SLACK) * one for one in self.sums[TOTAL])

    def adds_up(self, slack: float, without: Material | None = None) -> bool:
        """What the user left out may or may not be in the total."""
        less = self.amounts.get(without, 0) if without else 0
        sums = (self.parts - less, sum(self.amounts.values()) - less)
        return any(math.isclose(one, self.stated, rel_tol=slack) for one in sums)


def chosen_type(name: str, choices: Choices) -> str:
    kind = next((kind for one, kind in choices.map.items() if plain(one) == plain(name)), "")
    if kind not in ("", SKIP, *WASTE_TYPES):
        types = ", ".join(WASTE_TYPES)
        raise TableError(f"There is no waste type {quoted(kind)}. The types are: {types}.")
    return kind


def materials_of(names: Names, choices: Choices) -> dict[int, Material]:
    """A name whose type depends on its group is shown with that."""
    kinds = {pair: type_of(*pair) for pair in set(names.values())}
    readings = Counter(name for name, _ in {(name, kind) for (name, _), kind in kinds.items()})
    found = {}
    for (name, group), own in kinds.items():
        shown = f"{name} ({group})" if readings[name] > 1 and name and group else name
        kind = chosen_type(shown, choices) or chosen_type(name, choices) or own
        found[name, group] = Material(shown, kind, "" if kind else suggestion(name, group))
    return {index: found[pair] for index, pair in names.items()}
