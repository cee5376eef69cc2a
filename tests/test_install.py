"""The built wheel, away from the checkout, with a plug-in beside it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

import narrative

pytestmark = pytest.mark.full

PLUGIN = """
from narrative.plugin import Key, Kind

class Tally(Kind):
    keys = {"tally": Key("A rule to number.", {"type": "string"})}
    remembers = True

    def __init__(self, node, builder):
        super().__init__(node, builder)
        self.rule = builder.rule(node.child("tally"))

    def new_memory(self):
        return []

    def generate(self, run):
        made = run.memory(self)
        made.append(run.text(run.expand(self.rule)))
        run.on_undo(made.pop)
        return f"{len(made)}. {made[-1]}"
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    site = folder / "site"
    install = ["-m", "pip", "install", "--quiet", "--no-deps", "--target", site, ROOT]
    subprocess.run([sys.executable, *install], check=True, capture_output=True)
    (site / "tally.py").write_text(PLUGIN)
    (info := site / "tally-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: tally\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[narrative.kinds]\ntally = tally:Tally\n")

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.check_output(
            [sys.executable, *arguments], cwd=folder, env=environment, text=True
        )

    assert run("-c", "import narrative; print(narrative.__file__)").startswith(str(site))
    return run


@pytest.mark.parametrize("work", sorted(path.stem for path in (ROOT / "grammars").glob("*.yaml")))
def test_a_bundled_work_runs_from_any_folder(python, work):
    text = python("-m", "narrative", "generate", work, "--seed", "1", "--strict")
    assert text == narrative.load(work).generate(seed=1) + "\n"


def test_the_studios_page_and_sabres_grammar_are_in_the_wheel(python):
    script = "from importlib.resources import files; print(*files('narrative').rglob('*.*'))"
    names = {Path(name).name for name in python("-c", script).split()}
    assert {
        "index.html",
        "studio.css",
        "main.js",
        "sabre.lark",
        "worker.js",
        "tutorial.md",
    } <= names


def test_the_corpora_are_in_the_wheel(python):
    assert len(python("-m", "narrative", "names", "places/wales", "-n", "3").splitlines()) == 3


def test_the_bots_are_in_the_wheel(python):
    assert "--- tarot" in python("-m", "narrative", "bot", "preview", "tarot", "-n", "1")


def test_a_plug_in_kind_is_generated_checked_traced_and_saved(python):
    script = """
import narrative
grammar = narrative.Grammar({"origin": {"tally": "#a#"}, "a": "x", "b": {"tally": "#lost#"}})
session = grammar.session()
print(session.generate(), grammar.restore(session.save()).generate())
print([span.symbol for span in grammar.trace().spans], grammar.stats(samples=5).options[0].uses)
print([problem.message for problem in grammar.check() if problem.severity == "error"])
"""
    assert python("-c", script).splitlines() == [
        "1. x 2. x",
        "['origin', 'a'] 5",
        "[\"'lost' is not defined\"]",
    ]
