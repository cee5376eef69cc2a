"""`verse`: lines from any rule, found so that they scan and rhyme."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import TypeVar

from narrative.engine.listening import MOST_FOLLOWED
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXT, TEXTS, Key
from narrative.engine.model.kind import TextKind
from narrative.engine.model.symbols import Name, resolve
from narrative.engine.runtime.rule import Rule, reported_at
from narrative.engine.runtime.run import Run
from narrative.english.sounds import sounds_of, syllables, words_in
from narrative.errors import NarrativeError, shorten
from narrative.kinds.verse.metre import Metre, read_metre, read_syllables
from narrative.kinds.verse.search import Found, Line, Search
from narrative.language.tree import Tag
from narrative.source.nodes import Node

_MOST_LINES, _MOST_ATTEMPTS = 200, 4
_COUNTS = {"type": ["string", "integer", "array"]}
Item = TypeVar("Item")


class _Unmet(Exception):
    """The signal that an attempt has failed, with the error to give if it was the last."""


class Verse(TextKind):
    """The `verse` generator."""

    keys = {
        "verse": Key("The rule for every line, or a list with one for each.", TEXTS),
        "rhyme": Key("A letter for each line, as in ABAB CDCD. A space parts two stanzas.", TEXT),
        "metre": Key("Such as iambic pentameter or da DUM da DUM, or a list of those.", TEXTS),
        "syllables": Key("How many a line has, or a list with a number for each.", _COUNTS),
    }
    is_slow = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.name = builder.owner
        given, rhyme, metre, counts = map(node.get, self.keys)
        assert given
        if not (rhyme or metre or counts):
            raise node.error("this verse has no form", "Add 'rhyme', 'metre' or 'syllables'.")
        if metre and counts:
            raise counts.error("a metre sets the syllables already", "Remove one of the two.")
        if rhyme and not re.fullmatch(r"[A-Za-z-][A-Za-z\s-]*", rhyme.text()):
            raise rhyme.error(
                "this is not a rhyme scheme", "Write a letter for each line: ABAB CDCD"
            )
        self.stanzas = rhyme.text().upper().split() if rhyme else []
        lists = [one.as_list() for one in (given, metre or counts) if one]
        self.scheme = "".join(self.stanzas) or "-" * max(map(len, lists))
        if not 0 < len(self.scheme) <= _MOST_LINES:
            raise node.error(f"a verse has from 1 to {_MOST_LINES} lines")
        self.rules = self._for_each_line(given, builder.rule)
        form = metre or counts
        self.metres: list[Metre | None] = (
            self._for_each_line(form, read_metre if metre else read_syllables)
            if form
            else [None] * len(self.scheme)
        )

    def _for_each_line(self, node: Node, read: Callable[[Node], Item]) -> list[Item]:
        """Lines that are written alike share one, and so share what is found for them."""
        items, count, made = node.as_list(), len(self.scheme), dict[str, Item]()
        if not items or count % len(items):
            fix = (
                "Give one for all the lines, or one for each. Wordings to pick from go in a symbol."
            )
            raise node.error(f"this lists {len(items)} for a verse of {count} lines", fix)
        for item in items:
            if item.text() not in made:
                made[item.text()] = read(item)
        return [made[item.text()] for item in items] * (count // len(items))

    @cached_property
    def lines(self) -> list[Line]:
        pairs = enumerate(zip(self.rules, self.metres, strict=True), 1)
        return [
            Line(n, rule, metre, bool(metre) and _is_markov(rule)) for n, (rule, metre) in pairs
        ]

    @cached_property
    def groups(self) -> list[list[Line]]:
        """The lines that rhyme together. The largest have the least choice, so they come first."""
        letters = [letter for letter in dict.fromkeys(self.scheme) if letter not in "X-"]
        groups = [
            [line for line in self.lines if self.scheme[line.number - 1] == one] for one in letters
        ]
        return sorted((group for group in groups if group[1:]), key=len, reverse=True)

    def prepare(self) -> None:
        sounds_of("zzyx")

    def generate(self, run: Run) -> str:
        checkpoint, attempts = run.checkpoint(), 0
        with reported_at(self.node):
            while True:
                try:
                    texts = self._written(run, Search(run), attempts)
                    break
                except _Unmet as unmet:
                    run.reject(checkpoint)
                    error, may_be_luck = unmet.args
                    if (attempts := attempts + 1) == _MOST_ATTEMPTS or not may_be_luck:
                        raise error from None
        rest = iter(texts)
        return "\n\n".join(
            "\n".join(next(rest) for _ in stanza) for stanza in self.stanzas or [self.scheme]
        )

    def _plan(self, run: Run, search: Search, turn: int) -> dict[int, tuple[str, Found]]:
        """By line, its rhyme and a way to it. Each attempt lets another group choose first."""
        plan: dict[int, tuple[str, Found]] = {}
        was_quiet, run.is_quiet = run.is_quiet, True
        try:
            for group in self.groups[-turn:] + self.groups[:-turn]:
                rhymes, words = (
                    {r for r, _ in plan.values()},
                    {f.last_word for _, f in plan.values()},
                )
                if not (result := search.rhyming(group, rhymes, words)):
                    raise _Unmet(self._no_rhyme(run, search, group), bool(plan))
                plan |= {
                    line.number: (result[0], found)
                    for line, found in zip(group, result[1], strict=True)
                }
        finally:
            run.is_quiet = was_quiet
        return plan

    def _written(self, run: Run, search: Search, attempt: int) -> list[str]:
        """An earlier line may have dealt or saved something, so each is found again in its turn."""
        plan, made, endings = self._plan(run, search, attempt), list[str](), set[str]()
        for line in self.lines:
            rhyme, hint = plan.pop(line.number, ("", None))
            taken = endings | {found.last_word for _, found in plan.values()}

            def fits(found: Found, rhyme: str = rhyme, taken: set[str] = taken) -> bool:
                if not rhyme:
                    return found.value not in made
                word = found.last_word
                return (
                    bool(word)
                    and word not in taken
                    and any(s.rhyme == rhyme for s in sounds_of(word))
                )

            found = search.find(line, fits, hint.draws if hint else (), keep=True)
            if not (found or rhyme):  # A refrain.
                found = search.find(line, lambda _: True, keep=True)
            if found is None and hint:
                why = f"has no rhyme left like '{hint.last_word}', once the lines above it are made"
                raise _Unmet(self._error(line, why, "Add endings to it."), True)
            if found is None:
                raise _Unmet(self._no_fit(run, line), bool(made))
            made.append(found.value)
            endings.update([found.last_word] if rhyme else ())
            run.wrote("\n")
        return [run.text(value).strip() for value in made]

    def _error(self, line: Line, why: str, fix: str) -> NarrativeError:
        return line.rule.node.error(f"line {line.number} of '{self.name}' {why}", fix)

    def _no_fit(self, run: Run, line: Line) -> NarrativeError:
        sample = run.written(run.expand(line.rule))
        fix = f"It gives lines like '{shorten(sample, 60)}', with {syllables(sample)} syllables."
        return self._error(
            line, f"never fits {line.metre}" if words_in(sample) else "is empty", fix
        )

    def _no_rhyme(self, run: Run, search: Search, group: list[Line]) -> NarrativeError:
        if empty := [line for line in group if not search.has_any(line)]:
            return self._no_fit(run, empty[0])
        line = search.without_a_rhyme(group)
        own, wanted = (", ".join(search.endings(one)[:8]) for one in (line, group[0]))
        fix = f"Its endings include: {own}. " + f"Line {group[0].number} has: {wanted}. " * (
            own != wanted
        )
        fix += "Add words that rhyme. Each letter of the scheme needs a rhyme of its own."
        return self._error(line, f"has no rhyme for line {group[0].number}", fix)


def _is_markov(rule: Rule) -> bool:
    """Whether its one tag leads straight to a `markov`, with no words beside it."""
    for _ in range(MOST_FOLLOWED):
        tags = [part for part in rule.parts if isinstance(part, Tag) and part.name]
        if len(tags) != 1 or any(isinstance(part, str) and words_in(part) for part in rule.parts):
            break
        target = resolve(rule, tags[0])[0]
        if not (isinstance(target, Name) and (symbol := target.symbol)):
            break
        if len(symbol.texts) != 1:
            return symbol.kind_key == "markov"
        rule = symbol.rule(0)
    return False
