"""Methane from manure that is kept anaerobically (AMS-III.D v18)."""

from core.terms import Sum, Term


def average_animals(days_alive: Term, produced: Term) -> Term:
    """Equation 3."""
    return days_alive * (produced / 365)


def weight_adjusted_solids(weight: Term, default_weight: Term, solids: Term, days: Term) -> Term:
    """Equation 2."""
    return weight / default_weight * solids * days


def solids_by_head_count(animals: Term, solids: Term, share: Term) -> Term:
    """The kilograms of volatile solids in equation 1."""
    return animals * solids * share


def solids_by_weight(dry_tonnes: Term, specific_solids: Term) -> Term:
    """The same for equation 4, which has the manure in tonnes although B₀ is per kg."""
    return dry_tonnes * 1000 * specific_solids


def methane(
    gwp: Term,
    density: Term,
    uncertainty: Term,
    conversion: Term,
    potential: Term,
    solids: Term,
    removed: Term,
) -> Term:
    """Equations 1 and 4, less what earlier stages removed (paragraph 10(e))."""
    return gwp * density * uncertainty * Sum(conversion * potential * solids * (1 - removed))
