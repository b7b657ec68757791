"""Composition and tonnage from the tables that users already have."""
