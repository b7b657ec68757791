"""TOOL13: project emissions and leakage from composting."""
