"""Finds picks that may have nothing to pick, by trying values on their conditions."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice, product
from typing import Any

from narrative.analysis.call_graph import callees, calls, reachable
from narrative.analysis.checks.values import Path, Saves, Unknown, Values
from narrative.engine.compiler.program import Program
from narrative.engine.expressions.formulas import Formula
from narrative.engine.model.kind import Requirement
from narrative.engine.model.symbols import Symbol
from narrative.errors import NarrativeError, Problem
from narrative.language.expressions import (
    ORDERINGS,
    Constant,
    Operation,
    bare_words,
    subexpressions,
    variables_in,
)
from narrative.source.scalars import is_number, meaning, scalar_text, set_dotted
from narrative.traversal import closure

Case = dict[Path, Any]
_MOST_TESTS = 200_000
_FIX = "Add an option with no {}, or put the list under 'choose:' with a 'fallback:' beside it."


class EmptyPicks:
    """A search for such picks. It keeps quiet where a caller may have ruled the gap out."""

    def __init__(self, values: Values, symbols: Sequence[Symbol]) -> None:
        self.values, self.symbols = values, symbols

    @cached_property
    def _callers(self) -> dict[Symbol, set[Symbol]]:
        callers: dict[Symbol, set[Symbol]] = {}
        for symbol in self.symbols:
            for called in callees(symbol):
                callers.setdefault(called, set()).add(symbol)
        return callers

    def problems(self, symbol: Symbol) -> Iterator[Problem]:
        needs = symbol.kind.requirements() if symbol.kind else ()
        if not needs or not all(need.when or need.tags for need in needs):
            return
        above = closure([symbol], lambda called: self._callers.get(called, ()))[1:]
        yield from self._by_tags(symbol, needs, above)
        whens = list(dict.fromkeys(need.when for need in needs if need.when))
        if all(need.when and need.when.rolls for need in needs) and not any(
            w.names & {*self.values.content.variable_names, *w.siblings} for w in whens
        ):
            fix = "Save one roll first, as in [roll:#1d6#], and test that. Or add a 'fallback:'."
            yield symbol.node.key_warning(
                f"each 'when' of '{symbol.name}' makes its own roll, so all may fail", fix
            )
        elif all(need.when for need in needs) and not any(
            w.rolls or w.names & {*w.siblings} for w in whens
        ):
            with suppress(Unknown, RecursionError):
                yield from self._by_conditions(symbol, whens, above)

    def _by_tags(
        self, symbol: Symbol, needs: Sequence[Requirement], above: list[Symbol]
    ) -> Iterator[Problem]:
        guarded = {
            name for s in above if s.kind for need in s.kind.requirements() for name in need.tags
        }
        for name in needs[0].tags.keys() - guarded:
            if all(name in need.tags for need in needs):
                own = {value for need in needs for value in need.tags[name]}
                others = (
                    need
                    for s in self._tag_setters(symbol, name, above)
                    if s.kind
                    for need in s.kind.requirements()
                )
                missed = (
                    need.tags[name] for need in others if own.isdisjoint(need.tags.get(name, own))
                )
                # With one value only, it is there to set the tag and not to follow it.
                if len(own) > 1 and (gap := next(missed, None)):
                    message = (
                        f"'{symbol.name}' has nothing to pick once the tag '{name}' is '{gap[0]}'"
                    )
                    yield symbol.node.key_warning(message, _FIX.format("tags"))

    def _tag_setters(self, symbol: Symbol, name: str, above: list[Symbol]) -> list[Symbol]:
        """The generators that can set a tag for `symbol`, as far as each `$scope` lets them."""
        generators, around = self.values.content.generators, [symbol, *above]
        scopes = [s for s in generators if s.scope is True or name in (s.scope or ())]
        if apart := [s for s in scopes if s in around and s.scope is not True]:
            generators = reachable(apart)
        hidden = set(reachable(s for s in scopes if s not in around)).difference(
            reachable(s for s in scopes if s in around)
        )
        return [s for s in generators if s not in hidden]

    def _by_conditions(
        self, symbol: Symbol, whens: list[Formula], above: list[Symbol]
    ) -> Iterator[Problem]:
        trees = [when.tree for when in whens]
        words = set().union(*map(bare_words, trees))
        paths = list(dict.fromkeys(v.path for v in variables_in(*trees) if v not in words))
        names = list(dict.fromkeys(path[0] for path in paths))
        guards = [f.names for s in above for f in s.formulas]
        guards += [effects.names for s in above for effects in s.effects]
        saves = {name: self._saves_before(name, {symbol, *above}) for name in names}
        if any(guard & {*names} for guard in guards) or self._are_linked(saves):
            return
        each = [
            self._cases([p for p in paths if p[0] == name], saves[name], whens) for name in names
        ]
        run = Program(self.values.content).trial_run()
        for parts in islice(product(*each), _MOST_TESTS // len(whens)):
            case, run.variables = {path: v for part in parts for path, v in part.items()}, {}
            for path in sorted(case, key=len, reverse=True):
                is_holder = any(other[: len(path)] == path != other for other in case)
                set_dotted(run.variables, ".".join([*path, *["text"] * is_holder]), case[path])
            with suppress(NarrativeError):
                if not any(when.holds(run) for when in whens):
                    shown = (
                        f"{'.'.join(p)} is {'not set' if v is None else v}" for p, v in case.items()
                    )
                    case_text = " and ".join(shown) or "it is called"
                    message = f"'{symbol.name}' has nothing to pick when {case_text}"
                    yield symbol.node.key_warning(message, _FIX.format("'when'"))
                    return

    def _are_linked(self, saves: dict[str, Saves]) -> bool:
        """Whether one name's value may follow from another's, so that not every pair can occur."""
        setters = [{rule for rule, _ in found} for found in saves.values() if len(found) > 1]
        if sum(map(len, setters)) > len(set().union(*setters)):
            return True
        for name, found in saves.items():
            for rule, save in found:
                called = reachable(
                    symbol for tag, symbol in calls(rule) if tag.source in save.source
                )
                read = {n for symbol in called for f in symbol.formulas for n in f.names}
                read.update(re.findall(r"#(\w+)", save.source))
                if any(s.kind and any(n.tags for n in s.kind.requirements()) for s in called):
                    read.update(saves)
                if read & (saves.keys() - {name}):
                    return True
        return len(saves.keys() & self.values.content.assigned) > 1

    def _saves_before(self, name: str, leading: set[Symbol]) -> Saves:
        """The saves in rules that lead to the pick, or all of them if none does."""
        saves = self.values.saves.get(name, ())
        return [s for s in saves if any(called in leading for _, called in calls(s[0]))] or saves

    def _cases(self, paths: list[Path], saves: Saves, whens: list[Formula]) -> list[Case]:
        """The fields of one record go together."""
        values = self.values
        if len(paths) == 1:
            held = values.held(paths[0], saves)
            texts = list(dict.fromkeys(values.printed(held.values)))
            extra = _other_values(texts, whens) if held.is_open else []
            return [{paths[0]: value} for value in (*texts, *extra)]
        if any(values.held(path, saves).is_open or path in values.changes for path in paths):
            raise Unknown
        cases = []
        for record in values.held(paths[0][:1], saves).values:
            columns = [values.printed(values.fields([record], path[1:])) for path in paths]
            cases += [
                dict(zip(paths, row, strict=True)) for row in islice(product(*columns), 1_000)
            ]
        return cases


def _other_values(known: list[str | None], whens: list[Formula]) -> list[str]:
    """What a program may well give a variable: both truths, and numbers near each bound."""
    meant = [meaning(text) for text in known if text is not None]
    if meant and all(isinstance(value, bool) for value in meant):
        return ["true", "false"]
    parts = (part for when in whens for part in subexpressions(when.tree))
    tests = [p for p in parts if isinstance(p, Operation) and p.operator in (*ORDERINGS, "between")]
    bounds = [meaning(o.text) for test in tests for o in test.operands if isinstance(o, Constant)]
    bounds = sorted(filter(is_number, bounds))
    if not (bounds and all(map(is_number, meant))):
        return []
    # Beyond the outermost bounds, the program may never go. Between them it surely does.
    near = {bound + step for bound in bounds for step in (-1, 0, 1)}
    inside = (
        n for n in sorted(near) if bounds[0] <= n <= bounds[-1] or (len(whens) == 1 and n >= 0)
    )
    return [scalar_text(number) for number in inside]
