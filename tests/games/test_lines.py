"""Lines as data, and the script that lists them."""

import csv
import json

import pytest
from support import command

import narrative
from narrative import Grammar, Line

BARKS = {
    "$settings": {"entries": ["bark"]},
    "bark": [
        {"text": "Halt, #who#.", "$id": "halt", "speaker": "Guard", "mood": "stern", "pause": 2},
        {"text": "#greeting#", "speaker": "Ann"},
        {"text": "#greeting#", "speaker": "Bob", "mood": "#glad|sad#"},
        "#grumble#",
        "Hm.",
    ],
    "greeting": ["Morning.", "Evening, #who#."],
    "grumble": {"choose": [{"text": "Rain.", "mood": "low"}, "Wind."], "order": "deck"},
    "who": ["stranger", "friend"],
}


def test_a_line_has_its_id_speaker_and_fields():
    grammar = Grammar({**BARKS, "bark": BARKS["bark"][:1], "who": "you"})
    assert grammar.session().line("bark") == Line(
        "Halt, you.", "halt", "Guard", {"mood": "stern", "pause": 2}
    )


def test_ids_are_frozen():
    grammar = Grammar({"bark": ["Hm.", {"text": "Hm.", "speaker": "Ann"}]})
    assert [line.id for line in grammar.script()] == ["bark-45d0f539ac", "bark-45d0f539ac9657"]


@pytest.mark.parametrize("options", [{}, {"even": True}])
def test_lines_are_the_texts_of_generate_and_the_script_lists_just_those(options):
    grammar = Grammar(BARKS, **options)
    speaking, generating = grammar.session(seed=1), grammar.session(seed=1)
    lines = [speaking.line("bark") for _ in range(300)]
    assert [line.text for line in lines] == [generating.generate("bark") for _ in lines]
    script = {line.id: line for line in grammar.script()}
    assert ({line.id for line in lines}, len(script)) == ({*script}, 8)
    for line in lines:
        assert (line.speaker or "") == script[line.id].speaker
        assert script[line.id].varies or script[line.id].text == line.text


@pytest.mark.parametrize("work", ["tavern", "newsroom", "jewellery", "settlement", "frontier"])
def test_a_line_of_any_work_is_its_text(work):
    grammar = narrative.load(work)
    assert grammar.session(seed=2).line().text == grammar.generate(seed=2)


def test_a_keyed_line_leaves_the_session_alone():
    session = Grammar(BARKS).session(seed=1)
    before = session.save()
    assert session.line("grumble", key=3).text == session.generate("grumble", key=3)
    assert session.save() == before


def test_a_table_gives_ids_and_speakers(tmp_path):
    (tmp_path / "b.csv").write_text("$id,speaker,text,mood\nb1,Ann,Hello.,glad\n")
    grammar = Grammar({"origin": {"table": "b.csv"}}, folder=tmp_path)
    line = grammar.session().line()
    assert (*line[:3], line.fields["mood"]) == ("Hello.", "b1", "Ann", "glad")
    assert [line[:3] for line in grammar.script()] == [("b1", "Ann", "Hello.")]


def test_a_storys_turn_has_lines_that_are_saved():
    wording = {"text": "I go.", "$id": "go", "speaker": "#who#", "mood": "sad"}
    event = {"roles": {"who": "folk"}, "then": "gone = true", "text": [wording]}
    story = {"story": {"go": event}, "cast": {"folk": {"ann": {"name": "Ann"}}}, "goal": "gone"}
    session = (grammar := Grammar({"tale": story})).session()
    session.play().choose("go")
    assert grammar.restore(session.save()).play().lines == [
        Line("I go.", "go", "Ann", {"mood": "sad"})
    ]
    assert [(line.id, line.section) for line in grammar.script()] == [("go", "go")]


def test_the_script_is_exported_as_csv_and_json(tmp_path):
    (file := tmp_path / "t.yaml").write_text(
        "talk:\n  dialogue:\n    gate:\n      - {Ann: =1+1, mood: sly}\n      - choices: [Go]\n"
    )
    for name in ("s.csv", "s.json"):
        assert command("export", file, "--format", "script", "-o", tmp_path / name).returncode == 0
    first, second = csv.DictReader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines())
    assert [first[key] for key in ("speaker", "text", "mood", "section", "file", "line")] == [
        "Ann", "'=1+1", "sly", "gate", "t.yaml", "4",
    ]  # fmt: skip
    data = json.loads((tmp_path / "s.json").read_text())
    play = narrative.load(file).session().play()
    assert [row["id"] for row in data] == [play.lines[0].id, play.choices[0].line.id]
    assert second["id"] == data[1]["id"]
