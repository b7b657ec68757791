"""Emissions from burning waste, its gas or the fuel made from it."""

from core.terms import Number, Term


def carbon_dioxide(*factors: Term) -> Term:
    """ACM0022 equations 22, 24 and 25. The factors multiply to tonnes of fossil carbon burned."""
    product = Number(44) / 12
    for factor in factors:
        product = product * factor
    return product


def other_gases(
    amount: Term, nitrous_oxide: Term, gwp_n2o: Term, methane: Term, gwp_ch4: Term
) -> Term:
    """ACM0022 equation 26 on the stack gas, and 27 on the waste."""
    return amount * (nitrous_oxide * gwp_n2o + methane * gwp_ch4)


def flare_emissions(methane: Term, efficiency: Term, gwp: Term) -> Term:
    """TOOL06 equation 15, with the year's mean efficiency, and ACM0022 equation 31."""
    return methane * (1 - efficiency) * gwp
