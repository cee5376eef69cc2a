"""Markup comes out as it was typed, and Tracery's own brackets still do their work."""

import pytest
from support import text_of, warnings_caught

import narrative


@pytest.mark.parametrize(
    "text",
    [
        "[b]Halt[/b] [i]now[/i][br][hr]",
        "[color=red]a[/color] [color=#f00]b[/color] [color=#00ff00]c[/color]",
        "[url=https://a.example/b,c]here[/url] [img]res://a.png[/img]",
        "[wave amp=50 freq=2]a[/wave] [font_size=24]b[/font_size] [ghost]c[/ghost]",
        "[list][*]a[*]b[/list]",
        '[the map](map.html), [a: b](https://a.example/x_(y)) ![alt](a.png "title")',
        "[![badge](b.svg)](https://a.example) [one][1] note[^1]",
        "[the map][m]\n\n[m]: https://a.example",
        "[top](#top) and [end](#end)",
        "https://a.example/p#one and https://a.example/q#two",
        "<color=#ff0000>a</color> <#00ff00cc>b <mark=#fff>c</mark>",
        '<a href="#one">a</a> <a href="#two">b</a> &#169; &#x2014;',
        "# Title\n\n## Part\n# Another",
        "Use #ff0000, #0f0 or #0000ff.",
    ],
)
def test_markup_is_text(text):
    grammar = narrative.Grammar({"origin": text}, strict=True)
    assert (grammar.generate(), grammar.check()) == (text, [])


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("[b]#x#[/b]", "[b]owl[/b]"),
        ("[color=#hue#]#x#[/color]", "[color=red]owl[/color]"),
        ("[color=#ff0000]#x#[/color]", "[color=#ff0000]owl[/color]"),
        ("<color=##hex#>#x#</color> <color=##hex#>", "<color=#0f0>owl</color> <color=#0f0>"),
        ("[#x#](#page#)", "[owl](a.html)"),
        ("[y:[b]#x#[/b]]#y#!", "[b]owl[/b]!"),
        ("[y:a](#y#)", "(a)"),
        ("[#set#](#y#)", "(saved)"),
        ("#100 gp|100 gp# or #200 gp|200 gp#", "100 gp or 200 gp"),
        ("<color=#f00>a</color> | <color=#0f0>#x#", "<color=#f00>a</color> | <color=#0f0>owl"),
        ("#f00 | #0f0", "#f00 | #0f0"),
        ("#x#add #x#", "owladd owl"),
        ("#fed# #bad# #add.s#", "full worse sums"),
        ("#bold.capitalize#, #bold.a#, #bold.s#", "[b]Owl[/b], an [b]owl[/b], [b]owls[/b]"),
        ("#link.capitalize#, #link.s#", "[Owl](a.html), [owls](a.html)"),
    ],
)
def test_tags_work_within_and_beside_it(rule, expected):
    symbols = {"x": "owl", "hue": "red", "hex": "0f0", "page": "a.html", "set": "[y:saved]"}
    symbols |= {"fed": "full", "bad": "worse", "add": "sum", "bold": "[b]owl[/b]"}
    with warnings_caught() as found:
        assert text_of(rule, link="[owl](a.html)", **symbols) == expected
    assert found == []


def test_a_symbols_name_in_brackets_is_a_slip_and_not_a_tag_of_bbcode():
    with warnings_caught() as found:
        assert text_of("a [color] door", color="red") == "a  door"
    assert "#color#" in found[0].fix


def test_exact_mode_still_drops_it():
    assert narrative.Grammar({"origin": "[b]a[/b]"}, exact=True).generate() == "a"


@pytest.mark.parametrize(
    ("text", "modifier", "expected"),
    [
        ("Martin Newman", "s", "Martin Newmans"),
        ("Mrs Goodchild", "s", "Mrs Goodchilds"),
        ("Virginia von Wolf", "s", "Virginia von Wolfs"),
        ("Tom Kelly", "s", "Tom Kellys"),
        ("Peter de Vere", "s", "Peter de Veres"),
        ("Ben Jones", "s", "Ben Joneses"),
        ("Night Watchman", "s", "Night Watchmen"),
        ("Dark Elf", "s", "Dark Elves"),
        ("!help me", "capitalize", "!help me"),
        ("/me waves", "capitalizeAll", "/me Waves"),
        (".com boom", "capitalize", ".com boom"),
        ("...and then", "capitalize", "...And then"),
        ('"hello"', "capitalize", '"Hello"'),
    ],
)
def test_modifiers_do_not_spoil_names_and_commands(text, modifier, expected):
    assert text_of(f"#x.{modifier}#", x=text) == expected


@pytest.mark.parametrize("start", ["[a:x]## ", r"\## "])
def test_a_heading_after_a_save_or_with_an_escape(start):
    grammar = narrative.Grammar({"origin": start + "The #inn#", "inn": "Ox"}, strict=True)
    assert grammar.generate() == "## The Ox"
