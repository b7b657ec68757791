"""Methane from a solid waste disposal site, by first-order decay."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.terms import Axis, Decay, Name, Number, Sum, Term, add, maximum, sqrt, when


@dataclass(frozen=True)
class SiteFactors:
    """What turns decayed carbon into methane that reaches the air."""

    model_correction: Term
    captured: Term
    gwp: Term
    oxidation: Term
    methane_fraction: Term
    decomposing: Term
    methane_correction: Term


def decayed_carbon(waste: Term, carbon: Term, rate: Term, time: Axis, name: Name) -> Decay:
    """The degradable carbon that decays in a year, out of all the waste since year 1."""
    return Decay(name, time, waste * carbon, rate, "x")


def methane_emitted(site: SiteFactors, decayed: Term) -> Term:
    """In CO₂ equivalent: TOOL04 equation 1, which its predecessor shares."""
    return (
        site.model_correction
        * (1 - site.captured)
        * site.gwp
        * (1 - site.oxidation)
        * (Number(16) / 12)
        * site.methane_fraction
        * site.decomposing
        * site.methane_correction
        * Sum(decayed)
    )


def methane_generated(
    model_correction: Term,
    methane_fraction: Term,
    decomposing: Term,
    methane_correction: Term,
    decayed: Term,
) -> Term:
    """In tonnes of methane, with no oxidation: AM0025 v04, the second of its two equations 9."""
    return (
        model_correction
        * (Number(16) / 12)
        * methane_fraction
        * decomposing
        * methane_correction
        * Sum(decayed)
    )


def monthly_decayed_carbon(
    waste: Term, carbon: Term, rate: Term, months: Axis, name: Name
) -> Decay:
    """The sum of TOOL04 equation 2."""
    return Decay(name, months, waste * carbon, rate / 12, "i")


def overall_uncertainty(factors: Sequence[Term]) -> Term:
    """TOOL04 equation 3."""
    return sqrt(add(factor**2 for factor in factors))


def model_correction(uncertainty: Term) -> Term:
    """TOOL04 equation 4."""
    return 1 / (1 + uncertainty)


def decomposing_fraction(
    realised: Term, potential: Term, methane_fraction: Term, carbon: Term
) -> Term:
    """TOOL04 equations 9 to 11. Waste without degradable carbon has nothing to decompose."""
    measured = realised * (Number(12) / 16) * (potential / (methane_fraction * carbon))
    return when(0, "<", carbon, then=measured, otherwise=0)


def correction_with_water_table(depth: Term, water: Term, aerobic_depth: Term) -> Term:
    """TOOL04 equation 12."""
    return maximum(1 - aerobic_depth / depth, water / depth)


def sludge_carbon(reference_carbon: Term, organic_matter: Term, reference_matter: Term) -> Term:
    """TOOL04, DOC of residual wastes: the default, in proportion to the organic dry matter."""
    return reference_carbon * (organic_matter / reference_matter)
