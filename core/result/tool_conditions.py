"""The conditions of each tool that a project applies, and how its answers meet them."""

from collections.abc import Callable
from typing import NamedTuple

from core.additionality import questions
from core.additionality.tool import tool_of
from core.plant import bases, electricity, exports, wastewater
from core.project import basics, host, streams
from core.result.calculation import Result
from core.terms import Named, TermKey, figures
from core.tools import tool03
from core.tools.tool06 import FLARES
from core.tools.tool07 import GRID_BASIS
from resources.rules import Family, Rule


class ToolCondition(NamedTuple):
    requirement: str
    # As it is printed, with the tool's name.
    clause: str
    # Empty while an answer that decides it is missing.
    how_met: str


def _has(result: Result, key: TermKey) -> bool:
    return isinstance(result.emissions.terms.get(key), Named)


def _streams(result: Result, feed: bases.Feed) -> str:
    waste = enumerate(result.project.waste)
    return figures.listed(
        f"“{streams.stream_title(one, n)}”" for n, one in waste if feed.takes(one)
    )


def _application_b(result: Result) -> str:
    if diverted := _streams(result, bases.DIVERTED):
        return f"The project treats {diverted}, which would otherwise go to a disposal site."
    return "The project sends some of its output to a disposal site."


def _disposal_site(result: Result) -> str | None:
    if not _streams(result, bases.DIVERTED):
        return None
    if (kind := result.project.site.kind) == "stockpile":
        return _among_the_methodologys(result, "stockpile")
    return f"The site is of the class “{basics.SITE_KIND.written(kind)}”." if kind else ""


def _among_the_methodologys(result: Result, clause: str) -> str:
    checked = result.applicability.conditions if result.applicability else []
    own = [one for one in checked if one.condition.clause == clause]
    if False in (met := {one.met for one in own}):
        return "This is not met: see the conditions of the methodology."
    if met != {True}:
        return ""
    name, first = result.inputs.methodology.short, own[0].condition.requirement.removesuffix(".")
    rows = f"{len(own)} rows, starting at" if own[1:] else "the row"
    return f"It is met. The table for {name} gives the evidence, in {rows} “{first}”."


def _separately(result: Result) -> str | None:
    if not (diverted := _streams(result, bases.DIVERTED)):
        return None
    return (
        f"The tool is applied to {diverted}. Each stream has its own tonnes and composition, "
        "and each type of municipal or residual waste its own carbon content and decay rate."
    )


def _composts(result: Result) -> str:
    waste = _streams(result, bases.COMPOSTED) or "the residue of its other processes"
    liquid = ", together with wastewater" if result.in_force(wastewater.CO_COMPOSTED) else ""
    return f"The project composts {waste}{liquid}."


def _fuel_burned(result: Result) -> str:
    by_carbon = result.in_force(tool03.COEFFICIENT) == "carbon"
    basis = (
        "carbon content (option A)"
        if by_carbon
        else "calorific value and emission factor (option B, for want of its carbon content)"
    )
    return f"The fuel that the plant burns is monitored, and its emissions follow from its {basis}."


_SCENARIOS = {
    "grid": "The plant takes its electricity from the grid, which is scenario A.",
    "captive": "A fossil generator on the site supplies the plant, which is scenario B.",
    "both": "Both may supply the plant, which is scenario C. The higher of their factors is used (case C.III).",
}
_RECIPIENTS = {
    "grid": "It goes to the grid, which is scenario I.",
    "captive": "It goes to a consumer in place of a generator's, which is scenario II.",
}


def _no_renewables(result: Result) -> str:
    own = "The tool is applied only to electricity from the grid or from fossil fuel"
    if _has(result, TermKey.EXPORTED_ELECTRICITY):
        return f"{own}: that which the plant uses, and that which its own output replaces."
    return f"{own}."


def _grid_electricity(result: Result) -> str:
    does = {
        "takes electricity from": result.in_force(electricity.SUPPLY) in ("grid", "both"),
        "supplies electricity to": result.in_force(exports.EXPORT) == "grid",
    }
    verbs = figures.listed(verb for verb, true in does.items() if true)
    return f"The plant {verbs or 'replaces electricity from'} the grid."


def _outside_annex_i(result: Result) -> str:
    if result.programme.key != "CDM":
        return "The project is not filed under the CDM."
    if name := host.in_annex_i(result.project):
        return f"This is not met: {name} is in Annex I."
    name = host.outside_annex_i(result.project)
    return f"The plant is on the grid of {name}, which is not in Annex I." if name else ""


