"""The project's own quantities, from which costs and revenue can be worked out."""

from core.plant import compost, electricity, exports
from core.plant.streams import all_streams, tonnes_of
from core.project.basics import STREAMS
from core.project.inputs import Inputs
from core.terms import Labelled


def activity(inputs: Inputs, what: str) -> Labelled:
    """The yearly quantity that a line of the cash flow is priced by."""
    match what:
        case "waste":
            if not inputs.project.waste:
                inputs.need(("waste",), "A waste stream", STREAMS)
            return inputs.shared(
                what, lambda: tonnes_of(all_streams(inputs), "W_{all,y}", "All waste treated")
            )
        case "compost":
            return inputs.number(compost.PRODUCED)
        case "electricity-used":
            return inputs.shared(electricity.CONSUMED, lambda: inputs.number(electricity.CONSUMED))
    return inputs.number(exports.EXPORTED)
