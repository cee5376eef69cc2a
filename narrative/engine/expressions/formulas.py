"""Turns expression trees into closures over a run. Content is never passed to `eval`."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from typing import Any, TypeVar

from narrative.engine.expressions import operators
from narrative.engine.expressions.functions import operation
from narrative.engine.expressions.measures import BadValue
from narrative.engine.expressions.operators import number, truth
from narrative.engine.limits.overflow import Overflow
from narrative.engine.runtime.rule import located, reported_at
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.errors import NarrativeError, NarrativeWarning, shorten
from narrative.language import expressions
from narrative.language.expression_parser import as_roll, parse_effects, parse_expression
from narrative.language.expressions import (
    Assignment,
    Constant,
    Expression,
    Operation,
    Quantified,
    Variable,
    with_host_calls,
    written,
)
from narrative.language.tree import Malformed
from narrative.source.nodes import Node
from narrative.source.scalars import typed

Evaluate = Callable[[Run], Any]
Part = TypeVar("Part")
_SPECIAL = ("between", "is null")
_OF_TRUTHS: dict[str, Callable[..., Any]] = {"any": any, "all": all, "count": sum}


def _variable(path: tuple[str, ...], siblings: Collection[str]) -> Evaluate:
    name, fields = path[0], path[1:]
    if name in siblings:
        fields = path
    elif not fields:
        return lambda run: run.variable(name)

    def read(run: Run) -> Any:
        if name not in siblings:
            value = run.variable(name)
        elif (value := run.record) and value.outer:
            value = run.holder_of(name)
        for field in fields:
            value = run.consult(value, field)
            if value is MISSING:
                return None
        return value

    return read


def compile_expression(tree: Expression, siblings: Collection[str] = ()) -> Evaluate:
    if isinstance(tree, Constant):
        value = typed(tree.text)
        return lambda run: value
    if isinstance(tree, Variable):
        return _variable(tree.path, siblings)
    if isinstance(tree, Quantified):
        each = _for_each(tree, siblings)
        if of_truths := _OF_TRUTHS.get(tree.function):
            return lambda run: of_truths(map(truth, each(run) or ()))
        total = operation(f"{tree.function}()", 1)
        return lambda run: total(run, each(run))
    sign = tree.operator
    operands = [compile_expression(operand, siblings) for operand in tree.operands]
    if sign == "if":
        then, condition, otherwise = operands
        return lambda run: then(run) if truth(condition(run)) else otherwise(run)
    if sign in ("and", "or"):
        return operators.short_circuit(operands, stop_at=sign == "or")
    if sign == "die":
        return _variable_or_die(
            written(tree, {}), *operands, is_field=written(tree, {}) in siblings
        )
    if sign == "host":
        return partial(_call_host, str(tree.operands[0][0]), operands[1:])
    if sign == "believes()":
        return _believed(*belief_parts(operands))
    apply = operation(sign, len(operands))
    if len(operands) == 2:
        left, right = operands
        return lambda run: apply(run, left(run), right(run))
    return lambda run: apply(run, *[operand(run) for operand in operands])


def _call_host(name: str, operands: Sequence[Evaluate], run: Run) -> Any:
    return ask_host(run, name, [operand(run) for operand in operands])


def ask_host(run: Run, name: str, values: Sequence[Any]) -> Any:
    try:
        return run.program.call_host(run, name, values)
    except (NarrativeError, NarrativeWarning, Malformed, Overflow, RecursionError):
        raise
    except Exception as error:
        raise Malformed(f"{name}() failed with {shorten(repr(error), 200)}", "", name) from error


def _variable_or_die(name: str, variable: Evaluate, die: Evaluate, *, is_field: bool) -> Evaluate:
    def evaluate(run: Run) -> Any:
        value = variable(run)
        is_variable = value is not None or is_field or name in run.program.variable_names
        return value if is_variable else die(run)

    return evaluate


def belief_parts(operands: Sequence[Part]) -> tuple[Part, Part]:
    if len(operands) != 2:
        fix = "Write it like: believes(who, gem.at)"
        raise Malformed("believes() takes who, and then what", fix, "believes")
    return operands[0], operands[1]


def _believed(who: Evaluate, what: Evaluate) -> Evaluate:
    """In a story's texts, one of the cast has a field that holds the world as they see it."""

    def read(run: Run) -> Any:
        names = run.field(who(run), "believes")
        with run.binding(names if isinstance(names, dict) else {}):
            return what(run)

    return read


