import pytest

from narrative.english.adjectives import comparative, superlative
from narrative.english.articles import with_article
from narrative.english.casing import capitalize, capitalize_all, title_case
from narrative.english.numbers import number_words, ordinal
from narrative.english.plurals import plural, plural_of_first_word, possessive
from narrative.english.pronouns import PRONOUNS, Pronouns, find_pronouns
from narrative.english.verbs import agree, gerund, participle, past, third_person


def table(text):
    """Run a test on each row. Rows end at | or a line's end, and cells are split by ' > '."""
    rows = [row.strip() for line in text.splitlines() for row in line.split("|") if row.strip()]
    return pytest.mark.parametrize("row", [row.split(" > ") for row in rows], ids=rows)


@table("""
    an hour | an heir | an honest man | a horse | a house | an hors d'oeuvre | an herb
    an herbal tea | an Herb garden | a herbivore | a Herbert | an Ewok
    a useful map | a unicorn | a utopia | a ukulele | a European | a ewe | a unanimous vote
    an uninvited guest | an unimportant day | an unidentified ship | a unidirectional flow
    an umbrella | an usher | an urn | an unusual day | an utter fool
    a one-eyed cat | a once-great king | an onerous task | an onion | an oneiric haze
    an FBI agent | an fbi agent | a NASA probe | a UFO | an HONEST MAN | a FOX | an URGENT CALL
    an MP3 | an mRNA shot | an SOS | a U.S. marshal | an F.B.I. file | an html page | a Mr. Smith
    an x-ray | a u-turn | an F | a B | an R2 unit | a xylophone | an Xbox | an Yggdrasil | a yak
    an 8 | an 11 | an 18 | an 80 | a 110 | an 11,000 | an 1800s hat | an $8 meal | a 1,800 | a 1
    an 8-sided die | an 11th hour | a 180 | an 18000 | an élan | an Æsir | an &eacute;clair
    an "honest" man | an <b>owl</b> | a <i>cat</i> | an @alice | a 猫 | a 🦉 | an O'Brien
""")
def test_article(row):
    assert with_article(row[0].split(" ", 1)[1]) == row[0]


@table("""
    cat > cats | month > months | church > churches | stomach > stomachs | quiz > quizzes
    city > cities | day > days | soliloquy > soliloquies | bus > buses | lens > lenses
    wolf > wolves | werewolf > werewolves | roof > roofs | chief > chiefs | knife > knives
    potato > potatoes | piano > pianos | superhero > superheroes | child > children | ox > oxen
    sheep > sheep | goldfish > goldfish | cactus > cacti | crisis > crises | octopus > octopuses
    fireman > firemen | human > humans | shaman > shamans | talisman > talismans | woman > women
    mongoose > mongooses | blouse > blouses | dormouse > dormice | specimen > specimens
    greens > greens | children > children | firemen > firemen | Mary > Marys | James > Jameses
    mother-in-law > mothers-in-law | passer-by > passers-by | grown-up > grown-ups
    will-o'-the-wisp > will-o'-the-wisps | jack-in-the-box > jack-in-the-boxes
    cup of tea > cups of tea | bag of holding > bags of holding | man-of-war bird > man-of-war birds
    book bound in hide > books bound in hide | potion (red) > potions (red)
    attorney general > attorneys general | major general > major generals
    old grizzly > old grizzlies | broad back > broad backs | senior IT worker > senior IT workers
    children's game > children's games | loaded die > loaded dice | 1990 > 1990s | x > x's
    FOX > FOXES | Wolf > Wolves | DVD > DVDs | NPC > NPCs | UFO > UFOs | U.F.O. > U.F.O.s
    "wolf!" > "wolves!" | <b>wolf</b> > <b>wolves</b> | café > cafés | кот > кот | 猫 > 猫
    ((missing)) > ((missing)) | https://example.org > https://example.org
""")
def test_plural_of_nouns(row):
    assert plural(row[0]) == row[1]


@table("""
    state of the art robot > state of the art robots | coming of age story > coming of age stories
    face to face meeting > face to face meetings | door to door salesman > door to door salesmen
    walk in closet > walk in closets | drive in theater > drive in theaters
    rock and roll band > rock and roll bands | still life > still lifes | past life > past lives
    Still-Life > Still-Lifes | still life with fruit > still lifes with fruit
    odd out of body experience > odd out of body experiences | bloody mary > bloody marys
    Game of Thrones fan > Game of Thrones fans | funny inside joke > funny inside jokes
    will o the wisp > will o the wisps | forget me not > forget me nots
    creepy crawly > creepy crawlies | cat :smile: > cats :smile:
    mother in law > mothers in law | cup of green tea > cups of green tea
    kind of love story > kinds of love story | hole in the wall > holes in the wall
    box of state of the art gear > boxes of state of the art gear
    walk in silence > walks in silence | meet face to face > meets face to face
""")
def test_plural_tells_a_describing_phrase_from_a_head(row):
    assert plural(row[0]) == row[1]


