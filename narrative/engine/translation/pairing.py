"""Pairs the tags of a translation with those of its source, whose picks they print."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from narrative.engine.model.symbols import Inline, Name, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.language.tree import Parts, Step, Tag

QUOTED = r""""([^"]*)"|'([^']*)'|“([^”]*)”"""


class Slot(NamedTuple):
    """A tag, cut into what it expands and the steps that are applied to that."""

    tag: Tag
    # The same for a tag and its translation, whose choices and quoted texts differ.
    key: str
    base: Tag
    steps: tuple[Step, ...]
    # An inline choice's texts, or the quoted texts of an expression.
    texts: tuple[str, ...] = ()
    is_choice: bool = False
    # Which of the source's tags with that key a translator has asked for, from 1.
    number: int = 0


def slot_of(rule: Rule, tag: Tag) -> Slot:
    numbers = [int(step.name[1:]) for step in tag.steps if re.fullmatch(r"@\d{1,4}", step.name)]
    plain = tag._replace(steps=tuple(s for s in tag.steps if not s.name.startswith("@")))
    target, steps = resolve(rule, plain)
    base = Tag(tag.name, plain.steps[: len(plain.steps) - len(steps)], (), tag.source)
    key, number = ".".join([tag.name or "", *(step.name for step in base.steps)]), sum(numbers)
    if isinstance(target, Inline):
        return Slot(tag, f"|{len(target.texts)}", base, steps, target.texts, True, number)
    if isinstance(target, Name) and key.startswith("("):
        texts = tuple("".join(found) for found in re.findall(QUOTED, key))
        return Slot(tag, re.sub(rf"{QUOTED}|\s", "", key), base, steps, texts, False, number)
    return Slot(tag, key, base, steps, number=number)


def slots_in(rule: Rule, parts: Parts) -> Iterator[Slot]:
    """The tags that print, and those in their arguments."""
    for part in parts:
        if isinstance(part, Tag) and part.name is not None:
            yield (slot := slot_of(rule, part))
            for argument in (argument for step in slot.steps for argument in step.arguments):
                yield from slots_in(rule, argument)


def _fields(rule: Rule, slot: Slot) -> list[str]:
    """The steps before its first modifier. A mention is the source's, as a field is."""
    names = [step.name for step in slot.steps]
    modifiers = module_of(rule).modifiers
    return names[
        : next(
            (at for at, name in enumerate(names) if name in modifiers and name != "mention"),
            len(names),
        )
    ]


def paired(source: Rule, own: Parts, target: Rule, theirs: Parts) -> dict[int, tuple[Slot, int]]:
    """For each of the translator's tags, by identity: a source tag, and how many fields they share.

    Among tags of one name, it takes the one with the same fields, and of those the first unused.
    """
    sources, uses, pairs = list(slots_in(source, own)), Counter[int](), {}
    for slot in slots_in(target, theirs):
        fields = _fields(target, slot)

        def shared(other: Slot, fields: list[str] = fields) -> int:
            both = zip(fields, _fields(source, other), strict=False)
            return next(
                (at for at, (a, b) in enumerate(both) if a != b),
                min(len(fields), len(_fields(source, other))),
            )

        alike = [other for other in sources if other.key == slot.key]
        if slot.number:
            alike = alike[slot.number - 1 : slot.number]
        if alike:
            best = max(
                alike,
                key=lambda o: (
                    len({*o.texts} & {*slot.texts}),
                    shared(o),
                    _fields(source, o) == fields,
                    -uses[id(o.tag)],
                ),
            )
            uses[id(best.tag)] += 1
            pairs[id(slot.tag)] = best, shared(best)
    return pairs
