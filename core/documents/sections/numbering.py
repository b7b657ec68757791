"""The order and the numbers of a document's equations."""

from core.result import Result
from core.terms import Named, tree


def groups(result: Result) -> dict[str, list[Named]]:
    """Each equation once, under the first total that uses it."""
    grouped: dict[str, list[Named]] = {}
    seen: set[Named] = set()
    for total in result.emissions.columns.values():
        grouped[total.name.label] = [e for e in tree.equations(total) if e not in seen]
        seen.update(grouped[total.name.label])
    return grouped


def equation_numbers(result: Result) -> dict[Named, int]:
    """The numbers do not depend on which sections are exported."""
    ordered = [equation for group in groups(result).values() for equation in group]
    return {equation: number for number, equation in enumerate(ordered, start=1)}
