"""A translator's file: its export, its use, its renewal and its checks."""

import csv
import io
import json
import pickle
import shutil
import subprocess

import polib
import pytest
from support import command, need, problems_of

import narrative
from narrative.export.translations import as_po, merged
from narrative.source.files import bundled_works

INN = """\
$settings: {vars: {mood: calm, kept: ""}}
origin: "[w:#weapon#]#w.a.capitalize# lies by the #place#. #verdict#"  # On entering.
weapon: [sword, axe, bow]
place: [old tree, well]
verdict: [{text: It is sharp., when: w != 'bow'}, {text: "You feel #mood#.", when: w == 'bow'}]
pair: "#weapon# and #weapon#"
keep: [{text: "#thing#", thing: "#weapon# of the #place#", then: kept = thing}]
recall: "You hold #kept#."
talk:
  dialogue:
    gate:
      - Guard: "Halt, #hero#."
      - choices:
          - {text: Pay., $id: pay, lines: [Guard: Pass.]}
"""
FRENCH = {
    "[w:#weapon#]#w.a.capitalize# lies by the #place#. #verdict#": (
        "#verdict# Près de #place.the# gît #w.with(vieux).a#."
    ),
    "#weapon# and #weapon#": "#weapon@2# puis #weapon@1#",
    "#weapon# of the #place#": "#weapon.the# de #place.the#",
    **{"sword": "épée {f}", "axe": "hache {f}", "bow": "arc {m}", "calm": "calme"},
    **{"old tree": "chêne {m}", "well": "puits {m}", "It is sharp.": "Ça coupe."},
    **{"You feel #mood#.": "Tout est #mood#.", "You hold #kept#.": "Vous tenez #kept#."},
    **{"Guard": "Garde", "Halt, #hero#.": "Halte, #hero#.", "Pay.": "Payer.", "Pass.": "Passez."},
}


def write_po(path, grammar, translate):
    rows = merged(grammar.source_texts(), None)
    rows = [(text, entry._replace(translation=translate(entry.source))) for text, entry in rows]
    path.write_text(as_po(rows, path.stem, "test", None), encoding="utf-8")
    return path


@pytest.fixture
def inn(tmp_path):
    (path := tmp_path / "inn.yaml").write_text(INN)
    write_po(tmp_path / "fr.po", narrative.load(path), FRENCH.__getitem__)
    return path


def in_french(inn):
    return narrative.load(inn, translation=inn.with_name("fr.po"))


def test_a_seed_makes_the_same_choices_and_conditions_see_the_source(inn):
    english, french = narrative.load(inn), pickle.loads(pickle.dumps(in_french(inn)))
    pairs = {(english.generate(seed=n), french.generate(seed=n)) for n in range(100)}
    assert len(pairs) == 6
    assert (
        "A bow lies by the well. You feel calm.",
        "Tout est calme. Près du puits gît un vieil arc.",
    ) in pairs
    assert (
        "An axe lies by the old tree. It is sharp.",
        "Ça coupe. Près du chêne gît une vieille hache.",
    ) in pairs
    assert french.trace(seed=1).text == french.generate(seed=1)


def test_like_tags_can_change_places(inn):
    pairs = {
        (narrative.load(inn).generate("pair", seed=n), in_french(inn).generate("pair", seed=n))
        for n in range(30)
    }
    assert ("sword and bow", "arc puis épée") in pairs


def test_a_save_holds_the_sources_values_and_goes_on_in_either_language(inn):
    session = in_french(inn).session(seed=1)
    made, source = session.generate("keep"), narrative.load(inn).generate("keep", seed=1)
    saved = json.loads(json.dumps(session.save()))
    assert saved["vars"]["kept"] == source != made
    assert in_french(inn).restore(saved).generate("recall") == f"Vous tenez {made}."
    assert narrative.load(inn).restore(saved).generate("recall") == f"You hold {source}."


def test_a_conversation_keeps_its_ids_and_the_players_name(inn):
    english, french = (
        g.session(vars={"hero": "sword"}).play() for g in (narrative.load(inn), in_french(inn))
    )
    assert (french.text, french.choices[0].label) == ("Garde: Halte, sword.", "Payer.")
    assert french.lines[0].id == english.lines[0].id


@pytest.mark.full
@pytest.mark.parametrize("work", bundled_works())
def test_a_translation_that_changes_nothing_gives_the_same_texts(work, tmp_path):
    grammar, count = narrative.load(work), 1 if work == "novel" else 6
    if grammar.languages:
        assert grammar.source_texts()
        return
    path = write_po(tmp_path / "en.po", grammar, lambda source: source)
    same = narrative.load(work, translation=path)
    assert [*same.generate_many(count, seed=1)] == [*grammar.generate_many(count, seed=1)]
    need(shutil.which("msgfmt"), "gettext")
    subprocess.run(["msgfmt", "--check", "-o", tmp_path / "en.mo", path], check=True)


def test_the_bundled_translation_is_whole():
    assert narrative.load("lighthouses", translation="fr").check() == []


def test_the_export_has_the_comment_the_speaker_and_the_place(inn):
    entries = {
        entry.msgid: entry for entry in polib.pofile(inn.with_name("fr.po").read_text("utf-8"))
    }
    assert entries.keys() == FRENCH.keys()
    assert entries[next(iter(FRENCH))].comment == "On entering."
    assert (entries["Pay."].msgctxt, entries["Pay."].occurrences) == ("pay", [("inn.yaml", "14")])
    assert "Speaker: Guard" in entries["Pass."].comment


