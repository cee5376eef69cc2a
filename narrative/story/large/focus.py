"""A large world cut down to some of its cast, which is small enough to search."""

from collections.abc import Collection, Iterator
from functools import cache
from typing import Any, cast

from narrative.story.large.world import World
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action, Explanation, PlanStep
from narrative.story.task.fluents import Fluent, Values
from narrative.story.task.grounding import Grounder
from narrative.story.task.story_task import Read, StoryTask
from narrative.story.task.task import Belief
from narrative.story.task.transitions import State


class Focus(StoryTask):
    """A task in which only `members` fill roles. Everyone else stays as they are in `values`.

    Quantifiers still go over the whole cast. Triggers and priorities do not, so what is found here
    must be replayed in the world.
    """

    def __init__(
        self, world: World, members: Collection[str], values: Values, most_actions: int
    ) -> None:
        self.world, self.members, slots = world, members, world.grounder.slots

        def read(fluent: Fluent) -> Any:
            return values[slots[fluent]] if fluent in slots else world.constants.get(fluent)

        super().__init__(world.domain, read, world.must, world.never, most_actions)
        self.opens_anywhere, self.written_starts = False, [self.values_from(read)]
        self._slots = [slots[fluent] for fluent in self.fluents]
        self._minds = [world.grounder.agents[name] for name in self.agents]
        self.solver = Solver(self)

    def _new_grounder(self, read: Read) -> Grounder:
        world, cast_ = self.world, self.domain.cast

        def can_change(fluent: Fluent) -> bool:
            is_near = fluent[0] in self.members or fluent[0] not in cast_
            return fluent in world.grounder.slots and (is_near or fluent in world.footprint.shared)

        grounder = Grounder(read, can_change)
        for name in world.agents:
            if name in self.members:
                grounder.agent(name)
        return grounder

    def _ground(self, grounder: Grounder) -> Iterator[Action]:
        for event in self.world.events:
            fluent = event.hosts_variable
            if not event.opening and (
                not fluent or fluent[0] in self.members or fluent[0] not in self.domain.cast
            ):
                fillers = ((role, self.domain.fillers(event, role)) for role in event.roles)
                among = {role: [m for m in all_ if m in self.members] for role, all_ in fillers}
                yield from self._ground_event(grounder, event, among)

    @property
    def entities(self) -> int:
        return len(self.members)

    def _shuffled(self, grounder: Grounder) -> list[list[int]]:
        return []

    def _beliefs(self, grounder: Grounder) -> list[Belief]:
        return []

    def narrowed(self, state: State, depth: int) -> State:
        """One of the world's states, as a state of its own."""
        if not self.agents:
            return tuple([state[slot] for slot in self._slots])
        space = cast(Any, self.solver.space)

        @cache
        def view(whole: Any, levels: int) -> Any:
            facts = space.facts(tuple([whole.facts.values[slot] for slot in self._slots]))
            views = tuple([view(whole.views[who], levels - 1) for who in self._minds if levels])
            return space.view(facts, views) if views else space.alone(facts)

        return view(state, space.levels(depth))

    def own_minds(self, minds: Collection[int]) -> list[int]:
        return [own for own, whole in enumerate(self._minds) if whole in minds]

    def widened(self, step: PlanStep) -> PlanStep:
        """One of its own steps, as the world's."""
        action = self.world.counterpart(step.action)
        assert action
        reasons = (
            Explanation(self._minds[reason.who], tuple(map(self.widened, reason.rest)))
            for reason in step.reasons
        )
        return PlanStep(action, tuple(reasons))
