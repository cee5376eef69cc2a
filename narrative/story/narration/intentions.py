"""Tells the steps of a story with minds: what each actor hoped for, and got wrong."""

from collections.abc import Callable
from functools import partial
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.engine.selection.wordings import say
from narrative.language.expressions import written
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.narration.reasons import false_beliefs, hoped_for, reason_data
from narrative.story.narration.referring_expressions import Narrator
from narrative.story.task.actions import Explanation, PlanStep
from narrative.story.task.fluents import Fluent
from narrative.story.task.runs import Telling
from narrative.story.task.story_task import StoryTask
from narrative.story.task.terms import TRUE, compiled, holds
from narrative.story.task.transitions import Step


class _Worded(Record):
    """A record whose text is made as it prints, so that names and pronouns come in order."""

    def __init__(self, key: str, values: dict[str, Any], text: Callable[[], str]) -> None:
        super().__init__(values)
        self.key, self._text = key, text

    def live_field(self, run: Run, name: str) -> Any:
        return self._text() if name == "text" else MISSING


class _Believed(dict[Fluent, Any]):
    """A view's facts, with what each of the cast has in mind there."""

    def __init__(self, intentions: "Intentions", view: BeliefState, roles: Any) -> None:
        super().__init__(intentions.task.facts(view.facts.values))
        self.intentions, self.view, self.roles = intentions, view, roles
        self.motives: dict[str, dict[str, Any]] = {}

    def in_mind(self, member: str, field: str) -> Any:
        if field != "believes":
            return self.motives.get(member, {}).get(field)
        space = self.intentions.task.grounder.agents
        view = self.view.views[space[member]] if member in space else self.view
        facts = _Believed(self.intentions, view, self.roles)
        unknown = {path[0]: None for path in facts if len(path) == 1}
        return unknown | self.intentions.narrator.names(facts, self.roles)


class Intentions:
    """The part of a narration that knows what each actor hoped for."""

    def __init__(self, task: StoryTask, space: BeliefSpace, narrator: Narrator) -> None:
        self.task, self.space, self.narrator = task, space, narrator
        # Each actor's latest want, so that a text can tell a new hope from an old one.
        self.hopes: dict[str, int] = {}
        # The states that are yet to be told. In a game, nobody knows them.
        self.ahead: list[BeliefState] | None = None
        # In a game, the mind of the player, who is told only what they see.
        self.witness: int | None = None

    def belief_changes(self, step: Step) -> dict[str, tuple[Any, Any]]:
        """Those that the event itself sets, not all that its witnesses learn."""
        changes = {}
        for chain, slot, _, condition in step.action.belief_changes:
            name, old, new = ".".join(self.task.fluents[slot]), step.before, step.after
            for who in chain:
                old, new = old.views[who], new.views[who]
            for who in reversed(chain):
                name = f"believes({self.space.names[who]}, {name})"
            if old[slot] != new[slot] and holds(compiled(condition), step.before):
                changes[name] = old[slot], new[slot]
        return changes

    def is_seen(self, moment: Step) -> bool:
        sights = None if moment.action.event.opening else moment.action.seen_by
        sees = sights[self.witness] if sights and self.witness is not None else TRUE
        return holds(compiled(sees), moment.before)

    def tell(self, moment: Step, telling: Telling | None) -> tuple[str, list[dict[str, Any]]]:
        """Its text, unless an earlier step has told it, and its actors' reasons."""
        roles, move = moment.action.roles, PlanStep(moment.action, moment.reasons)
        end = telling.steps[-1].after if telling else moment.after
        before, after = (_Believed(self, view, roles) for view in (moment.before, end))
        self.ahead = self.ahead and self.ahead[1:]
        data = []
        for reason in move.reasons:
            motive, entry = self._motive(moment, move, reason, before)
            before.motives[entry["who"]] = after.motives[entry["who"]] = motive
            data.append(entry)
        actors = [self.space.names[who] for who in move.action.by]
        for name in actors:
            if name not in after.motives:
                motive = {"hope": self._players_hope(name, moment), "mistake": None}
                before.motives[name] = after.motives[name] = motive
        first = after.motives[actors[0]] if actors else {"hope": None, "mistake": None}
        if not (telling and self.is_seen(moment)):
            return "", data
        with self.narrator.run.binding(first):
            return self.narrator.tell_step(telling, before, after), data

    def _motive(
        self, moment: Step, move: PlanStep, reason: Explanation, facts: _Believed
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        narrator, space, name = self.narrator, self.space, self.space.names[reason.who]
        mind, end = moment.before.views[reason.who], hoped_for(space, moment.before, move, reason)
        scores = [compiled(term) for term in self.task.wants[name]]
        number = max(range(len(scores)), key=lambda at: scores[at](end) - scores[at](mind))
        hope = self._hope(name, number, moment, [self._step(step, facts) for step in reason.rest])
        wrong = false_beliefs(space, moment.before, move, reason)
        mistake = None
        for path, (believed, truth) in list(wrong.items())[:1]:
            values = {"about": path[0], "believed": believed, "truth": truth}
            mistake = {key: narrator.value(value, facts) for key, value in values.items()}
            mistake |= {"field": path[-1], "text": ".".join(path)}
        entry = reason_data(space, moment.before, move, reason, ".".join)
        return {"hope": hope, "mistake": mistake}, {**entry, "hope": hope.key}

    def _players_hope(self, name: str, moment: Step) -> Record | None:
        """Whoever acts with no reason is taken to be after their first want that is unmet."""
        met = [compiled(term)(moment.before) > 0 for term in self.task.wants.get(name, ())]
        return self._hope(name, met.index(min(met)), moment, []) if met else None

    def _hope(self, name: str, number: int, moment: Step, steps: list[Record]) -> Record:
        want, score = self.task.domain.wants[name][number], compiled(self.task.wants[name][number])
        goal, narrator = written(want.goal, {}), self.narrator
        is_met = (
            score(view) > score(moment.before) for view in (moment.after, *(self.ahead or ()))
        )
        fields = {
            "new": self.hopes.get(name) != number,
            "steps": len(steps),
            "next": steps[0] if steps else None,
            "last": steps[-1] if steps else None,
            "foiled": self.ahead is not None and not any(is_met),
        }
        self.hopes[name] = number
        wording = (
            partial(say, narrator.run, want.text, narrator.histories, is_phrase=True)
            if want.text
            else None
        )
        return _Worded(goal, fields, wording or (lambda: goal))

    def _step(self, move: PlanStep, facts: _Believed) -> Record:
        narrator, event, roles = self.narrator, move.action.event, move.action.roles
        names = {role: narrator.value(member, facts) for role, member in roles.items()}

        words = event.name.replace("_", " ")

        def label() -> str:
            with narrator.run.binding(names):
                return say(narrator.run, event.label, {}, is_phrase=True) if event.label else words

        return _Worded(event.name, {**names, "event": event.name}, label)
