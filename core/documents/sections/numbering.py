"""The order and the numbers of a document's equations."""

from core.result import Result
from core.terms import Named, tree


def groups(result: Result) -> dict[str, list[Named]]:
    """Each equation once, under the key of the first total that uses it."""
    grouped: dict[str, list[Named]] = {}
    seen: set[Named] = set()
    for column, total in result.emissions.columns.items():
        grouped[column] = [e for e in tree.equations(total) if e not in seen]
        seen.update(grouped[column])
    return grouped


def equation_numbers(result: Result) -> dict[Named, int]:
    """The numbers do not depend on which sections are exported."""
    ordered = [equation for group in groups(result).values() for equation in group]
    return {equation: number for number, equation in enumerate(ordered, start=1)}
