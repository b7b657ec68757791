"""What is sorted out of the waste, and leaves the plant untreated."""

from core.equations.units import TONNES
from core.plant import bases, contents
from core.project.declarations import quantities, ratios
from core.project.fields import Outflow, Step, Topic

SORTING = Topic("Rejects", Step.EMISSIONS, rank=1)
REJECTS = quantities("plant", SORTING)(
    "rejects",
    "Rejects sorted out",
    "W_{rej,y}",
    TONNES,
    1e9,
    yearly=True,
    monitored="residue",
    leaves=Outflow.SORTING,
    follows=bases.NOT_DECAYING,
    ratio=ratios("plant", SORTING)(
        "reject_share",
        "Share of the waste that is rejected",
        "s_{rej,y}",
        "%",
        1,
        bases.ALL.basis,
        plausible=(0, 0.7),
        follows=contents.richness(bases.NOT_DECAYING, bases.ALL),
    ),
    help="For the mass balance, and for a cost of disposal. "
    "Rejects that would decay earn no baseline: leave them out of the streams.",
)
