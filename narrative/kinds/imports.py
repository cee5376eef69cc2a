"""`import`: the symbols of another content file."""

from collections.abc import Collection
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXT, Key
from narrative.engine.model.kind import Shape, TextKind
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import did_you_mean
from narrative.source.nodes import Node


class Import(TextKind):
    """The `import` generator."""

    keys = {
        "import": Key("Another content file, or a bundled work.", TEXT),
        "symbol": Key("The one symbol to take from it.", TEXT),
    }
    shape_is_exact = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        source, wanted = node.child("import"), node.get("symbol")
        place = builder.find(source.text(), source, f"grammars/{source.text()}.yaml")
        module = builder.load(place, source)
        self.names, name = module.symbols, wanted.text() if wanted else "origin"
        self.rule = builder.call(name, node, module) if name in module.symbols else None
        if wanted is None:
            builder.symbol.namespace = module.symbols
        elif self.rule is None:
            fix = did_you_mean(name, module.symbols)
            raise wanted.error(f"'{source.text()}' has no symbol '{name}'", fix)

    def generate(self, run: Run) -> Any:
        if self.rule is None:
            raise self.node.error(
                f"'{self.node.value['import']}' has no 'origin' to print",
                f"Name one of its symbols, as in #{self.node.trail[0]}."
                f"{next(iter(self.names), 'name')}#.",
            )
        return run.expand(self.rule)

    def shape(self) -> Shape:
        return self.rule or ""

    def alternatives(self, run: Run, fixed: Collection[str]) -> list[tuple[Rule | str, float]]:
        return [(self.rule, 1)] if self.rule else []
