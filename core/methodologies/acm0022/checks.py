"""The checks that ACM0022 asks for."""

import re
from collections.abc import Iterator

from core.findings.check import Calculated
from core.findings.finding import Disputed, Finding, warning
from core.methodologies.acm0022.automatic import FEE
from core.methodologies.acm0022.lagoon import CO_DIGESTED
from core.plant.wastewater import CO_COMPOSTED
from core.project import streams


def unexpected_gate_fee(result: Calculated) -> Iterator[Finding]:
    if result.inputs.in_force(FEE) is not False:
        return
    # A line's name is all that tells what it is, so this sees only English names.
    fees = [
        line
        for line in result.project.finance.lines
        if line.kind == "revenue" and re.search(r"gate|tipping", line.name, re.IGNORECASE)
    ]
    # These warnings share a key, and so one justification.
    disputed: list[Disputed] = [
        *(line.name for line in fees),
        *(line.per for line in fees),
        *(streams.mean(line.amounts) for line in fees),
    ]
    for line in fees:
        statement = (
            f"Additionality rests on there being no gate fee, but “{line.name}” looks like one."
        )
        yield warning(
            "gate-fee",
            FEE.path,
            result.inputs.methodology.cite("no_gate_fee"),
            statement,
            "Correct one of them.",
            *disputed,
        )


def wastewater_twice(result: Calculated) -> Iterator[Finding]:
    if result.inputs.in_force(CO_COMPOSTED) and result.inputs.in_force(CO_DIGESTED):
        statement = (
            "The one volume of wastewater is said to be both composted and digested. It is "
            "credited as composted, and so without the cap of the methane that the digester "
            "makes from it."
        )
        yield warning(
            "wastewater-twice",
            CO_DIGESTED.path,
            result.inputs.methodology.cite("wastewater"),
            statement,
            "Answer yes only for the process that takes it first.",
        )
