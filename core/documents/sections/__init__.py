"""What each section of a form says, as blocks."""
