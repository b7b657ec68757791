"""The share of a heap that is short of oxygen (AM0025 equations 6 and 12)."""

from core.equations import composting
from core.project.answers import Problem
from core.project.declarations import option, parameter
from core.project.fields import Choice, Quantity, TableField, Topic
from core.project.inputs import Inputs, blank
from core.project.switches import chosen
from core.terms import Labelled, Name, Term

_BASES = {
    "share": "An estimate",
    "counts": "Counts of oxygen readings",
    "readings": "The oxygen readings themselves",
}


class AnaerobicShare:
    """The inputs for one set of heaps."""

    def __init__(self, prefix: str, tag: str, topic: Topic) -> None:
        self.basis = option(
            Choice(
                f"{prefix}.anaerobic_basis", "The anaerobic share comes from", _BASES, topic=topic
            )
        )
        self.share = parameter(
            Quantity(
                f"{prefix}.anaerobic_share",
                "Waste that turns anaerobic",
                f"S_{{{tag},y}}",
                "%",
                high=1,
                plausible=(0, 0.3),
                yearly=True,
                monitored="oxygen",
                topic=topic,
                help="The share of oxygen readings in the heaps that you expect to be under 10 %.",
            )
        )
        self.short = parameter(
            Quantity(
                f"{prefix}.readings_short",
                "Readings under 10 % oxygen",
                f"S_{{OD,{tag}}}",
                whole=True,
                yearly=True,
                monitored="oxygen",
                topic=topic,
            )
        )
        self.taken = parameter(
            Quantity(
                f"{prefix}.readings_taken",
                "Readings taken",
                f"S_{{total,{tag}}}",
                low=1,
                whole=True,
                yearly=True,
                monitored="oxygen",
                topic=topic,
            )
        )
        self.oxygen = Quantity(
            "oxygen", "Oxygen", f"O_{{{tag},n}}", "%", high=1, monitored="oxygen"
        )
        self.readings = parameter(
            TableField(
                f"{prefix}.oxygen", "Oxygen readings", "reading", "n", (self.oxygen,), topic=topic
            )
        )

    def __call__(self, inputs: Inputs, source: str) -> Labelled:
        name = Name(self.share.symbol, self.share.label, "%", source)

        def from_counts() -> Term:
            short, taken = inputs.number(self.short), inputs.number(self.taken)
            message = "More oxygen readings are under the limit than were taken. Correct one of the counts."
            if inputs.exceeds(short, taken, Problem(self.short.path, message, self.short.topic)):
                return blank(name, self.short.path)
            return short / taken

        def from_readings() -> Term:
            rows = inputs.table(self.readings)
            limit = inputs.fixed(
                "oxygen.limit", Name("O_{limit}", "Oxygen below which a heap is anaerobic", "%")
            )
            return composting.share_short_of_oxygen(rows.numbers(self.oxygen), limit, rows.count)

        ways = {
            "share": lambda: inputs.number(self.share),
            "counts": from_counts,
            "readings": from_readings,
        }
        return chosen(inputs, self.basis, name, ways)
