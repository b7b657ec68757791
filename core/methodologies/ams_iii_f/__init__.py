"""AMS-III.F: small-scale composting."""

from core.methodologies.ams_iii_f import v10, v11

VERSIONS = (v10.METHODOLOGY, v11.METHODOLOGY)
