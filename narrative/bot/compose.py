"""Makes a post that is fit to go out. Previews and real posts both come from here."""

import calendar
import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import cache, partial
from hashlib import blake2b
from typing import NamedTuple

import narrative
from narrative.bot.config import Bot
from narrative.bot.destinations.base import Destination
from narrative.bot.media import load_media
from narrative.bot.post import Media, Post, Unfit, read_post
from narrative.kinds.learned.spelling import fold
from narrative.source.files import bundled

_TRIES = 200
_MOST_MEDIA_FAILURES = 4
_MARKER = re.compile(r"\(\([^()\n]*\w[^()\n]*\)\)")
_BREAKS = r"(?<=\n\n)(?!\n)", r"(?<=[.!?…]\s)|(?<=[.!?…][\"”’)]\s)|(?<=\n)", r"(?<=\s)"


class Draft(NamedTuple):
    post: Post
    # Each destination's texts: one, or a thread's.
    parts: dict[str, list[str]]
    digest: str


def tag_values(bot: Bot, moment: float, number: int) -> dict[str, str]:
    """These come from the slot's time, not the clock, so that a preview is true."""
    local = bot.schedule.local(moment)
    values = {"date": local.date().isoformat(), "hour": str(local.hour), "n": str(number)}
    values |= {
        "weekday": calendar.day_name[local.weekday()],
        "month": calendar.month_name[local.month],
    }
    return values | ({"item": bot.items[(number - 1) % len(bot.items)]} if bot.items else {})


@cache
def _default_blocks() -> frozenset[str]:
    """The list's whole-word entries are left out: many are ordinary words in other languages."""
    lines = bundled("corpora/banned.txt").read_text(encoding="utf-8").split("\n")
    return frozenset(fold(line) for line in lines if line and not line.startswith("="))


def _words(text: str) -> list[str]:
    return [fold(word) for word in re.findall(r"[^\W_]+", text)]


def _refuse_blocked(post: Post, blocked: Sequence[str]) -> None:
    drawn = [re.sub(r"<[^>]*>", " ", media.source) for media in post.media if media.kind == "svg"]
    words = _words(
        " ".join([post.text, post.warning, *drawn, *(media.alt for media in post.media)])
    )
    line = f" {' '.join(words)} "
    is_own = any(
        f" {' '.join(_words(entry))}{end} " in line for entry in blocked for end in ("", "s")
    )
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


class Composer:
    def __init__(
        self,
        bot: Bot,
        destinations: Collection[Destination],
        values: dict[str, str],
        recent: Collection[str] = (),
        answers: dict[str, object] | None = None,
    ) -> None:
        self.bot, self.destinations, self.values = bot, destinations, values
        self.recent, self.answers = recent, answers
        self._reasons: Counter[str] = Counter()
        self._failed_media: dict[str, Unfit] = {}
        self._draft: Draft | None = None

    def compose(self, generate: Callable[..., str]) -> Draft:
        """Only the text that is kept changes the session."""
        try:
            generate(require=narrative.Require(test=self._is_fit, tries=_TRIES))
        except narrative.NarrativeError:
            if self._reasons.total() < _TRIES:
                raise
            [(reason, _)] = self._reasons.most_common(1)
            message = f"none of {_TRIES} texts could go out; most often, {reason}"
            raise narrative.NarrativeError(message) from None
        assert self._draft
        return self._draft

    def _is_fit(self, text: str) -> bool:
        try:
            self._draft = self._drafted(text.encode("utf-8", "replace").decode())
        except Unfit as reason:
            self._reasons[str(reason)] += 1
            return False
        return True

    def _drafted(self, text: str) -> Draft:
        if marker := _MARKER.search(text):
            raise Unfit(f"it holds the error marker {marker[0][:60]}")
        post = read_post(text, self.values)
        post.answers = self.answers
        if not (post.text or post.media):
            raise Unfit("it is empty")
        _refuse_blocked(post, self.bot.blocked)
        gist = "\0".join([post.text, *(media.source for media in post.media)])
        if (digest := blake2b(gist.encode(), digest_size=12).hexdigest()) in self.recent:
            raise Unfit(f"it repeats one of the last {self.bot.recent} posts (see 'recent')")
        parts = {}
        for destination in self.destinations:
            fits = partial(destination.fits, post=post)
            if not (self.bot.thread or fits(post.text)):
                raise Unfit(f"it is too long for {destination.name} (see 'thread')")
            parts[destination.name] = threaded(post.text, fits)
        for media in post.media:
            self._load(media)
        for destination in self.destinations:
            destination.check_media(post)
        return Draft(post, parts, digest)

    def _load(self, media: Media) -> None:
        """A host that is down is not asked two hundred times."""
        if media.source in self._failed_media or len(self._failed_media) >= _MOST_MEDIA_FAILURES:
            raise self._failed_media.get(media.source) or next(iter(self._failed_media.values()))
        try:
            load_media(media, self.bot.allowed_hosts)
        except Unfit as reason:
            self._failed_media[media.source] = reason
            raise
