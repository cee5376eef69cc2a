"""A Sabre problem's types, entities and properties."""

from typing import Any, NamedTuple

from lark import Token

from narrative.errors import did_you_mean
from narrative.story.sabre.syntax import SabreDocument, Syntax
from narrative.traversal import closure

_DEFAULTS = {"boolean": False, "number": 0}


class Property(NamedTuple):
    """One overload of a property: what can fill its parameters, and the type of its value."""

    parameters: list[list[str]]
    kind: str

    @property
    def default(self) -> Any:
        return _DEFAULTS.get(self.kind)


class Declarations:
    """The symbol table of a problem."""

    def __init__(self, source: SabreDocument, statements: list[Any]) -> None:
        self.source = source
        self._parents: dict[str, set[str]] = {"entity": set(), "character": {"entity"}}
        self.entities: dict[str, set[str]] = {}
        self.properties: dict[str, list[Property]] = {}
        types = [part.children for part in statements if part.data == "type"]
        for name, *_ in types:
            self._parents.setdefault(name, {"entity"})
        for _, *parents in types:  # To be named as a parent declares a type.
            for name in (name for listed in parents for name in listed.children):
                self._parents.setdefault(name, {"entity"})
        for name, *parents in types:
            self._parents[name].update(self.type(t) for listed in parents for t in listed.children)
        for name, listed in (part.children for part in statements if part.data == "entity"):
            if name in self.entities:
                raise source.error(name, f"the entity '{name}' is declared twice")
            self.entities[str(name)] = self._with_ancestors(map(self.type, listed.children))
        for name, *given, kind in (part.children for part in statements if part.data == "property"):
            parameters = [self.parameter(p)[1] for listed in given for p in listed.children]
            kind = str(kind) if kind in _DEFAULTS else self.type(kind)
            self.properties.setdefault(str(name), []).append(Property(parameters, kind))
        self.characters = self.members("character")

    def _with_ancestors(self, types: Any) -> set[str]:
        return set(closure(types, self._parents.__getitem__))

    def type(self, name: Token) -> str:
        if name not in self._parents:
            fix = did_you_mean(name, self._parents, f"Declare it: type {name};")
            raise self.source.error(name, f"there is no type '{name}'", fix)
        return str(name)

    def entity(self, name: Token, others: Any = ()) -> str:
        if name not in self.entities:
            fix = did_you_mean(
                name, [*others, *self.entities], f"Declare it: entity {name} : TYPE;"
            )
            raise self.source.error(name, f"there is no entity or parameter '{name}'", fix)
        return str(name)

    def character(self, part: Any, name: Any) -> str:
        if name not in self.characters:
            raise self.source.error(part, f"'{name or 'this'}' is not a character")
        return str(name)

    def members(self, kind: str) -> list[str]:
        return [name for name, types in self.entities.items() if kind in types]

    def parameter(self, tree: Syntax) -> tuple[str, list[Any]]:
        """Its name, and all that can fill it. An entity stands for itself."""
        name: Any = tree.children[0]
        if len(tree.children) == 1:
            return str(name), [self.entity(name)]
        kind: Any = tree.children[1]
        return str(name), [False, True] if kind == "boolean" else self.members(self.type(kind))

    def overloads(self, name: Token, count: int) -> list[Property]:
        if name not in self.properties:
            fix = did_you_mean(name, self.properties)
            raise self.source.error(name, f"there is no property '{name}'", fix)
        found = [one for one in self.properties[name] if len(one.parameters) == count]
        if not found:
            message = f"'{name}' cannot take {count} argument{'s' * (count != 1)}"
            raise self.source.error(name, message)
        return found
