"""Comparatives and superlatives."""

from .inflection import (
    NO_EXCEPTIONS,
    Exceptions,
    hyphenated_groups,
    inflect_word,
    listed_compound,
    listed_form,
    match_case,
)
from .spelling import add_e_suffix, ends_in_consonant_y, syllable_count
from .verb_forms import is_participle
from .words import find_words, is_latin, lookup_key, replace_word, word_map, word_set

_IRREGULAR_COMPARATIVES = word_map("""
    good:better well:better bad:worse badly:worse ill:worse far:farther many:more much:more
    little:littler shy:shyer sly:slyer spry:spryer wry:wryer gooey:gooier
    better:better worse:worse more:more less:less
""")
_IRREGULAR_SUPERLATIVES = word_map("""
    good:best well:best bad:worst badly:worst ill:worst far:farthest many:most much:most
    little:littlest shy:shyest sly:slyest spry:spryest wry:wryest gooey:gooiest
    better:best worse:worst more:most less:least best:best worst:worst most:most least:least
""")
_LONG_BUT_SUFFIXED = word_set("""
    able ample clever eerie feeble gentle hollow humble mellow narrow nimble noble polite quiet
    shallow simple subtle yellow unhappy unhealthy unlucky unruly untidy unkind slippery
""")
_SHORT_BUT_UNSUFFIXED = word_set("""
    beige bent burnt chic dead dutch french fun greek just like male mauve prime prone real right
    swiss welsh wrong dual fluid giant liege lit own pious prior quite rather too stuck spent
    gaseous naive naïve ruined trial very
""")
_ADJECTIVES_IN_LY = word_set("""
    bubbly burly chilly comely costly crumbly cuddly curly deadly early friendly ghastly ghostly
    godly grisly grizzly hilly holy homely jolly kindly likely lively lonely lovely lowly manly
    oily pearly portly prickly scaly shapely sickly silly smelly sparkly sprightly stately steely
    surly timely ugly wily wobbly woolly wrinkly
""")


def comparative(phrase: str, exceptions: Exceptions = NO_EXCEPTIONS) -> str:
    return _compare(phrase, exceptions, _IRREGULAR_COMPARATIVES, "er", "more")


def superlative(phrase: str, exceptions: Exceptions = NO_EXCEPTIONS) -> str:
    return _compare(phrase, exceptions, _IRREGULAR_SUPERLATIVES, "est", "most")


def _compare(
    phrase: str, exceptions: Exceptions, irregular: dict[str, str], suffix: str, adverb: str
) -> str:
    if (listed := listed_form(phrase, exceptions)) is not None:
        return listed
    groups = hyphenated_groups(find_words(phrase))
    if not groups:
        return phrase
    if (listed := listed_compound(groups[0], exceptions)) is not None:
        return listed
    word, is_compound = groups[0][0], len(groups[0]) > 1
    key = lookup_key(word[0])
    if not is_latin(key):
        return phrase
    if key in ("good", "well") or (not is_compound and key in irregular):
        return replace_word(word, inflect_word(word[0], irregular.__getitem__, NO_EXCEPTIONS))
    if not is_compound and _takes_suffix(key):
        suffixed = inflect_word(word[0], lambda stem: add_e_suffix(stem, suffix), NO_EXCEPTIONS)
        return replace_word(word, suffixed)
    return replace_word(word, f"{match_case(word[0], adverb)} {word[0]}")


def _takes_suffix(adjective: str) -> bool:
    if adjective in _LONG_BUT_SUFFIXED or adjective in _ADJECTIVES_IN_LY:
        return True
    if adjective in _SHORT_BUT_UNSUFFIXED or is_participle(adjective) or not adjective.isalpha():
        return False
    if adjective.endswith(("ly", "ing")):
        return False
    return syllable_count(adjective) <= (2 if ends_in_consonant_y(adjective) else 1)
