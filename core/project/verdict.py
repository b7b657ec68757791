"""A conclusion about a project."""

from __future__ import annotations

from typing import NamedTuple


class Verdict(NamedTuple):
    """A conclusion and its reason. `passed` is None while inputs are missing."""

    passed: bool | None
    headline: str
    reason: str

    @property
    def rank(self) -> int:
        """Failed is the lowest, then open, then passed."""
        return (False, None, True).index(self.passed)
