"""Steers a walk through a chain of words: towards a word, or along a metre."""

import re
from bisect import bisect
from collections.abc import Callable, Collection, Sequence

from narrative.engine.runtime.run import Run
from narrative.kinds.learned.chains import BEGIN, END, Context, Counts, cut_points
from narrative.kinds.learned.meanings import full_words
from narrative.kinds.verse.metre import Metre

# What can follow some words, with its weights.
Following = Callable[[list[str]], dict[str, float]]
_MOST_TARGETS_KEPT, _STEPS_FOR_A_LINE = 32, 80
_PHRASE_STARTS = frozenset(
    "and as at before but by for from in on or so that until when while with".split()
)


def _picked(run: Run, weights: dict[str, float]) -> str:
    return list(weights)[bisect(cut_points(list(weights.values())), run.random())]


class Roads:
    """How many words lie between each state of a chain and a word that is wanted."""

    def __init__(self, models: Sequence[Counts], order: int) -> None:
        self.order = order
        self._before: dict[Context, list[Context]] = {}
        self._ending_in: dict[str, list[Context]] = {}
        self._distances: dict[frozenset[str], dict[Context, int]] = {}
        for state, following in (pair for counts in models for pair in counts.items()):
            self._ending_in.setdefault(state[-1], []).append(state)
            for word in following:
                self._before.setdefault((*state[1:], word), []).append(state)

    def _to(self, targets: frozenset[str]) -> dict[Context, int]:
        if (distances := self._distances.get(targets)) is None:
            waiting = [state for word in targets for state in self._ending_in.get(word, ())]
            distances = dict.fromkeys(waiting, 0)
            for state in waiting:
                for earlier in self._before.get(state, ()):
                    if earlier not in distances:
                        distances[earlier] = distances[state] + 1
                        waiting.append(earlier)
            kept = list(self._distances.items())[1 - _MOST_TARGETS_KEPT :]
            self._distances = dict([*kept, (targets, distances)])
        return distances

    def walk(
        self, run: Run, words: list[str], following: Following, targets: Collection[str], most: int
    ) -> bool:
        """Adds words up to one of the targets, and says whether it came to one within `most`."""
        distances = self._to(frozenset(targets))
        while len(words) < most:
            state = tuple([BEGIN] * self.order + words)[len(words) + 1 :]
            weights = {}
            for word, weight in (options := following(words)).items():
                distance = 0 if word in targets else distances.get((*state, word), most)
                if len(words) + distance < most:
                    weights[word] = weight / (1 + distance) / (1 + distance)
            run.spend(len(options) >> 2)
            if not weights:
                break
            words.append(_picked(run, weights))
            if words[-1] in targets:
                return True
        return False


def _can_pause(word: str, options: Collection[str]) -> bool:
    if END in options or re.search("[,;:—]$", word):
        return True
    return bool(full_words(word)) and not _PHRASE_STARTS.isdisjoint(options)


def walk_in_metre(run: Run, words: list[str], following: Following, metre: Metre) -> bool:
    """Adds words that fit until a phrase ends with the line. A dead end takes a word back."""

    def fitting(position: int) -> tuple[int, dict[str, float]]:
        options = following(words).items() if position < metre.most else ()
        run.spend(2 + (len(options) >> 4))
        return position, {
            w: n for w, n in options if w != END and metre.after(position, w) is not None
        }

    start = metre.after(0, " ".join(words))
    path = [] if start is None else [fitting(start)]
    for _ in range(_STEPS_FOR_A_LINE):
        if not path:
            break
        position, options = path[-1]
        if not options:
            path.pop()
            del words[len(words) - bool(path) :]
            continue
        del options[word := _picked(run, options) if len(options) > 1 else next(iter(options))]
        words.append(word)
        position = metre.after(position, word) or 0
        if position >= metre.fewest and _can_pause(word, following(words)):
            return True
        path.append(fitting(position))
    return False
