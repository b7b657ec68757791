"""The disposal site: the methane that the waste would have given off there."""

from collections.abc import Sequence

from core.equations import swds
from core.equations.units import TCO2E
from core.methodologies.parts.streams import StreamTerms, decaying, waste_axis, waste_by_type
from core.methodologies.parts.warming import GWP_CH4
from core.project.basics import CLIMATE, SITE, SITE_KIND, WASTE_TYPES
from core.project.fields import Breakdown, Quantity, Step, Topic, parameter
from core.project.inputs import Inputs
from core.terms import Axis, Name, Named, Term
from core.terms.labels import with_subscript

DECAY = Topic("How each type of waste decays", Step.WASTE)

PHI = parameter(
    Quantity(
        "swds.phi",
        "Model correction factor",
        "φ",
        high=1,
        plausible=(0.6, 1),
        topic=SITE,
        rare=True,
        help="A discount for the uncertainty of the decay model.",
    )
)
CAPTURED = parameter(
    Quantity(
        "swds.f",
        "Methane captured at the site",
        "f",
        "%",
        high=1,
        yearly=True,
        topic=SITE,
        rare=True,
        help="The share that would be captured and flared or used.",
    )
)
OXIDATION = parameter(
    Quantity(
        "swds.OX",
        "Oxidation factor",
        "OX",
        high=1,
        plausible=(0, 0.4),
        topic=SITE,
        help="The fraction of the methane that is oxidised in the cover.",
    )
)
METHANE_FRACTION = parameter(
    Quantity(
        "swds.F",
        "Methane in the site's gas",
        "F",
        low=0.01,
        high=1,
        plausible=(0.4, 0.6),
        topic=SITE,
        rare=True,
        help="By volume.",
    )
)
DECOMPOSING = parameter(
    Quantity(
        "swds.DOCf",
        "Fraction of the carbon that decomposes",
        "DOC_f",
        high=1,
        plausible=(0.1, 0.77),
        topic=SITE,
        rare=True,
    )
)
METHANE_CORRECTION = parameter(
    Quantity(
        "swds.MCF",
        "Methane correction factor",
        "MCF",
        high=1,
        plausible=(0.4, 1),
        topic=SITE,
        help="How anaerobic the site is, from 0 to 1.",
    )
)
CARBON = parameter(
    Quantity(
        "swds.DOC",
        "Degradable organic carbon",
        "DOC_j",
        "%",
        high=1,
        plausible=(0, 0.46),
        members=WASTE_TYPES,
        topic=DECAY,
        rare=True,
        help="By wet weight.",
    )
)
DECAY_RATE = parameter(
    Quantity(
        "swds.k",
        "Decay rate",
        "k_j",
        "1/yr",
        high=5,
        plausible=(0, 0.7),
        members=WASTE_TYPES,
        topic=DECAY,
        rare=True,
    )
)

SWDS_METHANE = Name("MB_y", "Methane from the disposal site", TCO2E, key="swds_methane")


def site_factors(inputs: Inputs) -> swds.SiteFactors:
    # Asked at once, although only the decay rates of some types of waste will need the climate.
    inputs.answer(SITE_KIND)
    inputs.answer(CLIMATE)
    return swds.SiteFactors(
        model_correction=inputs.number(PHI),
        captured=inputs.number(CAPTURED),
        gwp=inputs.number(GWP_CH4),
        oxidation=inputs.number(OXIDATION),
        methane_fraction=inputs.number(METHANE_FRACTION),
        decomposing=inputs.number(DECOMPOSING),
        methane_correction=inputs.number(METHANE_CORRECTION),
    )


def _decayed(inputs: Inputs, waste: Term, axis: Axis, tag: str = "", of: str = "") -> Named:
    symbol = with_subscript("DC_{j,y}", tag) if tag else "DC_{j,y}"
    name = Name(symbol, f"Carbon that decays{of}", "tC/yr")
    carbon, rate = inputs.family(CARBON, axis), inputs.family(DECAY_RATE, axis)
    return swds.decayed_carbon(waste, carbon, rate, inputs.time, name)


def decayed_waste(inputs: Inputs, streams: Sequence[StreamTerms]) -> Named:
    """The carbon of the project's waste that would decay each year, by waste type."""
    axis = waste_axis(decaying(key for one in streams for key in one.types))
    return _decayed(inputs, waste_by_type(streams, axis), axis)


def decayed_residue(inputs: Inputs, field: Breakdown, tag: str, noun: str) -> Named:
    """The same for what the project itself sends on, such as compost."""
    amounts = inputs.breakdown(field)
    axis = waste_axis(decaying(amounts.given))
    return _decayed(inputs, amounts.over(axis), axis, tag, f" in {noun}")
