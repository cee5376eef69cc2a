"""Deals a spread's tokens, and reads the scenes between them."""

import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from narrative.engine.calls import Call
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, MAPPING, Key
from narrative.engine.model.kind import Kind
from narrative.engine.model.saved_data import expect
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import Histories, say
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.kinds.spread.deck import Deck
from narrative.kinds.spread.matrix import Matrix, altered
from narrative.source.nodes import Node

_BREAK = "\n\n* * *\n\n"


class ReadScene(NamedTuple):
    """One scene of a reading."""

    tokens: tuple[str, str]
    text: str
    altered_by: str | None


class Reading(NamedTuple):
    """A spread as it was read: its `text`, and the tokens, scenes and ending in that."""

    text: str
    context: str | None
    tokens: list[str]
    lens: str | None
    cards: list[str]
    scenes: list[ReadScene]
    points: dict[str, int]
    ending: str
    ending_text: str

    def as_data(self) -> dict[str, Any]:
        """JSON-ready, as `--json` prints it."""
        return {**self._asdict(), "scenes": [scene._asdict() for scene in self.scenes]}


class ReadingCall(Call[Reading]):
    """A caller's request for a reading."""

    family = "spread"

    def __init__(
        self,
        tokens: Sequence[str] = (),
        context: str | None = None,
        lens: str | None = None,
        rearrange: float | None = None,
    ) -> None:
        if rearrange is not None and not 0 <= rearrange <= 1:
            raise NarrativeError("rearrange must be from 0 to 1")
        self.tokens = [tokens] if isinstance(tokens, str) else list(tokens)
        self.context, self.lens, self.rearrange = context, lens, rearrange


