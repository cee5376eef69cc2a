import pytest
from support import error_of, text_of

import narrative


@pytest.mark.parametrize(
    ("word", "steps", "text"),
    [
        ("owl", "a.capitalize.inQuotes", '"An owl"'),
        ("well", "comma.comma", "well,"),
        ("sass", "beeSpeak", "zzzass"),
        ("Élan", "uppercase", "ÉLAN"),
        ("Élan", "lowercase", "élan"),
        ("wolf den", "firstS", "wolves den"),
        ("wolf", "s.possessive", "wolves'"),
        ("take", "en", "taken"),
        ("run", "ing", "running"),
        ("fly", "present", "flies"),
        ("big", "er", "bigger"),
        ("good", "est", "best"),
        ("21", "words.ordinal", "twenty-first"),
        ("the lord of the flies", "title", "The Lord of the Flies"),
        ("1", "count(wolf)", "1 wolf"),
        ("3", "words.count(wolf)", "three wolves"),
        ("1", "words.count(wolf)", "one wolf"),
        ("0", "count(cow,kine)", "0 kine"),
        ("2", "agree(is,are)", "are"),
        ("she", "them", "her"),
    ],
)
def test_built_in(word, steps, text):
    assert text_of(f"#w.{steps}#", w=word) == text


@pytest.mark.parametrize(
    ("pronouns", "text"),
    [
        ("she", "She is sure she has her hat; it is hers."),
        ("he/him", "He is sure he has his hat; it is his."),
        ("they", "They are sure they have their hat; it is theirs."),
        ("ze/zir/zir/zirs/zirself", "Ze is sure ze has zir hat; it is zirs."),
    ],
)
def test_pronouns_agree_with_their_verbs(pronouns, text):
    rule = "[p:#who#]#p.they.capitalize# #p.verb(be)# sure #p.they# #p.verb(have)# #p.their# hat;"
    assert text_of(rule + " it is #p.theirs#.", who=[{"name": "A", "pronouns": pronouns}]) == text


@pytest.mark.parametrize(
    ("person", "text"),
    [
        ({"name": "Ada Quill"}, "Ada Quill, Ada"),
        ({"name": "Dr Ada Quill"}, "Dr Ada Quill, Dr Quill"),
        ({"name": "Sir Tam of Ash"}, "Sir Tam of Ash, Sir Tam"),
        ({"name": "Ada Quill", "short": "Addy"}, "Ada Quill, Addy"),
        ("the Grey Lady", "the Grey Lady, the Grey Lady"),
    ],
)
def test_a_name_is_full_at_first_mention_in_each_text(person, text):
    session = narrative.Grammar(
        {"origin": "[p:#who#]#p.mention#, #p.mention#", "who": [person]}
    ).session()
    assert [session.generate(), session.generate()] == [text, text]


def test_a_grammar_has_its_own_exceptions():
    settings = {"plurals": {"octopus": "octopodes"}, "articles": {"herb": "a"}}
    rule = "#Octopus|Octopus.s# #2..2.count(octopus)# #herb|herb.a#"
    assert text_of(rule, **{"$settings": settings}) == "Octopodes 2 octopodes a herb"
    assert text_of("#octopus|octopus.s#") == "octopuses"


@pytest.mark.parametrize("exact", [False, True])
def test_modifiers_from_python(exact):
    own = {"wrap": lambda text, left, right: left + text + right, "s": str.upper}
    grammar = narrative.Grammar({"origin": "#a.wrap(<,>).s#", "a": "x"}, modifiers=own, exact=exact)
    assert grammar.generate() == "<X>"


def test_a_failing_modifier_is_located(load):
    error = error_of(load("a: x\norigin: '#a.bad#'", modifiers={"bad": int}).generate)
    assert (error.line, type(error.__cause__)) == (2, ValueError)
