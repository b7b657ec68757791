"""Methane and nitrous oxide from composting."""

from core.terms import Labelled, Sum, Term, sqrt, when


def gas_emissions(tonnes: Term, factor: Term, gwp: Term) -> Term:
    """AM0025 equation 4 on tonnes of compost; TOOL13 equations 5 and 7 on tonnes of waste."""
    return tonnes * factor * gwp


def methane_from_anaerobic_pockets(landfill_methane: Term, anaerobic_share: Term) -> Term:
    """AM0025 equation 5, with the landfill methane already in CO₂ equivalent.

    The Ipoh PDD prints tonnes of compost in place of the methane; the source has the methane.
    """
    return landfill_methane * anaerobic_share


def share_short_of_oxygen(readings: Labelled, limit: Term, count: Term) -> Term:
    """AM0025 equation 6, from the readings themselves."""
    short = when(readings, "<", limit, then=1, otherwise=0)
    return (
        Sum(
            short.named(
                "S" + readings.name.symbol, "Whether a reading is short of oxygen (1) or not (0)"
            )
        )
        / count
    )


def measured_factor(emitted: Term, tonnes: Term, cycles: Term) -> Term:
    """TOOL13 equations 6 and 8: the mean of the cycles' ratios, not the ratio of their sums."""
    return Sum(emitted / tonnes) / cycles


def upper_flux(mean: Term, deviation: Term, readings: Term, student: Term) -> Term:
    """TOOL13, flux box: the upper end of the confidence interval of the mean."""
    return mean + student * (deviation / sqrt(readings))


def cycle_emissions(flux: Term, area: Term, hours: Term) -> Term:
    """In tonnes, from a flux in kg for each m² and hour."""
    return flux * area * hours / 1000
