"""The studio's routes: its page, and the operations that the page calls."""

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from narrative.server.guards import Access
from narrative.server.http import guarded, operation_route
from narrative.server.service import Bounds
from narrative.studio.assets import POLICY, editor_files, page_files
from narrative.studio.operations import OF_VIEWS, OF_WORKSPACE, table_of
from narrative.studio.views import Views
from narrative.studio.workspace import Workspace

_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript"}
_HEADERS = {
    "content-security-policy": f"{POLICY}; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-cache",
}


def _page(request: Request) -> Response:
    name = request.path_params.get("name", "index.html")
    if path := page_files().get(name) or editor_files().get(name):
        return Response(path.read_bytes(), 200, _HEADERS, _TYPES.get(name.split(".")[-1]))
    raise HTTPException(404)


def studio_app(workspace: Workspace, views: Views, access: Access, bounds: Bounds) -> ASGIApp:
    table = table_of((workspace, OF_WORKSPACE), (views, OF_VIEWS))
    routes = [
        operation_route("/api", table, bounds),
        Route("/", _page),
        Route("/{name:path}", _page),
    ]
    return guarded(routes, access, has_pages=True)
