"""Checks on what the plant takes in and gives out."""

from collections.abc import Iterator

from core.findings.finding import Finding, error, warning
from core.project.limits import Breach
from core.result import Result
from core.terms import InputPath


def breaches(result: Result) -> Iterator[Finding]:
    """One finding for each matter: what is impossible is not also reported as unusual."""
    reported = set[tuple[str, InputPath]]()
    impossible = set[InputPath]()
    for limit in sorted(result.plant.limits, key=lambda one: list(Breach).index(one.breach)):
        matter = limit.code, limit.path
        if (
            matter in reported
            or limit.path in impossible
            or not (found := limit.excesses(result.timeline.years))
        ):
            continue
        reported.add(matter)
        statement = limit.says(found[0])
        if limit.breach is Breach.IMPOSSIBLE:
            impossible.add(limit.path)
            yield error(limit.code, limit.path, limit.rule, f"{statement} {limit.advice}")
        else:
            disputed = (figure for one in found for figure in (one.found, one.allowed))
            yield warning(limit.code, limit.path, limit.rule, statement, limit.advice, *disputed)


def zeros(result: Result) -> Iterator[Finding]:
    for path, (field, entry) in result.inputs.numbers.items():
        numbers = entry.value if isinstance(entry.value, tuple) else (entry.value,)
        if field.never_zero and set(numbers) == {0}:
            statement = f"{field.label} is 0, which it cannot be in a plant that has this source."
            yield warning(
                "zero",
                path,
                "A source of emissions is estimated, or left out with evidence",
                statement,
                "Enter an estimate, or answer that there is none.",
            )


CHECKS = (breaches, zeros)
