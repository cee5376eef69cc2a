"""`import`: the symbols of another content file."""

from typing import Any

from narrative.engine.model.kind import Builder, Key, Kind, Shape
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError, did_you_mean
from narrative.source.nodes import Node


class Import(Kind):
    keys = {
        "import": Key("Another content file, or a bundled work.", {"type": "string"}),
        "symbol": Key("The one symbol to take from it.", {"type": "string"}),
    }
    shape_is_exact = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        source, wanted = node.child("import"), node.get("symbol")
        place = builder.find(source.text(), source, f"grammars/{source.text()}.yaml")
        module = builder.module.content.imported(place, source)
        name = wanted.text() if wanted else "origin"
        self.rule = builder.call(name, node, module) if name in module.symbols else None
        if wanted is None:
            self.namespace = module.symbols
        elif self.rule is None:
            raise wanted.error(
                f"'{source.text()}' has no symbol '{name}'", did_you_mean(name, module.symbols)
            )

    def generate(self, run: Run) -> Any:
        if self.rule is None:
            raise NarrativeError(
                f"'{self.node.value['import']}' has no 'origin' to print",
                self.node.location,
                f"Name one of its symbols, as in #{self.node.trail[0]}."
                f"{next(iter(self.namespace), 'name')}#.",
            )
        return run.expand(self.rule)

    def shape(self) -> Shape:
        return self.rule or ""

    def field_names(self) -> tuple[str, ...]:
        return ()
