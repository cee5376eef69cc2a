"""Mastodon. Its idempotency key lasts only an hour, so an unclear post is looked for first."""

import html
import re
import time
from datetime import datetime
from json import loads
from typing import Any

import httpx

from narrative.bot import web
from narrative.bot.destinations.base import LINK, Destination, Home, Mention, Parcel, graphemes
from narrative.bot.ledger import Ledger
from narrative.bot.post import VISIBILITIES, Media, Post, Unfit
from narrative.source.nodes import Node

_DEFAULT_LIMITS = {
    "max_characters": 500,
    "max_media_attachments": 4,
    "characters_reserved_per_url": 23,
}
_DOMAIN_OF_MENTION = re.compile(r"(?<![\w/])(@\w+(?:[.-]+\w+)*)@[\w.-]*\w")
_MOST_PAGES = 25
# How far this machine's clock and the server's may differ.
_CLOCK_SLACK = 3_600


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"<br\b[^>]*>|</p>", "\n", markup))).strip()


def _gist(text: str) -> str:
    """What stays the same when the server turns a text into HTML."""
    return "".join(_DOMAIN_OF_MENTION.sub(r"\1", text).split()).casefold()


class Mastodon(Destination):
    """An account on a Mastodon server."""

    keys = "server", "visibility"
    secret_names = "token", "MASTODON_TOKEN"
    has_mentions = True

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.address, self.limits = self.server(), _DEFAULT_LIMITS
        self.visibility = (
            given.one_of(VISIBILITIES) if (given := node.get("visibility")) else "public"
        )

    def _call(self, method: str, path: str, key: str = "", **options: Any) -> httpx.Response:
        headers = {
            "Authorization": f"Bearer {self.secret()}",
            **({"Idempotency-Key": key} if key else {}),
        }
        return web.request(
            method, self.address + path, self.home.timeout, headers=headers, **options
        )

    def _get(self, path: str, **params: Any) -> Any:
        try:
            return web.json_of(self._call("GET", path, params=params))
        except web.Refused as error:  # That is no verdict on any post.
            raise web.Failure(str(error)) from None

    def learn_limits(self, remembered: Any) -> Any:
        try:
            reply = web.request("GET", f"{self.address}/api/v2/instance", min(self.home.timeout, 3))
            stated = web.json_of(reply)["configuration"]["statuses"]
            self.limits = {
                key: int(stated.get(key, usual)) for key, usual in _DEFAULT_LIMITS.items()
            }
        except (web.Failure, LookupError, TypeError, ValueError):
            self.limits = remembered or _DEFAULT_LIMITS
        return self.limits

    @staticmethod
    def _status(text: str, post: Post) -> str:
        return f"@{post.answers['account']} {text}" if post.answers else text

    def fits(self, text: str, post: Post) -> bool:
        counted = LINK.sub(
            "x" * self.limits["characters_reserved_per_url"], self._status(text, post)
        )
        return (
            graphemes(post.warning + _DOMAIN_OF_MENTION.sub(r"\1", counted))
            <= self.limits["max_characters"]
        )

    def check_media(self, post: Post) -> None:
        self.limit_media(post, self.limits["max_media_attachments"], 8_000_000)
        if any(len(media.alt) > 1_500 for media in post.media):
            raise Unfit(f"{self.name} takes alt text of up to 1,500 characters")

    def check(self) -> str:
        return f"@{self._get('/api/v1/accounts/verify_credentials')['acct']} on {self.address}"

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        delivery, post = parcel.delivery, parcel.post
        visibility = post.visibility or ("unlisted" if post.answers else self.visibility)
        if post.answers:  # A reply is never more public than what it answers.
            visibility = max(visibility, post.answers["visibility"], key=VISIBILITIES.index)
        parent = parcel.earlier[-1] if parcel.earlier else post.answers
        status = {
            "status": self._status(delivery.text, post),
            "in_reply_to_id": parent["id"] if parent else None,
            "spoiler_text": post.warning,
            "sensitive": post.sensitive,
            "visibility": visibility,
            "language": post.languages[0].partition("-")[0] if post.languages else None,
        }
        # The media's ids are kept, since they are all that tells one picture post from another.
        note = f"uploads {self.name}"
        uploads = (ledger.note(note) or {}).get(delivery.key, [])
        found = None
        if delivery.state == "unclear" and (uploads or parcel.earlier or not post.media):
            found = self._find(status, parcel.time, ledger, uploads or [[]])
        if found is None:
            media = [self._upload(item) for item in ([] if parcel.earlier else post.media)]
            if media:
                ledger.set_notes({note: {delivery.key: [*uploads, media]}})
            body = {key: value for key, value in status.items() if value is not None}
            status = {**body, "media_ids": media}
            reply = self._call("POST", "/api/v1/statuses", delivery.key, json=status, accept=[404])
            if reply.status_code == 404:
                raise (web.Refused if parent else web.Failure)("the server answered 404")
            found = web.json_of(reply)
        return {"id": found["id"], "url": found.get("url")}

    def _find(
        self, status: dict[str, Any], since: float, ledger: Ledger, uploads: list[list[str]]
    ) -> Any:
        account = self._get("/api/v1/accounts/verify_credentials")["id"]
        ours = {
            loads(sent.result or "{}").get("id") for sent in ledger.latest_sent(self.name, 1_000)
        }
        older: dict[str, str] = {}
        for _ in range(_MOST_PAGES):
            page = self._get(f"/api/v1/accounts/{account}/statuses", limit=40, **older)
            for found in page:
                # Posts go out in order, so ours cannot lie behind one that is known.
                made = datetime.fromisoformat(found["created_at"]).timestamp()
                if found["id"] in ours or made < since - _CLOCK_SLACK:
                    return None
                is_same = _gist(plain_text(found["content"])) == _gist(status["status"])
                is_same &= [str(item["id"]) for item in found["media_attachments"]] in uploads
                if is_same and found.get("in_reply_to_id") == status["in_reply_to_id"]:
                    return found
            if not page:
                break
            older = {"max_id": page[-1]["id"]}
        return None

    def _upload(self, media: Media) -> str:
        fields = {
            "description": media.alt,
            **({"focus": media.focus.replace(" ", "")} if media.focus else {}),
        }
        file = {"file": (media.file_name("media"), media.data, media.type)}
        reply = self._call("POST", "/api/v2/media", data=fields, files=file)
        number, pause = str(web.json_of(reply)["id"]), 0.1
        deadline = time.monotonic() + 6 * self.home.timeout
        while reply.status_code in (202, 206):
            if time.monotonic() > deadline:
                raise web.Failure("the server is still working on the picture")
            time.sleep(pause := min(pause * 2, 5))
            reply = self._call("GET", f"/api/v1/media/{number}")
        return number

    def mentions(self, cursor: Any) -> tuple[list[Mention], Any]:
        asked = {"types[]": "mention", "limit": 40}
        if cursor is None:
            return [], next(
                (item["id"] for item in self._get("/api/v1/notifications", **asked)), "0"
            )
        found = []
        for _ in range(_MOST_PAGES):
            if not (page := self._get("/api/v1/notifications", min_id=cursor, **asked)):
                break
            cursor = page[0]["id"]
            for item in reversed(page):
                if item["type"] == "mention" and (status := item.get("status")):
                    account = item["account"]["acct"]
                    visibility = (
                        status["visibility"] if status["visibility"] in VISIBILITIES else "direct"
                    )
                    answers = {"id": status["id"], "account": account, "visibility": visibility}
                    found.append(
                        Mention(status["id"], account, plain_text(status["content"]), answers)
                    )
        return found, cursor
