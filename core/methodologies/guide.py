"""Which methodologies fit a project, from a few opening questions."""

from typing import Any

from core.methodologies import METHODOLOGIES
from core.methodologies.methodology import Methodology
from core.project import basics
from core.project.declarations import declare
from core.project.fields import YES_NO, Choice, Step, Topic
from core.project.inputs import Inputs
from core.project.model import Project
from core.project.verdict import Verdict
from core.terms import figures

GUIDE = Topic("Which methodology fits?", Step.PROJECT, fold="Answer three questions to find out")


def _opening(key: str, label: str, options: dict[Any, str]) -> Choice:
    return declare(
        Choice(key, label, options, topic=GUIDE, store="options", rare=True, optional=True)
    )


TREATMENT = _opening(
    "guide.treatment",
    "How is the waste treated?",
    {
        "composting": "Composting alone",
        "digestion": "Digestion, alone or with composting",
        "gasification": "Gasification, alone or with those",
        "incineration": "Incineration or refuse-derived fuel",
    },
)
LIQUIDS = _opening(
    "guide.manure_or_wastewater", "Do you claim credit for composting manure or wastewater?", YES_NO
)
_SMALL = min(one.limit for one in METHODOLOGIES.values() if one.limit)
LARGE = _opening(
    "guide.large", f"Could the reductions exceed {figures.fixed(_SMALL)} tCO₂e in any year?", YES_NO
)


def ask_opening_questions(inputs: Inputs) -> None:
    for field in (TREATMENT, LIQUIDS, LARGE):
        inputs.answer(field)


def fit(methodology: Methodology, project: Project) -> Verdict:
    """The waste streams, once entered, count as answers too."""
    treatment, liquids, large = (
        project.at(field.value_path) for field in (TREATMENT, LIQUIDS, LARGE)
    )
    processes = {treatment, *(stream.process for stream in project.waste)} - {None}
    manure = any(stream.baseline == "manure-system" for stream in project.waste)
    against = [
        f"It does not cover {label.lower()}."
        for key, label in basics.PROCESS.options.items()
        if key in processes and key not in methodology.processes
    ]
    if (liquids and not methodology.baselines) or (
        manure and "manure" not in methodology.baselines
    ):
        against.append(
            f"It has no baseline for manure{'' if methodology.baselines else ' or wastewater'}."
        )
    if large and methodology.limit:
        against.append(f"It is limited to {figures.fixed(methodology.limit)} tCO₂e a year.")
    name = methodology.rule.short
    if against:
        return Verdict(False, f"{name} does not fit", " ".join(against))
    unknown = (
        not processes
        or (liquids is None and not methodology.baselines)
        or (large is None and methodology.limit)
    )
    caution = "" if methodology.current else "It serves only to check or renew an existing PDD."
    if liquids and "manure" not in methodology.baselines:
        caution = "It has a baseline for wastewater, but none for manure."
    return (
        Verdict(None, f"{name} may fit", caution)
        if unknown
        else Verdict(True, f"{name} fits", caution)
    )
