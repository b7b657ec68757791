"""Transport that the project adds."""

from collections.abc import Callable

from core.equations import transport
from core.plant import bases, fuels
from core.project.declarations import option, parameter, quantities
from core.project.fields import YES_NO, Choice, Quantity, Ratio, Step, TableField, Text, Topic
from core.project.inputs import Inputs
from core.project.switches import switched
from core.terms import Labelled, Name, Term, TermKey, add

TRANSPORT = Topic("Transport", Step.EMISSIONS, result=TermKey.TRANSPORT)
_quantity = quantities("transport", TRANSPORT)

INCREASES = option(
    Choice(
        "transport.increases",
        "Does the project add to transport?",
        YES_NO,
        topic=TRANSPORT,
        help="Waste carried further than to the disposal site, or compost carried to its users.",
    )
)
_PER_TONNE = Quantity(
    "per_tonne",
    "Trips for a tonne of waste",
    "TR_{i,y}",
    "1/t",
    high=100,
    plausible=(0.001, 2),
    never_zero=True,
    yearly=True,
)
_TRIPS = Quantity(
    "trips",
    "Trips",
    "NO_{i,y}",
    "1/yr",
    high=1e8,
    yearly=True,
    monitored="transport",
    never_zero=True,
    ratio=Ratio(_PER_TONNE, bases.ALL.basis),
)
_DISTANCE = Quantity(
    "distance",
    "Added distance",
    "km_{i,y}",
    "km/trip",
    high=1e4,
    plausible=(0, 400),
    yearly=True,
    monitored="transport",
)
_CONSUMPTION = Quantity(
    "consumption", "Fuel use", "VF_i", "l/km", high=100, plausible=(0.03, 1), monitored="transport"
)
VEHICLES = parameter(
    TableField(
        "transport.vehicles",
        "Vehicles",
        "vehicle type",
        topic=TRANSPORT,
        columns=(Text("name", "Vehicle"), fuels.KIND, _PER_TONNE, _TRIPS, _DISTANCE, _CONSUMPTION),
    )
)

NO_TRANSPORT = {False: "The project adds no transport."}


def by_vehicle_type(inputs: Inputs, name: Name) -> Labelled:
    def expression(_: bool) -> Term:
        rows = inputs.table(VEHICLES)
        return transport.vehicle_emissions(
            rows.numbers(_TRIPS),
            rows.numbers(_DISTANCE),
            rows.numbers(_CONSUMPTION),
            rows.lookup(fuels.DENSITY, fuels.KIND),
            rows.lookup(fuels.CALORIFIC_VALUE, fuels.KIND),
            rows.lookup(fuels.EMISSION_FACTOR, fuels.KIND),
        )

    return switched(inputs, INCREASES, name, NO_TRANSPORT, expression)


def _leg(key: str, tag: str, distance_label: str) -> tuple[Quantity, Quantity]:
    return (
        _quantity(
            f"{key}_load",
            f"Load of a {key} truck",
            f"CT_{{{tag},y}}",
            "t",
            200,
            low=0.01,
            plausible=(0.5, 45),
            monitored="transport",
        ),
        _quantity(
            f"{key}_distance",
            distance_label,
            f"DAF_{tag}",
            "km/truck",
            1e4,
            plausible=(0, 400),
            monitored="transport",
        ),
    )


_WASTE_LEG = _leg("waste", "w", "Added distance for waste")
_COMPOST_LEG = _leg("compost", "c", "Distance for compost")
PER_KM = _quantity("per_km", "Emissions of a truck", "EF_{km}", "kgCO₂/km", 100, plausible=(0.2, 3))


def by_truckload(inputs: Inputs, name: Name, waste: Term, compost: Callable[[], Term]) -> Labelled:
    def expression(_: bool) -> Term:
        return add(
            transport.truck_emissions(
                tonnes, inputs.number(load), inputs.number(distance), inputs.number(PER_KM)
            )
            for tonnes, (load, distance) in ((waste, _WASTE_LEG), (compost(), _COMPOST_LEG))
        )

    return switched(inputs, INCREASES, name, NO_TRANSPORT, expression)
