"""Says why a goal or an event is out of reach."""

from collections.abc import Iterable, Sequence

from narrative.language.expressions import Variable, subexpressions
from narrative.story.heuristics.ff import Relaxation
from narrative.story.task.actions import Action, Need
from narrative.story.task.domain import Event
from narrative.story.task.terms import Fixed, State


class Reach:
    """What could come true from any of some states, even if nothing were ever undone."""

    def __init__(self, relaxation: Relaxation, states: Sequence[State]) -> None:
        self.relaxation, self.world = relaxation, relaxation.world
        self._facts = relaxation.reachable(states)

    def first_unmet(self, needs: Iterable[Need]) -> Need | None:
        return next((n for n in needs if self.relaxation.fact(n.term) not in self._facts), None)

    def why_not(self, needs: Iterable[Need]) -> str | None:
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
        actions = [action for action in self.relaxation.doers if action.event is event]
        if not actions:
            need = self.world.grounding.ruled_out.get(event)
            return f"needs {need}, which nothing can bring about" if need else None
        reasons = [self.why_not(action.needs) for action in actions]
        return None if None in reasons else reasons[0]

    def _who_could(self, need: Need, asked: set[Event]) -> tuple[Event | None, Need | None]:
        for action in self._makers(self.relaxation.fact(need.term)):
            if action.event not in asked and (further := self.first_unmet(action.needs)):
                return action.event, further
        if not isinstance(need.term, Fixed):
            parts = subexpressions(need.source) if not isinstance(need.source, str) else ()
            names = {part.path[-1] for part in parts if isinstance(part, Variable)} or {str(need)}
            for event, further in self.world.grounding.ruled_out.items():
                if event not in asked and any(c.target.path[-1] in names for c in event.changes):
                    return event, further
        return None, None

    def _makers(self, wanted: int) -> Iterable[Action]:
        facts = [wanted]
        for fact in facts:
            for needs, makes, action in self.relaxation.rules:
                if fact in makes and action:
                    yield action
                elif fact in makes:
                    facts += [
                        need for need in needs if need not in self._facts and need not in facts
                    ]
