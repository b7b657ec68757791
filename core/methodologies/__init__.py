"""One module for each methodology: its conditions, its alternatives and how it joins equations."""

from core.methodologies import acm0022, am0025_v04, am0025_v11, ams_iii_f_v10, ams_iii_f_v11
from core.methodologies.methodology import Methodology

METHODOLOGIES: dict[str, Methodology] = {
    module.METHODOLOGY.key: module.METHODOLOGY
    for module in (ams_iii_f_v11, acm0022, ams_iii_f_v10, am0025_v11, am0025_v04)
}
