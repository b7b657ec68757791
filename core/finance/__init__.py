"""Cash flows and the indicators of an investment analysis."""
