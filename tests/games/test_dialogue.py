"""The `dialogue` kind: playing it, saving it across edits, checking it and exporting it."""

import io
import json
import re
import textwrap
from random import Random

import pytest
from games.test_state import as_godot, as_lua
from support import command, error_of, warnings_caught
from test_damaged_saves import ODD, REMOVED, damaged, paths

import narrative
from narrative import Line

GUARD = """
gate:
  - Guard: "Halt, #hero#."
  - {speaker: Guard, text: "Again?", when: visits.gate > 1, $id: again, mood: weary}
  - choices:
      - {text: "Who asks?", once: true, lines: [{Guard: I do.}], goto: gate}
      - {text: Offer a coin, when: gold >= 1, then: gold -= 1, goto: yard}
      - {text: Ask the way, call: way, lines: [You cough.]}
  - Guard: Move along.
way:
  - choices: [North, South]
  - Guard: Not that way.
yard:
  - The gate swings open.
"""


def source(nodes, rest=""):
    return f"talk:\n  dialogue:\n{textwrap.indent(nodes.strip(), '    ')}\n{rest}\n"


def talk(nodes, rest="", **options):
    return narrative.load(io.StringIO(source(nodes, rest)), **options)


def guard(nodes=GUARD):
    return talk(nodes, "$settings: {vars: {hero: Ada, gold: 1}, entries: [talk]}")


def labels(play):
    return [choice.label for choice in play.choices]


def problems(nodes, rest=""):
    with warnings_caught():
        found = talk(nodes, f"origin: '#talk#'\n{rest}").check()
    return [(problem.line - 2, problem.message) for problem in found]


def test_a_conversation_from_start_to_end():
    play = (session := guard().session()).play("talk")
    assert (play.text, labels(play)) == (
        "Guard: Halt, Ada.",
        ["Who asks?", "Offer a coin", "Ask the way"],
    )
    assert play.choose("Who asks?") == "Guard: I do.\nGuard: Halt, Ada.\nGuard: Again?"
    assert play.lines[-1] == Line("Again?", "again", "Guard", {"mood": "weary"})
    assert (labels(play), play.visits) == (
        ["Offer a coin", "Ask the way"],
        {"gate": 2, "way": 0, "yard": 0},
    )
    assert (play.choose(0), play.ending, play.choices) == ("The gate swings open.", "yard", [])
    assert session.vars["gold"] == 0


def test_a_call_returns_across_turns():
    play = guard().session().play()
    assert play.choose(play.choices[2]) == "You cough."
    assert (play.choose("South"), play.ending) == (
        "Guard: Not that way.\nGuard: Move along.",
        "gate",
    )


def test_starting_again_remembers_and_restarting_forgets():
    play = (session := guard().session()).play()
    play.choose(0), play.choose(0)
    assert labels(session.play(start=True)) == ["Ask the way"]
    assert session.play(start="yard").text == "The gate swings open."
    assert error_of(session.play, start="yrad").fix == "Did you mean 'yard'?"
    assert (play.restart(), len(play.choices), session.vars["gold"]) == ("Guard: Halt, Ada.", 3, 1)


@pytest.mark.parametrize(
    ("nodes", "text"),
    [
        ("a: [{when: 1 > 2, lines: [x], else: [y]}, z]", "y\nz"),
        ("a: [{call: b}, z]\nb: [x, {return: true}, y]", "x\nz"),
        ("a: [{call: b}, z]\nb: [x, {goto: end}]", "x"),
        ("a: [{call: b}, z]\nb: [{goto: c}]\nc: y", "y\nz"),
        ("a: [{goto: end}]\nend: x", "x"),
        ("a: [{text: x, once: true, else: y}, {when: visits.a < 3, goto: a}]", "x\ny\ny"),
        ("a: [{choices: [{text: x, when: 1 > 2}], fallback: y}, z]", "y\nz"),
        ("a: [{choices: [{text: x, when: 1 > 2}]}, z]", "z"),
        ("a: [{Ann: '#n#', then: n = 2}]", "Ann: 2"),
        ("a: ['[who:Ann]', {'#who#': Hi.}, {text: '', camera: shake}]", "Ann: Hi."),
        ("a: [{Ann: [Hi., Hi.]}, 12, {Bob: no}]", "Ann: Hi.\n12\nBob: no"),
        ("a:", ""),
    ],
)
def test_steps(nodes, text):
    assert talk(nodes).session().play().text == talk(nodes).generate("talk") == text


def test_the_hosts_text_is_never_expanded():
    assert guard().session(vars={"hero": "#talk#"}).play().text == "Guard: Halt, #talk#."


