"""What a kind is given to read its mapping with."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING

from narrative.engine.model.symbols import Module, Symbol
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, Problem
from narrative.source.files import Place
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula


class Builder:
    """A maker of rules and formulas from a kind's nodes. It notes each, for analysis."""

    def __init__(self, symbol: Symbol, load: Callable[[Place, Node], Module]) -> None:
        self.symbol, self.module, self.owner, self.load = symbol, symbol.module, symbol.name, load
        self.content, self.limits = self.module.content, self.module.content.limits
        self.rules = symbol.own_rules = list[Rule]()
        self.formulas = symbol.formulas = list["Formula"]()
        self.conditions = symbol.conditions = list["Formula"]()
        self.changes = symbol.effects = list["Effects"]()

    def rule(self, node: Node, siblings: Collection[str] = ()) -> Rule:
        """The node's text as a rule, which `check` then covers."""
        self.rules.append(Rule(node.text(), node, self.module, self.owner, siblings))
        return self.rules[-1]

    def call(self, name: str, node: Node, module: "Module | None" = None) -> Rule:
        """A rule that expands just the symbol `name`."""
        self.rules.append(Rule.calling(name, node, module or self.module, self.owner))
        return self.rules[-1]

    def condition(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        """A `when`. A list means all of its items, and a mapping lists equalities."""
        self.conditions.append(self.formula(node, siblings))
        return self.conditions[-1]

    def formula(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        from narrative.engine.expressions.formulas import Formula

        self.formulas.append(Formula(node, siblings))
        return self.formulas[-1]

    def effects(self, node: Node, siblings: Collection[str] = ()) -> "Effects":
        from narrative.engine.expressions.formulas import Effects

        self.changes.append(Effects(node, siblings))
        self.content.assigned.update(self.changes[-1].names)
        return self.changes[-1]

    def declare(self, names: Collection[str]) -> None:
        """Names that the kind will give values to while it expands its rules."""
        self.content.declared.update(names)

    def find(self, written: str, node: Node, as_bundled: str = "") -> Place:
        """The file that a path names. It is an error if that is outside the grammar's folders."""
        return self.content.files.find(written, node, self.module.place, as_bundled)

    def read(self, place: Place, node: Node) -> str:
        """A file's text. The grammar keeps it, for pickles and for reloading."""
        return self.content.files.text(place, node)

    def warn(self, message: str, location: Location, fix: str = "") -> None:
        self.content.warnings.append(Problem("warning", message, location, fix))
