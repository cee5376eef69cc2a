"""HTTP for destinations, with each failure sorted by what it means for the post."""

import re
import time
from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import datetime
from email.utils import parsedate_to_datetime
from functools import cache, partial
from ssl import SSLContext
from typing import Any

import httpx


class Failure(Exception):
    """The post did not go out, and may be tried again, after `wait` seconds if that is given."""

    def __init__(self, message: str, wait: float = 0, status: int = 0) -> None:
        super().__init__(message)
        self.wait, self.status = wait, status


class Unclear(Failure):
    """The server may have taken the post."""


class Refused(Failure):
    """The server will never take this post."""


class CannotLook(Failure):
    """The destination does not let the bot read its own posts."""


# A server that answers with the wrong shape of JSON fails like any other.
SERVER_FAULTS = (Failure, LookupError, TypeError, ValueError, AttributeError)
_ABOUT_THE_ACCOUNT = re.compile(
    r"(?i)deactivat|suspend|take-?n? ?down|disabled"
    r"|unconfirmed|pending approval|authenticat|find repo"
)


@cache
def _tls() -> SSLContext:
    return httpx.create_ssl_context()  # Slow to make, and a process may serve many bots.


def new_client(timeout: float, *, use_proxy: bool = True) -> httpx.Client:
    headers = {"User-Agent": "narrative-bot"}
    return httpx.Client(timeout=timeout, verify=_tls(), trust_env=use_proxy, headers=headers)


class _Hurried(httpx.SyncByteStream):
    """A time-out counts from the last byte, so a server that drips them needs a deadline too."""

    def __init__(self, stream: Any, deadline: float) -> None:
        self._stream, self._deadline = stream, deadline

    def __iter__(self) -> Iterator[bytes]:
        for chunk in self._stream:
            if time.monotonic() > self._deadline:
                raise httpx.ReadTimeout("too slow")
            yield chunk

    def close(self) -> None:
        self._stream.close()


def _set_deadline(deadline: float, reply: httpx.Response) -> None:
    reply.stream = _Hurried(reply.stream, deadline)


def request(
    method: str, url: str, timeout: float, *, accept: Collection[int] = (), **options: Any
) -> httpx.Response:
    """Messages never hold the URL, which may be a secret."""
    try:
        with new_client(timeout) as client:
            client.event_hooks["response"] = [
                partial(_set_deadline, time.monotonic() + 3 * timeout)
            ]
            reply = client.request(method, url, **options)
    except (
        httpx.ConnectError,
        httpx.ConnectTimeout,
        httpx.UnsupportedProtocol,
        httpx.InvalidURL,
    ) as error:
        raise Failure(f"could not connect ({type(error).__name__})") from None
    except httpx.HTTPError as error:
        raise Unclear(f"no answer came ({type(error).__name__})") from None
    if reply.is_success or reply.status_code in accept:
        return reply
    raise failure_of(reply)


def error_in(reply: httpx.Response) -> dict[str, Any]:
    with suppress(ValueError):
        if isinstance(body := reply.json(), dict):
            return body
    return {}


def failure_of(reply: httpx.Response) -> Failure:
    """Only an API's own words are quoted. An error page may echo the request, secret and all."""
    status, body = reply.status_code, error_in(reply)
    words = " ".join(" ".join(str(body.get(key) or "") for key in ("error", "message")).split())
    message = f"the server answered {status}" + f": {words}" * bool(words)
    if status >= 500 or status == 408:
        return Unclear(message, _wait(reply) if "retry-after" in reply.headers else 0, status)
    if status in (400, 413, 415, 422) and not _ABOUT_THE_ACCOUNT.search(words):
        return Refused(message, 0, status)
    return Failure(message, _wait(reply) if status == 429 else 0, status)


def json_of(reply: httpx.Response) -> Any:
    try:
        return reply.json()
    except ValueError:
        raise Unclear("the server's answer is not JSON") from None


def _wait(reply: httpx.Response) -> float:
    """Each platform has its own way to say when to come back."""
    headers, waits = reply.headers, [0.0]
    for read in (
        lambda: float(reply.json()["retry_after"]),
        lambda: float(headers["retry-after"]),
        lambda: parsedate_to_datetime(headers["retry-after"]).timestamp() - time.time(),
        lambda: datetime.fromisoformat(headers["x-ratelimit-reset"]).timestamp() - time.time(),
        lambda: float(headers["ratelimit-reset"]) - time.time(),
    ):
        with suppress(LookupError, TypeError, ValueError):
            waits.append(read())  # type: ignore[no-untyped-call]
    return min(max(waits), 86_400)
