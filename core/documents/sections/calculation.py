"""The equations, in symbols and with their values put in. Both come from the result's terms."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from core.documents.blocks import (
    Block,
    Bullets,
    Equation,
    Heading,
    Paragraph,
    RichText,
    Table,
    bold,
    gap,
)
from core.documents.sections import parameters
from core.documents.sections.common import (
    NO_METHODOLOGY,
    is_about_eligibility,
    is_presumed,
    justifications,
    lacking,
    note_on,
    symbol,
    unit,
)
from core.documents.sections.legends import Describe, descriptions, legend, written_out_in
from core.documents.sections.numbering import equation_numbers, groups
from core.documents.sections.placing import Placing
from core.documents.sections.stated import statement
from core.equations.units import TCO2E
from core.project import basics, periods, streams
from core.project.fields import Choice, Quantity, Step
from core.result import Result
from core.result.rounding import addends_adding_up
from core.terms import (
    Axis,
    Decay,
    InputPath,
    Labelled,
    Named,
    Recurrence,
    Term,
    figures,
    mathml,
    tree,
)

_METHOD_STEPS = (Step.PROJECT, Step.APPLICABILITY, Step.BASELINE, Step.WASTE, Step.EMISSIONS)
_MOST_COLUMNS = 6
_MOST_ITEMS_SHOWN = 8
_HOW_WORKED = (
    "The equations are worked through below for the first year, and the tables "
    "give every year. The calculation keeps all digits; only the printed figures are rounded."
)


def _lead(title: str, detail: str) -> Paragraph:
    return Paragraph([bold(title), detail], "lead")


def in_symbols(
    equations: Sequence[Named], numbers: dict[Named, int], explained: set[str], describe: Describe
) -> list[Block]:
    blocks: list[Block] = []
    for equation in equations:
        name = equation.name
        detail = (f", in {name.unit}" if name.unit else "") + (
            f" ({name.source})" if name.source else ""
        )
        rows = legend(equation, explained, describe)
        blocks += [
            _lead(describe(name), detail),
            Equation(mathml.in_symbols(equation), numbers.get(equation), bool(rows)),
        ]
        if rows:
            blocks.append(Table([], rows, (20, 63, 17), style="key"))
        blocks += written_out_in(equation, numbers)
    return blocks


def _general_readings(result: Result) -> Iterator[str]:
    if earlier := periods.earlier_years(result.project):
        yield (
            "Year 1 is the first twelve months of this crediting period. The deposits of the "
            f"{earlier} years before it go on decaying, and their terms of the sum are "
            "written apart."
        )
    else:
        yield "Year 1 of the decay model is the first twelve months of crediting."
    if any(one.baseline == "none" for one in result.project.waste):
        yield "Waste that is not shown to decay anaerobically has no baseline, but has project emissions."
    if any(one.composition and streams.share_total(one) < 1 - 1e-9 for one in result.project.waste):
        yield "Where the shares of a waste stream add up to less than 100 %, the rest counts as inert."


def readings(result: Result, column: str | None = None) -> list[Block]:
    """The options chosen, and how the rules are read: all of them, or those of one total."""
    if result.methodology is None:
        return NO_METHODOLOGY
    placing = Placing(result)

    def wanted(path: InputPath, step: Step) -> bool:
        return column in (None, placing.of_input(path, step))

    texts = [
        one.text
        for one in result.readings
        if one.text and column in (None, placing.of_reading(one))
    ]
    texts += _general_readings(result) if column in (None, "baseline") else ()
    listed: list[Block] = [Paragraph("The rules are read as follows:", "lead"), Bullets(texts)]
    return [
        *_options(result, wanted),
        *(listed if texts else []),
        *justifications(
            result,
            (*_METHOD_STEPS, Step.REVIEW),
            lambda one: wanted(one.path, one.step) and not is_about_eligibility(one),
        ),
    ]


def choices(result: Result) -> list[Block]:
    blocks, numbers, explained = list(readings(result)), equation_numbers(result), set[str]()
    for column, equations in groups(result).items() if result.methodology else ():
        title = result.emissions.columns[column].name.label
        blocks += [
            Heading(title, 4),
            *in_symbols(equations, numbers, explained, descriptions(result)),
            *parameters.measured_in_place(result, equations),
        ]
    return blocks


def _options(result: Result, wanted: Callable[[InputPath, Step], bool]) -> Iterator[Block]:
    """The answers that shape the calculation and are no term of it."""
    rows: list[list[RichText]] = []
    for field, default, *_ in result.questions.values():
        if (
            field.topic is None
            or field.topic.step not in _METHOD_STEPS
            or field.store in ("applicability", "alternatives", "additionality")
            or not wanted(field.path, field.topic.step)
        ):
            continue
        chosen = result.project.at(field.value_path)
        if isinstance(field, Quantity):
            if (
                isinstance(chosen, int | float)
                and field.store
                and field.path not in result.inputs.numbers
            ):
                rows.append([statement(field, chosen), note_on(result, field)])
        elif not isinstance(field, Choice) or not (field.note or field is basics.DECAY_MODEL):
            continue
        elif chosen is not None:
            rows.append([statement(field, chosen), note_on(result, field)])
        elif is_presumed(result, field):
            rows.append([gap(field.label, field.path), ""])
        elif default and default.value is not None and not field.rare:
            usual = default.usual or default.origin.doubt
            rows.append(
                [
                    statement(field, default.value),
                    "" if usual else f"It follows {default.origin.source}.",
                ]
            )
    if reasoned := [[text, why] for text, why in rows if why]:
        yield Table(["Choice or fact", "Reason or evidence"], reasoned, (52, 48), "Choices made")
    if plain := [text for text, why in rows if not why]:
        yield Paragraph(parameters.lines(plain, " "))


def with_values(
    result: Result, equation: Named, number: int | None, period: int = 0
) -> list[Block]:
    """The equation for one period: for each item, unless there are too many."""
    every = range(len(equation.items or "1"))
    counting = [item for item in every if equation.at(period, item) != 0]
    # Where no type of waste decays, there is nothing to work through.
    counting = counting or ([] if isinstance(equation, Decay) and equation.items else [0])
    items = counting[:_MOST_ITEMS_SHOWN]
    when = f", {equation.time.labels[period]}" if equation.time else ""
    if len(counting) > len(items):
        when += f", the first {len(items)} of {len(counting)}"
    blocks: list[Block] = [
        _lead(
            descriptions(result)(equation.name),
            when + (f", by equation {number}" if number else ""),
        )
    ]
    blocks += [Equation(mathml.with_values(equation, period, item)) for item in items]
    if equation.items and (zeros := [equation.items.labels[n] for n in every if n not in counting]):
        blocks.append(Paragraph(f"It is zero for: {'; '.join(zeros)}.", "note"))
    if (
        items
        and isinstance(equation, Recurrence)
        and equation.time
        and period + 1 < len(equation.time)
    ):
        text = "Each later period starts from the result of the one before it, for example:"
        blocks += [
            Paragraph(text, "lead"),
            Equation(mathml.with_values(equation, period + 1, items[0])),
        ]
    return blocks


def _worked(result: Result, column: str) -> list[Block]:
    numbers, equations = equation_numbers(result), groups(result)[column]
    title = result.emissions.columns[column].name.label
    ordered = [e for e in tree.in_working_order(*equations) if e in equations]
    blocks = [
        block for equation in ordered for block in with_values(result, equation, numbers[equation])
    ]
    return blocks + (yearly_tables(result, ordered, title) if len(ordered) > 1 else [])


def ex_ante(result: Result) -> list[Block]:
    if result.methodology is None:
        return NO_METHODOLOGY
    blocks: list[Block] = [
        Paragraph(_HOW_WORKED),
        *lacking(result, result.whole_reductions),
        *parameters.estimates(result),
    ]
    for column, total in result.emissions.columns.items():
        blocks += [Heading(total.name.label, 4), *_worked(result, column)]
    return blocks


def quantified(result: Result, column: str) -> list[Block]:
    """One total's choices, readings and estimates; its equations in symbols, and with their values."""
    if result.methodology is None:
        return NO_METHODOLOGY
    term, equations = result.emissions.columns[column], groups(result)[column]
    opening = [
        replace(block, caption=f"{block.caption}: {figures.lowered(term.name.label)}")
        if isinstance(block, Table)
        else block
        for block in (*readings(result, column), *parameters.estimates(result, equations))
    ]
    return [
        *opening,
        *([Heading("The equations", 4)] if opening else []),
        *in_symbols(equations, equation_numbers(result), set(), descriptions(result)),
        *parameters.measured_in_place(result, equations),
        Heading("With the project's values", 4),
        *([Paragraph(_HOW_WORKED)] if term is result.emissions.baseline else []),
        *lacking(result, term),
        *_worked(result, column),
    ]


