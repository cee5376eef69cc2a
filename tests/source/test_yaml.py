import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import error_of, warnings_caught

import narrative
from narrative.source.yaml_reader import YamlDocument


def read(text):
    return YamlDocument("test.yaml", text, narrative.Limits())


@pytest.mark.parametrize(
    "rule",
    [
        *["no", "007", "1:30", "1.10", "null", "~", "2026-01-02", "0x1F", "C# minor"],
        *["#x#", "#x# there", "hi #x#", "#x.a.capitalize#!", "#a##b#", "#x#: hello", "a #x#: b"],
        *["[y:#x#]#y#", "[a:b][c:d]", "[a:b, c] #a#", "#[a:big #x#]y#", "[#setup#]go", "[sic] so"],
        *["#x.replace(a b,#c#)# d", "#1..6# eggs", "#old man|young woman# sang", "say [a:b #c#]"],
        *['"Hello," said #x#.', '"Go," he said, "now."', "it's #x#", "'Tis' #x#", 'a #x# "b" \\n'],
        *[
            "*sighs* well",
            "&c. and so on",
            "&amp more",
            "!important",
            "@you hi",
            "%d",
            "> #x# sat",
            "> quote",
        ],
        *["{img #url#} look", "#x# 'a' \"b\"", "#two words# here", "#é# #名前#"],
    ],
)
@pytest.mark.parametrize("layout", ["a: {}", "a:\n  - {}", "a:\n- {}  # note", "a:\n  - text: {}"])
def test_an_unquoted_rule_reads_as_typed(rule, layout):
    document = read(layout.format(rule) + "\ntwo words: x\n")
    value = document.data["a"]
    value = value[0] if isinstance(value, list) else value
    assert (value["text"] if isinstance(value, dict) else value) == rule
    assert document.warnings == []
    standard = "".join(piece for _, piece in document.standard_pieces())
    assert yaml.load(standard, yaml.BaseLoader) == document.data


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a: [#x#, b #y# c, who?]", ["#x#", "b #y# c", "who?"]),
        ("a: [\n  #x#,  # note\n  # a #comment#\n  b\n]", ["#x#", "b"]),
        ("a: [[k:v]#k#, #x.replace(a,b)#]", ["[k:v]#k#", "#x.replace(a,b)#"]),
        ("a:\n  - {name: #x#, job: a #y#}", [{"name": "#x#", "job": "a #y#"}]),
        ("a:\n  - [hero:#name#]", ["[hero:#name#]"]),
        ("a: one #x#\n  two #y#\nb: c", "one #x# two #y#"),
        ("a:\n  hello #x#\nb: c", "hello #x#"),
        ("a: |\n  #x# b\n  - [c:d]e\nb: c", "#x# b\n- [c:d]e\n"),
        ('a: "one\n  #x# two"\nb: c', "one #x# two"),
        ("a: # note\n  - b", ["b"]),
        ("a: #note\n  - b", ["b"]),
        ("#x# is a comment\na: b", "b"),
        ("b: &list [x]\na: *list", ["x"]),
        ("b: &base {x: y}\na: {<<: *base, z: w}", {"x": "y", "z": "w"}),
        ("---\na: b\n---\n", "b"),
        ("a:\n\xa0\xa0- b", ["b"]),
    ],
)
def test_structure(text, value):
    document = read(text)
    assert (document.data["a"], document.warnings) == (value, [])


@pytest.mark.parametrize(
    ("text", "value", "words"),
    [
        ("a: Follow #botally", "Follow #botally", "kept as text"),
        ("a: [#fff, #000]", ["#fff", "#000"], "kept as text"),
        ("a: hi # to #x#", "hi", "holds a tag"),
        ("a: [hero:#name#]", ["hero:#name#"], "looks like a save"),
        ("a: one\n  #x# two", "one", "is a comment"),
    ],
)
def test_a_doubtful_reading_gets_a_warning(text, value, words):
    document = read(text)
    assert document.data["a"] == value
    assert words in document.warnings[0].message


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("origin: a\nx: b\norigin: c", 3, "first is on line 1"),
        ("origin:\n  - fine\n  - Note: hello", 3, '- "Note: hello"'),
        ("origin:\n  - Note: hello", 2, '- "Note: hello"'),
        ("origin: He said: hello", 1, 'origin: "He said: hello"'),
        ("origin:\n\t- a", 2, "tab"),
        ("origin:\n  - 'it's'", 2, "apostrophe"),
        ('origin:\n  - "open\n  - "b"\nx: y', 2, "not closed"),
        ("origin: [a, b\nx: y", 1, "never closed"),
        ('origin: "\\#1"', 1, "backslash"),
        ("origin:\n  - a\n    - b", 3, "indented"),
        ("origin:\n  - a\n - b", 3, "line up"),
        ("origin: a\nx:b\ny: c", 2, "space after"),
        ("origin: *sigh", 1, '"*sigh"'),
        ("origin: a\n---\nx: b", 3, "second YAML document"),
        ("origin: !!python/name:os.system a", 1, "type tags"),
        ("origin: a\nx: b\x07", 2, "control character"),
        ("origin:\n  - [a, b]", 2, "cannot be a list"),
        ("origin:\n  chose: [a]", 2, "Did you mean 'choose'"),
        ("origin:\n  choose: [a]\n  ordr: deck", 3, "Did you mean 'order'"),
        ("origin: a\n$setings: {}", 2, "'$settings'"),
        ("origin: a\n$settings: {format: 2}", 2, "Upgrade"),
        ("origin:\n  - {text: Hello, friend, weight: 2}", 2, "holds a comma"),
        ("origin:\n  - {text: Hail, weight:0}", 2, "a space after"),
        ("origin:\n  -cat\n  -dog", 2, "hyphen and a space"),
        ("origin:\n  • cat\n  • dog", 2, "hyphen and a space"),
        ("origin: [a, b],", 1, "Remove the comma"),
        ("origin: {number: 2d6kh3}", 1, "dice"),
        ("origin: {number: gold}", 1, "not set"),
        ("- a\n- b", 1, "origin: Hello."),
        ("", 1, "is empty"),
    ],
)
def test_an_error_names_the_line_and_the_fix(load, text, line, words):
    error = error_of(lambda: load(text).generate())
    assert (error.line, words in str(error)) == (line, True), str(error)


def test_columns_are_those_of_the_file_as_typed(load):
    with warnings_caught() as found:
        load("x: b\norigin: [#x#, #x# #lost#]").generate(
            rng=type("R", (), {"random": lambda _: 0.9})()
        )
    assert (found[0].line, found[0].column) == (2, 19)


def test_an_empty_symbol_is_not_dropped_silently(load):
    with warnings_caught() as found:
        assert load("origin:\n  #x# hello\n").generate() == ""
    assert "'origin' is empty" in found[0].message


@given(st.text("ab #[]{}:,-'\"\n\\*&|>?!", max_size=40))
def test_any_text_loads_or_gives_a_located_error(text):
    try:
        document = read("a: " + text)
    except narrative.NarrativeError as error:
        assert error.line >= 1
    else:
        assert document.root.location.line == 1


TEXTS = st.text("ab #[]{}:,-'\"\n\\*&|", max_size=30)


@given(st.dictionaries(st.sampled_from("abc"), TEXTS | st.lists(TEXTS), min_size=1), st.booleans())
def test_what_a_yaml_library_writes_reads_back_unchanged(data, flow):
    assert read(yaml.safe_dump(data, default_flow_style=flow, width=20)).data == data
