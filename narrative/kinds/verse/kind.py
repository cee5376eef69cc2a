"""`verse`: lines from any rule, found so that they scan and rhyme."""

import re
from collections.abc import Callable
from contextlib import nullcontext
from functools import cached_property
from typing import TypeVar

from narrative.engine.compiler.program import Program
from narrative.engine.listening import MOST_FOLLOWED
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXT, TEXTS, Key
from narrative.engine.model.kind import TextKind
from narrative.engine.model.symbols import Name, resolve
from narrative.engine.runtime.rule import Rule, reported_at
from narrative.engine.runtime.run import Run
from narrative.english.sounds import rhymes, sounds_of, syllables, words_in
from narrative.errors import NarrativeError, Problem, shorten
from narrative.kinds.verse.metre import Metre, read_metre, read_syllables
from narrative.kinds.verse.search import Found, Line, Search, is_another_sound, reshuffled
from narrative.language.tree import Tag
from narrative.source.nodes import Node

_MOST_LINES, _PLANS, _UNPLANNED = 200, 4, 6
_FORMS = {
    "HAIKU": "Leave 'rhyme' out, and write syllables: [5, 7, 5]",
    "LIMERICK": "Write rhyme: AABBA, and syllables: [8..9, 8..9, 5..6, 5..6, 8..9]",
    "SONNET": "Write rhyme: ABAB CDCD EFEF GG, and metre: iambic pentameter",
    "BALLAD": "Write rhyme: xAxA, and metre: [iambic tetrameter, iambic trimeter]",
    "COUPLET": "Write rhyme: AA",
}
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
        self.name, self._content = builder.owner, builder.content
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
        if rhyme and (fix := _FORMS.get(rhyme.text().upper().removesuffix("S"))):
            raise rhyme.error("a rhyme scheme is letters, and not a form's name", fix)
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
        checkpoint, errors = run.checkpoint(), []
        is_dealt = self._content.remembers
        with reported_at(self.node):
            for attempt in range(_PLANS + _UNPLANNED * self._has_saves):
                try:
                    with reshuffled(run) if attempt and is_dealt else nullcontext():
                        search = Search(run)
                        plan = self._plan(run, search, attempt) if attempt < _PLANS else {}
                        rest = iter(self._written(run, search, plan))
                    stanzas = self.stanzas or [self.scheme]
                    return "\n\n".join("\n".join(next(rest) for _ in stanza) for stanza in stanzas)
                except _Unmet as unmet:
                    run.reject(checkpoint)
                    error, may_be_luck = unmet.args
                    errors.append(error)
                    if not (may_be_luck or self._has_saves or (is_dealt and not attempt)):
                        break
        raise errors[-1]

    @cached_property
    def _has_saves(self) -> bool:
        """Whether a line may depend on an earlier one, which a plan cannot foresee."""
        return len({*self.rules}) > 1 and bool(self._content.saved or self._content.assigned)

    def _plan(self, run: Run, search: Search, turn: int) -> dict[int, tuple[str, Found]]:
        """By line, its rhyme and a way to it. Each attempt lets another group choose first."""
        plan: dict[int, tuple[str, Found]] = {}
        was_quiet, run.is_quiet = run.is_quiet, True
        try:
            for group in self.groups[-turn:] + self.groups[:-turn]:
                spent = {sound.rhyme for _, f in plan.values() for sound in sounds_of(f.last_word)}
                if not (result := search.rhyming(group, spent)):
                    raise _Unmet(self._no_rhyme(run, search, group), bool(plan))
                rhyme, ways = result
                plan |= {line.number: (rhyme, way) for line, way in zip(group, ways, strict=True)}
        finally:
            run.is_quiet = was_quiet
        return plan

    def _written(self, run: Run, search: Search, plan: dict[int, tuple[str, Found]]) -> list[str]:
        """An earlier line may have dealt or saved something, so each is found again in its turn."""
        made: dict[int, Found] = {}
        for line in self.lines:
            group = next((group for group in self.groups if line in group), [])
            partners = [made[other.number].last_word for other in group if other.number in made]
            rhyme, hint = plan.get(line.number, ("", None))

            def fits(found: Found, rhyme: str = rhyme, partners: list[str] = partners) -> bool:
                if not (rhyme or partners):
                    return all(found.value != other.value for other in made.values())
                word = found.last_word
                is_planned = word and (not rhyme or any(s.rhyme == rhyme for s in sounds_of(word)))
                return bool(is_planned) and all(
                    rhymes(word, p) and is_another_sound(word, p) for p in partners
                )

            found = search.find(line, fits, hint.draws if hint else (), keep=True)
            if found is None:
                with reshuffled(run):  # An unrhymed line may now be a refrain, too.
                    found = search.find(
                        line, fits if rhyme or partners else lambda _: True, keep=True
                    )
            if found is None and (hint or partners):
                why = f"has no rhyme for '{partners[0] if partners else hint and hint.last_word}'"
                raise _Unmet(self._error(line, why, "Add endings to it."), True)
            if found is None:
                raise _Unmet(self._no_fit(run, line), bool(made))
            made[line.number] = found
            run.wrote("\n")
        return [run.text(found.value).strip() for found in made.values()]

    def problems(self) -> list[Problem]:
        if self._content.variable_names:  # It may need what is set outside it.
            return []
        run = Program(self._content).trial_run()
        try:
            run.perform(lambda run, _: self.generate(run))
        except NarrativeError as error:
            return [error.problem]
        return []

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
