"""Writes a resolved pack as Python functions."""
