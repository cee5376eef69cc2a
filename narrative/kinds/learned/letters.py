"""A walk through a letter-level chain, steered to a required start, end and length."""

from bisect import bisect
from functools import cached_property
from itertools import accumulate
from math import floor
from sys import intern
from weakref import WeakValueDictionary

from narrative.english.folding import fold
from narrative.kinds.learned.blend import WordList
from narrative.kinds.learned.chains import BEGIN, END, Counts, blended, cut_points, train
from narrative.seeds import Draw

# A stride goes on letter by letter until it is less likely than this.
_RAREST_STRIDE = 0.2
# Those made ahead for a chain, and for each lower one, on which a walk seldom falls back.
FORKS_AHEAD, LOWER_FORKS_AHEAD = 1_000, 60
# Generators with the same lists share a chain, as do two versions of a live grammar.
_CHAINS: "WeakValueDictionary[object, Letters]" = WeakValueDictionary()


def chain_of(lists: list[WordList], order: int) -> "Letters":
    key = order, *((one.parts, tuple(one.words)) for one in lists)
    return _CHAINS.setdefault(key, Letters(lists, order))


class Letters:
    """A Markov chain over lists in one alphabet. A state is the last `order` letters."""

    def __init__(self, lists: list[WordList], order: int) -> None:
        self.lists, self.order = lists, order
        self.lower = Letters(lists, order - 1) if order > 1 else None
        self._odds: dict[str, dict[str, float]] = {}
        self._junctions: dict[tuple[str, str], float] = {}
        self._walkers: dict[tuple[int, int], Walker] = {}

    def walker(self, shortest: int, longest: int) -> "Walker":
        return self._walkers.setdefault((shortest, longest), Walker(self, shortest, longest))

    @cached_property
    def models(self) -> list[tuple[Counts, float]]:
        return [(train(one.words, self.order), one.parts / len(one.words)) for one in self.lists]

    def odds(self, state: str) -> dict[str, float]:
        if state not in self._odds:
            self._odds[state] = _shares(self.following(state))
        return self._odds[state]

    def following(self, state: str) -> dict[str, float]:
        """A state that no source has, as after a rare start, falls back on its last letters."""
        for spelling in (state, state.lower(), state[:-1] + fold(state[-1])[-1:]):
            if weights := blended(self.models, tuple(spelling)):
                return weights
        return self.lower.following(state[1:]) if self.lower else {END: 1}

    def lead_odds(self, lead: int, state: str) -> dict[str, float]:
        weights = blended(self.models[lead : lead + 1], tuple(state))
        return _shares(weights) if weights else self.odds(state)

    def join(self, draw: Draw, stem: str, end: str, cuts: range) -> str:
        """Cuts `stem` where `end` could follow, favouring the places where it most often does."""
        padded = BEGIN * self.order + stem
        places = [at for at in cuts if at <= len(stem)]
        weights = [self._junction(padded[at : at + self.order], end) for at in places]
        if not any(weights):
            return ""
        return stem[: places[bisect(cut_points(weights), draw())]] + end

    def _junction(self, state: str, end: str) -> float:
        if (state, end) not in self._junctions:
            # At the lowest order any place will do, so that even an unseen ending works.
            least = 1e-9 if self.order == 1 and state.isalpha() else 0.0
            first = self.odds(state).get(end[0], 0.0)
            second = self.odds(state[1:] + end[0]).get(end[1:2] or END, 0.0) if first else 0.0
            self._junctions[state, end] = first * (second + 0.01) + least
        return self._junctions[state, end]


def _shares(weights: dict[str, float]) -> dict[str, float]:
    *_, total = accumulate(weights.values())
    return {char: weight / total for char, weight in weights.items()}


class Fork(list[tuple[float, str, "Fork | None", str, "Fork | None"]]):
    """The strides that a walk can take from one state at one length, as an alias table.

    One draw picks a stride of several letters, with the chain's own odds, and strides that
    would break the length are left out. That is what makes a walk quick.
    """

    __slots__ = ("length", "state")

    def __init__(self, state: str, length: int) -> None:
        self.state, self.length = state, length


class Walker:
    """A walker of one chain within one range of lengths. It builds each fork on reaching it."""

    def __init__(self, chain: Letters, shortest: int, longest: int) -> None:
        self.chain, self.shortest, self.longest = chain, shortest, longest
        self._forks: dict[tuple[str, int], Fork] = {}

    def opening(self, lead: int, start: str) -> Fork:
        order = self.chain.order
        fork = Fork((BEGIN * order + start)[-order:], len(start))
        self._fill(fork, self.chain.lead_odds(lead, fork.state))
        return fork

    def walk(self, draw: Draw, fork: Fork | None, name: str) -> str:
        """The name is empty if the walk finds no way to end within the length."""
        while fork is not None:
            if not fork:
                self._fill(fork, self.chain.odds(fork.state))
            point = draw() * len(fork)
            cut, letters, fork, other_letters, other_fork = fork[floor(point)]
            if point < cut:
                name += letters
            else:
                name += other_letters
                fork = other_fork
        return "" if END in name else name

    def fill_ahead(self, most: int) -> None:
        """The forks nearest the opening, which are the commonest. A long list has too many."""
        done = 0
        while done < min(len(self._forks), most):
            for fork in list(self._forks.values())[done:most]:
                if not fork:
                    self._fill(fork, self.chain.odds(fork.state))
                done += 1

    def _fill(self, fork: Fork, first_odds: dict[str, float]) -> None:
        strides: list[tuple[str, Fork | None]] = []
        weights = []
        growing = [("", fork.state, 1.0, first_odds)]
        while growing:
            letters, state, weight, odds = growing.pop()
            length = fork.length + len(letters)
            for char, share in odds.items():
                after = state[1:] + char
                if length < self.shortest if char == END else length >= self.longest:
                    continue
                if char == END:
                    strides.append((intern(letters), None))
                elif weight * share > _RAREST_STRIDE:
                    growing.append((letters + char, after, weight * share, self.chain.odds(after)))
                    continue
                else:
                    strides.append((intern(letters + char), self._fork(after, length + 1)))
                weights.append(weight * share)
        strides = strides or [(END, None)]
        # One assignment, so that another thread never sees half a table.
        fork[:] = [
            (slot + share, *strides[slot], *strides[other])
            for slot, (share, other) in enumerate(_alias_table(weights or [1.0]))
        ]

    def _fork(self, state: str, length: int) -> Fork:
        if (state, length) not in self._forks:
            self._forks.setdefault((state, length), Fork(state, length))
        return self._forks[state, length]


def _alias_table(weights: list[float]) -> list[tuple[float, int]]:
    """Walker's method: each slot keeps a share for itself, and gives the rest to one other."""
    *_, total = accumulate(weights)
    shares = [weight * len(weights) / total for weight in weights]
    table = [(1.0, slot) for slot in range(len(shares))]
    poor = [slot for slot, share in enumerate(shares) if share < 1]
    rich = [slot for slot, share in enumerate(shares) if share >= 1]
    while poor and rich:
        slot, other = poor.pop(), rich[-1]
        table[slot] = shares[slot], other
        shares[other] -= 1 - shares[slot]
        if shares[other] < 1:
            poor.append(rich.pop())
    return table
