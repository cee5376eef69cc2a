"""Finds the nouns whose gender or forms a tag needs, and that nobody has given."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from narrative.engine.compiler.call_sites import doubt_problem
from narrative.engine.compiler.program import Program
from narrative.engine.model.symbols import Content, Inline, Module, Name, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import Record
from narrative.errors import NarrativeError, Problem
from narrative.language.tree import Malformed, Parts, Save, Step, Tag, is_plain, walk
from narrative.source.nodes import Node
from narrative.traversal import closure

_MOST_NOUNS = 5_000
# A noun as its modifiers would get it, and where it is written.
Noun = tuple[Any, Node]


class Agreement:
    """A trial of each inflecting tag on each word that the files can give it."""

    def __init__(self, content: Content, saves: Mapping[str, Sequence[tuple[Rule, Save]]]) -> None:
        self.content, self.saves = content, saves

    @cached_property
    def _run(self) -> Any:
        return Program(self.content).trial_run()

    def _behind(self, name: Name) -> list[Symbol]:
        """The symbols whose options can reach the name whole."""

        def handed_on(holder: Name) -> Iterator[Name]:
            values = [
                (v, rule) for rule, save in self.saves.get(holder.name, ()) for v in save.values
            ]
            values += (
                [(rule.parts, rule) for rule in holder.symbol.rules()] if holder.symbol else []
            )
            for parts, rule in values:
                if (
                    len(parts) == 1
                    and isinstance(tag := parts[0], Tag)
                    and tag.name
                    and not rule.siblings
                ):
                    target, steps = resolve(rule, tag)
                    yield from [target] if isinstance(target, Name) and not steps else ()

        return [found.symbol for found in closure([name], handed_on) if found.symbol]

    def _nouns(
        self, name: Name, fields: list[str], translate: Callable[[str, Node], Noun | None] | None
    ) -> Iterator[Noun]:
        for symbol in self._behind(name):
            for cue in [*map(symbol.cue, range(len(symbol.texts))), *symbol.cues.values()][
                :_MOST_NOUNS
            ]:
                holders: list[Any] = [{**cue.fields, "text": cue.text}]
                for field in fields:
                    found = (holder.get(field) for holder in holders if isinstance(holder, dict))
                    holders = [
                        item
                        for value in found
                        for item in (value if isinstance(value, list) else [value])
                    ]
                for holder in holders:
                    forms = holder if isinstance(holder, dict) else {"text": holder}
                    if not (isinstance(text := forms.get("text"), str) and text and is_plain(text)):
                        continue
                    own = {key: value for key, value in forms.items() if isinstance(value, str)}
                    if translate is None:
                        yield Record(own), cue.node
                    elif noun := translate(text, cue.node):
                        yield Record(own | {"text": noun[0]}), noun[1]

    def problems(
        self, rule: Rule, translate: Callable[[str, Node], Noun | None] | None = None
    ) -> Iterator[Problem]:
        """`translate` gives a source word's translation, for a rule that is a translator's."""
        modifiers = module_of(rule).modifiers
        with suppress(NarrativeError):
            for tag in (tag for tag in walk(rule.parts) if isinstance(tag, Tag) and tag.name):
                target, steps = resolve(rule, tag)
                steps = tuple(step for step in steps if not step.name.startswith("@"))
                first = next((at for at, step in enumerate(steps) if step.name in modifiers), None)
                if first is None or not any(
                    modifiers[s.name].takes_words for s in steps if s.name in modifiers
                ):
                    continue
                nouns = (
                    [*self._nouns(target, [s.name for s in steps[:first]], translate)]
                    if isinstance(target, Name)
                    else []
                )
                if isinstance(target, Inline):
                    nouns = [(Record({"text": text}), rule.node) for text in target.texts]
                if steps[-1].name in ("count", "agree") and (
                    not nouns or nouns[0][0].values["text"].isdecimal()
                ):
                    nouns = [(amount, rule.node) for amount in ("1", "2")]
                for value, node in nouns:
                    yield from self._tried(rule, tag, steps[first:], value, node, translate)

    def _tried(
        self, rule: Rule, tag: Tag, steps: Sequence[Step], value: Any, node: Node, translate: Any
    ) -> Iterator[Problem]:
        modifiers = module_of(rule).modifiers
        for step in steps:
            if (modifier := modifiers.get(step.name)) is None or (
                modifier.usage and not step.arguments
            ):
                return
            given = [self._argument(rule, argument) for argument in step.arguments]
            if step.name in ("count", "agree") and None in given:
                return
            try:
                value = modifier.apply(
                    self._run, value, *(text or "x" * (step.name == "with") for text in given)
                )
            except Malformed as error:
                yield Problem("error", error.message, rule.node.locate(tag.source), error.fix)
                return
            for doubt in getattr(value, "doubts", ()):
                is_own = node is not rule.node and doubt.word
                yield doubt_problem(
                    doubt,
                    node.location if is_own else rule.node.locate(tag.source),
                    is_translated=translate is not None,
                )

    @staticmethod
    def _argument(rule: Rule, parts: Parts) -> str | None:
        return "".join(map(str, parts)) if all(isinstance(part, str) for part in parts) else None


def english_in_imports(content: Content, rules: Sequence[Rule]) -> Iterator[Problem]:
    """A file that names no language is English, which is easily forgotten in an import."""
    language = content.main.language
    if language is None or language.is_english:
        return
    asked: set[Module] = set()
    for rule in rules:
        if (module := module_of(rule)).language or module in asked or module.place.bundled:
            continue
        if found := re.search(r"\.(a|s|words|ordinal|count|agree)[#.(]", rule.text):
            asked.add(module)
            message = f"this file names no language, so '.{found[1]}' is English here"
            fix = f"Add $settings: {{language: {language.code}}} to it, or en if that is meant."
            yield Problem("warning", message, rule.node.locate(found[0]), fix)
