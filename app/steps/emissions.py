"""What the project itself emits."""

from app.steps.page import Page
from core.project.fields import Step


class EmissionsPage(Page):
    title = "Project emissions and leakage"
    purpose = "Say for each source whether it exists, and give your estimate. A blank is never taken as zero."
    needs_methodology = True

    def build(self) -> None:
        self.form = self.add_form(lambda topic: topic.step is Step.EMISSIONS, closable=True)
