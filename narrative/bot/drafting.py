"""Makes a bot's next post, by trying texts until one is fit. Previews come from here too."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import count, islice
from pathlib import Path
from typing import Any, NamedTuple

import narrative
from narrative.bot.compose import Draft, Empty, Judge
from narrative.bot.config import Bot
from narrative.bot.dates import TagValues, now_of
from narrative.bot.ledger import Ledger
from narrative.bot.post import Unavailable, Unfit
from narrative.bot.schedule import Slot
from narrative.bot.slots import Slots
from narrative.errors import NarrativeError, UsedUp, shorten
from narrative.session import Session

_TRIES, _FEW_TRIES, _MOST_ITEMS = 200, 10, 30
_MOST_SKIPS, _SKIPS_WITH_ALL_TRIES, _MOST_ERRORS = 1_000, 6, 20
Saved = dict[str, Any]


class NothingFit(NarrativeError):
    """The error when no text can go out. It `may_pass` if a picture was at fault."""

    may_pass = False


class NothingToSay(NarrativeError):
    """The signal that a list has been told to its end, or that the grammar gives no text now."""


class Progress(NamedTuple):
    """How far a bot has got: its saved session, its count of posts, and its latest digests."""

    session: Saved | None
    posts: int
    recent: Sequence[str]


class Composed(NamedTuple):
    """A draft, the session after it, and a sentence on each entry that was skipped to reach it."""

    draft: Draft
    session: Saved
    skipped: list[str]


def progress_of(bot: Bot, ledger: Ledger) -> Progress:
    return Progress(
        ledger.note("session"), ledger.note("count") or 0, ledger.recent_digests(bot.recent)
    )


def learn_limits(bot: Bot, ledger: Ledger) -> dict[str, Any]:
    remembered = ledger.note("limits") or {}
    return {
        name: place.learn_limits(remembered.get(name)) for name, place in bot.destinations.items()
    }


def values_for(bot: Bot, moment: float, number: int) -> TagValues:
    return TagValues(bot.schedule.local(moment), number, bot.items, bot.host)


def grammar_for(bot: Bot, values: TagValues) -> narrative.Grammar:
    if bot.rules_to_fill is None:
        return bot.grammar
    return narrative.Grammar(
        values.in_rules(bot.rules_to_fill),
        folder=Path(bot.grammar.sources[0].path).parent,
        translation=bot.translation,
    )


def variables_at(bot: Bot, moment: float) -> dict[str, Any]:
    return {"now": now_of(bot.schedule.local(moment))} if bot.uses_now else {}


def _resumed(bot: Bot, grammar: narrative.Grammar, saved: Saved | None, name: str) -> Session:
    if saved is None:
        return grammar.session(seed=f"{bot.seed}/{name}", vars=bot.variables)
    session = grammar.restore(saved)
    # The file's values apply again when it is edited, unless the grammar itself sets them.
    own = grammar.assigned
    session.vars.update(
        {k: v for k, v in bot.variables.items() if k not in own or k not in session.vars}
    )
    return session


class _Trial(narrative.Require):
    """One round of tries, and what was wrong with each text."""

    def __init__(self, judge: Judge, recent: Sequence[str], tries: int) -> None:
        super().__init__(tries=tries, markers=False)
        self.judge, self.recent = judge, recent
        self.draft: Draft | None = None
        self.faults: list[Unfit] = []
        self.repeats: list[str] = []
        self._known: dict[str, Unfit] = {}

    def marker_failures(self, text: str, markers: Sequence[str]) -> list[str]:
        if failed := super().marker_failures(text, markers):
            self.faults.append(Unfit(f"it holds the error marker {markers[0][:60]}"))
        return failed

    def failures(self, text: str) -> list[str]:
        try:
            if text in self._known:
                raise self._known[text].with_traceback(None)
            draft = self.judge.cut(self.judge.read(text))
            if draft.digest in self.recent:
                self.repeats.append(draft.digest)
                return ["recent"]
            self.draft = self.judge.complete(draft)
        except Unfit as fault:
            self.faults.append(self._known.setdefault(text, fault))
            return [str(fault)]
        return []

    @property
    def refused(self) -> int:
        return len(self.faults) + len(self.repeats)

    @property
    def reason(self) -> str:
        return Counter(map(str, self.faults)).most_common(1)[0][0]


class Composer:
    """A search for one fit text. Only that text changes the session, unless entries are skipped."""

    def __init__(
        self,
        judge: Judge,
        name: str,
        recent: Sequence[str] = (),
        *,
        waits: bool = True,
        skips: int = _MOST_SKIPS,
    ) -> None:
        """If it `waits`, an entry whose picture cannot be fetched now is not given up."""
        self.judge, self.name, self.recent = judge, name, recent
        self.waits, self.skips = waits, skips
        self.grammar = grammar_for(judge.bot, judge.values)

    def compose(self, saved: Saved | None, generate: Callable[..., str]) -> Composed:
        """`generate` takes a session, and perhaps `require`."""
        session = _resumed(self.judge.bot, self.grammar, saved, self.name)
        skipped: list[str] = []
        passed, errors, faults = Counter[str](), list[NarrativeError](), list[Unfit]()
        while passed.total() <= self.skips and len(errors) < _MOST_ERRORS:
            tries = _TRIES if passed.total() < _SKIPS_WITH_ALL_TRIES else _FEW_TRIES
            try:
                trial = self._round(session, generate, tries)
                if trial.draft:
                    skipped += [
                        f"a text could not be made: {e.message}"
                        for e in errors[:1]
                        if type(e) is not UsedUp
                    ]
                    return Composed(trial.draft, session.save(), skipped)
                faults += trial.faults
                is_waiting = self.waits and any(isinstance(f, Unavailable) for f in trial.faults)
                if is_waiting or not self.grammar.remembers:
                    break
                text = generate(session)
            except NarrativeError as error:  # The next text has other draws, and may not meet it.
                errors.append(error)
                session = self.grammar.restore(
                    (state := session.save()) | {"texts": state["texts"] + 1}
                )
                continue
            passed[text] += 1
            if passed[text] > 2:  # It has come full circle.
                break
            if text.strip():
                shown = (
                    "a private entry"
                    if "{private" in text or "{direct" in text
                    else f"'{shorten(' '.join(text.split()), 40)}'"
                )
                skipped.append(f"{shown} was skipped: {trial.reason}")
        raise self._why_not(faults, errors, skipped)

    def _round(self, session: Session, generate: Callable[..., str], tries: int) -> _Trial:
        """If all the fit texts are recent, the one that has rested longest comes again."""
        recent = self.recent
        while True:
            trial = _Trial(self.judge, recent, tries)
            try:
                generate(session, require=trial)
            except NarrativeError:
                if trial.refused < tries:
                    raise
            if trial.draft or not trial.repeats:
                return trial
            latest = {digest: at for at, digest in enumerate(recent)}
            recent = recent[min(latest[digest] for digest in trial.repeats) + 1 :]

    def _why_not(
        self, faults: list[Unfit], errors: list[NarrativeError], skipped: list[str]
    ) -> NarrativeError:
        if broken := [error for error in errors if type(error) is not UsedUp]:
            return broken[0]
        real = [fault for fault in faults if not isinstance(fault, Empty)]
        if errors and not (self.waits and any(isinstance(fault, Unavailable) for fault in real)):
            return NothingToSay("; ".join(["its list has been told to the end", *skipped[:5]]))
        if not real:
            return NothingToSay("its text is empty")
        [(reason, _)] = Counter(map(str, real)).most_common(1)
        failure = NothingFit(f"no text could go out; most often, {reason}")
        failure.may_pass = any(isinstance(fault, Unavailable) for fault in real)
        return failure


def next_post(
    bot: Bot,
    progress: Progress,
    moment: float,
    *,
    waits: bool = False,
    loads: Collection[str] | None = None,
) -> tuple[Composed, Progress]:
    if loads is None:
        loads = ("svg",) if bot.is_offline else ("svg", "img", "vid")
    given, skipped, failures = variables_at(bot, moment) or None, list[str](), []
    # Where the post's number picks its words, an entry is skipped by passing over that number.
    is_counted = re.search(r"\{item\b", bot.texts) is not None
    for number in islice(count(progress.posts + 1), _MOST_ITEMS if is_counted else 1):
        judge = Judge(bot, bot.destinations.values(), values_for(bot, moment, number), loads=loads)
        try:
            made = Composer(
                judge,
                "session",
                progress.recent,
                waits=waits,
                skips=5 if is_counted else _MOST_SKIPS,
            ).compose(
                progress.session,
                lambda session, **options: session.generate(bot.symbol, vars=given, **options),
            )
            break
        except NothingFit as failure:
            if waits and failure.may_pass:
                raise
            failures.append(failure)
            item = f" ('{shorten(judge.values.values['item'], 40)}')" if bot.items else ""
            skipped.append(f"post {number}{item} was skipped: {failure.message}")
    else:
        raise failures[0]
    made = made._replace(skipped=skipped + made.skipped)
    recent = [*progress.recent, made.draft.digest][-bot.recent :] if bot.recent else []
    return made, Progress(made.session, number, recent)


def keyed(
    bot: Bot, draft: Draft, moment: float | None, about: str = ""
) -> dict[str, list[tuple[str, str]]]:
    """With a `moment`, any copy of the bot gets the same keys, and so cannot double the post."""
    return {
        name: [
            (text, bot.destinations[name].new_key(moment, about or draft.digest, part))
            for part, text in enumerate(texts)
        ]
        for name, texts in draft.parts.items()
    }


def planned(bot: Bot, now: float, size: int) -> tuple[Progress, list[Slot]]:
    """Where its ledger stands, and its next slots."""
    with bot.reading() as ledger:
        if not bot.is_offline:
            learn_limits(bot, ledger)
        return progress_of(bot, ledger), list(islice(Slots(bot, ledger, now).upcoming(), size))


def preview(bot: Bot, now: float, size: int) -> Iterator[tuple[Slot, Draft]]:
    """Slots for which the grammar has nothing to say are left out."""
    progress, slots = planned(bot, now, size)
    for slot in slots:
        try:
            made, progress = next_post(bot, progress, slot.nominal)
        except NothingToSay:
            continue
        yield slot, made.draft
