"""The whole plant under what-if values: what follows them, what they come to, and where they have to stop."""

from collections.abc import Collection
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from core.analysis import what_if
from core.analysis.following import followers, follows, new_types
from core.analysis.levers import levers
from core.analysis.readout import Readout
from core.analysis.what_if import Layer
from core.project.edits import edited, replaced, tidy
from core.project.limits import Breach, Limit
from core.project.model import Project
from core.result import Result, calculate
from core.terms import Draws, InputPath
from core.terms.term import numbers_of

_HALVINGS, _DIGITS_AT_A_STOP = 14, 3


class Study:
    def __init__(self, saved: Result) -> None:
        self.saved = saved
        self._shapes: dict[tuple[str, ...], _Shape] = {}

    @cached_property
    def levers(self) -> what_if.Levers:
        return levers(self.saved)

    def trial(self, layer: Layer) -> "Trial":
        return Trial(self, layer)

    def sent(self, layer: Layer, key: str, value: float, locked: Collection[str] = ()) -> "Trial":
        trial = self.trial(what_if.moved(self.levers, layer, key, value, locked))
        # The saved value has to be kept in the layer where the amount would otherwise follow.
        if (
            key not in trial.layer
            and not self.levers[key].scales
            and trial.value_of(key) != self.levers[key].saved
        ):
            return self.trial(trial.layer | {key: value})
        return trial

    def move(self, layer: Layer, key: str, value: float, locked: Collection[str] = ()) -> "Move":
        """Takes a lever as far towards `value` as the plant stays consistent."""

        def at(tried: float) -> Trial:
            return self.sent(layer, key, tried, locked)

        wanted = at(value)
        if not wanted.breach or (present := self.trial(layer)).breach:
            return Move(wanted, value, "")
        start = present.value_of(key)
        sound, unsound = start, value
        for _ in range(_HALVINGS):
            middle = (sound + unsound) / 2
            sound, unsound = (sound, middle) if at(middle).breach else (middle, unsound)
        digits = Context(_DIGITS_AT_A_STOP, ROUND_FLOOR if value > start else ROUND_CEILING)
        sound = float(digits.create_decimal(sound))
        if self.levers[key].field.whole:
            sound = np.floor(sound) if value > start else np.ceil(sound)
        if (sound - start) * (value - start) <= 0 or at(sound).breach:
            return Move(present, start, wanted.breach)
        return Move(at(sound), sound, wanted.breach)

    def shape_for(self, layer: Layer) -> "_Shape":
        """Terms with a place for each type of waste in the layer's mixes. They are built once."""
        present = tuple(
            key
            for key, share in layer.items()
            if self.levers[key].mix and (share or self.levers[key].saved)
        )
        if present not in self._shapes:
            even = {key: float(key in present) for one in present for key in self.levers[one].mix}
            result, added = self.saved, []
            if even:
                result = calculate(what_if.with_values(self.saved.project, self.levers, even))
                if added := new_types(self.saved, result):
                    result = calculate(edited(result.project, dict.fromkeys(added, 1)))
            self._shapes[present] = _Shape(result, added)
        return self._shapes[present]

    @cached_property
    def broken(self) -> set[tuple[str, InputPath]]:
        """The limits that the saved project does not keep. They stop no slider."""
        years = self.saved.timeline.years
        return {
            (one.code, one.path)
            for one in self.saved.plant.limits
            if one.breach is not Breach.UNUSUAL and one.excesses(years)
        }

    @cached_property
    def readout(self) -> Readout:
        return Readout(self.saved)


class _Shape:
    def __init__(self, result: Result, added: list[InputPath]) -> None:
        self.added = added
        self.result, self.levers = result, levers(result)
        self.limits: list[Limit] = [
            one if one.exact().excesses(result.timeline.years) else one.exact()
            for one in result.plant.limits
            if one.breach is not Breach.UNUSUAL
        ]
        self.last: Draws | None = None


class Trial:
    """One layer of values. Its figures come from existing terms; its own result is built only when it is read."""

    def __init__(self, study: Study, layer: Layer) -> None:
        self.study, self.layer = study, dict(layer)
        every = study.levers
        whole = what_if.whole_mixes(every, layer)
        self._shape = shape = study.shape_for(dict(sorted(whole.items())))
        # A value that the user has set stays as it is set.
        own = {every[key].paths[0] for key in layer if not every[key].scales}
        self._follows = {
            path: one for path, one in follows(study.saved, shape.result).items() if path not in own
        }
        columns = {key: np.array([value]) for key, value in whole.items() if key in shape.levers}
        self._drawn = shape.last = what_if.as_draws(
            shape.levers, columns, self._follows, shape.last
        )

    @cached_property
    def breach(self) -> str:
        """What these values make impossible or contradictory, if anything."""
        years = self.study.saved.timeline.years
        for limit in self._shape.limits:
            moved = self._drawn.reaches(limit.amount) or self._drawn.reaches(limit.most)
            if (
                moved
                and (limit.code, limit.path) not in self.study.broken
                and (found := limit.excesses(years, self._drawn))
            ):
                return limit.says(found[0])
        return ""

    def _factors(self, path: InputPath) -> list[float]:
        """What an amount is multiplied by in each year, as it follows the waste."""
        follow = self._follows.get(path)
        if follow is None or not self._drawn.reaches(follow.factor):
            return [1.0]
        factors = numbers_of(self._drawn(follow.factor), 1, follow.item)
        return [1.0 if one is None or abs(one - 1) < 1e-9 else one for one in factors]

    def followed(self, path: InputPath, value: Any) -> Any:
        """An amount's number or yearly numbers, after it has followed."""
        factors = self._factors(path)
        if set(factors) == {1}:
            return value
        follow, years = (
            self._follows[path],
            list(value) if isinstance(value, list | tuple) else None,
        )
        if years is None and len(set(factors)) > 1:
            years = [value] * len(factors)
        amounts = [
            tidy(
                min(
                    follow.high,
                    max(follow.low, float(f"{amount * factors[min(year, len(factors) - 1)]:.10g}")),
                )
            )
            for year, amount in enumerate(years or [value])
        ]
        return amounts if years else amounts[0]

    def value_of(self, key: str) -> float:
        """Where a lever stands."""
        lever = self.study.levers[key]
        if key in self.layer or lever.scales:
            return self.layer.get(key, lever.saved)
        return (
            float(np.mean(self.followed(lever.paths[0], lever.saved)))
            if lever.paths[0] in self._follows
            else lever.saved
        )

    @cached_property
    def project(self) -> Project:
        saved = self.study.saved
        project = what_if.with_values(saved.project, self.study.levers, self.layer)
        for path in (entry.path for one in followers(saved) for entry in one.entries):
            place = what_if.value_path(path)
            if (value := self.followed(path, project.at(place))) != project.at(place):
                project = what_if.noted(replaced(project, place, value), place)
        for place in self._shape.added:
            project = what_if.noted(replaced(project, place, self.followed(place, 1)), place)
        return project

    @cached_property
    def result(self) -> Result:
        return calculate(self.project) if self.layer else self.study.saved

    @cached_property
    def readout(self) -> Readout:
        if not self.layer:
            return self.study.readout
        every = self.study.levers
        reshaped = any(every[key].reshapes_at(value) for key, value in self.layer.items())
        return (
            Readout(self.result)
            if reshaped or self.breach
            else Readout(self._shape.result, self._drawn)
        )


class Move(NamedTuple):
    trial: Trial
    value: float
    # Why the lever did not get as far as it was sent.
    stopped_by: str