def _flare_kind(result: Result) -> str:
    said = []
    for flare in FLARES:
        if (kind := result.in_force(flare.kind)) in ("open", "enclosed"):
            low = "a low" if result.in_force(flare.low) else "an"
            said.append(f"Spare {flare.gas} goes to {low} {kind} flare.")
    return " ".join(said)


def _no_auxiliary_fuel(result: Result) -> str:
    enclosed = any(result.in_force(flare.kind) == "enclosed" for flare in FLARES)
    ranges = ", or outside the maker's ranges of temperature and flow," if enclosed else ""
    return f"Biogas sustains a flame by itself. A minute without a flame{ranges} counts as destroying nothing."


def _small_scale(result: Result) -> str:
    yearly = result.emissions.reductions.over(result.timeline.years)
    if None in yearly:
        return ""
    highest, limit = max(filter(None, yearly), default=0), result.inputs.rule_value("scale.limit")
    return (
        f"{'It' if highest <= limit else 'This is not met: it'} reduces up to "
        f"{figures.fixed(highest // 1)} tCO₂e a year, against a limit of {figures.fixed(limit)}."
    )


def _shown_by(result: Result, test: str) -> str:
    return f"Additionality is shown by {tool_of(result.methodology, result.inputs).short}, with {test}."


# By the subject of the condition. None where it does not arise in this project.
_HOW_MET: dict[str, Callable[[Result], str | None]] = {
    "application_b": _application_b,
    "disposal_site": _disposal_site,
    "separately": _separately,
    "composts": _composts,
    "fuel_burned": _fuel_burned,
    "scenario": lambda result: _SCENARIOS.get(str(result.in_force(electricity.SUPPLY))),
    "recipient": lambda result: _RECIPIENTS.get(str(result.in_force(exports.EXPORT))),
    "no_renewables": _no_renewables,
    "grid_electricity": _grid_electricity,
    "outside_annex_i": _outside_annex_i,
    "flare_kind": lambda result: _flare_kind(result) or None,
    "flared_gas": lambda _: (
        "The gas is biogas, whose flammable part is methane with traces of other gases."
    ),
    "biogenic_gas": lambda _: (
        "It comes from the anaerobic decay of the waste or wastewater that the plant treats."
    ),
    "no_auxiliary_fuel": _no_auxiliary_fuel,
    "digester": lambda result: (
        f"The project treats {_streams(result, bases.DIGESTED)} in a digester whose biogas is collected."
    ),
    "farms": lambda result: _among_the_methodologys(result, "manure"),
    "any_project": lambda result: (
        f"The baseline is chosen by {result.inputs.methodology.short}, and the tool then tests the project against it."
    ),
    "own_alternatives": lambda result: (
        f"{result.inputs.methodology.short} prescribes the tool, and lists the alternatives that are assessed."
    ),
    "small_scale": _small_scale,
    "practice_tested": lambda result: _shown_by(result, "a test of common practice"),
    "investment_tested": lambda result: _shown_by(result, "an investment analysis"),
}


def tools_applied(result: Result) -> list[Rule]:
    """Those of the figures, then those of the demonstration of additionality."""
    if result.methodology is None:
        return []
    found, inputs = result.additionality, result.inputs
    surveyed = questions.PRACTICE in found.stages and not result.in_force(
        questions.FIRST_OF_ITS_KIND
    )
    tested = {Family.TOOL27: found.method, Family.TOOL24: surveyed}
    demonstrating = [inputs.rule(family) for family, applied in tested.items() if applied]
    tool, cited = tool_of(result.methodology, inputs), result.rules_applied[1:]
    # A published combined margin has to follow TOOL07, although no equation here cites it.
    if result.in_force(GRID_BASIS) == "published":
        cited += [one for one in result.methodology.rules if one.family is Family.TOOL07]
    return [*(one for one in dict.fromkeys(cited) if one is not tool), tool, *demonstrating]


def tool_conditions(result: Result) -> list[tuple[Rule, list[ToolCondition]]]:
    """A tool of which we know no condition is left out."""
    found = []
    for tool in tools_applied(result):
        rows = [
            ToolCondition(requirement, tool.cite(subject), how)
            for subject, requirement in tool.conditions.items()
            if (how := _HOW_MET[subject](result)) is not None
        ]
        if rows:
            found.append((tool, rows))
    return found
