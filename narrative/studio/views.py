"""What each view of the studio asks of a draft."""

import base64
import json
import re
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from narrative import extras
from narrative.errors import NarrativeError, Problem
from narrative.grammar import Grammar
from narrative.server.protocol import Data, Refusal, problem_data
from narrative.server.service import play_data
from narrative.session import Session
from narrative.source.files import Place, bundled, bundled_corpora, bundled_works
from narrative.source.json_reader import looks_like_json
from narrative.source.scalars import meaning
from narrative.studio.fixes import edit_for, quoting
from narrative.studio.library import lessons, vocabulary
from narrative.studio.samples import sample_data
from narrative.studio.workspace import Texts, Workspace

# A slow grammar gets fewer samples, so that the page keeps up with typing.
_PATIENCE = 1.0
_MOST_PROBLEMS = 200


def _listed(problem: Problem) -> Data:
    return {"severity": problem.severity, **problem_data(problem), "edit": edit_for(problem)}


class Views:
    """The operations behind the studio's views."""

    def __init__(self, workspace: Workspace, variables: Data, bot: Place | None) -> None:
        self._workspace, self._variables, self._bot = workspace, variables, bot

    def _session(self, file: str, text: Texts, seed: str) -> Session:
        return self._workspace.draft(file, text).session(seed=seed, vars=self._variables)

    def gallery(self) -> Data:
        def entry(name: str) -> Data:
            comments = re.match(r"(#.*\n)*", self._workspace.read(name)["text"])
            about = " ".join(re.sub(r"(?m)^#", "", comments[0] if comments else "").split())
            return {"name": name, "about": re.split(r"(?<=[a-z)][.!?]) ", about)[0]}

        works = [entry(name) for name in bundled_works()]
        return {"first": self._workspace.first, "works": works, "lessons": lessons()}

    def vocabulary(self) -> Data:
        return vocabulary()

    def outline(self, file: str, text: Texts, thorough: bool = False) -> Data:
        try:
            grammar = self._workspace.draft(file, text)
        except NarrativeError as error:
            return {
                "problems": [*map(_listed, error.problems)],
                "files": self._workspace.parts(file),
            }
        problems = grammar.check(vars=self._variables, quick=not thorough)
        path, _, main = grammar.sources[0]
        note = quoting(path, main) if thorough and not looks_like_json(main) else None
        return {
            "problems": [*map(_listed, problems[:_MOST_PROBLEMS]), *filter(None, [note])],
            "files": self._workspace.parts(file),
            "symbols": grammar.symbols,
            "stories": list(grammar.generators("playable")),
            "spreads": list(grammar.generators("spread")),
            "newsrooms": list(grammar.generators("newsroom")),
            "blends": self._blends(grammar),
        }

    def samples(self, file: str, text: Texts, seed: str, symbol: str, count: int) -> Data:
        session = self._session(file, text, seed)
        end, samples = time.monotonic() + _PATIENCE, list[Data]()
        while len(samples) < count and (not samples or time.monotonic() < end):
            try:
                samples.append(sample_data(session.trace(symbol)))
            except NarrativeError as error:
                if not samples:
                    raise
                return {"samples": samples, "stopped": problem_data(error.problem)}
        return {"samples": samples}

    def reroll(
        self, file: str, text: Texts, seed: str, symbol: str, index: int, spans: list[int]
    ) -> Data:
        """The page keeps no trace here, so it lists every span that it has re-rolled so far."""
        session = self._session(file, text, seed)
        for _ in range(index):
            session.generate(symbol)
        trace = session.trace(symbol)
        for turn, number in enumerate(spans):
            if number not in range(len(trace.spans)):
                raise Refusal("bad_request", "that sample has no such span")
            trace = trace.reroll(trace.spans[number], seed=f"{seed}/{turn}")
        return sample_data(trace)

    def usage(self, file: str, text: Texts, seed: str, symbol: str) -> Data:
        grammar, worn = self._workspace.draft(file, text), None
        coverage = partial(grammar.coverage, symbol, seed=seed, vars=self._variables)
        start, uses = time.monotonic(), coverage(samples=(count := 1))
        # Each size is tried only if the last was quick, so that slow works still get an answer.
        while count < 1_000 and time.monotonic() - start < _PATIENCE / 2:
            uses = coverage(samples=(count := count * 10))
        if count >= 10:
            wear = grammar.wear(symbol, seed=seed, vars=self._variables, patience=0.2)
            worn = {**wear._asdict(), "symbols": [row._asdict() for row in wear.symbols]}
        return {"samples": count, "options": [use._asdict() for use in uses[:5_000]], "wear": worn}

    def _blends(self, grammar: Grammar) -> Data:
        """The settings of each `names` symbol that blends lists, with its sources as a mapping."""
        blends = {}
        for name, kind in grammar.generators("names").items():
            sources = kind.node.value.get("names")
            if isinstance(sources, str | dict) and name in grammar.symbols:
                parts = {sources: "1"} if isinstance(sources, str) else sources
                own = {k: v for k, v in kind.node.value.items() if k != "$key"}
                blends[name] = own | {"names": {k: meaning(v) for k, v in parts.items()}}
        return blends

    def corpora(self) -> Data:
        return {"corpora": bundled_corpora()}

    def names(self, file: str, seed: str, blend: Data, text: Texts = "") -> Data:
        named = self._workspace.by_name
        try:
            grammar = self._workspace.draft(
                file, named(file, text) | named(file, json.dumps({"origin": blend}))
            )
            return {"names": list(grammar.names(30, seed=seed))}
        except NarrativeError as error:  # Its place is in no text that the writer can see.
            raise NarrativeError(error.message, fix=error.fix) from None

    def graph(self, file: str, text: Texts, symbol: str, states: bool = False) -> Data:
        from narrative.export.graphs import as_svg

        story = self._workspace.draft(file, text).generator("playable", symbol)
        graph = story.graph(self._variables, 40 if states else None, 2_000)
        title = "The states nearest the start" if states else "Which event enables which"
        title = title if story.family == "story" else "Which node leads to which"
        return {"svg": as_svg(graph, title), "title": title}

    def play(self, file: str, text: Texts, seed: str, symbol: str, taken: list[Data]) -> Data:
        """Plays the choices again from the start, for as long as an edited story allows them."""
        play = self._session(file, text, seed).play(symbol)
        turns = [{"label": "", "text": play.text}]
        for wanted in taken:
            key = wanted.get("event"), wanted.get("roles")
            meant = (choice for choice in play.choices if (choice.event, choice.roles) == key)
            if (choice := next(meant, None)) is None:
                break
            turns.append({"label": choice.label, "text": play.choose(choice)})
        return {**play_data(play, play.text), "turns": turns}

    def deck(self, file: str, text: Texts, symbol: str) -> Data:
        matrix = self._workspace.draft(file, text).session().spread(symbol).matrix()
        deck = matrix.deck

        def line(*pair: str) -> int | None:
            scene = deck.scene_for(*pair)
            return scene[0].node.key_location.line if scene else None

        return {
            "slots": deck.slots,
            "rearrange": deck.rearrange,
            "tokens": [[key, token.name] for key, token in deck.tokens.items()],
            "pairs": [[*pair, status, line(*pair)] for pair, status in matrix.statuses.items()],
            "endings": list(matrix.ending_odds().items()),
        }

    def reading(self, file: str, text: Texts, seed: str, symbol: str, **options: Any) -> Data:
        grammar = self._workspace.draft(file, text)
        # The origin often saves a cast for the spread, so it is the better place to start.
        if len(grammar.generators("spread")) == 1:
            with suppress(NarrativeError):
                return grammar.reading(seed=seed, vars=self._variables, **options).as_data()
        return grammar.reading(symbol, seed=seed, vars=self._variables, **options).as_data()

    def front_page(self, file: str, text: Texts, seed: str, symbol: str, count: int) -> Data:
        session = self._session(file, text, seed)
        return {"html": [session.edition(symbol) for _ in range(count)][-1].as_html()}

    def _bots_for(self, place: Place) -> list[Any]:
        from narrative.bot.botfile import bots_in
        from narrative.bot.config import Bot

        if self._bot:
            return [Bot(self._bot)]
        if place.bundled:
            places = [Place(f"bots/{entry.name}", True) for entry in bundled("bots").iterdir()]
        else:
            here = Path(place.path).resolve().parent
            folders = (here, here / "bots", here.parent / "bots")
            places = bots_in([str(folder) for folder in folders if folder.is_dir()])
        bots = []
        for candidate in places:
            try:
                bot = Bot(candidate)
            except NarrativeError:
                continue
            used = bot.grammar.sources[0]
            if Path(used.path).resolve() == Path(place.path).resolve():
                bots.append(bot)
        return bots

    def posts(self, file: str, text: Texts) -> Data:
        extras.require("bot")
        from narrative.bot.drafting import preview

        grammar, bots = (
            self._workspace.draft(file, text),
            self._bots_for(self._workspace.place(file)),
        )
        if not bots:
            return {"bot": None}
        bot = bots[0]
        bot.grammar, bot.is_offline = grammar, True
        posts = [
            {
                "time": bot.schedule.local(slot.time).strftime("%a %d %b %Y, %H:%M %Z"),
                "parts": max(draft.parts.values(), key=len),
                "warning": draft.post.warning,
                "media": [
                    {
                        "alt": media.alt,
                        "address": "" if media.data else media.source,
                        "png": base64.b64encode(media.data).decode(),
                    }
                    for media in draft.post.media
                ],
            }
            for slot, draft in preview(bot, time.time(), 5)
        ]
        return {"bot": bot.name, "to": list(bot.destinations), "posts": posts}