def test_exporting_again_keeps_marks_and_loses_nothing(inn):
    path = inn.with_name("fr.po")
    inn.write_text(INN.replace("It is sharp.", "It is very sharp.").replace("old tree, ", "gate, "))
    assert any(
        "stale" in p.message and p.file == str(path) for p in problems_of(inn, translation=path)
    )
    assert command("export", inn, "-o", path).returncode == 0
    entries = {entry.msgid: entry for entry in polib.pofile(str(path))}
    assert (entries["It is very sharp."].fuzzy, entries["It is very sharp."].msgstr) == (
        True,
        "Ça coupe.",
    )
    assert (entries["old tree"].obsolete, entries["gate"].msgstr, entries["bow"].msgstr) == (
        True,
        "",
        "arc {m}",
    )
    assert in_french(inn).generate("verdict", vars={"w": "axe"}) == "It is very sharp."


def test_a_table_works_as_a_spreadsheet_saves_it(inn):
    path = inn.with_name("fr.csv")
    command("export", inn, "--format", "translation", "-o", path)
    headings, *rows = csv.reader(io.StringIO(path.read_text("utf-8-sig")))
    with path.open("w", encoding="utf-16", newline="") as file:
        csv.writer(file, delimiter=";").writerows(
            [headings, *([*r[:2], FRENCH[r[1]]] for r in rows)]
        )
    assert narrative.load(inn, translation=path).generate(seed=1) == in_french(inn).generate(seed=1)
    assert command("export", inn, "-o", path).returncode == 2


@pytest.mark.parametrize(("source", "translation", "message"), [
    ("You hold #kept#.", "Vous tenez.", "this has lost the tag #kept#"),
    ("You hold #kept#.", "Vous tenez #kpet#.", "the source has no tag #kpet#"),
    ("You hold #kept#.", "#kept.ed#", "'.ed' knows only English, and this is French"),
    ("bow", "arc", "the gender of 'arc' is not known"),
    ("bow", "", "'bow' is not translated, so it is shown as it is"),
])  # fmt: skip
def test_a_fault_is_reported_at_its_line(inn, source, translation, message):
    path = write_po(
        inn.with_name("fr.po"), narrative.load(inn), (FRENCH | {source: translation}).get
    )
    [problem] = [p for p in problems_of(inn, translation=path) if p.file == str(path)]
    lines = path.read_text("utf-8").splitlines()
    assert (problem.message, lines[problem.line - 2]) == (message, f'msgid "{source}"')


def test_a_bot_posts_the_translation(inn):
    (bot := inn.with_name("bot.yaml")).write_text(
        "grammar: inn.yaml\ntranslation: fr.po\nschedule: every 1h\n"
    )
    assert "Près du" in command("bot", "preview", bot).stdout


def test_a_live_grammar_follows_its_translation(inn):
    live = narrative.Live(inn, translation=(path := inn.with_name("fr.po")), vars=["hero"])
    path.write_text(path.read_text("utf-8").replace("Vous tenez", "Vous portez bien"), "utf-8")
    assert live.refresh()
    assert live.session().generate("recall") == "Vous portez bien ."


def translated(tmp_path, rules, translations):
    path = write_po(tmp_path / "fr.po", narrative.Grammar(rules), translations.__getitem__)
    return narrative.Grammar(rules, translation=path)


def test_the_items_of_a_list_are_translated_under_a_modifier(tmp_path):
    rules = {"$settings": {"vars": {"bag": ["sword", "axe"]}}, "origin": "Have #bag#."}
    french = translated(tmp_path, rules, FRENCH | {"Have #bag#.": "#bag.list(or).capitalize#."})
    assert french.generate() == "Épée ou hache."


def test_choices_can_change_places_and_have_genders(tmp_path):
    rules = {"origin": "A #big|small# #sword|bow#."}
    french = translated(tmp_path, rules, {rules["origin"]: "#épée {f}|arc {m}@2.a# #XL|XS@1#"})
    pairs = {
        (narrative.Grammar(rules).generate(seed=n), french.generate(seed=n)) for n in range(40)
    }
    assert {("A big bow.", "un arc XL"), ("A small sword.", "une épée XS")} < pairs


def test_a_po_file_is_read_in_the_charset_that_it_names(tmp_path):
    text = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-15\\n"\n\n'
    (path := tmp_path / "fr.po").write_text(f'{text}msgid "heart"\nmsgstr "cœur"', "iso8859-15")
    assert narrative.Grammar({"origin": "heart"}, translation=path).generate() == "cœur"


def test_a_translators_own_columns_are_kept(inn):
    before = "source,translation (de),translation (fr),by\nsword,Schwert,épée,Kim\n"
    (path := inn.with_name("fr.csv")).write_text(before, "utf-8")
    assert command("export", inn, "--format", "translation", "-o", path).returncode == 0
    rows = csv.DictReader(io.StringIO(path.read_text("utf-8-sig")))
    row = next(row for row in rows if row["source"] == "sword")
    assert [row[key] for key in ("translation (fr)", "translation (de)", "by")] == [
        "épée",
        "Schwert",
        "Kim",
    ]
    assert path.with_name("fr.csv.bak").read_text("utf-8") == before
    assert command("export", inn, "-o", inn.with_name("inn.pot")).returncode == 0
