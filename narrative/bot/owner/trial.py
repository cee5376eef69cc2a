"""Makes a bot's coming posts as a trial, to find those that could not go out."""

import re
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import cycle, islice

from narrative.bot.compose import Draft, Empty, Judge
from narrative.bot.config import Bot
from narrative.bot.dates import VALUE_TAG
from narrative.bot.drafting import (
    NothingToSay,
    grammar_for,
    next_post,
    planned,
    values_for,
    variables_at,
)
from narrative.bot.post import ANY_TAG, TAGS, Unfit
from narrative.bot.sending.replies import compose_reply
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.source.nodes import Document

_FEWEST_POSTS, _MOST_POSTS, _MOST_SLOTS, _MOST_SECONDS = 40, 5_000, 400, 5
# Other people's servers are not asked for hundreds of pictures.
_MOST_PICTURES = {"svg": 10, "img": 30, "vid": 3}

_MOST_LISTED = 10


class Trial:
    """The bot's next posts, as far as the end of any list, and the entries that are unfit."""

    def __init__(self, bot: Bot, now: float) -> None:
        self.bot, self.now, self.drafts = bot, now, dict[str, Draft]()
        self.judge = Judge(bot, bot.destinations.values(), values_for(bot, now, 1))

    def problems(self) -> Iterator[Problem]:
        found = dict.fromkeys(
            [*self._in_order(), *self._in_every_text(), *self._in_pictures(), *self._in_replies()]
        )
        yield from islice(found, _MOST_LISTED)
        if len(found) > _MOST_LISTED:
            is_grave = any(problem.severity == "error" for problem in found)
            more = f"there are {len(found) - _MOST_LISTED:,} more such texts"
            yield Problem("error" if is_grave else "warning", more)

    def _in_order(self) -> Iterator[Problem]:
        bot, deadline, stale = self.bot, time.process_time() + _MOST_SECONDS, 0
        progress, slots = planned(bot, self.now, _MOST_SLOTS)
        first, is_ordered = progress.posts, re.search(r"\b(?:cycle|once)\b|\{item", bot.texts)
        for number, slot in enumerate(islice(cycle(slots), _MOST_POSTS), 1):
            is_enough = stale > max(_FEWEST_POSTS, len(bot.items)) or time.process_time() > deadline
            if number > _FEWEST_POSTS and (is_enough or not (is_ordered or bot.uses_now)):
                return
            try:
                made, progress = next_post(bot, progress, slot.nominal, loads=())
            except NothingToSay as why:
                if bot.uses_now and number < _MOST_SLOTS:
                    continue
                is_fault = "skipped" in why.message or not (progress.posts or bot.uses_now)
                left = progress.posts - first
                message = f"after {left:,} more post(s) there is nothing to post: {why.message}"
                yield Problem("error" if is_fault else "note", message)
                return
            except NarrativeError as error:
                yield self._explained(error.problem, f"post {number} from now cannot be made: ")
                return
            for skipped in made.skipped:
                yield self._explained(
                    Problem("error", skipped.replace("was skipped", "would be skipped"))
                )
            stale = stale + 1 if made.draft.digest in self.drafts else 0
            self.drafts.setdefault(made.draft.digest, made.draft)

    def _explained(self, problem: Problem, start: str = "") -> Problem:
        """An unknown tag is shown where it is written."""
        problem = problem._replace(message=start + problem.message)
        if tag := re.search(r"unknown tag \{(\w+)\}", problem.message):
            fix = did_you_mean(
                tag[1],
                [*TAGS, *self.judge.values.values],
                f"To print the braces, double them: {{{{{tag[1]}}}}}",
            )
            for source in self.bot.grammar.sources:
                if found := re.search(rf"(?<!\{{)\{{{tag[1]}\b", source.text):
                    location = Document(source.path, source.text).location(found.start())
                    return problem._replace(location=location, fix=fix)
        return problem

    def _in_every_text(self) -> Iterator[Problem]:
        """Where texts come by chance, an unfit one is passed over, so it would never be missed."""
        bot, judge, texts = self.bot, self.judge, list[str]()
        grammar, given = grammar_for(bot, judge.values), bot.variables | variables_at(bot, self.now)
        deadline = time.process_time() + _MOST_SECONDS / 2
        with suppress(NarrativeError):
            for text in islice(grammar.all_texts(bot.symbol, vars=given), _MOST_POSTS):
                texts.append(text)
                if time.process_time() > deadline:
                    break
        is_a_list = 0 < len(texts) < _MOST_POSTS and time.process_time() < deadline
        reasons: dict[str, list[str]] = {}
        for text in texts:
            try:
                draft = judge.cut(judge.read(text))
                self.drafts.setdefault(draft.digest, draft)
            except Unfit as reason:
                if not isinstance(reason, Empty) and (
                    is_a_list and not (bot.blocked and "blocked" in str(reason))
                ):
                    reasons.setdefault(str(reason), []).append(text)
        for why, some in reasons.items():
            message = (
                f"{len(some):,} of its {len(texts):,} texts can never go out, "
                f"such as '{shorten(some[0], 40)}': {why}"
            )
            yield self._explained(Problem("error" if "unknown tag" in why else "warning", message))
        yield from self._unknown_tags(set(reasons))

    def _unknown_tags(self, told: set[str]) -> Iterator[Problem]:
        """Those in rules that the trial may not have reached. A drawing has braces of its own."""
        bot = self.bot
        rules = [
            *_strings(bot.grammar.as_data()),
            *(node.text() for _, nodes in bot.replies for node in nodes),
        ]
        for rule in rules:
            for tag in ANY_TAG.finditer(VALUE_TAG.sub("", rule)):
                why = f"it has the unknown tag {{{tag[2]}}}"
                if (
                    tag[2]
                    and tag[2] not in (*TAGS, "item")
                    and why not in told
                    and not re.search(r"<[a-z]|;", rule)
                ):
                    told.add(why)
                    start = "a tag is left out: " if bot.host else "a text cannot go out: "
                    yield self._explained(Problem("warning" if bot.host else "error", why), start)

    def _in_pictures(self) -> Iterator[Problem]:
        tried, sources, faults = Counter[str](), set[str](), list[str]()
        for draft in self.drafts.values():
            new = [media for media in draft.post.media if media.source not in sources]
            if (draft.post.media and not new) or any(
                tried[m.kind] >= _MOST_PICTURES[m.kind] for m in new
            ):
                continue
            tried.update(media.kind for media in new)
            sources.update(media.source for media in new)
            try:
                self.judge.complete(draft)
            except Unfit as reason:
                faults.append(str(reason))
        is_lost = self.bot.grammar.remembers or len(faults) >= min(
            tried.total() or len(self.drafts), len(self.drafts)
        )
        for fault in faults:
            yield Problem("error" if is_lost else "warning", f"a text cannot go out: {fault}")

    def _in_replies(self) -> Iterator[Problem]:
        bot, answers = self.bot, {"id": "1", "account": "someone", "visibility": "public"}
        places = [place for place in bot.destinations.values() if place.has_mentions]
        if bot.replies and not places:
            yield Problem(
                "warning", "only Mastodon and Bluesky have mentions to reply to", bot.at("replies")
            )
        for pattern, nodes in bot.replies if places else ():
            names = ["said", *pattern.groupindex, *(f"group{n + 1}" for n in range(pattern.groups))]
            for node in (
                node
                for node in nodes
                if node.text() and not re.search(r"\{(?:img|vid)", node.text())
            ):
                try:
                    with bot.reading() as ledger:
                        compose_reply(
                            bot,
                            places[0],
                            ledger,
                            self.now,
                            node.text(),
                            dict.fromkeys(names, "1"),
                            answers,
                        )
                except NarrativeError as error:
                    yield Problem(
                        "warning",
                        f"this reply may fail: {error.message}",
                        node.location._replace(source=""),
                    )


def _strings(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    for item in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _strings(item)
