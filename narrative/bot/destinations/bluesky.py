"""Bluesky. A post's record key is chosen beforehand, so sending it again cannot double it."""

import json
import re
import secrets
import struct
import time
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

import httpx
import regex

from narrative.bot import web
from narrative.bot.destinations import base
from narrative.bot.destinations.base import Destination, Home, Mention, Parcel, graphemes
from narrative.bot.ledger import Ledger
from narrative.bot.post import Media, Post, Unfit
from narrative.source.nodes import Node
from narrative.source.writing import replace_file

_POST = "app.bsky.feed.post"
_HASHTAG = regex.compile(r"(?<!\S)#(?=\w*[^\W\d])(\w{1,64})(?!\w)")
_HANDLE = re.compile(r"(?<![^\s(])@((?:[a-zA-Z0-9][a-zA-Z0-9-]*\.)+[a-zA-Z][a-zA-Z0-9-]*)")
_MOST_PAGES = 25


class Bluesky(Destination):
    """An account on Bluesky."""

    keys = "server", "handle"
    secret_names = "password", "BLUESKY_PASSWORD"
    has_mentions = True

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.address, self.handle = self.server("bsky.social"), self.option("handle").lstrip("@")
        # Logins are rationed, so one is kept: beside the ledger, which then holds no secret.
        self._login_file = home.ledger.with_suffix(f".{re.sub(r'[^a-zA-Z0-9]', '_', name)}.login")
        self._login: dict[str, str] = {}

    def _xrpc(self, name: str, token: str, **options: Any) -> httpx.Response:
        method = "GET" if "params" in options else "POST"
        headers = {
            **options.pop("headers", {}),
            **({"Authorization": f"Bearer {token}"} if token else {}),
        }
        url = f"{self.address}/xrpc/{name}"
        return web.request(
            method, url, self.home.timeout, accept=[400, 401], headers=headers, **options
        )

    def _log_in(self, *, keep: bool = True) -> None:
        reply = None
        if refresh := self._login.get("refreshJwt"):
            reply = self._xrpc("com.atproto.server.refreshSession", refresh)
        if reply is None or not reply.is_success:
            account = {"identifier": self.handle, "password": self.secret()}
            reply = self._xrpc("com.atproto.server.createSession", "", json=account)
        if not reply.is_success:
            raise web.Failure(f"the login failed: {web.failure_of(reply)}", wait=900)
        login = {key: web.json_of(reply)[key] for key in ("did", "accessJwt", "refreshJwt")}
        self._login = {**login, "account": f"{self.handle} {self.address}"}
        if keep:
            replace_file(self._login_file, json.dumps(self._login).encode(), private=True)

    def _did(self) -> str:
        with suppress(OSError, ValueError, KeyError):
            stored = json.loads(self._login_file.read_bytes())
            self._login = stored if stored["account"] == f"{self.handle} {self.address}" else {}
        if not self._login:
            self._log_in()
        return self._login["did"]

    def _call(self, name: str, expected: str = "", **options: Any) -> Any:
        """None if the server answers with the `expected` error."""
        self._did()
        for is_retry in (False, True):
            self.known_secrets.update((self._login["accessJwt"], self._login["refreshJwt"]))
            reply = self._xrpc(name, self._login["accessJwt"], **options)
            if reply.is_success:
                return web.json_of(reply)
            error = web.json_of(reply).get("error")
            if error == expected:
                return None
            if reply.status_code == 400 and error not in ("ExpiredToken", "InvalidToken"):
                raise web.failure_of(reply)
            if not is_retry:
                self._log_in()
        raise web.Failure(str(web.failure_of(reply)))

    def check(self) -> str:
        self._login = {}
        self._log_in(keep=False)
        return f"@{self.handle} on {self.address}"

    def fits(self, text: str, post: Post) -> bool:
        text = base.with_warning(text, post)
        return graphemes(text) <= 300 and len(text.encode()) <= 3_000

    def check_media(self, post: Post) -> None:
        self.limit_media(post, 4, 1_000_000)
        if len(post.languages) > 3:
            raise Unfit(f"{self.name} takes at most 3 languages")
        self.refuse_private(post)

    def new_key(self) -> str:
        """A TID: microseconds and ten bits of chance, in base 32 that sorts."""
        number = time.time_ns() // 1_000 << 10 | secrets.randbits(10)
        return "".join(
            "234567abcdefghijklmnopqrstuvwxyz"[number >> shift & 31] for shift in range(60, -1, -5)
        )

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        post, key = parcel.post, parcel.delivery.key
        text = base.with_warning(parcel.delivery.text, post)
        made = datetime.fromtimestamp(parcel.time + parcel.delivery.part / 1_000, UTC)
        record: dict[str, Any] = {
            "$type": _POST,
            "text": text,
            "createdAt": made.isoformat(timespec="milliseconds").replace("+00:00", "Z"),
            "facets": self._facets(text),
            "langs": post.languages,
        }
        if labels := post.labels or ["graphic-media"] * post.sensitive:
            values = [{"val": label} for label in labels]
            record["labels"] = {"$type": "com.atproto.label.defs#selfLabels", "values": values}
        thread = [
            *([post.answers["root"], post.answers["parent"]] if post.answers else []),
            *parcel.earlier,
        ]
        if thread:
            record["reply"] = {"root": thread[0], "parent": thread[-1]}
        if post.media and not parcel.earlier:
            record["embed"] = self._embed(post.media)
        place = {"repo": self._did(), "collection": _POST, "rkey": key}
        body = {**place, "swapRecord": None, "record": {k: v for k, v in record.items() if v != []}}
        made_now = self._call("com.atproto.repo.putRecord", "InvalidSwap", json=body)
        result = made_now or self._call("com.atproto.repo.getRecord", params=place)
        return {"uri": result["uri"], "cid": result["cid"]}

    def _embed(self, media: list[Media]) -> dict[str, Any]:
        items = []
        for item in media:
            headers = {"Content-Type": item.type}
            blob = self._call("com.atproto.repo.uploadBlob", content=item.data, headers=headers)[
                "blob"
            ]
            if item.type.startswith("video"):
                return {"$type": "app.bsky.embed.video", "video": blob, "alt": item.alt}
            items.append({"image": blob, "alt": item.alt})
            if item.type == "image/png" and len(item.data) > 24:  # Without this, the app crops it.
                width, height = struct.unpack(">II", item.data[16:24])
                items[-1]["aspectRatio"] = {"width": width, "height": height}
        return {"$type": "app.bsky.embed.images", "images": items}

    def _facets(self, text: str) -> list[dict[str, Any]]:
        found: list[tuple[Any, str, dict[str, str]]] = [
            (m, "link", {"uri": m[0]}) for m in base.LINK.finditer(text)
        ]
        found += [(match, "tag", {"tag": match[1]}) for match in _HASHTAG.finditer(text)]
        for match in _HANDLE.finditer(text):
            with suppress(web.Refused):  # A handle that nobody has stays plain text.
                did = self._call("com.atproto.identity.resolveHandle", params={"handle": match[1]})[
                    "did"
                ]
                found.append((match, "mention", {"did": did}))
        return [
            {
                "index": {
                    "byteStart": len(text[: match.start()].encode()),
                    "byteEnd": len(text[: match.end()].encode()),
                },
                "features": [{"$type": f"app.bsky.richtext.facet#{kind}", **feature}],
            }
            for match, kind, feature in sorted(found, key=lambda entry: entry[0].start())
        ]

    def mentions(self, cursor: Any) -> tuple[list[Mention], Any]:
        items: list[Any] = []
        more: dict[str, str] = {}
        for _ in range(_MOST_PAGES if cursor else 1):
            page = self._call(
                "app.bsky.notification.listNotifications", params={"limit": 100, **more}
            )
            items += page["notifications"]
            if not page.get("cursor") or not items or items[-1]["indexedAt"] < (cursor or ""):
                break
            more = {"cursor": page["cursor"]}
        found = []
        for item in reversed(items if cursor else []):
            is_new = item["indexedAt"] >= cursor and item["author"]["did"] != self._did()
            if is_new and item["reason"] in ("mention", "reply"):
                parent = {"uri": item["uri"], "cid": item["cid"]}
                answers = {
                    "parent": parent,
                    "root": item["record"].get("reply", {}).get("root", parent),
                }
                found.append(
                    Mention(item["uri"], item["author"]["did"], item["record"]["text"], answers)
                )
        # The first cursor sorts just after the newest item, which is then not answered.
        latest = max((item["indexedAt"] + "~" * (not cursor) for item in items), default="0")
        return found, max(latest, cursor or "")
