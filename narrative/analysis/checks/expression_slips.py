"""Finds expressions that say something other than they seem to, whatever the variables hold."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from narrative.engine.expressions.formulas import Effects
from narrative.errors import Problem
from narrative.language.expressions import (
    COMPARISONS,
    ORDERINGS,
    Constant,
    Expression,
    Operation,
    subexpressions,
    written,
)
from narrative.source.dice import DICE_SUM
from narrative.source.nodes import Node
from narrative.source.scalars import is_null, is_number, meaning


def slips_in(
    tree: Expression, node: Node, *, is_test: bool, rules: Collection[str] = ()
) -> Iterator[Problem]:
    """`rules` are the quoted texts whose tags are filled in."""
    for part in subexpressions(tree):
        match part:
            case Operation("or" | "and", (first, Constant(text))) if not _is_flag(text) and (
                test := _last_comparison(first)
            ):
                subject, value = (written(side, {}) for side in test.operands)
                other, word = (
                    written(part.operands[1], {}),
                    "in" if test.operator == "==" else "not in",
                )
                message = f"{other} stands alone after '{part.operator}', so it is not compared"
                fix = f"Write: {subject} {word} [{value}, {other}]"
                if test.operator in ORDERINGS:
                    fix = f"Repeat the name, as in: {subject} > 1 and {subject} < {other}"
                yield Problem("warning", message, node.locate(text), fix)
            case Operation(
                sign, (subject, Operation("-" | "/", (first, Constant(last))) as sum_)
            ) if sign in (*COMPARISONS, "in") and _is_figures(sum_):
                name, typed = written(subject, {}), re.sub(r"[ ()]", "", written(sum_, {}))
                fix = f'For a date, put it in quotes: "{typed}"'
                if isinstance(first, Constant):
                    if sum_.operator == "/" or float(first.text) >= float(last):
                        continue
                    fix = f"For a range, write: {name} in {first.text}..{last}"
                yield Problem("warning", f"{typed} is worked out as a sum", node.locate(typed), fix)
            case Operation(
                "or", (Operation("!=", (one, Constant(a))), Operation("!=", (other, Constant(b))))
            ) if one == other and a != b:
                fix = f"Write 'and' in place of 'or', or: {written(one, {})} not in [...]"
                yield node.warning("this is always true, since nothing is equal to both", fix)
            case Operation("in", (Constant(share), Constant(whole))) if (share + whole).isdecimal():
                fix = f"For odds, write: 1d{whole} <= {share}"
                yield node.warning(f"this looks for the text '{share}' in '{whole}'", fix)
            case Operation("dice", (Constant("1"), Constant("d66"))):
                fix = "For one die as the tens and one as the units, write: 1d6 * 10 + 1d6"
                yield node.warning("d66 here is one die with 66 sides", fix)
            case Operation("in", (subject, items)) if span := re.search(
                r'(?:^"|\()(\d+)(?: - |-|\.\.)(\d+)["\)]', written(items, {})
            ):
                fix = f"For a range, write: {written(subject, {})} in {span[1]}..{span[2]}"
                yield node.warning("this is not read as a range", fix)
            case Constant(text) if text not in rules and (tag := re.search(r"#([\w.]+)#", text)):
                fix = f"To use a variable, write {tag[1]} with no quotes and no # marks."
                yield node.warning("tags are not filled in inside an expression", fix)
    if is_test and isinstance(tree, Constant) and not _is_flag(tree.text):
        yield node.warning(
            "this condition is only text, so it is always true", "Take away the inner quotes."
        )


def _is_flag(text: str) -> bool:
    return is_null(text) or isinstance(meaning(text), bool) or text in ("", "0", "1")


def _is_figures(tree: Expression) -> bool:
    return all(
        is_number(meaning(part.text))
        if isinstance(part, Constant)
        else isinstance(part, Operation) and part.operator in "-/"
        for part in subexpressions(tree)
    )


def _last_comparison(tree: Any) -> Operation | None:
    while isinstance(tree, Operation) and tree.operator in ("or", "and"):
        tree = tree.operands[-1]
    return tree if isinstance(tree, Operation) and tree.operator in COMPARISONS else None


def slips_in_effects(effects: Effects) -> Iterator[Problem]:
    for node, change in effects.assignments:
        name, value = written(change.target, {}), change.value
        if isinstance(value, Constant) and node.value == value.text:  # A mapping's pair.
            if signed := re.fullmatch(r"([-+])(\d+(?:\.\d+)?)", value.text):
                message = f"this sets '{name}' to {meaning(value.text)}, whatever it was before"
                fix = f"To change it, write 'then: {name} {signed[1]}= {signed[2]}'. "
                fix += f"To set it, write 'then: {name} = {meaning(value.text)}'."
                yield node.warning(message, fix)
            elif re.match(
                rf"{re.escape(name)} *[-+*/] ?\d|{re.escape(name)} [-+*/] |[-+*/]=? ?\d|\+\+|--$",
                value.text,
            ):
                fix = f"To calculate, write it with no colon: then: {name} += 1"
                yield node.warning("this is stored as text", fix)
            elif re.fullmatch(rf"{DICE_SUM}|\d+\.\.\d+", value.text):
                fix = f"To roll, write it with no colon: then: {name} = {value.text}"
                yield node.warning("this is stored as text", fix)
        elif re.search(rf"{re.escape(name)} *=- ", str(node.value)):
            yield node.warning(f"this sets '{name}' to a number below 0", "To take away, write -=.")
        elif (
            isinstance(value, Constant)
            and change.operator != "="
            and re.fullmatch(DICE_SUM, value.text)
        ):
            yield node.warning("this is text, and is not rolled", "Take away the inner quotes.")
        for tree in filter(None, (value, change.condition)):
            yield from slips_in(tree, node, is_test=tree is change.condition)
