"""The other characters of a large cast. Each keeps a plan while it holds."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from hashlib import blake2b
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.seeds import keyed_stream
from narrative.story.beliefs.states import BeliefState
from narrative.story.large.casting import Casting, subgoals_for, ways_to_gain
from narrative.story.large.focus import Focus
from narrative.story.large.regression import Regression
from narrative.story.large.replay import has_reasons
from narrative.story.large.world import World
from narrative.story.play.other_characters import EFFORTS, OtherCharacters
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action, Explanation, Narrowing, PlanStep
from narrative.story.task.grounding import TooLarge
from narrative.story.task.transitions import State, Transition

# The states that a character may try at a glance, and in a search; and the size of that search.
_GLANCE, _SEARCH, _MOST_ACTIONS = 150, 300, 600
# So many may search in one turn, and those who have waited longest go first.
_SEARCHES_A_TURN = 3
# One who has found no plan thinks again after so many turns, even if nothing near them has changed.
_TURNS_AT_REST = 12


def _is_waiting(mind: dict[str, Any]) -> bool:
    """For their turn to search."""
    return "since" in mind and "watch" not in mind


class Crowd(OtherCharacters):
    """The agents of a `World`.

    `minds` is kept with the game. For each character it holds their `plan`; or the turn `since`
    which they have had none, with the members that they `watch` and a `digest` of those.
    """

    task: World

    def __init__(self, solver: Solver, run: Run, game: dict[str, Any]) -> None:
        super().__init__(solver, run)
        self.game = game

    def consenting(self, state: BeliefState, only: Narrowing) -> Iterator[PlanStep]:
        domain = self.domain
        for event in self.task.doable:
            if only.events is None or event.name in only.events:
                actor = domain.player if domain.wants and event.by else ""
                own = only._replace(events=[event.name], actor=actor)
                for action in self.space.open_actions(state, own):
                    if step := self._at_once(state, action, self.free) or self._asked(
                        state, action
                    ):
                        yield step

    def can_act(self, state: BeliefState) -> bool:
        events = [event.name for event in self.task.doable if event.by and self.domain.wants]
        others = (name for name in self.task.agents if name != self.domain.player)
        actions = (
            a
            for name in others
            for a in self.space.open_actions(state, Narrowing(events, actor=name))
        )
        return not all(map(self.is_players, actions))

    def would_answer(self, state: BeliefState, has_ended: Callable[[State], bool]) -> bool:
        """Some may have yet to search."""
        trial = Crowd(self.solver, self.run, dict(self.game))
        return any(trial.answers(state, has_ended)) or any(
            map(_is_waiting, trial.game["minds"].values())
        )

    def answers(
        self, state: BeliefState, has_ended: Callable[[State], bool]
    ) -> Iterator[Transition]:
        turn = self.game["turn"] = self.game.get("turn", 0) + 1
        old, minds = self.game.get("minds", {}), dict[str, Any]()
        self.game["minds"] = minds
        thinkers = [name for name in self.task.wants if name != self.domain.player]
        waiting = [name for name in thinkers if _is_waiting(old.get(name, {}))]
        due = set(sorted(waiting, key=lambda name: old[name]["since"])[:_SEARCHES_A_TURN])
        spare = _SEARCHES_A_TURN - len(due)
        for name in thinkers:
            who, mind = self.task.grounder.agents[name], old.get(name, {})
            if has_ended(state) or self._is_at_rest(state, who, mind, turn):
                minds[name] = mind or {"since": turn}
                continue
            seen = self._digest(state, who, [name])
            if _is_waiting(mind) and name not in due and mind.get("digest") == seen:
                minds[name] = mind
                continue
            casting = Casting(self.task, state, keyed_stream(str(self.run.random()), name))
            step = self._kept(state, who, mind.get("plan")) or self._at_a_glance(
                state, who, casting
            )
            minds[name] = {
                "since": turn if "watch" in mind else mind.get("since", turn),
                "digest": seen,
            }
            if step is None and not ways_to_gain(self.task, name, state.views[who]):
                minds[name] = self._resting(state, who, [], turn)
            elif step is None and (name in due or (spare := spare - 1) >= 0):
                step = self._searched(state, who, casting)
                minds[name] = self._resting(state, who, list(casting.members), turn)
            if step:
                [rest] = [reason.rest for reason in step.reasons if reason.who == who]
                minds[name] = {"plan": [self._as_data(move) for move in rest]}
                yield (answer := self.space.transition(state, *step))
                state = answer.state

    # Resting.

    def _resting(
        self, state: BeliefState, who: int, members: list[str], turn: int
    ) -> dict[str, Any]:
        return {"since": turn, "watch": members, "digest": self._digest(state, who, members)}

    def _is_at_rest(self, state: BeliefState, who: int, mind: dict[str, Any], turn: int) -> bool:
        is_recent = "watch" in mind and turn - mind.get("since", 0) < _TURNS_AT_REST
        return is_recent and mind.get("digest") == self._digest(state, who, mind["watch"])

    def _digest(self, state: BeliefState, who: int, members: list[str]) -> str:
        """Of what they believe of those members, of their wants, and of what is nobody's field."""
        world, values = self.task, state.views[who].facts.values
        fields = ((member, field) for member in members for field in world.footprint.fields)
        slots = {*map(world.grounder.slots.get, (*fields, *world.footprint.paths))}
        slots |= world.wanted_slots[world.agents[who]]
        held = [(world.fluents[s], values[s]) for s in sorted(s for s in slots if s is not None)]
        return blake2b(repr(held).encode(), digest_size=6).hexdigest()

    # Plans, as the game keeps them.

    def _as_data(self, step: PlanStep) -> dict[str, Any]:
        event, outcome = step.action.event, step.action.outcome
        reasons = {self.task.agents[r.who]: list(map(self._as_data, r.rest)) for r in step.reasons}
        number = event.outcomes.index(outcome) if outcome else None
        return {
            "event": event.name,
            "roles": dict(step.action.roles),
            "outcome": number,
            "reasons": reasons,
        }

    def _from_data(self, data: Any) -> PlanStep:
        event, roles = self.domain.events[data["event"]], data["roles"]
        if event not in self.task.doable or any(
            roles[r] not in self.domain.fillers(event, r) for r in event.roles
        ):
            raise KeyError(event.name)
        outcome = None if data["outcome"] is None else event.outcomes[data["outcome"]]
        [action] = [a for a in self.task.actions_of(event, roles) if a.outcome is outcome]
        reasons = (
            Explanation(self.task.grounder.agents[name], tuple(map(self._from_data, rest)))
            for name, rest in data["reasons"].items()
        )
        return PlanStep(action, tuple(reasons))

    def _kept(self, state: BeliefState, who: int, plan: Any) -> PlanStep | None:
        try:
            steps = [self._from_data(data) for data in plan or ()]
        except (LookupError, TypeError, ValueError, AttributeError):  # The story has been edited.
            return None
        return self._begun(state, who, steps)

    def _begun(self, state: BeliefState, who: int, steps: list[PlanStep]) -> PlanStep | None:
        """A plan's first step, if it is theirs to take now, and they still gain by the plan."""
        if not steps or who not in steps[0].action.by or self.is_players(steps[0].action):
            return None
        reasons = {reason.who: reason for reason in steps[0].reasons}
        reasons[who] = Explanation(who, tuple(steps[1:]))
        step = PlanStep(
            steps[0].action, tuple(reasons[w] for w in steps[0].action.by if w in reasons)
        )
        is_open = self.space.is_applicable(state, step.action)
        return step if is_open and has_reasons(self.space, state, step, ()) else None

    # Thinking.

    def _at_once(
        self, view: BeliefState, action: Action, exempt: tuple[int, ...]
    ) -> PlanStep | None:
        """The step, if its actors all gain by it straight away."""
        step = PlanStep(
            action, tuple(Explanation(who, ()) for who in action.by if who not in exempt)
        )
        return step if has_reasons(self.space, view, step, exempt) else None

    def _at_a_glance(self, state: BeliefState, who: int, casting: Casting) -> PlanStep | None:
        """A relaxed plan often works as it stands."""
        name, mind = self.task.agents[who], state.views[who]
        subgoals = subgoals_for(
            self.task, mind, casting.draw, Budget(_GLANCE), [name], is_authors=False
        )
        for way in sorted(ways_to_gain(self.task, name, mind), key=lambda way: way.cost):
            actions = None
            with suppress(BudgetExhausted):
                subgoals.budget = Budget(_GLANCE)
                actions = Regression(subgoals, [way]).plan()
            actions = [action for action in actions or () if not action.event.trigger]
            casting.add_actions(actions)
            steps = self._followed(mind, who, actions)
            for at in reversed(
                range(len(steps))
            ):  # A step that it can do without is no part of it.
                others = [step.action for step in (*steps[:at], *steps[at + 1 :])]
                steps = self._followed(mind, who, others) or steps
            if step := self._begun(state, who, steps):
                return step
        return None

    def _followed(self, mind: BeliefState, who: int, actions: list[Action]) -> list[PlanStep]:
        """As far as the first that raises their score. None of them, if they do not get there."""
        view, steps = mind, list[PlanStep]()
        for action in actions[: self.domain.bounds.reason]:
            if not self.space.is_applicable(view, action) or not (
                step := self._at_once(view, action, (who,))
            ):
                break
            steps.append(step)
            view = self.space.successor(view, action)
            before, after = self.space.score(mind, who), self.space.score(view, who)
            if before is not None and after is not None and after > before:
                return steps
        return []

    def _focus(
        self, state: BeliefState, casting: Casting
    ) -> tuple[Focus, OtherCharacters, BeliefState]:
        focus = Focus(self.task, casting.members, state.facts.values, _MOST_ACTIONS)
        few = OtherCharacters(focus.solver, self.run, _SEARCH, EFFORTS[:2])
        return focus, few, focus.narrowed(state, self.domain.bounds.depth)

    def _searched(self, state: BeliefState, who: int, casting: Casting) -> PlanStep | None:
        name = self.task.agents[who]
        casting.add([name])
        casting.add_named(want.goal for want in self.domain.wants[name])
        casting.add_motives(with_means=False)
        with suppress(TooLarge):
            focus, few, start = self._focus(state, casting)
            if found := few.first_step(start, focus.grounder.agents[name]):
                step = focus.widened(found)
                is_open = self.space.is_applicable(state, step.action)
                return step if is_open and has_reasons(self.space, state, step, ()) else None
        return None

    def _asked(self, state: BeliefState, action: Action) -> PlanStep | None:
        """One of the player's actions, if the others whom it takes can see a gain further on."""
        casting = Casting(self.task, state, keyed_stream("consent", str(action)))
        casting.add_actions([action])
        casting.add_motives(with_means=True)
        with suppress(TooLarge):
            focus, few, start = self._focus(state, casting)
            for found in few.consenting(start, Narrowing([action.event.name], action.roles)):
                if (step := focus.widened(found)).action is action:
                    return step if has_reasons(self.space, state, step, self.free) else None
        return None
