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
from narrative.english.folding import fold
from narrative.source.files import bundled

_TRIES = 200
_MOST_SKIPS = 5
_MOST_MEDIA_FAILURES = 4
_MARKER = re.compile(r"\(\([^()\n]*\w[^()\n]*\)\)")
_BREAKS = r"(?<=\n\n)(?!\n)", r"(?<=[.!?…]\s)|(?<=[.!?…][\"”’)]\s)|(?<=\n)", r"(?<=\s)"


class Draft(NamedTuple):
    """A post that is fit to go out, cut to suit each destination."""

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


class Composer:
    """A maker of one draft, which tries texts until one is fit."""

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
        """Only the text that is kept changes the session, unless a deck is down to unfit cards."""
        for _ in range(_MOST_SKIPS + 1):
            tried = self._reasons.total()
            try:
                generate(require=narrative.Require(test=self._is_fit, tries=_TRIES))
            except narrative.NarrativeError:
                if self._reasons.total() - tried < _TRIES:
                    raise
                # A picture that failed may come next time, so its text is not given up.
                if self._failed_media or not self.bot.grammar.remembers:
                    break
                generate()
            else:
                assert self._draft
                return self._draft
        [(reason, _)] = self._reasons.most_common(1)
        raise narrative.NarrativeError(f"no text could go out; most often, {reason}")

    def _is_fit(self, text: str) -> bool:
        try:
            self._draft = self._drafted(text.encode("utf-8", "replace").decode())
        except Unfit as reason:
            self._reasons[str(reason)] += 1
            return False
        return True

    def _drafted(self, text: str) -> Draft:
        for marker in _MARKER.findall(text):
            # Unless the writer typed it, as with ((hugs)).
            if not any(marker in source.text for source in self.bot.grammar.sources):
                raise Unfit(f"it holds the error marker {marker[:60]}")
        if "{item}" in text and not self.bot.items:
            raise Unfit("it uses {item}, but the bot has no 'items'")
        post = read_post(text, self.values)
        post.answers = self.answers
        if not (post.text or post.media):
            raise Unfit("it is empty")
        _refuse_blocked(post, self.bot.blocked)
        gist = "\0".join([post.text, *(media.source for media in post.media)])
        if (digest := blake2b(gist.encode(), digest_size=12).hexdigest()) in self.recent:
            raise Unfit(
                f"it repeats one of the last {self.bot.recent} posts ('recent: 0' allows that)"
            )
        parts = {}
        for destination in self.destinations:
            fits = partial(destination.fits, post=post)
            if not (self.bot.thread or fits(post.text)):
                raise Unfit(f"it is too long for {destination.name} (see 'thread')")
            parts[destination.name] = threaded(post.text, fits)
            is_thread = len(parts[destination.name]) > 1
            if is_thread and post.visibility == "direct" and not self.answers:
                raise Unfit("it is a direct post, whose later parts would reach nobody")
        for media in post.media:
            if media.kind == "svg" or not self.bot.is_offline:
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
