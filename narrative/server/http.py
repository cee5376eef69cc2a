"""Serves a table of operations over HTTP."""

import asyncio
import socket
from collections.abc import Callable, Mapping, Sequence

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import BaseRoute, Route
from starlette.types import ASGIApp

from narrative.server.guards import Access, Guards, json_response, refused
from narrative.server.operations import openapi, operations
from narrative.server.protocol import Data, Endpoint, Refusal, perform, read_request
from narrative.server.service import Bounds, Service

_SECONDS_TO_SEND = 30
_MOST_CONNECTIONS = 200


async def _body(request: Request, most: int) -> bytes:
    too_large = Refusal("too_large", f"a request can be up to {most:,} bytes")
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    body = bytearray()
    try:
        async with asyncio.timeout(_SECONDS_TO_SEND):
            async for chunk in request.stream():
                body += chunk
                if len(body) > most:
                    raise too_large
    except (TimeoutError, ClientDisconnect):
        raise Refusal("bad_request", "the request did not arrive whole") from None
    return bytes(body)


def operation_route(
    prefix: str,
    table: Mapping[str, Endpoint],
    bounds: Bounds,
    first: Callable[[Data], object] = len,
) -> Route:
    def answer(name: str, body: bytes) -> Data:
        first(request := read_request(body))
        return perform(table, name, request, bounds.seconds)

    async def endpoint(request: Request) -> Response:
        try:
            body = await _body(request, bounds.request_bytes)
            return json_response(await run_in_threadpool(answer, request.path_params["name"], body))
        except Refusal as refusal:
            return refused(refusal)

    return Route(prefix + "/{name}", endpoint, methods=["POST"])


def guarded(routes: Sequence[BaseRoute], access: Access, *, has_pages: bool = False) -> ASGIApp:
    def no_route(request: Request, error: Exception) -> Response:
        if isinstance(error, HTTPException) and error.status_code == 405:
            return refused(Refusal("wrong_method", "operations take POST, and pages take GET"))
        return refused(Refusal("not_found", "there is nothing at this address"))

    app: ASGIApp = Starlette(routes=routes, exception_handlers={HTTPException: no_route})
    app = Guards(app, access, has_pages=has_pages)
    # Outermost, since a preflight carries no token, and a page must be able to read a refusal.
    origins = list(access.origins)
    return CORSMiddleware(app, origins, ["GET", "POST"], ["authorization"]) if origins else app


def server_app(service: Service, access: Access) -> ASGIApp:
    table = operations(service)
    description = openapi(table, has_token=access.token is not None)
    routes = [
        operation_route("/v1", table, service.bounds, service.refresh),
        Route("/openapi.json", lambda request: json_response(description)),
    ]
    return guarded(routes, access)


def listen(host: str, port: int) -> tuple[socket.socket, str]:
    """The socket, bound before anything is announced, and its address for people."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family)
    # Without this, the body of each answer waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return listener, f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}"


def run(app: ASGIApp, listener: socket.socket) -> None:
    config = uvicorn.Config(
        app,
        log_level="warning",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        limit_concurrency=_MOST_CONNECTIONS,
        timeout_graceful_shutdown=2,
    )
    uvicorn.Server(config).run([listener])
