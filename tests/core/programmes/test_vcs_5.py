"""Version 5 of Verra's rules. The dates and limits are those of its Project Description templates."""

import pytest

import core
import resources
from core.documents.blocks import spans, texts
from core.documents.export import export
from core.documents.forms import FORMS, form_for
from core.documents.outline import document
from core.documents.text_outline import text_outline
from core.project.edits import edited
from core.review.status import status
from core.revision.renewal import renewed
from tests.support import pdf_text, word_text

# It starts on 15 March 2027, and is credited from 1 January 2028.
MARKET = core.load(resources.examples()["market"])
START, FIRST_DAY = ("additionality", "start", "value"), ("crediting", "start")
EARLIER = {("crediting", "earlier_years"): 5, ("additionality", "vcs.request"): None}


def answers(store, **values):
    return {(store, key.replace("__", "."), "value"): value for key, value in values.items()}


def dates(**values):
    return answers("additionality", **{f"vcs__{key}": value for key, value in values.items()})


def result(changes):
    return core.calculate(edited(MARKET, changes))


def errors(changes):
    return {one.code for one in core.check(result(changes)) if one.severity.value == "error"}


def text_of(calculated, form=None, *sections):
    written = document(calculated, form_for(calculated, form), sections)
    pieces = (text for block in written.blocks for text in texts(block))
    return "\n".join("".join(span.text for span in spans(one)) for one in pieces).replace(
        "\xa0", " "
    )


@pytest.mark.parametrize(
    ("changes", "form"),
    [
        ({START: "2026-12-31"}, "vcs-5.0a"),
        ({START: "2027-01-01"}, "vcs-5.0b"),
        ({START: None, FIRST_DAY: "2026-12-31"}, "vcs-5.0a"),
        ({START: None, FIRST_DAY: "2027-01-01"}, "vcs-5.0b"),
        ({START: "2024-01-01", FIRST_DAY: "2029-12-31"} | EARLIER, "vcs-5.0a"),
        ({START: "2024-01-01", FIRST_DAY: "2030-01-01"} | EARLIER, "vcs-5.0b"),
        (
            {START: "2024-01-01", FIRST_DAY: "2030-06-01"}
            | EARLIER
            | dates(renewal_requested="2029-12-31"),
            "vcs-5.0a",
        ),
        (
            {START: "2024-01-01", FIRST_DAY: "2029-06-01"}
            | EARLIER
            | dates(renewal_requested="2030-01-01"),
            "vcs-5.0b",
        ),
        ({("programme_version",): None}, "vcs-4.4"),
    ],
)
def test_the_version_and_the_dates_choose_the_form(changes, form):
    assert form_for(result(changes)).key == form


def requested(listing, registration, validation=None):
    return dates(
        listing_requested=listing,
        under_validation=validation or listing,
        registration_requested=registration,
    ) | {("text", "vcs.audit_list"): None}


EARLY = {START: "2024-01-01", FIRST_DAY: "2024-06-01"}
MOVED = answers("text", vcs__registered=True) | {START: "2017-01-01", FIRST_DAY: "2018-01-01"}


def moved(elsewhere="2019-01-01", inactive="2027-01-01", here="2027-11-15"):
    return MOVED | dates(
        transfer__requested=elsewhere, transfer__inactive=inactive, registration_requested=here
    )


