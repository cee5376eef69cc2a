"""An Atom feed and a page, in a folder. Both are written whole, so a repeat doubles nothing."""

import os
import re
from datetime import UTC, datetime
from html import escape
from typing import Any
from urllib.parse import quote

from narrative.bot.destinations.base import Destination, Home, Parcel
from narrative.bot.ledger import Ledger
from narrative.bot.post import Post
from narrative.bot.web import Failure
from narrative.errors import shorten
from narrative.source.nodes import Node
from narrative.source.writing import replace_file

_STYLE = (
    "body{max-width:38rem;margin:2rem auto;padding:0 1rem;font:1.1rem/1.5 Georgia,serif}"
    "article{padding:1rem 0;border-top:1px solid #ccc}img,video{max-width:100%}"
    "time{color:#666;font-size:.85rem}p{overflow-wrap:break-word}"
)


def _safe(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return escape(re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text))


class Feed(Destination):
    """An Atom feed and its page, in a folder."""

    keys = "folder", "title", "url", "keep"

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.folder = home.folder / self.option("folder", f"public/{home.name}")
        self.title, self.url = self.option("title", home.name), self.option("url", "")
        self.keep = given.whole_number(1) if (given := node.get("keep")) else 50
        self._owner = self.folder / ".bot"

    def _refuse_another_bots_folder(self) -> None:
        if self._owner.is_file() and (other := self._owner.read_text("utf-8")) != self.home.name:
            raise Failure(
                f"its folder holds the feed of '{other}'; use another, or delete {self._owner}"
            )

    def check(self) -> str:
        self._refuse_another_bots_folder()
        nearest = next(
            path for path in (self.folder, *self.folder.resolve().parents) if path.exists()
        )
        if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
            raise Failure(f"{nearest} is not a folder that can be written to")
        return str(self.folder)

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        self._refuse_another_bots_folder()
        deliveries = [parcel.delivery, *ledger.latest_sent(self.name, self.keep - 1)]
        entries = [(delivery.key, *ledger.post(delivery.post)) for delivery in deliveries]
        entries = [entry for entry in entries if entry[2].visibility not in ("private", "direct")]
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            if not self._owner.exists():
                replace_file(self._owner, self.home.name.encode())
            for at, media in enumerate(
                parcel.post.media if entries and entries[0][0] == parcel.delivery.key else ()
            ):
                replace_file(
                    self.folder / media.file_name(f"{parcel.delivery.key}-{at}"), media.data
                )
            replace_file(self.folder / "feed.xml", self._atom(entries, parcel.time).encode())
            replace_file(self.folder / "index.html", self._page(entries).encode())
        except OSError as error:
            raise Failure(f"cannot write to {self.folder}: {error.strerror}") from None
        return {"id": parcel.delivery.key}

    @staticmethod
    def _body(key: str, post: Post, base: str = "") -> str:
        body = "".join(f"<p>{_safe(part)}</p>" for part in post.text.split("\n\n")).replace(
            "\n", "<br>"
        )
        for at, media in enumerate(post.media):
            source, alt = _safe(base + media.file_name(f"{key}-{at}")), _safe(media.alt)
            if media.type.startswith("video"):
                body += f'<video controls src="{source}" title="{alt}"></video>'
            else:
                body += f'<img src="{source}" alt="{alt}">'
        if post.warning or post.sensitive:
            return (
                f"<details><summary>{_safe(post.warning or 'Sensitive')}</summary>{body}</details>"
            )
        return body

    def _atom(self, entries: list[tuple[str, float, Post]], updated: float) -> str:
        title, url = _safe(self.title), self.url
        base = url.rstrip("/") + "/" if url else ""
        items = [
            f"<entry><id>urn:narrative:{key}</id><updated>{_stamp(time)}</updated>"
            f"<title>{_safe(shorten(post.warning or post.text or 'A picture', 80))}</title>"
            f'<link href="{_safe(base)}index.html#{key}"/>'
            f'<content type="html">{escape(self._body(key, post, base))}</content></entry>\n'
            for key, time, post in entries
        ]
        return (
            '<?xml version="1.0" encoding="utf-8"?>\n<feed xmlns="http://www.w3.org/2005/Atom">\n'
            f"<id>{_safe(base) or f'urn:narrative:{quote(self.home.name)}'}</id>"
            f"<title>{title}</title>"
            f"<updated>{_stamp(updated)}</updated><author><name>{title}</name></author>"
            f'<link rel="self" href="{_safe(base)}feed.xml"/>\n{"".join(items)}</feed>\n'
        )

    def _page(self, entries: list[tuple[str, float, Post]]) -> str:
        title = _safe(self.title)
        articles = [
            f'<article id="{key}"><time datetime="{_stamp(time)}">'
            f"{_stamp(time)[:16].replace('T', ' ')} UTC</time>{self._body(key, post)}</article>\n"
            for key, time, post in entries
        ]
        return (
            '<!doctype html>\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{title}</title>\n<style>{_STYLE}</style>\n"
            '<link rel="alternate" type="application/atom+xml" href="feed.xml">\n'
            f'<h1>{title}</h1>\n<p><a href="feed.xml">Feed</a></p>\n{"".join(articles)}'
        )


def _stamp(time: float) -> str:
    return datetime.fromtimestamp(time, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
