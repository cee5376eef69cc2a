"""A game that is frozen by PyInstaller, and one that is written in C#."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, need

import narrative

pytestmark = [pytest.mark.full, pytest.mark.xdist_group("shipping")]
EXAMPLES = ROOT / "docs/programmers/examples"
WORDS = """
origin: "#hero# #luck#"
bark: [{text: Halt., $id: halt, speaker: Guard, pause: 3}]
talk:
  dialogue:
    gate:
      - "Gate #visits.gate#."
      - choices:
          - {text: Ask, once: true, goto: gate}
          - {text: Pay, when: gold >= 1, then: gold -= 1, lines: [Open.]}
quest:
  cast: {folk: [Ann, Bob]}
  story: {wave: {roles: {who: folk}, then: done = true, text: "#who# waves."}}
  goal: done
"""
GAME = """
import narrative

rules = {"origin": "#name.s.title#, #ask.a#", "name": {"names": "given/irish"}, "ask": ["hour"]}
print(narrative.Grammar(rules).generate(seed=1))
for work in ("heist", "mystery", "frontier"):
    live = narrative.Live(work)
    play = live.session(seed=1).play()
    print(play.choose(0), live.grammar.generate(seed=1))
"""


def run(*command, **options):
    result = subprocess.run(
        list(map(str, command)), capture_output=True, encoding="utf-8", timeout=600, **options
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def freeze(tmp_path_factory):
    """In a new environment, with markovify beside it, as an upgrade from the first release has."""
    folder = tmp_path_factory.mktemp("frozen")
    run(sys.executable, "-m", "venv", folder / "venv")
    tools = folder / "venv/bin"
    run(tools / "pip", "install", "--quiet", ROOT, "pyinstaller", "markovify")

    def frozen(name, script):
        (folder / f"{name}.py").write_text(script)
        run(tools / "pyinstaller", f"{name}.py", cwd=folder)
        archive = (folder / "build" / name / "PYZ-00.toc").read_text()
        packages = {*re.findall(r"site-packages/(\w+)/", archive)}
        return folder / "dist" / name / name, packages

    return frozen


def licensed():
    manual = (ROOT / "docs/programmers/shipping.md").read_text()
    return {*re.findall(r"`(\w+)`", manual.partition("## Licences")[2])}


def test_a_frozen_game_runs_with_no_python_and_carries_what_the_manual_lists(freeze, tmp_path):
    game, packages = freeze("game", GAME)
    moved = shutil.copytree(game.parent, tmp_path / "game") / "game"
    assert run(moved, env={"PATH": "", "LANG": "C.UTF-8"}, cwd=tmp_path) == run(
        sys.executable, "-c", GAME
    )
    assert {"lark", "yaml"} <= packages <= licensed()
    assert not packages & {"unidecode", "markovify", "networkx", "click"}
    assert (moved.parent / "_internal/narrative/corpora/CREDITS.md").is_file()


def csharp_game(folder, *server):
    need(shutil.which("mcs") and shutil.which("mono"), "Mono")
    sources = EXAMPLES / "Narrative.cs", Path(__file__).with_name("Game.cs")
    run("mcs", "-warnaserror", "-langversion:7", f"-out:{folder / 'game.exe'}", *sources)
    (words := folder / 'my "words" é.yaml').write_text(WORDS)
    return run(
        "mono",
        folder / "game.exe",
        *server,
        "serve",
        "--stdio",
        words,
        env={"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"},
    )


@pytest.mark.parametrize("is_frozen", [False, True])
def test_the_csharp_client(is_frozen, request, tmp_path):
    server = [sys.executable, "-m", narrative.__name__]
    if is_frozen:
        script = "from narrative.cli import main\nmain()\n"
        program, packages = request.getfixturevalue("freeze")("server", script)
        assert packages <= licensed()
        server = [program]
    *lines, last = csharp_game(tmp_path, *server).splitlines()
    assert lines == [
        'Zoë "\\😀 0.25',
        "halt Guard Halt. 3",
        "Gate 2.|Pay",
        "Bob waves.",
        "content: there is no symbol 'lost' to start from",
        "server_gone: the narrative server has stopped",
        "server_gone: the narrative server has stopped",
        "False",
        "bad_request: this is not JSON",
        "Open. gate 1 Gate 3.",
        "False",
        "server_gone: the narrative server did not answer in time",
    ]
    assert last.startswith("server_gone: no-such-program could not be started")
