"""Finds saves that do not do what they seem to, and picks that were meant to be saved."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache

from narrative.analysis.call_graph import callees, calls, elements, reachable
from narrative.analysis.checks.habits import unrolled
from narrative.analysis.checks.tags import PRONOUNS
from narrative.analysis.checks.values import Saves
from narrative.engine.model.symbols import Content, Module, Name, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import Problem, shorten
from narrative.language.tree import Parts, Pop, Save, Tag


def save_problems(
    content: Content,
    rules: Sequence[Rule],
    saves: Mapping[str, Saves],
    entries: Sequence[Symbol],
    read: Collection[str],
    tested: Collection[str],
) -> Iterator[Problem]:
    """`read` holds the names that tags or expressions use, and `tested` the latter alone."""
    popped = {part.key for rule in rules for part in elements(rule) if isinstance(part, Pop)}
    variables = {*content.assigned, *content.settings.variables}
    starts = {entry.name for entry in entries}
    called_in = cache(_called_in)
    for key, found in saves.items():
        is_only_source = key in tested and len(found) == 1 and key not in variables
        for rule, save in found:
            yield from _as_text(rule, save, read, tested, called_in) or _in_values(rule, save)
            if is_only_source and rule.owner in starts:
                yield from _too_late(rule, save)
            if (
                (hidden := module_of(rule).symbols.get(key))
                and key not in popped
                and save in rule.parts
            ):
                yield from _hiding(rule, save, hidden, rules, entries)
    for effects in (effects for symbol in content.generators for effects in symbol.effects):
        for node, change in effects.assignments:
            [name, *fields] = change.target.path
            if name in saves and not fields and change.operator != "=":
                fix = f"Copy it into a variable of another name: 'then: my_{name} = {name}'."
                yield node.warning(
                    f"a save of '{name}' hides this change for the rest of the text", fix
                )
    if content.generators:
        uses = Counter(called for rule in rules for _, called in calls(rule))
        for rule in rules:
            yield from _separate_picks(rule, content, uses)


def _warning(rule: Rule, part: Save | Tag, message: str, fix: str) -> Problem:
    return Problem("warning", message, rule.node.locate(part.source), fix)


def _called_in(module: Module) -> set[Symbol]:
    return {called for symbol in module.symbols.values() for called in callees(symbol)}


def _as_text(
    rule: Rule,
    save: Save,
    read: Collection[str],
    tested: Collection[str],
    called_in: Callable[[Module], set[Symbol]],
) -> list[Problem]:
    """A save whose words were meant as something else."""
    key, text = save.key, save.source[len(save.key) + 2 : -1]
    if key not in read:
        is_prose = text.startswith(" ") or not re.fullmatch(r"[a-z_]\w*|[A-Z][a-z]\w*", key)
        message = f"{shorten(save.source)} prints nothing: it is a save, and nothing reads '{key}'"
        return [_warning(rule, save, message, "To print it, write \\[ and \\].")] * is_prose
    if re.fullmatch(r"[\w ]+(?:\|[\w ]+)+", text):
        return [_warning(rule, save, f"this saves the text '{text}'", f"Write [{key}:#{text}#].")]
    symbol = module_of(rule).symbols.get(text)
    if symbol and key not in tested and (text == key or symbol not in called_in(symbol.module)):
        return [_warning(rule, save, f"this saves the word '{text}'", f"Write [{key}:#{text}#].")]
    if re.fullmatch(r" #[^#]+#", text) and f" #{key}#" in rule.text:
        return [_warning(rule, save, "the space after the colon is saved too", "Take it out.")]
    return list(unrolled(rule.node, text))


def _too_late(rule: Rule, save: Save) -> Iterator[Problem]:
    """Only for a rule that starts a text. Any other may be testing what it saved last time."""
    before = rule.parts[: rule.parts.index(save)] if save in rule.parts else ()
    for tag, called in calls(rule):
        reached = reachable([called]) if tag in before else []
        if any(save.key in when.names - {*when.siblings} for s in reached for when in s.conditions):
            message = f"{tag.source} tests '{save.key}' before it is saved"
            yield _warning(rule, tag, message, f"Move {shorten(save.source)} in front of it.")


def _in_values(rule: Rule, save: Save) -> Iterator[Problem]:
    starts = [parts[0] if parts and isinstance(parts[0], str) else "" for parts in save.values]
    if any(start[:1] == " " and start.strip() for start in starts[1:]) or re.search(
        r"\d,000\b", save.source
    ):
        message = (
            f"a comma splits this save into {len(starts)} values, and each #{save.key}# picks one"
        )
        fix = "For a comma in the text, write \\, and for a choice, take out the space after it."
        yield _warning(rule, save, message, fix)
    earlier = rule.text[: max(rule.text.find(save.source), 0)]
    is_used = f"[{save.key}:" in earlier or re.search(rf"#{re.escape(save.key)}[#.]", earlier)
    if re.fullmatch(r"\[[^:]*: *pop *\]", save.source, re.IGNORECASE) and (
        is_used or "POP" in save.source
    ):
        yield _warning(
            rule,
            save,
            f"this saves the word '{starts[0].strip()}'",
            f"To undo a save, write [{save.key}:POP].",
        )


def _lone_name(parts: Parts) -> str | None:
    tag = parts[0] if len(parts) == 1 else None
    return tag.name if isinstance(tag, Tag) and not tag.steps else None


def _hiding(
    rule: Rule, save: Save, hidden: Symbol, rules: Sequence[Rule], entries: Sequence[Symbol]
) -> Iterator[Problem]:
    """`[name:#name#]` is an idiom, and a symbol may be a default, so most hiding is meant."""
    key, at = save.key, rule.parts.index(save)
    if not hidden.kind and len(hidden.texts) < 2:
        return
    fix = f"Save it under another name, as in [the_{key}:#{key}#], and print that with #the_{key}#."
    if [_lone_name(parts) for parts in save.values] == [key]:
        for later in rule.parts[at + 1 :]:
            if isinstance(later, Save) and [_lone_name(parts) for parts in later.values] == [key]:
                message = f"this is no new pick: {save.source} hides the symbol '{key}'"
                yield _warning(rule, later, message, fix)
        owner = module_of(rule).symbols.get(rule.owner)
        is_repeated = (
            sum(called is owner for _, called in calls(other)) > 1
            for other in rules
            if rule.owner in other.text
        )
        if owner and (
            any(is_repeated)
            or any(_repeats(symbol, owner) for symbol in module_of(rule).content.generators)
        ):
            message = (
                f"this save hides the symbol '{key}', so each #{rule.owner}# gets the same one"
            )
            yield _warning(rule, save, message, fix)
    elif [entry.rules() for entry in entries] == [[rule]]:
        before = rule.text[: rule.text.find(save.source) + len(save.source)]
        if hidden not in reachable(called for tag, called in calls(rule) if tag.source in before):
            message = f"this save hides the symbol '{key}', whose options can then never be picked"
            yield _warning(rule, save, message, "Rename the save or the symbol.")


def _repeats(symbol: Symbol, owner: Symbol) -> bool:
    """Whether the last of a generator's ways has the same call twice in a row."""
    ways = getattr(symbol.shape(), "shapes", ()) if symbol.own_rules else ()
    row = (
        [part for part in getattr(ways[-1], "shapes", ()) if isinstance(part, Rule)] if ways else []
    )
    return len(set(row)) < len(row) and any(called is owner for _, called in calls(row[0]))


