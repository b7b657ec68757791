"""The open document, its file, its recovery copy and its long jobs."""
