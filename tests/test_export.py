import csv
import html
import io
import json
import re
from random import Random

import pytest
import yaml
from support import SHARED, assert_odds, command, need

import narrative

pytestmark = pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")


def exported(*arguments):
    done = command("export", *arguments, "--seed", 1)
    assert done.returncode == 0, done.stderr
    return done.stdout, done.stderr


@pytest.fixture
def in_tracery_js(tracery_js):
    def run(file, count=400, draws=60, samples=200):
        text, losses = exported(file, "-n", samples)
        rules, rng = json.loads(text), Random(1)
        assert all(type(option) is str for options in rules.values() for option in options)
        cases = [
            {"rules": rules, "draws": [rng.random() for _ in range(draws)]} for _ in range(count)
        ]
        return [text for text, _ in tracery_js(cases)], losses

    return run


@pytest.mark.parametrize(
    "content",
    [
        'origin: "#1..3# #a|b.uppercase# #01..02#"',
        r"origin: 'Room \#9 \[a\] b\\c [k:x\, y\: \#z]#k# #k#'",
        'origin: "#beast.s.capitalize# #beast.a#"\nbeast: [goose, hour]',
        'origin: "#verb.ing# #n#"\nverb: [run, lie]\nn: {number: 2d2, format: words}',
        'origin: "#list#"\nlist: {repeat: "#a|b|c#", times: 2}',
        'origin: "[p:#who#]#p# #p.job.a# #p.they# #p.verb(be)#"\n'
        'who: [{text: "A, B", job: "#ox|elk#", pronouns: she}, {text: C, job: cook}]',
        'origin: "#[p:#who#]say# #[p:#who#]say#"\nsay: "#p.n#"\nwho: [{n: 1}, {n: 2}]',
        'origin: "[k:#a|b#]#twice#"\ntwice: {repeat: "#k#", times: 2, unique: false}',
        'origin: "#part# #part.word# #word#"\nword: own\npart: {import: part.yaml}',
        'origin: [{text: "#x#", when: x > 1}, {text: no, when: x < 1}]\n$settings: {vars: {x: 2}}',
    ],
)
def test_tracery_js_makes_just_the_same_texts(write, in_tracery_js, content):
    write('origin: "#word#!"\nword: [far, near]', "part.yaml")
    texts, losses = in_tracery_js(path := write(content))
    assert (set(texts), losses) == (set(narrative.load(path).all_texts()), "")


@pytest.mark.parametrize(
    "content",
    [
        'origin: "#x.uppercase# then #p#"\nx: "[p:#b#]#p#"\nb: [goose, ox]',
        'origin: "[hero:#name#]#greet.uppercase#"\ngreet: "hello #hero#"\nname: [Ada, Bo]',
        'origin: "[b:#beast#]#n.count(#b#)#"\nn: ["1", "2"]\nbeast: [goose, ox]',
        'origin: "#x.uppercase# [x:cat]#x.uppercase#"\nx: [owl]',
        '$settings: {vars: {h: Al}}\norigin: "#h# [h:Bo]#h#"',
        'origin: "[p:#b#][t:#town#]#p.home#"\nb: [{text: g, home: "#t#"}]\ntown: [A, B]',
        'origin: "#x.replace(.,!)#"\nx: a.b',
    ],
)
def test_parts_that_depend_on_each_other_still_give_the_same_texts(write, in_tracery_js, content):
    texts, _ = in_tracery_js(path := write(content))
    assert set(texts) == set(narrative.load(path).all_texts())


def test_each_symbol_that_a_game_must_add_is_named(write):
    text, losses = exported(write('origin: "#n.count(coin)# #n.count(gem)# #hero.name.a#"'))
    assert json.loads(text) == {"origin": ["#n_count_coin# #n_count_gem# #hero_name.a#"]}
    assert re.findall("symbol '(.*)'", losses) == ["n_count_coin", "n_count_gem", "hero_name"]


def test_weights_and_dice_keep_their_odds(write, in_tracery_js):
    path = write("origin: [{text: '#n#', weight: 2}, {text: x, weight: 0.5}]\nn: {number: 2d2}")
    assert_odds(in_tracery_js(path, 3_000, 5)[0], {"2": 1, "3": 2, "4": 1, "x": 1})


def test_what_is_lost_is_listed_with_its_line(write):
    path = write("""\
        origin: "#town# #mood# #hero#"
        town: {names: places/wales}
        mood: {choose: [{text: a, when: n > 1, then: n += 1, tags: {t: u}}, b], order: deck}
    """)
    text, losses = exported(path, "-n", 30)
    assert len(set(json.loads(text)["town"])) == 30
    wanted = [
        ":1:.*'hero'",
        ":2:.*30 samples",
        *(f":3:.*'{w}" for w in ("order", "when", "then", "tags")),
    ]
    assert [pattern for pattern in wanted if not re.search(pattern, losses)] == []
    done = command("export", path, "--strict")
    assert (done.returncode, done.stdout) == (1, "")


