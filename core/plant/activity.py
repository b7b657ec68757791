"""The project's own quantities, from which costs and revenue can be worked out."""

from core.plant import bases, compost, electricity, exports
from core.plant.rejects import REJECTS
from core.project.inputs import Inputs
from core.terms import Labelled


def activity(inputs: Inputs, what: str) -> Labelled:
    """The yearly quantity that a line of the cash flow is priced by."""
    match what:
        case "waste":
            return bases.ALL.tonnes(inputs)
        case "rejects":
            return inputs.number(REJECTS)
        case "compost":
            return inputs.number(compost.PRODUCED)
        case "electricity-used":
            return inputs.shared(electricity.CONSUMED, lambda: inputs.number(electricity.CONSUMED))
    return inputs.number(exports.EXPORTED)
