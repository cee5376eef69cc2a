"""Calls of a host's functions in a story, each as a fluent that the host may change at any time."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from narrative.engine.expressions.formulas import ask_host
from narrative.engine.runtime.rule import reported_at
from narrative.engine.runtime.run import Run
from narrative.language.expressions import (
    Constant,
    Expression,
    Operation,
    Quantified,
    Variable,
    as_word,
    rewritten,
    subexpressions,
    written,
)
from narrative.source.nodes import Node
from narrative.source.scalars import typed
from narrative.story.task.fluents import Fluent

# In a call's arguments, the member of the cast whose field the call stands as.
_MEMBER = "_"
Members = Mapping[str, Sequence[str]]


class HostCall(NamedTuple):
    """A function, and the constants and variables that it is given."""

    function: str
    arguments: tuple[Constant | Variable, ...]
    node: Node


class HostCalls:
    """A story's calls. `likes(who)` becomes a field of `who`, so that grounding binds it."""

    def __init__(self, types: Members, cast: Mapping[str, Any]) -> None:
        self._types, self._cast = types, cast
        self._calls: dict[str, HostCall] = {}
        self.fluents: dict[Fluent, Node] = {}

    def replaced(self, node: Node, roles: Mapping[str, str], tree: Expression) -> Expression:
        """`roles` gives the type of each name that stands for one of the cast."""
        parts = (part for part in subexpressions(tree) if isinstance(part, Quantified))
        types = {**roles, **{part.name: written(part.source, {}) for part in parts}}
        members = {name: self._types.get(kind) or tuple(self._cast) for name, kind in types.items()}
        return rewritten(tree, partial(self._replaced, node, members))

    def _replaced(self, node: Node, members: Members, tree: Expression) -> Expression:
        if not (isinstance(tree, Operation) and tree.operator == "host"):
            return tree
        name, *given = (p if isinstance(p, Variable) else as_word(p) for p in tree.operands)
        arguments = [part for part in given if isinstance(part, Constant | Variable)]
        if len(arguments) < len(given):
            message = f"in a story, {name[0]}() can be given only names, variables and plain values"
            raise node.error(message, "Give it the parts, and let the function work out the rest.")
        return self._fluent(HostCall(str(name[0]), tuple(arguments), node), members)

    def _fluent(self, call: HostCall, members: Members) -> Expression:
        paths = (part.path for part in call.arguments if isinstance(part, Variable))
        roles = list(dict.fromkeys(path[0] for path in paths if path[0] in members))
        if len(roles) > 1:  # A fluent belongs to one member, so the others are spelt out.
            found: Expression = Constant("false")
            for member in members[roles[-1]]:
                is_meant = Operation("==", (Variable((roles[-1],)), Constant(member)))
                inner = self._fluent(_renamed(call, roles[-1], member), members)
                found = Operation("if", (inner, is_meant, found))
            return found
        call = _renamed(call, roles[0], _MEMBER) if roles else call
        name = written(Operation(f"{call.function}()", call.arguments), {})
        self._calls.setdefault(name, call)
        for holder in [(member,) for member in members[roles[0]]] if roles else [()]:
            self.fluents.setdefault((*holder, name), call.node)
        return Variable((*roles, name))

    def answer(self, run: Run, fluent: Fluent, read: Callable[[Fluent], Any]) -> Any:
        """One of the cast is passed as their name in the file."""
        if fluent not in self.fluents:
            return None
        call, values = _renamed(self._calls[fluent[-1]], _MEMBER, fluent[0]), []
        for part in call.arguments:
            if isinstance(part, Constant):
                values.append(typed(part.text))
            else:
                is_member = len(part.path) == 1 and part.path[0] in self._cast
                values.append(part.path[0] if is_member else read(part.path))
        with reported_at(call.node):
            return ask_host(run, call.function, values)


def _renamed(call: HostCall, old: str, new: str) -> HostCall:
    def renamed(part: Constant | Variable) -> Constant | Variable:
        is_meant = isinstance(part, Variable) and part.path[0] == old
        return Variable((new, *part[0][1:])) if is_meant else part

    return call._replace(arguments=tuple(map(renamed, call.arguments)))
