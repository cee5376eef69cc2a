"""Tenses and agreement of verb phrases."""

from collections.abc import Callable

from narrative.english import inflection
from narrative.english.lexicon import verb_forms, word_classes
from narrative.english.lexicon.compound_verbs import is_compound_verb
from narrative.english.words import Token, find_words, lookup_key, replace_word, word_set

_FOLLOWS_A_VERB = word_classes.PARTICLES | word_classes.PREPOSITIONS | word_classes.DETERMINERS
_NEVER_A_VERB = _FOLLOWS_A_VERB | word_classes.OBJECT_PRONOUNS | word_set("and or")
# After these, "lie" means to recline; otherwise it means to tell a lie.
_RECLINING = word_set("asleep awake back beneath beside down in low on still upon")


def past(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _conjugate(phrase, verb_forms.past_form, exceptions, reclining_lie="lay")


def participle(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _conjugate(phrase, verb_forms.participle_form, exceptions, reclining_lie="lain")


def gerund(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _conjugate(phrase, verb_forms.gerund_form, exceptions)


def third_person(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _conjugate(phrase, verb_forms.third_person_form, exceptions)


def agree(
    verb_phrase: str, plural: bool, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS
) -> str:
    """The phrase as it follows "they" if `plural`, and otherwise "she", "he" or "it".

    `exceptions` map a base form to its third person singular.
    """
    if not plural:
        return _conjugate(verb_phrase, verb_forms.singular_form, exceptions)
    bases = {base: base for base in exceptions if verb_forms.plural_form(base) != "are"}
    bases |= {lookup_key(singular): base for base, singular in exceptions.items()}
    return _conjugate(verb_phrase, verb_forms.plural_form, bases)


def _conjugate(
    phrase: str,
    rule: Callable[[str], str],
    exceptions: inflection.Exceptions,
    reclining_lie: str = "",
) -> str:
    if (listed := inflection.listed_form(phrase, exceptions)) is not None:
        return listed
    groups = inflection.hyphenated_groups(find_words(phrase))
    if not groups:
        return phrase
    keys = [lookup_key(inflection.group_text(group)) for group in groups]
    index = _verb_index(keys, 0, exceptions)
    following = keys[index + 1] if index + 1 < len(keys) else ""
    if reclining_lie and keys[index] == "lie" and following in _RECLINING:
        exceptions = {"lie": reclining_lie, **exceptions}
    conjugated = _conjugate_group(groups[index], rule, exceptions)
    if following in word_classes.PARTICLES and keys[index + 2 : index + 3] == ["and"]:
        index, following = index + 1, "and"  # sit down and cry
    if following not in ("and", "or") or index + 2 == len(keys):
        return conjugated
    if keys[index + 2] in word_classes.PARTICLES | word_classes.PREPOSITIONS:  # jump up and down
        return conjugated
    # "Huff and puff" has two verbs. Each result differs from the phrase only on its own side.
    second = _conjugate_group(groups[_verb_index(keys, index + 2, exceptions)], rule, exceptions)
    seam = groups[index + 1][0].start()
    return conjugated[: seam - len(phrase)] + second[seam:]


def _verb_index(keys: list[str], start: int, exceptions: inflection.Exceptions) -> int:
    """The first word from `start` that is no modifier. "Still the waters" starts with a verb."""
    for index in range(start, len(keys) - 1):
        key, following = keys[index], keys[index + 1]
        if following not in _NEVER_A_VERB and is_compound_verb(key, following):
            return index + 1
        leads_up_to_verb = word_classes.is_adverb(key) or (key == "and" and index > start)
        could_be_verb = key in ("even", "still") and following in _FOLLOWS_A_VERB
        if key in exceptions or could_be_verb or not leads_up_to_verb:
            return index
    return len(keys) - 1


def _conjugate_group(
    group: list[Token], rule: Callable[[str], str], exceptions: inflection.Exceptions
) -> str:
    if (listed := inflection.listed_compound(group, exceptions)) is not None:
        return listed
    is_phrasal = len(group) == 2 and lookup_key(group[1][0]) in word_classes.PARTICLES
    verb = group[0] if is_phrasal else group[-1]
    return replace_word(verb, inflection.inflect_word(verb[0], rule, exceptions))
