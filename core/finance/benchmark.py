"""The return that an investor would require."""

from dataclasses import replace

from core.project import money
from core.project.inputs import Inputs, usual
from core.terms import Labelled, Named, Term
from resources.rules import Family


def is_nominal(inputs: Inputs) -> bool:
    finance = inputs.project.finance
    return bool(finance.cost_inflation or finance.price_inflation)


def _cost_of_equity(inputs: Inputs) -> Term:
    """The default is real, so inflation is added to it for nominal flows (TOOL27, paragraph 17)."""
    if inputs.project.finance.cost_of_equity is not None:
        return inputs.measured(money.COST_OF_EQUITY)
    real = inputs.number(money.COST_OF_EQUITY)
    return real + inputs.number(money.EXPECTED_INFLATION) if is_nominal(inputs) else real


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
