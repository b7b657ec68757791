"""The projects that the benchmark runs on."""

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


def with_streams(project, times):
    return edited(project, {("waste",): project.as_data()["waste"] * times})
