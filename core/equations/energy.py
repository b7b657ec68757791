"""Carbon dioxide from electricity and fossil fuel."""

from core.equations.units import TONNES
from core.terms import Named, Number, Sum, Term


def electricity_emissions(consumed: Term, factor: Term) -> Term:
    """AM0025 equation 2."""
    return consumed * factor


def fuel_mass(litres: Term, density: Term, symbol: str) -> Named:
    return (litres * density / 1000).named(symbol, "Fuel burned, by mass", TONNES)


def fuel_emissions(tonnes: Term, calorific_value: Term, factor: Term) -> Term:
    """AM0025 equation 3, for each fuel."""
    return Sum(tonnes * calorific_value * factor)


def fuel_emissions_from_carbon(tonnes: Term, carbon: Term) -> Term:
    """TOOL03 equations 1 and 2."""
    return Sum(tonnes * carbon * (Number(44) / 12))


def electricity_with_losses(consumed: Term, factor: Term, losses: Term) -> Term:
    """TOOL05 equation 1."""
    return consumed * factor * (1 + losses)


def equipment_consumption(count: Term, rating: Term, load: Term, hours: Term) -> Term:
    """In MWh, from ratings in kW."""
    return Sum(count * rating * load * hours) / 1000


def rated_consumption(rating: Term, hours: Term, losses: Term) -> Term:
    """AMS-III.F table III.F.1: everything at full rating all year, plus losses."""
    return rating * hours / 1000 * (1 + losses)


def combined_margin(operating: Term, build: Term, operating_weight: Term) -> Term:
    """TOOL07 equation 13. The two weights add up to one."""
    return operating * operating_weight + build * (1 - operating_weight)


def displaced_heat(heat: Term, factor: Term) -> Term:
    """AM0025 equation 7 has the heat in MWh and its factor per MJ."""
    return heat * 3600 * factor


def fuel_for_output(output: Term, factor: Term, efficiency: Term) -> Term:
    """ACM0022 equations 14 and 15: the emissions of making an output, in TJ, from fossil fuel."""
    return output / efficiency * factor


def cogenerated(electricity: Term, heat: Term) -> Term:
    """ACM0022 equation 15, in TJ from MWh and TJ."""
    return electricity * 3.6 / 1000 + heat
