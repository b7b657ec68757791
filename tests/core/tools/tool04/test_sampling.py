"""A composition from sorted samples."""

from pytest import approx

from core.tools.tool04 import sampling
from resources.rules import rule


def test_a_composition_is_the_mean_of_the_samples_fractions():
    assert sampling.mean([{"food": 9, "inert": 1}, {"food": 50, "inert": 50}, {}])[0] == approx(
        {"food": 0.7, "inert": 0.3}
    )


def test_the_precision_is_judged_by_the_methodologys_own_rule():
    # Food has a mean of 0.5 and a deviation of 0.1: 4.303 × 0.2 / √3 is 49.7 %.
    samples = [{"food": n, "inert": 10 - n} for n in (4, 5, 6)]
    old, new = (sampling.sufficiency(samples, rule(name)) for name in ("am0025-v04", "tool04-v06"))
    assert (old.headline, new.headline) == (
        "4 more samples are needed",
        "9 more samples are needed",
    )
    assert "±49.7 %" in old.reason
    assert sampling.sufficiency(samples * 4, rule("tool04-v06")).passed
