"""What a package needs to add a generator kind, through the entry point `narrative.kinds`."""

from narrative.engine.model.kind import Builder, Key, Kind
from narrative.engine.runtime.run import Run
from narrative.source.nodes import Node

__all__ = ["Builder", "Key", "Kind", "Node", "Run"]
