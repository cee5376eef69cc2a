"""`markov`: sentences from word-level chains over the user's own prose."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, RANGE, TEXT, Key
from narrative.engine.model.kind import TextKind
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import Problem, did_you_mean
from narrative.kinds.learned.blend import BLEND, find_source, read_sources
from narrative.kinds.learned.chains import BEGIN, END, Context, Counts, blended, cut_points
from narrative.kinds.learned.prose import (
    bare,
    characters,
    is_balanced,
    is_typed_in_place,
    is_unspaced,
    sentences_in,
)
from narrative.kinds.learned.steering import Roads, walk_in_metre
from narrative.kinds.learned.word_models import WordModel, digest, read_model, saved_model
from narrative.kinds.verse.metre import Metre
from narrative.language.tree import is_plain
from narrative.source.nodes import Node

_TRIES_AN_ORDER, _TRIES_FOR_A_LINE = 1_000, 25
_FEWEST_SENTENCES = 3
_SENTENCE_END = re.compile(r"[.!?…。][\"'”’)\]]*$")
# In the order of the tests: the last that any try reached is to blame.
_FAULTS = {
    "contains": ("none leads to the words of 'contains'", "Add more text, or widen 'length'."),
    "ends": ("none leads to the words of 'ends'", "Add more text, or widen 'length'."),
    "length": ("none fits 'length'", "Widen 'length'."),
    "shape": ("each left a quote or a bracket open", "Add more text."),
    "copy": ("each copied too much of its source", "Add more text, or raise 'copy'."),
}


def _read_models(node: Node, builder: Builder) -> list[tuple[WordModel, float]]:
    sources = read_sources(node)
    if not node.is_mapping and any(is_typed_in_place(source.written) for source in sources):
        text = "\n\n".join(source.written for source in sources)
        return [(_trained(text, node, "this"), 1)]
    models = []
    for source in sources:
        text = builder.read(find_source(source, builder), source.node)
        is_saved = source.written.lower().endswith(".json") and re.match(r"\s*(?:\{|\[\s*\[)", text)
        model = (
            read_model(text, source.node)
            if is_saved
            else _trained(text, source.node, f"'{source.written}'")
        )
        models.append((model, source.parts))
    return models


def _trained(text: str, node: Node, label: str) -> WordModel:
    if len(sentences := sentences_in(text)) < _FEWEST_SENTENCES:
        fix = f"It needs at least {_FEWEST_SENTENCES} sentences. Hundreds work well."
        raise node.error(f"{label} has too little text to learn from", fix)
    return WordModel(sentences)


def _letters(word: str) -> str:
    return bare([word]) or word


class Markov(TextKind):
    """The `markov` generator."""

    keys = {
        "markov": Key(
            "Text files or saved models, each with its parts; or the text itself.", BLEND
        ),
        "starts": Key("The words that a sentence starts with. It may hold tags.", TEXT),
        "contains": Key("Words that a sentence must hold. It may hold tags.", TEXT),
        "ends": Key("The words that a sentence ends with. It may hold tags.", TEXT),
        "length": Key("How many words a sentence has. 5..30 by default.", RANGE),
        "copy": Key("The most words in a row that may come from a source.", INTEGER),
        "order": Key("How many words back the chain looks. 2 by default.", INTEGER),
    }
    has_words = False

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.name = builder.owner
        self.starts, self.contains, self.ends = (
            given and builder.rule(given) for given in map(node.get, ("starts", "contains", "ends"))
        )
        length, copy, order = map(node.get, ("length", "copy", "order"))
        self.sources = _read_models(node.child("markov"), builder)
        self.length = read_bounds(length, most=1_000) if length else (5, 30)
        self.copy = copy.whole_number(2) if copy else None
        saved = [model.order for model, _ in self.sources if model.order]
        self.order = order.whole_number(1) if order else min([*saved, 5]) if saved else 2
        most = min([5, *(model.order or 5 for model, _ in self.sources if not model.sentences)])
        if order and self.order > most:
            raise order.error(f"'order' can be at most {most}")
        self._lead_cuts = cut_points([parts for _, parts in self.sources])
        self._followers: dict[tuple[object, ...], dict[str, float]] = {}
        self._roads: dict[int, Roads] = {}
        self._models: dict[int, list[tuple[Counts, float]]] = {}
        self._moves: dict[tuple[Context, int | None], tuple[list[float], list[str]]] = {}

    def _models_of(self, order: int) -> list[tuple[Counts, float]]:
        if order not in self._models:
            self._models[order] = [
                (model.counts(order), parts / model.size) for model, parts in self.sources
            ]
        return self._models[order]

    @cached_property
    def _source(self) -> str:
        return "\n" + "".join(
            f" {bare(words)} \n" for model, _ in self.sources for words in model.sentences
        )

    @cached_property
    def _vocabulary(self) -> Counter[str]:
        found = Counter(
            word for model, _ in self.sources for words in model.sentences for word in words
        )
        for model in (model for model, _ in self.sources if not model.sentences):
            for following in model.counts(1).values():
                found.update(following)
        del found[END]
        return found

    @cached_property
    def _gap(self) -> str:
        """What goes between two words, which in some scripts is nothing."""
        words = list(self._vocabulary)[:500]
        return "" if is_unspaced("".join(words)) and len("".join(words)) < 3 * len(words) else " "

    def _words_of(self, run: Run, rule: Rule | None) -> list[str]:
        return self._split(run.written(run.expand(rule))) if rule else []

    def _split(self, text: str) -> list[str]:
        return text.split() if self._gap else characters(text)

    def _grouped_by(self, key: Callable[[str], str]) -> dict[str, list[str]]:
        spellings: dict[str, list[str]] = {}
        for word in self._vocabulary:
            spellings.setdefault(key(word), []).append(word)
        return spellings

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        return self._grouped_by(str.casefold)

    @cached_property
    def _by_letters(self) -> dict[str, list[str]]:
        return self._grouped_by(_letters)

    def _contexts(self, words: list[str], order: int) -> list[Context]:
        """What to look up after `words`, longest first, with the last word in any case."""
        last = [words[-1], *self._spellings.get(words[-1].casefold(), ())] if words else [BEGIN]
        before = [BEGIN] * order + words[:-1]
        return [
            (*before[len(before) - size + 1 :], word)
            for size in range(order, 0, -1)
            for word in dict.fromkeys(last)
        ]

    def _next(self, run: Run, contexts: list[Context], lead: int | None) -> str | None:
        for context in contexts:
            if (context, lead) not in self._moves:
                models = self._models_of(len(context))
                weights = blended(models if lead is None else models[lead : lead + 1], context)
                if not weights:
                    continue
                self._moves[context, lead] = cut_points(list(weights.values())), list(weights)
            cuts, words = self._moves[context, lead]
            return words[bisect(cuts, run.random())]
        return None

    def _following(self, order: int, words: list[str]) -> dict[str, float]:
        if (key := (order, *words[-order:])) not in self._followers:
            contexts = self._contexts(words[-order:], order)
            found = (blended(self._models_of(len(context)), context) for context in contexts)
            self._followers[key] = next(filter(None, found), {})
        return self._followers[key]

    def _wanted(self, run: Run, key: str) -> list[list[str]]:
        """For each word of `contains` or of `ends`, the spellings that the sources have."""
        wanted = []
        for word in self._words_of(run, getattr(self, key)):
            if not (spellings := self._by_letters.get(letters := _letters(word))):
                fix = did_you_mean(letters, self._by_letters, "Use a word that they have.")
                raise self.node.child(key).error(f"the sources never use the word '{word}'", fix)
            wanted.append([word] if word in spellings and not word[-1].isalnum() else spellings)
        if key == "ends" and wanted:
            wanted[-1] = [w for w in wanted[-1] if END in self._following(1, [w])] or wanted[-1]
        return wanted

    def generate(self, run: Run) -> str:
        # A verse may ask for a line of it, and then the metre sets the length.
        metre = run.call if isinstance(run.call, Metre) else None
        opening = self._words_of(run, self.starts)
        held, ending = self._wanted(run, "contains"), self._wanted(run, "ends")
        # The first word's source is fixed for all tries, so that failures skew no share.
        lead = None if opening else bisect(self._lead_cuts, run.random())
        faults: Counter[str] = Counter()
        for order in range(min(self.order, (self.copy or 99) - 1), 0, -1):
            if metre and not (held or ending) and (line := self._line(run, opening, order, metre)):
                return line
            for _ in range(0 if metre and order > 1 else _TRIES_AN_ORDER):
                if held or ending:
                    words, fault = self._steered(run, opening, order, held, ending)
                else:
                    words, fault = self._walk(run, opening, order, lead), None
                run.spend(4 * len(words))
                if (fault := fault or self._fault(words, len(opening), self.length)) is None:
                    return self._gap.join(words)
                faults[fault] += 1
        fault = max(faults, key=list(_FAULTS).index)
        why, fix = _FAULTS[fault]
        raise (self.node.get(fault) or self.node).error(
            f"'{self.name}' cannot make a sentence: {why}", fix
        )

    def _line(self, run: Run, opening: list[str], order: int, metre: Metre) -> str:
        for _ in range(_TRIES_FOR_A_LINE):
            words = list(opening)
            is_whole = walk_in_metre(run, words, partial(self._following, order), metre)
            if is_whole and self._fault(words, len(opening), (1, 1_000)) is None:
                return self._gap.join(words)
        return ""

    def _steered(
        self,
        run: Run,
        opening: list[str],
        order: int,
        held: list[list[str]],
        ending: list[list[str]],
    ) -> tuple[list[str], str | None]:
        if order not in self._roads:
            self._roads[order] = Roads([counts for counts, _ in self._models_of(order)], order)
        words, following, most = list(opening), partial(self._following, order), self.length[1]
        is_held = all(any(word in spellings for word in opening) for spellings in held)
        is_held = is_held or all(any({*a} & {*b} for b in ending) for a in held)
        for key, phrase in (("contains", [] if is_held else held), ("ends", ending)):
            for at, spellings in enumerate(phrase):
                limit = len(words) + 1 if at else most
                if not self._roads[order].walk(run, words, following, spellings, limit):
                    return words, key
        if not ending:
            return self._walk(run, words, order, None), None
        if END not in self._following(1, words):
            words[-1] = words[-1].rstrip(",;:") + ("." if self._gap else "。")
        return words, None

    def _walk(self, run: Run, opening: list[str], order: int, lead: int | None) -> list[str]:
        words = list(opening)
        word = self._next(run, self._contexts(words, order), lead)
        if word is None:
            message = f"the sources never use the word '{words[-1]}', so nothing can follow it"
            raise self.node.child("starts").error(message, "End 'starts' on a word that they use.")
        while word not in (END, None) and len(words) <= self.length[1]:
            words.append(word or "")
            word = self._next(run, self._contexts(words, order), None)
        return words

    def _fault(self, words: list[str], given: int, length: tuple[int, int]) -> str | None:
        if not length[0] <= len(words) <= length[1]:
            return "length"
        if not is_balanced(" ".join(words)):
            return "shape"
        if any(model.digests and digest(words) in model.digests for model, _ in self.sources):
            return "copy"
        most = self.copy or max(min(len(words) * 7 // 10, 12), 2)
        # A required opening that is itself a long quotation is the writer's own choice.
        starts = range(max(given - most, 0), max(len(words) - most, 1))
        runs = (f" {bare(words[at : at + most + 1])} " for at in starts)
        is_whole = len(words) <= most
        is_copy = any((f"\n{run}\n" if is_whole else run) in self._source for run in runs)
        return "copy" if is_copy else None

    def prepare(self) -> None:
        _ = self._models_of(self.order), self._source, self._spellings, self._gap

    def problems(self) -> list[Problem]:
        rules = (rule for rule in (self.contains, self.ends) if rule and is_plain(rule.text))
        return [
            rule.node.error(f"the sources never use the word '{word}'").problem
            for rule in rules
            for word in self._split(rule.text)
            if _letters(word) not in self._by_letters
        ]

    def model(self) -> dict[str, Any]:
        return saved_model(self.sources, self.order)

    def suggest(self, text: str, count: int) -> list[str]:
        """Likely next words: those that follow more of `text` first, then by frequency."""
        words = self._split(text)
        ends = [at for at, word in enumerate(words, 1) if _SENTENCE_END.search(word)]
        words = words[ends[-1] :] if ends else words
        ranked: dict[str, None] = {}
        for context in self._contexts(words, self.order):
            weights = blended(self._models_of(len(context)), context)
            ranked |= dict.fromkeys(sorted(weights, key=lambda word: -weights[word]))
        ranked.pop(END, None)
        return list(ranked or self._commonest)[:count]

    @cached_property
    def _commonest(self) -> list[str]:
        return [word for word, _ in self._vocabulary.most_common(1_000)]
