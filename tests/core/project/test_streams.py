"""The forms of a waste stream."""

from core.project import streams


def test_every_regional_composition_is_about_whole():
    assert all(
        0.99 < sum(mix.values()) <= 1.005 for mix in streams.regional_compositions().values()
    )
