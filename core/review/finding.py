"""What a check reports."""

from dataclasses import dataclass
from enum import Enum

from core.project.fields import Step, Topic
from core.terms import Path

MISSING = "missing"


class Severity(Enum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True)
class Finding:
    code: str
    severity: Severity
    # The input to look at.
    path: Path
    topic: Topic | None
    # What is wrong, with the figures, and what to do about it.
    message: str
    rule: str = ""

    @property
    def step(self) -> Step:
        return self.topic.step if self.topic else Step.PROJECT
