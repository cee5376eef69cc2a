"""Says why a goal or an event is out of reach."""

from collections.abc import Iterable, Sequence

from narrative.language.expressions import variables_in
from narrative.story.heuristics.ff import FFHeuristic
from narrative.story.task.actions import Action, Precondition
from narrative.story.task.domain import Event
from narrative.story.task.fluents import Values
from narrative.story.task.terms import Fixed


class Reachability:
    """What could come true from any of some states, even if nothing were ever undone."""

    def __init__(self, heuristic: FFHeuristic, states: Sequence[Values]) -> None:
        self.heuristic, self.task = heuristic, heuristic.task
        self._facts = heuristic.reachable(states)

    def first_unmet(self, needs: Iterable[Precondition]) -> Precondition | None:
        return next((n for n in needs if self.heuristic.fact(n.term) not in self._facts), None)

    def why_not(self, needs: Iterable[Precondition]) -> str | None:
        """The chain from an unmet need back to the one that nothing can bring about."""
        need, links, asked = self.first_unmet(needs), [], set[Event]()
        if need is None:
            return None
        while True:
            links.append(f"needs {need}")
            event, further = self._who_could(need, asked)
            if event is None or further is None:
                return f"{', which '.join(links)}, which nothing can bring about"
            asked.add(event)
            links[-1] += f"; that takes '{event.name}'"
            need = further

    def why_never(self, event: Event) -> str | None:
        actions = [action for action in self.heuristic.doers if action.event is event]
        if not actions:
            need = self.task.grounder.ruled_out.get(event)
            return f"needs {need}, which nothing can bring about" if need else None
        reasons = [self.why_not(action.needs) for action in actions]
        return None if None in reasons else reasons[0]

    def _who_could(
        self, need: Precondition, asked: set[Event]
    ) -> tuple[Event | None, Precondition | None]:
        for action in self._makers(self.heuristic.fact(need.term)):
            if action.event not in asked and (further := self.first_unmet(action.needs)):
                return action.event, further
        if not isinstance(need.term, Fixed):
            parts = variables_in(need.source) if isinstance(need.source, tuple) else []
            names = {part.path[-1] for part in parts} or {str(need)}
            for event, further in self.task.grounder.ruled_out.items():
                if event not in asked and any(c.target.path[-1] in names for c in event.changes):
                    return event, further
        return None, None

    def _makers(self, wanted: int) -> Iterable[Action]:
        facts = [wanted]
        for fact in facts:
            for needs, makes, action in self.heuristic.rules:
                if fact in makes and action:
                    yield action
                elif fact in makes:
                    facts += [
                        need for need in needs if need not in self._facts and need not in facts
                    ]
