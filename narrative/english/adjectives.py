"""Comparatives and superlatives."""

from narrative.english import inflection, words
from narrative.english.lexicon.spelling import add_e_suffix, ends_in_consonant_y, syllable_count
from narrative.english.lexicon.verb_forms import is_participle
from narrative.english.words import find_words, is_latin, lookup_key, replace_word

_IRREGULAR = words.word_map("""
    good:better/best well:better/best bad:worse/worst badly:worse/worst ill:worse/worst
    far:farther/farthest many:more/most much:more/most
    shy:shyer/shyest sly:slyer/slyest spry:spryer/spryest wry:wryer/wryest
    better:better/best best:better/best worse:worse/worst worst:worse/worst
    more:more/most most:more/most less:less/least least:less/least
""")
_EY_TO_I = words.word_set("cagey dicey dopey gooey homey horsey nosey pricey smokey spacey")
_LONG_BUT_SUFFIXED = words.word_set("""
    able ample clever eerie feeble gentle hollow humble little mellow narrow nimble noble polite
    quiet shallow simple slippery subtle uneasy unfriendly unhappy unhealthy unkind unlikely unlucky
    unruly untidy yellow
""")
_SHORT_BUT_UNSUFFIXED = words.word_set("""
    beige bent burnt chic dead dutch french fun greek just like male mauve prime prone real right
    swiss welsh wrong fluid lit own pious prior quite rather too stuck spent
    naive naïve stoic very
""")
_ADJECTIVES_IN_LY = words.word_set("""
    bubbly burly chilly comely costly crumbly cuddly curly deadly early friendly ghastly ghostly
    godly grisly grizzly hilly holy homely jolly kindly likely lively lonely lovely lowly manly
    oily pearly portly prickly scaly shapely sickly silly smelly sparkly sprightly stately steely
    surly timely ugly wily wobbly woolly wrinkly
""")


def comparative(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _compare(phrase, exceptions, "er", "more")


def superlative(phrase: str, exceptions: inflection.Exceptions = inflection.NO_EXCEPTIONS) -> str:
    return _compare(phrase, exceptions, "est", "most")


def _compare(phrase: str, exceptions: inflection.Exceptions, suffix: str, adverb: str) -> str:
    if (listed := inflection.listed_form(phrase, exceptions)) is not None:
        return listed
    groups = inflection.hyphenated_groups(find_words(phrase))
    if not groups:
        return phrase
    if (listed := inflection.listed_compound(groups[0], exceptions)) is not None:
        return listed
    word, is_compound = groups[0][0], len(groups[0]) > 1
    key = lookup_key(word[0])
    if not is_latin(key):
        return phrase
    if key in ("good", "well") or (not is_compound and _takes_suffix(key)):
        return replace_word(word, inflection.match_case(word[0], _with_suffix(key, suffix)))
    return replace_word(word, f"{inflection.match_case(word[0], adverb)} {word[0]}")


def _with_suffix(adjective: str, suffix: str) -> str:
    if adjective in _IRREGULAR:
        comparative_form, superlative_form = _IRREGULAR[adjective].split("/")
        return comparative_form if suffix == "er" else superlative_form
    return add_e_suffix(adjective[:-2] + "i" if adjective in _EY_TO_I else adjective, suffix)


def _takes_suffix(adjective: str) -> bool:
    if adjective in _IRREGULAR or adjective in _EY_TO_I:
        return True
    if adjective in _LONG_BUT_SUFFIXED or adjective in _ADJECTIVES_IN_LY:
        return True
    if adjective in _SHORT_BUT_UNSUFFIXED or is_participle(adjective) or not adjective.isalpha():
        return False
    if adjective.endswith(("ly", "ing")):
        return False
    return syllable_count(adjective) <= (2 if ends_in_consonant_y(adjective) else 1)
