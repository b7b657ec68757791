"""Methane and nitrous oxide from composting."""

from core.terms import Term


def nitrous_oxide(tonnes: Term, factor: Term, gwp: Term) -> Term:
    """AM0025 equation 4, on tonnes of compost."""
    return tonnes * factor * gwp


def methane_from_anaerobic_pockets(landfill_methane: Term, anaerobic_share: Term) -> Term:
    """AM0025 equation 5, with the landfill methane already in CO₂ equivalent.

    The Ipoh PDD prints tonnes of compost in place of the methane; the source has the methane.
    """
    return landfill_methane * anaerobic_share