def test_choices_follow_the_host_and_an_emptied_menu_can_be_left():
    session = talk("a: [{choices: [{text: Pay, when: gold}], fallback: [Broke.]}]").session(
        vars={"gold": 1}
    )
    play = session.play()
    session.vars["gold"] = 0
    before = session.save()
    assert "'Pay' is not open" in error_of(play.choose, "Pay").message
    assert (labels(play), session.save()) == (["…"], before)
    assert play.choose(0) == "Broke."


def test_chance_in_a_menu_is_settled_while_it_waits():
    nodes = """a:
      - choices:
          - {text: 'Take [x:#thing#]#x#', lines: ['Take #x#']}
          - {text: '[x:no]Luck', when: 1d2 == 1}"""
    seen = set()
    for seed in range(20):
        session = talk(nodes, "thing: {choose: [a, b, c], order: deck}\nbark: '#1..9#'").session(
            seed=seed
        )
        shown = labels(play := session.play())
        session.generate("bark")
        assert (labels(play), play.choose(0)) == (shown, shown[0])
        seen.add(tuple(shown))
    assert len(seen) > 4


def test_saves_and_decks_last_through_turns_and_saved_games():
    nodes = (
        "a: ['[n:#npc#]#n.name#', {choices: [Go]}, '#n.name# #n.age#', '#hum#', '#hum#', {goto: a}]"
    )
    grammar = talk(
        nodes,
        "npc: [{name: {names: given/irish}, age: '#1..99#'}]\nhum: {choose: [x, y], order: deck}",
    )
    name = (session := grammar.session(seed=1)).play().text
    restored = grammar.restore(json.loads(json.dumps(session.save())))
    text = session.play().choose(0)
    assert re.match(rf"{name} \d+\n(x\ny|y\nx)\n", text) and restored.play().choose(0) == text


def test_a_line_that_hands_on_has_the_id_of_what_is_picked():
    grammar = talk(
        "a: [{Ann: '#hi#', mood: sly}, {Bob: '#hi#'}]", "hi: [{text: Hi., mood: glad, loud: true}]"
    )
    lines = grammar.session().play().lines
    assert [line.id for line in lines] == [line.id for line in grammar.script()]
    assert lines[0].id != lines[1].id and lines[0].fields == {"mood": "sly", "loud": True}


def test_a_story_works_inside_a_line():
    rest = "tale: {story: {go: {then: done = true, text: Off we went.}}, goal: done}"
    assert talk("a: [{Ann: '#tale#'}]", rest).session().play("talk").text == "Ann: Off we went."


@pytest.mark.parametrize(
    ("tail", "said"),
    [
        ("{goto: nowhere}", "no node 'nowhere'"),
        ("{call: b}", "nested more than"),
        ("{goto: b}", "round and round"),
    ],
)
def test_a_turn_that_fails_changes_nothing(tail, said):
    session = talk(
        f"a: [{{choices: [{{text: Go, once: true, then: n += 1, goto: b}}]}}]\nb: [{tail}]"
    ).session()
    play, before = session.play(), session.save()
    error = error_of(play.choose, 0)
    assert (said in error.message, error.line, session.save()) == (True, 4, before)


def waiting_in_a_call():
    play = (session := guard().session(seed=1)).play()
    play.choose("Who asks?"), play.choose("Ask the way")
    return json.loads(json.dumps(session.save()))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("gate:\n", "prologue: [{choices: [Begin], goto: gate}]\ngate:\n  - More.\n"),
        ("way:\n", "way:\n  - choices: [Wait, Sit]\n"),
        ("[North, South]", "[East, South, North]"),
        ("[North, South]", "[Up, Down]"),
        (r"\bway(?=[:,]\s+(?:- ch|lines))", "road"),
        (r"\bgate\b(?! swings)", "door"),
        ('"Who asks\\?"', '"Who asks?", $id: who'),
    ],
)
def test_a_save_survives_an_edit(old, new):
    edited = GUARD.replace(old, new) if old in GUARD else re.sub(old, new, GUARD)
    assert edited != GUARD
    play = (session := guard(edited).restore(waiting_in_a_call())).play()
    assert play.choose(0) == "Guard: Not that way.\nGuard: Move along."
    node = "door" if "door" in edited else "gate"
    assert labels(session.play(start=node)) == ["Offer a coin", "Ask the way"]


@pytest.mark.parametrize("is_used", [False, True])
def test_a_menu_is_told_from_a_new_one_with_the_same_words(is_used):
    offer = "{{Host: '{0}?'}}, {{choices: [{{text: Aye, once: true, then: {0} += 1}}, Nay]}}".format
    session = talk(f"a: [{offer('bed')}, {{goto: a}}]").session()
    play = session.play()
    if is_used:
        play.choose("Aye")
    edited = talk(f"a: [{offer('ale')}, {offer('bed')}, {{goto: a}}]").restore(session.save())
    assert labels(play := edited.play()) == ["Aye", "Nay"][is_used:]
    assert (play.choose(0), labels(play), edited.vars) == ("Host: ale?", ["Aye", "Nay"], {"bed": 1})


