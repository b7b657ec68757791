"""Checks on what the plant takes in and gives out."""

from collections.abc import Iterator

from core.findings.check import Calculated
from core.findings.finding import Finding, warning
from core.plant import compost
from core.project import streams
from core.terms import figures


def mass_balance(result: Calculated) -> Iterator[Finding]:
    """No process gives out more than goes in."""
    time, rule = result.timeline.years, "Outputs cannot outweigh inputs"
    received = [streams.total_tonnes(stream) for stream in result.project.waste]

    def in_year(amounts: object, year: int) -> float:
        if isinstance(amounts, dict):
            return sum(in_year(amount, year) for amount in amounts.values())
        amount = amounts[year] if isinstance(amounts, list) and year < len(amounts) else amounts
        return amount if isinstance(amount, int | float) else 0

    outputs = [
        q.field
        for q in result.inputs.questions.values()
        if getattr(q.field, "monitored", "") in ("compost", "residue")
    ]
    for field in outputs if received and None not in received else ():
        landfilled = field in (
            compost.LANDFILLED,
            compost.LANDFILLED_TONNES,
        ) and result.inputs.in_force(compost.PRODUCED)
        excess = []
        for year, label in enumerate(time.labels):
            out = in_year(result.project.at(field.value_path), year)
            most = (
                in_year(landfilled, year)
                if landfilled
                else sum(in_year(tonnes, year) for tonnes in received)
            )
            if out > most * 1.005:
                excess.append((label, out, most))
        if excess:
            label, out, most = excess[0]
            whole = "compost produced" if landfilled else "waste treated"
            statement = (
                f"{field.label} is {figures.fixed(out)} t in {label}, more than the "
                f"{figures.fixed(most)} t of {whole}."
            )
            yield warning(
                "mass-balance",
                field.path,
                rule,
                statement,
                "Correct one of them.",
                *(tonnes for _, *pair in excess for tonnes in pair),
            )


CHECKS = (mass_balance,)
