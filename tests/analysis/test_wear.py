import json
import subprocess
import sys

import pytest
from support import SHARED, command, need

import narrative


def test_a_new_name_or_number_makes_no_new_sentence():
    rules = {
        "origin": "You meet #name#, who has #1..9999# hens and no coop.",
        "name": {"names": "given/irish"},
    }
    wear = narrative.Grammar(rules).wear()
    assert (wear.half_seen, wear.symbols[0].symbol) == (2, "origin")


def test_a_deck_wears_out_when_it_is_dealt_again():
    lines = [" ".join(f"w{letter}{word}" for word in "abcdef") for letter in "abcdefghij"]
    assert narrative.Grammar({"origin": {"choose": lines, "order": "deck"}}).wear().half_seen == 11
    assert narrative.Grammar({"origin": {"choose": lines, "order": "once"}}).wear()[:2] == (
        None,
        10,
    )


def test_names_do_not_wear_until_they_repeat():
    wear = narrative.Grammar({"origin": "The #n# #n#", "n": {"names": "given/irish"}}).wear(
        patience=0.01
    )
    assert (wear.half_seen, wear.read > 20, wear.symbols) == (None, True, [])


def test_the_blame_goes_to_the_symbol_whose_words_come_again(write):
    path = write(f"""\
        origin: "[end:#ending#]#fresh# #end#"
        fresh: {{repeat: "#word#", times: 6, join: " "}}
        word: {[f"w{a}{b}" for a in "abcdefgh" for b in "abcdefgh"]}
        ending:
          - and so they all went home to bed at last and slept until noon
          - but nobody in that town would ever speak of it again to anyone
    """)
    first = narrative.load(path).wear().symbols[0]
    assert (first.symbol, first.options, first.line, first.share > 0.8) == ("ending", 2, 4, True)
    assert "line 4  ending (2 options)" in command("stats", path, "-n", 10).stdout
    assert json.loads(command("stats", path, "-n", 10, "--json").stdout)["wear"]["half_seen"] in (
        2,
        3,
        4,
    )


def test_in_a_story_the_blame_goes_to_the_event():
    event = {"then": "n += 1", "text": "the long day went by as all days do"}
    rules = {"origin": {"goal": "n == 2", "start": {"n": 0}, "story": {"wait": event}}}
    assert [row[:3] for row in narrative.Grammar(rules).wear().symbols] == [("origin/wait", 1, 1)]


@pytest.mark.full
@pytest.mark.parametrize("work", ["reviews", "factions", "jewellery"])
def test_it_agrees_with_an_independent_measure(work):
    need(SHARED.is_dir(), "../shared")
    call = [sys.executable, "-B", SHARED / "works/seen.py", work]
    theirs = int(subprocess.run(call, capture_output=True, text=True).stdout.split()[1])
    assert narrative.load(work).wear().half_seen == pytest.approx(theirs, rel=0.35, abs=1)


def test_in_a_newsroom_the_blame_goes_to_the_report():
    desks = {"local": {"reports": {"fire": {"text": "a fire broke out in number #1..9999# today"}}}}
    [first, *_] = narrative.Grammar({"origin": {"newsroom": desks}}).wear().symbols
    assert (first.symbol, first.options) == ("origin/reports/fire", 1)


@pytest.mark.full
def test_the_works_last_as_long_as_is_asked():
    need(SHARED.is_dir(), "../shared")
    result = subprocess.run(
        [sys.executable, "-B", SHARED / "works/seen.py"], capture_output=True, text=True
    )
    assert result.returncode == 0, result.stdout + result.stderr