@pytest.mark.parametrize("work", ["tavern", "tarot", "newsroom", "red-riding-hood", "lighthouses"])
def test_a_work_runs_in_tracery_js_with_no_marker(in_tracery_js, work):
    texts, _ = in_tracery_js(work, 30, 2_000, 20)
    assert [text for text in texts if re.search("\\(\\(|\U0010fe00|  ", text)] == []
    assert len(set(texts)) > 10


@pytest.mark.full
def test_real_tracery_grammars_become_yaml_that_gives_the_same_texts(write):
    from narrative.export.to_yaml import as_yaml

    need(SHARED.is_dir(), "../shared")
    odd = {
        "origin": ["no", "#a# b", "[x:y]", " 1.10", "a: b\n#c", "\\\\ \"'", "", "~", 1.5],
        "1": "x",
    }
    paths = [
        path for path in SHARED.glob("tracery/grammars/*.json") if path.stat().st_size < 60_000
    ]
    assert len(paths) > 10
    for path in [write(json.dumps(odd), "odd.json"), *paths]:
        before = narrative.load(path, exact=True)
        text = as_yaml(before.as_data())
        assert list(yaml.safe_load(text)) == before.symbols
        after = narrative.load(write(text.encode()), exact=path.name != "odd.json")
        before = narrative.load(path, exact=path.name != "odd.json")
        assert [after.generate(seed=n) for n in range(30)] == [
            before.generate(seed=n) for n in range(30)
        ]


def test_no_cell_of_a_table_is_a_formula(write, tmp_path):
    lines = ["=1+1", "+1", "-1", "@a", " =1", "\t1", "＝1", 'a,"b"\nc;=1', "é"]
    path = write(json.dumps({"origin": {"choose": lines, "order": "cycle"}}), "g.json")
    _, losses = exported(path, "-n", 9, "-o", tmp_path / "out.csv")
    rows = list(
        csv.DictReader(io.StringIO((tmp_path / "out.csv").read_bytes().decode("utf-8-sig")))
    )
    assert [row["text"] for row in rows] == ["'" + line for line in lines[:7]] + lines[7:]
    assert "7 of the lines" in losses
    assert [
        row["text"] for row in json.loads(exported(path, "-n", 9, "--format", "json")[0])
    ] == lines


def test_an_export_never_replaces_its_own_source(write):
    path = write("origin: a")
    assert (command("export", path, "-o", path).returncode, path.read_text()) == (2, "origin: a")


def passages_of(twee):
    found = re.findall(r"(?ms)^:: ([^\n]+)\n(.*?)(?=^:: |\Z)", twee)
    assert len(dict(found)) == len(found)
    return dict(found)


def targets(body):
    shown = re.findall(r"\(display: (.*)\)", body)
    return re.findall(r"->(.*?)\]\]", body) + re.findall(r'"(.*?)"', "".join(shown))


def test_twee_keeps_choices_chances_and_text(write):
    path = write(r"""
        origin:
          story:
            wake: {opening: true, text: "<B>$X</B> (set: 1) \\[\\[a\\]\\]\n:: Start"}
            toss:
              label: "Toss -> it"
              then: theEnd = true
              outcomes: [{weight: 2, text: Heads.}, {text: Tails.}]
    """)
    passages = passages_of(exported(path, "--format", "twee")[0])
    assert json.loads(passages["StoryData"])["start"] == "Start"
    opening = passages["Start"].rpartition("(display")[0].strip()
    assert html.unescape(opening) == "<B>$X</B> (set: 1) [[a]]\n:: Start"
    assert not set(opening) & set("<$([:")
    [menu] = targets(passages["Start"])
    [toss] = targets(passages[menu])
    assert [passages[name].split()[0] for name in targets(passages[toss])] == ["Heads."] * 2 + [
        "Tails."
    ]


def test_a_large_story_is_cut_to_ways_that_still_end():
    twee, losses = exported("red-riding-hood", "--format", "twee", "--most", 10)
    passages, reached = passages_of(twee), ["Start"]
    for name in reached:
        reached += [target for target in targets(passages[name]) if target not in reached]
    assert set(passages) - set(reached) == {"StoryTitle", "StoryData"}
    assert "The end." in twee and "Nothing more" not in twee and "first 10 situations" in losses
