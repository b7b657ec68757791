"""The inputs that a study can move, each as one number."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import lru_cache
from types import MappingProxyType

from core.analysis.ranges import Published, published_range
from core.project import basics, money, streams
from core.project.answers import Question
from core.project.fields import Quantity, path_text
from core.result import Result
from core.terms import Entry, Input, InputPath, Kind, tree
from core.tools.tool04.disposal_site import CARBON, DECAY_RATE


class Group(Enum):
    """The kinds of lever, in the order in which they are shown."""

    TONNAGE = "Tonnage"
    MIX = "Waste mix"
    MONEY = "Money"
    DECAY_RATES = "Decay rates"
    CARBON = "Degradable carbon"
    SITE = "Disposal site"
    OTHER = "Other inputs"


_SHARE = Quantity("share", "Share", unit="%", high=1)
_OF_PLAN = Quantity("factor", "Share of the plan", unit="%", high=100)
_GROUPS = {DECAY_RATE: Group.DECAY_RATES, CARBON: Group.CARBON}


@dataclass(frozen=True)
class Lever:
    key: str
    label: str
    group: Group
    field: Quantity
    saved: float
    # The inputs that it sets or, if it `scales`, multiplies by its value over the saved one.
    paths: tuple[InputPath, ...]
    scales: bool = False
    published: Published | None = None
    # The keys of all the shares that add up to 100 % with this one.
    mix: tuple[str, ...] = ()
    # Whether it has a slider before the user adds one.
    usual: bool = True
    # The stream or the topic that it belongs to, where its group has several.
    within: str = ""
    # Whether a choice is made from it, such as the kind of site from its depth.
    decides: bool = False

    @property
    def heading(self) -> str:
        if self.group is Group.OTHER:
            return self.within or self.group.value
        return f"{self.group.value} of {self.within}" if self.within else self.group.value

    @property
    def title(self) -> str:
        """A name that needs no heading above it."""
        grouped = self.group in (Group.TONNAGE, Group.MIX, *_GROUPS.values())
        return f"{self.heading}: {self.label}" if grouped else self.label

    @property
    def unit(self) -> str:
        return "% of plan" if self.field.key == _OF_PLAN.key else self.field.unit

    @property
    def span(self) -> tuple[float, float]:
        """The ends of the slider. A typed value may go as far as the field allows."""
        field = self.field
        if self.mix or (field.high <= 1 and not field.unit and self.saved >= 0.05):
            return field.low, field.high
        reach = 2 * abs(self.saved) or (field.plausible or (0, 0))[1] or 100
        high = max(reach, 1.25 * self.published.high if self.published else 0)
        return max(field.low, min(0, 2 * self.saved)), min(field.high, high)

    def reshapes_at(self, value: float) -> bool:
        """Whether the value may bring in other equations or defaults, so that the terms have to be built anew."""
        return not self.mix and (self.field.whole or not value or not self.saved or self.decides)

    def allows(self, value: float) -> bool:
        return self.field.low <= value <= self.field.high and not (self.field.whole and value % 1)


@lru_cache(maxsize=8)
def levers(result: Result) -> Mapping[str, Lever]:
    found = [
        lever for index in range(len(result.project.waste)) for lever in _stream(result, index)
    ]
    found += [*_totals(result), *_inputs(result)]
    found.sort(key=lambda one: list(Group).index(one.group))
    return MappingProxyType({lever.key: lever for lever in found})


def _stream(result: Result, index: int) -> Iterator[Lever]:
    stream, path = result.project.waste[index], ("waste", index)
    title, form = streams.stream_title(stream, index), streams.form(stream)
    if tonnes := streams.mean(streams.total_tonnes(stream)):
        ramps = isinstance(years := streams.total_tonnes(stream), list) and len(set(years)) > 1
        paths: Sequence[InputPath] = [
            (*path, form, key) for key in stream.tonnes_by_type or ()
        ] or [(*path, form, "tonnes") if stream.daily else (*path, form)]
        yield Lever(
            f"waste[{index}].tonnes",
            title,
            Group.TONNAGE,
            replace(
                basics.TONNES, yearly=False, unit="t/yr, mean" if ramps else basics.TONNES.unit
            ),
            tonnes,
            (*paths,),
            scales=True,
        )
    saved = streams.whole_mix(stream)
    types = [key for key in basics.WASTE_TYPES if key in saved or key in basics.COMMON_TYPES]
    keys = tuple(f"waste[{index}].share.{kind}" for kind in types)
    within = title if len(result.project.waste) > 1 else ""
    held_in = "composition" if stream.tonnes_by_type is None else form
    for key, kind in zip(keys, types, strict=True) if saved else ():
        yield Lever(
            key,
            basics.WASTE_TYPES[kind],
            Group.MIX,
            _SHARE,
            saved.get(kind, 0),
            ((*path, held_in, kind),),
            scales=True,
            mix=keys,
            within=within,
        )


def _totals(result: Result) -> Iterator[Lever]:
    for kind, label in (("investment", "Investment"), ("cost", "Running costs")):
        if paths := tuple(item.path for item in result.finance.items if item.kind == kind):
            yield Lever(f"finance.{kind}", label, Group.MONEY, _OF_PLAN, 1, paths, scales=True)


def _inputs(result: Result) -> Iterator[Lever]:
    """Every other number that the reductions or the indicators use."""
    case = result.finance.with_credits
    entries = {
        entry.path: (leaf, item)
        for leaf in tree.inputs(result.emissions.reductions, case.npv, case.value_at_benchmark)
        for item, entry in enumerate(leaf.entries)
        if entry.origin.kind in (Kind.USER, Kind.DEFAULT) and entry.path[:1] not in ((), ("waste",))
    }
    declared = result.figure_inputs.numbers
    questions = result.figure_inputs.questions
    for path, (leaf, item) in entries.items():
        entry = leaf.entries[item]
        if not entry.needs and (path in questions or path in declared):
            yield _lever(
                result, leaf, item, entry, questions.get(path) or Question(declared[path][0])
            )


def _lever(result: Result, leaf: Input, item: int, entry: Entry, question: Question) -> Lever:
    field, path = question.field, entry.path
    assert isinstance(field, Quantity)
    own_place = field.path == path
    label = (
        field.label
        if own_place
        else leaf.name.label + (f": {leaf.items.labels[item]}" if leaf.items else "")
    )
    key = field.key if own_place else path_text(path)
    group, usual = Group.OTHER, False
    if question.family in _GROUPS:
        group, label = _GROUPS[question.family], question.family.members[question.member]
        usual = question.member not in basics.INERT_TYPES
    elif field.topic is basics.SITE:
        group, usual = Group.SITE, True
    elif path[0] == "finance":
        priced = path[1] == "lines" and result.project.at((*path[:3], "kind")) == "revenue"
        group, usual = Group.MONEY, priced or field is money.CREDIT_PRICE
        field = replace(field, unit=field.unit or leaf.name.unit)
    within = field.topic.title if group is Group.OTHER and field.topic else ""
    if not isinstance(entry.value, tuple):
        assert entry.value is not None
        published = published_range(result, question)
        return Lever(
            key,
            label,
            group,
            replace(field, yearly=False),
            entry.value,
            (path,),
            published=published,
            decides=path in result.figure_inputs.decisive,
            usual=usual,
            within=within,
        )
    largest = max(abs(value or 0) for value in entry.value) or 1
    factor = replace(_OF_PLAN, high=min(_OF_PLAN.high, field.high / largest))
    return Lever(
        f"{key}.factor", label, group, factor, 1, (path,), scales=True, usual=usual, within=within
    )
