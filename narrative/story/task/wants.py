"""The parts of a story's file that give its cast minds: `wants` and `seen_by`."""

from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from narrative.engine.expressions.formulas import Formula
from narrative.engine.selection.picker import Picker
from narrative.errors import did_you_mean
from narrative.language.expressions import Expression, Operation, Variable
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

WANT_KEYS = ("goal", "worth", "text")
WITNESS = Variable(("witness",))


class Bounds(NamedTuple):
    """The limits on a plot's length, an explanation's length, and the nesting of explanations."""

    events: int
    reason: int
    depth: int

    def unless(self, given: tuple[int | None, ...]) -> "Bounds":
        return Bounds(*(own if new is None else new for own, new in zip(self, given, strict=True)))


class Want(NamedTuple):
    """One part of a character's utility."""

    node: Node
    goal: Expression
    worth: float
    text: Picker | None


def read_wants(
    node: Node,
    cast: Collection[str],
    formula: Callable[[Node], Formula],
    text: Callable[[Node | None], Picker | None],
) -> dict[str, list[Want]]:
    def want(item: Node) -> Want:
        if not item.is_mapping or item.value.keys().isdisjoint(WANT_KEYS):
            return Want(item, formula(item).tree, 1, None)
        item.allow_keys(WANT_KEYS)
        goal, worth, wording = map(item.get, WANT_KEYS)
        if goal is None:
            raise item.error("this want has no goal", "Add 'goal:', with a condition or a number.")
        if worth and not is_number(meaning(worth.text())):
            raise worth.error("'worth' must be a number")
        return Want(goal, formula(goal).tree, meaning(worth.text()) if worth else 1, text(wording))

    for name, child in node.items():
        if name not in cast:
            fix = did_you_mean(name, cast, "Add them under 'cast'.")
            raise child.key_error(f"'{name}' is not one of the cast", fix)
    return {
        name: [want(item) for item in child.as_list() if item.value is not None]
        for name, child in node.items()
    }


def read_seen_by(
    node: Node,
    named: Collection[str],
    types: Mapping[str, object],
    formula: Callable[[Node], Formula],
) -> list[Expression]:
    """A bare role, member or type is short for a condition on `witness`."""
    conditions: list[Expression] = []
    for item in node.as_list():
        word = "" if item.is_mapping else item.text()
        if word in named or word in types:
            sign = "==" if word in named else "in"
            conditions.append(Operation(sign, (WITNESS, Variable((word,)))))
        elif word.isidentifier() and word not in ("nobody", "true", "false"):
            fix = "Name a role, one of the cast or a type, or write a condition on 'witness'."
            raise item.error(
                f"there is nobody called '{word}'", did_you_mean(word, [*named, *types], fix)
            )
        elif item.value not in (None, "nobody"):
            conditions.append(formula(item).tree)
    return conditions
