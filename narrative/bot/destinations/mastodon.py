"""Mastodon, and the servers that speak its API: GoToSocial, Pleroma and Akkoma."""

import re
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from hashlib import sha256
from typing import Any

import httpx

from narrative.bot import web
from narrative.bot.destinations.base import (
    LINK,
    MOST_PAGES,
    Destination,
    Home,
    Mention,
    Parcel,
    Seen,
    graphemes,
    plain_text,
    time_of,
)
from narrative.bot.ledger import Ledger
from narrative.bot.post import VISIBILITIES, Media, Post, Unfit, most_private
from narrative.source.nodes import Node

_DEFAULT_LIMITS: dict[str, int] = {
    "max_characters": 500,
    "max_media_attachments": 4,
    "characters_reserved_per_url": 23,
}
_DOMAIN_OF_MENTION = re.compile(r"(?<![\w/])(@\w+(?:[.-]+\w+)*)@[\w.-]*\w")


def _stated_limits(instance: Any) -> dict[str, int]:
    """0 for a link means that the whole text counts, in code points, as it does on the others."""
    stated = instance.get("configuration", {}).get("statuses") or {
        "max_characters": instance["max_toot_chars"]
    }
    limits = {key: int(stated.get(key, usual)) for key, usual in _DEFAULT_LIMITS.items()}
    software = f"{instance.get('version')} {instance.get('source_url')}".lower()
    is_other = re.search(r"gotosocial|pleroma|akkoma|^0\.", software) or "pleroma" in instance
    is_other = is_other or "configuration" not in instance or "supported_mime_types" in stated
    return limits | ({"characters_reserved_per_url": 0} if is_other else {})


def _seen(status: Any) -> Seen:
    text = f"{status.get('spoiler_text') or ''} {plain_text(status['content'])}"
    media = [
        (str(item["id"]), item.get("description") or "")
        for item in status.get("media_attachments") or ()
    ]
    result = {"id": status["id"], "url": status.get("url")}
    return Seen(
        status["id"],
        text,
        time_of(status.get("created_at")),
        status.get("in_reply_to_id"),
        media,
        result,
    )


