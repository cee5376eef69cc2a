"""Builds a symbol's generator, and is what its kind is given to read its mapping with."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from itertools import count
from typing import TYPE_CHECKING

from narrative.engine.model.registry import kind_of
from narrative.engine.model.symbols import InnerSymbol, Module, Symbol
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, NarrativeError, Problem
from narrative.source.files import Place
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula


def _no_import(place: Place, node: Node) -> Module:
    raise node.error("a file cannot be imported here")


class Builder:
    """A maker of rules and formulas from a kind's nodes. It notes each, for analysis."""

    def __init__(
        self,
        symbol: Symbol,
        load: Callable[[Place, Node], Module] = _no_import,
        siblings: Collection[str] = (),
    ) -> None:
        self.symbol, self.module, self.owner, self.load = symbol, symbol.module, symbol.name, load
        self.content, self.limits = self.module.content, self.module.content.limits
        # For a generator that is a field: the record's other fields, which all of it may use.
        self.siblings = siblings
        self.rules = symbol.own_rules = list[Rule]()
        self.formulas = symbol.formulas = list["Formula"]()
        self.conditions = symbol.conditions = list["Formula"]()
        self.changes = symbol.effects = list["Effects"]()

    def build(self, *, as_options: bool) -> None:
        """Gives the symbol its generator. Options are short for `choose`."""
        symbol, node = self.symbol, self.symbol.node
        whole = Node(node.document, (), {"choose": None}) if as_options else node
        try:
            symbol.kind_key, kind = kind_of(whole)
            try:
                symbol.kind = kind(node, self)
            except ValueError as error:  # As when a plug-in calls int() on a writer's word.
                message = f"'{symbol.name}' has a value that does not suit it: {error}"
                raise node.error(message) from error
            if key := whole.get("$key"):
                symbol.key = self.rule(key)
            if scope := whole.get("$scope"):
                symbol.scope = _read_scope(scope)
        except NarrativeError as error:
            symbol.kind, symbol.fault = None, error
            symbol.own_rules = symbol.formulas = symbol.conditions = symbol.effects = ()
            raise
        finally:
            self.content.generators.append(symbol)

    def _with(self, siblings: Collection[str]) -> Collection[str]:
        return {*self.siblings, *siblings} if self.siblings else siblings

    @contextmanager
    def apart_from(self, name: str) -> Iterator[None]:
        """For reading the field `name`, in which that name means the symbol."""
        outer, self.siblings = self.siblings, {*self.siblings} - {name}
        try:
            yield
        finally:
            self.siblings = outer

    def rule(self, node: Node, siblings: Collection[str] = ()) -> Rule:
        """The node's text as a rule, which `check` then covers."""
        self.rules.append(Rule(node.text(), node, self.module, self.owner, self._with(siblings)))
        return self.rules[-1]

    def call(self, name: str, node: Node, module: "Module | None" = None) -> Rule:
        """A rule that expands just the symbol `name`."""
        self.rules.append(Rule.calling(name, node, module or self.module, self.owner))
        return self.rules[-1]

    def generator(self, node: Node, siblings: Collection[str] = ()) -> Rule:
        """A rule for whatever a symbol could be written as: text, a list or a generator."""
        if not (node.is_list or node.is_mapping):
            return self.rule(node, siblings)
        self.inner(node, siblings).build(as_options=node.is_list)
        return self.rules[-1]

    def inner(self, node: Node, siblings: Collection[str]) -> "Builder":
        """The builder of a symbol for the node. The newest of this one's `rules` then calls it."""
        module = self.module
        base = (
            f"{self.owner}.{next(step for step in reversed(node.trail) if isinstance(step, str))}"
        )
        names = (
            f"{base} {number}" if number > 1 else base
            for number in count(module.namesakes[base] + 1)
        )
        name = next(
            name for name in names if name not in module.symbols and name not in module.inner
        )
        module.namesakes[base] += 1
        symbol = module.inner[name] = InnerSymbol(name, module, node, self.owner)
        self.call(name, node)
        return Builder(symbol, self.load, self._with(siblings))

    def condition(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        """A `when`. A list means all of its items, and a mapping lists equalities."""
        self.conditions.append(self._formula(node, siblings, is_test=True))
        return self.conditions[-1]

    def formula(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        return self._formula(node, siblings, is_test=False)

    def _formula(self, node: Node, siblings: Collection[str], *, is_test: bool) -> "Formula":
        from narrative.engine.expressions.formulas import Formula

        self.formulas.append(
            Formula(node, self._with(siblings), self.content.functions.names, is_test=is_test)
        )
        return self.formulas[-1]

    def effects(self, node: Node, siblings: Collection[str] = ()) -> "Effects":
        from narrative.engine.expressions.formulas import Effects

        self.changes.append(Effects(node, self._with(siblings), self.content.functions.names))
        self.content.assigned.update(self.changes[-1].names)
        return self.changes[-1]

    def identify(self, node: Node) -> str:
        """The `$id` of a mapping, or "" if it has none. One that is used twice is reported."""
        if not (node.is_mapping and (given := node.get("$id"))):
            return ""
        if not re.fullmatch(r"\w[\w.-]{0,99}", name := given.text()):
            fix = "Use letters, digits, dots, dashes and _, so that it can be a file's name."
            raise given.error("this cannot be an $id", fix)
        first = self.content.ids.setdefault(name, given)
        # The same value in two places is a YAML alias, and so the same line.
        if first is not given and first.location != given.location:
            message = f"the $id '{name}' is also used at {first.location}"
            if first.document is given.document and first.trail[0] == given.trail[0]:
                raise given.error(message, "Give each its own.")
            self.warn(message, given.location, "Give each its own, or they will share a recording.")
        return name

    def declare(self, names: Collection[str]) -> None:
        """Names that the kind will give values to while it expands its rules."""
        self.content.declared.update(names)
        self.siblings = {*self.siblings}.difference(names)

    def find(self, written: str, node: Node, as_bundled: str = "") -> Place:
        """The file that a path names. It is an error if that is outside the grammar's folders."""
        return self.content.files.find(written, node, self.module.place, as_bundled)

    def read(self, place: Place, node: Node) -> str:
        """A file's text. The grammar keeps it, for pickles and for reloading."""
        return self.content.files.text(place, node)

    def warn(self, message: str, location: Location, fix: str = "") -> None:
        self.content.warnings.append(Problem("warning", message, location, fix))


def _read_scope(node: Node) -> bool | frozenset[str]:
    if not node.is_list and node.text().lower() in ("true", "yes", "false", "no", ""):
        return node.flag()
    return frozenset(item.text() for item in node.as_list())
