"""The two forms of a waste stream, and going from one to the other."""

import math
from typing import Any

from core.project.edits import scaled, tidy
from core.project.model import Stream, Yearly


def stream_title(stream: Stream, index: int) -> str:
    return stream.name or f"Stream {index + 1}"


def share_total(stream: Stream) -> float:
    return round(math.fsum((stream.composition or {}).values()), 12)


def mean(amount: Yearly | None) -> float:
    """The mean of the years that are filled in."""
    known = [a for a in (amount if isinstance(amount, list) else [amount]) if a is not None]
    return math.fsum(known) / len(known) if known else 0.0


def total_tonnes(stream: Stream) -> Yearly | None:
    if stream.tonnes_by_type is None:
        return stream.tonnes_per_year
    amounts = list(stream.tonnes_by_type.values())
    years = max((len(a) for a in amounts if isinstance(a, list)), default=0)
    columns = [a if isinstance(a, list) else [a] * (years or 1) for a in amounts]
    totals = [
        None if None in year else tidy(math.fsum(year)) for year in zip(*columns, strict=True)
    ]
    return totals if years else next(iter(totals), None)


def shares(stream: Stream) -> dict[str, float]:
    """Each type's share of the stream over all years."""
    if stream.tonnes_by_type is None:
        return dict(stream.composition or {})
    means = {key: mean(amount) for key, amount in stream.tonnes_by_type.items()}
    total = math.fsum(means.values())
    return {key: tidy(amount / total) for key, amount in means.items()} if total else {}


def whole_mix(stream: Stream) -> dict[str, float]:
    """The shares made to add up to 100 %: a shortfall is inert, and an excess is scaled away."""
    mix = shares(stream)
    total = math.fsum(mix.values())
    if mix and total < 1 - 1e-9:
        return mix | {"inert": tidy(mix.get("inert", 0) + 1 - total)}
    return dict(scaled(mix, 1 / total)) if mix else {}


def in_form(stream: Stream, by_type: bool, mix: dict[str, float] | None = None) -> dict[str, Any]:
    """The stream's amounts as tonnes by type, or as a total with shares; `mix` replaces its own."""
    tonnes = total_tonnes(stream)
    if not by_type:
        composition = mix or shares(stream) or None
        return {"tonnes_by_type": None, "tonnes_per_year": tonnes, "composition": composition}
    amounts = {key: scaled(tonnes, share) for key, share in (mix or whole_mix(stream)).items()}
    return {"tonnes_by_type": amounts, "tonnes_per_year": None, "composition": None}
