"""Plurals and possessives of whole phrases.

Tracery authors also use the plural on verbs ("pick up" gives "picks up"), so the word that takes
the ending is found in a way that suits both.
"""

from narrative.english import inflection
from narrative.english.lexicon import word_classes
from narrative.english.lexicon.compound_nouns import is_repetition, modifier_positions
from narrative.english.lexicon.given_names import is_given_name
from narrative.english.lexicon.initialisms import is_abbreviation, is_initialism
from narrative.english.lexicon.nouns import is_name_in_s, plural_noun
from narrative.english.lexicon.spelling import has_s_suffix
from narrative.english.lexicon.verb_forms import is_participle
from narrative.english.pronouns import PRONOUNS
from narrative.english.words import (
    Token,
    find_words,
    gap_between,
    lookup_key,
    replace_word,
    tokens,
    word_map,
    word_set,
)

_VERBS = word_map("be:is have:has is:is was:was has:has don't:doesn't")
_AFTER_THE_HEAD = (
    word_classes.PREPOSITIONS
    | word_classes.DETERMINERS
    | word_set("called named that which who whose de du")
)
_NEVER_THE_HEAD = _AFTER_THE_HEAD | word_classes.PARTICLES | word_set("all and both or such what")
# "Back" is as often a noun (broad back), so it only counts as a particle after these.
_VERBS_BEFORE_BACK = word_set("""
    answer bounce bring call come draw fall fight get give go hang head hit hold jump kick lean look
    move pay pull push put run send shrink sit stand stare step strike take talk turn walk write
""")
_TRAILING_ADJECTIVES = word_set("apparent elect errant laureate martial royal templar")
_TITLES_BEFORE_GENERAL = word_set("attorney consul governor inspector postmaster secretary surgeon")
_PLURAL_AT_THE_END = word_set("free-for-all jack-in-the-box merry-go-round")
_NAME_PARTICLES = word_set("al bin da de del della den der di du el ibn la le van von")
_REGULAR_LIVES = ("still-life", "low-life")
_NAMES_IN_Y = word_set("""
    amy andy anthony barry becky betty billy bobby cindy danny dorothy emily gary germany gregory
    harry henry italy jeremy jerry jimmy johnny judy july january february kathy kelly kennedy larry
    lucy mary molly nancy sally terry timothy toby tommy tony wendy
""")
_POSSESSIVE_PRONOUNS = word_map("i:my me:my you:your we:our us:our who:whose") | {
    form: pronouns.their for pronouns in PRONOUNS.values() for form in pronouns[:3]
}


