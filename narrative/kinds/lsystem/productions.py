"""Reads an L-system's rules. Each letter is a module, which may carry numbers in brackets."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from narrative.engine.expressions.formulas import Formula
from narrative.engine.model.builder import Builder
from narrative.errors import Problem
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

_KEYS = ("text", "weight", "when")
_TYPESET_MINUS = "\u2212\u2013"


class Pattern(NamedTuple):
    """A letter to match, with names for its numbers."""

    letter: str
    names: tuple[str, ...]


class Successor(NamedTuple):
    """What a letter can become. `values` has a formula for each letter's numbers, or None."""

    node: Node
    letters: str
    values: list[Formula | None]
    weight: float | Formula = 1
    when: Formula | None = None


class Production(NamedTuple):
    """A rule: a letter between its contexts, and its successors."""

    node: Node
    left: list[Pattern]
    own: Pattern
    right: list[Pattern]
    successors: list[Successor]


def _modules(text: str, node: Node) -> list[tuple[str, str | None]]:
    """Each letter, with what stands in the brackets after it."""
    modules: list[tuple[str, str | None]] = []
    depth = start = 0
    for at, char in enumerate(text):
        if char == "(" and (depth := depth + 1) == 1:
            if not modules or modules[-1][1] is not None:
                raise node.error("a ( must follow a letter", "Write it like: F(2)")
            start = at + 1
        elif char == ")" and (depth := depth - 1) <= 0:
            if depth < 0:
                raise node.error("this ) closes nothing")
            modules[-1] = modules[-1][0], text[start:at]
        elif not depth and not char.isspace():
            modules.append(("-" if char in _TYPESET_MINUS else char, None))
    if depth:
        raise node.error("a ( here is never closed", "Inside YAML's [ ] or { }, put it in quotes.")
    return modules


def read_word(node: Node, builder: Builder) -> Successor:
    if tag := re.search(r"#[a-z_]{2,}[\w.]*#", node.text()):
        fix = "To vary it, give a letter a rule with several options."
        raise node.error(f"a word is only letters, so {tag[0]} would not be expanded", fix)
    if span := re.search(r"[0-9]+\.\.[0-9]+", node.text()):
        fix = f"Give the rule several options, or save one first with [n:#{span[0]}#] and use n."
        raise node.error("a letter's number cannot be a range", fix)
    modules = _modules(node.text(), node)
    letters = "".join(letter for letter, _ in modules)
    depth = 0
    for letter in letters:
        if (depth := depth + (letter == "[") - (letter == "]")) < 0:
            break
    if depth:
        raise node.error("the [ and ] here do not pair up", "Close each branch that you open.")
    values = [
        None if inside is None else builder.formula(node._replace(value=f"[{inside}]"))
        for _, inside in modules
    ]
    return Successor(node, letters, values)


def _shapes(word: Successor) -> set[tuple[str, int]]:
    """Each letter, with how many numbers it has."""
    shapes = set()
    for letter, inside in _modules(word.node.text(), word.node):
        depths = accumulate((char in "([") - (char in ")]") for char in inside or "")
        commas = sum(char == "," and not d for char, d in zip(inside or "", depths, strict=True))
        shapes.add((letter, commas + 1 if inside else 0))
    return shapes


def unmatched(productions: list[Production], axiom: Successor) -> Iterator[Problem]:
    """Rules that name a count of numbers that their letter can never have."""
    shapes, waiting = _shapes(axiom), productions

    def applies(rule: Production) -> bool:
        return not rule.own.names or (rule.own.letter, len(rule.own.names)) in shapes

    while ready := list(filter(applies, waiting)):
        waiting = [rule for rule in waiting if not applies(rule)]
        shapes.update(*(_shapes(word) for rule in ready for word in rule.successors))
    for node, _, (letter, names), _, _ in waiting:
        message = f"this rule never applies, since {letter} never has these numbers"
        fix = f"Write, say, {letter}({', '.join('1' * len(names))}) in the axiom."
        yield node.key_warning(message, fix)


def _successor(node: Node, builder: Builder) -> Successor:
    if not node.is_mapping:
        return read_word(node, builder)
    node.allow_keys(_KEYS)
    text, weight, when = map(node.get, _KEYS)
    if text is None:
        raise node.error("this option has no text", 'Add text: "", if the letter is to vanish.')
    odds = meaning(weight.text()) if weight else 1
    if weight and is_number(odds) and odds < 0:
        raise weight.error("a weight cannot be less than 0")
    return read_word(text, builder)._replace(
        weight=builder.formula(weight) if weight and not is_number(odds) else odds,
        when=when and builder.formula(when),
    )


def _patterns(text: str, node: Node) -> list[Pattern]:
    modules = _modules(text, node)
    patterns = [Pattern(c, tuple(re.findall(r"[^\s,]+", inside or ""))) for c, inside in modules]
    if any(p.letter in "[]" or not all(map(str.isidentifier, p.names)) for p in patterns):
        fix = "Before the colon go letters, with names for their numbers, as in A(size)."
        raise node.key_error("this cannot be matched", fix)
    return patterns


def read_production(key: str, node: Node, builder: Builder) -> Production:
    if condition := re.search(r"\)\s*:\s*(\S.*)", key):
        fix = f'Write the rule as {{when: {condition[1]}, text: "..."}}.'
        raise node.key_error("a condition goes under 'when'", fix)
    left, _, rest = key.rpartition("<") if len(key) > 1 else ("", "", key)
    own, _, right = rest.partition(">") if len(rest.strip()) > 1 else (rest, "", "")
    before, middle, after = (_patterns(part, node) for part in (left, own, right))
    if len(middle) != 1:
        fix = "For its neighbours, write: A < B > C"
        raise node.key_error("a rule rewrites one letter", fix)
    builder.declare([name for pattern in (*before, *middle, *after) for name in pattern.names])
    return Production(
        node, before, middle[0], after, [_successor(n, builder) for n in node.as_list()]
    )
