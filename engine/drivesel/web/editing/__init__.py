"""Editing rules and catalog rows in the browser: `serve --edit DIR`."""

from drivesel.web.editing.editor import Editor

__all__ = ["Editor"]
