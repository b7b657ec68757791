"""Reusable Qt parts that know no wizard step."""
