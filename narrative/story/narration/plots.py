"""Tells a plan's steps in paragraphs, and gives them as data."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, cast

from narrative.engine.limits.interrupts import yield_point
from narrative.english.casing import capitalize
from narrative.story.narration.referring_expressions import Facts, Narrator
from narrative.story.plot import Plot, PlotEvent
from narrative.story.search.planner import Plan
from narrative.story.task.runs import Telling, find_runs
from narrative.story.task.story_task import StoryTask
from narrative.story.task.terms import slots_of
from narrative.story.task.transitions import State, StateSpace, Step

if TYPE_CHECKING:
    from narrative.story.narration.intentions import Intentions


# Words whose capital can only be that of a sentence's start.
_NO_NAME = r"^(?:The|An?|He|She|It|They|We|You|His|Her|Its|Their|Our|Your|There|Nobody)(?= [a-z])"


def _goes_on(join: str) -> bool:
    """Whether what follows it is in the middle of a sentence."""
    return re.search(r"(?:[^\W\d]|[,;]) *\Z", join) is not None


class Narration:
    """The telling of one plot, or of one turn of a game."""

    def __init__(self, task: StoryTask, space: StateSpace, narrator: Narrator) -> None:
        self.task, self.space, self.narrator = task, space, narrator
        self.act: str | None = None
        self.events: list[PlotEvent] = []
        self._paragraphs: list[list[str]] = [[]]
        self._has_phrases = _goes_on(task.domain.join) or _goes_on(task.domain.last)
        self._last_changed: dict[int, int] = {}
        self._latest: tuple[State, Facts] = None, {}
        self.intentions: Intentions | None = None
        if task.agents:
            from narrative.story.narration import intentions

            self.intentions = intentions.Intentions(task, cast(Any, space), narrator)

    @property
    def text(self) -> str:
        return "\n\n".join(self._joined(texts) for texts in self._paragraphs if texts)

    def _joined(self, texts: list[str]) -> str:
        """A join that carries a sentence on takes the place of its full stop."""
        domain, run = self.task.domain, self.narrator.run
        between, last = (run.text(run.translated(join)) for join in (domain.join, domain.last))
        joins = [between] * (len(texts) - 2) + [last] * (len(texts) > 1)
        pieces = [texts[0]]
        for join, text in zip(joins, texts[1:], strict=True):
            if re.match(r" *[,;.]| +[a-z]", join):
                pieces[-1] = re.sub(r"(?<!\.)(?<!\.[^\W\d])\.(?=[\"”’]?$)", "", pieces[-1])
            if _goes_on(join):
                text = re.sub(_NO_NAME, lambda word: word[0].lower(), text)
            pieces += [join, text if _goes_on(join) or not self._has_phrases else capitalize(text)]
        return "".join(pieces)

    def facts(self, state: State) -> Facts:
        """One event's facts after are the next one's facts before, so the latest are kept."""
        if (values := self.space.values(state)) is not self._latest[0]:
            self._latest = values, self.task.facts(values)
        return self._latest[1]

    def _break(self) -> None:
        self._paragraphs.append([])
        self.narrator.new_paragraph()

    def _write(self, text: str) -> None:
        self._paragraphs[-1] += [text] if text else []

    def begin_act(self, name: str, state: State) -> None:
        self.act = name
        self._break()
        source = self.task.domain.acts[name].text
        self._write(text := self.narrator.tell(source, self.facts(state), {}))
        self.narrator.note(source, text, {})

    def add(self, steps: Sequence[Step]) -> None:
        is_seen = self.intentions.is_seen if self.intentions else lambda step: True
        ways = self.task.domain.runs
        runs = find_runs(steps, ways, is_seen) if ways else {}
        for at, step in enumerate(steps):
            yield_point()
            action, event = step.action, step.action.event
            if telling := runs.get(at, Telling([step])):
                if event.paragraph:
                    self._break()
                telling = telling._replace(goes_on=self._has_phrases and bool(self._paragraphs[-1]))
            text, reasons = "", list[dict[str, Any]]()
            if self.intentions:
                text, reasons = self.intentions.tell(step, telling)
            elif telling:
                before, after = self.facts(step.before), self.facts(telling.steps[-1].after)
                text = self.narrator.tell_step(telling, before, after)
            self._write(text)
            read = {slot for need in action.needs for slot in slots_of(need.term)}
            enablers = sorted(
                {self._last_changed[slot] for slot in read & self._last_changed.keys()}
            )
            changes = {}
            for slot in [*sorted(read if event.opening else ()), *action.changes]:
                old = None if event.opening and slot in read else step.before[slot]
                if old != step.after[slot] and self.task.fluents[slot][0][0] != "$":
                    self._last_changed[slot] = len(self.events)
                    changes[".".join(self.task.fluents[slot])] = old, step.after[slot]
            changes |= self.intentions.belief_changes(step) if self.intentions else {}
            outcome = event.outcomes.index(action.outcome) if action.outcome else None
            details = action.actors, self.act, outcome, event.trigger, reasons
            self.events.append(
                PlotEvent(event.name, dict(action.roles), changes, enablers, text, *details)
            )

    def tell(self, plan: Plan) -> Plot:
        steps, state = plan.beginning
        first, acts = steps[0].before if steps else state, list(plan.route)
        if self.intentions:
            self.intentions.ahead = [step.after for step in plan.steps()]
        if acts:
            self.begin_act(acts.pop(0), first)
        waiting: list[Step] = []
        for steps, state in (plan.beginning, *plan.transitions):
            waiting += steps
            while acts and self.space.satisfies(state, self.act or ""):
                self.add(waiting)
                waiting = []
                self.begin_act(acts.pop(0), state)
        self.add(waiting)
        ending = self.events[-1].name if self.events and self.space.satisfies(state, "") else None
        start = {".".join(name): v for name, v in self.facts(first).items() if v is not None}
        return Plot(self.text, self.events, ending, start)
