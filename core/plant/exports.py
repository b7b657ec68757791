"""The electricity, heat and gas that the plant delivers."""

from core.project.declarations import option, quantities
from core.project.fields import Choice, Step, Topic

DISPLACED = Topic("Energy that the project replaces", Step.BASELINE)
SOURCES = {
    "none": "None",
    "grid": "Power from the grid",
    "captive": "Power from a generator on site",
}
EXPORT = option(
    Choice("displaced.export", "The project's electricity replaces", SOURCES, topic=DISPLACED)
)
_quantity = quantities("displaced", DISPLACED)
EXPORTED = _quantity(
    "exported",
    "Electricity exported",
    "EG_{d,y}",
    "MWh/yr",
    1e8,
    yearly=True,
    monitored="generation",
)

_energy = quantities("energy", DISPLACED)
HEAT = _energy(
    "heat_supplied",
    "Heat supplied",
    "HG_{PJ,y}",
    "TJ/yr",
    1e6,
    yearly=True,
    monitored="heat",
    help="1,000 MWh is 3.6 TJ.",
)
TO_NETWORK = _energy(
    "biogas",
    "Biogas fed to the network",
    "BIOGAS_{NG,y}",
    "Nm³/yr",
    1e11,
    yearly=True,
    monitored="gas_grid",
)
NETWORK_NCV = _energy(
    "biogas_NCV",
    "Net calorific value of the upgraded biogas",
    "NCV_{BIOGAS,y}",
    "TJ/Nm³",
    1,
    plausible=(0.00002, 0.00005),
    yearly=True,
    monitored="gas_grid",
    help="36 MJ/Nm³ is 0.000036 TJ/Nm³.",
)
