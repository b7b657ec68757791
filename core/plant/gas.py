"""The digester and the gasifier."""

from core.equations.units import TCH4
from core.plant.stack import Stack
from core.project.declarations import quantities
from core.project.fields import Step, Topic
from core.terms import TermKey

DIGESTION = Topic("Anaerobic digestion", Step.EMISSIONS, result=TermKey.DIGESTION)
GASIFICATION = Topic("Gasification", Step.EMISSIONS, result=TermKey.GASIFICATION)
_quantity = quantities("digestion", DIGESTION)
PRODUCED = _quantity(
    "methane", "Methane made by the digester", "M_{a,y}", TCH4, 1e7, yearly=True, monitored="biogas"
)
LEAK_FACTOR = _quantity(
    "leak_factor", "Share that leaks", "P_l", "%", 1, plausible=(0.01, 0.15), yearly=True
)
DIGESTER_STACK, GASIFIER_STACK = (
    Stack("digestion", "a", DIGESTION),
    Stack("gasification", "g", GASIFICATION),
)
