"""What a check reports."""

from dataclasses import dataclass
from enum import Enum

from core.project.basics import STREAMS
from core.project.declarations import CATALOGUE
from core.project.fields import Step, Topic, path_text
from core.project.money import CASH
from core.terms import InputPath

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
    path: InputPath
    topic: Topic | None
    # What is wrong, with the figures, and what to do about it.
    message: str
    rule: str
    # The user's answer to a warning, which the PDD prints.
    justification: str = ""

    @property
    def key(self) -> str:
        return f"{self.code}:{path_text(self.path)}"

    @property
    def statement(self) -> str:
        """The message without its last sentence, which tells the user what to do."""
        facts, stop, _ = self.message.rpartition(". ")
        return facts + "." if stop else self.message

    @property
    def answerable(self) -> bool:
        return self.severity is Severity.WARNING or bool(self.justification)

    def as_json(self) -> dict[str, str]:
        return {
            "code": self.code,
            "severity": self.severity.value,
            "field": path_text(self.path),
            "message": f"Still needed: {self.message}" if self.code == MISSING else self.message,
            "rule": self.rule,
            "justification": self.justification,
        }

    @property
    def step(self) -> Step:
        return self.topic.step if self.topic else Step.PROJECT


def topic_of(path: InputPath) -> Topic | None:
    field = CATALOGUE.get(path[:2]) or CATALOGUE.get(path[:1])
    return field.topic if field else {"waste": STREAMS, "finance": CASH}.get(str(path[0]))


def warning(code: str, path: InputPath, message: str, rule: str) -> Finding:
    return Finding(code, Severity.WARNING, path, topic_of(path), message, rule)
