"""How long work tells of its progress."""

from __future__ import annotations

from collections.abc import Callable

# Told the share of the work that is done. It may raise, to cancel.
Progress = Callable[[float], None]
