"""The programmes that a project can be filed with."""
