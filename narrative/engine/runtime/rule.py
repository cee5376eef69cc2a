"""A piece of rule text, and what each name in it refers to."""

import re
from collections.abc import Collection
from typing import TYPE_CHECKING, NamedTuple

from narrative.engine.limits.recursion import extra_stack
from narrative.errors import NarrativeError
from narrative.language.tree import Malformed, Parts, Step, Tag, is_plain
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.model.symbols import Module, Symbol


class Name(NamedTuple):
    """A save or a variable if there is one at the time, or else `symbol`."""

    name: str
    symbol: "Symbol | None"


class Sibling(NamedTuple):
    """Another field of the record that the rule belongs to."""

    name: str


class Inline(NamedTuple):
    """`#a|b#`"""

    texts: tuple[str, ...]


class Between(NamedTuple):
    """`#1..6#`. With a leading zero, as in `#01..12#`, numbers are padded to `width`."""

    low: int
    size: int
    width: int


Target = Name | Sibling | Inline | Between


class Rule:
    """Text from a file, parsed when first needed."""

    __slots__ = ("_parts", "module", "node", "owner", "siblings", "strays", "text")

    def __init__(
        self,
        text: str,
        node: Node,
        module: "Module",
        owner: str = "",
        siblings: Collection[str] = (),
    ) -> None:
        self.text, self.node, self.module = text, node, module
        self.owner, self.siblings = owner, siblings
        self.strays: tuple[int, ...] = ()
        self._parts: Parts | None = ((text,) if text else ()) if is_plain(text) else None

    @classmethod
    def of_parts(cls, parts: Parts, node: Node, module: "Module", owner: str = "") -> "Rule":
        rule = cls("".join(getattr(part, "source", part) for part in parts), node, module, owner)  # type: ignore[arg-type]
        rule._parts = parts
        return rule

    @property
    def parts(self) -> Parts:
        if self._parts is None:
            from narrative.language.rules import parse_rule

            content = self.module.content
            nesting = content.limits.nesting
            try:
                with extra_stack(200 + 6 * nesting):
                    if content.exact:
                        from narrative.language.exact import parse_exact

                        self._parts = parse_exact(self.text, nesting)
                    else:
                        self._parts, self.strays = parse_rule(self.text, self.is_known, nesting)
            except Malformed as error:
                raise located(error, self.node) from None
        return self._parts

    def is_known(self, tag: Tag) -> bool:
        target = self.resolve(tag)[0] if tag.name is not None else None
        if not isinstance(target, Name) or target.symbol:
            return True
        return target.name in self.module.content.variable_names

    def resolve(self, tag: Tag) -> tuple[Target, tuple[Step, ...]]:
        """What the tag expands, and the steps that are left to apply to that."""
        name, steps = tag.name or "", tag.steps
        symbols, content = self.module.symbols, self.module.content
        if name in self.siblings:
            return Sibling(name), steps
        if content.exact:
            return Name(name, symbols.get(name)), steps
        is_defined = name in symbols or name in content.variable_names
        if is_defined and (not steps or steps[0].name in content.modifiers):
            return self._through_imports(Name(name, symbols.get(name)), steps)
        # Tracery prints a marker for all that is left, so dots may be part of the name.
        words = [name]
        for step in steps[:20]:
            if step.arguments:
                break
            words.append(step.name)
        for taken in range(len(words), 1, -1):
            if (dotted := ".".join(words[:taken])) in symbols:
                return Name(dotted, symbols[dotted]), steps[taken - 1 :]
        if len(words) > 2 and (between := _between(".".join(words[:3]))):
            return between, steps[2:]
        while len(words) > 1 and words[-1] in content.modifiers:
            words.pop()
        if "|" in (whole := ".".join(words)) and not (is_defined and "|" in name):
            return Inline(tuple(whole.split("|"))), steps[len(words) - 1 :]
        return self._through_imports(Name(name, symbols.get(name)), steps)

    def _through_imports(
        self, target: Name, steps: tuple[Step, ...]
    ) -> tuple[Name, tuple[Step, ...]]:
        while steps and target.symbol and target.symbol.kind:
            inner = target.symbol.kind.namespace.get(steps[0].name)
            if inner is None:
                break
            target, steps = Name(f"{target.name}.{inner.name}", inner), steps[1:]
        return target, steps


def _between(text: str) -> Between | None:
    match = re.fullmatch(r"(-?[0-9]{1,18})\.\.(-?[0-9]{1,18})", text)
    if not match:
        return None
    low, high = sorted(map(int, match.groups()))
    padded = len(match[1]) > 1 and match[1].startswith("0")
    return Between(low, high - low + 1, len(match[1]) if padded else 0)


def located(error: Malformed, node: Node, snippet: str = "") -> NarrativeError:
    return NarrativeError(error.message, node.locate(error.snippet or snippet), error.fix)
