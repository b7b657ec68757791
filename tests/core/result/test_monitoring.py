"""The monitoring plan and the boundary table."""

import core
from core.project.edits import edited
from core.result import monitoring_plan


def test_the_boundary_and_the_plan_follow_the_options_and_take_the_users_words(ipoh):
    def seen(one):
        result = core.calculate(one)
        fuel = next(row for row in result.boundary if row.source == "Fuel burned on site")
        plan = {item.title: item.texts for item in monitoring_plan(result)}
        return fuel.included, fuel.why, plan.get("Fuel burned", {}).get("responsible")

    own = {
        ("boundary", "fuel.CO2", "value"): "Two loaders",
        ("monitoring", "fuel.responsible", "value"): "Storekeeper",
    }
    assert seen(edited(ipoh, own)) == (True, "Two loaders", "Storekeeper")
    without = edited(ipoh, {("options", "fuel.use", "value"): "none"})
    assert seen(without) == (False, "The project burns no fossil fuel on site.", None)
