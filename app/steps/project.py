"""The project and its crediting period."""

from app.steps.page import Page
from core.project.fields import Step


class ProjectPage(Page):
    title = "Project and crediting period"
    purpose = "Take the steps in any order. You can save at any point, and finish later."

    def build(self) -> None:
        self.form = self.add_form(lambda topic: topic.step is Step.PROJECT)
