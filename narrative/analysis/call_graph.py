"""Which symbols call which."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager

from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model.symbols import Content, Symbol
from narrative.engine.runtime.rule import Name, Rule
from narrative.errors import NarrativeError
from narrative.language.tree import Action, Tag, walk


def room_to_recurse() -> AbstractContextManager[None]:
    """Analysis follows chains of symbols, or of letters, of any length."""
    return extra_stack(2_000_000)


def all_symbols(content: Content) -> list[Symbol]:
    return [symbol for module in content.modules.values() for symbol in module.symbols.values()]


def elements(rule: Rule) -> Iterator[Tag | Action]:
    """A rule's tags and actions. One that cannot be parsed has none."""
    try:
        return walk(rule.parts)
    except NarrativeError:
        return iter(())


def called_symbol(rule: Rule, tag: Tag) -> Symbol | None:
    target = rule.resolve(tag)[0] if tag.name is not None else None
    return target.symbol if isinstance(target, Name) else None


def callees(symbol: Symbol) -> Iterator[Symbol]:
    for rule in symbol.rules():
        for tag in elements(rule):
            if isinstance(tag, Tag) and (called := called_symbol(rule, tag)):
                yield called
                # `#people.name#` uses the import as well as the symbol in it.
                if tag.name and tag.name in rule.module.symbols:
                    yield rule.module.symbols[tag.name]


def reachable(starts: Iterable[Symbol]) -> list[Symbol]:
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for symbol in found:
        for called in callees(symbol):
            if called not in seen:
                seen.add(called)
                found.append(called)
    return found
