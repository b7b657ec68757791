"""Methane from a solid waste disposal site, by first-order decay."""

from dataclasses import dataclass

from core.terms import Axis, Decay, Name, Number, Sum, Term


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
