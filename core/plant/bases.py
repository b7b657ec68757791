"""The tonnages that the plant's other quantities are in proportion to."""

from collections.abc import Callable
from dataclasses import dataclass

from core.equations.units import TONNES
from core.plant.streams import StreamTerms, all_streams, decaying, tonnes_of, waste_axis
from core.project import basics
from core.project.fields import Basis, Mix
from core.project.inputs import Inputs, blank
from core.project.model import Stream
from core.terms import Axis, Labelled, Name, Named, Number, Sum, Term, add


@dataclass(frozen=True)
class Feed:
    """Some of the streams. Where there are none, all the waste stands in as a basis."""

    tag: str
    noun: str
    takes: Callable[[Stream], bool]

    def own_streams(self, inputs: Inputs) -> list[StreamTerms]:
        return [one for one in all_streams(inputs) if self.takes(one.stream)]

    def streams(self, inputs: Inputs) -> list[StreamTerms]:
        if not inputs.project.waste:
            inputs.need(("waste",), "A waste stream", basics.STREAMS)
        return self.own_streams(inputs) or all_streams(inputs)

    def tonnes(self, inputs: Inputs) -> Labelled:
        if self is not ALL and not self.own_streams(inputs):
            return ALL.tonnes(inputs)
        symbol, label = f"W_{{{self.tag},y}}", self.noun.capitalize()
        return inputs.shared(self, lambda: tonnes_of(self.streams(inputs), symbol, label))

    def types(self, inputs: Inputs) -> list[str]:
        return list(dict.fromkeys(key for one in self.streams(inputs) for key in one.types))

    def by_type(self, inputs: Inputs, axis: Axis) -> Labelled:
        name = Name(f"W_{{{self.tag},j,y}}", f"{self.noun.capitalize()}, by type", TONNES)
        if not (streams := self.streams(inputs)):
            return blank(name, ("waste",))
        return inputs.shared(
            (self, axis), lambda: Named(name, add(one.by_type(axis) for one in streams))
        )

    def content(self, inputs: Inputs, *properties: tuple[str, Name]) -> Term:
        """The sum over the types of their tonnes times these of their properties."""
        axis = waste_axis(self.types(inputs))
        product: Term = self.by_type(inputs, axis)
        for key, name in properties:
            product = product * inputs.fixed_for_each(key, name, axis)
        return Sum(product)

    def organic(self, inputs: Inputs) -> Term:
        """The tonnes of the types that decay."""
        kinds = decaying(self.types(inputs))
        return Sum(self.by_type(inputs, waste_axis(kinds))) if kinds else Number(0)

    @property
    def basis(self) -> Basis:
        return Basis(self.noun, self.tonnes, Mix(self.types, self.by_type))


def _to(process: str, tag: str, noun: str) -> Feed:
    return Feed(tag, noun, lambda stream: stream.process == process)


ALL = Feed("all", "all waste treated", lambda _: True)
COMPOSTED = _to("composting", "comp", "waste for composting")
DIGESTED = _to("digestion", "dig", "waste for digestion")
GASIFIED = _to("gasification", "gas", "waste for gasification")
INCINERATED = _to("incineration", "inc", "waste for incineration")
MADE_INTO_FUEL = _to("rdf", "fuel", "waste for making fuel")
BY_PROCESS = {
    "composting": COMPOSTED,
    "digestion": DIGESTED,
    "gasification": GASIFIED,
    "incineration": INCINERATED,
    "rdf": MADE_INTO_FUEL,
}
BURNED = Feed(
    "burned",
    "waste gasified or incinerated",
    lambda stream: stream.process in ("gasification", "incineration"),
)
MANURE = Feed(
    "herds", "waste from the manure systems", lambda stream: stream.baseline == "manure-system"
)
DIVERTED = Feed(
    "site",
    "waste kept out of the disposal site",
    lambda stream: stream.baseline in (None, "disposal-site"),
)


def _wet_manure(inputs: Inputs) -> Labelled:
    """Bedding and other waste in the same stream do not count."""
    axis, name = waste_axis(["manure"]), Name("W_{manure,y}", "Manure received", TONNES)
    parts = (Sum(one.by_type(axis)) if one.types else one.tonnes for one in MANURE.streams(inputs))
    return inputs.equation(name, lambda: add(parts))


WET_MANURE = Basis("manure received", _wet_manure)

COMPOSTABLE = Basis("organic waste for composting", COMPOSTED.organic)
NOT_DECAYING = Basis(
    "waste that does not decay", lambda inputs: ALL.tonnes(inputs) - ALL.organic(inputs)
)
