"""Finds tags that print something other than the writer expects, given what they can hold."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from narrative.analysis.call_graph import elements
from narrative.analysis.checks.values import Unknown, Values
from narrative.engine.model.symbols import Inline, Name, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import Problem, one_slip, shorten
from narrative.language.tree import Step, Tag

PRONOUNS = frozenset(("they", "them", "their", "theirs", "themself", "themselves"))


def tag_problems(rule: Rule, values: Values, tested: Collection[str]) -> Iterator[Problem]:
    """`tested` holds the names and fields that some expression reads, and so may guard."""
    for tag in elements(rule):
        if isinstance(tag, Tag) and tag.name is not None:
            target, steps = resolve(rule, tag)
            found: Iterator[tuple[str, str]] = iter(())
            if isinstance(target, Inline):
                found = _in_a_choice(target.texts, module_of(rule).symbols)
            elif isinstance(target, Name) and steps and values.content.generators:
                found = _in_a_record(target, steps, values, tested)
            for message, fix in found:
                yield Problem("warning", message, rule.node.locate(tag.source), fix)
    inner = ".tidy#" in rule.text and re.search(r"[^\W\d],? (#\w+\.tidy#)", rule.text)
    if inner and "tidy" not in values.content.record_fields():
        fix = f"In the middle of a sentence, write {inner[1][:-1]}(phrase)#."
        yield Problem(
            "warning", "'.tidy' starts its text with a capital", rule.node.locate(inner[1]), fix
        )
    if twice := re.search(r"(?<![\w#])(?:an?|An?) (#\w+\.a[.#])", rule.text):
        message = "'.a' adds its own a or an, so there will be two"
        yield Problem(
            "warning", message, rule.node.locate(twice[1]), "Take out the word before it."
        )


def _in_a_choice(texts: tuple[str, ...], symbols: Collection[str]) -> Iterator[tuple[str, str]]:
    if " | " in "|".join(texts):
        tight = "|".join(text.strip() for text in texts)
        yield "the spaces around | are printed", f"Write #{shorten(tight)}#."
    elif all(text in symbols for text in texts):
        listed = ", ".join(f'"#{text}#"' for text in texts)
        yield (
            "this prints one of these words, not a pick from it",
            f"Make a symbol with [{listed}].",
        )
    elif any(re.search(r"\D\^\d+$", text) for text in texts):
        yield "^ is printed, and sets no odds", "Repeat an option, or make a symbol with 'weight:'."


def _in_a_record(
    target: Name, steps: tuple[Step, ...], values: Values, tested: Collection[str]
) -> Iterator[tuple[str, str]]:
    with suppress(Unknown, RecursionError):
        held = values.of_name(target)
        records = [value for value in held if isinstance(value, Mapping)]
        name, field = target.name, steps[0].name
        having = sum(field in record for record in records)
        if len(steps) > 1 and having and steps[1].name in PRONOUNS and "pronouns" in records[0]:
            if not any(isinstance(value, Mapping) for value in values.fields(records, [field])):
                yield (
                    f"'{field}' is only text, so it has no pronouns",
                    f"Write #{name}.{steps[1].name}#.",
                )
        elif (
            field in PRONOUNS
            and records
            and not any("pronouns" in r or field in r for r in records)
        ):
            if key := next((key for key in ("gender", "sex") if key in records[0]), None):
                yield (
                    f"pronouns do not follow from '{key}'",
                    "Give each record pronouns: she, he or they.",
                )
        elif 0 < having < len(records) and field not in values.content.main.modifiers:
            is_guarded = name in tested or field in tested or bool(values.tags)
            is_guarded = is_guarded or any(
                one_slip(field, other) for r in records if field not in r for other in r
            )
            if not (is_guarded or any(path[-1] == field for path in values.changes)):
                fix = f"Give each record a '{field}', and only one dash, at its start."
                yield f"only {having} of the {len(records)} records have a field '{field}'", fix
