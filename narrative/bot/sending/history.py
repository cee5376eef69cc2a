"""Compares a ledger with the posts that a destination really has.

A post there that the ledger does not know is a stranger. It may be one whose answer was lost, one
that a copy of the bot or a newer ledger has sent, or one of the owner's own.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

from narrative.bot import web
from narrative.bot.destinations.base import MOST_PAGES, Destination, Seen
from narrative.bot.ledger import QUEUED, UNSENT, Delivery, Entry, Ledger
from narrative.bot.post import Post
from narrative.errors import NarrativeError
from narrative.source.writing import replace_file

_MOST_KNOWN, _MOST_MARKED, _MOST_JOURNALLED = 2_000, 20, 1_000
# What a server may rewrite or drop: links, Markdown's targets and list numbers, and tags.
_REWRITTEN = r"\]\([^\s()]*\)|(?:https?://|www\.)\S+|(?m:^\s*\d+[.)] )|<[^<>]*>|&\w+;"


@lru_cache(maxsize=4_096)
def gist(text: str) -> str:
    """What stays the same when a server turns a text into HTML."""
    text = re.sub(r"(@\w+(?:[.-]+\w+)*)@[\w.-]*\w", r"\1", text).casefold()
    return re.sub(r"[\s!-/:-@\[-`{-~\u200b‘’“”…–—]", "", text) or "".join(text.split())


def _is_same(ours: str, theirs: str) -> bool:
    return gist(ours) == gist(theirs)


def _is_rewritten(ours: str, theirs: str) -> bool:
    one, other = (gist(re.sub(_REWRITTEN, " ", text)) for text in (ours, theirs))
    if one == other or re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return one == other
    return SequenceMatcher(None, one, other, autojunk=False).ratio() > 0.9


def id_in(result: dict[str, Any]) -> str | None:
    name: str | None = result.get("id") or result.get("uri")
    return name


class History:
    """What one destination shows of its account, looked up at most once in a turn."""

    def __init__(self, place: Destination, ledger: Ledger) -> None:
        self.place, self.ledger = place, ledger
        # Oldest first.
        self.strangers: list[Seen] = []
        self.fault: Exception | None = None
        # Whether what is not among the strangers is known to be absent, and whether none can be.
        self.is_read = self.is_blind = False
        # Whether there may be many more strangers than were read.
        self.has_no_footing = self._has_had_strangers = False
        self._listed: list[Seen] = []
        # The posts that were thought unsent, or unclear, and have turned out to be there.
        self.arrived: dict[int, None] = {}

    def look(self) -> None:
        if self.is_read or self.is_blind or self.fault:
            return
        try:
            self._read(self.place.own_posts())
            self.is_read = True
        except web.CannotLook:
            self.is_blind = True
            self._read([self._journal()[::-1]])
        except web.SERVER_FAULTS as error:
            self.fault = error
        self._has_had_strangers = bool(self.strangers) or self.ledger.note(self._note) is not None
        if self.strangers:
            self._settle()
        self._mark()

    @property
    def _note(self) -> str:
        return f"{'journal' if self.is_blind else 'seen'} {self.place.name}"

    def _read(self, pages: Iterable[list[Seen]]) -> None:
        """Back to the marks. A known post is no footing, since an unclear one may lie behind it."""
        marks = self.ledger.note(self._note)
        ours = self.ledger.in_states(["sent", "deleting", "deleted"], self.place.name, _MOST_KNOWN)
        known = {id_in(delivery.facts) for delivery in ours}
        footing, listed = known if marks is None else set(marks), list[Seen]()
        for page in islice(pages, MOST_PAGES):
            listed += page
            if any(seen.id in footing for seen in page):
                break
        # Bluesky lists posts by their slots, so a new one may stand among the marked.
        ends = [at for at, seen in enumerate(listed) if seen.id in footing] or [len(listed)]
        new = listed[: ends[0] if marks is None else ends[-1]]
        self._listed, self.has_no_footing = listed, known.isdisjoint(seen.id for seen in listed)
        self.strangers = [s for s in reversed(new) if s.id not in known and s.id not in footing]

    def _mark(self) -> None:
        """Notes the newest posts behind which there is no stranger. A feed seldom has any."""
        is_needed = self.place.can_flood or self._has_had_strangers
        if is_needed and (self.is_read or self.is_blind):
            start = self._listed.index(self.strangers[0]) + 1 if self.strangers else 0
            marks = [seen.id for seen in self._listed[start : start + _MOST_MARKED]]
            self.ledger.set_notes({self._note: marks})

    def mark_as_seen(self) -> None:
        """From now on, no post that is made can be taken for one of these."""
        if parents := [seen.parent for seen in self.strangers if seen.parent]:
            answered = [*(self.ledger.note(f"answered {self.place.name}") or ()), *parents]
            self.ledger.set_notes({f"answered {self.place.name}": answered[-_MOST_JOURNALLED:]})
        self.strangers = []
        self._mark()

    @cached_property
    def neighbours_digests(self) -> dict[str | None, str]:
        """Those of the posts that other ledgers in its folder have lately sent, by their ids."""
        found = {}
        for path in set(self.ledger.path.parent.glob("*.sqlite")) - {self.ledger.path}:
            with suppress(NarrativeError), closing(Ledger(path, read_only=True)) as other:
                for delivery in other.in_states(["sent"], count=_MOST_JOURNALLED):
                    found[id_in(delivery.facts)] = other.digest_of(delivery.post)
        return found

    def has_answered(self, mention: str) -> bool:
        """If the account cannot be read just now, this raises why, and the mention waits."""
        self.look()
        if self.fault:
            raise self.fault
        answered = self.ledger.note(f"answered {self.place.name}") or ()
        return mention in answered or any(seen.parent == mention for seen in self._listed)

    def _settle(self) -> None:
        """Each stranger accounts for one delivery, and first for one that would be sent again."""
        groups = ((["unclear"], -1), (["waiting", "held"], -1), (["unknown"], 50), (UNSENT, 50))
        name = self.place.name
        for delivery in [d for s, most in groups for d in self.ledger.in_states(s, name, most)]:
            entry = self.ledger.entry(delivery.post)
            if found := next(self._matches(delivery, entry), None):
                self.strangers.remove(found)
                if found.result:
                    self.arrived[delivery.post] = None
                    self.ledger.update(delivery.sent_as(found.result))
                elif found.time > delivery.facts.get("retried", 0):
                    state = "unclear" if delivery.state in QUEUED else "unknown"
                    self.ledger.update(delivery._replace(state=state, next_try=0))

    def _matches(self, delivery: Delivery, entry: Entry) -> Iterator[Seen]:
        parent = entry.mention and entry.mention.removeprefix(f"{self.place.name} ")
        if delivery.part:
            before = self.ledger.deliveries(delivery.post, self.place.name)[delivery.part - 1]
            parent = id_in(before.facts) or "none"
        near = [seen for seen in self.strangers if seen.parent == parent]
        if entry.mention:
            yield from near
        # A stored ledger may have missed an upload, but otherwise the pictures' ids decide.
        if (uploads := delivery.facts.get("uploads")) and not delivery.facts.get("stored"):
            yield from (seen for seen in near if any(name in uploads for name, _ in seen.media))
            near = [seen for seen in near if not seen.media]
        tests = (
            (_is_same, _is_rewritten) if delivery.state in ("unclear", "unknown") else (_is_same,)
        )
        for test in tests:
            yield from self.showing(delivery.text, entry.post, near, test)

    def showing(
        self,
        text: str,
        post: Post,
        among: Iterable[Seen],
        test: Callable[[str, str], bool] = _is_same,
    ) -> Iterator[Seen]:
        """A picture with no words is known by its alt text."""
        wording, alts = self.place.wording(text, post), [gist(media.alt) for media in post.media]
        for seen in among:
            if test(wording, seen.text) and (text or [gist(alt) for _, alt in seen.media] == alts):
                yield seen

    # Where a destination cannot be read, the bots of one folder keep a journal of it instead.
    # A post is in it from just before it is sent, with no result until the answer has come.

    @property
    def _journal_file(self) -> Path:
        return self.ledger.unshared / f"{self.place.fingerprint()}.jsonl"

    def _journal(self) -> list[Seen]:
        with suppress(OSError, ValueError, TypeError):
            return [
                Seen(*json.loads(line)) for line in self._journal_file.read_bytes().splitlines()
            ]
        return []

    def write_in_journal(
        self, delivery: Delivery, post: Post, parent: str | None, now: float
    ) -> None:
        """One that is neither unclear nor sent is struck out."""
        if not self.is_blind or self.place.is_private(post) or post.answers:
            return
        result = delivery.facts if delivery.state == "sent" else {}
        wording, media = self.place.wording(delivery.text, post), [("", m.alt) for m in post.media]
        entries = [seen for seen in self._journal() if seen.id != delivery.key]
        if delivery.state in ("unclear", "sent"):
            entries.append(Seen(id_in(result) or delivery.key, wording, now, parent, media, result))
        with suppress(OSError):
            self.ledger.unshared.mkdir(exist_ok=True)
            lines = map(json.dumps, entries[-_MOST_JOURNALLED:])
            replace_file(self._journal_file, "\n".join(lines).encode())
