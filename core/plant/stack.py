"""What is measured in a stack."""

from core.plant import bases
from core.project.declarations import quantities, ratios
from core.project.fields import Topic
from core.project.inputs import Inputs
from core.project.warming import GWP_CH4, GWP_N2O
from core.terms import Term


class Stack:
    def __init__(self, process: str, tag: str, topic: Topic, noun: str = "") -> None:
        self.process, self.tag = process, tag
        quantity, noun = quantities(process, topic), noun or process
        self.volume = quantity(
            "stack_volume",
            f"Stack gas from {noun}",
            f"SG_{{{tag},y}}",
            "m³/yr",
            1e12,
            yearly=True,
            monitored="stack",
            never_zero=True,
            ratio=ratios(process, topic)(
                "stack_per_tonne",
                f"Stack gas for each tonne in {noun}",
                f"SGT_{{{tag},y}}",
                "m³/t",
                1e6,
                bases.BY_PROCESS[process].basis,
                plausible=(20, 20_000),
            ),
        )
        self._nitrous_oxide, self._methane = (
            quantity(
                f"stack_{gas}",
                f"{name} in the stack gas from {noun}",
                f"MC_{{{gas},{tag},y}}",
                "t/m³",
                0.002,
                plausible=(0, 0.00001),
                yearly=True,
                monitored="stack",
                help="10 mg/m³ is 0.00000001 t/m³, which you can type as 1e-8.",
            )
            for gas, name in (("N2O", "Nitrous oxide"), ("CH4", "Methane"))
        )

    def terms(self, inputs: Inputs) -> list[Term]:
        """The volume, then each gas with its warming potential."""
        return list(
            map(inputs.number, (self.volume, self._nitrous_oxide, GWP_N2O, self._methane, GWP_CH4))
        )
