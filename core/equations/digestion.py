"""Anaerobic digestion and gasification."""

from core.terms import Number, Sum, Term


def digester_leak(factor: Term, methane: Term, gwp: Term) -> Term:
    """AM0025 v04, and TOOL14 equations 4, 7 and 8: a share of the tonnes of methane made."""
    return factor * methane * gwp


def stack_emissions(
    volume: Term, nitrous_oxide: Term, gwp_n2o: Term, methane: Term, gwp_ch4: Term
) -> Term:
    """AM0025 v04, for a digester's stack and a gasifier's alike."""
    return volume * nitrous_oxide * gwp_n2o + volume * methane * gwp_ch4


def fossil_carbon_dioxide(tonnes: Term, carbon: Term, fossil: Term, burned: Term) -> Term:
    """AM0025 v04, emissions from fossil-based waste."""
    return Sum(tonnes * carbon * fossil * burned * (Number(44) / 12))
