"""The class of the site and of its climate, from plain facts. They are defaults, so they yield."""

from core.project.answers import Default
from core.project.basics import CLIMATE, SITE_KIND
from core.project.declarations import declare, parameter
from core.project.fields import YES_NO, Choice, Quantity, Step, Topic
from core.project.inputs import Inputs, assumed
from core.terms import figures

SITE_HELP = Topic(
    "Not sure which kind of site it is?",
    Step.WASTE,
    fold="Work it out from plain questions",
    rank=-1,
)
CLIMATE_HELP = Topic(
    "Not sure of the climate?",
    Step.WASTE,
    fold="Work it out from temperature and rainfall",
    rank=-1,
)


def _fact(key: str, label: str) -> Choice:
    return declare(
        Choice(key, label, YES_NO, topic=SITE_HELP, store="options", rare=True, optional=True)
    )


CONTROLLED = _fact(
    "site.controlled", "Is waste placed in set areas, with some control of scavenging and fires?"
)
AERATED = _fact(
    "site.aerated",
    "Does it have all of these: permeable cover, leachate drains, a regulating pond and gas vents?",
)
COVERED = _fact("site.covered", "Is the waste covered, compacted or levelled?")
DEEP = _fact("site.deep", "Is the waste 5 m deep or more?")


def _weather(key: str, label: str, unit: str, low: float, high: float) -> Quantity:
    return parameter(
        Quantity(key, label, "", unit, low, high, topic=CLIMATE_HELP, rare=True, optional=True)
    )


TEMPERATURE = _weather("climate.temperature", "Mean annual temperature", "°C", -30, 40)
RAINFALL = _weather("climate.rainfall", "Mean annual rainfall", "mm/yr", 0, 15000)
EVAPORATION = _weather(
    "climate.evapotranspiration", "Potential evapotranspiration", "mm/yr", 0, 5000
)


def ask_site_kind(inputs: Inputs) -> None:
    kind = _site_kind(inputs)
    inputs.answer(SITE_KIND, assumed(kind, "from your answers about the site") if kind else None)


def _site_kind(inputs: Inputs) -> str | None:
    if (controlled := inputs.answer(CONTROLLED)) is None:
        return None
    for question, kind in (
        ((AERATED, "managed-semi-aerobic"), (COVERED, "managed-anaerobic")) if controlled else ()
    ):
        if (answer := inputs.answer(question)) is not False:
            return kind if answer else None
    deep = inputs.answer(DEEP)
    return None if deep is None else "unmanaged-deep" if deep else "unmanaged-shallow"


def ask_climate(inputs: Inputs) -> None:
    inputs.answer(CLIMATE, _climate(inputs))


def _climate(inputs: Inputs) -> Default | None:
    """TOOL04 table 5. It leaves exact equality open; dry is conservative for a baseline."""
    temperature, rainfall = inputs.answer(TEMPERATURE), inputs.answer(RAINFALL)
    if temperature is None:
        return None
    tropical = temperature > inputs.rule_value("climate.tropical_above")
    threshold = inputs.rule_value("climate.wet_above") if tropical else inputs.answer(EVAPORATION)
    if rainfall is None or threshold is None:
        return None
    climate = (
        f"{'tropical' if tropical else 'temperate'}-{'wet' if rainfall > threshold else 'dry'}"
    )
    facts = f"from {figures.exact(temperature)} °C and {figures.exact(rainfall)} mm of rain a year"
    return assumed(
        climate,
        facts
        if tropical
        else f"{facts}, against {figures.exact(threshold)} mm of evapotranspiration",
    )