@table("""
    go > goes | do > does | have > has | be > is | die > dies | slowly die > slowly dies
    pick up > picks up | look at > looks at | come back > comes back | sing loudly > sings loudly
    eat the cake > eats the cake | love you > loves you
""")
def test_plural_serves_verbs_as_tracery_authors_expect(row):
    assert plural(row[0]) == row[1]


@table("wolf > wolves | cat burglar > cats burglar | passer-by today > passers-by today")
def test_plural_of_first_word(row):
    assert plural_of_first_word(row[0]) == row[1]


@table("""
    wolf > wolf's | wolves > wolves' | James > James's | boss > boss's | children > children's
    it > its | She > Her | they > their | I > my | wolf's > wolf's | wolves' > wolves'
    FOX > FOX'S | NASA > NASA's | <b>Ann</b> > <b>Ann's</b> | king of Spain > king of Spain's
""")
def test_possessive(row):
    assert possessive(row[0]) == row[1]


@table("""
    play > played > played > playing > plays | cry > cried > cried > crying > cries
    stop > stopped > stopped > stopping > stops | visit > visited > visited > visiting > visits
    prefer > preferred > preferred > preferring > prefers | die > died > died > dying > dies
    panic > panicked > panicked > panicking > panics | be > was > been > being > is
    go > went > gone > going > goes | see > saw > seen > seeing > sees
    undertake > undertook > undertaken > undertaking > undertakes
    behave > behaved > behaved > behaving > behaves | have > had > had > having > has
    resent > resented > resented > resenting > resents | sing > sang > sung > singing > sings
    found > founded > founded > founding > founds | need > needed > needed > needing > needs
    lie > lied > lied > lying > lies | lie down > lay down > lain down > lying down > lies down
    pick up > picked up > picked up > picking up > picks up | GO > WENT > GONE > GOING > GOES
    quietly open > quietly opened > quietly opened > quietly opening > quietly opens
    rely on > relied on > relied on > relying on > relies on
    Go and see! > Went and saw! > Gone and seen! > Going and seeing! > Goes and sees!
    re-do > re-did > re-done > re-doing > re-does | идти > идти > идти > идти > идти
""")
def test_verb_forms(row):
    assert [form(row[0]) for form in (past, participle, gerund, third_person)] == row[1:]


VERB_FORMS = (past, participle, gerund, third_person)


@table("""
    deep fry | hard boil | ice skate | double check | sky dive | dry clean | lip sync | water ski
    speed walk | blow dry | spray paint | tap dance | hand wash | slow cook | stir fry | high five
    time travel | binge watch | stage dive | vibe check | mic drop | video chat | over think
    sword fight | Test Drive | gently pan sear
""")
def test_compound_verbs_inflect_the_last_word(row):
    manner, verb = row[0].rsplit(" ", 1)
    for form in VERB_FORMS:
        assert form(row[0]) == f"{manner} {form(verb)}"
        assert form(f"{row[0]} it") == f"{manner} {form(verb)} it"


@table("""
    pick up | eat cake | open fire | walk home | hand over | water plants | slow down | double down
    spray the paint | blow bubbles | dry fish | speed away | tap it | go dive | jump up and down
    run back and forth | eat bread and butter
""")
def test_other_verb_phrases_inflect_the_first_word(row):
    verb, rest = row[0].split(" ", 1)
    for form in VERB_FORMS:
        assert form(row[0]) == f"{form(verb)} {rest}"


@table("""
    deep fry > deep fried | water ski > water skied | lip sync > lip synced | ok > oked
    wash and blow dry > washed and blow dried | sit down and cry > sat down and cried
""")
def test_past_of_phrases(row):
    assert past(row[0]) == row[1]


@table("""
    walk > walks > walk | walks > walks > walk | tries > tries > try | watches > watches > watch
    be > is > are | is > is > are | are > is > are | was > was > were | were > was > were
    has > has > have | do > does > do | isn’t > isn’t > aren’t | don't go > doesn't go > don't go
    can fly > can fly > can fly | went > went > went | walked > walked > walked | saw > saw > saw
    misunderstood > misunderstood > misunderstood | never pass > never passes > never pass
""")
def test_agreement(row):
    assert [agree(row[0], plural=False), agree(row[0], plural=True)] == row[1:]


@table("""
    big > bigger > biggest | happy > happier > happiest | good > better > best | Bad > Worse > Worst
    large > larger > largest | simple > simpler > simplest | pricey > pricier > priciest
    curious > more curious > most curious | bored > more bored > most bored
    royal > more royal > most royal | slowly > more slowly > most slowly | BIG > BIGGER > BIGGEST
    well-known > better-known > best-known | kind-hearted > more kind-hearted > most kind-hearted
    good at chess > better at chess > best at chess | full > fuller > fullest
""")
def test_comparison(row):
    assert [comparative(row[0]), superlative(row[0])] == row[1:]


