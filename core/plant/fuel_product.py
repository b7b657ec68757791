"""Refuse-derived fuel or stabilised biomass, and where it goes."""

from core.equations.units import TONNES
from core.project.declarations import quantities
from core.project.fields import Quantity, Step, Topic
from core.terms import TermKey

FUEL = Topic(
    "Refuse-derived fuel or stabilised biomass", Step.EMISSIONS, result=TermKey.RDF_LEAKAGE, rank=1
)
_quantity = quantities("rdf", FUEL)


def _tonnes(key: str, label: str, symbol: str) -> Quantity:
    return _quantity(key, label, symbol, TONNES, 1e9, yearly=True, monitored="fuel_product")


BURNED = _tonnes("burned", "Fuel product burned on site", "Q_{waste,RDF,y}")
SOLD_TONNES = _tonnes(
    "sold_tonnes", "Fuel product burned elsewhere or in furniture", "Q_{RDF,COM,y}"
)
UNTRACED_TONNES = _tonnes("untraced_tonnes", "Fuel product of unknown use", "Q_{export,RDF,y}")
PRODUCED = _tonnes("produced", "All fuel product made", "Q_{RDF,y}")
