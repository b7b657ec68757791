"""Global warming potentials."""

from core.project.basics import ABOUT
from core.project.declarations import parameter
from core.project.fields import Quantity
from core.terms import Role

GWP_CH4 = parameter(
    Quantity(
        "gwp.CH4",
        "Warming potential of methane",
        "GWP_{CH4}",
        "tCO₂e/tCH₄",
        low=1,
        high=200,
        plausible=(21, 30),
        role=Role.METHANE_WARMING,
        topic=ABOUT,
        rare=True,
    )
)
GWP_N2O = parameter(
    Quantity(
        "gwp.N2O",
        "Warming potential of nitrous oxide",
        "GWP_{N2O}",
        "tCO₂e/tN₂O",
        low=1,
        high=1000,
        plausible=(265, 310),
        topic=ABOUT,
        rare=True,
    )
)
