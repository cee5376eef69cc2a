"""Lists every text of a grammar that a reader can see, with the id by which it is translated."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from narrative.engine.model.lines import Cue, line_id
from narrative.engine.model.symbols import Content, Inline, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import NarrativeError
from narrative.language.expressions import Constant, Expression, Operation, Variable, subexpressions
from narrative.language.tree import Parts, Save, Tag, walk
from narrative.source.nodes import Node
from narrative.source.scalars import meaning

# The fields that the engine prints of its own accord.
_PRINTED = "text", "name", "short", "speaker"
VALUE = "value"


class Text(NamedTuple):
    """A text to translate. With no `rule` it is a plain word, which is found by its spelling."""

    id: str
    text: str
    node: Node
    rule: Rule | None = None
    speaker: str = ""
    section: str = ""


def has_words(text: str) -> bool:
    """A drawing's markup, a colour and a number are the same in every language."""
    shown = re.sub(r"<[^<>]*(?:>|$)|^[^<>]*>|\{svg |#[0-9a-f]{3,8}\b", "", text)
    return meaning(text) is text and re.search(r"[^\W\d_]", shown) is not None


def _is_visible(rule: Rule, parts: Parts) -> bool:
    """Tags alone may still need another order, or other modifiers."""
    tags = [part for part in parts if isinstance(part, Tag) and part.name is not None]
    if has_words("\0".join(part for part in parts if isinstance(part, str))):
        return True
    if any(
        _is_visible(rule, value) for p in walk(parts) if isinstance(p, Save) for value in p.values
    ):
        return True
    for tag in tags:
        target, steps = resolve(rule, tag)
        if isinstance(target, Inline) and has_words("".join(target.texts)):
            return True
        if re.match(r"""\(.*["'“]""", tag.name or "") or any(
            step.name in module_of(rule).modifiers for step in steps
        ):
            return True
    is_markup = any(isinstance(part, str) and re.search("[<>]", part) for part in parts)
    return (
        bool(tags)
        and len(parts) > 1 + sum(not isinstance(p, str | Tag) for p in parts)
        and not is_markup
    )


def printed_names(content: Content) -> set[str]:
    """Every name that stands in a tag, as a symbol, a variable or a field."""
    texts = "\0".join(rule.text for symbol in content.all_symbols() for rule in symbol.rules())
    tags = re.findall(r"(?=#((?:\[[^\]]*\])*[^#\s\0][^#\0]*)#)", texts)
    return {*_PRINTED, *re.findall(r"[\w-]+", " ".join(tags)), *re.findall(r"\w+", " ".join(tags))}


def _of_symbol(symbol: Symbol, printed: set[str]) -> Iterator[Text]:
    name, cues = symbol.written_name, {id(c.rule): c for c in symbol.cues.values() if c.rule}
    by_trail = {cue.node.trail: cue for cue in symbol.cues.values()}
    for rule in symbol.rules() if symbol.kind is None or symbol.kind.has_words else ():
        try:
            if rule is symbol.key or not _is_visible(rule, rule.parts):
                continue
        except NarrativeError:
            continue
        trail = rule.node.trail
        cue = cues.get(id(rule)) or by_trail.get(trail[:-1] if trail[-1:] == ("text",) else trail)
        if cue and cue.text == rule.text:
            yield Text(
                line_id(name, cue, cue.speaker),
                rule.text,
                rule.node,
                rule,
                cue.speaker,
                cue.section,
            )
            continue
        keys = [step for step in trail[1:] if isinstance(step, str)]
        is_field = bool(keys) and (
            bool(rule.siblings) or trail[:-1] in by_trail or "fields" in keys
        )
        if not is_field or keys[-1] in printed or keys[-1] in getattr(symbol.kind, "keys", ()):
            yield Text(line_id(name, Cue(rule.node, rule.text), ""), rule.text, rule.node, rule)
    for text, node in symbol.kind.words(printed) if symbol.kind else ():
        if has_words(text):
            yield Text(line_id(name, Cue(node, text), ""), text, node)


def _leaves(node: Node, printed: set[str]) -> Iterator[Node]:
    if node.is_mapping:
        yield from (
            leaf
            for key, child in node.items()
            if key in printed
            for leaf in _leaves(child, printed)
        )
    elif node.is_list:
        yield from (leaf for item in node.as_list() for leaf in _leaves(item, printed))
    else:
        yield node


def constants_in(tree: Expression) -> Iterator[str]:
    return (part.text for part in subexpressions(tree) if isinstance(part, Constant))


def _values(content: Content, printed: set[str]) -> Iterator[tuple[str, Node]]:
    """The words that a printed variable starts with, is set to, or is compared with."""
    for module in content.modules.values():
        settings: Any = module.document.root.get("$settings")
        if settings and (given := settings.get("vars")):
            yield from (
                (leaf.text(), leaf)
                for leaf in _leaves(
                    given, printed | {k for k in given.value if k.rpartition(".")[2] in printed}
                )
            )
    for symbol in content.generators:
        for node, change in (pair for effects in symbol.effects for pair in effects.assignments):
            if change.target.path[-1] in printed:
                yield from ((text, node) for text in constants_in(change.value))
        for formula in symbol.formulas:
            for part in subexpressions(formula.tree):
                match part:
                    case Operation("==" | "!=" | "in", (Variable(path), other)) if (
                        path[-1] in printed and path[0] not in content.saved
                    ):
                        yield from ((text, formula.node) for text in constants_in(other))


def texts_of(content: Content) -> list[Text]:
    """One text may come more than once, under one id."""
    printed = printed_names(content)
    found = [text for symbol in content.all_symbols() for text in _of_symbol(symbol, printed)]
    values = ((text, node) for text, node in _values(content, printed) if has_words(text))
    return found + [Text(line_id(VALUE, Cue(node, text), ""), text, node) for text, node in values]
