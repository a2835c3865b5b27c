"""The HTTP API, the page and the component. `create_app` is public; the modules beneath are private."""

from drivesel.web.app import create_app

__all__ = ["create_app"]
