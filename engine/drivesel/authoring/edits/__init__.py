"""Changing a rule or catalog row in its file: only the lines that differ, and only if it then means what was asked."""
