import io
import unicodedata

import pytest
from support import error_of, warnings_caught

import narrative

SAMPLES = {
    "g.yaml": "origin:\n  - “Crème” #brûlée#\nbrûlée: à 5 €\n",
    "g.json": '{\n"origin": ["“Crème” #brûlée#"],\n"brûlée": "à 5 €"}\n',
}
SAVED_AS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "big-endian": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
}


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("way", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(load, name, way):
    data = SAVED_AS[way](SAMPLES[name])
    with warnings_caught() as found:
        assert load(data, name).generate() == "“Crème” à 5 €"
        assert narrative.load(io.BytesIO(data)).generate() == "“Crème” à 5 €"
    assert ["not in UTF-8" in warning.message for warning in found] == [True] * 2 * (
        way == "windows"
    )


@pytest.mark.parametrize(("text", "encoding"), [("Привет", "cp1251"), ("你好世界", "gbk")])
def test_another_alphabets_code_page_is_refused_not_garbled(load, text, encoding):
    assert "UTF-8" in error_of(load, f"origin: {text}".encode(encoding)).fix


def test_damaged_utf8_is_located_not_garbled(load):
    error = error_of(load, "origin: é\nx: a".encode() + b"\xff")
    assert (error.line, error.column) == (2, 5)


@pytest.mark.parametrize(
    "text",
    [
        '{"origin": ["a, ]",],}',
        '// note\n{"origin": /* more */ "a, ]"}',
        'const rules = {"origin": "a, ]"};',
        '{"origin": "b", "origin": "a, ]"}',
    ],
)
def test_near_json_with_one_meaning_loads_with_a_warning(load, text):
    with warnings_caught() as found:
        assert load(text, "g.json").generate() == "a, ]"
    assert found[0].line == 1
    assert error_of(load, text, "g.json", strict=True).line == 1


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ('{"a": ["x"\n "y"]}', (2, 2), "end of line 1"),
        ('{"a": ["x",\n"b": ["y"]}', (2, 4), "never closed"),
        ('{"a": "x\n}', (1, 7), "closing quote"),
        ('{"a": "\\#"}', (1, 8), "backslash"),
        ("{'a': 'x'}", (1, 2), "double quotes"),
        ('{"a": "say "hi""}', (1, 13), 'as \\"'),
        ('{"a": ["x"]', (1, 12), "Add a }"),
        ("", (1, 1), "empty"),
    ],
)
def test_broken_json_names_the_place_and_the_cause(load, text, place, words):
    error = error_of(load, text, "g.json")
    assert ((error.line, error.column), words in str(error)) == (place, True), str(error)


def test_json_numbers_print_as_typed_and_tags_are_located(load):
    with warnings_caught() as found:
        text = load('{"n": [1.10],\n "origin": ["#n# #m#"]}', "g.json").generate()
    assert (text, found[0].line, found[0].column) == ("1.10 ((m))", 2, 18)


def test_python_data_is_copied_and_its_errors_name_the_entry():
    rules = {"origin": ["a"]}
    grammar = narrative.Grammar(rules)
    rules["origin"][0] = "b"
    assert grammar.generate() == "a"
    assert str(error_of(narrative.Grammar, {"x": ["a", {1, 2}]})).startswith("x[1]: error")


def test_a_missing_file_suggests_the_nearest(write):
    path = write("origin: a", "story.yaml")
    assert "story.yaml'?" in error_of(narrative.load, path.with_name("stroy.yaml")).fix
    assert "'tavern'" in error_of(narrative.load, "tavren").fix


@pytest.mark.parametrize("route", ["../secret.txt", "{absolute}", "link.txt"])
def test_content_reads_only_its_own_folder_unless_allowed(write, load, tmp_path, route):
    secret = write("hidden", "secret.txt")
    path = write(f"origin: {{lines: '{route.format(absolute=secret)}'}}", "own/g.yaml")
    path.with_name("link.txt").symlink_to(secret)
    assert "outside" in error_of(narrative.load, path).message
    assert "outside" in error_of(narrative.load, path, allow=str(tmp_path / "other")).message
    assert narrative.load(path, allow=[tmp_path]).generate() == "hidden"