def test_dice_have_their_outcomes_with_odds():
    play = talk("a: [{choices: [Roll]}, {when: d6 > 3, lines: Win., else: Lose.}]").session().play()
    odds = {after.text: weight for after, weight in play.outcomes(0)}
    assert odds.keys() == {"Win.", "Lose."} and 0.5 < odds["Win."] / odds["Lose."] < 2


def test_a_save_whose_menu_is_gone_goes_on_from_its_node():
    play = (
        guard(GUARD.replace("  - choices: [North, South]\n", ""))
        .restore(waiting_in_a_call())
        .play()
    )
    assert (labels(play), play.choose(0)) == (["…"], "Guard: Not that way.\nGuard: Move along.")


def test_the_same_words_in_two_nodes_are_used_apart():
    grammar = talk(
        "a: [{choices: [{text: Ask, once: true}]}, {goto: b}]\n"
        "b: [{choices: [{text: Ask, once: true}, Go]}]"
    )
    (session := grammar.session()).play().choose(0)
    assert labels(grammar.restore(session.save()).play()) == ["Ask", "Go"]


@pytest.mark.parametrize(
    "rewrite", [as_godot, lambda s: as_lua(s, dict), lambda s: as_lua(s, list)]
)
def test_a_save_survives_other_engines_json(rewrite):
    assert (
        guard().restore(rewrite(save := waiting_in_a_call())).save() == guard().restore(save).save()
    )


def test_a_damaged_save_is_refused_or_works():
    save, grammar, refused = waiting_in_a_call(), guard(), 0
    cases = [
        (path, value) for path in paths(save) if path[0] == "memory" for value in (*ODD, REMOVED)
    ]
    for path, value in cases:
        try:
            session = grammar.restore(damaged(save, path, value))
        except narrative.NarrativeError:
            refused += 1
            continue
        play = session.play()
        assert play.lines is not None and (not play.choices or play.choose(0) is not None)
        play.restart()
        json.dumps(session.save())
    assert refused > len(cases) // 2


def test_a_live_edit_moves_the_conversation_along(tmp_path):
    (path := tmp_path / "t.yaml").write_text(source("a: [{choices: [Go]}, Old.]"))
    play = (live := narrative.Live(path)).session().play()
    path.write_text(source("a: [{choices: [Go]}, {goto: lost}]"))
    with warnings_caught():
        assert not live.refresh()
    path.write_text(source("a: [First., {choices: [Stay, Go]}, Brand new.]"))
    assert (live.refresh(), play.choose("Go")) == (True, "Brand new.")


MAZE = """
a:
  - choices:
      - {text: Pit, goto: pit}
      - {text: Door, when: key, goto: end}
      - {text: Burn, then: burnt = true, goto: a}
      - {text: Search, when: not burnt, then: key = true, goto: a}
pit: [{choices: [Sit], goto: pit}]
"""


def test_hints_and_safe_play_look_ahead():
    session = talk(MAZE).session()
    play = session.play(safe=True)
    before = session.save()
    assert labels(play) == ["Search"]
    assert len(play.plan(shortest=True).events) == 2 and session.save() == before
    session.play().choose("Burn")
    assert "no way to an ending" in error_of(play.plan).message


