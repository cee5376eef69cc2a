"""What writers type by mistake is reported at its line, and what they mean is left in peace."""

import pytest
from support import command, error_of, problems_of, warnings_caught

import narrative

RACE = "origin: '[race:#races#]#line#'\nraces: [Elf, Dwarf]\n"
AGE = "origin: '[age:#18..80#]#line#'\n"
NPC = "npc:\n  - {name: Edith, job: smith, pronouns: she}\n"
NPC += "  - {name: Osric, job: bard, pronouns: he}\n"


def line(when):
    return f"line:\n  - text: a\n    when: {when}\n  - b\n"


def changing(then):
    return f"origin:\n  - text: '#n#'\n    then: {then}\n$settings: {{vars: {{n: 3}}}}"


# Each is a grammar, the line at fault, and words of the message or of the text to type.
SLIPS = [
    (RACE + line('race == "elf"'), 5, "Did you mean 'Elf'?"),
    (RACE + line('race != "Dwraf"'), 5, "Did you mean 'Dwarf'?"),
    (RACE + line('race == "Orc"'), 5, "It can be 'Elf', 'Dwarf'."),
    (RACE + line('race in ["Elf", "dwarf"]'), 5, "Did you mean 'Dwarf'?"),
    (RACE + line("{race: elf}"), 5, "Did you mean 'Elf'?"),
    (RACE + line("{race: Elf or Dwarf}"), 5, "[Elf, Dwarf]"),
    (RACE + line('race == "Elf" or "Dwarf"'), 5, 'race in ["Elf", "Dwarf"]'),
    (RACE + line('race != "Elf" and "Dwarf"'), 5, 'race not in ["Elf", "Dwarf"]'),
    (RACE + line("race > 3"), 5, "never something that can be compared"),
    (RACE + line("'race == \"#races#\"'"), 5, "not filled in"),
    (RACE.replace(":#", ": #") + line('race == "Elf"'), 5, "with a space"),
    (RACE.replace("s#", "s.lowercase#") + line('race == "Elf"'), 5, "'elf'"),
    (AGE + line("age > 90"), 4, "It runs from 18 to 80."),
    (AGE + line("age > 10"), 4, "always true"),
    (AGE + line("age == 20 or 30"), 4, "age in [20, 30]"),
    (AGE + line("age == 20-40"), 4, "age in 20..40"),
    (AGE + line("{age: 20-40}"), 4, "20..40"),
    (AGE + line("{age: 81..99}"), 4, "never true"),
    (AGE + line("age > 2024-09-30"), 4, '"2024-09-30"'),
    ("origin: '[n:#npc#]#line#'\n" + line('n.job == "Smith"') + NPC, 4, "'smith'"),
    ("origin: '[a:x,y][b:X,Y]#line#'\n" + line("a == b"), 4, "never the same"),
    ("origin: '[n:#d#]#line#'\n" + line("n == 13") + "d: {number: 2d6}", 4, "from 2 to 12"),
    (changing("{n: +1}"), 3, "n += 1"),
    (changing("{n: -2}"), 3, "n -= 2"),
    (changing("{n: n+1}"), 3, "stored as text"),
    (changing("{n: 1d6}"), 3, "stored as text"),
    (changing("n =- 1"), 3, "-="),
    (AGE + "line:\n  - {text: a, when: age > 60}", 2, "when age is 18"),
    (AGE + "line:\n  - {text: a, when: age > 60}\n  - {text: b, when: age < 60}", 2, "age is 60"),
    (RACE + 'line:\n  - {text: a, when: race == "Elf"}', 3, "race is Dwarf"),
    ("origin: [{text: a, when: wet}]\n$settings: {vars: {wet: yes}}", 1, "wet is false"),
    (
        "origin: '#a# #b#'\na: [{text: x, tags: {c: hot}}, {text: y, tags: {c: wet}}]\n"
        "b: [{text: x, tags: {c: hot}}, {text: y, tags: {c: cold}}]",
        3,
        "the tag 'c' is 'wet'",
    ),
    ("origin: '#npc.name# the #npc.job#'\n" + NPC, 1, "[one:#npc#]"),
    ("origin: '#npc.name# #hat#'\nhat: 'lost #npc.their# hat'\n" + NPC, 2, "#one.their#"),
    ("origin:\n  - {text: a, odds: 3}\n  - b", 2, "weight: 3"),
    ("origin:\n  - {text: a, unless: tired}\n  - b", 2, "when: not tired"),
    ("origin:\n  - {text: a, set: gold}\n  - b", 2, "then:"),
    ("origin:\n  - {text: a, once: true}\n  - b", 2, "order: once"),
    ("origin: '[x:#x#][y:#x#]#x# #y#'\nx: [a, b]", 1, "no new pick"),
    ("origin: '#p# and #p#'\np: '[x:#x#]#x#'\nx: [a, b]", 2, "the same one"),
    ("origin: {repeat: p, times: 2}\np: '[x:#x#]#x# #1..9#'\nx: [a, b]", 2, "the same one"),
    ("origin: '[hero:#x#]#hero#'\nx: [a, b]\nhero: [c, d]", 1, "never be picked"),
    ("origin: '[x:Bram, the smith]#x#'", 1, "a comma splits"),
    ("origin: '[x:1,000 gp]#x#'", 1, "a comma splits"),
    ("origin: '[x:a]#x#[x:Pop]'", 1, "[x:POP]"),
    ("origin: '[k:a]#s_#k##'\ns_a: x\n$settings: {entries: [s_a]}", 1, "inside another"),
    ("origin:\n  - elf^2\n  - orc", 2, '{text: "elf", weight: 2}'),
    ("origin:\n  - {text: elf ^0.5, weight: 1}\n  - orc", 2, "weight: 0.5"),
    ("origin: A {big|small} dog", 1, "#big|small#"),
    ("origin: A {~big|small} dog", 1, "#big|small#"),
    ("origin: A {&big|small} dog", 1, "order: cycle"),
    ("origin: I see {2-9} dogs", 1, "#2..9#"),
    ("origin: I see {a} owl", 1, ".a"),
    ("origin: 'I see {met: you|him}'", 1, " if met else "),
    ("origin: '#x# {x}'\nx: a", 1, "#x#"),
    ("origin: '#pet# $pet'\npet: a", 1, "#pet#"),
    ("origin: '#pet# {{pet}}'\npet: a", 1, "#pet#"),
    ("origin: '#pet# [pet.pluralForm]'\npet: a", 1, "#pet.pluralForm#"),
    ("origin: '[p = pet]#pet#'\npet: a", 1, "[p:#pet#]"),
    ('origin: \'(either: "a", "b")\'', 1, "#red|green#"),
    ("origin: '<<set $a to 1>>'", 1, "[name:value]"),
    ("origin: Go. -> END", 1, "a divert"),
    ("origin: 'See [[the inn]].'", 1, "prints nothing"),
    ("origin: '#x#'\nx: 1..6", 2, '"#1..6#"'),
    ("origin: '#x#'\nx:\n  a cat\n  dog", 3, "a dash"),
    ("origin: '#x#'\nx:\n  - cat\n    dog\n  - owl", 3, "a dash"),
    (
        "origin:\n  The door is locked from the other side.\n  Nobody answers when you knock.",
        2,
        "2 lines",
    ),
    ("origin: '#x#'\nx: [cat, dog\n  owl]", 2, "a comma at the end"),
    ("origin: '#x#'\nx: cat, dog, barn owl", 2, "[cat, dog, barn owl]"),
    ("origin: '#x#'\nx: red | green", 2, "[red, green]"),
    ("origin: [cat dog owl]", 1, "[cat, dog, owl]"),
    ("origin: [5 gp, 12,500 gp]", 1, '"12,500 gp"'),
    ("origin: [Hello there., Well, it is you.]", 1, '"Well, it is you."'),
    ("origin: [“a, b”, c]", 1, "straight quotes"),
    ("origin: [“Ada”, “Tom”]", 1, '"Ada"'),
    ("origin: “Hello there.”", 1, '"Hello there."'),
    ("origin: '[n:#1..9#]#x# #n#'\nx: [{text: a, then: n -= 2}]", 2, "hides this change"),
    ("origin: '#x#[w:a]'\nx: [{text: a, when: {w: a}}, b]", 1, "before it is saved"),
    (AGE + line("age in [20-30]"), 4, "age in 20..30"),
    (RACE + line('race != "Elf" or race != "Dwarf"'), 5, "always true"),
    ("origin: '[n:#p#]#line#'\n" + line("n.foe") + "p: [{foe: Y}, {foe: N}]", 4, "yes and no"),
    ("origin: '[n:#p#]#line#'\n" + line("'\"a\" in n.l'") + "p: [{l: [a, b]}]", 4, "one pick"),
    ("origin: '#x#'\nx: 2d6", 2, "#2d6#"),
    ("origin: '#x#'\nx: 1-6", 2, "#1..6#"),
    ("origin: '[r:1..20]#r#'", 1, "#1..20#"),
    ("origin: 'one\\ntwo'", 1, "double quotes"),
    ("origin: '[Note: locked] go'", 1, "nothing reads 'Note'"),
    ("origin: 'Shield [AC:15]'", 1, "nothing reads 'AC'"),
    ("origin: '[p:cat|dog]#p#'", 1, "[p:#cat|dog#]"),
    ("origin: '[p:pet]#p#'\npet: [a, b]", 1, "[p:#pet#]"),
    ("origin: '[p: #x#]My #p#'\nx: a", 1, "the space after the colon"),
    ("origin: 'A #red | green# hat'", 1, "#red|green#"),
    ("origin: '#a|b# #a# #b#'\na: x\nb: y", 1, '["#a#", "#b#"]'),
    ("origin: 'a #x.a#'\nx: owl", 1, "there will be two"),
    ("origin: '[n:#npc#]#n.name.their#'\n" + NPC, 1, "#n.their#"),
    ("origin: '[n:#p#]#n.they#'\np: [{name: B, gender: female}]", 1, "pronouns: she"),
    ("origin: '[n:#p#]#n.job#'\np:\n  - name: Al\n  - job: smith", 1, "one dash"),
    ("origin: {repeat: tools, times: 2, unique: no}\ntool: [a, b]", 1, "'tool'"),
    ("origin: [cat; dog; owl]", 1, "[cat, dog, owl]"),
    ("origin: {maybe: x, when: 1 in 6}", 1, "1d6 <= 1"),
    ("origin: '#d66#'", 1, "1d6 * 10"),
    ("origin: [{text: a, when: d6 <= 3}, {text: b, when: d6 > 3}]", 1, "[roll:#1d6#]"),
    ("origin: [{text: a, weight: 1-5}, b]", 1, "weight: 5"),
    ("origin: {choose: a, $scope: ture}", 1, "'true'"),
    ("origin: a\ntidy: true", 2, "$settings"),
    (
        "origin: '[s:#l#]#(sum(i.prise for i in s))#'\n"
        "l: {repeat: x, times: 2, list: true}\nx: [{price: 1}]",
        1,
        "'price'",
    ),
    ("origin: 'You take {1d4} damage'", 1, "#1d4#"),
    ("origin: 'You take [[1d4]] damage'", 1, "#1d4#"),
    ("origin: '#Pet#'\npet: a", 1, "#pet.capitalize#"),
    ("origin: '#pet.pluralForm#'\npet: a", 1, "Write .s"),
    ("origin: [甲，乙]", 1, "甲, 乙"),
]
MEANT = [
    RACE + line('race == "Elf" or race == "Dwarf"'),
    RACE + 'line: [{text: a, when: {race: Elf}}, {text: b, when: race != "Elf"}]',
    AGE + line("age >= 18 and age < 30"),
    AGE + line("age == 40 - 20"),
    AGE + "line: [{text: a, when: {age: 18..59}}, {text: b, when: age >= 60}]",
    "origin: '[age:#18..80#]#a#'\na: [{text: '#b#', when: age > 60}, c]\n"
    "b: [{text: x, when: age > 50}]",
    "origin: ['[k:a]#a#', '[k:b]#b#']\na: [{text: x, when: {k: a}}]\nb: [{text: x, when: {k: b}}]",
    "origin: ['[a:1][b:1]#c#', '[a:2][b:2]#c#']\n"
    "c: [{text: x, when: {a: 1, b: 1}}, {text: y, when: {a: 2, b: 2}}]",
    "origin: '[n:#npc#]#l#'\n"
    "l: [{text: x, when: {n.name: Edith}}, {text: y, when: {n.job: bard}}]\n" + NPC,
    'origin: [{text: a, when: season == "summer"}, b]\n$settings: {vars: {season: winter}}',
    "origin: [{text: a, when: lit == yes, then: lit = off}, b]\n$settings: {vars: {lit: on}}",
    "origin: [{text: a, when: x != null, then: x = null}, b]\n$settings: {vars: {x: 1}}",
    "origin: '#npc.name# met #npc.name#'\n" + NPC,
    "origin: '[n:#npc#]#n.name# lost #n.their# hat'\n" + NPC,
    "origin: '[c:#c#]#c# #c.chance#'\nc: [{text: rain, chance: 30%}]",
    "origin: '[x:#x#]#x# and #x#'\nx: [a, b]",
    "origin: ['[g:rock]#g#', '[g:pop]#g#']",
    'origin: [x^2, 10^3, ^_^, $5, \'{"a": "b"}\', a -> b, 100%]',
    "origin: [100,200,300]",
    "origin:\n  - It was a long night and\n    nobody slept at all.\n  - b",
    "origin: '#x#'\nx:\n  - Paris, Texas, USA",
    "origin: [1, 100, 200]",
    "origin: '#x#'\nx: \"tall, dark, handsome\"",
    "origin: '#x#'\nx: Well, well, well.",
    "origin: '#x#'\nx: bread, cheese and wine",
    "origin: [a rusty sword]",
    "origin:\n  - “Who goes there?”\n  - “Halt!”",
    "origin: |\n  roses\n  are red",
    "origin:\n  - The road went on for a long way, and nobody said\n    a word.\n  - b",
    "origin: [今日は、晴れです。, 雨]",
    "origin: '<color=#ff0000>[b]a[/b]</color> [map](a.html#top) &#169;'",
    "origin: '{img http://a/b|c.png}'",
]


