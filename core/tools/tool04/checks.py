"""Checks on the disposal site, and on the samples that give the waste's composition."""

from collections.abc import Iterator

from core.findings.check import Calculated
from core.findings.finding import Finding, error, warning
from core.project import basics, streams
from core.terms import Role, figures, tree
from core.tools.tool04 import sampling
from core.tools.tool04.application_b import POTENTIAL
from core.tools.tool04.disposal_site import DECAY
from resources.rules import reference


def few_samples(result: Calculated) -> Iterator[Finding]:
    rule = next(one for one in result.inputs.rules if one.sampling)
    for index, stream in enumerate(result.project.waste):
        if stream.samples and not (verdict := sampling.sufficiency(stream.samples, rule)).passed:
            statement = (
                f"{streams.stream_title(stream, index)}: {verdict.headline}. {verdict.reason}"
            )
            yield warning(
                "few-samples",
                ("waste", index, "samples"),
                rule.cite(),
                statement,
                "",
                sampling.count(stream.samples),
                *(one.share for one in sampling.estimates(stream.samples).values()),
            )


def site_class(result: Calculated) -> Iterator[Finding]:
    for field in (basics.SITE_KIND, basics.CLIMATE):
        question, chosen = result.inputs.questions.get(field.path), result.project.at(field.path)
        if (
            question
            and question.default
            and chosen not in (None, derived := question.default.value)
        ):
            statement = (
                f"You chose “{field.written(chosen)}”, but your own figures and answers give "
                f"“{field.written(derived)}”."
            )
            yield warning(
                "site-class",
                field.path,
                reference("site_classes"),
                statement,
                "Correct one of them.",
                chosen,
                derived,
            )


def carbon_balance(result: Calculated) -> Iterator[Finding]:
    for term in tree.equations(*result.emissions.columns.values()):
        if term.name.role is Role.DECOMPOSING_FRACTION and (term.value > 1).any():
            message = (
                f"{term.name.label} comes to {figures.computed(float(term.value.max()))}, "
                "which is more than all of it. Check the methane potential and the carbon "
                "content."
            )
            yield error(
                "carbon-balance", ("parameters", POTENTIAL.key), term.name.source, message, DECAY
            )


# These hold for any decay model that takes the tool's classes of site and types of waste.
DECAY_MODEL_CHECKS = (few_samples, site_class)
CHECKS = (*DECAY_MODEL_CHECKS, carbon_balance)
