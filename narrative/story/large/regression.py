"""Finds a relaxed plan by working back from a goal, so that only what can matter is looked at."""

from collections import Counter
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import TypeAlias

from narrative.story.large.subgoals import Happens, Has, Holds, Moves, Subgoal, Subgoals, Way
from narrative.story.task.actions import Action
from narrative.story.task.domain import Event
from narrative.story.task.terms import Fixed
from narrative.traversal import closure

# Added to an action's cost for each earlier plan that has used it, so that the next one differs.
_USED = 8
_ROOT: Subgoal = Holds(Fixed("the goal"))
# A subgoal, and those that it was first needed for.
_Purpose: TypeAlias = "tuple[Subgoal, _Purpose] | None"


class Regression:
    """A best-first search through subgoals, for any one of some `ways`."""

    def __init__(
        self, subgoals: Subgoals, ways: Sequence[Way], used: Counter[Action] | None = None
    ) -> None:
        self.subgoals, self.used, self._first = subgoals, used or Counter(), ways
        self.met: dict[Subgoal, Way] = {}
        # The ways that have been taken up, and for each subgoal, those that wait for it.
        self._tried: dict[Subgoal, list[Way]] = {}
        self._waiting: dict[Subgoal, list[tuple[Subgoal, Way, list[int]]]] = {}
        self._queue: list[tuple[float, int, int, Subgoal, Way, _Purpose]] = []
        self._order = count()

    def plan(self) -> list[Action] | None:
        """Each action comes after those that it needs. None if the goal is impossible."""
        shelved: list[tuple[float, int, int, Subgoal, Way, _Purpose]] = []
        self._open(_ROOT, self._first, 0, 0, None)
        while _ROOT not in self.met:
            if not self._queue:
                needed = set(closure([_ROOT], self._unmet_needs))
                self._queue = sorted((*e[:5], None) for e in shelved if e[3] in needed)
                shelved = [entry for entry in shelved if entry[3] not in needed]
                if not self._queue:
                    return None
            rank, height, _, subgoal, way, purpose = entry = heappop(self._queue)
            if subgoal in self.met:
                continue
            if self._is_served(purpose):
                shelved.append(entry)
                continue
            self.subgoals.budget.spend()
            self._take_up(subgoal, way)
            for need in () if subgoal in self.met else self._worth_opening(way):
                if need not in self._tried:
                    self._open(
                        need, self.subgoals.ways(need), rank - 1, height - 1, (subgoal, purpose)
                    )
        return list(dict.fromkeys(self._actions()))

    def _worth_opening(self, way: Way) -> Sequence[Subgoal]:
        """If there is plainly no way to one of its needs, the rest do not matter."""
        conditions = (n for n in way.needs if isinstance(n, Holds) and way.enough is None)
        return next(([need] for need in conditions if not self.subgoals.ways(need)), way.needs)

    def _open(
        self, subgoal: Subgoal, ways: Sequence[Way], rank: float, height: int, purpose: _Purpose
    ) -> None:
        self._tried[subgoal] = []
        for way in ways:
            cost = way.cost + (_USED * self.used[way.action] if way.action else 0)
            heappush(self._queue, (rank + cost, height, next(self._order), subgoal, way, purpose))

    def _is_served(self, purpose: _Purpose) -> bool:
        while purpose and purpose[0] not in self.met:
            purpose = purpose[1]
        return purpose is not None

    def _unmet_needs(self, subgoal: Subgoal) -> list[Subgoal]:
        return [n for way in self._tried.get(subgoal, ()) for n in way.needs if n not in self.met]

    def _take_up(self, subgoal: Subgoal, way: Way) -> None:
        self._tried[subgoal].append(way)
        unmet = [need for need in way.needs if need not in self.met]
        left = [len(unmet) - (0 if way.enough is None else len(way.needs) - way.enough)]
        for need in unmet:
            self._waiting.setdefault(need, []).append((subgoal, way, left))
        ready = [(subgoal, way)] * (left[0] <= 0)
        for subgoal, way in ready:
            if subgoal not in self.met:
                self.met[subgoal] = way._replace(needs=[n for n in way.needs if n in self.met])
                for other, its_way, its_left in self._waiting.pop(subgoal, ()):
                    its_left[0] -= 1
                    ready += [(other, its_way)] * (its_left[0] == 0)

    def _actions(self) -> Iterator[Action]:
        seen, trail = {_ROOT}, [(self.met[_ROOT], iter(self.met[_ROOT].needs))]
        while trail:
            way, needs = trail[-1]
            if (need := next(needs, None)) is None:
                trail.pop()
                yield from [way.action] if way.action else ()
            elif need not in seen:
                seen.add(need)
                trail.append((self.met[need], iter(self.met[need].needs)))

    def why_not(self, event: Event | None = None) -> str:
        """Once `plan` has failed: the chain from the goal to what nothing can bring about."""
        sources, words, seen, events = self.subgoals.sources, "", set[Subgoal](), set[object]()
        subgoal: Subgoal | None = _ROOT
        effect: Subgoal | None = None
        last = None
        while subgoal is not None:
            seen.add(subgoal)
            if subgoal in sources:
                last = sources[subgoal]
                words += f"{', which ' * bool(words)}needs {sources[subgoal]}"
            effect = subgoal if isinstance(subgoal, Has | Moves) else effect
            ways = self._tried.get(subgoal, ())
            steps = (
                (way, n)
                for way in ways
                for n in way.needs
                if n in self._tried and n not in self.met and n not in seen
            )
            way, subgoal = next(steps, (None, None))
            if way and subgoal in sources and isinstance(taken := way.needs[-1], Happens):
                if taken.event in events:
                    return f"{words}, which nothing can bring about"
                events.add(taken.event)
                words += f"; that takes '{taken.event.name}'"
        ruled_out = self.subgoals.ruled_out
        if event and not words and (lack := ruled_out.get(event)):
            words = f"needs {lack[1]}"
        elif effect and (lack := ruled_out.get(effect)):
            words += f"; that takes '{lack[0].name}', which needs {lack[1]}"
            if isinstance(lack[1], str):
                return words
        elif last:
            return words + self.subgoals.possible.excuse(last)
        return f"{words or 'needs more of the cast'}, which nothing can bring about"
