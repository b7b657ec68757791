"""Refuse-derived fuel or stabilised biomass, and where it goes."""

from core.equations.units import TONNES
from core.plant import bases
from core.project.declarations import quantities, ratios
from core.project.fields import Basis, Outflow, Quantity, Step, Topic
from core.terms import TermKey

FUEL = Topic(
    "Refuse-derived fuel or stabilised biomass", Step.EMISSIONS, result=TermKey.RDF_LEAKAGE, rank=1
)
_quantity = quantities("rdf", FUEL)


_ratio = ratios("rdf", FUEL)
PRODUCED = _quantity(
    "produced",
    "All fuel product made",
    "Q_{RDF,y}",
    TONNES,
    1e9,
    yearly=True,
    monitored="fuel_product",
    ratio=_ratio(
        "yield",
        "Fuel product from a tonne of waste",
        "Y_{RDF,y}",
        "t/t",
        1,
        bases.MADE_INTO_FUEL.basis,
        plausible=(0.03, 1),
        never_zero=True,
    ),
)
_MADE = Basis("fuel product made", lambda inputs: inputs.number(PRODUCED))


def _use(key: str, tag: str, symbol: str, where: str) -> Quantity:
    share = _ratio(
        f"{key}_share", f"Share of the fuel product {where}", f"s_{{{tag},y}}", "%", 1, _MADE
    )
    return _quantity(
        key,
        f"Fuel product {where}",
        symbol,
        TONNES,
        1e9,
        yearly=True,
        monitored="fuel_product",
        ratio=share,
        follows=bases.MADE_INTO_FUEL.basis,
        leaves=Outflow.FUEL_MAKING,
    )


BURNED = _use("burned", "site", "Q_{waste,RDF,y}", "burned on site")
SOLD_TONNES = _use("sold_tonnes", "COM", "Q_{RDF,COM,y}", "burned elsewhere or in furniture")
UNTRACED_TONNES = _use("untraced_tonnes", "export", "Q_{export,RDF,y}", "of unknown use")
EXEMPT = _use(
    "exempt", "exempt", "Q_{exempt,RDF,y}", "used in fertiliser, ceramics or a credited project"
)
USES = (BURNED, SOLD_TONNES, UNTRACED_TONNES, EXEMPT)
