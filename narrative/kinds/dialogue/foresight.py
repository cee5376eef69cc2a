"""What lies ahead of each step of a dialogue, judged from the script alone."""

import re
from collections import deque
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from narrative.engine.expressions.formulas import Effects, Formula
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.rule import Rule
from narrative.kinds.dialogue.script import Script
from narrative.kinds.dialogue.steps import Gate, Jump, Leave, Step, following, reads
from narrative.language.expressions import (
    COMPARISONS,
    Constant,
    Expression,
    Operation,
    Variable,
    calls_host,
    rolls,
    subexpressions,
    variables_in,
)
from narrative.language.tree import is_plain
from narrative.traversal import closure

_ANY_COUNT = 10**15


class Live(NamedTuple):
    """What can still make a difference: variables, once-only steps, and visits up to a count."""

    names: set[str]
    gates: set[Gate]
    visits: dict[str, int]


def _trees(source: Formula | Effects) -> Iterator[Expression]:
    if isinstance(source, Formula):
        yield source.tree
    else:
        for _, change in source.assignments:
            yield from filter(None, (change.value, change.condition))


def _written(rule: Rule) -> str:
    text = rule.text if isinstance(rule.node.value, str) else repr(rule.node.value)
    return "" if is_plain(text) else text


class Foresight:
    """What a search for an ending, and an export, need to know of a script."""

    def __init__(self, script: Script, content: Content) -> None:
        self.script, self.content = script, content
        self._live: dict[tuple[Step, ...], Live] = {}
        self._ends: dict[Step | None, bool] = {}

    @cached_property
    def distances(self) -> dict[Step, int]:
        """How many steps each is from a way out, were every condition to allow it."""
        steps = closure(self.script.steps, following)
        leading: dict[Step, list[Step]] = {}
        for step in steps:
            is_detour = isinstance(step, Jump) and step.is_call and not self._can_end(step.target)
            for other in [step.after] if is_detour else step.following():
                leading.setdefault(other, []).append(step)
        distances: dict[Step, int] = {step: 0 for step in steps if isinstance(step, Leave)}
        waiting = deque(distances)
        while waiting:
            for other in leading.get(step := waiting.popleft(), ()):
                if other not in distances:
                    distances[other] = distances[step] + 1
                    waiting.append(other)
        return distances

    def _can_end(self, called: Step | None) -> bool:
        if called not in self._ends:
            steps = closure(filter(None, [called]), following)
            self._ends[called] = any(isinstance(step, Leave) and step.is_final for step in steps)
        return self._ends[called]

    @cached_property
    def _all_trees(self) -> list[Expression]:
        sources = (s for step in self.script.steps for s in reads(step) if not isinstance(s, Rule))
        return [tree for source in sources for tree in _trees(source)]

    @cached_property
    def rolls(self) -> bool:
        return any(map(rolls, self._all_trees))

    @cached_property
    def is_uncertain(self) -> bool:
        """Whether a roll or the host can open a way that is shut now."""
        hosts, trees = {path[0] for path in self.content.settings.host}, self._all_trees
        is_hosts = any(variable.path[0] in hosts for variable in variables_in(*trees))
        return is_hosts or self.rolls or any(map(calls_host, trees))

    @cached_property
    def _words_elsewhere(self) -> str:
        modules = self.content.modules.values()
        own = self.script.nodes[next(iter(self.script.nodes))].node
        return repr(
            [
                value
                for module in modules
                for name, value in module.data.items()
                if module.document is not own.document or name != own.trail[0]
            ]
        )

    def live(self, starts: tuple[Step, ...]) -> Live:
        if starts not in self._live:
            steps = closure(starts, following)
            sources = [source for step in steps for source in reads(step)]
            texts = "\0".join(_written(s) for s in sources if isinstance(s, Rule))
            texts += self._words_elsewhere * bool(texts.strip("\0"))
            trees = [tree for s in sources if not isinstance(s, Rule) for tree in _trees(s)]
            names = {*re.findall(r"[\w-]+", texts), *re.findall(r"\w+", texts)}
            names.update(variable.path[0] for variable in variables_in(*trees))
            visits = dict.fromkeys(re.findall(r"visits\.(\w+)", texts), _ANY_COUNT)
            for tree in trees:
                _note_visits(tree, visits)
            gates = {step for step in steps if isinstance(step, Gate) and step.is_once}
            self._live[starts] = Live(names, gates, visits)
        return self._live[starts]


def _note_visits(tree: Expression, visits: dict[str, int]) -> None:
    """Past the highest number that a count is compared with, all counts are alike."""
    bounds: dict[int, int] = {}
    for part in subexpressions(tree):
        if isinstance(part, Operation) and part.operator in (*COMPARISONS, "and", "or", "not"):
            numbers = [
                int(o.text) for o in part.operands if isinstance(o, Constant) and o.text.isdecimal()
            ]
            if numbers or part.operator not in COMPARISONS:
                bounds |= dict.fromkeys(map(id, part.operands), max(numbers, default=0) + 1)
        elif isinstance(part, Variable) and part.path[0] == "visits" and len(part.path) > 1:
            bound = 1 if part is tree else bounds.get(id(part), _ANY_COUNT)
            visits[part.path[1]] = max(visits.get(part.path[1], 0), bound)
