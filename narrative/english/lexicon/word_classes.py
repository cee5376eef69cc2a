"""The small words that show how a phrase is built."""

from narrative.english.words import word_set

PREPOSITIONS = word_set("""
    about above across after against along among around at atop before behind below beneath beside
    between beyond by for from in inside into near of on onto outside over through throughout to
    toward towards under underneath unto upon with within without
""")
# Words that finish a phrasal verb: pick up, run away.
PARTICLES = word_set("ahead apart aside away back down forth forward off out together up")
DETERMINERS = word_set("a an the my your his her its our their")
OBJECT_PRONOUNS = word_set("""
    me you him it us them myself yourself himself herself itself ourselves themselves
""")

_PLAIN_ADVERBS = word_set("""
    again almost aloud already also always even ever just never not often once perhaps quite
    rather seldom sometimes somehow soon still then too very
""")
_NOUNS_AND_VERBS_IN_LY = word_set("""
    ally anomaly apply assembly belly billy brolly bubbly bully colly comply contumely crawly dally
    dillydally doily dolly duopoly family filly folly golly grizzly gully hillbilly holly homily
    imply jelly jolly lily lolly melancholy misapply molly monopoly monthly multiply oligopoly
    orderly panoply ply poly potbelly quarterly rally reapply rely reply resupply sally subfamily
    sully supply tally telly trolly underbelly wally waterlily welly
""")


def is_adverb(word: str) -> bool:
    if word.endswith("ly"):
        return word not in _NOUNS_AND_VERBS_IN_LY and (word == "briefly" or word[-3:] != "fly")
    return word in _PLAIN_ADVERBS