def plural(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    if (listed := inflection.listed_form(phrase, exceptions)) is not None:
        return listed
    groups = inflection.hyphenated_groups(find_words(phrase))
    if not groups:
        return phrase
    if _is_personal_name(groups):
        last = groups[-1][-1]
        key = lookup_key(last[0])
        return replace_word(last, last[0] + ("es" if key.endswith(("s", "x", "z", "sh")) else "s"))
    head = _head_index(groups)
    if head and _key(groups[head]) == "die" and not word_classes.is_adverb(_key(groups[head - 1])):
        # Alone, "die" is nearly always the verb; after "loaded" or "six-sided" it is the noun.
        exceptions = {"die": "dice", **exceptions}
    if "-".join(map(_key, groups[max(head - 1, 0) : head + 1])).endswith(_REGULAR_LIVES):
        exceptions = {"life": "lifes", **exceptions}
    return _pluralize(groups[head], exceptions)


def plural_of_first_word(
    phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS
) -> str:
    if (listed := inflection.listed_form(phrase, exceptions)) is not None:
        return listed
    groups = inflection.hyphenated_groups(find_words(phrase))
    return _pluralize(groups[0], exceptions) if groups else phrase


def possessive(phrase: str) -> str:
    words = list(tokens(phrase))
    if not words:
        return phrase
    last = words[-1]
    typed, key = last[0], lookup_key(last[0])
    if len(words) == 1 and key in _POSSESSIVE_PRONOUNS and typed != "US":
        return replace_word(
            last, "my" if key == "i" else inflection.match_case(typed, _POSSESSIVE_PRONOUNS[key])
        )
    is_plural = has_s_suffix(key) and not is_name_in_s(typed) and not is_initialism(typed)
    is_quoted = any(quote in phrase[: last.start()] for quote in "'‘")
    has_apostrophe = phrase.startswith(("'", "’"), last.end()) and not is_quoted
    if key.endswith("'s") or (is_plural and has_apostrophe):
        return phrase
    return replace_word(last, inflection.match_case(typed, key + ("'" if is_plural else "'s")))


def _is_personal_name(groups: list[list[Token]]) -> bool:
    """Whether it ends in a surname, which takes a plain ending: the Newmans, two Peter de Veres."""
    typed = [inflection.group_text(group) for group in groups]
    if not (1 < len(typed) < 6 and typed[0][0].isupper() and typed[-1][0].isupper()):
        return False
    if typed[-1].isupper() or not all(w[0].isupper() or w in _NAME_PARTICLES for w in typed):
        return False
    if has_s_suffix(typed[-1].lower()) and not is_name_in_s(typed[-1]):
        return False
    return is_given_name(typed[0]) or any(word in ("van", "von") for word in typed)


def _key(group: list[Token]) -> str:
    return lookup_key(inflection.group_text(group))


def _head_index(groups: list[list[Token]]) -> int:
    """Where the main word is: the last one before anything that only describes it."""
    keys = [_key(group) for group in groups]
    modifiers = modifier_positions(keys) if len(keys) > 2 else ()
    head = 0
    for index in range(1, len(groups)):
        gap = gap_between(groups[index - 1][-1], groups[index][0])
        is_end = " (" in gap or (index not in modifiers and _ends_head(keys, index, groups))
        if is_end and keys[head] not in _NEVER_THE_HEAD:
            if not is_participle(keys[head]) and keys[head] != "full":
                return head
            if (
                head
                and keys[head - 1] not in _NEVER_THE_HEAD
                and not word_classes.is_adverb(keys[head - 1])
            ):
                return head - 1  # book bound in leather
        head = index
    return head


def _ends_head(keys: list[str], index: int, groups: list[list[Token]]) -> bool:
    key, is_last = keys[index], index == len(keys) - 1
    typed, previous = groups[index][0][0], groups[index - 1][0][0]
    if typed.isupper() and not previous.isupper():
        return False  # senior IT worker, type A personality
    if is_repetition(keys[index : index + 4]):
        return True  # meet face to face
    if key in word_classes.DETERMINERS:
        return not is_last and not previous.istitle()  # Jack the Ripper is one name.
    if key in _AFTER_THE_HEAD or key in word_classes.OBJECT_PRONOUNS:
        return True
    if not is_last and keys[index + 1] not in _AFTER_THE_HEAD:
        return False
    if key == "back":
        return keys[index - 1] in _VERBS_BEFORE_BACK
    return (
        key in word_classes.PARTICLES
        or _is_trailing_adjective(keys[index - 1], key)
        or (word_classes.is_adverb(key) and not typed.istitle())
    )


def _is_trailing_adjective(noun: str, word: str) -> bool:
    return word in _TRAILING_ADJECTIVES or (word == "general" and noun in _TITLES_BEFORE_GENERAL)


def _head_of_compound(parts: list[Token]) -> Token:
    keys = [lookup_key(part[0]) for part in parts]
    if len(parts) == 1 or _key(parts) in _PLURAL_AT_THE_END or is_repetition(keys):
        return parts[-1]
    for index in range(1, len(parts) - 1):
        if keys[index] in ("at", "de", "in", "of") and keys[index - 1] not in _NEVER_THE_HEAD:
            return parts[index - 1]  # mothers-in-law
    is_doer = keys[-2].endswith("er") and keys[-2] not in ("cover", "power", "butter")
    if is_doer and keys[-1] in ("by", "on", "up"):
        return parts[-2]  # passers-by
    return parts[-2] if _is_trailing_adjective(keys[-2], keys[-1]) else parts[-1]


def _pluralize(group: list[Token], exceptions: inflection.Exceptions) -> str:
    if (listed := inflection.listed_compound(group, exceptions)) is not None:
        return listed
    word = _head_of_compound(group)
    return replace_word(
        word, inflection.inflect_word(word[0], lambda key: _plural_word(word[0], key), exceptions)
    )


def _plural_word(typed: str, key: str) -> str:
    if key in _VERBS:
        return _VERBS[key]
    if is_abbreviation(typed) or (typed.istitle() and key in _NAMES_IN_Y) or key in ("by", "mary"):
        return key + "s"
    if len(key) == 1 and key.isalpha():
        return key + "'s"  # Without the apostrophe, a and i would read as "as" and "is".
    return key + "es" if is_name_in_s(typed) else plural_noun(key)
