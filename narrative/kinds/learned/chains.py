"""Markov chains, trained by markovify and blended so that parts, not sizes, set the shares."""

from collections.abc import Sequence
from itertools import accumulate

# Stand-ins for markovify's own marks, one character long so that a state can be a string.
BEGIN, END = "\0", "\1"

Context = tuple[str, ...]
Counts = dict[Context, dict[str, int]]


def train(runs: Sequence[Sequence[str]], order: int) -> Counts:
    from markovify import chain

    model: Counts = chain.Chain((list(run) for run in runs), order).model
    return {
        tuple([BEGIN if item == chain.BEGIN else item for item in context]): {
            END if item == chain.END else item: count for item, count in after.items()
        }
        for context, after in model.items()
    }


def blended(models: Sequence[tuple[Counts, float]], context: Context) -> dict[str, float]:
    """What follows a context. Each model comes with its parts divided by its size."""
    weights: dict[str, float] = {}
    for model, scale in models:
        for item, count in model.get(context, {}).items():
            weights[item] = weights.get(item, 0.0) + count * scale
    return weights


def cut_points(weights: Sequence[float]) -> list[float]:
    """`bisect(cut_points(weights), draw)` picks an index by weight."""
    *totals, total = accumulate(weights)
    return [running / total for running in totals]
