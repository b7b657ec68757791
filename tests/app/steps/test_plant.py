from pytest import approx

from core.project.fields import Step
from widgets.basics import FigureButton

USED, RATIO = (("parameters", f"electricity.{key}") for key in ("consumed", "for_each_tonne"))


def test_an_amount_is_turned_into_its_ratio_with_its_source_and_back(at_ipoh, ipoh):
    document, before = at_ipoh.window.document, at_ipoh.plotted()
    at_ipoh.go(Step.EMISSIONS)
    at_ipoh.page.reveal(USED)
    at_ipoh.click("Enter instead: Electricity for each tonne of waste")
    tonnes = sum(ipoh.waste[0].tonnes_by_type.values())
    assert document.project.at(RATIO).value == approx(650_000 / tonnes)
    assert document.project.at(RATIO).source == ipoh.at(USED).source
    assert document.project.at(USED) is None
    assert at_ipoh.plotted() == before
    at_ipoh.click("Enter instead: Electricity used")
    assert document.project.at(USED).value == 650


def test_the_balances_show_the_compost(at_ipoh):
    at_ipoh.go(Step.EMISSIONS)
    at_ipoh.page.tabs.setCurrentIndex(1)
    shown = [one.accessibleName() for one in at_ipoh.page.balances.findChildren(FigureButton)]
    assert "Compost produced: 49,453 t/yr" in shown


def test_an_input_that_is_left_over_can_be_removed_in_the_review(at_ipoh):
    document, path = at_ipoh.window.document, ("parameters", "regulation.f")
    document.edit({(*path, "value"): 0.4}, "Test")
    at_ipoh.go(Step.REVIEW)
    at_ipoh.click("Remove it from the project")
    assert document.project.at(path) is None
