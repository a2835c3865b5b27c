"""Bytes to text, YAML with positions, sheets, and numbers and units as people write them."""
