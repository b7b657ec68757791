"""The inputs of a project: their declarations, the saved file, and reading them into terms."""
