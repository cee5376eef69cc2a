"""Generators as the fields of a record, of a story's cast and of a newsroom's things."""

import json
import pickle

import pytest
from support import error_of, every_text, problems_of, warnings_caught

import narrative


@pytest.mark.parametrize(
    ("fields", "rule", "expected"),
    [
        ("hp: {number: 1d2}", "#n.hp# #n.hp.words#", ["1 one", "2 two"]),
        ("level: [1, 2], hp: {number: level * 10}", "#n.hp# #n.level#", ["10 1", "20 2"]),
        ("a: {number: b + 1}, b: {number: 1d2}", "#n.a# #(n.b * 5)#", ["2 5", "3 10"]),
        ("text: {number: 1..2}", "#n#", ["1", "2"]),
        ("text: '#hp# hp', hp: {number: 3, format: words}", "#n#", ["three hp"]),
        (
            "age: [9, 70], aid: {maybe: 'stick, #age#', when: age > 60}",
            "#n.aid#",
            ["", "stick, 70"],
        ),
        ("hp: [{number: 1}, {number: 2}]", "#n.hp#", ["1", "2"]),
        ("pet: {size: 2, hp: {number: size * 2}}", "#n.pet.hp#", ["4"]),
        (
            "race: elf, arm: {choose: [{text: '#race# bow', harm: 6, when: race == 'elf'}, "
            "{text: axe, harm: 8, when: race != 'elf'}]}",
            "#n.arm# #n.arm.harm#",
            ["elf bow 6"],
        ),
        (
            "bag: {repeat: item, times: 2, list: true, unique: true}, item: x, "
            "total: {number: sum(item.price for item in bag)}",
            "#n.total#",
            ["6"],
        ),
        ("item: {repeat: '#item#', times: 1}", "#n.item#", ["lamp", "rope"]),
        (
            "level: 1, foe: {table: foes.csv, text: name, when: rank <= level}",
            "#n.foe# #n.foe.rank#",
            ["rat 1"],
        ),
        ("word: {lines: words.txt}", "#n.word#", ["ash"]),
        ("set: {choose: ['[x:1]']}", "#n.set##x#", ["1"]),
    ],
)
def test_a_field_is_made_once_and_may_use_the_others(write, fields, rule, expected):
    write("Name,Rank\nrat,1\nogre,5\n", "foes.csv")
    write("ash\n", "words.txt")
    path = write(f"""\
        origin: "[n:#npc#]{rule}"
        npc: [{{{fields}}}]
        item: [{{text: rope, price: 1}}, {{text: lamp, price: 5}}]
        $settings: {{entries: [item]}}
    """)
    assert (every_text(path), problems_of(path)) == (expected, [])
    grammar = narrative.load(path)
    assert grammar.trace(seed=1).text == grammar.generate(seed=1)
    assert (
        sorted(narrative.Grammar(grammar.flatten("origin")[0], exact=True).all_texts()) == expected
    )


@pytest.mark.parametrize(
    ("field", "rule"),
    [
        ("{number: 12}", "#n.room.number#"),
        ("{number: 12}", "[r:#n.room#]#r.number#"),
        ("{number: 12, street: Elm}", "#n.room.number#"),
        ("{number: 3, size: 12}", "#[r:#n.room#]sized#"),
        ("{lines: 12}", "#n.room.lines#"),
        ("{text: 12, table: oak}", "#n.room#"),
        ("{text: 12, number: 3}", "#n.room#"),
        ("{story: long}", "12"),
    ],
)
def test_a_record_with_a_field_called_like_a_kind_is_still_a_record(load, field, rule):
    grammar = load(
        f"origin: '[n:#npc#]{rule}'\nnpc: [{{room: {field}}}]\nsized: '#r.size#'", strict=True
    )
    assert grammar.generate() == "12"


@pytest.mark.parametrize(
    ("field", "advice"),
    [
        ("{names: given/irsh}", "given/irish"),
        ("{number: 2d8, fromat: words}", "'format'"),
        ("{table: no.csv, text: a}", "no.csv"),
    ],
)
def test_a_mistake_in_a_field_is_told_at_its_line(write, field, advice):
    path = write(f"origin: '#npc.x#'\nnpc:\n  - x: {field}")
    for found in (error_of(narrative.load(path).generate), problems_of(path)[0]):
        assert (found.line, advice in f"{found.message} {found.fix}") == (3, True)


def test_check_knows_what_the_other_fields_hold(write):
    path = write("""\
        origin: "#npc.ears#"
        npc:
          - race: [Elf, Human]
            ears: {maybe: pointed, when: race == "elf"}
    """)
    assert [(p.line, p.message) for p in problems_of(path)] == [(4, "nothing sets 'race' to 'elf'")]


