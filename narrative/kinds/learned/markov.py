"""`markov`: sentences from word-level chains over the user's own prose."""

import re
from bisect import bisect
from collections import Counter
from functools import cached_property

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, RANGE, TEXT, Key
from narrative.engine.model.kind import TextKind
from narrative.engine.runtime.run import Run
from narrative.kinds.learned.blend import BLEND, find_source, read_sources
from narrative.kinds.learned.chains import BEGIN, END, Context, Counts, blended, cut_points, train
from narrative.kinds.learned.sentences import split_sentences
from narrative.source.nodes import Node

_TRIES_AN_ORDER = 1_000
_FEWEST_SENTENCES = 3
_SENTENCE_END = re.compile(r"[.!?…。][\"'”’)\]]*$")
# In the order of the tests: the last that any try reached is to blame.
_FAULTS = {
    "length": ("none fits 'length'", "Widen 'length'."),
    "shape": ("each left a quote or a bracket open", "Add more text."),
    "copy": ("each copied too much of its source", "Add more text, or raise 'copy'."),
}


def _sentences(text: str) -> list[list[str]]:
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    # Verse, titles and posts come one to a line, with no full stop to end them.
    is_line_based = len(re.findall(r"[.!?](?:\W|$)", text)) * 4 < len(lines)
    blocks = lines if is_line_based else re.split(r"\n\s*\n", text)
    found = (split_sentences(" ".join(block.split())) for block in blocks)
    return [sentence.split() for sentences in found for sentence in sentences if sentence.strip()]


def _bare(words: list[str]) -> str:
    """Other capitals or punctuation do not make a copy any less of one."""
    return " ".join([word.strip(".,;:!?\"'“”‘’()").lower() for word in words])


def _is_balanced(text: str) -> bool:
    pairs = list(zip("([“«", ")]”»", strict=True))
    is_paired = all(
        text.count(a) == text.count(b) and text.find(a) <= text.find(b) for a, b in pairs
    )
    return is_paired and len(re.findall(r'(?<!\S)"', text)) * 2 == text.count('"')


class Markov(TextKind):
    """The `markov` generator."""

    keys = {
        "markov": Key("Text files, each with its parts.", BLEND),
        "starts": Key("The words that a sentence starts with. It may hold tags.", TEXT),
        "length": Key("How many words a sentence has. 5..30 by default.", RANGE),
        "copy": Key("The most words in a row that may come from a source.", INTEGER),
        "order": Key("How many words back the chain looks. 2 by default.", INTEGER),
    }
    has_words = False

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.name = builder.owner
        starts, length, copy, order = map(node.get, ("starts", "length", "copy", "order"))
        self.starts = builder.rule(starts) if starts else None
        self.length = read_bounds(length, most=1_000) if length else (5, 30)
        self.copy = copy.whole_number(2) if copy else None
        self.order = order.whole_number(1) if order else 2
        if order and self.order > 5:
            raise order.error("'order' can be at most 5")
        self.texts: list[tuple[list[list[str]], float]] = []
        for source in read_sources(node.child("markov")):
            sentences = _sentences(builder.read(find_source(source, builder), source.node))
            if len(sentences) < _FEWEST_SENTENCES:
                message = f"'{source.written}' has too little text to learn from"
                fix = f"It needs at least {_FEWEST_SENTENCES} sentences. Hundreds work well."
                raise source.node.error(message, fix)
            self.texts.append((sentences, source.parts))
        self._lead_cuts = cut_points([parts for _, parts in self.texts])
        self._models: dict[int, list[tuple[Counts, float]]] = {}
        self._moves: dict[tuple[Context, int | None], tuple[list[float], list[str]]] = {}

    def _models_of(self, order: int) -> list[tuple[Counts, float]]:
        if order not in self._models:
            self._models[order] = [
                (train(sentences, order), parts / len(sentences)) for sentences, parts in self.texts
            ]
        return self._models[order]

    @cached_property
    def _source(self) -> str:
        return "\n" + "".join(f" {_bare(words)} \n" for text, _ in self.texts for words in text)

    @cached_property
    def _vocabulary(self) -> Counter[str]:
        return Counter(word for text, _ in self.texts for words in text for word in words)

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        spellings: dict[str, list[str]] = {}
        for word in self._vocabulary:
            spellings.setdefault(word.casefold(), []).append(word)
        return spellings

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

    def generate(self, run: Run) -> str:
        opening = run.text(run.expand(self.starts)).split() if self.starts else []
        # The first word's source is fixed for all tries, so that failures skew no share.
        lead = None if opening else bisect(self._lead_cuts, run.random())
        faults: Counter[str] = Counter()
        for order in range(min(self.order, (self.copy or 99) - 1), 0, -1):
            for _ in range(_TRIES_AN_ORDER):
                words = self._walk(run, opening, order, lead)
                run.spend(4 * len(words))
                if (fault := self._fault(words, len(opening))) is None:
                    return " ".join(words)
                faults[fault] += 1
        fault = max(faults, key=list(_FAULTS).index)
        why, fix = _FAULTS[fault]
        raise (self.node.get(fault) or self.node).error(
            f"'{self.name}' cannot make a sentence: {why}", fix
        )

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

    def _fault(self, words: list[str], given: int) -> str | None:
        if not self.length[0] <= len(words) <= self.length[1]:
            return "length"
        text = " ".join(words)
        if not _is_balanced(text):
            return "shape"
        most = self.copy or max(min(len(words) * 7 // 10, 12), 2)
        # A required opening that is itself a long quotation is the writer's own choice.
        starts = range(max(given - most, 0), max(len(words) - most, 1))
        runs = (f" {_bare(words[at : at + most + 1])} " for at in starts)
        is_whole = len(words) <= most
        is_copy = any((f"\n{run}\n" if is_whole else run) in self._source for run in runs)
        return "copy" if is_copy else None

    def suggest(self, text: str, count: int) -> list[str]:
        """Likely next words: those that follow more of `text` first, then by frequency."""
        words = text.split()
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
