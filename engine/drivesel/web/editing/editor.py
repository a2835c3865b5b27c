"""What `serve --edit` needs: live rules, the routes, and the token that opens them."""

import secrets
from collections.abc import Callable
from pathlib import Path

from drivesel.library.loading import Library
from drivesel.web.editing.desk import Desk
from drivesel.web.editing.live_rules import LiveRules
from drivesel.web.editing.routes import editing_router


class Editor(LiveRules):
    """`folder` is a layer of `library`, and `rebuild` loads that library afresh. `log` has cases to try."""

    def __init__(self, library: Library, folder: Path, rebuild: Callable[[], Library], log: Path | None = None) -> None:
        super().__init__(library, folder, rebuild)
        self.token = secrets.token_urlsafe(24)
        self.router = editing_router(Desk(self), self.token, log)
