"""Bluesky. A post's record key is chosen beforehand, so sending it again cannot double it."""

import json
import re
import secrets
import struct
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

import httpx
import regex

from narrative.bot import web
from narrative.bot.destinations import base
from narrative.bot.destinations.base import (
    MOST_PAGES,
    Destination,
    Home,
    Mention,
    Parcel,
    Seen,
    graphemes,
    time_of,
)
from narrative.bot.ledger import Ledger
from narrative.bot.post import Media, Post, Unfit
from narrative.source.nodes import Node
from narrative.source.writing import replace_file

USUAL_SERVER, DIRECTORY = "https://bsky.social", "https://plc.directory"
_POST = "app.bsky.feed.post"
_HASHTAG = regex.compile(r"(?<!\S)#(?=\w*[^\W\d])(\w{1,64})(?!\w)")
_HANDLE = re.compile(r"(?<![^\s(])@((?:[a-zA-Z0-9][a-zA-Z0-9-]*\.)+[a-zA-Z][a-zA-Z0-9-]*)")


def _seen(record: Any) -> Seen:
    value, result = record["value"], {"uri": record["uri"], "cid": record["cid"]}
    embed = value.get("embed", {})
    pictures = embed.get("images") or [embed] * ("video" in embed)
    parent = value.get("reply", {}).get("parent", {}).get("uri")
    media = [("", picture.get("alt", "")) for picture in pictures]
    return Seen(
        record["uri"], value.get("text", ""), time_of(value.get("createdAt")), parent, media, result
    )


