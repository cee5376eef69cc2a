"""The plural of one lower-case noun."""

from narrative.english.lexicon.spelling import add_s, has_s_suffix
from narrative.english.words import word_map, word_set, word_tuple

# These also hold at the end of a compound: werewolves, grandchildren, dormice.
_IRREGULAR_ENDINGS = word_map("""
    child:children foot:feet goose:geese man:men mouse:mice person:people tooth:teeth
    booklouse:booklice woodlouse:woodlice muskox:muskoxen quarterstaff:quarterstaves
    calf:calves dwarf:dwarves elf:elves half:halves hoof:hooves knife:knives leaf:leaves
    life:lives loaf:loaves scarf:scarves sheaf:sheaves thief:thieves wharf:wharves wife:wives
    wolf:wolves
""")
_IRREGULAR_ENDING_SINGULARS = tuple(_IRREGULAR_ENDINGS)
_REGULAR_DESPITE_ENDING = word_set("""
    alabaman ataman bahaman bigfoot brahman caiman cayman desman doberman dolman dragoman firman
    german hetman lowlife mongoose norman oklahoman ottoman pullman roman shaman talisman
    turkoman walkman herman truman
""")
_IRREGULAR = word_map("""
    louse:lice ox:oxen passerby:passersby standby:standbys flyby:flybys
    alga:algae alumna:alumnae larva:larvae minutia:minutiae nebula:nebulae pupa:pupae
    supernova:supernovae vertebra:vertebrae
    alumnus:alumni bacillus:bacilli bronchus:bronchi cactus:cacti fungus:fungi homunculus:homunculi
    incubus:incubi locus:loci magus:magi nucleus:nuclei radius:radii sarcophagus:sarcophagi
    stimulus:stimuli succubus:succubi terminus:termini corpus:corpora genus:genera
    addendum:addenda bacterium:bacteria curriculum:curricula datum:data erratum:errata
    memorandum:memoranda millennium:millennia mycelium:mycelia ovum:ova phylum:phyla
    quantum:quanta simulacrum:simulacra spectrum:spectra stratum:strata
    automaton:automata criterion:criteria ganglion:ganglia mitochondrion:mitochondria
    phenomenon:phenomena
    appendix:appendices codex:codices cortex:cortices helix:helices matrix:matrices
    vertex:vertices vortex:vortices axis:axes
    beau:beaux chateau:chateaux château:châteaux tableau:tableaux madame:mesdames
    monsieur:messieurs seraph:seraphim kibbutz:kibbutzim cyclops:cyclopes this:these that:those
""")
_ALREADY_PLURAL = frozenset(_IRREGULAR.values()) | word_set("""
    dice lice cattle cherubim clergy media police vermin
""")
_UNCHANGING = word_set("""
    bison carp chassis cod djinn elk grouse haddock halibut kin koi mackerel manga moose
    offspring plankton salmon samurai ronin shrimp sushi swine trout tuna undead yen dead
    advice baggage clothing equipment evidence furniture garbage homework information jewellery
    jewelry knowledge livestock luggage machinery music poultry rubbish scenery wildlife
    chinese japanese portuguese vietnamese swiss sioux english french british irish dutch
    burmese cantonese lebanese maltese nepalese pekingese siamese sudanese taiwanese
""")
_UNCHANGING_ENDINGS = word_tuple("""
    deer fish sheep folk aircraft hovercraft spacecraft watercraft software hardware
    children people feet geese mice teeth
""")
_SINGULAR_IN_MEN = word_set("""
    abdomen acumen albumen amen bitumen carmen cyclamen dolmen foramen hymen lumen omen ramen
    regimen rumen semen specimen stamen
""")
_NAMES_IN_S = word_set("""
    adams agnes achilles ares charles davies dickens dolores edwards evans frances giles hades
    hercules hermes hobbes holmes hughes ines jacques james jenkins jones jules keats lars
    mars mercedes miles moses myles niles rhys roberts socrates ulysses williams yeats
    amos andreas barnabas carlos douglas elias eros jonas judas legolas lucas marcos matthias
    nicholas nicolas silas texas thomas tobias
""")


def plural_noun(noun: str) -> str:
    if noun in _IRREGULAR:
        return _IRREGULAR[noun]
    if noun in _UNCHANGING or noun in _ALREADY_PLURAL or noun.endswith(_UNCHANGING_ENDINGS):
        return noun
    if has_s_suffix(noun) or (noun.endswith("men") and noun not in _SINGULAR_IN_MEN):
        return noun
    if noun.endswith("sis") and len(noun) > 4:
        return noun[:-2] + "es"
    if noun.endswith(_IRREGULAR_ENDING_SINGULARS) and not _only_looks_irregular(noun):
        ending = next(filter(noun.endswith, _IRREGULAR_ENDINGS))
        return noun.removesuffix(ending) + _IRREGULAR_ENDINGS[ending]
    return add_s(noun)


def _only_looks_irregular(noun: str) -> bool:
    return noun in _REGULAR_DESPITE_ENDING or noun.endswith("human")


def is_name_in_s(word: str) -> bool:
    """Whether a word as typed is a singular name that only looks plural, such as James."""
    return word[0].isupper() and word.lower() in _NAMES_IN_S
