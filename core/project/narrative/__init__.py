"""What only the user knows: the parts of a PDD that no calculation gives."""

from core.project.narrative import common, verra
from core.project.narrative.parts import ask

__all__ = ["ask", "common", "verra"]
