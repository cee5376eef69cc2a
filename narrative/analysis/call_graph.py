"""Which symbols call which."""

import re
from collections.abc import Iterable, Iterator

from narrative.engine.model.symbols import Name, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import NarrativeError
from narrative.language.tree import Action, Save, Tag, walk
from narrative.traversal import closure


def elements(rule: Rule) -> Iterator[Tag | Action]:
    """A rule's tags and actions. One that cannot be parsed has none."""
    try:
        return walk(rule.parts)
    except NarrativeError:
        return iter(())


def called_symbol(rule: Rule, tag: Tag) -> Symbol | None:
    target = resolve(rule, tag)[0] if tag.name is not None else None
    return target.symbol if isinstance(target, Name) else None


def calls(rule: Rule) -> Iterator[tuple[Tag, Symbol]]:
    tags = (tag for tag in elements(rule) if isinstance(tag, Tag))
    return ((tag, called) for tag in tags if (called := called_symbol(rule, tag)))


def callees(symbol: Symbol) -> Iterator[Symbol]:
    for rule in symbol.rules():
        for tag, called in calls(rule):
            yield called
            # `#people.name#` uses the import as well as the symbol in it.
            if tag.name and tag.name in module_of(rule).symbols:
                yield module_of(rule).symbols[tag.name]


def reachable(starts: Iterable[Symbol]) -> list[Symbol]:
    return closure(starts, callees)


def saves_in(rules: Iterable[Rule]) -> dict[str, list[tuple[Rule, Save]]]:
    saves: dict[str, list[tuple[Rule, Save]]] = {}
    for rule in rules:
        for save in (part for part in elements(rule) if isinstance(part, Save)):
            saves.setdefault(save.key, []).append((rule, save))
    return saves


def calculations_in(rules: Iterable[Rule]) -> list[Symbol]:
    """The generators behind the tags that hold expressions or dice, however deep."""

    def within(some: Iterable[Rule]) -> list[Symbol]:
        likely = (rule for rule in some if re.search(r"\(|[dD][0-9%]", rule.text))
        return [called for rule in likely for _, called in calls(rule) if called.is_calculation]

    return closure(within(rules), lambda symbol: within(symbol.rules()))