@pytest.mark.parametrize(
    ("code", "within", "beyond"),
    [
        (
            "listing-deadline",
            requested("2029-01-01", "2029-06-01"),
            requested("2029-01-02", "2029-06-01"),
        ),
        (
            "listing-deadline",
            EARLY | requested("2026-12-31", "2027-06-01"),
            EARLY | requested("2027-01-01", "2027-06-01"),
        ),
        (
            "registration-deadline",
            requested("2028-01-01", "2030-01-01"),
            requested("2028-01-01", "2030-01-02"),
        ),
        (
            "registration-deadline",
            EARLY | requested("2025-12-16", "2027-06-01"),
            EARLY | requested("2025-12-17", "2027-06-01"),
        ),
        (
            "registration-deadline",
            dates(registration_requested=None) | answers("text", date="2030-01-01"),
            dates(registration_requested=None) | answers("text", date="2030-01-02"),
        ),
        (
            "dates-out-of-order",
            dates(under_validation="2027-04-12"),
            dates(under_validation="2027-04-11"),
        ),
        (
            "dates-out-of-order",
            dates(registration_requested="2027-06-01"),
            dates(registration_requested="2027-05-31"),
        ),
        (
            "opening-meeting",
            dates(under_validation="2027-07-05"),
            dates(under_validation="2027-07-06"),
        ),
        (
            "opening-meeting",
            dates(registration_requested="2027-07-05"),
            dates(registration_requested="2027-07-04"),
        ),
        ("crediting-before-start", {START: "2028-01-01"}, {START: "2028-01-02"}),
        (
            "crediting-before-start",
            EARLIER | {START: "2023-01-01"},
            EARLIER | {START: "2023-01-02"},
        ),
        ("transfer-deadline", moved(elsewhere="2020-01-01"), moved(elsewhere="2020-01-02")),
        ("transfer-deadline", moved(here="2028-01-01"), moved(here="2028-01-02")),
        ("transfer-deadline", moved(inactive="2025-11-15"), moved(inactive="2025-11-14")),
        ("crediting-too-long", {("crediting", "years"): 5}, {("crediting", "years"): 6}),
        ("crediting-too-short", {("crediting", "years"): 5}, {("crediting", "years"): 4}),
        (
            "crediting-too-long",
            {("crediting", "earlier_years"): 10},
            {("crediting", "earlier_years"): 11},
        ),
        ("crediting-kind", {}, {("options", "crediting.kind", "value"): "fixed"}),
        ("not-eligible", {}, answers("text", vcs__conversion=True)),
        ("not-eligible", {}, answers("applicability", vcs__methodology_active=False)),
    ],
)
def test_each_rule_holds_on_its_last_day_and_fails_on_the_next(code, within, beyond):
    assert code not in errors(within)
    assert code in errors(beyond)


@pytest.mark.parametrize(
    ("code", "within", "beyond"),
    [
        (
            "request-before-document",
            answers("text", date="2027-11-15"),
            answers("text", date="2027-11-16"),
        ),
        (
            "renewal-deadline",
            EARLIER | dates(renewal_requested="2029-12-31"),
            EARLIER | dates(renewal_requested="2030-01-01"),
        ),
        (
            "renewal-deadline",
            EARLIER | answers("text", date="2029-12-31"),
            EARLIER | answers("text", date="2030-01-01"),
        ),
    ],
)
def test_a_doubtful_date_keeps_a_draft_from_the_day_after_its_last(code, within, beyond):
    before, after = (
        {one.code for one in core.check(result(each)) if one.open} for each in (within, beyond)
    )
    assert code not in before
    assert code in after


def test_a_location_without_a_map_keeps_a_draft():
    words = result(answers("text", location=[{"runs": [{"text": "On Kilima Road."}]}]))
    assert [one.path for one in core.check(words) if one.open] == [("text", "location")]
    assert "a map with the coordinates" in text_of(words, None, "1.14")


def test_a_renewal_keeps_the_first_start_and_the_registered_document():
    text = text_of(core.calculate(renewed(result({}))))
    assert "The plant takes its first waste on 1 Jan 2028" in text
    assert "VCS_PD_0000_01NOV2027_v1.0" in text


def test_the_deadlines_are_printed_from_the_first_period_in_a_renewal_too():
    later = result(EARLIER | {FIRST_DAY: "2033-01-01"})
    for calculated in (result({}), later):
        assert "deadline\n01-JAN-2029" in (text := text_of(calculated, None, "1.4.1"))
        assert "deadline\n01-JAN-2030" in text
    assert "Crediting period number\n2" in text_of(later, None, "1.9")


@pytest.mark.parametrize(
    ("mandated", "allows_credits", "high_income", "enforced", "additional"),
    [
        (False, None, None, None, True),
        (True, True, None, None, True),
        (True, False, True, False, False),
        (True, False, False, True, False),
        (True, False, False, False, True),
        (True, False, None, None, None),
    ],
)
def test_regulatory_surplus(mandated, allows_credits, high_income, enforced, additional):
    changes = answers("options", compliance__mandated=mandated) | answers(
        "additionality",
        surplus__allows_credits=allows_credits,
        surplus__high_income=high_income,
        surplus__enforced=enforced,
    )
    assert status(result(changes)).additional is additional


