"""Carbon dioxide from carrying waste and compost further than before."""

from core.terms import Sum, Term


def vehicle_emissions(
    trips: Term,
    distance: Term,
    consumption: Term,
    density: Term,
    calorific_value: Term,
    factor: Term,
) -> Term:
    """AM0025 equation 11. Litres times density is in kg, and the calorific value is per tonne."""
    return Sum(trips * distance * consumption * (density / 1000) * calorific_value * factor)
