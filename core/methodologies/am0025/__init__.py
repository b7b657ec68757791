"""AM0025: alternative waste treatment, as existing PDDs apply it."""
