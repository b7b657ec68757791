"""The project's own quantities, from which costs and revenue can be worked out."""

from core.plant import bases, compost, electricity, exports
from core.plant.proportions import whole
from core.plant.rejects import REJECTS
from core.project.inputs import Inputs
from core.terms import Labelled, Name


def landfilled_compost(inputs: Inputs) -> Labelled | None:
    asked = (one for one in compost.LANDFILLED_WAYS if one.path in inputs.questions)
    return next((whole(inputs, one) for one in asked), None)


def activity(inputs: Inputs, what: str) -> Labelled:
    """The yearly quantity that a line of the cash flow is priced by."""
    match what:
        case "waste":
            return bases.ALL.tonnes(inputs)
        case "rejects":
            return inputs.number(REJECTS)
        case "compost":
            return inputs.number(compost.PRODUCED)
        case "compost-used":
            made, lost = inputs.number(compost.PRODUCED), landfilled_compost(inputs)
            name = Name("Q_{used,y}", "Compost put to use", compost.PRODUCED.unit)
            return made if lost is None else inputs.equation(name, lambda: made - lost)
        case "electricity-used":
            return inputs.shared(electricity.CONSUMED, lambda: inputs.number(electricity.CONSUMED))
    return inputs.number(exports.EXPORTED)
