"""Tells the steps of a story with minds: what each actor hoped for, and got wrong."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.engine.selection.wordings import say
from narrative.language.expressions import written
from narrative.story.beliefs.space import View
from narrative.story.moves import Move, Reason
from narrative.story.narration.narrator import Narration
from narrative.story.narration.reasons import false_beliefs, hoped_for, reason_data
from narrative.story.narration.referring_expressions import Teller
from narrative.story.search.intentional_planner import Company, Moment
from narrative.story.task.domain import Path
from narrative.story.task.task import World
from narrative.story.task.terms import compiled
from narrative.story.task.transitions import Step, holds


class _Worded(Record):
    """Its text is made when it is printed, so that names and pronouns come in the right order."""

    def __init__(self, key: str, values: dict[str, Any], text: Callable[[], str]) -> None:
        super().__init__(values)
        self.key, self._text = key, text

    def live_field(self, run: Run, name: str) -> Any:
        return self._text() if name == "text" else MISSING


class _Believed(dict[Path, Any]):
    """A view's facts, with what each of the cast has in mind there."""

    def __init__(self, narration: "MotiveNarration", view: View, roles: Any) -> None:
        super().__init__(narration.world.facts(view.facts.values))
        self.narration, self.view, self.roles = narration, view, roles
        self.motives: dict[str, dict[str, Any]] = {}

    def in_mind(self, member: str, field: str) -> Any:
        if field != "believes":
            return self.motives.get(member, {}).get(field)
        minds = self.narration.world.grounding.minds
        view = self.view.views[minds[member]] if member in minds else self.view
        facts = _Believed(self.narration, view, self.roles)
        unknown = {path[0]: None for path in facts if len(path) == 1}
        return unknown | self.narration.teller.names(facts, self.roles)


class MotiveNarration(Narration):
    def __init__(self, world: World, teller: Teller, route: Iterable[str] = ()) -> None:
        super().__init__(world, teller, route)
        self.minds = Company.of(world).minds
        # Each actor's latest want, so that a text can tell a new hope from an old one.
        self.hopes: dict[str, int] = {}
        self._ahead: list[View] = []
        self.is_whole = False
        # In a game, the mind of the player, who is told only what they see.
        self.witness: int | None = None

    def foresee(self, steps: Sequence[Step]) -> None:
        self._ahead, self.is_whole = [step.moment.after for step in steps], True

    def _belief_changes(self, step: Step) -> dict[str, tuple[Any, Any]]:
        """Those that the event itself sets, not all that its witnesses learn."""
        changes = {}
        for chain, slot, _, condition in step.action.belief_changes:
            name, (old, new) = (
                ".".join(self.world.paths[slot]),
                (step.moment.before, step.moment.after),
            )
            for who in chain:
                old, new = old.views[who], new.views[who]
            for who in reversed(chain):
                name = f"believes({self.minds.names[who]}, {name})"
            if old[slot] != new[slot] and holds(compiled(condition), step.moment.before):
                changes[name] = old[slot], new[slot]
        return changes

    def _tell(self, step: Step) -> tuple[str, list[dict[str, Any]]]:
        moment: Moment = step.moment
        roles, move = step.action.roles, moment.move
        before, after = (_Believed(self, view, roles) for view in (moment.before, moment.after))
        del self._ahead[:1]
        data = []
        for reason in move.reasons:
            motive, entry = self._motive(moment, reason, before)
            before.motives[entry["who"]] = after.motives[entry["who"]] = motive
            data.append(entry)
        actors = [self.minds.names[who] for who in move.action.by]
        for name in actors:
            if name not in after.motives:
                motive = {"hope": self._players_hope(name, moment), "mistake": None}
                before.motives[name] = after.motives[name] = motive
        first = after.motives[actors[0]] if actors else {"hope": None, "mistake": None}
        sights = move.action.seen_by
        if (
            sights
            and self.witness is not None
            and not move.action.event.opening
            and not holds(compiled(sights[self.witness]), moment.before)
        ):
            return "", data
        with self.teller.run.binding(first):
            return self.teller.tell_step(step, before, after), data

    def _motive(
        self, moment: Moment, reason: Reason, facts: _Believed
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        teller, minds, name = self.teller, self.minds, self.minds.names[reason.who]
        mind, end = (
            moment.before.views[reason.who],
            hoped_for(minds, moment.before, moment.move, reason),
        )
        scores = [compiled(term) for term in self.world.wants[name]]
        number = max(range(len(scores)), key=lambda at: scores[at](end) - scores[at](mind))
        hope = self._hope(name, number, moment, [self._step(step, facts) for step in reason.rest])
        wrong = false_beliefs(minds, moment.before, moment.move, reason)
        mistake = None
        for path, (believed, truth) in list(wrong.items())[:1]:
            values = {"about": path[0], "believed": believed, "truth": truth}
            mistake = {key: teller.value(value, facts) for key, value in values.items()}
            mistake |= {"field": path[-1], "text": ".".join(path)}
        entry = reason_data(minds, moment.before, moment.move, reason, ".".join)
        return {"hope": hope, "mistake": mistake}, {**entry, "hope": hope.key}

    def _players_hope(self, name: str, moment: Moment) -> Record | None:
        """Whoever acts with no reason is taken to be after their first want that is unmet."""
        met = [compiled(term)(moment.before) > 0 for term in self.world.wants.get(name, ())]
        return self._hope(name, met.index(min(met)), moment, []) if met else None

    def _hope(self, name: str, number: int, moment: Moment, steps: list[Record]) -> Record:
        want, score = self.world.model.wants[name][number], compiled(self.world.wants[name][number])
        goal, teller = written(want.goal, {}), self.teller
        is_met = (score(view) > score(moment.before) for view in (moment.after, *self._ahead))
        fields = {
            "new": self.hopes.get(name) != number,
            "steps": len(steps),
            "next": steps[0] if steps else None,
            "last": steps[-1] if steps else None,
            "foiled": self.is_whole and not any(is_met),
        }
        self.hopes[name] = number
        return _Worded(
            goal,
            fields,
            lambda: say(teller.run, want.text, teller.histories) if want.text else goal,
        )

    def _step(self, move: Move, facts: _Believed) -> Record:
        teller, event, roles = self.teller, move.action.event, move.action.roles
        names = {role: teller.value(member, facts) for role, member in roles.items()}

        def label() -> str:
            with teller.run.binding(names):
                return (
                    say(teller.run, event.label, {})
                    if event.label
                    else event.name.replace("_", " ")
                )

        return _Worded(event.name, {**names, "event": event.name}, label)
