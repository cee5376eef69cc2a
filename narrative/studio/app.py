"""The studio's routes: its page, and the operations that the page calls."""

from importlib.resources import files

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from narrative.plugin import Key
from narrative.server.guards import Access
from narrative.server.http import guarded, operation_route
from narrative.server.operations import FLAG, OBJECT, TEXT, TEXTS, between, operation_of
from narrative.server.protocol import Data
from narrative.server.service import Bounds
from narrative.studio.views import Views
from narrative.studio.workspace import Workspace

_ARGUMENTS: dict[str, Data] = {
    **dict.fromkeys(("file", "text", "version", "name", "seed", "symbol", "lens"), TEXT),
    **dict.fromkeys(("thorough", "states"), FLAG),
    "count": between(1, 100),
    "index": between(0, 100),
    "rearrange": between(0, 1, "number"),
    "spans": {"type": "array", "items": {"type": "integer"}},
    "taken": {"type": "array", "items": OBJECT},
    "tokens": TEXTS,
    "blend": OBJECT,
}
_OF_WORKSPACE = {
    "read": "file*",
    "poll": "file*",
    "save": "file* text* version*",
    "save_as": "file* text* name*",
}
_OF_VIEWS = {
    "gallery": "",
    "outline": "file* text* thorough",
    "samples": "file* text* seed* symbol* count*",
    "reroll": "file* text* seed* symbol* index* spans*",
    "usage": "file* text* seed* symbol*",
    "corpora": "",
    "names": "file* seed* blend*",
    "graph": "file* text* symbol* states",
    "play": "file* text* seed* symbol* taken*",
    "deck": "file* text* symbol*",
    "reading": "file* text* seed* symbol* tokens lens rearrange",
    "front_page": "file* text* seed* symbol* count*",
    "posts": "file* text*",
}
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript"}
_HEADERS = {
    # Inline styles are for the newspaper's own page, which is shown in a sandboxed frame.
    "content-security-policy": "default-src 'self'; img-src data:; style-src 'self' "
    "'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-cache",
}


def _page(request: Request) -> Response:
    name = request.path_params.get("name", "index.html")
    for entry in (files(__package__) / "page").iterdir():
        if entry.name == name:
            return Response(entry.read_bytes(), 200, _HEADERS, _TYPES.get(name.split(".")[-1]))
    raise HTTPException(404)


def studio_app(workspace: Workspace, views: Views, access: Access, bounds: Bounds) -> ASGIApp:
    keys = {name: Key("", schema) for name, schema in _ARGUMENTS.items()}
    table = {
        name: operation_of(owner, name, arguments, keys)
        for owner, listed in ((workspace, _OF_WORKSPACE), (views, _OF_VIEWS))
        for name, arguments in listed.items()
    }
    routes = [operation_route("/api", table, bounds), Route("/", _page), Route("/{name}", _page)]
    return guarded(routes, access, has_pages=True)
