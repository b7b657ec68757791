"""The PDD: a format-free outline for each form, and a writer for each format."""
