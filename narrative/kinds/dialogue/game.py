"""A dialogue as a game: its open choices, and the ways from them to an ending."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from math import inf

from narrative.engine.limits.interrupts import yield_point
from narrative.engine.model.lines import Line, text_of
from narrative.engine.model.playable import Choice, Game, Wanted, not_open
from narrative.engine.runtime.run import Checkpoint
from narrative.engine.state.keeping import kept_saves
from narrative.errors import NarrativeError
from narrative.kinds.dialogue.conversation import Conversation
from narrative.kinds.dialogue.foresight import Foresight
from narrative.kinds.dialogue.steps import Option
from narrative.story.plot import Plot, PlotEvent

_MOST_TRIED, _ROLLS_TRIED = 5_000, 60
_NESTED = frozenset((list, dict))
# The only choice, if a change to the game or to the file has left the waiting menu with none.
_GO_ON = Line("…", "continue", None, {})


def own_copy(line: Line) -> Line:
    """The host may change what it is given."""
    text, identity, speaker, fields = line
    is_flat = not fields or _NESTED.isdisjoint(map(type, fields.values()))
    return Line(text, identity, speaker, fields.copy() if is_flat else deepcopy(fields))


class _GaveUp(Exception):
    """The signal that a search has tried as many situations as it may."""


class DialogueGame(Game):
    """A turn of a dialogue."""

    def __init__(self, conversation: Conversation, foresight: Foresight, safe: bool) -> None:
        self.conversation, self.foresight, self.safe = conversation, foresight, safe
        self.script, self.progress, self.run = (
            conversation.script,
            conversation.progress,
            conversation.run,
        )

    def begin(self) -> None:
        self.start(None)

    def start(self, node: str | None) -> None:
        nodes = self.script.nodes
        first = next(iter(nodes.values()))
        if node is not None and node not in nodes:
            error = self.script.no_such_node(str(node), first.node)
            raise NarrativeError(error.message, fix=error.fix)
        self.conversation.start(first if node is None else nodes[node])
        self._keep_saves()

    def _keep_saves(self) -> None:
        if self.progress.saves or len(self.run.saved) > 1 or "visits" not in self.run.saved:
            self.conversation.note(saves=kept_saves(self.run, ("visits",)))

    def _offered(self) -> tuple[list[Option], list[Option | None]]:
        """The open options, and those of them that are shown."""
        if not (options := self.conversation.options()):
            return [], [None] * (self.progress.at is not None)
        return options, [o for o in options if not self.safe or self._can_end_after(o)]

    def _choices(self, options: list[Option], shown: list[Option | None]) -> list[Choice]:
        labels = dict(zip(options, self.conversation.labels(options), strict=True))
        choices = []
        for option in shown:
            line = labels[option] if option else _GO_ON
            choices.append(choice := Choice(line.text, _event(option), {}))
            choice.line = own_copy(line)
        return choices

    def choices(
        self, members: Sequence[str], events: Sequence[str] | None, roles: Mapping[str, str]
    ) -> list[Choice]:
        if members or roles:
            raise NarrativeError("a dialogue has no cast, and its choices have no roles")
        choices = self._choices(*self._offered())
        return choices if events is None else [c for c in choices if c.event in events]

    def _outcomes(self, choice: Wanted) -> list[tuple[str, int]]:
        """For each way in which its rolls lead on: a key to such rolls, and how often it came."""
        ways: dict[object, list[str]] = {}
        checkpoint = self.run.checkpoint()
        for key in map(str, range(_ROLLS_TRIED)):
            with self.run.chance_from(key):
                self.choose(choice)
            ways.setdefault(
                (self.situation(), *(line.id for line in self.progress.lines)), []
            ).append(key)
            self.run.reject(checkpoint)
        return [(keys[0], len(keys)) for keys in ways.values()]

    def odds(self, choice: Wanted) -> list[float]:
        return [count for _, count in self._outcomes(choice)] if self.foresight.rolls else [1.0]

    def choose(self, choice: Wanted, outcome: int | None = None) -> None:
        if outcome is not None and self.foresight.rolls:
            with self.run.chance_from(self._outcomes(choice)[outcome][0]):
                return self.choose(choice)
        options, shown = self._offered()
        wanted = choice.event if isinstance(choice, Choice) else choice
        keys: Sequence[object] = (
            [*map(_event, shown)] if isinstance(wanted, str) else range(len(shown))
        )
        if wanted not in keys:
            checkpoint = self.run.checkpoint()
            keys = labels = [other.label for other in self._choices(options, shown)]
            self.run.reject(checkpoint)
            if wanted not in labels:
                raise not_open(choice.label if isinstance(choice, Choice) else choice, labels)
        self._take(options, shown[keys.index(wanted)])
        return self._keep_saves()

    def _take(self, options: list[Option], option: Option | None) -> None:
        if not all(other.label.is_ready for other in options):
            self.conversation.labels(options, option)
        self.conversation.take(option)

    def situation(self) -> str:
        progress, run = self.progress, self.run
        if progress.at is None:
            return repr(progress.ending)
        live = self.foresight.live((progress.at, *(call.after for call in progress.calls)))
        return repr(
            (
                [step.node.trail for step in (progress.at, *progress.calls)],
                [option.event for option in self.conversation.options()],
                sorted(gate.mark for gate in progress.used if gate in live.gates),
                [min(progress.visits.get(name, 0), most) for name, most in live.visits.items()],
                sorted(
                    (name, repr(value))
                    for name, value in run.variables.items()
                    if name in live.names and value is not None
                ),
                sorted(
                    item for item in kept_saves(run, ("visits",)).items() if item[0] in live.names
                ),
            )
        )

    def _can_end_after(self, option: Option) -> bool:
        """In doubt, a choice is shown."""
        if option not in self.foresight.distances or self.foresight.is_uncertain:
            return option in self.foresight.distances
        checkpoint = self.run.checkpoint()
        try:
            self._take(self.conversation.options(), option)
            return self._way_out(inf) is not None
        except _GaveUp:
            return True
        finally:
            self.run.reject(checkpoint)

    def _way_out(self, most_turns: float) -> list[PlotEvent] | None:
        """A depth-first search, which tries first the choices that are nearest to an end."""
        run, distances, depths = self.run, self.foresight.distances, dict[str, int]()
        stack: list[tuple[Checkpoint, list[Option | None]]] = []
        way: list[PlotEvent] = []
        for _ in range(_MOST_TRIED):
            yield_point()
            if self.progress.at is None:
                return way
            key = self.situation()
            is_new = key not in depths or (most_turns < inf and len(way) < depths[key])
            if is_new and len(way) < most_turns:
                depths[key], options = len(way), self.conversation.options()
                hopeful = sorted((o for o in options if o in distances), key=distances.__getitem__)
                stack.append((run.checkpoint(), [*reversed(hopeful)] if options else [None]))
            while stack and not stack[-1][1]:
                stack.pop()
            if not stack:
                return None
            run.reject(stack[-1][0])
            self._take(self.conversation.options(), option := stack[-1][1].pop())
            text = text_of(self.progress.lines)
            event = PlotEvent(_event(option), {}, {}, [], text, [], None, None, False)
            way = [*way[: len(stack) - 1], event]
        raise _GaveUp

    def plan(self, *, shortest: bool) -> Plot:
        checkpoint, plot, most = self.run.checkpoint(), None, inf
        try:
            while most >= 0 and (way := self._way_out(most)) is not None:
                text = "\n".join(event.text for event in way if event.text)
                plot, most = (
                    Plot(text, way, self.progress.ending, {}),
                    len(way) - 1 if shortest else -1,
                )
                self.run.reject(checkpoint)
        except _GaveUp:
            pass
        if plot is None:
            raise NarrativeError(f"no way to an ending of '{self.script.name}' was found from here")
        return plot


def _event(option: Option | None) -> str:
    return option.event if option else _GO_ON.id