def _whole_tonnes(result: Result, period: int) -> dict[Term, int]:
    """The totals as their own table has them, and their parts so that they add up to those."""
    rows = result.by_year.rows[period : period + 1]
    cells = [row.cells[key] for row in rows for key in result.emissions.columns]
    found: dict[Term, int] = {one.term: one.printed for one in cells if one.printed is not None}

    def settle(term: Term) -> None:
        if isinstance(term, Named):
            for part, whole in addends_adding_up(term, found[term], period, steady=found).items():
                if part not in found:
                    found[part] = whole
                    settle(part)

    for total in [one for one in found if one is not result.emissions.reductions]:
        settle(total)
    return found


def _printed(term: Labelled, period: int, item: int, whole: dict[Term, int]) -> str:
    if term.name.unit == TCO2E:
        return figures.fixed(whole.get(term, term.at(period, item)))
    return figures.figure(term, period, item)


def yearly_tables(result: Result, equations: Sequence[Named], title: str) -> list[Block]:
    """Every year of the emissions, and of the other equations that change with the year."""
    years = result.timeline.years
    varying = [e for e in equations if e.time == years or (e.name.unit == TCO2E and not e.time)]
    # The reductions have their own table, and a list of one item needs none.
    varying = [one for one in varying if one is not result.emissions.reductions]
    listed = [one for one in varying if len(one.items or "") > 1]
    whole = [_whole_tonnes(result, period) for period in range(len(years))]
    tables: list[Block] = []
    for term in listed:
        if term.items:
            columns = [(label, term, item) for item, label in enumerate(term.items.labels)]
            caption = f"{term.name.label} ({unit(term.name.unit)})"
            tables += _tables(whole, years, columns, caption, term.name.symbol)
    # The emissions stand apart, so that their table adds up across.
    for emitted, caption in ((False, f"{title}: quantities by year"), (True, f"{title} by year")):
        single = [
            (
                [
                    symbol(one.name.symbol),
                    "".join(
                        f"\n{text}"
                        for text in (*(one.items.labels if one.items else ()), one.name.unit)
                    ),
                ],
                one,
                0,
            )
            for one in varying
            if one not in listed and (one.name.unit == TCO2E) == emitted
        ]
        tables += _tables(whole, years, single, caption, title)
    return tables


def _tables(
    whole: Sequence[dict[Term, int]],
    time: Axis,
    columns: Sequence[tuple[RichText, Labelled, int]],
    caption: str,
    key: str,
) -> list[Block]:
    tables: list[Block] = []
    for start in range(0, len(columns), _MOST_COLUMNS):
        shown = columns[start : start + _MOST_COLUMNS]
        rows = [
            [label, *(_printed(term, period, item, whole[period]) for _, term, item in shown)]
            for period, label in enumerate(time.labels)
        ]
        header = [time.noun, *(heading for heading, _, _ in shown)]
        title = caption + (", continued" if start else "")
        widths, numbers = (2, *[3] * len(shown)), range(1, len(header))
        tables.append(Table(header, rows, widths, title, numbers, key=f"{key}, {caption}, {start}"))
    return tables
