"""The model correction factor and the methane correction factor of TOOL04."""

from dataclasses import replace

from core.equations import swds
from core.project.answers import Problem
from core.project.basics import SITE
from core.project.declarations import option, parameter
from core.project.fields import YES_NO, Choice, Quantity
from core.project.inputs import Inputs, blank
from core.project.switches import chosen
from core.terms import Labelled, Name, Term
from core.tools.tool04 import disposal_site as site
from core.tools.tool04.site_classes import ask_site_kind
from resources.rules import Family

PHI_BASIS = option(
    Choice(
        "swds.phi_basis",
        "Where does the model correction come from?",
        topic=SITE,
        rare=True,
        options={
            "default": "The default for the climate",
            "analysis": "An analysis of uncertainty",
        },
    )
)
UNCERTAINTIES = tuple(
    parameter(
        Quantity(
            f"swds.uncertainty.{letter}",
            f"Uncertainty of {what}",
            # The tool's bare letters would be read as indices, and its e as the base of the decay.
            f"v_{letter}",
            "%",
            low,
            high,
            topic=SITE,
            help=advice,
        )
    )
    for letter, what, low, high, advice in (
        (
            "a",
            "the tonnage",
            0.02,
            0.10,
            "2 % with an accurate weighbridge, up to 10 % if estimated.",
        ),
        ("b", "the carbon content", 0.05, 0.10, "5 % if measured, 10 % with the defaults."),
        (
            "c",
            "the fraction that decomposes",
            0.05,
            0.15,
            "5 % in the tropics or if most of the waste decays fast, otherwise 15 %.",
        ),
        (
            "d",
            "the methane in the gas",
            0,
            0.05,
            "0 % if most of the waste decays fast, otherwise 5 %.",
        ),
        (
            "e",
            "the correction factor",
            0,
            0.50,
            "0 % for a managed site. Otherwise 50 %, or 2 divided by its depth in metres.",
        ),
        (
            "g",
            "the decay term",
            0.05,
            0.20,
            "5 % for a residual waste with a decay rate above 0.2, otherwise 20 %.",
        ),
    )
)
WATER_TABLE = option(
    Choice(
        "site.water_table",
        "Does water stand above the bottom of the site?",
        YES_NO,
        topic=SITE,
        rare=True,
    )
)
DEPTH = parameter(
    Quantity(
        "site.depth",
        "Depth of the site",
        "d_y",
        "m",
        0.1,
        500,
        yearly=True,
        monitored="site",
        topic=SITE,
        help="For the monitoring plan. The figures need it only if water stands in the site.",
    )
)
WATER = parameter(
    Quantity(
        "site.water",
        "Height of the water",
        "h_{w,y}",
        "m",
        high=500,
        yearly=True,
        monitored="site",
        topic=SITE,
        help="From the bottom of the site.",
    )
)


def model_correction(inputs: Inputs) -> Labelled:
    def from_analysis() -> Term:
        overall = swds.overall_uncertainty([inputs.number(field) for field in UNCERTAINTIES])
        return swds.model_correction(
            overall.named(
                "v", "Overall uncertainty", "", inputs.rule(Family.TOOL04).cite("uncertainty")
            )
        )

    name = replace(site.PHI.name, source=inputs.rule(Family.TOOL04).cite("model_correction"))
    return chosen(
        inputs,
        PHI_BASIS,
        name,
        {"default": lambda: inputs.number(site.PHI), "analysis": from_analysis},
    )


def methane_correction(inputs: Inputs) -> Labelled:
    def with_water_table() -> Term:
        depth, water = inputs.number(DEPTH), inputs.number(WATER)
        message = "The water stands higher than the site is deep. Correct one of the two."
        if inputs.exceeds(water, depth, Problem(WATER.path, message, SITE)):
            return blank(name, WATER.path)
        aerobic = inputs.fixed("swds.aerobic_depth", Name("d_0", "Depth of the aerobic layer", "m"))
        return swds.correction_with_water_table(depth, water, aerobic)

    ask_site_kind(inputs)
    # The tool has the depth monitored at every site, so the plan wants an estimate of it.
    inputs.show(DEPTH)
    name = replace(
        site.METHANE_CORRECTION.name, source=inputs.rule(Family.TOOL04).cite("water_table")
    )
    return chosen(
        inputs,
        WATER_TABLE,
        name,
        {False: lambda: inputs.number(site.METHANE_CORRECTION), True: with_water_table},
    )
