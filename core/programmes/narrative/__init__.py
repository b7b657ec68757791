"""What only the user knows: the parts of a PDD that no calculation gives."""

from core.programmes.narrative import common, verra
from core.programmes.narrative.parts import ask

__all__ = ["ask", "common", "verra"]
