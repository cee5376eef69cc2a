"""`near`: a pick that is close in meaning to a theme."""

import re
from collections.abc import Collection, Sequence
from functools import cached_property, partial
from itertools import accumulate, islice
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, INTEGER, TEXT, TEXTS, Key
from narrative.engine.model.kind import Kind
from narrative.engine.model.lines import Cue
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.selection.options import Option, read_option
from narrative.engine.selection.picker import Picker
from narrative.errors import Problem, did_you_mean, shorten
from narrative.kinds.learned.blend import find_source, read_sources
from narrative.kinds.learned.meanings import LearnedVectors, Meanings, ReadVectors, full_words, stem
from narrative.kinds.learned.prose import is_typed_in_place, sentences_in
from narrative.language.tree import is_plain
from narrative.source.data.vectors import vector_text
from narrative.source.nodes import Node

_MOST_THEMES_KEPT, _MOST_THEME_WORDS = 200, 20


class Near(Kind):
    """The `near` generator."""

    keys = {
        "near": Key("The theme: some words, which may come from tags.", TEXT),
        "from": Key(
            "The options, or the name of a list. By default, every known word.",
            {"type": ["string", "array"]},
        ),
        "vectors": Key("A file of GloVe's or word2vec's.", TEXT),
        "corpus": Key("In place of vectors: text to learn meanings from, or files of it.", TEXTS),
        "top": Key("How many of the closest can be picked.", INTEGER),
        "toward": Key("A second theme to drift to.", TEXT),
        "drift": Key("How far it has drifted, from 0 to 1. It may be an expression.", AMOUNT),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        theme, self._from, vectors, corpus, top, toward, drift = map(node.get, self.keys)
        assert theme
        if bool(vectors) == bool(corpus):
            fix = "Give it either 'corpus', with text of your own, or 'vectors'."
            raise node.error("'near' needs one source of meanings", fix)
        if bool(toward) != bool(drift):
            raise (toward or drift or node).error(
                "'toward' and 'drift' go together", "Add the other."
            )
        self.content, self._symbols = builder.content, builder.module.symbols
        self.themes = [builder.rule(given) for given in (theme, toward) if given]
        self.drift, self.top = drift and builder.formula(drift), top and top.whole_number(1)
        self._own = (
            [read_option(item, builder) for item in self._from.as_list()]
            if self._from and self._from.is_list
            else []
        )
        self._list = self._from.text().strip("#") if self._from and not self._own else ""
        if self._from and not self._own:
            if self._list not in self._symbols:
                fix = did_you_mean(
                    self._list, self._symbols, "For a file, make a symbol with 'lines:'."
                )
                raise self._from.error(f"there is no list '{self._list}'", fix)
            builder.call(self._list, self._from)
        self._texts = (
            _corpus(corpus, builder) if corpus else [_vectors(node.child("vectors"), builder)]
        )
        self._scores: dict[str, list[int] | None] = {}

    @cached_property
    def meanings(self) -> Meanings:
        """Symbols with the same source share what is learned from it."""
        kinds = (symbol.kind for symbol in self.content.generators)
        first = next(k for k in kinds if isinstance(k, Near) and k._texts == self._texts)  # noqa: SLF001
        if first is not self:
            return first.meanings
        if given := self.node.get("vectors"):
            return ReadVectors(self._texts[0], given)
        return LearnedVectors(sentence for text in self._texts for sentence in sentences_in(text))

    @cached_property
    def options(self) -> list[Option]:
        if self._from is None:
            return [self._option(literal=word) for word in self.meanings.vocabulary]
        if self._own:
            return self._own
        if (symbol := self._symbols[self._list]).texts:
            return [self._option(rule=rule) for rule in symbol.rules()]
        if not isinstance(symbol.kind, Picker):
            raise self._from.error(
                f"'{self._list}' is not a list", "Name a list, or a symbol with 'lines' or 'table'."
            )
        return list(symbol.kind.options)

    def _option(self, literal: str = "", rule: Rule | None = None) -> Option:
        option = Option(rule.node if rule else self.node)
        option.literal, option.rule = literal, rule
        return option

    def _known(self, text: str) -> list[str]:
        return [word for word in dict.fromkeys(full_words(text)) if self.meanings.knows(word)]

    @cached_property
    def _words(self) -> list[list[str]]:
        """An option is judged by the words written in it, and not by what its tags give."""
        return [
            self._known(re.sub(r"#[^#\s]+#", " ", option.cue().text)) for option in self.options
        ]

    def _scored(self, theme: str) -> list[int] | None:
        """A phrase counts half for its closest word, and half for all of them."""
        if (scores := self._scores.get(theme, ())) != ():
            return scores  # type: ignore[return-value]
        wanted, closeness = self._known(theme)[:_MOST_THEME_WORDS], self.meanings.closeness
        found, own = [], {*map(stem, wanted)} if self._from is None else ()
        for words in self._words if wanted else ():
            each = [sum(closeness(one, word) for one in wanted) // len(wanted) for word in words]
            is_the_theme = own and words and stem(words[0]) in own
            found.append(
                max(each) + sum(each) // len(each) if each and not is_the_theme else -(10**7)
            )
        self._scores = {
            **(self._scores if len(self._scores) < _MOST_THEMES_KEPT else {}),
            theme: found or None,
        }
        return found or None

    def _unknown(self, rule: Rule, theme: str) -> Problem:
        source = "vectors" if self.node.get("vectors") else "corpus"
        message = (
            f"no word of the theme '{shorten(theme)}' is in the {source}, so it counts for nothing"
        )
        return rule.node.warning(message, f"Use a word that is in the {source}.")

    def generate(self, run: Run) -> Any:
        share = round(100 * min(max(self.drift.number(run), 0), 1)) if self.drift else 0
        totals, is_themed = [0] * len(self.options), False
        for rule, weight in zip(self.themes, (100 - share, share), strict=False):
            if (scores := self._scored(theme := run.written(run.expand(rule)))) is not None:
                totals = [
                    total + weight * score for total, score in zip(totals, scores, strict=True)
                ]
                is_themed |= weight > 0
            elif not run.is_quiet:
                self.content.report(self._unknown(rule, theme))
        run.spend(len(totals) >> 3)
        ranked = sorted(range(len(totals)), key=totals.__getitem__, reverse=True)
        top = (self.top or min(max(len(ranked) // 4, 2), 12)) if is_themed else len(ranked)
        dealt = run.dealt.get(self, frozenset())
        best = self._open(run, ranked, top, dealt) or self._open(run, ranked, top, ())
        if not best:
            raise self.node.error("none of these options can be picked", "Add one with no 'when'.")
        weights = (
            self.options[index].weight * (top - at if is_themed else 1)
            for at, index in enumerate(best)
        )
        index = best[run.pick_weighted(list(accumulate(weights)))]
        run.dealt = {**run.dealt, self: dealt | {index}}
        if self._own:
            run.chose(index, self.options[index].node)
        return self.options[index].value(run)

    def _open(self, run: Run, ranked: list[int], top: int, spent: Collection[int]) -> list[int]:
        def is_open(option: Option) -> bool:
            outer, run.record = run.record, option.record(run.record) or run.record
            holds = option.weight > 0 and (option.when is None or option.when.holds(run))
            run.record = outer
            return holds

        return list(islice((i for i in ranked if i not in spent and is_open(self.options[i])), top))

    def prepare(self) -> None:
        _ = self._words

    def choices(self) -> Sequence[Node]:
        return [option.node for option in self._own]

    def cues(self) -> Sequence[Cue]:
        return [option.cue() for option in self._own]

    def field_names(self) -> Collection[str] | None:
        return {name for option in self._own for name in option.fields or ()} or None

    def problems(self) -> list[Problem]:
        found = [
            self._unknown(r, r.text)
            for r in self.themes
            if is_plain(r.text) and not self._known(r.text)
        ]
        lost = [
            option for option, words in zip(self.options, self._words, strict=True) if not words
        ]
        if lost and self._from:
            names = shorten(", ".join(option.cue().text for option in lost), 80)
            found.append(
                self._from.warning(
                    f"these have no word with a known meaning, so they come last: {names}"
                )
            )
        return found


def _corpus(node: Node, builder: Builder) -> list[str]:
    return [
        source.written
        if is_typed_in_place(source.written)
        else builder.read(find_source(source, builder), source.node)
        for source in read_sources(node)
    ]


def _vectors(node: Node, builder: Builder) -> str:
    files, place = builder.content.files, builder.find(node.text(), node)
    wanted = {
        word
        for source in files.sources()
        if len(source.text) < 2_000_000
        for word in full_words(source.text)
    }
    return files.condensed(place, node, partial(vector_text, name=place.path, wanted=wanted))
