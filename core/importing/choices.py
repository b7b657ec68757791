"""What the user can settle about a table, and the ways in which reading one can fail."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from core.project.files import ProjectError

SKIP, ALL = "skip", "all"


@dataclass(frozen=True)
class Choices:
    """Each is found from the table where it is left empty. The names are those of the flags."""

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    date_order: str = ""
    unit: str = ""
    # The one row of a composition table to take, or "all".
    row: str = ""
    # What a blank in a sample means: "zero", or "skip" to leave the sample out.
    gaps: str = ""
    # The rows of a log to count, as "COLUMN=VALUE", or "all".
    only: str = ""
    # The role of a column, by its heading or letter, and the waste type of a name.
    column: Mapping[str, str] = field(default_factory=dict)
    map: Mapping[str, str] = field(default_factory=dict)


class TableError(ProjectError):
    """A table that cannot be read. The message names the cell."""


class Unclear(TableError):
    """A table with more than one reading. One of the choices settles it."""

    def __init__(self, question: str, choice: str, answers: Mapping[str, str]) -> None:
        super().__init__(question)
        self.choice, self.answers = choice, answers
