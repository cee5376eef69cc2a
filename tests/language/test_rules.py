import pytest
from support import Draws, error_of, text_of, warnings_caught

import narrative


@pytest.mark.parametrize(
    ("rule", "text"),
    [
        ("[a:1][a:2]#a#[a:POP]#a#[a:POP]#a#[a:POP]#a#", "21AA"),
        ("#[a:1]b# #b#", "1 A"),
        ("#b[a:1]#", "1"),
        ("[#set#]#k#", "v"),
        ("#[#set#]k##k#", "vv"),
        ("[k:#a.replace(A,x)#]#k#", "x"),
        (r"[k:\#a\#]#k#", "#a#"),
        (r"[k:\POP]#k#", "POP"),
        ("[k:]<#k#>", "<>"),
        ("[k:#fff,#000]#k#", "#fff"),
        ("we are #1 in #a#", "we are #1 in A"),
        ("#a# is #1", "A is #1"),
        ("#a# like the others#", "A like the others"),
        ("#a# in C#", "A in C#"),
        ("#a##.", "A."),
        ("## #a#", "## A"),
        ("smile :] #a# :[", "smile :] A :["),
        ("ends with \\", "ends with \\"),
        ("#a.replace(A,\\,)#", ","),
        ("#a.replace(A,$&)#", "$&"),
        ("#a.replace(A)#!", "!"),
        ("#a.s()#", "As"),
        ("#only|only.capitalize#", "Only"),
        ("#Mr.|Mr.#", "Mr."),
        ("#3..3.words# #007..007# #-2..-2#", "three 007 -2"),
        ("#x|y# #1..2# #a.dot#", "bar range dot"),
        ("{a} {0} %s '''\"\"\" \\\\n", "{a} {0} %s '''\"\"\" \\n"),
    ],
)
def test_rule_text(rule, text):
    rules = {"origin": rule, "a": "A", "b": "#a#", "set": "[k:v]unseen"}
    rules |= {"x|y": "bar", "1..2": "range", "a.dot": "dot"}
    assert narrative.Grammar(rules).generate(rng=Draws()) == text


def test_inline_options_and_ranges_reach_every_value():
    grammar = narrative.Grammar({"origin": "#a|b c|##1..3#"})
    assert set(grammar.all_texts()) == {x + y for x in ("a", "b c", "") for y in "123"}


def test_a_save_of_many_values_is_picked_from_at_each_use():
    grammar = narrative.Grammar({"origin": "[k:a,b]#k##k#"})
    assert list(grammar.all_texts()) == ["aa", "ab", "ba", "bb"]


def test_no_save_outlasts_its_text():
    grammar = narrative.Grammar({"origin": "#k#[k:saved]", "k": "own"})
    assert [grammar.generate(), grammar.generate()] == ["own", "own"]
    assert grammar.expand("[origin:mine]#origin#") == "mine"


@pytest.mark.parametrize(
    ("rule", "text", "meant"),
    [
        ("#anmal#", "((anmal))", "animal"),
        ("#animal.capitalise#", "owl((.capitalise))", "capitalize"),
    ],
)
def test_an_unknown_name_gives_a_marker_and_one_located_warning(load, rule, text, meant):
    source = f"animal: owl\norigin: 'a {rule}'"
    grammar = load(source)
    with warnings_caught() as found:
        assert {grammar.generate(), grammar.generate(vars={"x": 1})} == {f"a {text}"}
    assert [(w.line, w.column, w.fix) for w in found] == [(2, 12, f"Did you mean '{meant}'?")]
    strict = load(source, strict=True)
    assert [error_of(strict.generate).line, error_of(strict.generate).line] == [2, 2]


def test_a_missing_start_symbol_is_an_error():
    assert "'origin'" in error_of(narrative.Grammar({"origin": "a"}).generate, "orign").fix


def test_halves_of_an_emoji_join():
    assert text_of("\ud83d#low#", low="\ude00") == "😀"
