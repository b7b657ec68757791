"""ACM0022: alternative waste treatment processes."""

from core.methodologies.acm0022 import v03

VERSIONS = (v03.METHODOLOGY,)
