import json

from support import assert_odds, command, error_of

import narrative

GAME = """
bark: "#gold# gold"
quest:
  start: {gold: 0}
  story:
    work: {then: gold += 2, cooldown: 1, text: [Dug., Hoed.], label: "Work for #gold# gold"}
    rest: {text: Slept.}
    gamble:
      when: gold >= 2
      outcomes:
        - {then: gold += 5, text: Won.}
        - {weight: 3, then: jailed = true, text: Caught.}
    jail: {when: jailed, priority: 1, text: Bars.}
    rich: {trigger: true, when: gold >= 6, then: {theEnd: true}, text: Rich.}
"""


def events(play):
    return [choice.event for choice in play.choices]


def test_qualities_cooldowns_and_triggers(load):
    session = load(GAME).session(seed=1)
    play = session.play()
    assert [choice.label for choice in play.choices] == ["Work for 0 gold", "Rest"]
    play.choose(0)
    assert (events(play), session.generate("bark")) == (["rest", "gamble"], "2 gold")
    play.choose("rest")
    session.vars["gold"] = 4
    assert play.choose(play.choices[0]).endswith("Rich.")
    assert (play.ending, play.choices) == ("rich", [])
    play.restart()
    assert (play.ending, session.vars["gold"]) == (None, 0)


def test_chance_outcomes_and_priorities(load):
    grammar, texts = load(GAME), []
    for seed in range(400):
        play = grammar.session(seed=seed, vars={"gold": 2}).play()
        texts.append(play.choose("gamble"))
        assert events(play) == (["jail"] if texts[-1] == "Caught." else [])
    assert_odds(texts, {"Won. Rich.": 1, "Caught.": 3})


def test_a_safe_game_cannot_be_lost(load):
    grammar = load(GAME)
    plays = [grammar.session(seed=seed, vars={"gold": 2}).play(safe=True) for seed in range(20)]
    assert {play.choose("gamble") for play in plays} == {"Won. Rich."}


def test_looking_planning_and_failing_change_nothing(load):
    session = load(GAME).session(seed=1)
    play = session.play()
    play.choose("work")
    before = session.save()
    assert [event.name for event in play.plan(shortest=True).events] == ["gamble", "rich"]
    assert "rest, gamble" in error_of(play.choose, "work").fix
    assert (events(play), session.save()) == (["rest", "gamble"], before)


def test_a_game_restored_at_every_turn_is_the_same_game():
    grammar = narrative.load("heist")
    session = grammar.session(seed=3)
    play = session.play(safe=True)
    for turn in range(200):
        twin = grammar.restore(json.loads(json.dumps(session.save()))).play(safe=True)
        assert twin.choices == (choices := play.choices)
        if not choices:
            break
        assert twin.choose(turn % len(choices)) == play.choose(turn % len(choices))
    assert play.ending


def test_a_seeds_story_does_not_depend_on_what_the_grammar_did_before():
    for name in ("heist", "red-riding-hood"):
        used = narrative.load(name)
        play = used.session(seed=1).play(safe=True)
        for _ in range(4):
            play.choose(0)
            play.plan()
        backwards = [used.generate(seed=seed) for seed in range(19, -1, -1)]
        fresh = narrative.load(name)
        assert [fresh.generate(seed=seed) for seed in range(20)] == backwards[::-1]


def test_the_terminal_game_hints_undoes_saves_and_resumes(write, tmp_path):
    arguments = "play", write(GAME), "--seed", 1, "--safe", "--save", tmp_path / "save.json"
    first = command(*arguments, input="9\n1\nu\n1\nh\nq\n").stdout
    assert ("Type 1 to 2" in first, "Try: " in first) == (True, True)
    assert command("play", "heist", *arguments[2:], input="").returncode == 2
    assert command(*arguments, input="2\n").stdout.endswith("Won. Rich.\n\nThe end.\n")


def test_a_shuffled_start_varies_and_can_always_be_won(load):
    grammar = load("""
        origin:
          start: {a: key, b: map, c: cup}
          shuffle: [a, b, c]
          story:
            begin: {opening: true, text: "#a# #b# #c#."}
            left: {then: "has_key = true if a == 'key'"}
            right: {then: "has_key = true if b == 'key'"}
            vault: {when: has_key, then: won = true}
          goal: won
    """)
    deals = [grammar.session(seed=seed).play().text for seed in range(60)]
    assert set(deals) == {"Key map cup.", "Key cup map.", "Map key cup.", "Cup key map."}
    assert deals == [grammar.generate(seed=seed) for seed in range(60)]