def _for_each(tree: Quantified, siblings: Collection[str]) -> Evaluate:
    name, items = tree.name, compile_expression(tree.source, siblings)
    others = {*siblings} - {name}
    body = compile_expression(tree.body, others)
    counts = compile_expression(tree.condition, others) if tree.condition else None

    def evaluate(run: Run) -> list[Any] | None:
        if (members := items(run)) is None:
            return None
        members, results = members or (), []
        if not isinstance(members, operators.LISTS):
            fix = "Make one with 'repeat:' and 'list: true'."
            raise Malformed("'for' needs a list to go through", fix)
        run.spend(len(members))
        for member in members:
            run.saved[name] = run.saved.get(name), member
            if counts is None or truth(counts(run)):
                results.append(body(run))
            run.pop(name)
        return results

    return evaluate


def _literal(node: Node) -> Expression:
    if node.is_list:
        return Operation("list", tuple(_literal(item) for item in node.as_list()))
    return Constant(node.text())


def read_target(key: str, node: Node) -> Assignment:
    """A mapping's key: a variable, or `believes(who, variable)`."""
    if not key.startswith("believes("):
        return Assignment(Variable(tuple(key.split("."))), "=", Constant(""))
    try:
        return parse_effects(f"{key} = 0")[0]
    except Malformed:
        fix = "Write it on a line of its own, like: believes(ann, gem.at): vault"
        raise node.key_error("this belief cannot be read", fix) from None


def _clauses(node: Node) -> list[tuple[Node, Expression]]:
    if node.is_list:
        return [clause for item in node.as_list() for clause in _clauses(item)]
    if not node.is_mapping:
        with reported_at(node):
            return [(node, parse_expression(node.text()))]
    clauses: list[tuple[Node, Expression]] = []
    for name, child in node.items():
        variable: Expression = (setting := read_target(name, child)).target
        for who in reversed(setting.minds):
            variable = Operation("believes()", (who, variable))
        clauses.append((child, _matching(variable, child)))
    return clauses


def _matching(variable: Expression, node: Node) -> Expression:
    """One pair of a mapping: a value, a range, or a list of either."""
    if node.is_list:
        tests = [_matching(variable, item) for item in node.as_list()]
        if any(isinstance(test, Operation) and test.operator in _SPECIAL for test in tests):
            return Operation("or", tuple(tests))
        return Operation("in", (variable, _literal(node)))
    if span := re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?) ?\.\. ?(-?[0-9]+(?:\.[0-9]+)?)", node.text()):
        low, high = sorted(span.groups(), key=float)
        return Operation("between", (variable, Constant(low), Constant(high)))
    if node.text().lower() in ("null", "~"):
        return Operation("is null", (variable,))
    return Operation("==", (variable, _literal(node)))


def _at_its_source(
    error: Malformed, run: Run, trees: Iterable[Expression], node: Node, siblings: Collection[str]
) -> NarrativeError:
    """A bad value that came from a row or a record is reported where it was written."""
    if not isinstance(error, BadValue):
        return located(error, node)
    for path in (part.path for part in expressions.variables_in(*trees)):
        is_own = path[0] in siblings and len(path) == 1
        holder = (
            run.holder_of(path[0])
            if is_own
            else len(path) > 1 and _variable(path[:-1], siblings)(run)
        )
        if (
            isinstance(holder, Record)
            and holder.node
            and holder.values.get(path[-1]) is error.value
        ):
            place = holder.rules[path[-1]].node if path[-1] in holder.rules else holder.node
            fix = "" if error.message.endswith("not a number") else f"{error.fix} "
            return place.error(
                error.message, f"{fix}It is the '{path[-1]}' that {node.location} uses."
            )
    return located(error, node)


