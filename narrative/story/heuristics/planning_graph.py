"""The inner loop of every search: the cheapest way to each fact, if nothing is ever undone."""

from collections.abc import Iterable
from heapq import heappop, heappush
from math import inf

from narrative.story.task.actions import Action

# The facts that it needs, those that it makes true, and the action that it stands for, if any.
RelaxedRule = tuple[tuple[int, ...], list[int], Action | None]


class RelaxedPlanningGraph:
    """The relaxed rules, indexed by the facts that they need."""

    def __init__(self, rules: list[RelaxedRule], size: int) -> None:
        self.rules, self._size = rules, size
        self._users: list[list[int]] = [[] for _ in range(size)]
        for number, (needs, _, _) in enumerate(rules):
            for fact in needs:
                self._users[fact].append(number)
        self._counts = [len(needs) for needs, _, _ in rules]
        self._makes = [makes for _, makes, _ in rules]

    def explore(
        self, true: list[int], wanted: Iterable[int], costs: list[float], *, add: bool = True
    ) -> tuple[list[float], list[int]]:
        """What each fact costs, and the rule that makes it, until the wanted ones are known.

        Without `add`, a rule costs only its dearest need, which never overestimates.
        """
        cost, maker = [inf] * self._size, [-1] * self._size
        for fact in true:
            cost[fact] = 0.0
        users, makes = self._users, self._makes
        queue = [(0.0, fact) for fact in sorted(true) if users[fact]]
        counts, totals, left = self._counts[:], costs[:], set(wanted).difference(true)
        while queue and left:
            so_far, fact = heappop(queue)
            if so_far > cost[fact]:
                continue
            left.discard(fact)
            for rule in users[fact]:
                if count := counts[rule] - 1:
                    counts[rule] = count
                    if add:
                        totals[rule] += so_far
                    continue
                total = totals[rule] + so_far
                for made in makes[rule]:
                    if total < cost[made]:
                        cost[made], maker[made] = total, rule
                        heappush(queue, (total, made))
        return cost, maker
