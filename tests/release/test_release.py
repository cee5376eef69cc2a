"""The two promises: programs written against a release work, and what it stored opens."""

import json
import pickle
import subprocess
import sys

import pytest
from release import scenarios
from support import ROOT, SHARED, need

every_release = pytest.mark.parametrize(
    "release", [path.parent for path in scenarios.HERE.glob("*/saves.json")], ids=lambda p: p.name
)


def stored(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


@every_release
@pytest.mark.parametrize("name", scenarios.SAVES)
def test_a_save_goes_on_as_it_did_in_its_release(release, name):
    save = stored(release, "saves")[name]
    assert save["memory"]
    assert scenarios.go_on(name, save) == stored(release, "expected")[name]


@every_release
def test_a_queued_post_goes_out_once_and_the_bot_goes_on(release):
    posts = scenarios.posts_after((release / "ledger.sql").read_text(encoding="utf-8"))
    assert len(posts) == 2 and posts == stored(release, "expected")["ledger"]


@every_release
def test_a_pickled_grammar_opens(release):
    grammar = pickle.loads((release / "grammar.pickle").read_bytes())
    assert grammar.generate(seed=1) == stored(release, "expected")["pickle"]


@pytest.mark.full
def test_each_release_from_git_history_agrees_with_this_checkout():
    need((SHARED / "release").is_dir() and (ROOT / ".git").exists(), "../shared and git history")
    done = subprocess.run(
        [sys.executable, SHARED / "release/compare.py"], cwd=ROOT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
