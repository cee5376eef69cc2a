"""How a stem's spelling changes before a regular suffix. All words are in lower case."""

import re

from narrative.english.words import word_set, word_tuple

_HARD_CH = word_tuple("""
    stomach monarch patriarch matriarch oligarch tetrarch hierarch epoch eunuch loch tech mech
    czech psych triptych diptych
""")
_O_TAKES_ES = word_tuple("""
    buffalo cargo dingo domino echo embargo forego forgo grotto hero mango misdo mosquito motto
    outdo outgo overdo potato redo tomato tornado torpedo undergo undo veto volcano
""")
_SINGULAR_IN_S = word_set("""
    abraxas alias asbestos atlas bias canvas chaos christmas cosmos ethos fracas gas lens
    madras pancreas pathos rhinoceros sassafras summons thermos yes
""")
_PLURAL_IN_IS_OR_US = word_set("""
    alibis bikinis emus gnus gurus haikus kiwis menus rabbis safaris skis taxis tutus yetis
""")
# Stems of several syllables that are stressed on the last, or end in a stressed compound part.
_STRESSED_ENDINGS = word_tuple("""
    abet abhor abut acquit allot annul babysit bedim begin bestir compel concur confer control
    corral costar cut defer demur diagram disbar disinter dispel distil embed enrol enthral excel
    expel extol forbid forget format fulfil imbed impel incur infer instil knit knot mit monogram
    occur patrol plan plot program propel put quit rebel rebut recur refer regret repel retrofit run
    scan shred skim sled slim spam spin split spot swim transfer trim typeset underpin
""")
_UNSTRESSED_DESPITE_ENDING = word_tuple("""
    ballot catalog develop dialog dollop envelop fillip gallop gossip hiccup limit scallop syrup
    vomit wallop
""")
# Prefixes leave the stress on these stems: unpin, outgun, overbid.
_PREFIXES = word_tuple("a un re out over under up mis pre de be sub in off")
_SHORT_STEMS = word_set("""
    ban bar bid can fit get gun hit jam let man pin pot set sit sun ter ver wed wet win wit
""")
# A run of vowels, which breaks at the y of "royal" and inside "pliant", "truant" and "fluent".
_SYLLABLE_CORE = "[aeou]+(?=y[aeiou])|i(?=a)|(?<![qgs])u(?=a|en)|[aeiouyà-ÿ]+"


def ends_in_consonant_y(word: str) -> bool:
    return len(word) > 1 and word[-1] == "y" and (word[-2] not in "aeiou" or word[-3:] == "quy")


def syllable_count(word: str) -> int:
    """An estimate from the spelling; good enough to tell one from two from many."""
    vowel_runs = len(re.findall(_SYLLABLE_CORE, word))
    has_silent_e = re.search("[^aeiou]e$|[gq]ue$", word) and not re.search("[^aeiouy]le$", word)
    return max(1, vowel_runs - bool(has_silent_e))


def add_s(word: str) -> str:
    """The regular ending of a plural noun or of a verb after she, he or it."""
    if ends_in_consonant_y(word):
        return word[:-1] + "ies"
    if word.endswith("z") and _doubles_last_letter(word):
        return word + "zes"
    if word.endswith(("s", "x", "z", "sh", "ch")):
        return word + ("s" if word.endswith(_HARD_CH) else "es")
    return word + ("es" if word in ("do", "go", "no") or word.endswith(_O_TAKES_ES) else "s")


def has_s_suffix(word: str) -> bool:
    """Whether a final s is an ending (wolves, greens) and not part of the stem (boss, bus)."""
    if word.endswith(("ss", "us", "is")):
        return word in _PLURAL_IN_IS_OR_US or word.endswith("eaus")
    return len(word) > 2 and word.endswith("s") and word not in _SINGULAR_IN_S


def add_e_suffix(word: str, suffix: str) -> str:
    """Add -ed, -er or -est."""
    if word.endswith("e"):
        return word + suffix[1:]
    if ends_in_consonant_y(word):
        return word[:-1] + "i" + suffix
    return _stem_before_vowel(word) + suffix


def add_ing(word: str) -> str:
    if word.endswith("ie"):
        return word[:-2] + "ying"
    keeps_e = word.endswith(("ee", "oe", "ye")) or word in ("be", "singe", "swinge")
    return (word[:-1] if word.endswith("e") and not keeps_e else _stem_before_vowel(word)) + "ing"


def _stem_before_vowel(word: str) -> str:
    if word.endswith(("ic", "ac", "oc")):
        return word + ("c" if word == "sic" else "k")
    return word + word[-1] if _doubles_last_letter(word) else word


def _doubles_last_letter(word: str) -> bool:
    if not re.search("(?:^|[^aeiou]|[qg]u)[aeiouy][bdfgklmnprstvz]$", word[-4:]):
        return False
    if syllable_count(word) == 1:
        return word != "ok"
    if word.endswith(_UNSTRESSED_DESPITE_ENDING):
        return False
    if word[-1] in "bgp" or word.endswith(_STRESSED_ENDINGS):
        return True
    return any(
        word.startswith(prefix) and word[len(prefix) :] in _SHORT_STEMS for prefix in _PREFIXES
    )
