"""Turns Sabre's expressions into terms. Each is read once, then filled in for each binding."""

from collections.abc import Callable, Collection, Iterator
from functools import reduce
from itertools import product
from typing import Any, NamedTuple

from lark import Token, Tree

from narrative.language.tree import Malformed
from narrative.story.sabre.declarations import Declarations
from narrative.story.task.fluents import Fluent
from narrative.story.task.grounding import Binding
from narrative.story.task.terms import TRUE, UNSET, Apply, Fixed, Slot, Term, call

# `chain` holds the minds within which it is read.
Template = Callable[[Binding, tuple[int, ...]], Term]
_FALSE = Fixed(False)
_TRUTHS = {"True": TRUE, "False": _FALSE, "true": TRUE, "false": _FALSE}


class Setting(NamedTuple):
    """One assignment that an effect makes, under a condition."""

    chain: tuple[int, ...]
    path: Fluent
    value: Term
    condition: Term


Effect = Callable[[Binding, tuple[int, ...], Term], Iterator[Setting]]


class Translator:
    """A reader of expressions. `read` gives the term for a property of some entities."""

    def __init__(self, declared: Declarations, read: Callable[[Fluent], Term]) -> None:
        self.declared, self.source, self.read = declared, declared.source, read
        self.defaults: dict[Fluent, Any] = {}
        self.kinds: dict[Fluent, str] = {}
        # The names of the properties that the effects read so far can set.
        self.set_names: set[str] = set()
        self._hold_entities: set[Term] = set()
        self._calls: dict[tuple[Any, ...], Term] = {}

    def call(self, operator: str, *operands: Term) -> Term:
        """Equal terms are made once, so that what is worked out for one serves all."""
        if (key := (operator, *operands)) not in self._calls:
            self._calls[key] = call(operator, *operands)
        return self._calls[key]

    def _cases(self, tree: Any, names: Collection[str]) -> Callable[..., list[tuple[Any, Term]]]:
        """Each entity that an argument can be, with the condition under which it is."""
        meaning = self.value(tree, names)

        def cases(binding: Binding, chain: tuple[int, ...]) -> list[tuple[Any, Term]]:
            if isinstance(term := meaning(binding, chain), Fixed):
                return [(term.value, TRUE)]
            return [(one, self.call("is", term, Fixed(one))) for one in self.declared.entities]

        return cases

    def _fluent(
        self, tree: Any, names: Collection[str]
    ) -> Callable[..., list[tuple[Fluent, Term]]]:
        name, *arguments = tree.children
        overloads = self.declared.overloads(name, len(arguments))
        parts = [self._cases(argument, names) for argument in arguments]

        def fluents(binding: Binding, chain: tuple[int, ...]) -> list[tuple[Fluent, Term]]:
            found = []
            for case in product(*[part(binding, chain) for part in parts]):
                path = (str(name), *[entity for entity, _ in case])
                condition = self.call("and", *[test for _, test in case if test is not TRUE])
                if path not in self.kinds:
                    fitting = (
                        o for o in overloads if all(map(list.__contains__, o.parameters, path[1:]))
                    )
                    if (one := next(fitting, None)) is not None:
                        self.kinds[path], self.defaults[path] = one.kind, one.default
                    elif condition == TRUE and None not in path:
                        given = ", ".join(map(str, path[1:]))
                        fix = "Check its types."
                        raise self.source.error(name, f"there is no property {name}({given})", fix)
                    else:
                        continue
                found.append((path, condition))
            return found

        return fluents

    def _is_fluent(self, tree: Any, names: Collection[str]) -> bool:
        name = tree.children[0] if tree.data == "name" else None
        is_bare = name in self.declared.properties and name not in (*names, *self.declared.entities)
        return tree.data == "fluent" or is_bare

    def _minds(self, tree: Any, names: Collection[str]) -> Callable[..., list[tuple[int, Term]]]:
        cases, characters = self._cases(tree, names), self.declared.characters

        def minds(binding: Binding, chain: tuple[int, ...]) -> list[tuple[int, Term]]:
            found = cases(binding, chain)
            if len(found) == 1 and found[0][0] not in characters:
                raise self.source.error(tree, f"'{found[0][0]}' is not a character")
            return [(characters.index(one), test) for one, test in found if one in characters]

        return minds

    def _bindings(self, tree: Any, names: Collection[str]) -> tuple[list[Binding], set[str]]:
        listed = dict(map(self.declared.parameter, tree.children))
        every = [dict(zip(listed, values, strict=True)) for values in product(*listed.values())]
        return list(every), {*names, *listed}

    def _pick(self, cases: list[tuple[Term, Term]], otherwise: Term = UNSET) -> Term:
        return reduce(lambda rest, case: self.call("if", *case, rest), reversed(cases), otherwise)

    def value(self, tree: Any, names: Collection[str]) -> Template:
        kind, children = tree.data, tree.children
        if self._is_fluent(tree, names):
            fluents = self._fluent(tree, names)

            def read(binding: Binding, chain: tuple[int, ...]) -> Term:
                cases = []
                for path, condition in fluents(binding, chain):
                    term = self.read(path)
                    if self.kinds[path] not in ("number", "boolean") and isinstance(term, Slot):
                        self._hold_entities.add(term)
                    for who in reversed(chain):
                        term = self.call("believes", Fixed(who), term)
                    cases.append((term, condition))
                return self._pick(cases)

            return read
        if kind == "name" and children[0] in names:
            name = str(children[0])
            return lambda binding, chain: Fixed(binding[name])
        if kind in ("name", "number", "unknown"):
            fixed = self._constant(kind, children[0], names)
            return lambda binding, chain: fixed
        if kind == "is_a":
            who, members = (
                self.value(Tree("name", children[:1]), names),
                self.declared.members(self.declared.type(children[1])),
            )
            return lambda b, c: self.call(
                "or", *[self.call("is", who(b, c), Fixed(m)) for m in members]
            )
        if kind == "believes":
            minds, inner = self._minds(children[0], names), self.value(children[1], names)
            return lambda b, c: self._pick(
                [(inner(b, (*c, who)), test) for who, test in minds(b, c)]
            )
        if kind == "quantified":
            bindings, inside = self._bindings(children[1], names)
            body, sign = self.value(children[2], inside), str(children[0])
            return lambda b, c: self._total(sign, [body({**b, **more}, c) for more in bindings])
        if kind == "conditional" and (split := _sum_of_conditionals(tree)):
            return self.value(split, names)
        if kind == "group":
            return self.value(children[0], names)
        signs = [str(child) for child in children if isinstance(child, Token)]
        parts = [self.value(child, names) for child in children if not isinstance(child, Token)]

        def combined(binding: Binding, chain: tuple[int, ...]) -> Term:
            try:
                return self._combined(kind, signs, [part(binding, chain) for part in parts])
            except Malformed as error:
                raise self.source.error(tree, error.message) from None

        return combined

    def _constant(self, kind: str, token: Token, names: Collection[str]) -> Term:
        if kind == "number":
            return Fixed(float(token) if "." in token else int(token))
        if kind == "unknown":
            return UNSET
        return _TRUTHS.get(token) or Fixed(self.declared.entity(token, names))

    def _total(self, quantifier: str, terms: list[Term]) -> Term:
        if quantifier != "sum":
            return self.call("or" if quantifier == "exists" else "and", *terms)
        if len(terms) <= 1:
            return terms[0] if terms else Fixed(0)
        halves = terms[: len(terms) // 2], terms[len(terms) // 2 :]
        return self.call("+", *[self._total("sum", half) for half in halves])

    def _combined(self, kind: str, signs: list[str], terms: list[Term]) -> Term:
        if kind == "conditional":
            cases = list(zip(terms[1::2], terms[::2], strict=False))
            return self._pick(cases, terms[-1] if len(terms) % 2 else _FALSE)
        if kind == "comparison" and signs[0] in ("==", "=", "!="):
            left, right = sorted(terms, key=lambda term: isinstance(term, Fixed))
            if isinstance(right, Fixed) and type(right.value) is bool:
                is_plain = right.value == (signs[0] != "!=")
                return left if is_plain else self.call("not", left)
            same = self.call("is", left, right)
            return self.call("not", same) if signs[0] == "!=" else same
        for term in terms:
            if term in self._hold_entities or (isinstance(term, Fixed) and type(term.value) is str):
                what = "a number" if signs else "true or false"
                raise Malformed(f"this uses an entity where {what} is needed")
        named = {"both": "and", "either": "or", "negate": "not", "minus": "negative"}
        return self.call(named.get(kind) or signs[0], *terms)

    def effect(self, tree: Any, names: Collection[str], value: Any = None) -> Effect:
        """`value` gives what a property is set to, where an outer `=` or `!` has settled that."""
        kind, children = tree.data, tree.children
        if kind == "comparison" and children[1] in ("=", "==") and value is None:
            meaning = self.value(children[2], names)
            target = self.effect(children[0], names, lambda binding, chain: binding["$value"])
            return lambda b, c, due: target({**b, "$value": meaning(b, c)}, c, due)
        if kind == "negate" and value is None:
            return self.effect(children[0], names, lambda binding, chain: _FALSE)
        if kind == "group":
            return self.effect(children[0], names, value)
        if self._is_fluent(tree, names):
            fluents = self._fluent(tree, names)
            self.set_names.add(str(children[0]))

            def settings(binding: Binding, chain: tuple[int, ...], due: Term) -> Iterator[Setting]:
                term = value(binding, chain) if value else TRUE
                for path, test in fluents(binding, chain):
                    self._check_type(tree, path, term)
                    yield Setting(chain, path, term, self.call("and", due, test))

            return settings
        if kind == "believes":
            minds, inner = self._minds(children[0], names), self.effect(children[1], names, value)
            return lambda b, c, due: (
                setting
                for who, test in minds(b, c)
                for setting in inner(b, (*c, who), self.call("and", due, test))
            )
        if kind == "both" and value is None:
            parts = [self.effect(child, names) for child in children]
            return lambda b, c, due: (setting for part in parts for setting in part(b, c, due))
        if kind == "quantified" and children[0] == "forall":
            bindings, inside = self._bindings(children[1], names)
            body = self.effect(children[2], inside, value)
            return lambda b, c, due: (s for more in bindings for s in body({**b, **more}, c, due))
        if kind == "conditional" and value is None:
            return self._conditional_effect(children, names)
        if kind == "name" and _TRUTHS.get(children[0]) is TRUE:
            return lambda binding, chain, due: iter(())
        fix = "Set a property, as in at(Ann) = Home."
        raise self.source.error(tree, "this is not an effect", fix)

    def _check_type(self, tree: Any, path: Fluent, term: Term) -> None:
        if isinstance(term, Fixed) and term.value is not None:
            kind, value = self.kinds[path], term.value
            kinds = {bool: {"boolean"}, int: {"number"}, float: {"number"}}.get(type(value))
            if kind not in (kinds or self.declared.entities[value]):
                raise self.source.error(tree, f"'{path[0]}' holds a {kind}, which {value} is not")

    def _conditional_effect(self, children: list[Any], names: Collection[str]) -> Effect:
        tests = [self.value(child, names) for child in children[:-1:2]]
        branches = [
            self.effect(child, names) for child in children[1::2] + children[len(tests) * 2 :]
        ]

        def settings(binding: Binding, chain: tuple[int, ...], due: Term) -> Iterator[Setting]:
            for at, branch in enumerate(branches):
                test = tests[at](binding, chain) if at < len(tests) else TRUE
                if (condition := self.call("and", due, test)) != _FALSE:
                    yield from branch(binding, chain, condition)
                due = self.call("and", due, self.call("not", test))

        return settings


def _sum_of_conditionals(tree: Any) -> Any:
    """`if … else 0 + if …` adds two conditionals, though an `else` takes in any other sum."""
    if len(tree.children) % 2 == 0:
        return None

    def split(part: Any) -> tuple[Any, Any] | None:
        if part.data != "arithmetic" or part.children[1] != "+":
            return None
        left, sign, right = part.children
        if right.data == "conditional":
            return left, right
        found = split(right)
        return found and (Tree("arithmetic", [left, sign, found[0]]), found[1])

    if (found := split(tree.children[-1])) is None:
        return None
    first = Tree("conditional", [*tree.children[:-1], found[0]])
    return Tree("arithmetic", [first, Token("PLUS", "+"), found[1]])


def conjuncts(term: Term) -> list[Term]:
    if isinstance(term, Apply) and term.operator == "and":
        return [part for operand in term.operands for part in conjuncts(operand)]
    return [] if term == TRUE else [term]
