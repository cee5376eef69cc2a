"""The forms of one lower-case verb."""

from narrative.english.lexicon.spelling import add_e_suffix, add_ing, add_s, has_s_suffix
from narrative.english.words import word_map, word_set, word_tuple

# base:past, and then /participle where that differs.
_IRREGULAR = word_map("""
    arise:arose/arisen awake:awoke/awoken be:was/been bear:bore/borne beat:beat/beaten
    begin:began/begun bend:bent bet:bet bid:bid bind:bound bite:bit/bitten bleed:bled
    blow:blew/blown break:broke/broken breed:bred bring:brought build:built burst:burst buy:bought
    cast:cast catch:caught choose:chose/chosen cling:clung come:came/come cost:cost creep:crept
    cut:cut deal:dealt dig:dug do:did/done draw:drew/drawn drink:drank/drunk drive:drove/driven
    dwell:dwelt eat:ate/eaten fall:fell/fallen feed:fed feel:felt fight:fought find:found
    flee:fled fling:flung fly:flew/flown forbid:forbade/forbidden forget:forgot/forgotten
    forsake:forsook/forsaken freeze:froze/frozen get:got/gotten give:gave/given go:went/gone
    grind:ground grow:grew/grown hang:hung have:had hear:heard hew:hewed/hewn hide:hid/hidden
    hit:hit hold:held hurt:hurt keep:kept kneel:knelt know:knew/known lay:laid lead:led
    leave:left lend:lent let:let light:lit lose:lost make:made mean:meant meet:met mow:mowed/mown
    pay:paid prove:proved/proven put:put quit:quit read:read rend:rent rid:rid ride:rode/ridden
    ring:rang/rung rise:rose/risen run:ran/run say:said see:saw/seen seek:sought sell:sold
    send:sent set:set sew:sewed/sewn shake:shook/shaken shear:sheared/shorn shed:shed
    shine:shone shoe:shod shoot:shot show:showed/shown shrink:shrank/shrunk shut:shut
    sing:sang/sung sink:sank/sunk sit:sat slay:slew/slain sleep:slept slide:slid sling:slung
    slink:slunk slit:slit smite:smote/smitten sow:sowed/sown speak:spoke/spoken speed:sped
    spend:spent spin:spun spit:spat split:split spread:spread spring:sprang/sprung stand:stood
    steal:stole/stolen stick:stuck sting:stung stink:stank/stunk strew:strewed/strewn
    stride:strode/stridden strike:struck string:strung strive:strove/striven swear:swore/sworn
    sweep:swept swell:swelled/swollen swim:swam/swum swing:swung take:took/taken teach:taught
    tear:tore/torn tell:told think:thought throw:threw/thrown thrust:thrust tread:trod/trodden
    underlie:underlay/underlain wake:woke/woken wear:wore/worn weave:wove/woven weep:wept win:won
    wind:wound wring:wrung write:wrote/written beseech:besought
""")
_PREFIXES = word_tuple("""
    baby back be breast broad brow by counter cross flood for fore free gain gas ghost ham hand in
    inter joy mis misunder off out over par pre proof re sight sleep spell spoon sub sun tele type
    un under up way with
""")
_REGULAR_DESPITE_PREFIX = word_set("""
    background behave belay foreground interleave parlay present rebound relay relent reprove resent
    retread
""")
_AUXILIARY_BASES = word_map("am:be is:be are:be was:be were:be has:have does:do")
_PAST_AUXILIARIES = word_map("""
    am:was is:was are:were isn't:wasn't aren't:weren't don't:didn't doesn't:didn't hasn't:hadn't
    haven't:hadn't can:could can't:couldn't will:would won't:wouldn't shall:should may:might
""")
_UNCHANGING = word_set("""
    can can't cannot could couldn't may might mightn't must mustn't needn't ought shall shan't
    should shouldn't will won't would wouldn't didn't hadn't ain't beware
""")
_SINGULAR_TO_PLURAL = word_map("""
    is:are was:were has:have does:do isn't:aren't wasn't:weren't hasn't:haven't doesn't:don't
""")
_PLURAL_TO_SINGULAR = {plural: singular for singular, plural in _SINGULAR_TO_PLURAL.items()}
_BASES_BY_FORM = {
    form: base for base, forms in _IRREGULAR.items() for form in forms.split("/") if form != base
}
_PAST_TENSES = frozenset(forms.partition("/")[0] for forms in _IRREGULAR.values()) - set(_IRREGULAR)
# Past tenses of one verb that are the base form of another.
_ALSO_BASE_FORMS = word_set("bore bound fell found ground rent saw slew wound")
_BASES_IN_ED = word_set("bed embed imbed red shed shred sled bobsled wed hundred watershed")
_PASTS_IN_EED = word_set(
    "agreed decreed disagreed freed guaranteed kneed peed pureed refereed teed"
)
_BASES_IN_IE = word_set("belie die lie stymie tie underlie untie vie")
_BASES_THAT_LOOK_SHORTER = word_set("ache avalanche axe bellyache cache douche finesse niche")
_BASES_IN_SINGLE_S = word_set("alias bias bus canvas caucus chorus focus gas refocus")
_DESCRIBING_PARTICIPLES = word_set("""
    born bound built caught drawn forgotten found grown held hidden hewn kept known lost made
    sewn sold stolen taken torn worn woven written
""")


