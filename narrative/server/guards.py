"""Keeps web pages and other machines away from a server that they were not invited to."""

import json
from collections.abc import Collection
from hmac import compare_digest
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import quote, unquote

from starlette.requests import HTTPConnection
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from narrative.server.protocol import STATUSES, Data, Refusal


class Access(NamedTuple):
    """Who may call the server."""

    token: str | None = None
    hosts: Collection[str] = ()
    origins: Collection[str] = ()


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def json_response(data: Data, status: int = 200) -> Response:
    # ASCII, since half an emoji from a request cannot be encoded as UTF-8.
    headers = {"cache-control": "no-store", "x-content-type-options": "nosniff"}
    return Response(json.dumps(data), status, headers, "application/json")


def refused(refusal: Refusal) -> Response:
    response = json_response(refusal.as_data(), STATUSES[refusal.code])
    if refusal.code == "unauthorized":
        response.headers["www-authenticate"] = "Bearer"
    return response


def _name_in(host: str) -> str:
    name, colon, port = host.rpartition(":")
    return (name if colon and port.isdecimal() else host).removeprefix("[").removesuffix("]")


class Guards:
    """The middleware that checks a caller. With `has_pages`, a cookie can hold the token."""

    def __init__(self, app: ASGIApp, access: Access, *, has_pages: bool = False) -> None:
        self.app, self.access, self.has_pages = app, access, has_pages

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = HTTPConnection(scope)
        try:
            self._check_source(request)
            app = self._check_token(request) or self.app
        except Refusal as refusal:
            app = refused(refusal)
        await app(scope, receive, send)

    def _check_source(self, request: HTTPConnection) -> None:
        """A page elsewhere can point its own name at this machine, but its Host gives it away."""
        host = request.headers.get("host", "").lower()
        own = {request.scope["server"][0], *map(str.lower, self.access.hosts)}
        if not is_loopback(_name_in(host)) and _name_in(host) not in own:
            raise Refusal("forbidden", "this Host is not allowed", "Add it with --allow-host.")
        origin = request.headers.get("origin")
        allowed = None, f"http://{host}", f"https://{host}", *self.access.origins
        if origin not in allowed:
            raise Refusal("forbidden", "this Origin is not allowed", "Add it with --allow-origin.")

    def _check_token(self, request: HTTPConnection) -> Response | None:
        token = self.access.token
        if token is None:
            return None

        def is_right(given: str) -> bool:
            return compare_digest(given.encode("utf-8", "replace"), token.encode())

        scheme, _, given = request.headers.get("authorization", "").partition(" ")
        cookie = f"narrative-{request.scope['server'][1]}"
        if self.has_pages and is_right(request.query_params.get("token", "")):
            response = RedirectResponse("/", 303)
            response.set_cookie(cookie, quote(token, ""), httponly=True, samesite="lax")
            return response
        if (scheme.lower() == "bearer" and is_right(given)) or (
            self.has_pages and is_right(unquote(request.cookies.get(cookie, "")))
        ):
            return None
        fix = "Add ?token=TOKEN to the address." if self.has_pages else "Send it as a Bearer token."
        raise Refusal("unauthorized", "this needs the server's token", fix)
