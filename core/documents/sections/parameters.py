"""The parameter tables, which are the leaves that the result used."""

from collections.abc import Collection, Iterable, Iterator

from core.documents.blocks import Block, Paragraph, RichText, Table, bold, gap
from core.documents.sections.common import NO_METHODOLOGY, origin, symbol, unit
from core.documents.sections.legends import descriptions
from core.documents.sections.numbering import equation_numbers
from core.documents.sections.stated import statement, why_it_fits
from core.project import basics
from core.project.declarations import CATALOGUE
from core.project.streams import stream_title
from core.result import Result
from core.result.cards import cards
from core.result.parameters import Parameter, Value, parameters
from core.terms import InputPath, Kind, Named, Origin, figures
from core.terms.figures import listed
from core.tools.tool04.site_classes import EVAPORATION, RAINFALL, TEMPERATURE

_MOST_LINES = 20
IN_NO_EQUATION = "It is a check, and stands in no equation."


def lines(parts: Iterable[RichText], between: str = "\n") -> list[RichText]:
    return [piece for part in parts for piece in (between, part)][1:]


def values(parameter: Parameter, between: str = "\n") -> RichText:
    if len(parameter.values) > _MOST_LINES:
        return lines((value.text or gap("value", *value.paths) for value in parameter.values), "; ")
    labelled = (
        [f"{v.label}: " if v.label else "", v.text or gap("value", *v.paths)]
        for v in parameter.values
    )
    return lines(labelled, between)


def sources(result: Result, parameter: Parameter) -> RichText:
    """Each source once, with the values that it is for unless it is for all."""
    if parameter.worked_out:
        return f"Estimated by equation {equation_numbers(result)[parameter.worked_out]}"
    by_origin: dict[object, list[Value]] = {}
    for value in parameter.values:
        by_origin.setdefault(value.origin, []).append(value)
    return lines(
        [
            f"{listed(v.label for v in group)}: " if len(by_origin) > 1 else "",
            origin(group[0].origin, *(path for v in group for path in v.paths)),
        ]
        for group in by_origin.values()
    )


def _facts(result: Result, path: InputPath) -> Iterator[str]:
    """The answer that selects a default, with the user's figures behind it."""
    field = CATALOGUE[path]
    if (answer := result.in_force(field)) is not None:
        yield statement(field, answer)
    if field is basics.CLIMATE:
        given = (
            (one, result.project.at(one.value_path)) for one in (TEMPERATURE, RAINFALL, EVAPORATION)
        )
        if weather := [
            f"the {figures.lowered(one.label)} is {one.written(value)}{one.unit_suffix}"
            for one, value in given
            if value is not None
        ]:
            yield f"There, {listed(weather)}."


def _why_the_default(result: Result, origins: Iterable[Origin]) -> Iterator[str]:
    for one in origins:
        if one.grounds is None:
            yield f"The value follows from the project's other inputs: {one.source}."
            continue
        key, choices, route = one.grounds
        yield from (facts := [fact for path in choices for fact in _facts(result, path)])
        if fits := why_it_fits(key, selected=bool(facts)):
            yield fits
        elif route:
            yield f"No value from {route} is used, so the default applies."
        else:
            yield f"The source sets this value for {'that case' if choices else 'every project'}."


def justification(result: Result, parameter: Parameter) -> RichText:
    replaced: list[RichText] = [
        [
            f"{value.label}: " if value.label else "",
            f"The project's own value replaces the default of {value.default}.",
        ]
        for value in parameter.values
        if value.default
    ]
    defaults = (value.origin for value in parameter.values if value.origin.kind is Kind.DEFAULT)
    reasons = " ".join(dict.fromkeys(_why_the_default(result, defaults)))
    return (
        lines([*replaced, *filter(None, [reasons])])
        or "The value is specific to the project, and is taken from the source above."
    )


def equations(result: Result, parameter: Parameter) -> str:
    numbers = equation_numbers(result)
    used = sorted({numbers[equation] for equation in parameter.used_in})
    return f"Equation{'s' if len(used) > 1 else ''} {listed(map(str, used))}" if used else "None"


def symbols(parameter: Parameter) -> RichText:
    """Those through which it bears on the equations."""
    *rest, last = map(symbol, parameter.through)
    return [*lines(rest, ", "), " and " * bool(rest), last]