class Formula:
    """A `when`, a computed weight or any other expression, with its place in the file."""

    def __init__(
        self,
        node: Node,
        siblings: Collection[str],
        functions: Collection[str],
        *,
        is_test: bool = True,
    ) -> None:
        self.node, self.siblings = node, siblings
        self.clauses = [(place, with_host_calls(tree, functions)) for place, tree in _clauses(node)]
        if not is_test:
            self.clauses = [(place, as_roll(tree)) for place, tree in self.clauses]
        trees = tuple(tree for _, tree in self.clauses)
        self.tree = trees[0] if len(trees) == 1 else Operation("and", trees)
        with reported_at(node):
            self._evaluate = compile_expression(self.tree, siblings)

    @property
    def names(self) -> set[str]:
        return {variable.path[0] for variable in expressions.variables_in(self.tree)}

    @property
    def variables(self) -> set[str]:
        """Its names, less the record's own fields and those that need not be set."""
        words = expressions.bare_words(self.tree)
        paths = (v.path for v in expressions.variables_in(self.tree) if v not in words)
        return {path[0] for path in paths}.difference(self.siblings)

    @property
    def rolls(self) -> bool:
        return expressions.rolls(self.tree)

    @property
    def is_unforeseeable(self) -> bool:
        """Whether more than its variables decide its value: a roll, or a function of the host's."""
        return self.rolls or expressions.calls_host(self.tree)

    def value(self, run: Run) -> Any:
        try:
            return self._evaluate(run)
        except Malformed as error:
            raise _at_its_source(
                error, run, [self.tree], self.node, self.siblings
            ) from error.__cause__

    def holds(self, run: Run) -> bool:
        """Whether it is true now."""
        return truth(self.value(run))

    def number(self, run: Run, *, is_required: bool = False) -> float:
        """Blank counts as 0, and so does unset unless a value is required."""
        try:
            if (value := self._evaluate(run)) is None and is_required:
                raise Malformed("this uses a variable that is not set", "Set it first.")
            result: float = 0 if value is None or value == "" else number(run, value)
        except Malformed as error:
            raise _at_its_source(
                error, run, [self.tree], self.node, self.siblings
            ) from error.__cause__
        return result


def read_assignments(node: Node, functions: Collection[str]) -> list[tuple[Node, Assignment]]:
    if node.is_list:
        return [
            assignment
            for item in node.as_list()
            for assignment in read_assignments(item, functions)
        ]
    if node.is_mapping:
        return [
            (child, read_target(name, child)._replace(value=_literal(child)))
            for name, child in node.items()
        ]
    with reported_at(node):
        marked = partial(with_host_calls, functions=functions)
        return [(node, assignment.mapped(marked)) for assignment in parse_effects(node.text())]


class Effects:
    """A `then`. Every right-hand side is read before anything is assigned."""

    def __init__(self, node: Node, siblings: Collection[str], functions: Collection[str]) -> None:
        self.node, self.siblings = node, siblings
        self.assignments = read_assignments(node, functions)
        if any(assignment.each for _, assignment in self.assignments):
            raise node.error("an effect can use 'for' only in a story, over its cast")
        if any(assignment.minds for _, assignment in self.assignments):
            raise node.error("an effect can set a belief only in a story's event")
        self.names = {assignment.target.path[0] for _, assignment in self.assignments}
        with reported_at(node):
            self._steps = []
            for _, change in self.assignments:
                trees = change.value, change.condition or Constant("true")
                value, condition = (compile_expression(tree, siblings) for tree in trees)
                self._steps.append((change, value, condition, compile_expression(change.target)))

    def apply(self, run: Run) -> None:
        try:
            due = [
                (assignment, value(run), current)
                for assignment, value, condition, current in self._steps
                if truth(condition(run))
            ]
            for assignment, value, current in due:
                if assignment.operator != "=":
                    value = operators.updated(run, assignment.operator, current(run), value)
                run.assign(assignment.target.path, value)
        except Malformed as error:
            values = [assignment.value for _, assignment in self.assignments]
            raise _at_its_source(error, run, values, self.node, self.siblings) from error.__cause__
