"""Verbs written as two words, of which the second takes the ending: deep fry, ice skate."""

from narrative.english.lexicon.spelling import has_s_suffix
from narrative.english.words import word_map, word_set

# These are seldom verbs themselves, so the verb is whatever comes next.
_NEVER_THE_VERB = word_set("""
    auto belly co cold cyber de deep doom french half hard high hot karate lip mass micro out over
    pre quick re roller roundhouse scuba self sky soft sous sweet turbo ugly un under
""")
# These can be verbs (hand over, water plants), but before any of _ACTIONS they only say how.
_MANNERS = word_set("""
    air batch binge bulk cross double dry fast flash force free hand hate ice jet machine pan panic
    power pressure rage rough slow snow speed spot steam stress sun triple
    water wet
""")
_ACTIONS = word_set("""
    bake blanch boil book braise brew buy carve check clean click climb cook craft cross cure dance
    date deliver dial dip dive draw dress drink dry eat examine fall feed fish fold forge forward
    freeze fry grill hike jump kick knit lift listen load nap paint park pick poach pollinate post
    press print punch quit race read reference ride roast run sear sell sew shop skate ski stitch
    surf swim tap test text track train tweet type walk wash watch weld write
""")
# These are hardly ever a bare object, so whatever is before them says how: stage dive, vibe check.
_NEVER_THE_OBJECT = word_set("""
    bake boil chat check climb crawl dive drop fight flip fry glide hop hunt jump kick punch race
    skate slam slap ski stomp surf swap sync wrestle
""")
_LEADS_TO_A_VERB = word_set("""
    am are be begin can cannot come could dare did do finish go have help is let lose may might must
    shall should start stop was were will win would
""")
# first:second/second, where either word is too often something else to go by it alone.
_PAIRS = word_map("""
    air:quote baby:proof/sit back:pedal/stab bear:hug beat:box bench:press beta:test bird:watch
    blow:dry bottle:feed brain:storm/wash break:dance breast:feed bubble:wrap carbon:date
    cat:call/nap/sit chain:smoke cherry:pick child:proof color:code copy:edit/paste crash:land/test
    crowd:fund/source day:dream/drink dog:paddle/sit double:knot/team drip:dry/feed drop:ship
    drunk:dial/text dual:wield face:palm/plant fast:talk/travel field:test fine:tune finger:paint
    fire:bomb/proof fist:bump/pump flash:flood fly:fish force:choke/push freeze:dry ghost:write
    gift:wrap goose:step guilt:trip hand:hold/letter/wave/weave head:bang/butt hitch:hike
    house:sit/train hula:dance/hoop humble:brag jump:start kick:box/start lap:dance laser:cut
    left:click line:dance live:blog/stream/tweet lucid:dream mind:control/meld/read moon:walk
    mountain:bike nit:pick oven:roast parallel:park people:watch pet:sit photo:bomb
    pinky:promise/swear pistol:whip play:act/test pole:dance/vault proof:read reverse:engineer
    right:click road:test/trip role:play rubber:stamp second:guess shadow:ban/box shape:shift
    short:change/circuit shrink:wrap side:eye/step sight:read/see skinny:dip slam:dunk
    sleep:talk/walk smooth:talk snow:board speed:solve spin:dry spit:roast spoon:feed
    spray:paint/tan square:dance star:gaze strong:arm sugar:coat sun:bathe swing:dance tag:team
    tap:dance test:drive/fire/fly tie:dye time:travel tip:toe touch:type trash:talk tumble:dry
    window:shop
""")
# They match a manner and an action, but are a verb and its object.
_VERB_AND_OBJECT = word_set("dry:paint dry:fish free:fish steam:fish cross:track")


def is_compound_verb(first: str, second: str) -> bool:
    if first in _MANNERS and second in _ACTIONS:
        return f"{first}:{second}" not in _VERB_AND_OBJECT
    if second in _NEVER_THE_OBJECT and first not in _LEADS_TO_A_VERB and _is_uninflected(first):
        return True
    return first in _NEVER_THE_VERB or second in _PAIRS.get(first, "").split("/")


def _is_uninflected(word: str) -> bool:
    return not (word.endswith("n't") or has_s_suffix(word))
