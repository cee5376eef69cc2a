"""The `dialogue` generator."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXTS, Key, object_schema
from narrative.engine.model.lines import Cue, Line, text_of
from narrative.engine.model.playable import Game, Playable
from narrative.engine.runtime.run import Run
from narrative.engine.state.keeping import resume_saves
from narrative.engine.state.state import copied
from narrative.errors import Problem
from narrative.kinds.dialogue.conversation import Conversation, Visits
from narrative.kinds.dialogue.foresight import Foresight
from narrative.kinds.dialogue.game import DialogueGame, own_copy
from narrative.kinds.dialogue.progress import Places, Progress
from narrative.kinds.dialogue.script import STEP_KEYS, Script
from narrative.kinds.dialogue.steps import Option, Say
from narrative.language.tree import is_plain
from narrative.source.nodes import Node

# Where a dialogue that plays itself stops, if it has not ended.
_MOST_TURNS = 200
_STEP = {
    "anyOf": [
        {"type": ["string", "number", "boolean", "null"]},
        object_schema(STEP_KEYS, additionalProperties=True),
    ]
}


class Dialogue(Playable):
    """A conversation. Called by a rule, it makes its own choices and gives all that is said."""

    keys = {
        "dialogue": Key(
            "The nodes, by name, each with its steps. The first begins.",
            {
                "type": "object",
                "additionalProperties": {"anyOf": [_STEP, {"type": "array", "items": _STEP}]},
            },
        ),
        "entries": Key("Nodes, beside the first, that the game starts from.", TEXTS),
    }
    is_quick_to_check = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content = builder.content
        self.script = script = Script(node.child("dialogue"), builder)
        names = [next(iter(script.nodes)), *(n.one_of(script.nodes) for n in node.each("entries"))]
        self.entries = [script.nodes[name] for name in names]
        self.places, self.foresight = Places(script), Foresight(script, builder.content)
        self._has_symbol_visits = "visits" in builder.module.symbols
        builder.declare(["visits"])

    @cached_property
    def _counts_visits(self) -> bool:
        """A symbol or a variable that has the name keeps it."""
        content = self.content
        own = content.settings.variables, content.assigned, content.saved
        return not (self._has_symbol_visits or any("visits" in names for names in own))

    def _names(self, progress: Progress) -> dict[str, Any]:
        return {"visits": Visits(self.script, progress.visits)} if self._counts_visits else {}

    def generate(self, run: Run) -> str:
        conversation = Conversation(self.script, progress := Progress(), run)
        texts, times = list[str](), dict[Option, int]()
        with run.binding(self._names(progress)):
            conversation.start(self.entries[0])
            for _ in range(_MOST_TURNS):
                texts.append(self.text(progress))
                if not (options := conversation.options()):
                    break
                fewest = min(times.get(option, 0) for option in options)
                fresh = [option for option in options if times.get(option, 0) == fewest]
                times[option := fresh[run.pick(len(fresh))]] = fewest + 1
                texts.append(f"> {conversation.labels([option], option)[0].text}")
                conversation.take(option)
        return "\n".join(filter(None, texts))

    def new_memory(self) -> Progress:
        return Progress()

    def game(self, run: Run, *, safe: bool) -> Game:
        progress = run.memory(self)
        resume_saves(run, progress.saves)
        run.saved.update({name: (None, value) for name, value in self._names(progress).items()})
        return DialogueGame(Conversation(self.script, progress, run), self.foresight, safe)

    def text(self, memory: Progress) -> str:
        return text_of(memory.lines)

    def lines(self, memory: Progress) -> list[Line]:
        return list(map(own_copy, memory.lines))

    def ending(self, memory: Progress) -> str | None:
        return memory.ending

    def visits(self, memory: Progress) -> dict[str, int]:
        return dict(Visits(self.script, memory.visits))

    def changed(self, memory: Progress) -> Iterable[tuple[Sequence[str], Any]]:
        return [(path, copied(value)) for path, value in reversed(memory.before.items())]

    def save(self, memory: Progress) -> Any:
        return self.places.save(memory)

    def restore(self, data: Any) -> Progress:
        return self.places.restore(data)

    def cues(self) -> Sequence[Cue]:
        says = (step.label if isinstance(step, Option) else step for step in self.script.steps)
        return [say.cue for say in says if isinstance(say, Say)]

    def words(self, printed: Collection[str]) -> Iterable[tuple[str, Node]]:
        return [(cue.speaker, cue.node) for cue in self.cues() if is_plain(cue.speaker)]

    def choices(self) -> Sequence[Node]:
        return [cue.node for cue in self.cues() if isinstance(cue.node.value, str)]

    def group_of(self, choice: Node) -> str:
        return str(choice.trail[len(self.node.trail) + 1])

    def field_names(self) -> Collection[str]:
        return ()

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        return {"visits": self.script.nodes} if self._counts_visits else {}

    def problems(self) -> list[Problem]:
        from narrative.kinds.dialogue.checks import dialogue_problems

        return list(dialogue_problems(self.script, self.entries, self.content))

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        return [f"the choices of '{name}' are made by chance"]

    def graph(self, variables: Mapping[str, Any], states: int | None, most: int) -> Any:
        from narrative.kinds.dialogue.graphs import dialogue_graph

        return dialogue_graph(self.script, self.entries)
