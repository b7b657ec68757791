"""The plant as a whole: its ratios, its balances and their limits."""

from functools import cached_property

from core.equations.emissions import Emissions
from core.plant import bases, compost, exports, fuel_energy
from core.plant.balances import Balances, balances
from core.plant.limits import plant_limits
from core.plant.proportions import Proportion, proportions
from core.plant.rejects import REJECTS
from core.project import basics
from core.project.answers import Answers
from core.project.fields import Outflow
from core.project.inputs import Inputs
from core.project.limits import Limit


def ask_beyond_the_figures(inputs: Inputs) -> None:
    """What the reductions can do without, but the balances and the review cannot."""
    if not inputs.project.waste or inputs.project.methodology is None:
        return
    inputs.given(REJECTS)
    passed_on = (one for outflow in Outflow for one in fuel_energy.leaving(inputs, outflow))
    if bases.COMPOSTED.own_streams(inputs) or any(one.composted for one in passed_on):
        inputs.given(compost.PRODUCED)
    if fuel_energy.burned_tonnes(inputs) and (
        inputs.has(exports.EXPORTED) or inputs.has(exports.HEAT)
    ):
        inputs.given(exports.CALORIFIC_VALUE)
    for one in bases.BURNED.own_streams(inputs):
        if one.types and "plastics" not in one.types:
            held_in = "composition" if one.stream.tonnes_by_type is None else "tonnes_by_type"
            label = f"The plastics in {one.title}, because it is burned (0 if it has none)"
            inputs.need(one.path(held_in, "plastics"), label, basics.STREAMS)


class WholePlant:
    def __init__(self, record: Answers, emissions: Emissions) -> None:
        self.inputs, self._emissions = Inputs.continuing(record), emissions
        ask_beyond_the_figures(self.inputs)
        # Working out a ratio may ask for more, which must not count as part of the plant.
        self._asked = self.inputs.record()

    @cached_property
    def proportions(self) -> list[Proportion]:
        return list(proportions(Inputs.continuing(self._asked)))

    @cached_property
    def balances(self) -> Balances:
        return balances(self.inputs, self._emissions)

    @cached_property
    def limits(self) -> list[Limit]:
        return [*self.inputs.limits(), *plant_limits(self.inputs, self.balances)]
