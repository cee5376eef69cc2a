"""A piece of rule text, and the errors that point into it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any, Protocol

from narrative.errors import NarrativeError
from narrative.language.tree import Malformed, Parts, Save, Tag, is_plain
from narrative.source.nodes import Node


class Scope(Protocol):
    """The file that a rule stands in, whose names decide how its text is read."""

    def parse(self, rule: "Rule") -> tuple[Parts, tuple[int, ...]]:
        """The rule's parts, and the offsets of the marks that were taken as text."""


class Rule:
    """Text from a file, which may hold tags. It is parsed when first needed."""

    __slots__ = ("_parts", "calculations", "node", "owner", "scope", "siblings", "strays", "text")

    def __init__(
        self, text: str, node: Node, scope: Scope, owner: str = "", siblings: Collection[str] = ()
    ) -> None:
        self.text, self.node, self.scope = text, node, scope
        self.owner, self.siblings = owner, siblings
        self.strays: tuple[int, ...] = ()
        # What its scope has made of its tags that hold expressions, by their text.
        self.calculations: dict[str, Any] | None = None
        self._parts: Parts | None = ((text,) if text else ()) if is_plain(text) else None

    @classmethod
    def of(cls, part: Tag | Save, node: Node, scope: Scope, owner: str = "") -> "Rule":
        rule = cls(part.source, node, scope, owner)
        rule._parts = (part,)
        return rule

    @classmethod
    def calling(cls, name: str, node: Node, scope: Scope, owner: str = "") -> "Rule":
        return cls.of(Tag(name, source=name), node, scope, owner)

    @property
    def parts(self) -> Parts:
        if self._parts is None:
            with reported_at(self.node):
                parts, self.strays = self.scope.parse(self)
            self._parts = parts
        return self._parts


def located(error: Malformed, node: Node, snippet: str = "") -> NarrativeError:
    return NarrativeError(error.message, node.locate(error.snippet or snippet), error.fix)


@contextmanager
def reported_at(node: Node) -> Iterator[None]:
    """Too slow for code that every text runs, which calls `located` itself."""
    try:
        yield
    except Malformed as error:
        raise located(error, node) from None
