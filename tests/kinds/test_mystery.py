import json
from random import Random

import pytest
from support import command, error_of

from narrative.source.data.triples import read_triples

RNG = Random(1)
FACTS = [
    (f"Person {number}", relation, f"{relation.title()} {RNG.randrange(size)}")
    for number in range(30)
    for relation, size in (("birth place", 5), ("school", 6), ("trade", 8), ("club", 4))
] + [(f"Person {number}", "friend", f"Person {(number * 7 + 1) % 30}") for number in range(30)]


def as_csv(facts):
    return "".join(",".join(fact) + "\n" for fact in facts)


@pytest.fixture
def case(write, load):
    def make(facts=FACTS, options=""):
        write(as_csv(facts), "facts.csv")
        return load(f"origin: {{mystery: facts.csv, {options}}}", strict=True)

    return make


def cast_of(session):
    return session.save()["memory"]["origin"]["state"]["case"]


def follow(play, but=""):
    for event in play.plan().events:
        if event.name != but:
            play.choose(next(c for c in play.choices if (c.event, c.roles) == event[:2]))


@pytest.mark.parametrize("seed", range(12))
def test_one_suspect_has_one_false_claim_and_the_case_can_be_won(case, seed):
    grammar = case()
    play = (session := grammar.session(seed=seed)).play()
    cast, false = cast_of(session), []
    for suspect in cast["all_suspects"].values():
        claims = [
            claim.removeprefix("My ").split(" was ") for claim in suspect["claims"][:-1].split(". ")
        ]
        assert len(claims) == 3
        false += [suspect["name"] for claim in claims if (suspect["name"], *claim) not in FACTS]
    assert len(false) == 1 == sum(suspect["guilty"] for suspect in cast["all_suspects"].values())
    places = cast["all_places"]
    locked = {name: place["key_at"] for name, place in places.items() if place.get("locked")}
    assert len(locked) == 2 and all(name != key_at for name, key_at in locked.items())
    play.choose(0)
    play = (session := grammar.restore(json.loads(json.dumps(session.save())))).play()
    follow(play)
    assert session.vars["solved"] and f"You accuse {false[0]}." in play.text
    assert grammar.expand("#origin.culprit#", seed=seed) == false[0]


def test_every_clue_is_a_true_fact_that_names_the_next(case):
    (session := case(options="victim: Person 3").session(seed=1)).play()
    members = {
        name: fields for group in cast_of(session).values() for name, fields in group.items()
    }
    clues = [member for member in members.values() if "fact" in member]
    assert len(clues) >= 8
    for clue in clues:
        said = (
            clue["fact"].replace("My ", f"{clue['about']}'s ").replace(" me.", f" {clue['about']}.")
        )
        [fact] = [f for f in FACTS if said == f"{f[0]}'s {f[1]} was {f[2]}."]
        following = members[clue["next"]]
        assert {fact[0], fact[2]} == {clue["about"], following.get("about", following["name"])}


def test_accusing_the_wrong_one_loses(case):
    play = (session := case().session(seed=1)).play()
    suspects, rng = cast_of(session)["all_suspects"], Random(1)
    while play.ending is None:
        choices = [
            c
            for c in play.choices
            if c.event != "accuse" or not suspects[c.roles["suspect"]]["guilty"]
        ]
        play.choose(rng.choice(choices))
    assert session.vars["solved"] is False and "told the truth" in play.text


def test_suspects_share_much_with_the_victim_and_little_with_each_other(case):
    own = {"V": "abcdef", "Twin": "abcxyz", "Double": "abcxyz", "Other": "uvwdef", "Far": "akkkkk"}
    facts = [
        (name, f"r{at}", f"{v}{at}") for name, values in own.items() for at, v in enumerate(values)
    ]
    for seed in range(10):
        (session := case(facts, "victim: V, suspects: 2").session(seed=seed)).play()
        names = {suspect["name"] for suspect in cast_of(session)["all_suspects"].values()}
        assert names in ({"Twin", "Other"}, {"Double", "Other"})


@pytest.mark.parametrize(
    ("facts", "options", "words"),
    [
        ([], "", "holds no facts"),
        (FACTS, "victim: Persn 3", "Did you mean 'Person 3'"),
        ([("A", "home", "X"), ("B", "home", "Y")], "victim: A", "no person shares a fact with A"),
        ([(n, "home", "X") for n in "ABC"], "victim: A, suspects: 2", "whose subject is: B, C"),
        ([(n, r, r) for n in "ABC" for r in "xy"], "suspects: 2", "no false fact can be made"),
        (FACTS, "place: [here, there]", "only 2 turned up"),
    ],
)
def test_sparse_data_gets_a_message_that_says_what_is_missing(case, facts, options, words):
    grammar = case(facts, options)
    assert words in str(error_of(grammar.generate)) and words in str(grammar.check()[0])


