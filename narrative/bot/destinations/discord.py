"""A Discord webhook. It has no idempotency key, so an unclear result is never sent again."""

import json
from hashlib import sha256
from typing import Any

import httpx

from narrative.bot import web
from narrative.bot.destinations.base import Destination, Parcel, with_warning
from narrative.bot.ledger import Ledger
from narrative.bot.post import Post

_GONE = "this webhook has been deleted; make a new one"


class Discord(Destination):
    """A channel on Discord, reached through its webhook."""

    secret_names = "webhook", "DISCORD_WEBHOOK"
    can_repeat = False

    @staticmethod
    def _content(text: str, post: Post) -> str:
        hidden = "||" + text.replace("|", "\\|") + "||"
        return with_warning(hidden if post.warning else text, post)

    def fits(self, text: str, post: Post) -> bool:
        return len(self._content(text, post).encode("utf-16-le")) <= 2 * 2_000

    def check_media(self, post: Post) -> None:
        self.limit_media(post, 10, 8_000_000)
        self.refuse_private(post)

    def check(self) -> str:
        reply = web.request("GET", self.secret(), self.home.timeout, accept=[404])
        if reply.status_code == 404:
            raise web.Failure(_GONE)
        return f"the webhook '{web.json_of(reply).get('name')}'"

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        url, post = self.secret(), parcel.post
        gone = f"gone {sha256(url.encode()).hexdigest()[:16]}"
        if ledger.note(gone):
            raise web.Refused(_GONE)
        media = [] if parcel.earlier else post.media
        prefix = "SPOILER_" * bool(post.sensitive or post.warning)
        payload = {
            "content": self._content(parcel.delivery.text, post),
            "allowed_mentions": {"parse": []},
            "attachments": [{"id": at, "description": m.alt[:1024]} for at, m in enumerate(media)],
        }
        files = {
            f"files[{at}]": (m.file_name(f"{prefix}{at}"), m.data, m.type)
            for at, m in enumerate(media)
        }
        body: dict[str, Any] = {"json": payload}
        if files:
            body = {"data": {"payload_json": json.dumps(payload)}, "files": files}
        try:
            address = str(httpx.URL(url).copy_merge_params({"wait": "true"}))
        except httpx.InvalidURL:
            raise web.Failure("its webhook is not a web address") from None
        reply = web.request("POST", address, self.home.timeout, accept=[404], **body)
        if reply.status_code == 404:
            ledger.set_notes({gone: True})
            raise web.Refused(_GONE)
        return {"id": web.json_of(reply)["id"]}
