"""Judges whether a text is fit to go out, and cuts it to suit each destination."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache, partial
from hashlib import blake2b
from typing import NamedTuple

from narrative.bot.config import Bot
from narrative.bot.dates import TagValues
from narrative.bot.destinations.base import Destination
from narrative.bot.media import load_media
from narrative.bot.post import Media, Post, Unfit, read_post
from narrative.english.folding import fold
from narrative.source.files import bundled

_BREAKS = r"(?<=\n\n)(?!\n)", r"(?<=[.!?…]\s)|(?<=[.!?…][\"”’)]\s)|(?<=\n)", r"(?<=\s)"


_MOST_SILENCES, _MOST_MEDIA_FAILURES = 4, 30


class Empty(Unfit):
    """The text has nothing in it."""


class Draft(NamedTuple):
    """A post that is fit to go out, cut to suit each destination."""

    post: Post
    # Each destination's texts: one, or a thread's.
    parts: dict[str, list[str]]
    digest: str


@cache
def _default_blocks() -> frozenset[str]:
    """The list's whole-word entries are left out: many are ordinary words in other languages."""
    lines = bundled("corpora/banned.txt").read_text(encoding="utf-8").split("\n")
    return frozenset(fold(line) for line in lines if line and not line.startswith("="))


def _words(text: str) -> list[str]:
    return [fold(word) for word in re.findall(r"[^\W_]+", text)]


def _refuse_blocked(post: Post, blocked: Sequence[str]) -> None:
    drawn = [re.sub(r"<[^>]*>", " ", media.source) for media in post.media if media.kind == "svg"]
    text = " ".join([post.text, post.warning, *drawn, *(media.alt for media in post.media)])
    words = _words(text)
    line = f" {' '.join(words)} "

    def holds(entry: str) -> bool:
        # Emoji, and scripts from Thai onward, do not stand between spaces.
        if not _words(entry) or max(entry) >= "\u0e00":
            return bool(entry.strip()) and entry.casefold() in text.casefold()
        return any(f" {' '.join(_words(entry))}{end} " in line for end in ("", "s"))

    is_own = any(map(holds, blocked))
    if is_own or any({word, word.removesuffix("s")} & _default_blocks() for word in words):
        raise Unfit("it holds a blocked word")


def threaded(text: str, fits: Callable[[str], bool], breaks: Sequence[str] = _BREAKS) -> list[str]:
    """Parts at paragraphs if it can, then at sentences, then at spaces. No word is ever cut."""
    if fits(text.strip()):
        return [text.strip()]
    if not breaks:
        raise Unfit("one of its words is too long for a post")
    parts, current = [], ""
    for piece in re.split(breaks[0], text):
        if fits((current + piece).strip()):
            current += piece
            continue
        *whole, last = threaded(piece, fits, breaks[1:])
        parts += [current.strip(), *whole]
        current = last + piece[len(piece.rstrip()) :]
    return list(filter(None, [*parts, current.strip()]))


class Judge:
    """A maker of drafts from texts. It raises `Unfit` for a text that cannot go out."""

    def __init__(
        self,
        bot: Bot,
        destinations: Collection[Destination],
        values: TagValues,
        answers: dict[str, object] | None = None,
        *,
        loads: Collection[str] = ("svg", "img", "vid"),
    ) -> None:
        """`loads` names the kinds of picture to draw or download."""
        self.bot, self.destinations, self.values = bot, destinations, values
        self.answers, self.loads = answers, loads
        self._failed_media: dict[str, Unfit] = {}

    def read(self, text: str) -> Post:
        text = self.values.filled(text.encode("utf-8", "replace").decode())
        if re.search(r"(?<!\{)\{item\\*\}", text):
            raise Unfit("it uses {item}, but the bot has no 'items'")
        post = read_post(text, drops_unknown_tags=bool(self.bot.host))
        post.answers = self.answers
        return post

    def cut(self, post: Post) -> Draft:
        """All that can be judged without its pictures."""
        if not (post.text or post.media):
            raise Empty("it is empty")
        _refuse_blocked(post, self.bot.blocked)
        parts = {}
        for destination in self.destinations:
            fits = partial(destination.fits, post=post)
            if not (self.bot.thread or fits(post.text)):
                raise Unfit(f"it is too long for {destination.name} (see 'thread')")
            parts[destination.name] = threaded(post.text, fits)
            is_thread = len(parts[destination.name]) > 1
            if is_thread and post.visibility == "direct" and not self.answers:
                raise Unfit("it is a direct post, whose later parts would reach nobody")
        gist = "\0".join([post.text, *(media.source for media in post.media)])
        return Draft(post, parts, blake2b(gist.encode(), digest_size=12).hexdigest())

    def complete(self, draft: Draft) -> Draft:
        for media in draft.post.media:
            if media.kind in self.loads and not media.data:
                self._load(media)
        for destination in self.destinations:
            destination.check_media(draft.post)
        return draft

    def _load(self, media: Media) -> None:
        """A host that is down is not asked two hundred times."""
        host = "".join(re.findall(r"^\w+://[^/]*", media.source))
        alike = [fault for source, fault in self._failed_media.items() if source.startswith(host)]
        silent = [fault for fault in alike if "answered 4" not in str(fault)]
        if media.source in self._failed_media:
            raise self._failed_media[media.source]
        if len(silent) >= _MOST_SILENCES or len(alike) >= _MOST_MEDIA_FAILURES:
            raise alike[0]
        try:
            load_media(media, self.bot.allowed_hosts)
        except Unfit as reason:
            self._failed_media[media.source] = reason
            raise
