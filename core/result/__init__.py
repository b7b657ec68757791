"""A project's result: every term, worked out once for the window, the documents and scripts."""

from core.result.calculation import Result, calculate
from core.result.monitoring import monitoring_plan

__all__ = ["Result", "calculate", "monitoring_plan"]
