"""What the plant's limits, and those that the rules add, are made from."""

from collections.abc import Callable

from core.plant import bases, contents
from core.plant.balances import Stage
from core.project.answers import Answers
from core.project.inputs import Inputs
from core.project.limits import Breach, Limit
from core.terms import InputPath, Term, figures, total, when

MASS = "Outputs cannot outweigh inputs"
CARBON = "Methane is made of the carbon that goes in"
ENERGY = "No more energy comes out than goes in"
ONE_FACT = "Two statements of one fact agree"
IN_STEP = "What comes from the waste follows its tonnage"
CHECK = "Check the figure and its unit."


def threshold(inputs: Answers, key: str) -> float:
    return float(inputs.rule_value(f"plant.{key}"))


def largest_outflow(inputs: Inputs, stage: Stage) -> InputPath:
    sizes = [float(one.value.max()) for one in stage.entered]
    return inputs.entered_at(
        stage.inputs[sizes.index(max(sizes))] if max(sizes) > 0 else stage.inputs[0]
    )


def outflow_names(stage: Stage) -> str:
    return figures.listed([figures.lowered(one.label) for one in stage.inputs])


def agreeing(
    inputs: Inputs,
    code: str,
    path: InputPath,
    one: Term,
    other: Term,
    says: Callable[[str, str, str], str],
    advice: str = "Correct one of them.",
) -> list[Limit]:
    """Two statements of one amount. `says` is given the year and the two figures."""
    factor = 1 + threshold(inputs, "agreement")
    return [
        Limit(
            code,
            Breach.CONTRADICTION,
            path,
            one,
            other,
            lambda at: says(at.year, at.amount, at.most),
            ONE_FACT,
            advice,
            factor,
        ),
        Limit(
            code,
            Breach.CONTRADICTION,
            path,
            other,
            one,
            lambda at: says(at.year, at.most, at.amount),
            ONE_FACT,
            advice,
            factor,
        ),
    ]


def in_step(
    inputs: Inputs,
    path: InputPath,
    label: str,
    amount: Term,
    basis: Term,
    noun: str,
    advice: str = "Enter it by year, or as a ratio.",
) -> Limit:
    """An amount that stays the same while the plant ramps up."""
    usual = contents.per_tonne(total(amount, inputs.time), total(basis, inputs.time))
    varies = when(0, "<", total(basis, inputs.time), then=amount, otherwise=0)
    return Limit(
        "out-of-step",
        Breach.UNUSUAL,
        path,
        varies,
        usual * basis,
        lambda at: (
            f"{label} does not follow the {noun}: in {at.year} it is {at.amount}, where "
            f"{at.most} would be in proportion."
        ),
        IN_STEP,
        advice,
        threshold(inputs, "usual_drift"),
    )


def stated_fossil_carbon(
    inputs: Inputs, path: InputPath, stated: Term, feed: bases.Feed, burned: Term
) -> Limit:
    """The user's own figure for the fossil carbon, against the plastics in the waste."""
    expected = (
        contents.per_tonne(contents.plastics_carbon(inputs, feed), feed.tonnes(inputs)) * burned
    )
    return Limit(
        "fossil-carbon",
        Breach.CONTRADICTION,
        path,
        expected,
        stated,
        lambda at: (
            f"In {at.year} the fossil carbon is stated as {at.most} t, but the plastics and "
            f"rubber in the waste hold about {at.amount} t."
        ),
        ONE_FACT,
        factor=threshold(inputs, "carbon_agreement"),
    )
