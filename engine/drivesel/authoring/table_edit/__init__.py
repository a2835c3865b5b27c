"""Changing a table in its YAML file: only the lines that differ, and only if the file then means what was asked."""
