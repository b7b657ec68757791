"""What the balances allow, and what is usual."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from core.plant import bases, compost, contents, exports, fuel_energy, fuel_product, gas, wastewater
from core.plant.balances import Balances, Stage, takes_wastewater
from core.plant.contents import GJ_PER_MWH, constant
from core.plant.proportions import Proportion, proportions
from core.plant.rejects import REJECTS
from core.project.inputs import Inputs
from core.project.limits import Breach, Limit
from core.terms import InputPath, Term, add, figures, maximum, total, when

MASS = "Outputs cannot outweigh inputs"
CARBON = "Methane is made of the carbon that goes in"
ENERGY = "No more energy comes out than goes in"
ONE_FACT = "Two statements of one fact agree"
IN_STEP = "What comes from the waste follows its tonnage"
_CHECK = "Check the figure and its unit."


def _usual(inputs: Inputs, key: str) -> float:
    return float(inputs.rule_value(f"plant.{key}"))


def plant_limits(inputs: Inputs, found: Balances) -> Iterator[Limit]:
    """Of equally grave ones about one matter, the first that is passed is reported."""
    for stage in found.mass.stages:
        yield from _mass(inputs, stage)
    for stage in found.carbon.stages:
        if stage.key == "composting":
            yield Limit(
                "carbon-balance",
                Breach.UNUSUAL,
                ("waste",),
                add(stage.outflows),
                add(stage.inflows),
                lambda at: (
                    f"In {at.year} the waste for composting holds too little organic carbon "
                    "even for the methane of its heaps."
                ),
                CARBON,
                "Check its composition.",
            )
    yield from _rejects(inputs)
    yield from _wastewater(inputs)
    yield from _calorific_value(inputs)
    for stage in found.methane.stages:
        yield from _methane(inputs, stage)
    for stage in found.energy.stages:
        yield from _energy(inputs, stage, found.methane.stages)
    for one in proportions(inputs):
        yield from _proportion(inputs, one)


def _largest(inputs: Inputs, stage: Stage) -> InputPath:
    sizes = [float(one.value.max()) for one in stage.outflows[: len(stage.inputs)]]
    return inputs.entered_at(
        stage.inputs[sizes.index(max(sizes))] if max(sizes) > 0 else stage.inputs[0]
    )


def _names(stage: Stage) -> str:
    return figures.listed([figures.lowered(one.label) for one in stage.inputs])


def _mass(inputs: Inputs, stage: Stage) -> Iterator[Limit]:
    if not stage.inputs:
        return
    entering = figures.listed([figures.lowered(one.name.label) for one in stage.inflows])
    limit = Limit(
        "mass-balance",
        Breach.IMPOSSIBLE,
        _largest(inputs, stage),
        add(stage.outflows),
        add(stage.inflows),
        lambda at: (
            f"In {at.year}, {at.amount} t go out ({_names(stage)}), more than the {at.most} t that go in ({entering})."
        ),
        MASS,
    )
    if stage.key == "digestion":
        yield replace(
            limit,
            breach=Breach.CONTRADICTION,
            advice="Correct one of them, or say how much water is added.",
        )
        limit = replace(limit, factor=_usual(inputs, "most_dilution"))
    yield limit
    if stage.key == "composting" and inputs.has(compost.PRODUCED):
        solids = add(one for one in stage.inflows if one.name.symbol != "W_{ww,y}")
        yield Limit(
            "mass-balance",
            Breach.UNUSUAL,
            inputs.entered_at(compost.PRODUCED),
            inputs.number(compost.PRODUCED),
            solids,
            lambda at: (
                f"In {at.year} the compost is {at.share} of the waste composted, which "
                "usually loses half of its weight."
            ),
            MASS,
            _CHECK,
            _usual(inputs, "usual_compost"),
        )


def _rejects(inputs: Inputs) -> Iterator[Limit]:
    if inputs.has(REJECTS):
        inert = bases.NOT_DECAYING.term(inputs)
        yield Limit(
            "rejects",
            Breach.UNUSUAL,
            inputs.entered_at(REJECTS),
            inputs.number(REJECTS),
            inert,
            lambda at: (
                f"In {at.year}, {at.amount} t are rejected, but only {at.most} t of the waste "
                "do not decay. The other rejects are credited as if they were treated."
            ),
            ONE_FACT,
            "Leave them out of the streams.",
            _usual(inputs, "usual_drift"),
        )


def _calorific_value(inputs: Inputs) -> Iterator[Limit]:
    if (stated := exports.stated_energy(inputs)) is None:
        return

    def limit(breach: Breach, most: Term, holds: str, factor: float) -> Limit:
        return Limit(
            "energy-balance",
            breach,
            exports.CALORIFIC_VALUE.path,
            stated,
            most,
            lambda at: (
                f"The calorific value gives {at.amount} MWh in {at.year}, but the carbon in "
                f"what is burned holds {holds} {at.most} MWh."
            ),
            ENERGY,
            _CHECK,
            factor,
        )

    yield limit(Breach.IMPOSSIBLE, _most_in_solids(inputs), "at most", 1)
    yield limit(
        Breach.UNUSUAL,
        add(fuel_energy.in_solids(inputs)),
        "about",
        _usual(inputs, "usual_calorific_excess"),
    )


def _wastewater(inputs: Inputs) -> Iterator[Limit]:
    if (process := takes_wastewater(inputs)) is None:
        return
    feed, volume = bases.BY_PROCESS[process], wastewater.applied_volume(inputs)
    solids, path = feed.tonnes(inputs), inputs.entered_at(wastewater.VOLUME)

    def limit(breach: Breach, factor: float, remark: str) -> Limit:
        return Limit(
            "wastewater-balance",
            breach,
            path,
            volume,
            solids,
            lambda at: (
                f"In {at.year}, {at.amount} m³ of wastewater are treated with {at.most} t of solid waste. {remark}"
            ),
            "Wastewater is treated together with solid waste",
            factor=factor,
        )

    if process == "composting":
        usual = _usual(inputs, "usual_wastewater")
        yield limit(
            Breach.IMPOSSIBLE, _usual(inputs, "most_wastewater"), "The heaps cannot take it up."
        )
        yield limit(
            Breach.UNUSUAL, usual, f"A tonne seldom takes up more than {figures.exact(usual)} m³."
        )
    else:
        yield limit(
            Breach.IMPOSSIBLE,
            _usual(inputs, "most_digested_wastewater"),
            "That is no longer a plant for solid waste.",
        )


def _most_methane(inputs: Inputs) -> Term:
    return contents.most_methane(inputs) + gas.from_wastewater(inputs)


def _methane(inputs: Inputs, stage: Stage) -> Iterator[Limit]:
    most, whose = _most_methane(inputs), "that the waste's carbon could give"
    if inputs.has(gas.PRODUCED):
        made, path = inputs.number(gas.PRODUCED), inputs.entered_at(gas.PRODUCED)
        yield Limit(
            "carbon-balance",
            Breach.IMPOSSIBLE,
            path,
            made,
            most,
            lambda at: (
                f"In {at.year} the digester makes {at.amount} t of methane, but the carbon "
                f"that goes in could give {at.most} t at most."
            ),
            CARBON,
            _CHECK,
        )
        yield Limit(
            "carbon-balance",
            Breach.UNUSUAL,
            path,
            made,
            gas.DIGESTIBLE.term(inputs),
            lambda at: (
                f"In {at.year} the digester makes {at.amount} t of methane, where waste of "
                f"this kind gives up to about {at.most} t."
            ),
            CARBON,
            _CHECK,
        )
        most, whose = made, "that the digester makes"
    if stage.inputs:
        yield Limit(
            "methane-balance",
            Breach.IMPOSSIBLE,
            _largest(inputs, stage),
            add(stage.outflows[: len(stage.inputs)]),
            most,
            lambda at: (
                f"In {at.year}, {at.amount} t of methane go out ({_names(stage)}), more than the {at.most} t {whose}."
            ),
            MASS,
        )


def _most_energy(inputs: Inputs, biogas: list[Stage]) -> Term:
    parts = []
    for stage in biogas:
        made = inputs.number(gas.PRODUCED) if inputs.has(gas.PRODUCED) else _most_methane(inputs)
        left = maximum(0, made - add(stage.outflows[: len(stage.inputs)]))
        parts.append(fuel_energy.in_methane(inputs, left))
    return add([*parts, exports.stated_energy(inputs) or _most_in_solids(inputs)])


def _most_in_solids(inputs: Inputs) -> Term:
    parts = []
    if bases.BURNED.own_streams(inputs):
        carbon = bases.BURNED.content(inputs, contents.MOST_CARBON)
        parts.append(carbon * constant(inputs, "most_energy_of_carbon") / GJ_PER_MWH)
    if inputs.has(fuel_product.BURNED):
        parts.append(
            inputs.number(fuel_product.BURNED)
            * constant(inputs, "most_fuel_product_energy")
            / GJ_PER_MWH
        )
    return add(parts)


def _energy(inputs: Inputs, stage: Stage, biogas: list[Stage]) -> Iterator[Limit]:
    if not stage.inputs:
        return
    path, most = inputs.entered_at(stage.inputs[0]), _most_energy(inputs, biogas)
    fuels = {"what its engine or boiler burns": add(stage.inflows)}
    if biogas and len(stage.inflows) == 1:
        fuels = {"its methane": fuel_energy.in_methane(inputs, biogas[0].inflows[0])} | fuels
    # Each with the most that it can be of the fuel's energy, and the most that is usual.
    outputs = [
        (_names(stage), add(stage.outflows), _usual(inputs, "most_efficiency"), "usual_efficiency")
    ]
    if inputs.has(exports.EXPORTED):
        outputs.append(
            (
                "electricity exported",
                inputs.number(exports.EXPORTED),
                1,
                "usual_electrical_efficiency",
            )
        )

    def impossible(what: str, amount: Term, factor: float) -> Limit:
        return Limit(
            "energy-balance",
            Breach.IMPOSSIBLE,
            path,
            amount,
            most,
            lambda at: (
                f"In {at.year} the plant delivers {at.amount} MWh ({what}), but its gas and "
                f"the waste that it burns hold {at.most} MWh at most."
            ),
            ENERGY,
            _CHECK,
            factor,
        )

    def unusual(what: str, amount: Term, factor: float, source: str) -> Limit:
        return Limit(
            "energy-balance",
            Breach.UNUSUAL,
            path,
            amount,
            fuels[source],
            lambda at: (
                f"In {at.year} the plant delivers {at.amount} MWh ({what}), which is "
                f"{at.share} of the {at.most} MWh in {source}. More than "
                f"{figures.exact(factor, True)} % is unusual."
            ),
            ENERGY,
            "Check the output and the fuel.",
            factor,
        )

    yield from (impossible(what, amount, factor) for what, amount, factor, _ in outputs)
    yield from (
        unusual(what, amount, _usual(inputs, key), source)
        for what, amount, _, key in outputs
        for source in fuels
    )


def _proportion(inputs: Inputs, one: Proportion) -> Iterator[Limit]:
    label, unit = one.amount.name.label, one.field.unit
    if one.has_amount and one.has_ratio:
        yield from agreeing(
            inputs,
            "two-ways",
            one.amount_path,
            one.amount,
            one.by_ratio,
            lambda year, amount, other: (
                f"{label} is {amount} {unit} in {year}, and that is used. Its ratio is "
                f"entered too, and gives {other} {unit}."
            ),
            "Remove one of them.",
        )
    earns = one.field in (
        wastewater.VOLUME,
        wastewater.FURTHER_VOLUME,
        compost.PRODUCED,
        gas.PRODUCED,
        exports.EXPORTED,
        exports.HEAT,
        exports.TO_NETWORK,
    )
    if one.has_amount and earns and one.field.driver:
        yield in_step(
            inputs,
            one.amount_path,
            label,
            one.amount,
            one.field.driver.term(inputs),
            one.field.driver.noun,
        )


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
    factor = 1 + _usual(inputs, "agreement")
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
        _usual(inputs, "usual_drift"),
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
        factor=_usual(inputs, "carbon_agreement"),
    )
