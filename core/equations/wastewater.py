"""Methane from wastewater and run-off."""

from core.terms import Term, maximum


def methane(
    oxygen_demand: Term, potential: Term, correction: Term, uncertainty: Term, gwp: Term
) -> Term:
    """TOOL13 equation 9, AMS-III.F v10 equation 5, and the treatment term of AMS-III.H."""
    return oxygen_demand * potential * correction * uncertainty * gwp


def unabsorbed(applied: Term, compost: Term, absorbed: Term) -> Term:
    """TOOL13, run-off without its own drains. The compost cannot absorb more than is applied."""
    return maximum(0, applied - compost * absorbed)


def rain_on_yard(rainfall: Term, area: Term) -> Term:
    """In m³, from millimetres and square metres."""
    return rainfall / 1000 * area


def stored_methane(
    volume: Term, oxygen_demand: Term, potential: Term, correction: Term, gwp: Term
) -> Term:
    """ACM0022 equation 28 and TOOL14 equation 6."""
    return volume * oxygen_demand * potential * correction * gwp
