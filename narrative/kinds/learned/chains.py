"""Markov chains, blended so that parts, not sizes, set the shares."""

from collections.abc import Sequence
from itertools import accumulate

# The ends of a run, one character long so that a state can be a string.
BEGIN, END = "\0", "\1"

Context = tuple[str, ...]
Counts = dict[Context, dict[str, int]]


def train(runs: Sequence[Sequence[str]], order: int) -> Counts:
    """Contexts and what follows them keep the order of first meeting, which seeds rely on."""
    counts: Counts = {}
    for run in runs:
        padded = (BEGIN,) * order + (*run, END)
        for at, item in enumerate(padded[order:]):
            after = counts.setdefault(padded[at : at + order], {})
            after[item] = after.get(item, 0) + 1
    return counts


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
