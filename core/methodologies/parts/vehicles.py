"""Transport that the project adds."""

from core.equations import transport
from core.methodologies.parts import fuels
from core.methodologies.parts.switches import switched
from core.project.fields import (
    YES_NO,
    Choice,
    Quantity,
    Step,
    Table,
    Text,
    Topic,
    option,
    parameter,
)
from core.project.inputs import Inputs
from core.terms import Labelled, Name, Term

TRANSPORT = Topic("Transport", Step.EMISSIONS, result="transport")

INCREASES = option(
    Choice(
        "transport.increases",
        "Does the project add to transport?",
        YES_NO,
        topic=TRANSPORT,
        help="Waste carried further than to the disposal site, or compost carried to its users.",
    )
)
_TRIPS = Quantity("trips", "Trips", "NO_{i,y}", "1/yr", high=1e8, yearly=True, monitored=True)
_DISTANCE = Quantity(
    "distance",
    "Added distance",
    "km_{i,y}",
    "km/trip",
    high=1e4,
    plausible=(0, 400),
    yearly=True,
    monitored=True,
)
_CONSUMPTION = Quantity(
    "consumption", "Fuel use", "VF_i", "l/km", high=100, plausible=(0.03, 1), monitored=True
)
VEHICLES = parameter(
    Table(
        "transport.vehicles",
        "Vehicles",
        "vehicle type",
        topic=TRANSPORT,
        columns=(Text("name", "Vehicle"), fuels.KIND, _TRIPS, _DISTANCE, _CONSUMPTION),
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
