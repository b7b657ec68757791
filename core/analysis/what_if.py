"""What-if values: a layer over the project, which stays as it is until the layer is applied."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from core.methodologies.parts.disposal_site import DECAY_RATE
from core.project import basics, streams
from core.project.edits import edited, tidy
from core.project.fields import Quantity
from core.project.inputs import Question
from core.project.model import Project
from core.result import Result
from core.terms import Path

Layer = Mapping[str, float]
_SHARE = Quantity("share", "Share", unit="%", high=1)


@dataclass(frozen=True)
class Lever:
    """An input that a slider moves."""

    key: str
    label: str
    group: str
    field: Quantity
    saved: float
    # The ends of the slider. A typed value may go as far as the field allows.
    span: tuple[float, float]
    # Adds the lever's effect to a set of changes, given the whole layer.
    write: Callable[[dict[Path, Any], Layer], None]
    # The keys of all the shares that add up to 100 % with this one.
    mix: tuple[str, ...] = ()


def levers(result: Result) -> list[Lever]:
    project = result.project
    mixes = [lever for index in range(len(project.waste)) for lever in _mix(project, index)]
    rates = [q for q in result.questions.values() if q.family is DECAY_RATE]
    return mixes + [lever for q in rates if (lever := _decay_rate(project, q))]


def _mix(project: Project, index: int) -> list[Lever]:
    stream = project.waste[index]
    saved = streams.whole_mix(stream)
    types = [key for key in basics.WASTE_TYPES if key in saved or key in basics.COMMON_TYPES]
    keys = {f"waste[{index}].share.{key}": key for key in types}

    def write(changes: dict[Path, Any], layer: Layer) -> None:
        mix = {kind: layer.get(key, saved.get(kind, 0)) for key, kind in keys.items()}
        present = {kind: share for kind, share in mix.items() if share or kind in saved}
        changes.update(streams.with_mix(stream, index, present, _noted(stream.source, "mix")))

    group = "Waste mix" + (
        f": {streams.stream_title(stream, index)}" if len(project.waste) > 1 else ""
    )
    return [
        Lever(
            key,
            basics.WASTE_TYPES[kind],
            group,
            _SHARE,
            saved.get(kind, 0),
            (0, 1),
            write,
            (*keys,),
        )
        for key, kind in keys.items()
        if saved
    ]


def _noted(source: str, what: str) -> str:
    """A source no longer vouches for a figure that a slider changed, and has to say so."""
    note = f"{what} changed in a what-if study"
    return source if not source or note in source else f"{source}; {note}"


def _decay_rate(project: Project, question: Question) -> Lever | None:
    field, default = question.field, question.default and question.default.value
    saved = project.at(field.value_path)
    saved = default if saved is None else saved
    if saved is None or question.member in basics.INERT_TYPES:
        return None
    assert isinstance(field, Quantity)
    span = (0, min(field.high, 2.5 * max(saved, default or 0.04)))
    label = DECAY_RATE.members[question.member]
    return Lever(field.key, label, "Decay rates", field, saved, span, partial(_set, project, field))


def _set(project: Project, field: Quantity, changes: dict[Path, Any], layer: Layer) -> None:
    changes[field.value_path] = layer[field.key]
    changes[field.note_path] = _noted(project.at(field.note_path) or "", "value")


def moved(
    all_levers: Mapping[str, Lever],
    layer: Layer,
    key: str,
    value: float,
    locked: Collection[str] = (),
) -> dict[str, float]:
    """The layer with one lever moved. The other shares of its mix make room, in proportion."""
    values = {key: value}
    if mix := all_levers[key].mix:
        now = {other: layer.get(other, all_levers[other].saved) for other in mix}
        free = [other for other in mix if other != key and other not in locked]
        room = math.fsum(now[other] for other in [key, *free])
        value = min(value, room) if free else room
        # Shares that were squeezed to nothing come back in their saved proportions.
        choices = ([now[o] for o in free], [all_levers[o].saved for o in free], [1.0] * len(free))
        weights = next((w for w in choices if sum(w) > 1e-9), [])
        rest = {
            o: tidy((room - value) * w / sum(weights)) for o, w in zip(free, weights, strict=True)
        }
        values = {key: tidy(min(value, 1))} | rest
    return {
        name: number
        for name, number in {**layer, **values}.items()
        if not math.isclose(number, all_levers[name].saved, rel_tol=1e-9, abs_tol=1e-12)
    }


def applied(project: Project, all_levers: Mapping[str, Lever], layer: Layer) -> Project:
    changes: dict[Path, Any] = {}
    for write in dict.fromkeys(lever.write for key, lever in all_levers.items() if key in layer):
        write(changes, layer)
    return edited(project, changes) if changes else project
