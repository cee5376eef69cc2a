"""`$scope`, and `order` in `$settings`."""

import pytest
from support import assert_odds, error_of, every_text, problems_of, texts_of

import narrative

WORDS = """
noun: [{text: lobo, tags: {gender: m}}, {text: bruja, tags: {gender: f}}]
adj: [{text: viejo, tags: {gender: m}}, {text: vieja, tags: {gender: f}}]
"""
PHRASES = ["bruja vieja", "lobo viejo"]
BOTH = [f"{one} y {other}" for one in PHRASES for other in PHRASES]


@pytest.mark.parametrize(
    "rules",
    [
        "origin: '#part# y #part#'\npart: {choose: ['#noun# #adj#'], $scope: true}",
        "origin: '#part# y #noun# #adj#'\npart: {choose: '#noun# #adj#', $scope: true}",
        "origin: '#part# y #part#'\npart: {choose: [{text: '#noun# #adj#', x: 1}], $scope: true}",
        "origin: '#noun# #adj# y #part#'\npart: {choose: '#noun# #adj#', $scope: gender}",
    ],
)
def test_tags_hold_within_a_scope_and_no_further(write, rules):
    path = write(rules + WORDS)
    assert (every_text(path), problems_of(path)) == (BOTH, [])


def test_the_tags_around_a_scope_hold_within_it(write):
    path = write("origin: '#noun# #part#'\npart: {choose: '#adj#', $scope: true}" + WORDS)
    assert every_text(path) == PHRASES


def test_a_scope_that_lists_its_tags_lets_the_others_through(write):
    path = write("""\
        origin: "#part# #ride#"
        part: {choose: [{text: ice, tags: {climate: cold, gender: m}}], $scope: [gender]}
        ride:
          - {text: sledge, tags: {climate: cold, gender: f}}
          - {text: camel, tags: {climate: hot}}
    """)
    assert every_text(path) == ["ice sledge"]


def test_check_knows_that_a_tag_stays_in_its_scope(write):
    rules = "origin: '#part# #adj# #noun#'\n"
    rules += "part: {choose: [{text: x, tags: {gender: n}}], $scope: true}"
    assert problems_of(write(rules + WORDS)) == []
    assert (
        "nothing to pick" in problems_of(write(rules.replace("true", "false") + WORDS))[0].message
    )


def test_a_scope_on_an_option_is_told_where_it_goes(load):
    assert "beside" in error_of(load, "origin: [{text: a, $scope: true}]").fix


@pytest.mark.parametrize(
    "rules",
    [
        "origin: [a, b, c, d]",
        "origin: '#x#'\nx: ['#y#', b, c, d]\ny: a",
        "origin: {choose: [a, b, c, d]}",
        "origin: [{text: a, when: true}, b, c, {text: d, size: 1}]",
        "origin: [{text: '#x#', x: [a, b, c, d]}]",
        "origin: {maybe: [a, b, c, d], chance: 100%}",
        "origin: {lines: words.txt}",
        "origin: {import: part.yaml}",
    ],
)
def test_one_setting_stops_every_list_from_repeating(write, rules):
    write("a\nb\nc\nd\n", "words.txt")
    write("origin: [a, b, c, d]", "part.yaml")
    path = write(f"{rules}\n$settings: {{order: deck}}")
    grammar = narrative.load(path)
    session = grammar.session(seed=1)
    for _ in range(10):
        first = [session.generate(), session.trace().text]
        session = grammar.restore(session.save())
        assert sorted([*first, session.generate(), session.generate()]) == list("abcd")
    assert (every_text(path), problems_of(path)) == (list("abcd"), [])


def test_a_list_with_an_order_or_weights_of_its_own_keeps_them():
    settings = {"$settings": {"order": "cycle"}}
    assert texts_of({"origin": ["a", "b"]} | settings, 4) == list("abab")
    assert "aa" in "".join(
        texts_of({"origin": {"choose": ["a", "b"], "order": "random"}} | settings, 30)
    )
    assert_odds(
        texts_of({"origin": ["a", {"text": "b", "weight": 9}]} | settings, 500), {"a": 1, "b": 9}
    )


def test_an_imported_files_order_is_its_own(write):
    write("origin: [a, b]\n$settings: {order: cycle}", "part.yaml")
    path = write("origin: '#part##own#'\npart: {import: part.yaml}\nown: [x, y]")
    text = "".join(narrative.load(path).generate_many(20, seed=1))
    assert (text[::2], text[1::2] in ("xy" * 10, "yx" * 10)) == ("ab" * 10, False)


def test_an_unknown_order_is_an_error(load):
    assert "'deck'" in error_of(load, "origin: [a, b]\n$settings: {order: dekc}").fix


def test_a_reshuffle_repeats_nothing_within_a_text():
    rules = {"origin": "#a##a##a#", "a": list("pqrs"), "$settings": {"order": "deck"}}
    texts = texts_of(rules, 300)
    assert {len(set(text)) for text in texts} == {3}
    assert {"".join(texts).count(letter) for letter in "pqrs"} == {225}
