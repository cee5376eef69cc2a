"""An Atom feed and a page, in a folder. Both are written whole, so a repeat doubles nothing."""

import os
import re
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from heapq import merge
from html import unescape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from narrative.bot.destinations import atom
from narrative.bot.destinations.base import Destination, Home, Parcel, Seen, plain_text
from narrative.bot.ledger import Ledger
from narrative.bot.post import Media, Post
from narrative.bot.web import Failure
from narrative.source.nodes import Node
from narrative.source.writing import replace_file

_PICTURE = re.compile(r"[0-9a-f]{32}-\d+\.\w+")
_ABSOLUTE_IRI = re.compile(r"[A-Za-z][\w+.-]*:(?!\d+(?:/|$))[^\s<>\"{}|\\^`]+")


def _folder_address(url: str) -> str:
    """With a scheme and a closing slash, even if it was typed with neither, or names a file."""
    if not url:
        return ""
    url = re.sub(r"(?<!/)/[^/]*\.(?:xml|atom|html?)$", "", re.split(r"[?#]", url.strip())[0])
    url = url if "://" in url else f"https://{url.lstrip('/')}"
    return re.sub(r"[\s<>\"{}|\\^`]", lambda found: quote(found[0]), url.rstrip("/")) + "/"


class Feed(Destination):
    """An Atom feed and its page, in a folder."""

    keys = "folder", "title", "url", "keep"
    can_repeat, can_flood = True, False

    def __init__(self, name: str, node: Node, home: Home) -> None:
        super().__init__(name, node, home)
        self.folder = home.folder / self.option("folder", f"public/{home.name}")
        self.title, self.url = self.option("title", home.name), self.option("url", "")
        self.keep = given.whole_number(1) if (given := node.get("keep")) else 50

    def fingerprint(self, *more: str) -> str:
        return str(self.folder.resolve())

    def _refuse_anothers_feed(self, folder: Path) -> None:
        owner, feed = folder / ".bot", folder / "feed.xml"
        if owner.is_file() and (other := owner.read_text("utf-8")) != self.home.name:
            raise Failure(f"its folder holds the feed of '{other}'; use another, or delete {owner}")
        if feed.is_file() and not (owner.is_file() or b"urn:narrative:" in feed.read_bytes()):
            raise Failure(f"{feed} is not this bot's feed; use another folder")

    @staticmethod
    def _page_in(folder: Path) -> str:
        """A page that somebody else wrote is left alone."""
        names = ("index.html", "posts.html", "bot-posts.html")
        free = (
            n
            for n in names
            if not (folder / n).exists() or atom.is_our_page((folder / n).read_bytes())
        )
        if (name := next(free, None)) is None:
            raise Failure(f"every name for its page is taken in {folder}; use another folder")
        return name

    def check(self) -> str:
        self._refuse_anothers_feed(self.folder)
        nearest = next(
            path for path in (self.folder, *self.folder.resolve().parents) if path.exists()
        )
        if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
            raise Failure(f"{nearest} is not a folder that can be written to")
        page = self._page_in(self.folder)
        return str(self.folder) + f", as {page}, since index.html is not its own" * (
            page != "index.html"
        )

    def wording(self, text: str, post: Post) -> str:
        return f"{post.warning or 'Sensitive' * post.sensitive} {text}"

    def own_posts(self) -> Iterator[list[Seen]]:
        try:
            self._refuse_anothers_feed(self.folder)
        except OSError as error:
            raise Failure(f"cannot read {self.folder}: {error.strerror}") from None
        yield [
            Seen(
                entry.key,
                plain_text(entry.body.replace("</summary>", " ")),
                entry.time,
                None,
                [
                    ("", unescape(alt))
                    for alt in re.findall(r' (?:alt|title)="([^"]*)"', entry.body)
                ],
                {"id": entry.key},
            )
            for entry in atom.read(self.folder / "feed.xml")[1]
        ]

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        self.write(self.folder, ledger, parcel=parcel)
        return {"id": parcel.delivery.key}

    def delete(self, result: Mapping[str, Any], ledger: Ledger) -> None:
        self.write(self.folder, ledger)

    def write(
        self,
        folder: Path,
        ledger: Ledger,
        *,
        parcel: Parcel | None = None,
        remake: Callable[[Media], None] | None = None,
    ) -> None:
        """The ledger's latest posts, with any that a copy of the bot has put there.

        `remake` gets the data of a picture whose file is missing.
        """
        posts = {parcel.delivery.key: (parcel.time, parcel.post)} if parcel else {}
        for delivery in reversed(ledger.in_states(["sent"], self.name, self.keep)):
            posts.setdefault(
                delivery.facts.get("id", delivery.key), ledger.entry(delivery.post)[:2]
            )
        posts = {key: made for key, made in posts.items() if not self.is_private(made[1])}
        gone = {d.facts.get("id") for d in ledger.in_states(["deleting", "deleted"], self.name)}
        try:
            self._refuse_anothers_feed(folder)
            old_id, old = atom.read(folder / "feed.xml")
            entries = [atom.entry_of(key, *made) for key, made in posts.items()]
            others = [entry for entry in old if entry.key not in posts and entry.key not in gone]
            known = (
                {d.key for d in ledger.in_states(["sent"], self.name, 20 * self.keep)}
                if others
                else ()
            )
            entries = _merged(entries, [e for e in others if e.key not in known])[: self.keep]
            folder.mkdir(parents=True, exist_ok=True)
            if not (folder / ".bot").exists():
                replace_file(folder / ".bot", self.home.name.encode())
            for entry in (entry for entry in entries if entry.key in posts):
                self._write_pictures(folder, entry.key, posts[entry.key][1], remake)
            page, address = self._page_in(folder), _folder_address(self.url)
            feed = atom.feed(self._id(ledger, old_id), self.title, address, page, entries)
            replace_file(folder / "feed.xml", feed.encode())
            replace_file(folder / page, atom.page(self.title, entries).encode())
            shown = {entry.key for entry in entries}
            for file in folder.iterdir():
                if _PICTURE.fullmatch(file.name) and file.name[:32] not in shown:
                    file.unlink()
        except OSError as error:
            raise Failure(f"cannot write to {folder}: {error.strerror}") from None

    def _write_pictures(
        self, folder: Path, key: str, post: Post, remake: Callable[[Media], None] | None
    ) -> None:
        for at, media in enumerate(post.media):
            if (file := folder / media.file_name(f"{key}-{at}")).exists():
                continue
            with suppress(OSError):
                media.data = media.data or (self.folder / file.name).read_bytes()
            if remake and not media.data:
                remake(media)
            if media.data:
                replace_file(file, media.data)

    def _id(self, ledger: Ledger, old: str) -> str:
        """Readers know a feed by its id, so one that is valid never changes."""
        note = f"id {self.name}"
        implied = (
            self.url.rstrip("/") + "/" if self.url else f"urn:narrative:{quote(self.home.name)}"
        )
        earlier = (
            ledger.note(note),
            old,
            implied if ledger.in_states(["sent"], self.name, 1) else "",
        )
        valid = next((name for name in earlier if name and _ABSOLUTE_IRI.fullmatch(name)), None)
        found = valid or _folder_address(self.url) or uuid.uuid4().urn
        if not ledger.is_read_only:
            ledger.set_notes({note: found})
        return found


def _merged(own: list[atom.FeedEntry], others: list[atom.FeedEntry]) -> list[atom.FeedEntry]:
    """Its own keep their order, even if the clock has gone back."""
    return list(merge(own, others, key=lambda entry: -entry.time))