class Mastodon(Destination):
    """An account on a Mastodon server."""

    keys = "server", "visibility"
    secret_names = "token", "MASTODON_TOKEN"
    has_mentions = has_private_posts = True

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
            raise web.Failure(str(error), status=error.status) from None

    def learn_limits(self, remembered: Any) -> Any:
        self.limits = remembered or _DEFAULT_LIMITS
        for version in ("v2", "v1"):  # Akkoma has only the older one.
            try:
                reply = web.request(
                    "GET", f"{self.address}/api/{version}/instance", min(self.home.timeout, 3)
                )
                self.limits = _stated_limits(web.json_of(reply))
            except web.SERVER_FAULTS as error:
                if isinstance(error, web.Failure) and error.status not in (401, 404, 410, 501):
                    break
            else:
                break
        return self.limits

    @staticmethod
    def _status(text: str, post: Post) -> str:
        return f"@{post.answers['account']} {text}" if post.answers else text

    def fits(self, text: str, post: Post) -> bool:
        status, per_link = self._status(text, post), self.limits["characters_reserved_per_url"]
        if per_link:
            length = graphemes(
                post.warning + _DOMAIN_OF_MENTION.sub(r"\1", LINK.sub("x" * per_link, status))
            )
        else:
            length = len(post.warning + status)
        return length <= (self.limit or self.limits["max_characters"])

    def _visibility(self, post: Post) -> str:
        """A tag may open up an unlisted bot's post, but never a private one's, or a reply."""
        if post.answers:
            usual = post.visibility or "unlisted"
            return most_private(usual, self.visibility, post.answers["visibility"])
        floor = self.visibility if self.visibility in ("private", "direct") else ""
        return most_private(post.visibility or self.visibility, floor)

    def is_private(self, post: Post) -> bool:
        return self._visibility(post) in ("private", "direct")

    def wording(self, text: str, post: Post) -> str:
        return f"{post.warning} {self._status(text, post)}"

    def new_key(self, moment: float | None, about: str, part: int) -> str:
        if moment is None:
            return super().new_key(moment, about, part)
        return sha256(f"{moment} {about} {part}".encode()).hexdigest()[:32]

    def check_media(self, post: Post) -> None:
        self.limit_media(post, self.limits["max_media_attachments"], 8_000_000)
        if any(len(media.alt) > 1_500 for media in post.media):
            raise Unfit(f"{self.name} takes alt text of up to 1,500 characters")

    def check(self) -> str:
        try:
            return f"@{self._get('/api/v1/accounts/verify_credentials')['acct']} on {self.address}"
        except web.Failure as error:
            if error.status != 403 or "scope" not in str(error):
                raise
            return f"an account on {self.address}"

    def problems(self, *, replies: bool, has_media: bool) -> list[str]:
        """Reading is tried. Of writing, only a server that lists the token's scopes can tell."""
        lacking = []
        tries: dict[str, Callable[[], object]] = {
            "read:accounts and read:statuses": lambda: next(self.own_posts(), None)
        }
        if replies:
            tries["read:notifications"] = lambda: self._get("/api/v1/notifications", limit=1)
        for scope, attempt in tries.items():
            try:
                attempt()
            except web.Failure as error:
                lacking += [scope] * (isinstance(error, web.CannotLook) or error.status == 403)
        with suppress(*web.SERVER_FAULTS):
            scopes = self._get("/api/v1/apps/verify_credentials")["scopes"]
            needed = ["write:statuses", *["write:media"] * has_media]
            lacking += [
                s
                for s in needed
                if not {s, "write"} & {*(scopes.split() if isinstance(scopes, str) else scopes)}
            ]
        return [
            f"its token lacks {scope}; make one with the scopes read and write" for scope in lacking
        ]

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        delivery, post = parcel.delivery, parcel.post
        parent = parcel.earlier[-1] if parcel.earlier else post.answers
        try:
            media = [self._upload(item) for item in ([] if parcel.earlier else post.media)]
        except web.Unclear as error:  # The post itself has not been sent.
            raise web.Failure(str(error), error.wait, error.status or 500) from None
        if media:  # Their ids are all that tells one picture post from another.
            ledger.update(delivery.knowing(uploads=[*delivery.facts.get("uploads", ()), *media]))
        status = {
            "status": self._status(delivery.text, post),
            "content_type": "text/plain",  # GoToSocial might take it for Markdown.
            "in_reply_to_id": parent["id"] if parent else None,
            "spoiler_text": post.warning,
            "sensitive": post.sensitive,
            "visibility": self._visibility(post),
            "language": post.languages[0].partition("-")[0] if post.languages else None,
            "media_ids": media,
        }
        # Pleroma gives a key's first answer for hours, even if that was an error.
        key = delivery.key + (f"-{turn}" if (turn := delivery.facts.get("round")) else "")
        body = {name: value for name, value in status.items() if value is not None}
        reply = self._call("POST", "/api/v1/statuses", key, json=body, accept=[403, 404])
        if not reply.is_success:
            failure = web.failure_of(reply)
            is_this_reply = parent and not re.search("scope|login|account", str(failure))
            raise web.Refused(str(failure)) if is_this_reply else failure
        found = web.json_of(reply)
        return {"id": found["id"], "url": found.get("url")}

    def delete(self, result: Mapping[str, Any], ledger: Ledger) -> None:
        self._call("DELETE", f"/api/v1/statuses/{result['id']}", accept=[404, 410])

    def own_posts(self) -> Iterator[list[Seen]]:
        try:
            account = self._get("/api/v1/accounts/verify_credentials")["id"]
            older: dict[str, str] = {}
            while page := self._get(f"/api/v1/accounts/{account}/statuses", limit=40, **older):
                yield [_seen(status) for status in page if not status.get("reblog")]
                if older == (older := {"max_id": page[-1]["id"]}):
                    break
        except web.Failure as error:
            if error.status == 404 or (
                error.status == 403 and not re.search("login|suspend", str(error))
            ):
                raise web.CannotLook("its token cannot read the account's posts") from None
            raise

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
        for _ in range(MOST_PAGES):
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
