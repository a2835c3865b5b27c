"""The pages, and the files that a browser loads."""

from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from drivesel.language.drawing import drawing_svg
from drivesel.library.loading import Library, store_of
from drivesel.library.purposes import packs_by_purpose
from drivesel.problems import suggest
from drivesel.web.api import pack_summary
from drivesel.web.library_provider import Rules, without_server_paths
from drivesel.web.ui.address import is_foreign

_HERE = Path(__file__).parent
_PAGE_HEADERS = {"Content-Security-Policy": "default-src 'self'; base-uri 'none'", "Cache-Control": "no-cache"}
# Windows takes these from its registry, where a script is often text/plain, and a browser refuses such a module.
_MEDIA_TYPES = {
    ".js": "text/javascript; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".ts": "text/plain; charset=utf-8",
}


class _Files(StaticFiles):
    def file_response(self, full_path: Any, *others: Any, **named: Any) -> Response:
        response = super().file_response(full_path, *others, **named)
        # Asked for again each time, so that after an upgrade no old module meets a new one.
        response.headers["Cache-Control"] = "no-cache"
        if media_type := _MEDIA_TYPES.get(Path(full_path).suffix):
            response.headers["Content-Type"] = media_type
        return response


def _shown(library: Library, name: str) -> dict[str, Any]:
    summary = pack_summary(library, name)
    return {**summary, "drawing": None if summary["problems"] else drawing_svg(store_of(library).pack(name))}


def add_pages(app: FastAPI, rules: Rules, has_editor: bool) -> None:
    files = _Files(directory=_HERE / "static")
    templates = Environment(loader=FileSystemLoader(_HERE / "templates"), autoescape=True, undefined=StrictUndefined)

    def page(template: str, root: str, status: int = 200, **values: Any) -> Response:
        html = templates.get_template(template).render(root=root, has_editor=has_editor, **values)
        return HTMLResponse(html, status, _PAGE_HEADERS)

    def index(_: Request) -> Response:
        library = rules.library()
        by_purpose = packs_by_purpose(store_of(library))
        groups = {heading: [_shown(library, name) for name in names] for heading, names in by_purpose.items()}
        return page("index.html", "./", groups=groups, stale=without_server_paths(rules.problems, library))

    def pack_page(request: Request) -> Response:
        name, library = request.path_params["pack"], rules.library()
        if name not in library.packs():
            return page("missing.html", "../", 404, name=name, hint=suggest(name, library.packs()))
        shown = _shown(library, name)
        given = () if shown["problems"] else request.query_params
        foreign = [each for each in given if is_foreign(each, store_of(library).pack(name))]
        return page("pack.html", "../", pack=shown, foreign=foreign)

    async def component(request: Request) -> Response:
        return await files.get_response("drive-selector.js", request.scope)

    app.add_route("/", index, ["GET"])
    app.add_route("/packs/{pack}", pack_page, ["GET"])
    app.add_route("/drive-selector.js", component, ["GET"])
    app.mount("/static", files)
