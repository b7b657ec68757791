"""What a check reports."""

from dataclasses import dataclass, replace
from enum import Enum

from core.project.basics import STREAMS
from core.project.declarations import CATALOGUE
from core.project.fields import Step, Topic, path_text
from core.project.model import Project
from core.project.money import CASH
from core.terms import InputPath

MISSING = "missing"
Disputed = float | str | None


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
    # The message without its advice, as the PDD prints it beside the answer.
    statement: str = ""
    # The numbers and answers that a warning is about.
    figures: tuple[Disputed, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.code}:{path_text(self.path)}"

    @property
    def answerable(self) -> bool:
        return self.severity is Severity.WARNING or bool(self.justification)

    def answered_in(self, project: Project) -> "Finding":
        """A warning that the user has answered becomes a note."""
        text = project.justifications.get(self.key)
        if self.severity is Severity.WARNING and text:
            return replace(self, severity=Severity.NOTE, justification=text)
        return self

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


def note(
    code: str, path: InputPath, rule: str, message: str, topic: Topic | None = None
) -> Finding:
    """The topic is that of the input, unless one is given."""
    return Finding(
        code, Severity.NOTE, path, topic or topic_of(path), message, rule, statement=message
    )


def error(
    code: str, path: InputPath, rule: str, message: str, topic: Topic | None = None
) -> Finding:
    return replace(note(code, path, rule, message, topic), severity=Severity.ERROR)


def warning(
    code: str,
    path: InputPath,
    rule: str,
    statement: str,
    advice: str,
    *figures: Disputed,
    severity: Severity = Severity.WARNING,
) -> Finding:
    """`statement` says what is wrong and `advice` what to do. A justification answers the `figures`."""
    message = f"{statement} {advice}" if advice else statement
    return Finding(
        code, severity, path, topic_of(path), message, rule, statement=statement, figures=figures
    )
