"""What the waste holds, by the published properties of its types: carbon, methane and energy."""

from core.equations.units import TCH4
from core.plant import bases
from core.plant.bases import Feed
from core.plant.streams import waste_axis
from core.project.fields import Basis
from core.project.inputs import Inputs
from core.terms import Labelled, Name, Named, Number, Sum, Term, when

TC, MWH = "tC/yr", "MWh/yr"
GJ_PER_MWH = 3.6
CARBON = ("plant.carbon", Name("c_j", "Carbon in a wet tonne", "tC/t"))
MOST_CARBON = ("plant.most_carbon", Name("c_{max,j}", "Most carbon in a wet tonne", "tC/t"))
_FOSSIL = ("plant.fossil", Name("φ_{fossil,j}", "Fossil share of the carbon", "%"))
_DIGESTIBLE = ("plant.digestible", Name("δ_j", "Share of the carbon that can be digested", "%"))
_CONSTANTS = {
    "methane_share": Name("f_{CH4,0}", "Usual share of methane in biogas", "%"),
    "methane_density": Name("ρ_{CH4}", "Density of methane", "t/m³"),
    "methane_energy": Name("NCV_{CH4}", "Net calorific value of methane", "GJ/t"),
    "methane_from_COD": Name("B_{max}", "Most methane from a tonne of oxygen demand", "tCH₄/tCOD"),
    "energy_of_carbon": Name("e_C", "Energy for each tonne of carbon in waste", "GJ/tC"),
    "most_energy_of_carbon": Name("e_{C,max}", "Most energy for each tonne of carbon", "GJ/tC"),
    "most_fuel_product_energy": Name(
        "e_{RDF,max}", "Highest calorific value of a fuel product", "GJ/t"
    ),
    "fuel_product_energy": Name("e_{RDF}", "Usual calorific value of a fuel product", "GJ/t"),
}


def constant(inputs: Inputs, key: str) -> Labelled:
    return inputs.shared(_CONSTANTS[key], lambda: inputs.fixed(f"plant.{key}", _CONSTANTS[key]))


def carbon(inputs: Inputs, feed: Feed) -> Named:
    name = Name(f"C_{{{feed.tag},y}}", f"Carbon in the {feed.noun}", TC)
    return inputs.equation(name, lambda: feed.content(inputs, CARBON))


def fossil_carbon(inputs: Inputs, feed: Feed) -> Named:
    name = Name(f"C_{{fossil,{feed.tag},y}}", f"Fossil carbon in the {feed.noun}", TC)
    return inputs.equation(name, lambda: feed.content(inputs, CARBON, _FOSSIL))


def as_methane(inputs: Inputs, digested_carbon: Term) -> Term:
    return digested_carbon * constant(inputs, "methane_share") * (Number(16) / 12)


def methane_potential(inputs: Inputs) -> Named:
    name = Name("M_{pot,y}", "Methane that the waste for digestion could give", TCH4)
    return inputs.equation(
        name, lambda: as_methane(inputs, bases.DIGESTED.content(inputs, CARBON, _DIGESTIBLE))
    )


def most_methane(inputs: Inputs) -> Term:
    """If the waste for digestion were as rich in carbon as it can be, and all of that were digested."""
    feed = bases.DIGESTED
    return as_methane(
        inputs, feed.content(inputs, MOST_CARBON) - feed.content(inputs, MOST_CARBON, _FOSSIL)
    )


def plastics_carbon(inputs: Inputs, feed: Feed) -> Term:
    """The fossil carbon in plastics and rubber."""
    axis = waste_axis(("plastics", "rubber"))
    carbon, fossil = (inputs.fixed_for_each(key, name, axis) for key, name in (CARBON, _FOSSIL))
    return Sum(feed.by_type(inputs, axis) * carbon * fossil)


def per_tonne(amount: Term, tonnes: Term) -> Term:
    return when(0, "<", tonnes, then=amount / tonnes, otherwise=0)


def fossil_basis(feed: Feed) -> Basis:
    return Basis(f"fossil carbon in the {feed.noun}", lambda inputs: fossil_carbon(inputs, feed))


def richness(of: Basis, feed: Feed) -> Basis:
    """What a ratio or a concentration follows: the mix of the waste, and not its tonnage."""
    return Basis(
        f"{of.noun}, for each tonne",
        lambda inputs: per_tonne(of.term(inputs), feed.tonnes(inputs)),
        per_tonne=True,
    )
