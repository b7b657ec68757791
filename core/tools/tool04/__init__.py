"""TOOL04 and its predecessor: methane from a solid waste disposal site."""
