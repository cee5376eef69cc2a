"""The steps of a dialogue, each linked to those that can follow it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from narrative.engine.model.lines import Cue, Line
from narrative.engine.runtime.rule import Rule
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula


class Mark(NamedTuple):
    """What a save knows a choice or a once-only step by. The last three tell namesakes apart."""

    id: str
    section: str
    number: int
    # Digests of all that is written of it, and of the line that leads up to it.
    whole: str
    lead: str


@dataclass(eq=False)
class Step:
    """One thing that a dialogue does. `section` is the name of the node that it is written in."""

    node: Node
    section: str
    after: "Step" = field(init=False, repr=False)

    def link(self, after: "Step") -> None:
        self.after = after

    def following(self) -> "Sequence[Step]":
        return [self.after]


def linked(steps: Sequence[Step], after: Step) -> Step:
    """Joins the steps in a row that leads on to `after`, and gives the first."""
    for step in reversed(steps):
        step.link(after)
        after = step
    return after


@dataclass(eq=False)
class Enter(Step):
    """The start of a node, which counts a visit."""


@dataclass(eq=False)
class Leave(Step):
    """A return to the caller, or with none the end. One that `is_final` is always the end."""

    is_final: bool = False

    def following(self) -> Sequence[Step]:
        return []


@dataclass(eq=False)
class Say(Step):
    """A line. `line` is it as written, and `rules` are the speaker and fields that hold tags."""

    cue: Cue
    line: Line
    rules: dict[str, Rule]
    # Whether `line` is the whole of it.
    is_ready: bool


@dataclass(eq=False)
class Change(Step):
    """A `then`."""

    effects: "Effects"


@dataclass(eq=False)
class Gate(Step):
    """Steps that happen on a condition or only once, with those that happen otherwise."""

    when: "Formula | None"
    is_once: bool
    mark: Mark
    # The id that it would have with no `$id`.
    unnamed: str
    body: list[Step] = field(default_factory=list)
    otherwise: list[Step] = field(default_factory=list)

    def link(self, after: Step) -> None:
        self.first, self.after = linked(self.body, after), linked(self.otherwise, after)

    def following(self) -> Sequence[Step]:
        return [self.first, self.after]


@dataclass(eq=False, kw_only=True)
class Option(Gate):
    """One of a menu's choices."""

    label: Say
    # Its id, with a number if an earlier choice of its menu has the same.
    event: str = ""

    def following(self) -> Sequence[Step]:
        return [self.first]


@dataclass(eq=False)
class Menu(Step):
    """Choices. When none is open, the dialogue goes on through the `fallback`, if there is one."""

    options: list[Option]
    fallback: list[Step] | None

    def link(self, after: Step) -> None:
        namesakes = Counter[str]()
        for option in self.options:
            option.link(after)
            namesakes[name := option.mark.id] += 1
            option.event = name if namesakes[name] == 1 else f"{name}-{namesakes[name]}"
        self.after = linked(self.fallback or (), after)
        # Whether its choices must be worked out with the same chance each time that it is shown.
        self.draws = any(not o.label.is_ready or (o.when and o.when.rolls) for o in self.options)

    def following(self) -> Sequence[Step]:
        can_be_empty = all(option.when or option.is_once for option in self.options)
        return [*self.options, *[self.after] * can_be_empty]


@dataclass(eq=False)
class Jump(Step):
    """A `goto` or a `call`. Its `target` is None if there is no node of that `name`."""

    name: str
    is_call: bool
    target: Step | None = None

    def following(self) -> Sequence[Step]:
        return [*filter(None, [self.target]), *[self.after] * self.is_call]


def following(step: Step) -> Iterable[Step]:
    return step.following()


def reads(step: Step) -> Iterator["Formula | Effects | Rule"]:
    """Whatever in a step can read a variable."""
    if isinstance(step, Gate) and step.when:
        yield step.when
    if isinstance(step, Change):
        yield step.effects
    if isinstance(say := step.label if isinstance(step, Option) else step, Say):
        rules = (say.cue.rule, *say.rules.values())
        yield from (rule for rule in rules if rule)