@pytest.mark.parametrize(
    ("other", "passes"),
    [
        ({}, False),
        ({"near": False}, True),
        ({"proponent": False}, True),
        ({"activity": False}, True),
        ({"start": "2029-03-15"}, False),
        ({"start": "2029-03-16"}, True),
        ({"start": "2025-03-15"}, False),
        ({"start": "2025-03-14"}, True),
        ({"reductions": 40_000}, True),
    ],
)
def test_a_fragment_meets_all_five_criteria(other, passes):
    fragment = {
        "near": True,
        "proponent": True,
        "activity": True,
        "start": "2027-01-01",
        "reductions": 45_000,
    } | other
    changes = answers(
        "additionality", **{f"fragment__{key}": value for key, value in fragment.items()}
    )
    assert status(result(changes)).additional is passes


@pytest.mark.parametrize(("suffix", "read"), [(".pdf", pdf_text), (".docx", word_text)])
def test_market_exports_without_draft(tmp_path, suffix, read):
    assert export(result({}), file := tmp_path / f"market{suffix}") == []
    assert "Draft." not in (text := read(file))
    assert "To be completed" not in text
    assert "VCS_PD_0000_01NOV2027_v1.0" in text


def test_text_written_for_version_4_is_reused_in_both_forms():
    mill = edited(core.load(resources.examples()["palm-oil"]), {("programme_version",): "5"})
    written = [one["risks"] for one in mill.text["vcs.labour"].value] + [
        mill.text["vcs.grievances"].value[0]["text"],
        mill.text["vcs.identification"].value[0]["text"],
    ]
    for key in (
        "vcs.laws",
        "vcs.eligibility",
        "vcs.development",
        "vcs.ownership",
        "vcs.start",
        "impacts",
    ):
        mill = edited(mill, {("text", key, "value"): f"Written for {key}."})
        written.append(f"Written for {key}.")
    for form in ("vcs-5.0a", "vcs-5.0b"):
        text = text_of(core.calculate(mill), form)
        assert [one for one in written if one not in text] == []


@pytest.mark.parametrize("start", ["2026-01-01", "2027-03-15"])
@pytest.mark.parametrize("version", ["4", "5"])
def test_every_follow_up_has_its_place_in_the_form_and_its_gap_on_the_list(start, version):
    questions = [
        path
        for path, one in result({START: start, ("programme_version",): version}).questions.items()
        if path[0] == "text" and True in getattr(one.field, "options", ())
    ]
    more = ("trades_product", "land.customary")
    changes = {
        (*path, "value"): True for path in [*questions, *(("text", f"vcs.{key}") for key in more)]
    }
    calculated = result(changes | {START: start, ("programme_version",): version})
    cover = {one.key for one in text_outline(calculated)[0].fields}
    assert cover <= {
        "version",
        "date",
        "author",
        "vcs.id",
        "vcs.standard",
        "vcs.first_issued",
        "vcs.history",
    }
    written = document(calculated, form_for(calculated))
    gaps = [
        span
        for block in written.blocks
        for text in texts(block)
        for span in spans(text)
        if span.gap
    ]
    listed = {one.path[:2] for one in core.check(calculated) if one.open}
    assert gaps
    assert [
        one.text
        for one in gaps
        if isinstance(one.about[0], tuple)
        if listed.isdisjoint(path[:2] for path in one.about if isinstance(path, tuple))
    ] == []


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", resources.examples())
def test_any_project_can_be_written_on_any_form(name, form):
    calculated = core.calculate(core.load(resources.examples()[name]))
    written = document(calculated, FORMS[form])
    assert written.draft or form_for(calculated).key == form or form.startswith("cdm")


def test_a_tool_of_which_a_later_version_exists_is_noted():
    def said(changes):
        return [one.message for one in core.check(result(changes)) if one.code == "outdated-tools"]

    assert "TOOL27 v06.0" in said({})[0]
    assert said({("finance", "lines"): None}) == []
