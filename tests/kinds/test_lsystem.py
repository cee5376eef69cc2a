import re
from xml.etree import ElementTree

import pytest
from support import assert_odds, error_of, texts_of

import narrative


def grown(rules, axiom, steps=1, limits=None, **more):
    origin = {"lsystem": rules, "axiom": axiom, "steps": steps, **more}
    return narrative.Grammar({"origin": origin}, limits=limits or narrative.Limits()).generate(
        seed=1
    )


@pytest.mark.parametrize(
    ("rules", "axiom", "steps", "word"),
    [
        ({"A": "AB", "B": "A"}, "A", 5, "ABAABABAABAAB"),
        ({"A": "B", "B": "A"}, "A[B]", 0, "A[B]"),
        ({"A": ""}, "BAB", 1, "BB"),
        ({"A": "x", "B < A > C": "y"}, "BACBA", 1, "ByCBx"),
        ({"B < A": "B"}, "B+[AA][C]A", 1, "B+[BA][C]B"),
        ({"A > B": "B"}, "A[B]C[A]BA[C]B", 1, "A[B]C[A]BB[C]B"),
        ({"AB < C": "x"}, "ABCBC", 1, "ABxBC"),
        ({"A(n, m)": "A(m, n + m)"}, "A(1, 1)", 4, "A(5,8)"),
        ({"A(n) < B(m)": "B(n + m)"}, "A(2)B(3)B(4)", 1, "A(2)B(5)B(4)"),
        ({"A(n)": {"when": "n < 2", "text": "A(n + 1)"}}, "A(0)", 9, "A(2)"),
        ({"A": "F(max(1, 2) * 0.25)"}, "A", 1, "F(0.5)"),
        ({"<": ">>"}, "<", 1, ">>"),
    ],
)
def test_every_letter_is_rewritten_at_once(rules, axiom, steps, word):
    assert grown(rules, axiom, steps, ignore="+") == word


def test_weights_are_kept_for_each_letter():
    rules = {"lsystem": {"A": ["x", {"text": "y", "weight": 3}]}, "axiom": "AA", "steps": 1}
    assert_odds(texts_of({"origin": rules}, 2_000), {"xx": 1, "xy": 3, "yx": 3, "yy": 9})


def test_letters_can_be_said_by_the_grammar():
    assert grown({}, "A(2)BA(3)", say={"A": "#value.words# "}) == "two three"


@pytest.mark.parametrize("rules", [{"A": "AA"}, {"A": ["AA", "AAA"]}, {"A": "A(1)A"}, {"A": "A"}])
def test_growth_stops_at_a_limit(rules):
    limits = narrative.Limits(characters=10_000, expansions=400_000)
    error = error_of(grown, rules, "A", 10**6, limits)
    assert "limit" in error.message and "'origin'" in error.message


def drawn(word, **draw):
    svg = ElementTree.fromstring(grown({}, word, draw={"size": 100, **draw}))
    return [(shape.tag.partition("}")[2], shape.attrib) for shape in svg.iter()][3:]


def test_the_turtle_turns_branches_and_fits_its_picture():
    [(_, path)] = drawn("F[+F]-F")
    assert re.findall(r"M[^M]+", path["d"]) == [
        "M50.0,72.0 50.0,28.0 6.0,28.0",
        "M50.0,28.0 94.0,28.0",
    ]


def test_the_turtle_changes_width_and_colour_and_draws_dots():
    shapes = drawn("F[!'F@]f(2)", colours=["#123", "#red|red#"], width=10)
    assert [(s.get("stroke"), s.get("stroke-width"), s.get("fill")) for _, s in shapes] == [
        ("#123", "10", None), ("red", "7", None), (None, None, "red"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("rules", "more", "words"),
    [
        ({"A": "[A"}, {}, "do not pair up"),
        ({"A": "F(1"}, {}, "never closed"),
        ({"AB": "A"}, {}, "one letter"),
        ({"A": "F(size)"}, {}, "not set"),
        ({}, {"draw": {"colours": 'red"/><script>'}}, "not a colour"),
        ({}, {"draw": {"colours": "gren"}}, "Did you mean 'green'"),
        ({}, {"draw": {"angle": "20..30"}}, '"#20..30#"'),
        ({"A": "#start#"}, {}, "would not be expanded"),
        ({"A": "F(1..3)"}, {}, "cannot be a range"),
        ({"A(n) : n > 1": "B"}, {}, "{when: n > 1"),
        ({}, {"draw": {"angel": 3}}, "Did you mean 'angle'"),
    ],
)
def test_a_mistake_is_explained(rules, more, words):
    assert words in str(error_of(grown, rules, "A", **more))


def test_a_typeset_minus_turns_and_drawing_can_be_switched_off():
    assert drawn("F\u2212F") == drawn("F-F") != drawn("FF")
    assert grown({}, "F", draw=False) == "F"


@pytest.mark.parametrize(
    ("rules", "more", "words"),
    [
        ({"A(n)": "A(n)F"}, {}, "never applies"),
        ({"A(n)": {"when": "n > 1", "text": "F"}, "B": "A(1, max(1, 2))"}, {}, "never applies"),
        ({"A": "AB"}, {"draw": True}, "no letter here draws"),
    ],
)
def test_check_warns_of_what_can_do_nothing(rules, more, words):
    grammar = narrative.Grammar({"origin": {"lsystem": rules, "axiom": "A", "steps": 1, **more}})
    assert [words in str(problem) for problem in grammar.check()] == [True]
