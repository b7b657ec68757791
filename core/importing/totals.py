"""The totals of a composition table: found without a label, and reconciled with their parts."""

import math
from collections.abc import Iterable
from itertools import accumulate, chain

from core.importing.amounts import quantities
from core.importing.choices import SKIP, Unclear
from core.importing.composition_columns import AMOUNT, TOTAL, WASTE
from core.importing.materials import SLACK, Material, Names, Sample, chosen_type
from core.importing.names import read_name
from core.importing.reading import TableReading
from core.importing.table import listed
from core.importing.units import PERCENT, WEIGHTS
from core.importing.words import is_detail, plain, text_of
from core.project.fields import quoted
from core.terms import figures

FRACTION = "fraction"
FULL = {PERCENT: 100.0, FRACTION: 1.0}
WHOLES = {"total": "The stated total; the rest is not sorted", "parts": "The sum of the parts"}
_MOST_PARTS = 30


def without_repeats(reading: TableReading, names: Names, values: dict[object, float]) -> Names:
    """Less the details of another, and those that add up their neighbours and so are their group."""
    free = {i: name for i, (name, _) in names.items() if not chosen_type(name, reading.choices)}
    details, parent = dict[int, str](), ""
    for before, (index, name) in zip([-1, *free], free.items(), strict=False):
        # Only the first of several details may say that it is one.
        if is_detail(name) or (before in details and parent and read_name(name).kind == parent):
            details[index] = name
        else:
            parent = read_name(name).kind
    reading.note("Left out, as the name before them includes them", details.values())
    names = {i: one for i, one in names.items() if i not in details}
    order, overall = list(names), sum(values[i] for i in names)
    wholes = (1, 100, values[TOTAL])
    if any(math.isclose(overall, one, rel_tol=0.01) for one in wholes) and all(free.values()):
        return names
    for place, index in enumerate(order):
        name, kind = names[index][0], read_name(names[index][0]).kind
        if not values[index] or index not in free or (not kind and plain(name).split()[2:]):
            continue
        parts = order[place + 1 : place + _MOST_PARTS] if name else order[:place][::-1]
        parts = [i for i in parts if i in names and (not name or names[i][1] == names[index][1])]
        for count, total in enumerate(accumulate(values[i] for i in parts), start=1):
            part = read_name(names[parts[count - 1]][0])
            if kind not in ("", "other-organic") and part.hints and part.kind not in ("", kind):
                break
            if count > 1 and math.isclose(total, values[index], rel_tol=0.005):
                title = name or f"row {reading.table.numbers[index]}"
                reading.notes.append(f"Left out, as the sum of its neighbours: {title}.")
                for i in parts[:count]:
                    names[i] = names[i][0], name if kind else names[i][1] or name
                del names[index]
                break
    return names


def add_remarked_totals(reading: TableReading, samples: list[Sample]) -> None:
    """A weight in a title, heading or footnote is each sample's total, unless it is that of them all."""
    used = reading.columns(AMOUNT, WASTE)
    texts = reading.table.remarks + [c.heading for c in used if len(used) == 1]
    # Notes on a single sample may stand beside its table.
    aside = [c for c in reading.columns(SKIP) if c not in reading.chosen]
    if aside and len(samples) == 1:
        texts += [" ".join(text_of(row[c.at]) for c in aside).strip() for row in reading.table.rows]
    units = {one: min(one.units, default="") for one in samples}
    remarked = {unit: list(quantities(reading, texts, unit)) for unit in set(units.values())}
    pooled = math.fsum(one.parts for one in samples)
    for sample, unit in units.items():
        for tonnes in chain(quantities(reading, [sample.title], ""), remarked[unit]):
            if (kg := tonnes / WEIGHTS["kg"]) > sample.parts and abs(kg - pooled) > SLACK * kg:
                sample.sums[TOTAL].append(kg)


def without_the_whole(
    reading: TableReading, named: list[Material], samples: list[Sample]
) -> list[Material]:
    """A first or last name of no type that has room for all the others may be their total."""
    whole, filled = reading.choices.whole, [one for one in samples if one.parts]
    typed = [one for one in named if one.kind]
    if len(typed) < 2 or not any(one.may_hold_its_total for one in filled):
        return named
    for name in (one for one in (named[0], named[-1]) if not one.kind):
        pairs = [(own := one.amounts.get(name, 0), one.parts - own) for one in filled]
        if read_name(name.name).hints or any(own < 0.995 * rest for own, rest in pairs):
            continue
        if whole == TOTAL or all(own < 1.005 * rest for own, rest in pairs):
            for one in filled:
                one.sums[TOTAL].append(one.amounts.pop(name))
            reading.note("Taken as the total of the others", [name.name])
            return [one for one in named if one != name]
        if not whole:
            doubt = (
                f"{quoted(name.name)} is more than all the other amounts, and may be their total."
            )
            raise Unclear(f"{doubt} What are they shares of?", "whole", WHOLES)
    return named


def which_to_leave_out(question: str, names: Iterable[str]) -> Unclear:
    return Unclear(question, "map", {f"{name}={SKIP}": f"Leave out {name}" for name in names})


def wholes_of(reading: TableReading, samples: list[Sample], unit: str) -> dict[Sample, float]:
    """What each sample's amounts are shares of. Weights are reconciled with any total."""
    if unit in FULL:
        return dict.fromkeys(samples, FULL[unit])
    odd, chosen = [one for one in samples if not one.adds_up(SLACK)], reading.choices.whole
    # Shares beside the weights say what those are shares of.
    told = odd and all(one.parts < one.stated == one.implied for one in odd)
    chosen = chosen or (TOTAL if told else "")
    # Among many samples that add up, one that does not is a slip of the pen.
    if 10 * len(odd) > len(samples) and not chosen:
        first = odd[0]
        share = figures.percentage(first.parts / first.stated)
        kg = " kg" if first.units else ""
        parts, total = (figures.significant(one, 4) + kg for one in (first.parts, first.stated))
        doubt = (
            f"The parts of {first.title} come to {share} of its stated total: {parts} of {total}."
        )
        twice = [m.name for m in first.amounts if all(one.adds_up(0.01, m) for one in samples)]
        if twice and len(first.amounts) > 2:
            raise which_to_leave_out(f"{doubt} Is one of them a subtotal, or no waste?", twice)
        short = any(one.parts < one.stated for one in odd)
        answers = {one: text for one, text in WHOLES.items() if short or one != TOTAL}
        raise Unclear(f"{doubt} What are they shares of?", "whole", answers)
    wholes = {one: max(one.parts, one.stated if chosen == TOTAL else 0) for one in samples}
    differing = [one for one in samples if not one.adds_up(0.01)]
    if less := listed(one.title for one in differing if wholes[one] > one.parts):
        reading.notes.append(f"The parts of {less} are taken as shares of the stated total.")
    if summed := listed(one.title for one in differing if wholes[one] == one.parts):
        reading.notes.append(f"The parts of {summed} differ from the total. Their sum was taken.")
    return wholes
