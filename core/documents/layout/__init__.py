"""What the PDF and the Word file share: the page, its colours, the fonts and the drawings."""
