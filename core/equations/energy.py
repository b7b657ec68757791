"""Carbon dioxide from electricity and fossil fuel."""

from core.equations.units import TONNES
from core.terms import Named, Sum, Term


def electricity_emissions(consumed: Term, factor: Term) -> Term:
    """AM0025 equation 2."""
    return consumed * factor


def fuel_mass(litres: Term, density: Term, symbol: str) -> Named:
    return (litres * density / 1000).named(symbol, "Fuel burned, by mass", TONNES)


def fuel_emissions(tonnes: Term, calorific_value: Term, factor: Term) -> Term:
    """AM0025 equation 3, for each fuel."""
    return Sum(tonnes * calorific_value * factor)