def used_in(result: Result, parameter: Parameter) -> RichText:
    """The equations that hold its symbol, or else how it bears on those that they do hold."""
    where = equations(result, parameter).lower()
    if parameter.through:
        before, _, after = parameter.feeds.partition("{}")
        return [before, symbols(parameter), f" in {where}", after]
    return f"Used in {where}." if parameter.used_in else parameter.feeds or IN_NO_EQUATION


def card(rows: list[tuple[str, RichText]]) -> Table:
    return Table([], [[bold(label), text] for label, text in rows], (37, 63), style="card")


def fixed(result: Result) -> list[Block]:
    if result.methodology is None:
        return NO_METHODOLOGY
    return [
        card(
            [
                ("Data / Parameter:", symbol(parameter.name.symbol)),
                ("Data unit:", unit(parameter.name.unit)),
                ("Description:", parameter.name.label),
                ("Source of data used:", sources(result, parameter)),
                ("Value applied:", values(parameter)),
                (
                    "Justification of the choice of data or description of measurement methods and "
                    "procedures actually applied:",
                    justification(result, parameter),
                ),
                ("Any comment:", used_in(result, parameter)),
            ]
        )
        for parameter in parameters(result)
        if not parameter.monitored
    ]


def measured_in_place(result: Result, equations: Collection[Named]) -> list[Block]:
    """The cards that bear on these equations under another symbol, each with how it does."""
    alike: dict[object, list[Parameter]] = {}
    for one in cards(result):
        if one.through and one.name.symbol and one.used_in[0] in equations:
            alike.setdefault((one.feeds, one.through), []).append(one)
    rows: list[list[RichText]] = [
        [
            lines((symbol(one.name.symbol) for one in group), "; "),
            lines((_quantity(one.name.label, one.name.unit) for one in group), "; "),
            used_in(result, group[0]),
        ]
        for group in alike.values()
    ]
    header = ["Symbol", "Monitored parameter", "How it enters the equations"]
    caption = "Monitored parameters that enter the equations through another symbol"
    return [Table(header, rows, (14, 33, 53), caption)] if rows else []


def _quantity(description: str, stated: str) -> RichText:
    """The unit has no column, which on a narrow page would take the room of the others."""
    return [description, [", in ", unit(stated)] if stated else ""]


def _left_out(result: Result, shown: Iterable[Parameter]) -> Iterator[Block]:
    """Why the listed shares of a stream fall short of its whole."""
    paths = {path for one in shown for value in one.values for path in value.paths}
    for index, stream in enumerate(result.project.waste):
        shares = stream.composition or {}
        rest = {
            key: share
            for key, share in shares.items()
            if ("waste", index, basics.COMPOSITION.key, key) not in paths
        }
        named = [
            f"{figures.lowered(basics.WASTE_TYPES[key])} ({figures.exact(share, True)} %)"
            for key, share in rest.items()
            if share
        ]
        if named and len(rest) < len(shares):
            inert = all(key in basics.INERT_TYPES for key, share in rest.items() if share)
            why = "types that do not decay" if inert else "types that no equation uses"
            title = stream_title(stream, index)
            yield Paragraph(
                f"The shares of “{title}” leave out the {why}: {listed(named)}.", "note"
            )


def estimates(result: Result, among: Collection[Named] | None = None) -> list[Block]:
    """The quantities that will be monitored, or those that one of `among` is the first to use."""
    shown = [
        p for p in parameters(result) if p.monitored and (among is None or p.used_in[0] in among)
    ]
    describe = descriptions(result)
    rows: list[list[RichText]] = [
        [
            symbol(p.name.symbol),
            _quantity(describe(p.name), p.name.unit),
            values(p),
            sources(result, p),
        ]
        for p in shown
    ]
    if not rows:
        return []
    header = ["Symbol", "Quantity", "Estimate", "Source"]
    return [
        Paragraph(
            "Until the plant is monitored, the calculation rests on these estimates.", "lead"
        ),
        Table(
            header,
            rows,
            (12, 26, 29, 33),
            "Estimates of the monitored quantities, and what they follow from",
        ),
        *_left_out(result, shown),
    ]
