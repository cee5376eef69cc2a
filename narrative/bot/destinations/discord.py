"""A Discord webhook. It has no idempotency key, so an unclear result is never sent again."""

import json
from collections.abc import Mapping
from hashlib import sha256
from typing import Any

import httpx

import narrative
from narrative.bot import web
from narrative.bot.destinations.base import Destination, Home, Parcel, with_warning
from narrative.bot.ledger import Ledger
from narrative.bot.post import Post
from narrative.errors import shorten
from narrative.source.nodes import Node

_GONE = "this webhook has been deleted; make a new one"
_FORUM = "its channel is a forum; add 'forum: true', or name one thread with 'thread_id'"
_NEEDS_A_THREAD, _UNKNOWN_WEBHOOK = 220001, 10015
# Discord may block any other form.
USER_AGENT = f"DiscordBot (https://narrative.invalid, {narrative.__version__})"


class Discord(Destination):
    """A channel on Discord, reached through its webhook."""

    keys = "forum", "thread_id"
    secret_names = "webhook", "DISCORD_WEBHOOK"

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.is_forum = bool((given := node.get("forum")) and given.flag())
        self.thread = self.option("thread_id", "")

    def _call(
        self, method: str, path: str = "", thread: str = "", **options: Any
    ) -> httpx.Response:
        query = {"wait": "true" if method == "POST" else "", "thread_id": thread or self.thread}
        try:
            url = httpx.URL(self.secret())
            url = url.copy_with(path=url.path.rstrip("/") + path)
        except httpx.InvalidURL:
            raise web.Failure("its webhook is not a web address") from None
        address = str(url.copy_merge_params({key: value for key, value in query.items() if value}))
        headers = {"User-Agent": USER_AGENT}
        return web.request(
            method, address, self.home.timeout, accept=[400, 404], headers=headers, **options
        )

    @staticmethod
    def _content(text: str, post: Post) -> str:
        hidden = "||" + text.replace("|", "\\|") + "||"
        return with_warning(hidden if post.warning and text else text, post)

    def fits(self, text: str, post: Post) -> bool:
        return len(self._content(text, post).encode("utf-16-le")) <= 2 * min(
            self.limit or 2_000, 2_000
        )

    def check_media(self, post: Post) -> None:
        self.limit_media(post, 10, 8_000_000)
        self.refuse_private(post)

    def check(self) -> str:
        try:
            reply = self._call("GET")
        except web.Unclear as error:  # Asking posts nothing.
            raise web.Failure(str(error), error.wait, error.status) from None
        if not reply.is_success:
            raise web.Failure(_GONE)
        return f"the webhook '{web.error_in(reply).get('name')}'"

    def problems(self, *, replies: bool, has_media: bool) -> list[str]:
        """Discord posts no empty message, but its reason for refusing one tells of a forum."""
        if self.is_forum:
            return []
        reply = self._call("POST", json={"content": "", "allowed_mentions": {"parse": []}})
        return [_FORUM] * (web.error_in(reply).get("code") == _NEEDS_A_THREAD)

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        post, text = parcel.post, parcel.delivery.text
        gone = f"gone {sha256(self.secret().encode()).hexdigest()[:16]}"
        if ledger.note(gone):  # Nothing more is posted to it, unless it turns out to be there.
            self.check()
            ledger.set_notes({gone: False})
        media = [] if parcel.earlier else post.media
        prefix = "SPOILER_" * bool(post.sensitive or (post.warning and not post.is_shown))
        payload = {
            "content": self._content(text, post),
            "allowed_mentions": {"parse": []},
            "attachments": [{"id": at, "description": m.alt[:1024]} for at, m in enumerate(media)],
        }
        thread = parcel.earlier[0].get("thread", "") if parcel.earlier else ""
        if starts_a_thread := self.is_forum and not (thread or self.thread):
            payload["thread_name"] = (
                shorten(" ".join((post.warning or text).split()), 50) or "A picture"
            )
        files = {
            f"files[{at}]": (m.file_name(f"{prefix}{at}"), m.data, m.type)
            for at, m in enumerate(media)
        }
        body: dict[str, Any] = {"json": payload}
        if files:
            body = {"data": {"payload_json": json.dumps(payload)}, "files": files}
        reply = self._call("POST", "", thread, **body)
        if reply.status_code == 404:
            ledger.set_notes({gone: True})
            raise web.Failure(_GONE)
        if not reply.is_success:
            is_forum = web.error_in(reply).get("code") == _NEEDS_A_THREAD
            raise web.Failure(_FORUM) if is_forum else web.failure_of(reply)
        message = web.json_of(reply)
        return {
            "id": message["id"],
            "thread": message.get("channel_id", "") if starts_a_thread else thread,
        }

    def delete(self, result: Mapping[str, Any], ledger: Ledger) -> None:
        reply = self._call("DELETE", f"/messages/{result['id']}", result.get("thread", ""))
        if reply.status_code == 400 or web.error_in(reply).get("code") == _UNKNOWN_WEBHOOK:
            raise web.failure_of(reply)
