"""What a package needs to add a generator kind, through the entry point `narrative.kinds`."""

from narrative.engine.kind import Builder, Key, Kind
from narrative.engine.run import Run
from narrative.source.nodes import Node

__all__ = ["Builder", "Key", "Kind", "Node", "Run"]
