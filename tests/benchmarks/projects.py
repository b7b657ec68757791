"""The projects that the benchmark runs on."""

import random
from datetime import datetime, timedelta

import core
import resources
from core.project.edits import edited
from core.project.model import entries_needed
from core.terms import tree


def stretched(project, years):
    """The project over more years, with the last of each yearly amount repeated."""
    changes = {("crediting", "years"): years, ("finance", "years"): years}
    for path, entries, field in project.yearly_lists():
        changes[path] = [*entries, *entries[-1:] * years][: entries_needed(field, years)]
    return edited(project, changes)


def largest(years=21):
    """The example with the most terms."""

    def size(project):
        result = core.calculate(project)
        return len(list(tree.walk(result.credits, result.finance.with_credits.npv)))

    return stretched(max(map(core.load, resources.examples().values()), key=size), years)


def weighbridge_log(file, rows):
    chance, start = random.Random(1), datetime(2020, 1, 1)
    with file.open("w") as stream:
        print("Ticket,Date,Vehicle,Hauler,Gross (kg),Tare (kg)", file=stream)
        for row in range(rows):
            when, tare = start + timedelta(minutes=7 * row), chance.randrange(3000, 9000)
            print(
                f"{row},{when:%d/%m/%Y %H:%M},AB {row % 300},Hauler {row % 7},{tare + chance.randrange(12_000)},{tare}",
                file=stream,
            )
    return str(file)


def with_streams(project, times):
    return edited(project, {("waste",): project.as_data()["waste"] * times})
