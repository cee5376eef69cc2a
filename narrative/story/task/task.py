"""A ground planning task, from YAML or from Sabre, with or without beliefs."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from narrative.story.task.actions import Action, Narrowing, Precondition
from narrative.story.task.fluents import Values
from narrative.story.task.grounding import Grounder
from narrative.story.task.successors import SuccessorGenerator, Successors
from narrative.story.task.terms import Fixed, Term, belief_depth, call

# The agents that hold a belief, outermost first; a slot; and the value that they give it.
Belief = tuple[tuple[int, ...], int, Any]


class Task:
    """A set of ground actions and goals over numbered slots. Slot 0 says if the story is over.

    `goals` holds what each act must reach, and under "" what the whole plot must.
    """

    # Whether any action may open the story, if none is applicable at the start.
    opens_anywhere = False

    def __init__(
        self,
        grounder: Grounder,
        actions: Sequence[Action],
        goals: Mapping[str, list[Precondition]],
        utilities: Mapping[str, Term],
        beliefs: Sequence[Belief],
    ) -> None:
        self.grounder, self.beliefs = grounder, beliefs
        self.fluents, self.agents = list(grounder.slots), list(grounder.agents)
        self.triggers = [action for action in actions if action.event.trigger]
        self.openings = [action for action in actions if action.event.opening]
        self.actions = [a for a in actions if not (a.event.trigger or a.event.opening)]
        for number, action in enumerate(self.actions):
            action.number = number
        self.utilities = [utilities.get(name, Fixed(0)) for name in self.agents]
        self.all_goals = goals
        # Classical searches see only the conditions that read no belief.
        self.goals = {
            name: [n for n in needs if not n.reads_beliefs] for name, needs in goals.items()
        }
        self.goal_terms = {
            name: call("not", call("not", call("and", *[need.term for need in needs])))
            for name, needs in goals.items()
        }
        self.timers = [slot for slot, fluent in enumerate(self.fluents) if fluent[0] == "$wait"]
        self.has_priorities = (
            len({a.event.priority for a in self.actions if not a.event.is_hosts}) > 1
        )
        self.has_triggers = bool(self.triggers)
        self.successors: Successors = SuccessorGenerator(self.actions, len(self.fluents))
        self.due_triggers: Successors = SuccessorGenerator(self.triggers, len(self.fluents))
        # What has been worked out from the task alone. No result may depend on what is here.
        self.cache: dict[Any, Any] = {}

    def open_actions(self, values: Values, only: Narrowing) -> Iterator[Action]:
        """Those whose plain conditions hold."""
        return filter(only.admits, self.successors.applicable(values))

    def rivals(self, values: Values, action: Action) -> Iterator[Action]:
        """The open actions of a higher priority."""
        others = self.successors.applicable(values)
        return (other for other in others if other.event.priority > action.event.priority)

    @cached_property
    def changing_triggers(self) -> Successors:
        """Those that change the world, and not only beliefs."""
        return SuccessorGenerator([t for t in self.triggers if t.changes], len(self.fluents))

    @cached_property
    def _doers(self) -> list[Action]:
        """The actions and the triggers that can change a value, where anybody has beliefs."""
        return [*self.actions, *(t for t in self.triggers if t.changes)] if self.agents else []

    @cached_property
    def deepest_read(self) -> int:
        """How many minds deep any condition, effect, goal or utility reads."""
        needs = [need.term for action in self._doers for need in action.belief_needs]
        effects = [term for action in self._doers for term in action.effect_terms()]
        terms = *needs, *effects, *self.utilities, *self.goal_terms.values()
        return max(map(belief_depth, terms), default=0)

    @cached_property
    def has_plain_effects(self) -> bool:
        """Whether the values after an action follow from the values before it, with no beliefs."""
        changes = [term for action in self._doers for term in action.changes.values()]
        is_triggered = any(action.event.trigger and action.belief_needs for action in self._doers)
        return not is_triggered and not any(map(belief_depth, changes))

    @cached_property
    def beliefs_matter(self) -> bool:
        """Whether beliefs can decide what happens, reasons aside."""
        is_read = any(action.belief_needs for action in (*self._doers, *self.openings))
        is_wanted = any(map(belief_depth, self.goal_terms.values()))
        return is_read or is_wanted or not self.has_plain_effects
