"""Odds as repeated options, for tools that have no weights."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

_MOST_COPIES = 1_000


def copies(weights: Sequence[float]) -> tuple[list[int], bool]:
    """How often to repeat each option, and whether that gives its odds exactly."""
    total = sum(weights)
    shares = [Fraction(weight / total).limit_denominator(10**6) for weight in weights]
    scale = lcm(*(share.denominator for share in shares))
    most = max(_MOST_COPIES, 4 * len(weights))
    counts = [int(share * scale) for share in shares]
    if scale <= most and all(counts):
        return [count // gcd(*counts) for count in counts], True
    return [max(round(weight / total * most), 1) for weight in weights], False
