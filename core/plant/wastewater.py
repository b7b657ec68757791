"""Wastewater that is treated with the solid waste."""

from typing import Any

from core.project.declarations import option, quantities
from core.project.fields import YES_NO, Choice, Step, Topic
from core.terms import TermKey

WASTEWATER = Topic("Wastewater", Step.WASTE, result=TermKey.WASTEWATER)

SYSTEMS = {
    "deep-lagoon": "Anaerobic lagoon, over 2 m deep",
    "shallow-lagoon": "Anaerobic lagoon, under 2 m deep",
    "anaerobic-reactor": "Anaerobic reactor, no gas recovery",
    "septic": "Septic system",
    "aerobic-overloaded": "Aerobic treatment, overloaded",
    "aerobic": "Aerobic treatment, well run",
    "open-water": "Sea, river or lake",
    "unknown": "Not known",
}


_wastewater = quantities("wastewater", WASTEWATER)
OXYGEN_DEMAND: dict[str, Any] = {
    "plausible": (0.0001, 0.2),
    "yearly": True,
    "monitored": "oxygen_demand",
    "help": "50,000 mg/l is 0.05 t/m³.",
}

CO_COMPOSTED = option(
    Choice(
        "wastewater.co_composted",
        "Is wastewater composted with the solid waste?",
        YES_NO,
        topic=WASTEWATER,
    )
)
VOLUME = _wastewater(
    "volume",
    "Wastewater treated with the waste",
    "Q_{ww,y}",
    "m³/yr",
    1e9,
    yearly=True,
    monitored="wastewater",
)
DEMAND = _wastewater(
    "COD", "Chemical oxygen demand of the wastewater", "COD_{ww,y}", "t/m³", 1, **OXYGEN_DEMAND
)
SYSTEM = option(
    Choice("wastewater.system", "Where it would have been treated", SYSTEMS, topic=WASTEWATER)
)
REMOVAL = _wastewater("removal", "Oxygen demand removed there", "η_{COD}", "%", 1)


NO_WASTEWATER = {False: "No wastewater is composted."}
