"""What a package needs to add a generator kind, through the entry point `narrative.kinds`."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import Key
from narrative.engine.model.kind import Joined, Kind, OneOf, Opaque, Requirement
from narrative.engine.model.lines import Cue
from narrative.engine.model.playable import Game, Playable
from narrative.engine.runtime.run import Run
from narrative.source.nodes import Node

__all__ = [
    "Builder", "Cue", "Game", "Joined", "Key", "Kind", "Node", "OneOf", "Opaque", "Playable",
    "Requirement", "Run",
]  # fmt: skip
