"""The electricity that the plant delivers."""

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
