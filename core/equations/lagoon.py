"""Methane that wastewater would give off in an open lagoon (ACM0022 equations 3 to 12)."""

from core.terms import Term, exp, when

_KELVIN = 273.15


def methane(gwp: Term, conversion: Term, potential: Term, oxygen_demand: Term) -> Term:
    """Equation 3."""
    return gwp * conversion * potential * oxygen_demand


def retained(leaving: Term, entering: Term) -> Term:
    """The share of the oxygen demand that stays in the lagoon, in equations 4 and 9."""
    return 1 - leaving / entering


def depth_factor(depth: Term) -> Term:
    """Equation 7."""
    return when(depth, "<", 1, then=0, otherwise=when(depth, "<", 2, then=0.5, otherwise=0.7))


def in_kelvin(celsius: Term) -> Term:
    return celsius + _KELVIN


def temperature_factor(kelvin: Term, energy: Term, gas_constant: Term, reference: Term) -> Term:
    """Equation 11."""
    between = exp(energy * (kelvin - reference) / (gas_constant * reference * kelvin))
    return when(
        kelvin,
        "<",
        278,
        then=0.104,
        otherwise=when(kelvin, "<=", 302.5, then=between, otherwise=0.95),
    )


def available(inflow: Term, factor_before: Term, available_before: Term) -> Term:
    """Equation 8."""
    return inflow + (1 - factor_before) * available_before


def yearly_factor(degraded: Term, inflow: Term) -> Term:
    """Equation 12. A year without wastewater has nothing to convert."""
    return when(0, "<", inflow, then=degraded / inflow, otherwise=0)
