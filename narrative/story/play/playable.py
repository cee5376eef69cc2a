"""What the kinds that tell and play stories have in common."""

from collections.abc import Mapping, Sequence
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.model.builder import Builder
from narrative.engine.model.lines import LINE, Cue, Line
from narrative.engine.model.playable import Game, Playable
from narrative.engine.runtime.run import Run
from narrative.engine.state.state import copied
from narrative.source.nodes import Node
from narrative.story.narration.referring_expressions import Narrator
from narrative.story.play.game import StoryGame
from narrative.story.play.turn import new_game, restored_game
from narrative.story.search.solver import Solver
from narrative.story.solving import solver_for
from narrative.story.task.domain import Domain
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import reader


class PlayableStory(Playable):
    """A generator that plots, and can be played. Its memory in a session is the game."""

    family = "story"
    domain: Domain

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content = builder.content

    def new_memory(self) -> dict[str, Any]:
        return new_game()

    def game(self, run: Run, *, safe: bool) -> Game:
        return StoryGame(run, run.memory(self), self.domain_for, safe)

    def text(self, memory: dict[str, Any]) -> str:
        return str(memory["text"])

    def lines(self, memory: dict[str, Any]) -> list[Line]:
        if "lines" not in memory:  # The first release saved only the text.
            return [Line(self.text(memory), self.domain.name, None, {})]
        return [Line(**{key: line[key] for key in LINE}) for line in copied(memory["lines"])]

    def ending(self, memory: dict[str, Any]) -> str | None:
        name: str | None = memory["ending"]
        return name

    def changed(self, memory: dict[str, Any]) -> list[tuple[list[str], None]]:
        return [(path, None) for path in memory["set"]]

    def cues(self) -> Sequence[Cue]:
        cues = (cue for picker in self.domain.tellings for cue in picker.cues())
        return [cue._replace(rule=None, section=self.group_of(cue.node)) for cue in cues]

    def domain_for(self, run: Run, game: dict[str, Any]) -> Domain:
        return self.domain

    def sample(self, variables: Mapping[str, Any] | None = None) -> tuple[Solver, Values]:
        """A task to check or draw, with its starting values."""
        run = Program(self.content, any_variable=True).trial_run(variables)
        domain = self.domain_for(run, new_game())
        return solver_for(domain, reader(domain, run, Narrator(domain, run).member))

    def graph(self, variables: Mapping[str, Any], states: int | None, most: int) -> Any:
        from narrative.story.diagnostics.graphs import story_graph

        return story_graph(*self.sample(variables), states, most)

    def choices(self) -> Sequence[Node]:
        nodes = (node for picker in self.domain.tellings for node in picker.choices())
        return [node for node in nodes if node.document is self.node.document]

    def group_of(self, choice: Node) -> str:
        return "".join(map(str, choice.trail[2:3]))

    def restore(self, data: Any) -> dict[str, Any]:
        return restored_game(data, self.domain)
