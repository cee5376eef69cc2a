"""A spread as its file states it: tokens, the scenes between them, contexts and endings."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from narrative.engine.model.builder import Builder
from narrative.engine.runtime.rule import Rule
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import read_wordings
from narrative.errors import did_you_mean
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

Pair = frozenset[str]


class Token(NamedTuple):
    """One card of a spread."""

    name: str
    text: Rule | None
    aspects: tuple[str, ...]
    loyalty: dict[str, int]


class Change(NamedTuple):
    """A third token's version of one paragraph, counted from 1. 0 is the last."""

    paragraph: int
    text: Picker


class Scene(NamedTuple):
    """A scene. `roles` are the tokens, or a template's aspects, that `#a#` and `#b#` mean."""

    node: Node
    roles: tuple[str, ...]
    text: Picker
    changes: dict[str, Change]


class Deck:
    """A spread's tokens, scenes and endings."""

    def __init__(self, node: Node, builder: Builder) -> None:
        self.node, self._builder = node, builder
        self.tokens = {key: self._token(key, child) for key, child in node.child("spread").items()}
        self.factions = list(
            dict.fromkeys(f for token in self.tokens.values() for f in token.loyalty)
        )
        slots, words, margin, rearrange = map(node.get, ("slots", "words", "margin", "rearrange"))
        self.slots = slots.whole_number(2) if slots else min(5, max(len(self.tokens), 2))
        self.most_words = words.whole_number(1) if words else 100
        self.margin = margin.whole_number() if margin else 0
        self.rearrange = meaning(rearrange.text()) if rearrange else 0
        if rearrange and not (is_number(self.rearrange) and 0 <= self.rearrange <= 1):
            raise rearrange.error("'rearrange' must be a number from 0 to 1")
        self.contexts = self._contexts(node.get("contexts"))
        self.scenes: dict[Pair, Scene] = {}
        for key, child in self._entries("scenes"):
            roles = self._names(key, child, self.tokens, sizes=(2,))
            if Pair(roles) in self.scenes:
                raise child.key_error(f"'{key}' already has a scene", "Remove one.")
            if scene := self._scene(child, roles):
                self.scenes[Pair(roles)] = scene
        aspects = ["any", *(aspect for token in self.tokens.values() for aspect in token.aspects)]
        self.templates: list[Scene] = []
        for key, child in self._entries("templates"):
            roles = self._names(key, child, aspects, sizes=(2,), differ=False)
            self.templates += filter(None, [self._scene(child, roles)])
        self.endings: dict[frozenset[str], tuple[str, Picker]] = {}
        for key, child in self._entries("endings"):
            if text := read_wordings(child, builder):
                names = self._names(key, child, [*self.factions, "tie", "split"], sizes=(1, 2))
                self.endings[frozenset(names)] = key, text

    def _entries(self, key: str) -> Iterable[tuple[str, Node]]:
        return node.items() if (node := self.node.get(key)) and node.value is not None else ()

    @staticmethod
    def _names(
        key: str, node: Node, known: Iterable[str], *, sizes: Sequence[int], differ: bool = True
    ) -> tuple[str, ...]:
        names, known = tuple(name.strip() for name in key.split("/")), list(known)
        for name in names:
            if name not in known:
                fix = did_you_mean(name, known, f"Use these: {', '.join(dict.fromkeys(known))}.")
                raise node.key_error(f"there is no '{name}' in this spread", fix)
        if len(names) not in sizes or (differ and len(set(names)) < len(names)):
            raise node.key_error(f"'{key}' is not a pair", "Write first/second.")
        return names

    def _token(self, key: str, node: Node) -> Token:
        if not node.is_mapping:
            return Token(key, self._builder.rule(node) if node.value else None, (), {})
        node.allow_keys(("name", "text", "aspects", "loyalty"))
        name, text = node.get("name"), node.get("text")
        return Token(
            name.text() if name else key,
            text and self._builder.rule(text),
            tuple(item.text() for item in node.each("aspects")),
            {faction: points.whole_number() for faction, points in node.entries("loyalty")},
        )

    def _contexts(self, node: Node | None) -> dict[str, list[str]]:
        contexts = {}
        for name, child in node.items() if node else [("all", self.node.child("spread"))]:
            members = (
                [item.one_of(self.tokens) for item in child.as_list()] if node else self.tokens
            )
            contexts[name] = list(dict.fromkeys(members))
            if len(contexts[name]) < self.slots:
                message = f"{len(contexts[name])} tokens cannot fill {self.slots} slots"
                raise child.error(message, "Add tokens, or lower 'slots'.")
        return contexts

    def _scene(self, node: Node, roles: tuple[str, ...]) -> Scene | None:
        """None for a stub that has no text yet."""
        changes = {}
        if node.is_mapping:
            node.allow_keys(("text", "with"))
            for key, child in node.entries("with"):
                self._names(key, child, self.tokens.keys() - set(roles), sizes=(1,))
                if child.is_mapping:
                    child.allow_keys(("paragraph", "text"))
                place = child.get("paragraph") if child.is_mapping else None
                if text := read_wordings(
                    child.get("text") if child.is_mapping else child, self._builder
                ):
                    changes[key] = Change(place.whole_number(1) if place else 0, text)
        text = read_wordings(node.get("text") if node.is_mapping else node, self._builder)
        return Scene(node, roles, text, changes) if text else None

    def scene_for(self, first: str, second: str) -> tuple[Scene, tuple[str, ...]] | None:
        """The pair's own scene, or else the template that names most of its aspects."""
        if scene := self.scenes.get(Pair((first, second))):
            return scene, scene.roles
        fitting = [
            (template, pair)
            for template in self.templates
            for pair in ((first, second), (second, first))
            if all(
                aspect == "any" or aspect in self.tokens[token].aspects
                for aspect, token in zip(template.roles, pair, strict=True)
            )
        ]
        return min(fitting, key=lambda found: found[0].roles.count("any"), default=None)

    def points(self, tokens: Iterable[str]) -> dict[str, int]:
        totals = Counter(dict.fromkeys(self.factions, 0))
        for token in tokens:
            totals.update(self.tokens[token].loyalty)
        return dict(totals)

    def ending_for(self, tokens: Iterable[str]) -> tuple[str, Picker | None]:
        """The ending's name, and its text if the file has one."""
        points = self.points(tokens)
        top = max(points.values(), default=0)
        leaders = [faction for faction in points if points[faction] == top]
        is_split = sum(top - own <= self.margin for own in points.values()) > 2
        wanted = [["split"]] * is_split + [leaders] + [["tie"]] * (len(leaders) > 1)
        for names in wanted:
            if frozenset(names) in self.endings:
                return self.endings[frozenset(names)]
        return "/".join(wanted[0]), None