def _separate_picks(rule: Rule, content: Content, uses: Counter[Symbol]) -> Iterator[Problem]:
    reads: dict[Symbol, dict[str, Tag]] = {}
    for tag in elements(rule):
        target, steps = resolve(rule, tag) if isinstance(tag, Tag) and tag.name else (None, ())
        if (
            isinstance(target, Name)
            and isinstance(tag, Tag)
            and target.name not in content.variable_names
        ):
            kind = target.symbol and target.symbol.kind
            fields = (kind.field_names() or ()) if kind and steps else ()
            if (
                target.symbol
                and kind
                and fields
                and (steps[0].name in fields or steps[0].name in PRONOUNS)
            ):
                reads.setdefault(target.symbol, {}).setdefault(steps[0].name, tag)
    for symbol, tags in reads.items():
        last = [*tags.values()][-1]
        is_mixed = len(tags) > 1 or (tags.keys() <= PRONOUNS and uses[symbol] > 1)
        if is_mixed and symbol.kind and len(symbol.kind.choices()) != 1:
            message = f"{shorten(last.source)} is a new pick, so it may not match the others"
            saved = last.source.replace(str(last.name), "one", 1)
            fix = f"Save one pick first, with [one:#{symbol.name}#], and write {saved}."
            yield _warning(rule, last, message, fix)
