"""Editing tables in the browser: `serve --edit DIR`."""

from drivesel.web.editing.editor import Editor

__all__ = ["Editor"]
