"""The parts of the what-if step."""
