"""What the kinds that tell and play stories have in common."""

from collections.abc import Mapping, Sequence
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.model.builder import Builder
from narrative.engine.model.kind import Kind
from narrative.engine.runtime.run import Run
from narrative.source.nodes import Node
from narrative.story.narration.referring_expressions import Narrator
from narrative.story.play.turn import new_game, restored_game
from narrative.story.search.solver import Solver
from narrative.story.solving import solver_for
from narrative.story.task.domain import Domain
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import reader


class Playable(Kind):
    """A generator that can be played. Its memory in a session is the game."""

    family = "story"
    domain: Domain

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content = builder.content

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