def test_fields_that_need_each_other_are_an_error(load):
    grammar = load("origin: '#npc.a#'\nnpc: [{a: {number: b}, b: {number: a}}]")
    assert error_of(grammar.generate).line == 2


def test_a_fields_memory_is_saved_with_the_session(load):
    grammar = load("""\
        origin: "[n:#npc#]#n.name# #n.job#"
        npc: [{name: {names: given/irish}, job: {choose: [a, b, c, d], order: deck}}]
    """)
    session = grammar.session(seed=1)
    first = [session.generate() for _ in range(2)]
    copy = pickle.loads(pickle.dumps(grammar)).restore(json.loads(json.dumps(session.save())))
    rest = [copy.generate() for _ in range(2)]
    assert rest == [session.generate() for _ in range(2)]
    assert sorted(text[-1] for text in first + rest) == list("abcd")
    assert grammar.generators("names") == {}


DUEL = """\
    origin:
      cast:
        knight:
          hero: {name: {names: given/irish}, rank: 1, hp: HP}
      goal: hero.hp == 0
      story:
        hit:
          roles: {who: knight}
          when: who.hp > 0
          then: who.hp -= 1
          text: "#who.name# #before.who.hp#."
"""


@pytest.mark.parametrize("hp", ["{number: 1d3 + rank}", '"#(1d3 + rank)#"'])
def test_a_story_plans_with_what_its_cast_has_rolled(write, hp):
    grammar, starts = narrative.load(path := write(DUEL.replace("HP", hp))), set()
    for seed in range(20):
        plot = grammar.plot(seed=seed)
        starts.add(start := plot.start["hero.hp"])
        name = plot.text.split(f" {start}.")[0]
        assert plot.text == " ".join(f"{name} {left}." for left in range(start, 0, -1))
    assert (starts, problems_of(path)) == ({2, 3, 4}, [])


def test_a_game_keeps_what_its_cast_has_rolled(load):
    grammar = load(DUEL.replace("HP", "{number: 1d50 + 5}"))
    session = grammar.session(seed=3)
    name, hp = session.play().choose(0).rstrip(".").rsplit(" ", 1)
    assert grammar.restore(session.save()).play().choose(0) == f"{name} {int(hp) - 1}."


def test_one_roll_of_the_cast_proves_nothing_of_the_others(write):
    path = write(DUEL.replace("HP", "{number: 1d3}") + "        gloat: {when: hero.hp > 3}\n")
    assert {problem.severity for problem in problems_of(path)} == {"note"}


def test_a_newsrooms_things_have_generators_as_fields(write):
    path = write("""\
        origin:
          world:
            town:
              count: 2
              from: "#kind#"
              fields: {name: {names: places/wales}, people: {number: size * 1d2}, sort: "#label#"}
          newsroom:
            local:
              reports:
                census:
                  roles: {town: town}
                  with: {born: {number: 5}}
                  text: "#town#, #town.sort#: #(town.people + born)#"
        kind: [{size: 100, label: port}]
    """)
    with warnings_caught() as found:
        texts = list(narrative.load(path).generate_many(8, seed=1))
    assert {text.split(", ")[1] for text in texts} <= {"port: 105", "port: 205"}
    assert (len(set(texts)), found, problems_of(path)) == (2, [], [])


def test_a_fields_list_takes_conditions_unless_they_are_read_as_fields(write):
    sizes = "[{text: 'few, #n#', when: n < 2}, {text: many, when: n > 1}]"
    path = write(f"origin: '[t:#town#]#t.n# #t.size#'\ntown: [{{n: [1, 2], size: {sizes}}}]")
    assert (every_text(path), problems_of(path)) == (["1 few, 1", "2 many"], [])
    path = write("origin: '#npc.arm.weight#'\nnpc: [{arm: [{text: axe, weight: 3}]}]")
    assert every_text(path) == ["3"]


@pytest.mark.parametrize("hp", ["{number: level * 5}", "'#(level * 5)#'"])
def test_a_record_keeps_the_saves_of_its_pick(write, hp):
    rule = "[level:1][a:#m#][b:#[level:9]m#][level:3]#a.hp# #b.hp# #level#"
    assert every_text(write(f"origin: '{rule}'\nm: [{{hp: {hp}}}]")) == ["5 45 3"]


def test_any_span_of_a_saved_record_can_be_rolled_again(load):
    trace = load("origin: '[g:#guard#]#g.hp# #g.hp#'\nguard: [{hp: {number: 1d100}}]").trace(seed=1)
    for span in trace.spans:
        first, second = (again := trace.reroll(span, seed=1).text).split()
        assert (first, again != trace.text) == (second, True)


def test_a_roll_that_events_cannot_use_is_reported(write):
    assert any("{number: 2d4}" in p.fix for p in problems_of(write(DUEL.replace("HP", "2d4"))))
