"""AM0025: alternative waste treatment, as existing PDDs apply it."""

from core.methodologies.am0025 import v04, v11

VERSIONS = (v04.METHODOLOGY, v11.METHODOLOGY)