class Spread(Kind):
    """The `spread` generator."""

    keys = {
        "spread": Key("The tokens, each with name, text, aspects and loyalty.", MAPPING),
        "scenes": Key("A scene for each pair of tokens, as first/second.", MAPPING),
        "templates": Key("Scenes for pairs that have none, by aspect/aspect.", MAPPING),
        "contexts": Key("Sets of tokens that are in play together.", MAPPING),
        "endings": Key("By faction, faction/faction, tie or split.", MAPPING),
        "slots": Key("How many tokens a reading lays. 5 by default.", INTEGER),
        "margin": Key("How close three factions must be for a split.", INTEGER),
        "rearrange": Key("How loose the order of scenes is, from 0 to 1.", {"type": "number"}),
        "words": Key("The most words that check allows a scene.", INTEGER),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content, self.deck = builder.content, Deck(node, builder)
        builder.declare(["a", "b", "laid"])

    def check_tokens(self, tokens: Sequence[str], context: str | None) -> None:
        deck = self.deck
        if context is not None and context not in deck.contexts:
            fix = did_you_mean(context, deck.contexts, f"Use one of: {', '.join(deck.contexts)}.")
            raise NarrativeError(f"there is no context '{context}'", fix=fix)
        in_play = list(deck.contexts[context] if context else deck.tokens)
        for token in tokens:
            if token not in in_play:
                fix = did_you_mean(token, in_play, f"The tokens in play are: {', '.join(in_play)}.")
                raise NarrativeError(f"there is no token '{token}' in {context or 'play'}", fix=fix)
        if len(set(tokens)) < len(tokens) or len(tokens) > deck.slots:
            raise NarrativeError(f"a reading takes up to {deck.slots} tokens, each once")

    def deal(self, run: Run, context: str | None) -> tuple[str, list[str]]:
        names = list(self.deck.contexts)
        context = context or names[run.pick(len(names))]
        left = list(self.deck.contexts[context])
        return context, [left.pop(run.pick(len(left))) for _ in range(self.deck.slots)]

    def generate(self, run: Run) -> Record:
        call, deck = ReadingCall.take(run), self.deck
        self.check_tokens(call.tokens, call.context)
        context, tokens = (
            (call.context, call.tokens) if call.tokens else self.deal(run, call.context)
        )
        if len(tokens) < 2:
            raise NarrativeError("a reading needs at least two tokens")
        first, second, *thirds = tokens
        lens = call.lens or next(iter(thirds), None)
        if lens is not None and lens not in thirds:
            fix = f"Use one of: {', '.join(thirds)}." if thirds else "Lay a third token."
            raise NarrativeError(f"the lens '{lens}' is not a token after the first two", fix=fix)
        # The frames nest around the first pair's scene, with the lens innermost.
        thirds.sort(key=lambda token: token != lens)
        outer, inner = [(first, x) for x in reversed(thirds)], [(second, x) for x in thirds]
        pairs = [*outer, (first, second), *inner]
        histories: Histories = {}
        with run.binding({"laid": tokens}):
            cards = [self._card(run, token) for token in tokens]
            scenes = [
                self._scene(run, pair, lens if pair == (first, second) else None, histories)
                for pair in pairs
            ]
            ending, source = deck.ending_for(tokens)
            closing = _prose(run, source, histories) if source else ""
        # Scenes are shuffled once they are written, so that looseness changes no word of them.
        looseness = deck.rearrange if call.rearrange is None else call.rearrange
        places = [
            (1 - looseness) * at / len(scenes) + looseness * run.random()
            for at in range(len(scenes))
        ]
        scenes = [scenes[at] for at in sorted(range(len(scenes)), key=places.__getitem__)]
        told = _BREAK.join(scene.text for scene in scenes)
        parts = {"cards": "\n".join(cards), "scenes": told, "ending": closing}
        text = _BREAK.join(filter(None, parts.values()))
        call.result = Reading(
            text, context, tokens, lens, cards, scenes, deck.points(tokens), ending, closing
        )
        names = [deck.tokens[token].name for token in tokens]
        return Record({"text": text, **parts, "tokens": names, "context": context or ""})

    def _card(self, run: Run, key: str) -> str:
        token = self.deck.tokens[key]
        name = run.text(run.translated(token.name))
        return f"{name}: {say(run, token.text, {}, is_phrase=True)}" if token.text else name

    def _scene(
        self, run: Run, pair: tuple[str, str], lens: str | None, histories: Histories
    ) -> ReadScene:
        if (found := self.deck.scene_for(*pair)) is None:
            fix = "Add it under 'scenes', or add a template such as any/any."
            raise self.node.key_error(f"there is no scene for {pair[0]}/{pair[1]}", fix)
        scene, roles = found
        change = scene.changes.get(lens or "")
        with run.binding(
            {role: self.deck.tokens[key].name for role, key in zip("ab", roles, strict=True)}
        ):
            text = _prose(run, scene.text, histories)
            if change:
                text = altered(text, change.paragraph, _prose(run, change.text, histories))
        return ReadScene(pair, text, lens if change else None)

    def new_memory(self) -> dict[str, Any]:
        return {"slots": [None] * self.deck.slots, "context": None}

    def restore(self, data: Any) -> dict[str, Any]:
        deck = self.deck
        expect(data, {"slots": [str | None], "context": str | None}, "a spread")
        slots = [token if token in deck.tokens else None for token in data["slots"]]
        is_in_play = set(filter(None, slots)) <= set(deck.contexts.get(data["context"], ()))
        context = data["context"] if is_in_play else None
        return {
            "slots": (slots + [None] * deck.slots)[: deck.slots],
            "context": context if context in deck.contexts else None,
        }

    def field_names(self) -> tuple[str, ...]:
        return "text", "cards", "scenes", "ending", "tokens", "context"

    def words(self, printed: Collection[str]) -> list[tuple[str, Node]]:
        tokens = self.node.child("spread")
        return [(token.name, tokens.child(key)) for key, token in self.deck.tokens.items()]

    def problems(self) -> list[Problem]:
        return self.matrix().problems()

    def matrix(self) -> Matrix:
        return Matrix(self.deck, self.content)


def _prose(run: Run, source: Picker, histories: Histories) -> str:
    """Lines that a writer wrapped are one paragraph. A blank line starts the next."""
    return re.sub(r"(?<!\n)\n(?!\n)", " ", say(run, source, histories))
