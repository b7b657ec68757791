"""A package for each methodology: its versions, conditions, alternatives and checks."""

from dataclasses import replace

from core.methodologies import acm0022, am0025, ams_iii_f
from core.methodologies.methodology import Methodology
from resources.rules import Rule, methodologies

# The versions that have equations of their own, by the name of their rule's file.
_WRITTEN = {
    one.rule.lineage[0]: one for one in (*acm0022.VERSIONS, *am0025.VERSIONS, *ams_iii_f.VERSIONS)
}


def _following(rule: Rule) -> Methodology:
    """A version that is only a file takes the equations of the nearest that it is based on."""
    for name in rule.lineage:
        if name in _WRITTEN:
            return replace(_WRITTEN[name], rule=rule)
    raise ValueError(f"{rule.lineage[0]}.toml must be based on one of: {', '.join(_WRITTEN)}")


METHODOLOGIES = {offer.key: _following(rule) for offer, rule in methodologies()}
