import pytest
from PySide6.QtGui import QGuiApplication, QImage

import core
from app.studio.mix import GROUPS
from core.project.edits import edited
from core.project.fields import Step
from tests.app.driving import choose_file
from tests.support import output


@pytest.fixture
def studio(at_ipoh):
    at_ipoh.go(Step.WHAT_IF)
    return at_ipoh


def open_tab(user, title):
    tabs = user.page.tabs
    tabs.setCurrentIndex([tabs.tabText(index) for index in range(tabs.count())].index(title))


def test_the_plotted_data_equal_calc_on_the_same_inputs(studio, ipoh):
    before = studio.plotted()
    for _ in studio.drag("Disposal site, Methane correction factor: slider", 700):
        factor = float(studio.find("Disposal site, Methane correction factor: value").text())
    studio.type("Money, Price of a credit: value", "12,5")
    expected = output(
        edited(
            ipoh, {("parameters", "swds.MCF", "value"): factor, ("finance", "credit_price"): 12.5}
        )
    )
    panel = studio.window.wizard.results
    assert factor == pytest.approx(0.7, abs=0.01)
    assert studio.plotted() == [period["reductions"] // 1 for period in expected["periods"]]
    assert list(panel.chart.items["Saved design"].yData) == before
    flows = expected["finance"]["with_credits"]["cash_flows"]
    assert panel.second.view.items["With credits"].yData[-1] == pytest.approx(sum(flows))

    studio.click("Apply to the project")
    document = studio.window.document
    assert output(document.project) == expected
    assert "Saved design" not in panel.chart.items
    document.history.undo()
    assert document.project == ipoh


def test_any_input_can_get_a_slider(studio):
    before = studio.plotted()
    studio.choose("Add a slider for another input", "Electricity used")
    studio.type("Electricity, Electricity used: value", "1650")
    assert before[0] - studio.plotted()[0] == 684


def test_a_scenario_is_saved_with_the_project_and_comes_back(studio, tmp_path):
    studio.type("Tonnage, Sorted municipal waste: value", "150000")
    moved = studio.plotted()
    open_tab(studio, "Scenarios")
    studio.type("Name of the scenario", "Bigger")
    studio.click("Save as a scenario")
    assert studio.plotted() == moved
    studio.window.document.save(tmp_path / "a.windrow")
    assert core.load(tmp_path / "a.windrow").studies.scenarios[0].name == "Bigger"
    studio.click("Reset all")
    assert studio.plotted() != moved
    studio.click("Put on the sliders")
    assert studio.plotted() == moved


def test_goal_seek_moves_the_slider(studio, qtbot):
    open_tab(studio, "Goal seek")
    studio.choose("Input to change", "Price of a credit")
    studio.click("Find the value")
    qtbot.waitUntil(studio.page.goal.outcome.isVisible, timeout=30_000)
    assert studio.window.document.shown.finance.with_credits.rates == pytest.approx(
        [0.05094], abs=1e-5
    )


def test_the_band_follows_the_users_range(studio, qtbot):
    open_tab(studio, "Uncertainty")
    document = studio.window.document
    qtbot.waitUntil(lambda: document.band is not None, timeout=30_000)
    before = document.band.total.p10
    studio.fill("Ranges", 0, 0, "0.9")
    assert "must not be above" in studio.page.draws.ranges.complaint.text()
    studio.fill("Ranges", 0, 0, "0.01")
    qtbot.waitUntil(lambda: document.band is not None, timeout=30_000)
    assert document.band.total.p10 < before
    assert "P10 to P90" in studio.window.wizard.results.chart.items


def test_every_part_opens_on_an_empty_project(user):
    user.click("New project")
    user.go(Step.WHAT_IF)
    for index in range(user.page.tabs.count()):
        user.page.tabs.setCurrentIndex(index)
    for chart in ("Cumulative", "Methane", "From"):
        user.choose("Second chart", chart)
        assert user.window.wizard.results.second.view.isHidden()


def test_a_chart_is_copied_and_saved(studio, monkeypatch, tmp_path):
    copy, png, svg = studio.window.wizard.results.chart.menu.actions()
    copy.trigger()
    assert QGuiApplication.clipboard().image().width() > 1000
    choose_file(monkeypatch, tmp_path / "chart")
    png.trigger()
    svg.trigger()
    assert not QImage(str(tmp_path / "chart.png")).isNull()
    assert "100,000" in (tmp_path / "chart.svg").read_text("utf-8")


def test_the_mix_and_the_decay_rates_are_in_view_on_a_small_screen(studio):
    viewport = studio.page.area.viewport()
    tracks = [one.track for one in studio.page.sliders.shown.values() if one.lever.group in GROUPS]
    assert len(tracks) == 12
    assert all(
        viewport.rect().contains(one.mapTo(viewport, one.rect().bottomRight())) for one in tracks
    )


def test_amounts_follow_the_tonnage_unless_they_are_held(studio):
    document, used = studio.window.document, ("parameters", "electricity.consumed", "value")
    saved = document.study.levers["waste[0].tonnes"].saved
    studio.type("Tonnage, Sorted municipal waste: value", f"{2 * saved:.0f}")
    assert document.shown.project.at(used) == pytest.approx(1300)
    studio.page.sliders.followers.hold.click()
    assert document.shown.project.at(used) == 650
    studio.type("Tonnage, Sorted municipal waste: value", "1000")
    assert "The slider stops here" in studio.page.stopped.text()