def past_form(verb: str) -> str:
    if verb in _PAST_AUXILIARIES:
        return _PAST_AUXILIARIES[verb]
    if verb in _UNCHANGING or verb in ("were", "wasn't", "weren't"):
        return verb
    return _past_forms(verb)[0]


def participle_form(verb: str) -> str:
    return verb if verb in _UNCHANGING else _past_forms(verb)[-1]


def gerund_form(verb: str) -> str:
    is_gerund = verb.endswith("ing") and any(vowel in verb[:-3] for vowel in "aeiouy")
    if verb in _UNCHANGING or (is_gerund and not _irregular_forms(verb)):
        return verb
    return add_ing(_base_form(verb))


def singular_form(verb: str) -> str:
    """The form after she, he or it. Modals and past tenses have none of their own."""
    if verb in ("be", "am"):
        return "is"
    if verb in _PLURAL_TO_SINGULAR:
        return _PLURAL_TO_SINGULAR[verb]
    if verb in _SINGULAR_TO_PLURAL or verb in _UNCHANGING or has_s_suffix(verb) or _is_past(verb):
        return verb
    return add_s(verb)


def third_person_form(verb: str) -> str:
    """As `singular_form`, but a word that can be a base form is one: found gives founds."""
    return add_s(verb) if verb in _ALSO_BASE_FORMS else singular_form(verb)


def plural_form(verb: str) -> str:
    """The form after they."""
    if verb in ("be", "am"):
        return "are"
    return _SINGULAR_TO_PLURAL.get(verb) or _without_s(verb)


def is_participle(word: str) -> bool:
    """Whether the word describes a noun before it (bound, carved) and cannot be a noun itself."""
    return word in _DESCRIBING_PARTICIPLES or _is_regular_past(word)


def _is_regular_past(verb: str) -> bool:
    if verb.endswith("eed"):
        return verb in _PASTS_IN_EED
    return verb.endswith("ed") and verb not in _BASES_IN_ED


def _is_past(verb: str) -> bool:
    if verb in _IRREGULAR or verb in _REGULAR_DESPITE_PREFIX:
        return False
    return _is_regular_past(verb) or any(stem in _PAST_TENSES for _, stem in _splits(verb))


def _splits(verb: str) -> list[tuple[str, str]]:
    """Every way to read the verb as a prefix, which may be empty, and a stem."""
    prefixes = filter(verb.startswith, _PREFIXES) if verb.startswith(_PREFIXES) else ()
    return [("", verb), *((prefix, verb[len(prefix) :]) for prefix in prefixes)]


def _irregular_forms(verb: str) -> list[str]:
    if verb in _REGULAR_DESPITE_PREFIX:
        return []
    for prefix, stem in _splits(verb):
        if stem in _IRREGULAR:
            return [prefix + form for form in _IRREGULAR[stem].split("/")]
    return []


def _past_forms(verb: str) -> list[str]:
    base = _base_form(verb)
    return _irregular_forms(base) or [base if _is_regular_past(base) else add_e_suffix(base, "ed")]


def _base_form(verb: str) -> str:
    if verb in _AUXILIARY_BASES:
        return _AUXILIARY_BASES[verb]
    if verb in _BASES_BY_FORM and verb not in _ALSO_BASE_FORMS:
        return _BASES_BY_FORM[verb]
    return _without_s(verb)


def _without_s(verb: str) -> str:
    if not has_s_suffix(verb):
        return verb
    if verb.endswith("ies") and verb[:-1] not in _BASES_IN_IE:
        return verb[:-3] + "y"
    if verb in ("quizzes", "whizzes"):
        return verb[:-3]
    if verb.endswith("es") and verb[:-2] in _BASES_IN_SINGLE_S:
        return verb[:-2]
    takes_es = verb.endswith(("sses", "xes", "zzes", "tzes", "shes", "ches", "oes"))
    if takes_es and add_s(verb[:-2]) == verb and verb[:-1] not in _BASES_THAT_LOOK_SHORTER:
        return verb[:-2]
    return verb[:-1]
