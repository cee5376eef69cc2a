"""Writes and reads an Atom feed (RFC 4287), and writes the page that goes with it."""

import re
import time
from datetime import UTC, datetime
from html import escape
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from narrative.bot.destinations.base import time_of
from narrative.bot.post import Post
from narrative.errors import shorten

_STYLE = (
    "body{max-width:38rem;margin:2rem auto;padding:0 1rem;font:1.1rem/1.5 Georgia,serif}"
    "article{padding:1rem 0;border-top:1px solid #ccc}img,video{max-width:100%}"
    "time{color:#666;font-size:.85rem}p{overflow-wrap:break-word}"
)


class FeedEntry(NamedTuple):
    """One post. Its `body` is HTML, in which pictures are named from the feed's folder."""

    key: str
    time: float
    title: str
    body: str


def _safe(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return escape(re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text))


def _stamp(moment: float) -> str:
    return datetime.fromtimestamp(moment, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def entry_of(key: str, moment: float, post: Post) -> FeedEntry:
    body = "".join(f"<p>{_safe(part)}</p>" for part in post.text.split("\n\n")).replace(
        "\n", "<br>"
    )
    for at, media in enumerate(post.media):
        source, alt = _safe(media.file_name(f"{key}-{at}")), _safe(media.alt)
        if media.type.startswith("video"):
            body += f'<video controls src="{source}" title="{alt}"></video>'
        else:
            body += f'<img src="{source}" alt="{alt}">'
    if post.warning or post.sensitive:
        body = f"<details><summary>{_safe(post.warning or 'Sensitive')}</summary>{body}</details>"
    return FeedEntry(key, moment, shorten(post.warning or post.text or "A picture", 80), body)


def read(path: Path) -> tuple[str, list[FeedEntry]]:
    """The id and the entries of a feed that a bot wrote. One that cannot be read has neither."""
    try:
        root = ElementTree.parse(path).getroot()
    except (OSError, ElementTree.ParseError):
        return "", []
    entries = []
    for entry in root.iterfind("{*}entry"):
        name, updated, title, body = (
            entry.findtext(f"{{*}}{tag}", "") for tag in ("id", "updated", "title", "content")
        )
        if key := re.fullmatch(r"urn:narrative:([0-9a-f]{32})", name):
            entries.append(
                FeedEntry(key[1], time_of(updated), title, re.sub(r' src="[^"]*/', ' src="', body))
            )
    return root.findtext("{*}id", ""), entries


def feed(name: str, title: str, address: str, page: str, entries: list[FeedEntry]) -> str:
    """With no `address` it has no links, since a reader could not follow them."""
    base, items = _safe(address), []
    for entry in entries:
        body = entry.body.replace(' src="', f' src="{base}')
        items.append(
            f"<entry><id>urn:narrative:{entry.key}</id><updated>{_stamp(entry.time)}</updated>"
            f"<title>{_safe(entry.title)}</title>"
            + f'<link href="{base}{page}#{entry.key}"/>' * bool(address)
            + f'<content type="html">{escape(body)}</content></entry>\n'
        )
    updated = _stamp(entries[0].time if entries else time.time())
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<feed xmlns="http://www.w3.org/2005/Atom">\n'
        f"<id>{_safe(name)}</id><title>{_safe(title)}</title>"
        f"<updated>{updated}</updated><author><name>{_safe(title)}</name></author>"
        + f'<link rel="self" href="{base}feed.xml"/>' * bool(address)
        + f"\n{''.join(items)}</feed>\n"
    )


def page(title: str, entries: list[FeedEntry]) -> str:
    articles = [
        f'<article id="{entry.key}"><time datetime="{_stamp(entry.time)}">'
        f"{_stamp(entry.time)[:16].replace('T', ' ')} UTC</time>{entry.body}</article>\n"
        for entry in entries
    ]
    return (
        '<!doctype html>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{_safe(title)}</title>\n<style>{_STYLE}</style>\n"
        '<link rel="alternate" type="application/atom+xml" href="feed.xml">\n'
        f'<h1>{_safe(title)}</h1>\n<p><a href="feed.xml">Feed</a></p>\n{"".join(articles)}'
    )


def is_our_page(data: bytes) -> bool:
    return f"<style>{_STYLE}</style>".encode() in data
