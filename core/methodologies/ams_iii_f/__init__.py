"""AMS-III.F: small-scale composting."""
