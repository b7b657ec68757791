"""One module for each methodology: its conditions, its alternatives and how it joins equations."""

from core.methodologies import acm0022
from core.methodologies.am0025 import v04 as am0025_v04
from core.methodologies.am0025 import v11 as am0025_v11
from core.methodologies.ams_iii_f import v10 as ams_iii_f_v10
from core.methodologies.ams_iii_f import v11 as ams_iii_f_v11
from core.methodologies.methodology import Methodology

METHODOLOGIES: dict[str, Methodology] = {
    module.METHODOLOGY.key: module.METHODOLOGY
    for module in (ams_iii_f_v11, acm0022, ams_iii_f_v10, am0025_v11, am0025_v04)
}
