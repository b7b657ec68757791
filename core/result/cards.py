"""One card for each parameter that the rules monitor, with its estimate."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import resources
from core.equations.units import TONNES
from core.plant import bases
from core.plant.contents import per_tonne
from core.plant.streams import StreamTerms, all_streams, tonnes_of, waste_axis
from core.project import basics
from core.project.declarations import CATALOGUE
from core.project.fields import Quantity
from core.project.inputs import Inputs
from core.result.calculation import Result
from core.result.monitored import Listed, listing
from core.result.parameters import Parameter, Value, parameters, printed_parts, values_of
from core.terms import Kind, Labelled, Name, Named, Origin, Projected, TermKey, tree

# The streams' own figures, such as a daily capacity, only estimate the tonnes and the shares.
_OF_THE_STREAMS = ("waste", "composition")
_BY_TYPE = (TermKey.SWDS_METHANE, TermKey.GASIFICATION_CO2, TermKey.INCINERATION_CO2)
_TEXTS = resources.data("monitored")["feeds"]
_BURNED = ("gasification", "incineration")


def _users(within: Iterable[Labelled], terms: Iterable[Labelled]) -> list[Named]:
    """The equations that are printed with one of the terms on their right side."""
    wanted = set(terms)
    return [one for one in tree.equations(*within) if not wanted.isdisjoint(printed_parts(one))]


def _stream_terms(
    within: Iterable[Labelled], streams: Iterable[StreamTerms], *fields: Quantity
) -> list[Labelled]:
    """For each stream, its terms for the first of these fields that the equations have."""
    terms = [one for one in tree.walk(*within) if isinstance(one, Labelled)]
    found: list[Labelled] = []
    for stream in streams:
        own = ([one for one in terms if one.name == stream.own(field.name)] for field in fields)
        found += next(filter(None, own), [])
    return found


def _feeding(
    card: Parameter, within: Iterable[Labelled], terms: Sequence[Labelled], feeds: str
) -> Parameter:
    """The card of what stands in no equation. A sentence without a place for the terms needs none."""
    if "{}" not in feeds or not (used_in := _users(within, terms)):
        return replace(card, feeds="" if "{}" in feeds else feeds)
    through = tuple(dict.fromkeys(one.name.symbol for one in terms))
    return replace(card, used_in=used_in, through=through, feeds=feeds)


def _listed(result: Result, inputs: Inputs, one: Listed) -> Iterator[Parameter]:
    name, terms, serves, feeds = one.name, one.terms, one.serves, one.feeds
    totals = list(result.emissions.columns.values())
    within: Sequence[Labelled] = totals
    if one.tonnes:
        streams = [
            each
            for each in all_streams(inputs)
            if each.stream.process == one.tonnes
            or (one.tonnes == "diverted" and bases.DIVERTED.takes(each.stream))
        ]
        if not streams:
            return
        name, terms = replace(name, unit=TONNES), (tonnes_of(streams, name.symbol, name.label),)
        within = [term for term in serves if isinstance(term, Named)] or _users(totals, serves)
        if weighed := _stream_terms(within, streams, basics.TONNES, basics.TONNES_BY_TYPE):
            serves, feeds = tuple(weighed), _TEXTS["tonnes"]
        else:
            within = totals
    elif one.key:
        # The plant may have an amount that no equation needs, such as its compost.
        amounts = (each.amount for each in result.plant.proportions if each.field.key == one.key)
        terms = tuple(each for each in amounts if each.at() is not None)
        field = CATALOGUE.get(("parameters", one.key))
        if not terms and isinstance(field, Quantity) and inputs.has(field):
            terms = (inputs.number(field),)
    own = one.terms or [
        term
        for term in tree.walk(*totals)
        if isinstance(term, Labelled) and term.name.symbol == name.symbol
    ]
    values = [value for term in terms or own for value in values_of(result, term)]
    if one.estimate and not values:
        values = [Value("", one.estimate, Origin(Kind.DEFAULT))]
    card = Parameter(replace(name, label=one.description), one.entry, list(dict.fromkeys(values)))
    if own:
        equation = next((term for term in own if isinstance(term, Named)), None)
        yield replace(card, used_in=_users(totals, own), worked_out=equation)
    else:
        yield _feeding(card, within, serves, feeds)


def _shares(result: Result, one: StreamTerms, named: bool) -> list[Value]:
    by_type = one.by_type(waste_axis(one.types))
    shares = Named(Name("p_j", "Share of the waste", "%"), per_tonne(by_type, one.tonnes))
    return [
        value._replace(label=f"{value.label} ({one.title})") if named else value
        for value in values_of(result, shares)
    ]


def _samples(result: Result, inputs: Inputs) -> Iterator[Parameter]:
    """The shares and the number of samples, where a stream's types matter and have to be sorted."""
    assert result.methodology is not None
    rule = result.methodology.sampling_rule
    assert rule.sampling is not None
    sorted_ = [
        one
        for one in all_streams(inputs)
        if (bases.DIVERTED.takes(one.stream) or one.stream.process in _BURNED)
        and (len(one.types) > 1 or rule.sampling.of_one_type)
    ]
    if not sorted_:
        return
    totals = result.emissions.columns.values()
    # AM0025 v04 has the site's methane in tonnes, under no key.
    within = [one for one in tree.equations(*totals) if one.name.key in _BY_TYPE] or totals
    terms = _stream_terms(within, sorted_, basics.COMPOSITION, basics.TONNES_BY_TYPE)
    shares = [value for one in sorted_ for value in _shares(result, one, len(sorted_) > 1)]
    least = Value("", f"At least {rule.sampling.per_year}", Origin(Kind.DEFAULT, rule.cite()))
    for key, symbol, label, unit, values in (
        ("shares", "p_{n,j,x}", "Share of the waste type j in the sample n of year x", "%", shares),
        ("samples", "z_x", "Number of samples taken in year x", "", [least]),
    ):
        card = Parameter(Name(inputs.symbol(symbol), label, unit), "composition", values)
        yield _feeding(card, within, terms, _TEXTS[key])


@lru_cache(maxsize=2)
def cards(result: Result) -> list[Parameter]:
    if result.methodology is None or not result.project.waste:
        return []
    inputs, (listed, estimates) = Inputs.continuing(result.figure_inputs), listing(result)
    totals = result.emissions.columns.values()
    # What is reached only through a ratio is an ingredient of an estimate.
    measured = {
        term.name
        for term in tree.walk(*totals, into=lambda term: not isinstance(term, Projected))
        if isinstance(term, Labelled)
    }
    measured -= estimates | {one.name for one in listed}
    return [
        *(card for one in listed for card in _listed(result, inputs, one)),
        *_samples(result, inputs),
        *(
            one
            for one in parameters(result)
            if one.monitored not in ("", *_OF_THE_STREAMS) and one.name in measured
        ),
    ]
