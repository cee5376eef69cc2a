import enum
from dataclasses import dataclass

import pytest
from support import error_of, text_of, warnings_caught

import narrative

VARS = {"n": 3, "zip": "02134", "word": "yes", "off": "false", "bag": ["key", 2], "p": {"hp": 5}}


def holds(condition):
    rules = {"origin": {"choose": [{"text": "yes", "when": condition}], "fallback": "no"}}
    return narrative.Grammar(rules).generate(vars=VARS) == "yes"


@pytest.mark.parametrize(
    "condition",
    [
        *[
            "n == 3",
            "1 < n <= 3",
            "n + 2 * 3 == 9",
            "-n % 2 == 1",
            "7 / 2 == 3.5",
            "n - 1 - 1 == 1",
        ],
        *[
            "0.1 + 0.2 == 0.3",
            "100.2 - 100.1 == 0.1",
            "zip == 2134",
            "zip > 999",
            'word == "yes"',
            "word != 'no'",
            "word",
        ],
        *["not off", "off == false", "not unset", "unset != unset", "unset != 0", "n or 1 / 0"],
        *[
            "not unset < 1",
            "not unset >= 1",
            '"key" in bag',
            "n not in bag",
            'word in ["a", “yes”]',
        ],
        *["p.hp == 5", "not p.mp", "not unset.a.b", "min(n, 2) == 2", "round(2.5) == 3"],
        *["len(bag) == 2", "(1 if off else 2) == 2", "true or false and false"],
        *["any(x == 2 for x in bag)", "not all(x == 2 for x in bag)", "count(x for x in bag) == 2"],
        ["n == 3", "word"],
        {"n": 3, "word": ["no", "yes"], "off": False, "p.hp": 5},
    ],
)
def test_condition_holds(condition):
    assert holds(condition)


@pytest.mark.parametrize(
    "condition", ["unset", "unset == unset", "unset == 0", "off", "n > 3", ["n", "off"], {"n": 4}]
)
def test_condition_fails(condition):
    assert not holds(condition)


@pytest.mark.parametrize(
    ("then", "after"),
    [
        ("a = b, b = a", {"a": 2, "b": 1}),
        (["a += 1", "c += 5", "b = a"], {"a": 2, "b": 1, "c": 5}),
        ("a = 9 if b == 3; b = 9 if b == 2", {"a": 1, "b": 9}),
        ({"a": "b", "b": "true", "c": "1.10"}, {"a": "b", "b": True, "c": "1.10"}),
        ('c += ["x"], d.e = 1', {"a": 1, "b": 2, "c": ["x"], "d": {"e": 1}}),
    ],
)
def test_effects(then, after):
    session = narrative.Grammar({"origin": [{"then": then}]}).session(vars={"a": 1, "b": 2})
    session.generate()
    assert session.vars == after


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("when: a = 1", "use =="),
        ("when: a && b", "and, or, not"),
        ("when: a ==", "ends too soon"),
        ("then: a == 1", "use one ="),
        ("when: __import__('os')", "no function"),
        ("when: 1 / 0", "divides by zero"),
        ("when: 1 + 'a'", "'a' is not a number"),
        ("weight: -1", "less than 0"),
    ],
)
def test_a_bad_expression_is_located(load, line, words):
    error = error_of(lambda: load(f"origin:\n  - text: a\n    {line}").generate())
    assert (error.line, words in str(error)) == (3, True), str(error)


def test_which_value_wins():
    grammar = narrative.Grammar(
        {"origin": "#x#", "x": "symbol", "$settings": {"vars": {"x": "file"}}}
    )
    session = grammar.session(vars={"x": "session"})
    assert session.expand("[x:save]#x#", vars={"x": "call"}) == "save"
    assert session.generate(vars={"x": "call"}) == "call"
    assert [session.generate(), grammar.generate()] == ["session", "file"]


def test_numbers_print_as_typed(load):
    grammar = load("origin: '#a# #b# #c#'\n$settings: {vars: {a: 02134, b: 1.10, c: 7}}")
    assert (grammar.generate(), grammar.session().vars["c"]) == ("02134 1.10 7", 7)


def test_a_save_is_a_variable_too():
    verdict = [{"text": "big", "when": "n > 9"}, {"text": "small", "when": "n <= 9"}]
    assert text_of("[n:10]#verdict#", verdict=verdict) == "big"


class Mood(enum.Enum):
    GLAD = "glad"


@dataclass
class Player:
    name: str
    mood: Mood = Mood.GLAD
    _secret: str = "hidden"

    def die(self):
        raise AssertionError


@pytest.mark.parametrize("exact", [False, True])
def test_host_text_is_never_expanded(exact):
    grammar = narrative.Grammar({"origin": "#a# #p.name#", "x": "no"}, exact=exact)
    assert grammar.generate(vars={"a": "#x#", "p": Player("[x:POP]")}) == "#x# [x:POP]"


def test_host_objects_show_only_their_public_fields():
    rules = {"origin": [{"text": "#p# is #p.mood#", "when": 'p.mood == "glad" and not p._secret'}]}
    grammar, variables = narrative.Grammar(rules), {"p": Player("Ann")}
    assert grammar.generate(vars=variables) == "Ann is glad"
    with warnings_caught():
        text = grammar.expand("#p._secret##p.die##p.__class__#", vars=variables)
    assert text == "((._secret))((.die))((.__class__))"


@pytest.mark.parametrize("player", [Player("Ann"), {"name": "Ann"}])
def test_host_objects_are_read_only(player):
    grammar = narrative.Grammar({"origin": [{"then": "p.name = 'Bo'"}]})
    assert "read-only" in error_of(grammar.generate, vars={"p": player}).message
