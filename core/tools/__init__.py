"""The published tools that methodologies call, each in a module or package of its own."""
