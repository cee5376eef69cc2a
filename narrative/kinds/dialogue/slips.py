"""Finds the lines of a dialogue that are not what their writer is likely to have meant."""

import re
from collections import Counter
from collections.abc import Iterator

from narrative.errors import Problem, one_slip, shorten
from narrative.kinds.dialogue.script import Script, is_sentence
from narrative.kinds.dialogue.steps import Option, Say
from narrative.source.nodes import in_quotes

# What ink and Yarn Spinner write, and what to write instead.
_HABITS = {
    r"(?:^|\s)-> *(?:END|DONE)$|^(?:end|END|<<stop>>)$": "Write it as a step: - goto: end",
    r"^(?:->->|return|<<return>>)$": "Write it as a step: - return: true",
    r"(?:(?:^|\s)-> *|^goto |<<jump )(\w+)(?:>>)?$": "Write it as a step: - goto: {}",
    r"<<.*>>|^~ ": "Write 'when:', 'then:' or 'call:', or give the line a field for the game.",
    r"^(?:[*+]|->) \w(?!.*\*)": "Put choices under 'choices:', each after '- text: ' alone.",
    r"^//": "A comment starts with '# ', and has no dash.",
    r"^<>|<>$": "There is no glue. Write the two parts as one line.",
}


def slips_in(script: Script) -> Iterator[Problem]:
    lines = [*script.of_type(Say), *(option.label for option in script.of_type(Option))]
    uses = Counter(say.cue.speaker for say in lines if say.cue.speaker)
    usual = [name for name, count in uses.items() if count > 2]
    has_capitals = any(name[:1].isupper() for name in uses)
    for say in lines:
        for pattern, fix in _HABITS.items():
            if found := re.search(pattern, say.cue.text):
                yield say.cue.node.warning("this is printed as it is", fix.format(*found.groups()))
                break
        if (name := say.cue.speaker) and "speaker" not in say.node.value:
            yield from _no_speaker(say, name, is_rare=uses[name] == 1, has_capitals=has_capitals)
        for other in usual if uses[name] == 1 else ():
            is_slip = len(name) > 3 and name[-1].islower() and one_slip(name, other)
            if is_slip or name.lower() == other.lower():
                yield say.node.warning(
                    f"only this line is said by '{name}'", f"Did you mean '{other}'?"
                )


def _no_speaker(say: Say, name: str, *, is_rare: bool, has_capitals: bool) -> Iterator[Problem]:
    text, words = say.cue.text, name.split()
    is_data = name.islower() and "#" not in name and not is_sentence(text) and len(text.split()) < 3
    if is_data and (has_capitals or any(map(is_sentence, say.cue.fields.values()))):
        fix = f'For a field, put it after a line. With no line, write: {{text: "", {name}: {text}}}'
    elif (
        is_rare
        and len(words) > 2
        and words[-1].islower()
        and not text[:1].isupper()
        or len(words) > 4
    ):
        fix = f"If it is narration, put it in quotes: {in_quotes(shorten(f'{name}: {text}', 200))}"
    else:
        return
    yield say.cue.node.key_warning(f"'{shorten(name)}' is read as a speaker", fix)
