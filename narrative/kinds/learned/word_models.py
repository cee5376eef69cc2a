"""What a `markov` has learned from one source: from its sentences, or from a saved model."""

import json
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any
from zlib import crc32

from narrative.kinds.learned.chains import BEGIN, END, Counts, blended, train
from narrative.kinds.learned.prose import bare
from narrative.source.nodes import Node

# As markovify writes the two ends, since a saved model is in its format.
_THEIRS = {BEGIN: "___BEGIN__", END: "___END__"}
_OURS = {theirs: ours for ours, theirs in _THEIRS.items()}


def digest(words: list[str]) -> int:
    return crc32(bare(words).encode("utf-8", "replace"))


class WordModel:
    """A saved model may have no `sentences`, but only a chain and perhaps their digests."""

    def __init__(
        self, sentences: list[list[str]], chain: Counts | None = None, digests: Sequence[int] = ()
    ) -> None:
        self.sentences, self._chain, self.digests = sentences, chain or {}, frozenset(digests)
        self.order = len(next(iter(chain))) if chain else None
        self.size = len(sentences) or sum(
            self._chain.get((BEGIN,) * (self.order or 0), {}).values()
        )

    def counts(self, order: int) -> Counts:
        if self.sentences:
            return train(self.sentences, order)
        counts: Counts = {}
        for context, following in self._chain.items():
            after = counts.setdefault(context[-order:], {})
            for word, count in following.items():
                after[word] = after.get(word, 0) + count
        return counts


def _counts(following: Any) -> dict[str, int]:
    if isinstance(following, list):  # A compiled chain has words and running totals.
        words, totals = following
        following = {
            word: b - a for word, (a, b) in zip(words, pairwise([0, *totals]), strict=True)
        }
    if not following or not all(
        isinstance(word, str) and 0 < count < 1e15 for word, count in following.items()
    ):
        raise ValueError
    return {_OURS.get(word, word): count for word, count in following.items()}


def read_model(text: str, node: Node) -> WordModel:
    """What markovify's `Text.to_json` or `Chain.to_json` wrote, or `saved_model` did."""
    with suppress(ValueError, TypeError, LookupError, AttributeError, RecursionError):
        data = json.loads(text)
        data = data if isinstance(data, dict) else {"chain": data}
        rows = json.loads(data["chain"]) if isinstance(data["chain"], str) else data["chain"]
        chain = {
            tuple(_OURS.get(w, "" + w) for w in state): _counts(after) for state, after in rows
        }
        sentences = [["" + word for word in words] for words in data.get("parsed_sentences") or ()]
        model = WordModel(sentences, chain, data.get("digests", ()))
        if model.size and model.order and {*map(len, chain)} == {model.order}:
            return model
    fix = "Save one with: narrative export FILE SYMBOL --format model -o model.json"
    raise node.error("this JSON file is not a saved Markov model", fix)


def saved_model(models: Sequence[tuple[WordModel, float]], order: int) -> dict[str, Any]:
    """Sources are merged by their parts. A digest tells a copy, but does not give the sentence."""
    scaled = [
        (model.counts(order), parts / model.size if models[1:] else 1) for model, parts in models
    ]
    states = dict.fromkeys(state for counts, _ in scaled for state in counts)
    chain = [
        [
            [_THEIRS.get(w, w) for w in state],
            {
                _THEIRS.get(w, w): int(n) if n % 1 == 0 else n
                for w, n in blended(scaled, state).items()
            },
        ]
        for state in states
    ]
    digests = {
        found for model, _ in models for found in (*model.digests, *map(digest, model.sentences))
    }
    text = json.dumps(chain, ensure_ascii=False, separators=(",", ":"))
    return {
        "state_size": order,
        "chain": text,
        "parsed_sentences": None,
        "digests": sorted(digests),
    }
