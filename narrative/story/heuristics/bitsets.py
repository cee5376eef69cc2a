"""Sets as the bits of integers."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import getitem, or_
from struct import Struct

_WIDTH = 32


def bits(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


class _Word(dict[int, int]):
    """The unions for one word of a set, remembered."""

    def __init__(self, masks: Sequence[int]) -> None:
        self.masks = masks

    def __missing__(self, word: int) -> int:
        self[word] = union = reduce(or_, map(self.masks.__getitem__, bits(word)), 0)
        return union


class UnionTable:
    """The union of the masks that a set picks out, remembered a word of the set at a time."""

    def __init__(self, masks: Sequence[int]) -> None:
        self._words = [_Word(masks[at : at + _WIDTH]) for at in range(0, len(masks), _WIDTH)]
        self._format = Struct(f"<{len(self._words)}I")

    def of(self, chosen: int) -> int:
        words = self._format.unpack(chosen.to_bytes(self._format.size, "little"))
        return reduce(or_, map(getitem, self._words, words), 0)
