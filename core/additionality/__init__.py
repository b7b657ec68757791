"""The demonstration of additionality, as stages that end in a verdict."""

from core.additionality.flow import Additionality, assess

__all__ = ["Additionality", "assess"]