@pytest.mark.parametrize(("text", "line", "words"), SLIPS)
def test_a_slip_is_reported_at_its_line_with_the_text_to_type(write, text, line, words):
    said = [f"{p.message} {p.fix}" for p in problems_of(write(text)) if p.line == line]
    assert any(words in one for one in said), said


@pytest.mark.parametrize("text", MEANT)
def test_what_is_meant_raises_no_alarm(write, text):
    assert list(map(str, problems_of(write(text)))) == []


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("origin: A {a|b}  # narrative: ignore", []),
        ("# narrative: ignore\norigin: A {a|b}", []),
        ("origin: A {a|b} {1-6}  # narrative: ignore", [1]),
        ("origin: A {a|b}  # narrative: ignore a range", [1]),
        ("origin:\n  - A {a|b}  # narrative: ignore\n  - B {a|b}", [3]),
        ("origin: '#nobody#'  # narrative: ignore", [1]),
    ],
)
def test_a_comment_silences_one_warning_on_one_line_and_no_error(write, text, left):
    assert [problem.line for problem in problems_of(write(text))] == left


def test_a_silenced_warning_is_silent_when_the_text_is_made(write):
    path = write("origin: 'a[note]'  # narrative: ignore")
    assert narrative.load(path, strict=True).generate() == "a"


