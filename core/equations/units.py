"""Units that many equations share."""

TCO2E = "tCO₂e/yr"
TCH4 = "tCH₄/yr"
TONNES = "t/yr"
