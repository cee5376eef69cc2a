"""Checks what follows the dots in tags, by working out which fields each name can have."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from narrative.engine.compiler.call_sites import step_problem
from narrative.engine.expressions.formulas import Formula
from narrative.engine.model.kind import ANY_FIELD, OneOf
from narrative.engine.model.symbols import Content, Name, Sibling, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import textless_record
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.language.expressions import Quantified, subexpressions, variables_in
from narrative.language.tree import Parts, Save, Tag, walk
from narrative.traversal import closure


class Fields:
    """The fields that each name can have, as far as the files tell."""

    def __init__(
        self,
        content: Content,
        saves: Mapping[str, list[tuple[Rule, Save]]],
        unknown: Collection[str],
    ) -> None:
        """`unknown` names the variables that could hold anything."""
        self.content, self.saves, self.unknown = content, saves, unknown
        self._sources: dict[Name, list[Name]] = {}
        self._nested = set[str]()
        for symbol in content.generators:
            self._nested.update(_keys(symbol.node.value))
            for node in symbol.kind.choices() if symbol.kind else ():
                self._nested.update(_keys(node.value))
        if any(module.inner for module in content.modules.values()):
            self._nested.update(content.record_fields())
        self._nested.update(_keys(content.settings.variables))
        self._bound: dict[str, set[str]] = {}
        for kind in filter(None, (symbol.kind for symbol in content.generators)):
            for name, fields in kind.bound_fields().items():
                self._bound.setdefault(name, set()).update(fields)
                self._nested.update(fields)

    def problems(self, parts: Parts, rule: Rule) -> Iterator[Problem]:
        for tag in walk(parts):
            if isinstance(tag, Tag) and tag.name is not None:
                yield from self._in_steps(tag, rule)
        if _lone_name(parts, rule) is None:
            for part in parts:
                if name := _lone_name((part,), rule):
                    yield from self._unprintable(name)

    def _in_steps(self, tag: Tag, rule: Rule) -> Iterator[Problem]:
        target, steps = resolve(rule, tag)
        if not steps:
            return
        fields: Collection[str] | None = self._nested if isinstance(target, Sibling) else ()
        if isinstance(target, Name):
            fields = self._of(target)
        for step in steps:
            modifier = module_of(rule).modifiers.get(step.name)
            is_form = modifier and modifier.takes_words
            if fields is None or (step.name in fields and not (step.arguments or is_form)):
                fields = None if fields is None else self._nested
            elif modifier and (step.arguments or not modifier.usage):
                fields = ()
            else:
                shown = [] if fields is self._nested else sorted(fields)
                yield step_problem(rule, tag, step, shown)._replace(severity="error")
                return

    def in_formula(self, formula: Formula) -> Iterator[Problem]:
        for node, tree in formula.clauses:
            for part in (v for v in variables_in(tree) if v.path[0] not in formula.siblings):
                fields = self._of(Name(part.path[0], None)) if len(part.path) > 1 else None
                if fields is not None and part.path[1] not in fields:
                    message = f"'{part.path[0]}' has no field '{part.path[1]}'"
                    each = (
                        f"For a list, write it like: sum(i.{part.path[1]} for i in {part.path[0]})"
                    )
                    fix = did_you_mean(part.path[1], fields, "" if fields else each)
                    yield Problem("warning", message, node.locate(part.path[1]), fix)

    def in_quantifiers(self, formula: Formula) -> Iterator[Problem]:
        """Of a list's items, all that is known is that the files' records must have the field."""
        for node, tree in formula.clauses:
            for part in (part for part in subexpressions(tree) if isinstance(part, Quantified)):
                if any(
                    v.path[0] in self.unknown or v.path[0] in self.content.settings.variables
                    for v in variables_in(part.source)
                ):
                    continue
                known = self._nested | self.content.record_fields()
                for path in (
                    v.path for v in variables_in(*filter(None, (part.body, part.condition)))
                ):
                    if path[0] == part.name and len(path) > 1 and path[1] not in known:
                        message, fix = (
                            f"no record has a field '{path[1]}'",
                            did_you_mean(path[1], known),
                        )
                        yield Problem("warning", message, node.locate(path[1]), fix)

    def unprintable(self, symbol: Symbol) -> Iterator[Problem]:
        return self._unprintable(Name(symbol.name, symbol))

    def _unprintable(self, printed: Name) -> Iterator[Problem]:
        for _, symbol in self._behind(printed):
            for node in symbol.kind.textless()[:1] if symbol and symbol.kind else ():
                fix = f"#{printed.name}# prints it. Give it a 'text', or print one of its fields."
                yield textless_record(node, fix).problem

    def _of(self, start: Name) -> set[str] | None:
        if start.name in self._bound and start.name not in self.saves:
            return self._bound[start.name]
        fields: set[str] = set()
        defaults = self.content.settings.variables
        for name, symbol in self._behind(start):
            is_undefined = not (symbol or name in self.saves or name in defaults)
            if is_undefined or name in self.unknown or defaults.get(name, "") is None:
                return None
            if any(
                _is_a_field(v, rule) for rule, save in self.saves.get(name, ()) for v in save.values
            ):
                return None
            if isinstance(defaults.get(name), dict):
                fields.update(defaults[name])
            own = symbol.kind.field_names() if symbol and symbol.kind else ()
            if own is ANY_FIELD:
                return None
            fields.update(own or ())
        return fields

    def _behind(self, start: Name) -> list[Name]:
        """The names whose values `start` can hand on whole, itself included."""
        if start not in self._sources:
            self._sources[start] = closure([start], self._handed_on)
        return self._sources[start]

    def _handed_on(self, holder: Name) -> Iterator[Name]:
        if self.content.generators or self.unknown:  # Or there are no records to hand on.
            values = [
                (v, rule) for rule, save in self.saves.get(holder.name, ()) for v in save.values
            ]
            values += [(_parts(rule), rule) for rule in _forwarding(holder.symbol)]
            yield from filter(None, (_lone_name(*value) for value in values))


def _forwarding(symbol: Symbol | None) -> list[Rule]:
    if symbol is None:
        return []
    if symbol.kind and symbol.kind.field_names() is None:
        return symbol.rules()
    shape = symbol.shape()
    options = shape.shapes if isinstance(shape, OneOf) else [shape]
    return [option for option in options if isinstance(option, Rule)]


def _parts(rule: Rule) -> Parts:
    try:
        return rule.parts
    except NarrativeError:
        return ()


def _lone_name(parts: Parts, rule: Rule) -> Name | None:
    printed = [
        p for p in parts if isinstance(p, str) or (isinstance(p, Tag) and p.name is not None)
    ]
    if len(printed) != 1 or not isinstance(printed[0], Tag):
        return None
    target, steps = resolve(rule, printed[0])
    return target if isinstance(target, Name) and not steps else None


def _is_a_field(parts: Parts, rule: Rule) -> bool:
    """A field can hold a record of any sort."""
    if len(parts) != 1 or not isinstance(parts[0], Tag) or parts[0].name is None:
        return False
    steps = resolve(rule, parts[0])[1]
    return bool(steps) and steps[-1].name not in module_of(rule).modifiers


def _keys(data: Any) -> Iterator[str]:
    if isinstance(data, dict):
        yield from data
    for item in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _keys(item)
