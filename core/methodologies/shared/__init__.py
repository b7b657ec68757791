"""Provisions that several methodologies have in common."""
