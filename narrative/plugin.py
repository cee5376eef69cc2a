"""What a package needs to add a generator kind or a language, through an entry point."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import Key
from narrative.engine.model.kind import Joined, Kind, OneOf, Opaque, Requirement
from narrative.engine.model.lines import Cue
from narrative.engine.model.playable import Game, Playable
from narrative.engine.runtime.run import Run
from narrative.locales.language import Language
from narrative.locales.words import NounPhrase, Word
from narrative.source.nodes import Node

__all__ = [
    "Builder", "Cue", "Game", "Joined", "Key", "Kind", "Language", "Node", "NounPhrase", "OneOf",
    "Opaque", "Playable", "Requirement", "Run", "Word",
]  # fmt: skip
