"""The picture of the project boundary."""

from core.documents.blocks import Diagram
from core.methodologies.methodology import Side
from core.project.streams import treatments
from core.result import Result


def boundary_diagram(result: Result) -> Diagram:
    """Each source that is counted, on its side of the comparison."""
    counted: dict[Side, dict[str, list[str]]] = {side: {} for side in Side}
    for row in result.boundary:
        if row.included:
            counted[row.side].setdefault(row.source, []).append(row.gas)
    processes = treatments(result.project)

    def boxes(side: Side) -> tuple[tuple[str, str], ...]:
        return tuple((source, ", ".join(gases)) for source, gases in counted[side].items())

    return Diagram(
        " and ".join(processes).capitalize() or "Treatment",
        boxes(Side.BASELINE),
        boxes(Side.PROJECT),
        boxes(Side.LEAKAGE),
    )
