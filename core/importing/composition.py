"""A waste composition, from one row a material or one row a sample."""

import math
from dataclasses import dataclass
from typing import Any

from core.importing.choices import SKIP, Placement, TableError, Unclear
from core.importing.composition_columns import AMOUNT, TOTAL, WASTE
from core.importing.layouts import samples_in
from core.importing.materials import SLACK, Material, Sample
from core.importing.reading import TableReading
from core.importing.table import listed
from core.importing.totals import FRACTION, FULL, which_to_leave_out, wholes_of
from core.importing.units import PERCENT
from core.importing.words import plain, says
from core.progress import Progress
from core.project import streams
from core.project.basics import MOST_SHARES, WASTE_TYPES
from core.project.edits import tidy
from core.project.fields import MOST_ROWS, quoted
from core.project.model import Project, Stream
from core.terms import figures

UNITS = {PERCENT: "Per cent", FRACTION: "Fractions of 1", "kg": "Weights"}
GAPS = {"zero": "None was found", SKIP: "It is not known, so leave the sample out"}


@dataclass(frozen=True)
class Composition:
    # Each sample's shares by waste type. What is unmatched has its share, but no type.
    samples: list[dict[str, float]]
    materials: list[Material]
    notes: list[str]

    @property
    def shares(self) -> dict[str, float]:
        """The mean of the samples' fractions, not of their pooled weights (TOOL04 equation 7)."""
        present = [kind for kind in WASTE_TYPES if any(kind in sample for sample in self.samples)]
        sums = {kind: math.fsum(one.get(kind, 0) for one in self.samples) for kind in present}
        return {kind: tidy(total / len(self.samples)) for kind, total in sums.items()}

    @property
    def unmatched(self) -> dict[str, str]:
        """The names without a type, each with its suggestion or an empty one."""
        return {one.name: one.suggested for one in self.materials if not one.kind}

    def as_json(self) -> dict[str, Any]:
        return {
            "composition": self.shares,
            "samples": len(self.samples),
            "unmatched": list(self.unmatched),
            "suggestions": {name: kind for name, kind in self.unmatched.items() if kind},
            "names": {one.name: one.kind or None for one in self.materials},
            "notes": self.notes,
        }

    @property
    def summary(self) -> tuple[list[str], list[list[str]]]:
        shares = {WASTE_TYPES[kind]: share for kind, share in self.shares.items()}
        shares["Total"] = math.fsum(shares.values())
        heading = f"Mean of {len(self.samples)} samples" if len(self.samples) > 1 else "Share"
        return ["Waste type", heading], [[one, figures.percentage(shares[one])] for one in shares]

    def changes(self, project: Project, index: int, file: str) -> Placement:
        if names := self.unmatched:
            # Each name has its likeliest answers in view, and the first has all of them.
            pairs = [(name, kind) for name in names for kind in (names[name], SKIP) if kind]
            pairs += [(next(iter(names)), kind) for kind in WASTE_TYPES]
            labels = WASTE_TYPES | {SKIP: "Not waste: leave out"}
            answers = {f"{name}={kind}": labels[kind] for name, kind in pairs}
            raise Unclear(f"These names have no waste type yet: {listed(names)}.", "map", answers)
        stream, several = project.at(("waste", index)) or Stream(), len(self.samples) > 1
        what = f"mean of {len(self.samples)} samples in {file}" if several else file
        shares = self.shares
        # Tonnes by type have no room for a shortfall, and would lose it.
        mix = streams.whole_mix(Stream(composition=shares)) if stream.tonnes_by_type else shares
        changes = streams.with_mix(stream, index, mix, what)
        kept = [streams.whole_mix(Stream(composition=one)) for one in self.samples[: MOST_ROWS + 1]]
        changes["waste", index, "samples"] = kept if several and len(kept) <= MOST_ROWS else None
        many = f"Only the mean is kept of more than {MOST_ROWS:,} samples."
        return Placement(changes, [many] if len(kept) > MOST_ROWS else [])