def test_facts_are_never_read_as_rules_and_the_command_plays(case, tmp_path):
    grammar = case([(f"#{s}# [x:y]", r, v) for s, r, v in FACTS])
    assert "# [x:y]" in grammar.generate(seed=1) and grammar.check() == []
    done = command("play", tmp_path / "grammar.yaml", input="1\nh\n")
    assert (done.returncode, "Try: " in done.stdout) == (0, True)


R, O = "http://dbpedia.org/resource/", "http://dbpedia.org/ontology/"  # noqa: E741
ZOLA = [("Émile Zola", "birth place", "Paris, AC/DC"), ("Émile Zola", "motto", 'a "b"')]
S, P, V = f"{R}%C3%89mile_Zola", f"{O}birthPlace", f"{R}Paris,_AC/DC"


def value(text, **more):
    return {"type": "uri", "value": text, **more}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "f.nt",
            f'# dump\n<{R}\\u00C9mile_Zola> <{P}> <{V}> .\n\n<{S}> <{O}motto> "a \\"b\\""@en .\n'
            f'<{S}> <{O}motto> "x"@fr .\n_:b <{P}> <{V}> .',
        ),
        ("f.csv", f'"s","p","o"\n"{S}","{P}","{V}"\n"{S}","{O}motto","a ""b"""\n'),
        (
            "f.csv",
            "sep=;\nMy facts\nObject;Subject;Relation\nParis, AC/DC; Émile Zola;birth_place\n"
            ';;\n"a ""b""";Émile Zola;Motto',
        ),
        ("f.csv", 'Name,birthPlace,motto,died\nÉmile Zola,"Paris, AC/DC","a ""b""",\n'),
        ("f.json", json.dumps(ZOLA)),
        ("f.json", json.dumps({"facts": [*ZOLA, ["Émile Zola", "famous", True]]})),
        ("f.json", json.dumps([{"name": ZOLA[0][0], **{p: o for _, p, o in ZOLA}}])),
        ("f.json", json.dumps([{"object": o, "subject": s, "predicate": p} for s, p, o in ZOLA])),
        (
            "f.json",
            json.dumps({S: {P: [value(V)], f"{O}motto": [value('a "b"'), value("x", lang="fr")]}}),
        ),
        (
            "f.json",
            json.dumps(
                {
                    "results": {
                        "bindings": [dict(zip("spo", map(value, f), strict=True)) for f in ZOLA]
                    }
                }
            ),
        ),
    ],
)
def test_every_form_of_facts_reads_the_same(name, text):
    assert list(read_triples(name, text)) == ZOLA


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("f.nt", f"<{S}> <{P}> <{V}> .\n<{S}> <{P}> ;"),
        ("f.csv", "a,b,c\na,b"),
        ("f.csv", "s,p,o\nParis,home,Troy, Asia"),
    ],
)
def test_a_bad_line_is_located(name, text):
    assert error_of(list, read_triples(name, text)).line == 2


def test_the_accusation_quotes_what_was_said(case):
    wordings = "['#a# had #b#.', '#a# knew #b#.', '#a# chose #b#.']"
    grammar = case(options=f"relations: {{school: {wordings}, trade: {wordings}}}")
    for seed in range(10):
        (session := grammar.session(seed=seed)).play()
        [culprit] = [s for s in cast_of(session)["all_suspects"].values() if s["guilty"]]
        assert culprit["lie"] in culprit["claims"] and culprit["truth"] in culprit["record"]


def test_only_namesakes_keep_their_brackets(case):
    names = {"Ann (poet)": "a", "Ann (judge)": "b", "Bo (cook)": "c", "Vi": "d"}
    facts = [f for n, own in names.items() for f in ((n, "home", "X"), (n, "trade", own))]
    grammar = case(facts, "victim: Vi, suspects: 3, relations: [home, trade], book: 'On #victim#'")
    text = grammar.generate(seed=1)
    assert all(
        words in text for words in ("Ann (poet) says", "Ann (judge) says", "Bo says", "On Vi")
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("relations: [schol, friend]", "Did you mean 'school'"),
        ("relations: {school: '#a# had a school.', club: }", "leaves out #b#"),
        ("people: God", "nothing has the type 'God'"),
    ],
)
def test_check_finds_slips(case, options, words):
    assert any(words in str(problem) for problem in case(options=options).check())


def test_a_place_must_be_left_open(case):
    assert "fewer locks" in str(error_of(lambda: case(options="places: 2, locks: 2").generate()))
