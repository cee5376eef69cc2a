"""How far a state is from a score, if nothing were ever undone and nobody needed a reason.

Facts and rules are bits of integers, so a few unions find every rule that can fire.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import reduce
from operator import getitem, or_
from threading import Lock
from typing import NamedTuple

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.heuristics.achievers import Achievers, can_move
from narrative.story.heuristics.bitsets import UnionTable, bits
from narrative.story.heuristics.delete_relaxation import ALWAYS, DeleteRelaxation
from narrative.story.heuristics.ff import remembered
from narrative.story.heuristics.utility_bounds import UtilityBound
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import StoryTask
from narrative.story.task.task import Task
from narrative.story.task.terms import UNSET, Slot, Term, belief_depth, holds, slots_of

# What is added to the estimate of a reason whose action seems to do nothing for it.
_NO_USE = 2


class Estimate(NamedTuple):
    """A distance. `least` is never too high. `helpful` is a relaxed plan, resting on `facts`."""

    steps: int
    least: int
    helpful: frozenset[Action]
    facts: int = 0


class _Layers:
    """The facts reached from one view, pass by pass. It goes on only when asked to."""

    __slots__ = ("allowed", "estimates", "fired", "is_whole", "reached", "steps")

    def __init__(self, true: int, allowed: int) -> None:
        self.allowed, self.estimates = allowed, dict[object, Estimate | None]()
        self.reached, self.steps, self.fired, self.is_whole = [true], [0], [0], False


class EpistemicFFHeuristic(DeleteRelaxation):
    """The FF heuristic for a utility, as the author or one agent can raise it."""

    def __init__(self, task: Task, states: Sequence[Values], goals: Iterable[Term]) -> None:
        scores, self._lock = [*task.utilities, *goals], Lock()
        doers = [*task.actions, *task.triggers]
        further = [(c.slot, c.value, a) for a in doers for c in a.belief_changes]
        further += [(slot, UNSET, a) for a in doers[:1] for slot in range(len(task.fluents))]
        entities = len({value for state in states for value in state}) + len(task.agents)
        super().__init__(task, states, entities, further)
        # Most triggers only show people what is before them. Their own beliefs never bar that.
        self._heeded = {
            a: a.belief_needs if a.changes or not a.event.trigger else [] for a in doers
        }
        terms = (*scores, *(need.term for needs in self._heeded.values() for need in needs))
        self.belief_depth = max(map(belief_depth, terms), default=0)
        self.doers = [action for action in doers if action.changes or self.belief_depth]
        self._moves: dict[tuple[int, bool], int] = defaultdict(self._new_fact)
        self._scores = {
            score: UtilityBound(score, self, lambda *move: self._moves[move]) for score in scores
        }
        needs = {action: self._add_action(action) for action in self.doers}
        self._add_moves(needs)
        self._add_tests(needs)
        self._pack(has_reasons=any(action.by for action in task.actions))

    def _needs_of(self, action: Action) -> list[int]:
        return [self.fact(need.term) for need in (*action.needs, *self._heeded[action])]

    def _add_moves(self, needs: dict[Action, list[int]]) -> None:
        for action in self.doers:
            told = {change.slot for change in action.belief_changes if self.belief_depth}
            made = [
                fact
                for (slot, is_up), fact in self._moves.items()
                if slot in told or can_move(slot, action.changes.get(slot, Slot(slot)), is_up)
            ]
            if made:
                self._add_rule(needs[action], made, action)

    def _add_tests(self, needs: dict[Action, list[int]]) -> None:
        by_slot: dict[int, dict[Action, None]] = defaultdict(dict)
        for action in self.doers if self._tested else ():
            read = [
                slot for n in (*action.needs, *action.belief_needs) for slot in slots_of(n.term)
            ]
            told = [change.slot for change in action.belief_changes]
            for slot in (*action.changes, *told, *read):
                by_slot[slot][action] = None
        made: dict[tuple[Action, tuple[int, ...]], list[int]] = defaultdict(list)
        done = 0
        while done < len(self._tested):  # A way's own conditions may be further tests.
            for fact, (term, wanted) in list(self._tested.items())[done:]:
                test, done = Achievers(term, wanted), done + 1
                for action in {a: None for slot in test.slots for a in by_slot[slot]}:
                    for conditions in dict.fromkeys(test.ways(action)):
                        made[action, tuple(map(self.fact, conditions))].append(fact)
        for (action, more), facts in made.items():
            self._add_rule([*needs[action], *more], facts, action)

    def _pack(self, *, has_reasons: bool) -> None:
        implied = self._implied = [1 << fact for fact in range(self.size)]
        for needs, makes, action in reversed(self.rules):  # A definition comes before its uses.
            if action is None and len(needs) == 1:
                implied[needs[0]] |= implied[makes[0]]
        self._rules = [r for r in self.rules if r[1] and (r[2] is not None or len(r[0]) > 1)]
        self._needs = [sum(1 << fact for fact in needs) for needs, _, _ in self._rules]
        self._makes = [reduce(or_, map(implied.__getitem__, rule[1])) for rule in self._rules]
        users, self._makers = [0] * self.size, [0] * self.size
        self._free = self._unwilled = 0
        # The rules that each mind can fire with nobody's consent.
        self._own: dict[int | None, int] = defaultdict(int)
        for number, (needs, _, action) in enumerate(self._rules):
            for fact in needs:
                users[fact] |= 1 << number
            for fact in bits(self._makes[number]):
                self._makers[fact] |= 1 << number
            if action is None or action.event.trigger:
                self._free |= 1 << number
            elif has_reasons and not action.by:
                self._unwilled |= 1 << number
            elif len(action.by) == 1:
                self._own[action.by[0]] |= 1 << number
        self._users, self._made = UnionTable(users), UnionTable(self._makes)
        self._all_rules, self._all_facts = (1 << len(self._rules)) - 1, (1 << self.size) - 1
        self._by_slot = [
            _Values({v: implied[f] for v, f in (vs or {}).items()}) for vs in self.values
        ]

    def covers(self, state: Values) -> bool:
        return all(
            known is None or value in known for known, value in zip(self.values, state, strict=True)
        )

    def _true_in(self, view: BeliefState) -> int:
        true: int = reduce(
            or_, map(getitem, self._by_slot, view.facts.values), self._implied[ALWAYS]
        )
        for fact, test in self._tests:
            if holds(test, view):
                true |= self._implied[fact]
        return true

    def _layers(self, view: BeliefState, who: int | None) -> _Layers:
        """Only the author can count on what nobody wills."""
        notes = view.facts.notes
        true = self.belief_depth and (
            notes.get((self, view)) or notes.setdefault((self, view), self._true_in(view))
        )
        barred = 0 if who is None else self._unwilled
        if (layers := notes.get(key := (self, barred, true))) is None:
            layers = notes[key] = _Layers(true or self._true_in(view), self._all_rules & ~barred)
        return layers

    def _reaches(self, layers: _Layers, level: int) -> bool:
        """Adds a pass of free rules if they make anything new, or else a pass of actions."""
        with self._lock:  # Threads share the layers.
            while len(layers.reached) <= level and not layers.is_whole:
                reached = layers.reached[-1]
                ready = layers.allowed & ~self._users.of(self._all_facts ^ reached)
                for cost, rules in ((0, ready & self._free), (1, ready)):
                    if (grown := reached | self._made.of(rules)) != reached:
                        layers.steps.append(layers.steps[-1] + cost)
                        layers.fired.append(rules)
                        layers.reached.append(grown)
                        break
                else:
                    layers.fired.append(ready)
                    layers.is_whole = True
        return level < len(layers.reached)

    def estimate(
        self,
        view: BeliefState,
        score: Term,
        target: float,
        who: int | None,
        baseline: BeliefState | None = None,
    ) -> Estimate | None:
        """None if the target is out of reach.

        A reason has to need the action that it explains. So with a `baseline`, which is the view as
        it would be without that action, the plan is made to use something that only the view has.
        """
        layers = self._layers(view, who)
        if (key := (score, target, who, baseline)) in layers.estimates:
            return layers.estimates[key]
        if baseline is None:
            found = self._quickest(layers, view, self._scores[score], target, who)
        elif found := self.estimate(view, score, target, who):
            other = self._layers(baseline, who).reached[0]
            if not found.facts & layers.reached[0] & ~other:
                plan = self._through(layers, view, other, self._scores[score], target, who)
                # With no such plan it may still matter, by what others saw or now want.
                steps = found.steps + _NO_USE if plan is None else len(plan)
                found = Estimate(steps, found.least, found.helpful if plan is None else plan)
        layers.estimates[key] = found
        return found

    def _quickest(
        self,
        layers: _Layers,
        view: BeliefState,
        score: UtilityBound,
        target: float,
        who: int | None,
    ) -> Estimate | None:
        at, counts, actions = 0, score.counts(view), set[Action]()
        while (found := score.highest(layers.reached[at], counts))[0] < target:
            at += 1
            if at == len(layers.reached) and not self._reaches(layers, at):
                return None
        facts = self._support(layers, found[1], who, actions)
        return Estimate(len(actions), layers.steps[at], frozenset(actions), facts)

    def _through(
        self,
        layers: _Layers,
        view: BeliefState,
        other: int,
        score: UtilityBound,
        target: float,
        who: int | None,
    ) -> frozenset[Action] | None:
        """Follows what hangs on the facts that `other` lacks, wave by wave, to the target."""
        self._reaches(layers, self.size)
        true, counts = layers.reached[0], score.counts(view)
        waves, rules, hanging = [true & ~other], [0], true & ~other
        while (found := score.highest(true | hanging, counts))[0] < target:
            rules.append(self._users.of(waves[-1]) & layers.fired[-1])
            waves.append(self._made.of(rules[-1]) & ~(true | other | hanging))
            if not waves[-1]:
                return None
            hanging |= waves[-1]
        chain, wanted, actions = found[1] & hanging, found[1], set[Action]()
        for wave in range(len(waves) - 1, 0, -1):
            if due := chain & waves[wave]:
                makers = self._makers[due.bit_length() - 1] & rules[wave]
                rule = self._cheapest(makers, true | wanted | waves[wave - 1], who, actions)
                chain |= self._needs[rule] & waves[wave - 1]
                wanted = wanted & ~self._makes[rule] | self._needs[rule]
        self._support(layers, wanted, who, actions)
        return frozenset(actions)

    def _cheapest(self, rules: int, known: int, who: int | None, actions: set[Action]) -> int:
        """The rule that needs least, one's own if there is any. Its action joins `actions`."""
        rules, needs, unknown = rules & self._own.get(who, 0) or rules, self._needs, ~known
        rule = rules.bit_length() - 1
        if rules.bit_count() > 1:
            rule = min(bits(rules), key=lambda rule: (needs[rule] & unknown).bit_count())
        if (action := self._rules[rule][2]) and not action.event.trigger:
            actions.add(action)
        return rule

    def _support(self, layers: _Layers, wanted: int, who: int | None, actions: set[Action]) -> int:
        """Adds to `actions` what it takes to make those facts true. Gives all the facts used."""
        reached = layers.reached
        for level in range(len(reached) - 1, 0, -1):
            due = wanted & (reached[level] ^ reached[level - 1])
            while due:
                makers = self._makers[due.bit_length() - 1] & layers.fired[level]
                rule = self._cheapest(makers, reached[0] | wanted, who, actions)
                wanted, due = wanted | self._needs[rule], due & ~self._makes[rule]
        return wanted


class _Values(dict[object, int]):
    """The facts that each of a slot's values makes true."""

    def __missing__(self, value: object) -> int:
        """A value that was not foreseen could be any of them."""
        return reduce(or_, self.values(), 0)


def epistemic_ff(space: BeliefSpace, task: StoryTask, state: BeliefState) -> EpistemicFFHeuristic:
    """The file's own start usually covers the state. Either way, earlier plots have no say."""
    written, goals = task.written_starts, task.goal_terms.values()
    if (usual := space.cache.get("usual")) is None:
        believed = space.initial(written[0], 2 - task.deepest_read).valuations()
        usual = space.cache["usual"] = EpistemicFFHeuristic(task, [*written, *believed], goals)
    if all(map(usual.covers, held := state.valuations())):
        return usual
    states = *written, *held
    return remembered(space.cache, states, lambda: EpistemicFFHeuristic(task, states, goals))
