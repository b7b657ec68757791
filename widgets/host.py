"""What a widget may ask of the open project."""

from typing import Protocol

from core.project.edits import Changes
from core.project.model import Project
from core.result import Result
from core.terms import Labelled


class Host(Protocol):
    @property
    def project(self) -> Project: ...

    @property
    def result(self) -> Result: ...

    def edit(self, changes: Changes, description: str) -> None:
        """One undo step. Raises `ProjectError`, and changes nothing, if a value is wrong."""

    def commit(self, project: Project, description: str) -> None: ...

    def explain(self, term: Labelled, period: int = 0, item: int = 0) -> None:
        """Shows how a figure is derived."""