@pytest.mark.parametrize(
    ("nodes", "expected"),
    [
        ("a: [x]\nb: [y]", [(2, "the node 'b' can never be reached")]),
        ("a: [{goto: end}, x]", [(1, "this step can never be reached")]),
        ("a: [{call: c}]", [(1, "'talk' has no node 'c'")]),
        (
            "a: [x, {goto: b}]\nb: [{goto: a}]",
            [(2, "this goes round for ever without a choice: a -> b -> a")],
        ),
        (
            "a: [{choices: [{text: x, once: true, goto: a}]}]",
            [(1, "this menu can run empty, when its once-only choices are used up")],
        ),
        (
            "a: [{call: b}, {choices: [x], goto: a}]\nb: [{choices: [{text: y, once: true}]}]",
            [(2, "this menu can run empty, when its once-only choices are used up")],
        ),
        (
            "a: [{choices: [{text: x, when: n > 1}, {text: y, when: n < 1}]}]",
            [(1, "this menu can run empty, when n is 1")],
        ),
        (
            "a: [{choices: [{text: x, when: f()}]}]",
            [(1, "this menu can run empty, when f() is false")],
        ),
        ("a: [{text: x, when: visits.b}]", [(1, "'visits' has no field 'b'")]),
        ("a: ['#nobody#']", [(1, "'nobody' is not defined")]),
        (
            "a: [{Guard: a}, {Guard: b}, {Guard: c}, {Gaurd: d}]",
            [(1, "only this line is said by 'Gaurd'")],
        ),
        ("a: [{Ann: Hi., Bob: Ho.}]", [(1, "'Bob' is read as a field of this line")]),
        ("a: [{text: Hi., gotoo: a}]", [(1, "'gotoo' is read as a field of this line")]),
        ("a: ['-> a']", [(1, "this is printed as it is")]),
        ("a: [{Ann: Go. -> a}]", [(1, "this is printed as it is")]),
        ("a: [{Ann: Hi.}, {camera: shake}]", [(1, "'camera' is read as a speaker")]),
        ("a: [{mood: stern, guard: Halt.}]", [(1, "'mood' is read as a speaker")]),
        ("a: [{The sign says: keep out.}]", [(1, "'The sign says' is read as a speaker")]),
        ("a: [{guard: Halt.}, {The old man: No.}, '*sighs*']", []),
        ("a: [{choices: [{text: x, once: true, goto: a}, {text: y, once: true}]}]", []),
        ("a: [{choices: [{text: x, once: true, goto: a}], fallback: []}]", []),
        ("a: [{choices: [{text: x, when: n >= 1}, {text: y, when: n == 0}]}]", []),
        ("a: [{choices: [{text: x, when: f()}, {text: y, when: not f()}]}]", []),
        ("a: [{choices: [{text: x, when: visits.a == 1}, {text: y, when: visits.a > 1}]}]", []),
    ],
)
def test_check(nodes, expected):
    assert problems(nodes, "$settings: {vars: {n: 0}, functions: {f: true}}") == expected


@pytest.mark.parametrize(
    ("step", "fix"),
    [
        ("{jump: a}", "Did you mean 'goto'?"),
        ("{Goto: a}", "Did you mean 'goto'?"),
        ("{when: x, then: [{Guard: Rich.}]}", "under 'lines:'"),
        ("{choices: [{Pay: yard}]}", 'text: "Pay"'),
        ("{text: x, when: $gold > 1}", "Write gold, with no $."),
        ("{then: gold++}", "gold += 1"),
        ("{text: x, when: visited('a')}", "visits.gate"),
        ("{end: true}", "goto: end"),
        ("{when: x}", "under 'lines:'"),
        ("{else: [x]}", "line it up"),
        ("{choices: [{goto: a}]}", "Add 'text:'"),
        ("{choices: [{Who asks: {goto: a}}]}", 'text: "Who asks"'),
        ("{choices: [{Who asks: [{goto: a}]}]}", "under 'lines:'"),
        ("{text: x, then: I do not know}", "'then' sets variables"),
    ],
)
def test_a_slip_is_told_at_its_line(step, fix):
    error = error_of(talk, f"a:\n  - x\n  - {step}")
    assert (error.line, fix in error.fix) == (5, True)


def test_the_commands(tmp_path):
    (file := tmp_path / "t.yaml").write_text(
        source(GUARD, "$settings: {vars: {hero: Ada, gold: 1}}")
    )
    save = tmp_path / "game.json"
    assert "Guard: Again?" in command("play", file, "--save", save, input="1\nh\n").stdout
    assert command("play", file, "--save", save, input="1\n").stdout.endswith("open.\n\nThe end.\n")
    graph = command("graph", file, "--format", "dot").stdout
    assert 'n1 -> n3 [label="Offer a coin"]' in graph and 'n1 -> n2 [label="Ask the way"]' in graph
    twee = command("export", file, "--format", "twee").stdout
    names = re.findall(r"(?m)^:: (.*)", twee)
    assert {*re.findall(r'->(.*)\]\]|display: "(.*)"', twee)} <= {(n, "") for n in names} | {
        ("", n) for n in names
    }
    assert (twee.count("[[Who asks?"), twee.count("Again?")) == (1, 1)


@pytest.mark.full
def test_every_line_of_the_bundled_conversation_can_be_heard():
    grammar, heard, endings = narrative.load("frontier", strict=True), set(), set()
    for seed in range(1_500):
        play, rng = grammar.session(seed=seed).play(), Random(seed)
        while heard.update(line.id for line in play.lines) or (choices := play.choices):
            heard.update(choice.line.id for choice in choices)
            play.choose(rng.choice(choices[:-1] if len(choices) > 3 and seed % 5 else choices))
        endings.add(play.ending)
    script = grammar.script()
    assert [line.text for line in script if line.id not in heard] == []
    assert len(script) > 150 and endings == {
        "passed",
        "returned",
        "sergeant",
        "together",
        "held",
        "overruled",
    }