def test_brackets_that_print_nothing_are_reported_when_the_text_is_made(write):
    with warnings_caught() as found:
        assert narrative.load(write("origin: 'A [pet].'\npet: cat")).generate() == "A ."
    assert "#pet#" in found[0].fix


BROKEN = """\
origin: "#a# #b#"
a: {number: 1..6, fromat: words, stpe: 2}
b: "never closed
c:
  - {text: x, when: gold = 3}
  - {text: y, weight: -1}
d: [one, two
e: {repeat: a}
$settings: {varz: {}}
"""


def test_a_file_reports_all_of_its_load_errors_at_once(write):
    error = error_of(narrative.load, path := write(BROKEN))
    assert [problem.line for problem in error.problems] == [2, 2, 3, 5, 6, 7, 8, 9]
    assert error.problem == error.problems[0]
    assert command("check", path).stdout.endswith("8 errors, 0 warnings.\n")


def test_the_errors_of_an_imported_file_are_among_them(write):
    write("x: {number: 6..1}\ny: {lines: none.txt}", "other.yaml")
    error = error_of(narrative.load, write("origin: {import: other.yaml}\nz: {repeat: a}"))
    assert len(error.problems) == 3


def test_a_record_without_its_dash_is_told_to_add_one(write):
    error = error_of(narrative.load, write("origin: x\nnpc:\n  name: Bram\n  job: smith"))
    assert "'- name:'" in error.fix


def test_each_unused_symbol_gets_its_own_advice(write):
    fixes = [problem.fix for problem in problems_of(write("origin: x\na: y\nb: z"))]
    assert [fix.count("Call it with") for fix in fixes] == [1, 1]