@table("""
    0 > zero | 21 > twenty-one | 101 > one hundred one | -5 > minus five | .5 > zero point five
    3.10 > three point one zero | 1,200 > one thousand two hundred | (7). > (seven).
    1000000000000000000000000000000000 > one decillion | cat > cat | 1,2 > 1,2 | 10:30 > 10:30
    21st > twenty-first | 100th > one hundredth | (3rd). > (third). | 2ND > SECOND | 1.5th > 1.5th
    1000000000000000000000000000000000000 > 1000000000000000000000000000000000000
""")
def test_number_words(row):
    assert number_words(row[0]) == row[1]


@table("""
    1 > 1st | 22 > 22nd | 103 > 103rd | 11 > 11th | 112 > 112th | 1,001 > 1,001st | 1.5 > 1.5
    twenty-one > twenty-first | Twelve > Twelfth | forty > fortieth | one hundred > one hundredth
    no one > no one | 3rd > 3rd | <b>2</b> > <b>2nd</b>
""")
def test_ordinal(row):
    assert ordinal(row[0]) == row[1]


@table("""
    élan vital > Élan vital | "oh" > "Oh" | ¿qué? > ¿Qué? | <i>no</i> > <i>No</i> | кот > Кот
    &quot;hi > &quot;Hi | 3rd time > 3rd time | @bob waves > @bob waves | #tag it > #tag it
    https://a.org > https://a.org | ann@a.org > ann@a.org | &eacute;lan > &eacute;lan
""")
def test_capitalize(row):
    assert capitalize(row[0]) == row[1]


@table("""
    don't stop > Don't Stop | naïve élan > Naïve Élan | NASA probe > NASA Probe
    one-eyed > One-Eyed | nai\u0308ve > Nai\u0308ve | don&#39;t > Don&#39;t | o'brien > O'Brien
    <b>b</b>old cat(s) > <b>B</b>old Cat(s) | see www.a.org/b > See www.a.org/b
    <a href="x">the end</a> > <a href="x">The End</a>
""")
def test_capitalize_all(row):
    assert capitalize_all(row[0]) == row[1]


@table(":smile: | :+1: | :red_heart::cat: | &amp | &amp; | &lt | &nbsp | &#39 | &eacute")
def test_capitals_leave_shortcodes_and_entities_alone(row):
    assert capitalize(row[0]) == row[0]
    assert capitalize_all(f"cats {row[0]} dogs") == f"Cats {row[0]} Dogs"


@table("rock&roll > Rock&Roll | note:this:that > Note:This:That | don&#39t > Don&#39t")
def test_capitals_follow_plain_ampersands_and_colons(row):
    assert capitalize_all(row[0]) == row[1]


@table("""
    the lord of the rings > The Lord of the Rings
    war: a thing to die for > War: A Thing to Die For
    mother-in-law > Mother-in-Law
""")
def test_title_case(row):
    assert title_case(row[0]) == row[1]


@pytest.mark.parametrize(
    ("inflect", "phrase", "exceptions", "expected"),
    [
        (with_article, "Herb garden", {"herb": "a"}, "a Herb garden"),
        (with_article, "SQL query", {"sql query": "a"}, "a SQL query"),
        (plural, "giant Octopus", {"octopus": "octopodes"}, "giant Octopodes"),
        (plural, " GIN AND TONIC!", {"gin and tonic": "gins and tonic"}, " GINS AND TONIC!"),
        (plural, "old go-to", {"go-to": "go-tos"}, "old go-tos"),
        (plural, "кот", {"кот": "коты"}, "коты"),
        (past, "Dream on", {"dream": "dreamt"}, "Dreamt on"),
        (comparative, "very fun", {"very fun": "funner"}, "funner"),
        (superlative, "fun to use", {"fun": "funnest"}, "funnest to use"),
    ],
)
def test_exceptions_win_and_keep_case(inflect, phrase, exceptions, expected):
    assert inflect(phrase, exceptions) == expected


def test_agreement_reads_exceptions_both_ways():
    assert agree("say", False, {"say": "saith"}) == "saith"
    assert agree("saith", True, {"say": "saith"}) == "say"


def test_surrounding_space_stays_in_place():
    assert with_article("  owl ") == "  an owl "
    assert plural(" wolf\n") == " wolves\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("She/Her", PRONOUNS["she"]),
        (" they / them ", PRONOUNS["they"]),
        ("he/they", PRONOUNS["he"]),
        ("ze/zir/zir/zirs/zirself", Pronouns("ze", "zir", "zir", "zirs", "zirself", plural=False)),
        ("ze/zir", None),
        ("it/cat", None),
        ("", None),
    ],
)
def test_find_pronouns(text, expected):
    assert find_pronouns(text) == expected
