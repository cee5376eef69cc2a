"""Apply a lower-case rule to a word as it was typed, minding a grammar's own exceptions."""

from collections.abc import Callable, Mapping
from types import MappingProxyType

from narrative.english.lexicon.initialisms import is_abbreviation
from narrative.english.words import Token, find_words, gap_between, is_latin, lookup_key

Exceptions = Mapping[str, str]
NO_EXCEPTIONS: Exceptions = MappingProxyType({})


def match_case(typed: str, form: str) -> str:
    """`form` in the case of `typed`. The letters that they share are kept as typed."""
    key = lookup_key(typed)
    if form.startswith(key):
        kept, rest = typed, form[len(key) :]
    else:
        pairs = enumerate(zip(typed, form, strict=False))
        shared = next((at for at, (old, new) in pairs if lookup_key(old) != new), len(form))
        kept, rest = typed[:shared], form[shared:]
    if "’" in typed:
        rest = rest.replace("'", "’")
    if typed.isupper() and len(typed) > 1 and not is_abbreviation(typed):
        rest = rest.upper()
    elif not kept and typed[:1].isupper():
        rest = rest[:1].upper() + rest[1:]
    return kept + rest


def inflect_word(word: str, rule: Callable[[str], str], exceptions: Exceptions) -> str:
    key = lookup_key(word)
    if key in exceptions:
        return match_case(word, exceptions[key])
    return match_case(word, rule(key)) if is_latin(word) else word


def listed_form(phrase: str, exceptions: Exceptions) -> str | None:
    """The phrase as `exceptions` has it, when they list all of it."""
    if not exceptions or not (words := find_words(phrase)):
        return None
    bare = phrase[words[0].start() : words[-1].end()]
    for typed in (phrase.strip(), bare):
        if (form := exceptions.get(lookup_key(typed))) is not None:
            start = words[0].start() if typed == bare else phrase.index(typed)
            return phrase[:start] + _match_phrase_case(typed, form) + phrase[start + len(typed) :]
    return None


def _match_phrase_case(typed: str, form: str) -> str:
    typed_words, form_words = typed.split(" "), form.split(" ")
    if len(typed_words) != len(form_words):
        return match_case(typed, form)
    return " ".join(map(match_case, typed_words, form_words))


def hyphenated_groups(words: list[Token]) -> list[list[Token]]:
    """The words, with those joined by hyphens gathered together."""
    groups: list[list[Token]] = []
    for word in words:
        if groups and gap_between(groups[-1][-1], word) in ("-", "\u2010", "\u2011"):
            groups[-1].append(word)
        else:
            groups.append([word])
    return groups


def group_text(group: list[Token]) -> str:
    return group[0].string[group[0].start() : group[-1].end()]


def listed_compound(group: list[Token], exceptions: Exceptions) -> str | None:
    """The whole text with the hyphenated `group` changed, when `exceptions` list it."""
    typed = group_text(group)
    form = exceptions.get(lookup_key(typed))
    if form is None:
        return None
    text = group[0].string
    return text[: group[0].start()] + match_case(typed, form) + text[group[-1].end() :]
