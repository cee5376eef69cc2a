"""Tell an initialism (DVD) from a word in capitals (FOX)."""

import re

from narrative.english.words import word_set

# Letters that could be read as a word, but are not.
_SPELLED_OUT = word_set("""
    aba abc adhd aka ama aoe api apr asl atm ceo cia dui eeg eod epa eta faa faq fyi gui hiv hoa
    ide ied iou ipa ipo irs iso isp iud led oem poc pos pov raf roi rotc sem seo sos suv ucla
    unhcr usaf usda ussr vip ymca
""")
_ACRONYMS = word_set("fema fifa gif jpeg lan nafta nasa nato opec sim unesco unicef")
_SHORT_WORDS = word_set("""
    ad ah am an as at aw ax be by do eh ex go ha he hi if in is it ma me my no of oh on or ow ox
    pa so to uh um up we ye yo ugh ump urn use
""")
_ONSETS = word_set("""
    b bl br c ch chl chr cl cr cz d dj dr dw f fj fl fr g gh gl gn gr gw h j k kh kl kn kr l ll m
    n p ph phl phr pl pr ps q r rh s sc sch scr sh shr sk sl sm sn sp sph spl spr sq st str sw t
    th thr thw tr ts tw v w wh wr x z
""")
_CODAS = word_set("""
    b bb bt c ch cht ck ct d dd dst dth f ff ft fth g gg gh ght gm gn h hm hn k kh l lb lc lch ld lf
    lfth lk ll lm ln lp lph lpt lsh lt lth ltz lx m mb mn mp mph mpt n nc nch nct nd ndth ng ngst
    ngth nk nn nt nth nx p ph pt pth q r rb rc rch rd rf rg rk rl rld rm rmth rn rp rph rr rrh rsh
    rst rt rth rtz s sc sh sk sm sp ss st t tch th thm tt tz v w wd wk wl wn wt wth x xt xth z zz
""")
_LONGEST_INITIALISM = 6


def is_abbreviation(word: str) -> bool:
    """Whether the capitals in `word` belong to it, so that a suffix stays in lower case."""
    return is_initialism(word) or (word.isupper() and word.lower() in _ACRONYMS)


def is_initialism(word: str) -> bool:
    """Whether `word` is in capitals and is read letter by letter."""
    if not (word.isupper() and word.isascii()):
        return False
    if not word.isalpha():
        return "'" not in word
    letters = word.lower()
    if len(letters) > _LONGEST_INITIALISM or letters in _SHORT_WORDS:
        return False
    if len(letters) <= (3 if letters[0] == "u" else 2) or letters in _SPELLED_OUT:
        return True
    return not is_pronounceable(letters)


def is_pronounceable(letters: str) -> bool:
    clusters = re.split("[aeiouy]+", letters)
    if len(clusters) == 1:
        return False
    onset, coda = clusters[0], clusters[-1].removesuffix("s")
    return (not onset or onset in _ONSETS) and (not coda or coda in _CODAS)
