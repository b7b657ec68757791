"""What holds for every methodology, whatever is chosen."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import core
from core.documents.forms import FORMS
from core.documents.outline import document
from core.methodologies import METHODOLOGIES
from core.project.edits import edited, scaled
from core.project.files import from_data
from core.review import review
from core.terms import Labelled, tree
from tests.generated import generated
from tests.support import changed, output, project, yearly

pytestmark = pytest.mark.parametrize("methodology", METHODOLOGIES)
amounts = st.dictionaries(
    st.sampled_from(["food", "garden", "paper", "wood", "textiles", "inert"]),
    st.integers(1, 10**5),
    min_size=1,
)
models = st.sampled_from(["yearly", "monthly"])


def methane(methodology, streams, model="yearly", years=3):
    site = {"kind": "unmanaged-deep", "climate": "tropical-wet", "decay_model": model}
    waste = [{"process": "composting", "tonnes_by_type": stream} for stream in streams]
    crediting = {"start": "2027-04-01", "years": years}
    return yearly(
        project(methodology=methodology, site=site, waste=waste, crediting=crediting),
        "swds_methane",
    )


@given(amounts, st.floats(0.1, 10), models)
def test_methane_is_linear_in_tonnage(methodology, tonnes, factor, model):
    once = methane(methodology, [tonnes], model)
    assert methane(methodology, [scaled(tonnes, factor)], model) == approx(
        [factor * t for t in once]
    )


@given(amounts, st.floats(0.01, 0.99), models)
def test_splitting_a_stream_changes_nothing(methodology, tonnes, share, model):
    halves = [scaled(tonnes, share), scaled(tonnes, 1 - share)]
    assert methane(methodology, halves, model) == approx(methane(methodology, [tonnes], model))


@pytest.mark.parametrize("model", ["yearly", "monthly"])
def test_all_the_carbon_of_one_deposit_decays_and_no_more(methodology, model):
    lossless = {"swds.phi": 1, "swds.OX": 0, "swds.F": 1, "swds.DOCf": 1, "swds.MCF": 1}
    one = project(
        parameters=lossless,
        methodology=methodology,
        crediting={"years": 100},
        site={"kind": "managed-anaerobic", "climate": "tropical-wet", "decay_model": model},
        waste=[{"tonnes_by_type": {"food": [1000, *[0] * 99]}}],
    )
    assert sum(yearly(one, "swds_methane")) / 25 * 12 / 16 == approx(1000 * 0.15)


@pytest.mark.parametrize("seed", range(12))
def test_answering_every_question_gives_a_whole_result(methodology, seed):
    one = generated(methodology, seed)
    assert from_data(one.as_data()) == one
    result, exact = core.calculate(one), output(one)
    assert exact["missing"] == []
    for key in result.emissions.columns:
        assert sum(vintage[key] for vintage in exact["vintages"]) == approx(
            exact["total"][key], rel=1e-12, abs=1e-6
        )
    # In a document, a symbol has one meaning.
    meanings = {}
    for term in tree.walk(*result.emissions.columns.values()):
        if isinstance(term, Labelled):
            assert meanings.setdefault(term.name.symbol, term.name.unit) == term.name.unit, (
                term.name
            )
    assert all(document(result, FORMS[form]).blocks for form in ("cdm-3", "vcs-4.4"))


@pytest.mark.parametrize("seed", range(3))
def test_a_blank_figure_always_names_what_it_lacks(methodology, seed):
    one = generated(methodology, seed)
    for field, *_ in core.calculate(one).questions.values():
        result = core.calculate(edited(one, {field.path: None}))
        if result.by_year.total["reductions"].printed is None:
            assert result.lacking(result.whole_reductions), field.key


def test_changing_methodology_loses_no_input(methodology, example):
    other = changed(example, methodology=methodology)
    result = core.calculate(other)
    assert document(result, FORMS["cdm-3"]).blocks
    assert all(finding.message for finding in review(result))
    assert changed(other, methodology=example.methodology) == example
