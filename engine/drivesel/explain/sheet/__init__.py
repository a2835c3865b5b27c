"""The calculation sheet: one self-contained page for a design file."""

from drivesel.explain.sheet.rendering import record_sheet_html, sheet_html

__all__ = ["record_sheet_html", "sheet_html"]
