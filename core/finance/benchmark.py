"""The return that an investor would require."""

from dataclasses import replace

from core.project import money
from core.project.inputs import Inputs, usual
from core.project.model import Project
from core.terms import Labelled, Named, Term
from resources.rules import Family


def is_nominal(project: Project) -> bool:
    return any(project.at(rate.path) for rate in (money.COST_INFLATION, money.PRICE_INFLATION))


def _cost_of_equity(inputs: Inputs) -> Term:
    """The default is real, so inflation is added to it for nominal flows (TOOL27, paragraph 17)."""
    if inputs.project.at(money.COST_OF_EQUITY.path) is not None:
        return inputs.measured(money.COST_OF_EQUITY)
    real = inputs.number(money.COST_OF_EQUITY)
    return real + inputs.number(money.EXPECTED_INFLATION) if is_nominal(inputs.project) else real


def benchmark(inputs: Inputs) -> Labelled:
    name = replace(money.BENCHMARK.name, source=inputs.rule(Family.TOOL27).cite())
    match inputs.answer(money.BENCHMARK_BASIS, usual("given")):
        case "premium":
            return Named(name, inputs.number(money.BASE_RATE) + inputs.number(money.PREMIUM))
        case "country":
            return Named(name, _cost_of_equity(inputs))
        case "wacc":
            equity, debt, weight = (
                _cost_of_equity(inputs),
                inputs.number(money.COST_OF_DEBT),
                inputs.number(money.DEBT_WEIGHT),
            )
            return Named(
                name, equity * (1 - weight) + debt * weight * (1 - inputs.number(money.TAX_RATE))
            )
    return inputs.number(money.BENCHMARK)
