import pytest
from support import SHARED, need

import narrative

pytestmark = pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
PEOPLE = "p: [{name: A}]\n"


@pytest.mark.parametrize(
    ("text", "severity", "line", "words"),
    [
        ("origin: '#a# #anmal#'\na: '#animal#'\nanimal: x", "error", 1, "Did you mean 'animal'"),
        ("origin: a\nspare: '#b#'\nb: c", "warning", 2, "'spare' is never used"),
        ("origin: '#a.capitalise#'\na: b", "error", 1, "'capitalize'"),
        ("origin: '#a.count#'\na: b", "error", 1, ".count(wolf)"),
        (PEOPLE + "origin: '[h:#q#]#h.nmae#'\nq: '#p#'", "error", 2, "Did you mean 'name'"),
        (PEOPLE + "origin: 'see #p#'", "error", 1, "no text"),
        ("origin: [x, '#a#']\na: '#b#'\nb: ['#a#', '#b#']", "error", 2, "a -> b -> a"),
        ("origin: 'we are #1'", "warning", 1, "Add the closing #"),
        ("origin: {repeat: thnig, times: 2}", "error", 1, "'thnig' is not defined"),
        ("origin: [{text: a, pronoun: she}]", "warning", 1, "'pronouns'"),
        ("origin: [{text: a, if: b}]", "warning", 1, "'when'"),
        (
            "origin: [{text: a, when: r}]\n$settings: {vars: {r: no}}",
            "warning",
            1,
            "nothing to pick when r is no",
        ),
        ("origin: [{text: a, when: {n: '> 3'}, then: n = 1}]", "warning", 1, "no colon"),
        ("origin: [{text: a, then: {n: n + 1}}]", "warning", 1, "stored as text"),
        ("origin: [{text: a, when: s == 'wintr', then: s = 'winter'}]", "warning", 1, "'winter'"),
        (PEOPLE + "origin: ['[h:#p#]', {text: a, when: h.nam}]", "warning", 2, "'name'"),
        ("p: [{name: A}, {nmae: B}]\norigin: '#p.name#'", "warning", 1, "'nmae'"),
        ("origin: 'so [sic]'", "warning", 1, "prints nothing"),
        ("origin: '[k:POP]'", "warning", 1, "nothing to POP"),
        ("origin:\n  - x\n  - {text: y, when: glod > 1, then: gold = 1}", "warning", 3, "'gold'"),
        ("origin:\n  - x\n  - {text: y, weight: 0}", "warning", 3, "never be picked"),
        ("origin: [x, {text: y, when: n > 5 and n < 3, then: n = 1}]", "warning", 1, "never hold"),
        (
            "origin: [x, {text: y, when: [s == 'a', s == 'b'], then: s = 1}]",
            "warning",
            1,
            "never hold",
        ),
        ("origin: '#a#'\na: x\n$settings: {vars: {a: y}}", "warning", 2, "variable of that name"),
        ("origin: Follow #me", "warning", 1, "kept as text"),
    ],
)
def test_one_mistake_gives_one_problem(load, text, severity, line, words):
    problems = load(text).check()
    assert [(problem.severity, problem.line) for problem in problems] == [(severity, line)], (
        problems
    )
    assert words in str(problems[0])


@pytest.mark.parametrize(
    "text",
    [
        "origin: ['x', 'x #origin#']",
        "origin: '[k:a]#k.s# #a|b# #1..2.words# \\#'",
        "origin: '[a:x]#a#'\na: '#a#'",
        PEOPLE + "origin: '[h:#p#]#h.name.capitalize# #h.they#'",
        "origin: '#hero.anything#'\n$settings: {vars: {hero: }}",
        "origin: a\nbark: b\n$settings: {entries: [bark]}",
        "origin: [x, {text: y, when: n > 1 and n < 2 or s == 'winter'}]\n"
        "$settings: {vars: {n: 0, s: summer}}",
    ],
)
def test_no_false_alarm(load, text):
    assert load(text).check() == []


@pytest.mark.full
def test_real_grammars_are_not_buried_in_problems():
    need(SHARED.is_dir(), "../shared")
    paths = sorted((SHARED / "tracery" / "grammars").iterdir())
    counts = [len(narrative.load(path).check()) for path in paths]
    assert max(counts) <= 15
    assert counts.count(0) >= 15
