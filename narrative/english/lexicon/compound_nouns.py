"""Phrases that describe the noun after them, and only look as if they held the head."""

from narrative.english.lexicon.word_classes import DETERMINERS, PREPOSITIONS
from narrative.english.words import word_set

_SET_PHRASES = word_set("""
    above-ground add-on after-dinner after-hours after-school all-in-one all-you-can-eat
    around-the-clock back-to-school behind-the-scenes black-and-white built-in by-the-book
    choose-your-own clip-on coming-of-age connect-the-dots day-in-the-life direct-to-video
    do-it-yourself down-to-earth dyed-in-the-wool end-of-the-world enemies-to-lovers farm-to-table
    fill-in-the-blank fish-out-of-water fly-by-night fly-on-the-wall free-for-all free-to-play
    friends-to-lovers get-out-of-jail glow-in-the-dark ground-to-air hand-me-down hands-on
    hard-to-find head-on hole-in-the-wall in-flight in-game in-house in-person larger-than-life
    made-for-tv made-to-order matter-of-fact middle-of-the-road off-the-cuff off-the-shelf on-screen
    once-in-a-lifetime one-of-a-kind out-of-body out-of-control out-of-date out-of-office
    out-of-print out-of-town over-the-counter over-the-top paint-by-number paint-by-numbers
    pay-per-view pay-to-win point-of-sale point-of-view proof-of-concept rags-to-riches ready-to-eat
    ready-to-wear round-the-clock run-of-the-mill salt-of-the-earth see-through slice-of-life
    slip-on spur-of-the-moment state-of-the-art stick-on straight-to-video strap-on
    stream-of-consciousness surface-to-air text-to-speech to-do tongue-in-cheek top-of-the-line
    trick-or-treat turn-of-the-century up-to-date word-of-mouth
""")
_NEVER_A_NOUN = PREPOSITIONS | DETERMINERS | word_set("and or that which who")
_LONGEST_SET_PHRASE = 4
# Also a verb and its preposition (walk in silence), so only the noun after them can tell.
_VERBS_AND_PARTICLES = word_set("""
    carry-on check-in comb-over dine-in drive-by drive-in drive-through drop-in fly-by follow-on
    go-to lean-to lie-in live-in log-in mail-in phone-in plug-in pull-over ride-on roll-on run-on
    sign-in sit-in stand-by stand-in tie-in trade-in walk-in walk-on walk-through write-in
""")
# Nouns that need an article, so a bare one is no preposition's object: "bird of prey handler".
_COUNT_NOUNS = word_set("""
    actor adapter agent appointment bag ballot band booth button campaign candidate center character
    clinic closet club collector convention cooler counter customer dealer deodorant desk diner
    enthusiast episode expert fan festival form freezer fridge game guide handler hybrid inductee
    interview maid meeting member merchant movie mower museum nanny novel officer page pantry
    patient player policy poster restaurant robot role salesman screen sentence sequel shooting shop
    shower song specialist store story student suitcase sweater teacher theater theatre ticket
    tournament trophy vendor wardrobe window winner worker
""")
_TAKE_A_BARE_NOUN = word_set("""
    brand breed class form genre kind make model piece sort species style type variety
""")
# Names for one thing, in which no small word ends the head: funny inside joke.
_WHOLE_NAMES = word_set("""
    about-page after-party down-payment forget-me-not inside-cat inside-job inside-joke inside-man
    inside-voice near-death near-miss outside-cat outside-voice will-o-the-wisp
""")
_LINKS = word_set("after by for in on to")


def modifier_positions(keys: list[str]) -> set[int]:
    """The positions of the words that belong to a set name, or describe a later noun."""
    positions: set[int] = set()
    for start in range(len(keys) - 1):
        for end in range(start + 2, min(start + _LONGEST_SET_PHRASE, len(keys)) + 1):
            words, following = keys[start:end], keys[end : end + 2]
            if "-".join(words) in _WHOLE_NAMES or _describes(words, following):
                positions.update(range(start, end))
    return positions


def is_repetition(keys: list[str]) -> bool:
    """Whether the words are like "face to face" or "step by step"."""
    return len(keys) == 3 and keys[0] == keys[2] and keys[1] in _LINKS


def _describes(words: list[str], following: list[str]) -> bool:
    if not following or following[0] in _NEVER_A_NOUN:
        return False
    phrase = "-".join(words)
    if phrase in _SET_PHRASES or is_repetition(words):
        return True
    if phrase in _VERBS_AND_PARTICLES:
        return not _COUNT_NOUNS.isdisjoint(following)
    return (
        len(words) == 3
        and words[1] == "of"
        and len(following) == 1
        and following[0] in _COUNT_NOUNS
        and words[0] not in _TAKE_A_BARE_NOUN
        and words[2] not in DETERMINERS
        and not words[2].endswith(("'s", "ed"))
    )