def read(reading: TableReading, progress: Progress) -> Composition:
    choices, (named, samples) = reading.choices, samples_in(reading)
    known = {plain(name) for one in named for name in (one.name, one.name.rpartition(" (")[0])}
    if unknown := {plain(name) for name in choices.map} - known:
        raise TableError(f"The table has no material called {quoted(min(unknown))}.")
    if not any(one.parts for one in samples):
        raise TableError("The table holds no amount of waste.")
    unit = choices.unit or _unit(reading, [one for one in samples if one.parts])
    reading.notes.append(f"The amounts are read as {UNITS[unit].lower()}.")
    texts = reading.table.remarks + [c.heading for c in reading.columns(AMOUNT, WASTE)]
    basis = (quoted(one) for one in texts if says(one, "dry", "volume"))
    reading.note("A stream needs shares of the wet weight, but the table says", basis)
    filled = [one for one in samples if one.parts or (unit == "kg" and one.stated and one.amounts)]
    wholes = wholes_of(reading, _complete(reading, filled, unit), unit)
    empty = (one.title for one in samples if one not in filled or wholes.get(one) == 0)
    reading.note("Left out, as they hold no waste", empty)
    shares = [_shares(one, whole) for one, whole in wholes.items() if whole]
    total = math.fsum(one.parts / whole for one, whole in wholes.items() if whole) / len(shares)
    if abs(total - 1) > MOST_SHARES - 1:
        advice = "The rest counts as inert." if total < 1 else "Scale them in the Waste step."
        reading.notes.append(f"The shares add up to {figures.percentage(total)}. {advice}")
    return Composition(shares, named, reading.all_notes())


def _unit(reading: TableReading, samples: list[Sample]) -> str:
    totals, stated = [one.parts for one in samples], {unit for one in samples for unit in one.units}
    headings = [c.heading for c in reading.columns(AMOUNT, WASTE)]
    if PERCENT in stated and len(stated) > 1:
        raise TableError("Some amounts are in per cent and some are weights. Use one or the other.")
    if stated - {PERCENT}:
        return "kg"
    # A workbook keeps 45 % as 0.45, whatever the heading says.
    if all(abs(total - 1) <= SLACK for total in totals):
        return FRACTION
    shares = stated or any(says(text, "share") for text in headings)
    weighed = not shares and any({"weight", "mass"} & {*plain(text).split()} for text in headings)
    if all(one.implied or (weighed and one.sums[TOTAL]) for one in samples):
        return "kg"
    if shares or all(abs(total / 100 - 1) <= SLACK for total in totals):
        written = stated and reading.table.sheet.separator
        return FRACTION if max(totals) <= 1 + SLACK and not written else PERCENT
    if weighed and max(totals) > 100:
        return "kg"
    total = figures.significant(totals[0], 6)
    raise Unclear(f"The amounts have no unit, and add up to {total}. What are they?", "unit", UNITS)


def _complete(reading: TableReading, samples: list[Sample], unit: str) -> list[Sample]:
    """A gap is no zero, unless the other amounts leave no room for it or the user says so."""
    # A material that no sample has was not looked for.
    never = set.intersection(*(set(one.gaps) for one in samples))
    reading.note("No figure is given for", (name for name in samples[0].gaps if name in never))
    room = {one: FULL.get(unit, one.stated if one.sums[TOTAL] else math.inf) for one in samples}
    open_ended = [one for one in samples if one.parts * MOST_SHARES < room[one]]
    open_ended = [one for one in open_ended if set(one.gaps) - never]
    if open_ended and not reading.choices.gaps:
        first = open_ended[0]
        blank = listed(name for name in first.gaps if name not in never)
        question = f"{first.title.capitalize()} has no figure for {blank}. What does a blank mean?"
        raise Unclear(question, "gaps", GAPS)
    if reading.choices.gaps == SKIP:
        reading.note("Left out, as they have gaps", (one.title for one in open_ended))
        samples = [one for one in samples if one not in open_ended]
    if not any(one.parts for one in samples):
        raise TableError("Every sample has a gap.")
    return samples


def _shares(sample: Sample, whole: float) -> dict[str, float]:
    if (total := sample.parts / whole) > 1 + SLACK:
        doubt = f"The shares of {sample.title} add up to {figures.percentage(total)}."
        untyped = {one.name: n for one, n in sample.amounts.items() if not one.kind}
        if abs(total - sum(untyped.values()) / whole - 1) <= SLACK:
            raise which_to_leave_out(f"{doubt} Which are subtotals, or no waste?", untyped)
        question = f"{doubt} If a subtotal is among them, leave it out. Or are they weights?"
        raise Unclear(question, "unit", {"kg": "Weights: take each as a share of their sum"})
    return {
        kind: min(1, tidy(sum(n for one, n in sample.amounts.items() if one.kind == kind) / whole))
        for kind in {one.kind for one in sample.amounts} - {"", SKIP}
    }
