"""What a package needs to add a generator kind, through the entry point `narrative.kinds`."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import Key
from narrative.engine.model.kind import Joined, Kind, OneOf, Opaque, Requirement
from narrative.engine.runtime.run import Run
from narrative.source.nodes import Node

__all__ = ["Builder", "Joined", "Key", "Kind", "Node", "OneOf", "Opaque", "Requirement", "Run"]
