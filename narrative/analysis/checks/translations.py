"""Finds what a translation lacks, what has gone stale in it, and the tags that it has got wrong."""

import re
from collections.abc import Collection, Iterator
from functools import partial

from narrative.analysis.checks.agreement import Agreement, Noun
from narrative.engine.compiler.call_sites import step_problem
from narrative.engine.model.symbols import Content, Name, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import Shown
from narrative.engine.translation.pairing import paired, slots_in
from narrative.engine.translation.texts import Text, printed_names
from narrative.engine.translation.translation import Translation
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.locales.words import FORMS, read_gender, split_forms, with_forms
from narrative.source.catalogues import OBSOLETE, STALE, Entry
from narrative.source.nodes import Node

_EXPORT_AGAIN = "Export the translation again, which keeps what is translated."


def translation_problems(content: Content, agreement: Agreement) -> Iterator[Problem]:
    translation: Translation = content.translation
    catalogue, names = translation.catalogue, printed_names(content) | content.record_fields()
    entries = {
        entry.id or entry.source: entry for entry in catalogue.entries if entry.status != OBSOLETE
    }
    used: set[Entry] = set()
    for text in {(text.id, text.text): text for text in translation.texts}.values():
        words = f"'{shorten(text.text, 40)}'"
        if entry := translation.entry_for(text):
            used.add(entry)
            yield from _in_forms(entry, catalogue.node(entry))
            if text.rule and (found := translation.rule_for(text.rule)):
                yield from _in_tags(text.rule, found[0], names)
                yield from agreement.problems(found[0], partial(_noun, translation))
        elif (entry := entries.get(text.id) or entries.get(text.text)) is None:
            yield text.node.warning(f"{words} is not in the translation", _EXPORT_AGAIN)
        else:
            used.add(entry)
            yield catalogue.node(entry).warning(*_why_unused(entry, text, words))
    for entry in catalogue.entries:
        if entry not in used and entry.status != OBSOLETE and entry.translation:
            message = f"this is stale: the grammar no longer has '{shorten(entry.source, 40)}'"
            yield catalogue.node(entry).warning(message, _EXPORT_AGAIN)


def _why_unused(entry: Entry, text: Text, words: str) -> tuple[str, str]:
    if not entry.translation:
        return f"{words} is not translated, so it is shown as it is", ""
    if entry.status == STALE:
        return (
            f"this is stale: its source is now {words}",
            "Mend it, and take away its mark, 'fuzzy' or 'changed'.",
        )
    return f"this is stale: its source is now {words}", _EXPORT_AGAIN


def _noun(translation: Translation, text: str, node: Node) -> Noun | None:
    texts = translation.by_words.get(text, [])
    near = [own for own in texts if own.node.trail[: len(node.trail)] == node.trail] or texts
    if not (entry := translation.entry_for(near[0]) if near else None):
        return None
    return Shown.of(text, with_forms(*split_forms(entry.translation))), translation.catalogue.node(
        entry
    )


def _in_forms(entry: Entry, node: Node) -> Iterator[Problem]:
    words, forms = split_forms(entry.translation)
    if "gender" in forms and re.match(
        r"(?i)(?:l[ea]s? |l['’]|un[ea]? |el |los |d(?:er|ie|as) |eine? )", words
    ):
        yield node.warning(
            "this noun has an article already", "Leave it out, since .a and .the add one."
        )
    for key, value in forms.items():
        if key not in FORMS:
            yield node.warning(
                f"'{key}' is not one of a word's forms",
                did_you_mean(key, FORMS, f"Use: {', '.join(FORMS)}."),
            )
        elif key == "gender" and not read_gender(value):
            yield node.warning(f"'{value}' is not a gender", "Write m, f or n.")


def _in_tags(source: Rule, target: Rule, names: Collection[str]) -> Iterator[Problem]:
    node, module = target.node, module_of(target)
    try:
        theirs = list(slots_in(target, target.parts))
    except NarrativeError as error:
        yield error.problem
        return
    if len(target.strays) > len(source.strays):
        mark = target.text[target.strays[0]]
        yield node.warning(
            f"this {mark} pairs with nothing",
            f"Add its partner, or write \\{mark} for the mark itself.",
        )
    own, pairs = (
        list(slots_in(source, source.parts)),
        paired(source, source.parts, target, target.parts),
    )
    kept = {id(slot.tag) for slot, _ in pairs.values()}
    lost = [slot for slot in own if id(slot.tag) not in kept]
    for slot in theirs:
        found, place = resolve(target, slot.base)[0], node.locate(slot.tag.source)
        is_kept_value = not isinstance(found, Name) or found.name in module.content.variable_names
        if id(slot.tag) not in pairs and (slot.is_choice or slot.number or not is_kept_value):
            tags = ", ".join(dict.fromkeys(other.tag.source for other in own)) or "none"
            fix = did_you_mean(
                slot.key, [other.key for other in lost or own], f"Its tags are: {tags}."
            )
            fix = "Give a choice as many texts as it has in the source." if slot.is_choice else fix
            yield Problem("error", f"the source has no tag {shorten(slot.tag.source)}", place, fix)
            lost = lost[1:]
        for step in slot.steps:
            is_known = step.name in module.modifiers or (
                step.name in names and step.name not in module.content.modifiers
            )
            if not is_known:
                yield step_problem(target, slot.tag, step, [])._replace(severity="error")
                break
    # A saved word that the source prints twice may well be needed only once.
    printed = {slot.key for slot in theirs} & module.content.variable_names
    for slot in (slot for slot in lost if slot.key not in printed):
        yield node.warning(
            f"this has lost the tag {shorten(slot.tag.source)}",
            "Put it where the sentence needs it.",
        )
