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


def truck_emissions(tonnes: Term, capacity: Term, distance: Term, factor: Term) -> Term:
    """One leg of AMS-III.F v10 equation 3, whose factor is in kg for each km."""
    return tonnes / capacity * distance * (factor / 1000)
