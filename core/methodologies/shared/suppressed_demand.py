"""The baseline of waste that is dumped today only because nobody collects it."""

from core.methodologies.methodology import Condition, Facts, question
from core.project.basics import SITE
from core.project.declarations import option
from core.project.fields import YES_NO, Choice
from core.project.inputs import Inputs, usual
from core.terms import Term
from core.tools.tool04 import corrections, disposal_site

SUPPRESSED_DEMAND = option(
    Choice(
        "site.suppressed_demand",
        "Is the waste dumped among homes today, for want of collection?",
        YES_NO,
        topic=SITE,
        rare=True,
        help="Under suppressed demand the baseline is an unmanaged site, whatever happens today.",
    )
)
_QUESTIONS = {
    "All the waste is dumped in settlements today, because there is no organised collection.": question(
        "all_dumped_in_settlements",
        "Is all of the waste dumped among homes for want of collection?",
    ),
    "Under suppressed demand, only municipal waste is treated.": question(
        "municipal_waste_only", "Is all of the waste municipal, with none from farms or industry?"
    ),
}


def methane_correction(inputs: Inputs) -> Term:
    if inputs.answer(SUPPRESSED_DEMAND, usual(False)):
        return inputs.fixed("swds.MCF_suppressed_demand", disposal_site.METHANE_CORRECTION.name)
    return corrections.methane_correction(inputs)


def _claimed(facts: Facts) -> bool:
    return bool(facts.inputs.in_force(SUPPRESSED_DEMAND))


def conditions(clause: str) -> list[Condition]:
    return [
        Condition(requirement, clause, asked, relevant=_claimed)
        for requirement, asked in _QUESTIONS.items()
    ]