class Bluesky(Destination):
    """An account on Bluesky."""

    keys = "server", "handle"
    secret_names = "password", "BLUESKY_PASSWORD"
    has_mentions = can_repeat = True

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.address, self.handle = self.server(USUAL_SERVER), self.option("handle").lstrip("@")
        # Logins are rationed, so one is kept: beside the ledger, which then holds no secret.
        self._login_file = home.ledger.with_suffix(f".{re.sub(r'[^a-zA-Z0-9]', '_', name)}.login")
        self._login: dict[str, str] = {}
        self._is_active = True

    def _xrpc(self, name: str, token: str, **options: Any) -> httpx.Response:
        method = "GET" if "params" in options else "POST"
        headers = {
            **options.pop("headers", {}),
            **({"Authorization": f"Bearer {token}"} if token else {}),
        }
        url = f"{self._login.get('server', self.address)}/xrpc/{name}"
        return web.request(
            method, url, self.home.timeout, accept=[400, 401], headers=headers, **options
        )

    def _log_in(self, *, keep: bool = True) -> None:
        reply = None
        if refresh := self._login.get("refreshJwt"):
            reply = self._xrpc("com.atproto.server.refreshSession", refresh)
        if reply is None or not reply.is_success:
            account = {"identifier": self.handle, "password": self.secret()}
            self._login = {"server": self._home_server()}
            reply = self._xrpc("com.atproto.server.createSession", "", json=account)
        server, self._login = self._login.get("server", self.address), {}
        if not reply.is_success:
            raise web.Failure(f"the login failed: {web.failure_of(reply)}", 900, 401)
        self._is_active = web.json_of(reply).get("active", True)
        login = {key: web.json_of(reply)[key] for key in ("did", "accessJwt", "refreshJwt")}
        self._login = {**login, "account": f"{self.handle} {self.address}", "server": server}
        if keep:
            replace_file(self._login_file, json.dumps(self._login).encode(), private=True)

    def _home_server(self) -> str:
        """An account with a handle of its own may live anywhere. Its DID document says where."""
        if (
            "server" in self.node.value
            or self.handle.endswith(".bsky.social")
            or "@" in self.handle
        ):
            return self.address
        timeout, lookup = (
            self.home.timeout,
            f"{self.address}/xrpc/com.atproto.identity.resolveHandle",
        )
        try:
            did = web.json_of(web.request("GET", lookup, timeout, params={"handle": self.handle}))[
                "did"
            ]
            is_web = did.startswith("did:web:")
            place = f"https://{did[8:]}/.well-known/did.json" if is_web else f"{DIRECTORY}/{did}"
            services = web.json_of(web.request("GET", place, timeout))["service"]
            [server] = [s["serviceEndpoint"] for s in services if s["id"].endswith("#atproto_pds")]
        except web.SERVER_FAULTS as error:
            raise web.Failure(
                f"its server cannot be found ({error}); name it with 'server'"
            ) from None
        if not server.startswith(self.address.partition("//")[0]):
            raise web.Failure("its server does not use HTTPS; name it with 'server'")
        return str(server.rstrip("/"))

    def _did(self) -> str:
        with suppress(OSError, ValueError, KeyError):
            stored = json.loads(self._login_file.read_bytes())
            self._login = stored if stored["account"] == f"{self.handle} {self.address}" else {}
        if "did" not in self._login:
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
            error = web.error_in(reply).get("error")
            if error == expected:
                return None
            if reply.status_code == 400 and error not in ("ExpiredToken", "InvalidToken"):
                raise web.failure_of(reply)
            if not is_retry:
                self._log_in()
        raise web.Failure(str(web.failure_of(reply)), status=401)

    def check(self) -> str:
        self._login = {}
        self._log_in(keep=False)
        if not self._is_active:
            raise web.Failure("the account is deactivated")
        return f"@{self.handle} on {self._login['server']}"

    def fits(self, text: str, post: Post) -> bool:
        text = base.with_warning(text, post)
        return graphemes(text) <= min(self.limit or 300, 300) and len(text.encode()) <= 3_000

    def check_media(self, post: Post) -> None:
        self.limit_media(post, 4, 1_000_000)
        if len(post.languages) > 3:
            raise Unfit(f"{self.name} takes at most 3 languages")
        self.refuse_private(post)

    def new_key(self, moment: float | None, about: str, part: int) -> str:
        """A TID: microseconds and ten more bits, in base 32 that sorts."""
        if moment:
            digest = int.from_bytes(sha256(about.encode()).digest()[:8])
            micros = int(moment) * 10**6 + digest % 990_000 + part
            number = micros << 10 | digest >> 54
        else:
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

    def delete(self, result: Mapping[str, Any], ledger: Ledger) -> None:
        place = {"repo": self._did(), "collection": _POST, "rkey": result["uri"].rpartition("/")[2]}
        self._call("com.atproto.repo.deleteRecord", json=place)

    def own_posts(self) -> Iterator[list[Seen]]:
        asked = {"repo": self._did(), "collection": _POST, "limit": 50}
        while True:
            try:
                page = self._call("com.atproto.repo.listRecords", params=asked)
            except web.Failure as error:
                if "find repo" in str(error):
                    raise web.Failure("the account is deactivated, or has moved") from None
                is_lacking = isinstance(error, web.Refused) or error.status in (404, 501)
                raise web.CannotLook(str(error)) if is_lacking else error from None
            yield [_seen(record) for record in page["records"]]
            if not (page["records"] and page.get("cursor")):
                break
            asked["cursor"] = page["cursor"]

    def _is_addressed(self, item: Any) -> bool:
        """A reply's notification also goes to everyone further up its thread."""
        record, did = item["record"], self._did()
        parent = record.get("reply", {}).get("parent", {}).get("uri", "")
        features = (f for facet in record.get("facets") or () for f in facet["features"])
        is_tagged = any(feature.get("did") == did for feature in features)
        is_named = self.handle.lower() in (
            handle.lower() for handle in _HANDLE.findall(record["text"])
        )
        is_reply = parent.startswith(f"at://{did}/") or is_tagged or is_named
        return bool(item["reason"] == "mention" or is_reply)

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
        for _ in range(MOST_PAGES if cursor else 1):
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
            if is_new and item["reason"] in ("mention", "reply") and self._is_addressed(item):
                parent = {"uri": item["uri"], "cid": item["cid"]}
                answers = {
                    "parent": parent,
                    "root": item["record"].get("reply", {}).get("root", parent),
                }
                author, text = item["author"]["did"], item["record"]["text"]
                found.append(
                    Mention(item["uri"], author, text, answers, time_of(item["indexedAt"]))
                )
        # The first cursor sorts just after the newest item, which is then not answered.
        latest = max((item["indexedAt"] + "~" * (not cursor) for item in items), default="0")
        return found, max(latest, cursor or "")
