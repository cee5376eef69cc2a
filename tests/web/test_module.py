"""The module for web games, in node and in a browser, and the runtime that it is made from."""

import io
import json
import os
import re
import shutil
import subprocess
import tarfile

import pytest
from browsing import expect, press, static_host, visiting
from support import ROOT, command, need

import narrative
from narrative.server.operations import OPERATIONS
from narrative.web.packs import packed
from narrative.web.runtime import LOCK, runtime_files

pytestmark = pytest.mark.full
GAME = ROOT / "docs/programmers/examples/orchard"
PROBE = """
import importlib, json, pkgutil, narrative

def start():
    names = [m.name for m in pkgutil.walk_packages(narrative.__path__, "narrative.")]
    failures = {"count": len(names)}
    for name in (name for name in names if "__main__" not in name):
        try:
            importlib.import_module(name)
        except ImportError as error:
            failures[name] = error.name
    return lambda name, text: json.dumps(failures)
"""
TYPED = """
import { load, NarrativeError } from "./words/narrative.js";
const narrative = await load();
const { session } = await narrative.open({ seed: 1 });
const speaker: string | null = (await narrative.play({ session })).lines[0].speaker;
// @ts-expect-error: a choice is required
await narrative.choose({ session }).catch((error: NarrativeError) => error.code === "content");
"""


def node(folder, script):
    need(shutil.which("node"), "node")
    (folder / "main.mjs").write_text(f'import {{ load }} from "./words/narrative.js";\n{script}')
    result = subprocess.run(
        ["node", folder / "main.mjs"], capture_output=True, text=True, timeout=120
    )
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


@pytest.fixture(scope="module")
def game(tmp_path_factory):
    folder = shutil.copytree(GAME, tmp_path_factory.mktemp("web") / "game")
    assert (
        command(
            "export", folder / "orchard.yaml", "--format", "web", "-o", folder / "words"
        ).returncode
        == 0
    )
    return folder


def test_it_is_small_enough(game):
    with tarfile.open(fileobj=(output := io.BytesIO()), mode="w:gz") as archive:
        archive.add(game / "words")
    assert len(output.getvalue()) < 7_000_000


def test_node_has_the_servers_operations_and_saves_go_both_ways(game):
    grammar = narrative.load(GAME / "orchard.yaml")
    (session := grammar.session(seed=1, vars={"apples": 3, "seen": {"a"}})).play()
    got = node(
        game,
        f"""const n = await load();
        const {{ session }} = await n.restore({{ save: {json.dumps(session.save())} }});
        const [turn, line] = await Promise.all([n.choose({{ session, choice: 0 }}), n.line({{ session, symbol: "picked" }})]);
        const error = await n.generate({{ symbol: "lost" }}).catch((e) => [e.name, e.code, e.file]);
        const {{ save }} = await n.save({{ session }});
        n.stop();
        const gone = await n.save({{ session }}).catch((e) => e.code);
        console.log(JSON.stringify({{ names: Object.keys(n), told: [turn.text, line.text], error, save, gone }}));""",
    )
    assert got["names"] == [*OPERATIONS, "stop"]
    assert got["told"] == [session.play().choose(0), session.generate("picked")]
    assert (got["error"], got["gone"]) == (
        ["NarrativeError", "content", "orchard.yaml"],
        "not_found",
    )
    assert grammar.restore(got["save"]).save() == session.save()


def test_every_module_that_is_shipped_can_be_imported(game):
    script = """import { Engine, inFolder } from "./words/engine/engine.js";
    const engine = new Engine(inFolder(new URL("words/engine/", import.meta.url), ["engine.pack", "probe.pack"], "probe"), 90);
    console.log(JSON.stringify(await engine.call("all")));"""
    (game / "words/engine/probe.pack").write_bytes(packed({"probe.py": PROBE.encode()}))
    failures = node(game, script)
    (game / "words/engine/probe.pack").unlink()
    assert failures.pop("count") > 250
    assert set(failures.values()) == {"networkx"}, failures


def test_the_manuals_scripts_run(game):
    manual = (ROOT / "docs/programmers/web.md").read_text(encoding="utf-8")
    scripts = dict(re.findall(r'(?s)```js title="(.+?)"\n(.*?)```', manual))
    for name in ("story.js", "bridge.js"):
        (game / f"{name}.mjs").write_text(scripts[name])
    got = node(
        game,
        f"""const said = [], log = console.log;
        console.log = (text) => said.push(text);
        {scripts["main.mjs"].partition(";")[2]}
        let macro;
        const printed = {{}};
        printed.promise = new Promise((resolve) => (printed.resolve = resolve));
        Object.assign(globalThis, {{
          location: {{ href: import.meta.url }}, State: {{ turns: 4 }}, Macro: {{ add: (_, m) => (macro = m) }},
          document: {{ createElement: () => ({{ set textContent(text) {{ printed.resolve(text); }} }}) }},
        }});
        await import("./story.js.mjs"), await import("./bridge.js.mjs");
        macro.handler.call({{ args: ["picked"], output: {{ appendChild: (child) => child }} }});
        said.push(await printed.promise);
        await narrativeBridge.ask("generate", '{{"symbol": "picked", "seed": 4.0}}', (a) => said.push(JSON.parse(a).text));
        log(JSON.stringify(said));""",
    )
    picked = narrative.load(GAME / "orchard.yaml").generate("picked", seed=4)
    assert got == ["Those are my trees.", 1, picked, picked]


def test_its_types_are_sound(game):
    need(shutil.which("npm"), "npm")
    (game / "typed.mts").write_text(TYPED)
    check = "tsc --noEmit --strict --module nodenext --target es2022 typed.mts".split()
    result = subprocess.run(
        ["npm", "exec", "--yes", "--package=typescript@5.6.3", "--", *check],
        cwd=game,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_example_game_is_played_and_kept(browser, game):
    with static_host(game) as address, visiting(browser, address) as page:
        for count in range(1, 4):
            press(page, "Apple")
            expect(page.locator("#score")).to_contain_text(f"Apples: {count}.")
        press(page, "Speak to the owner.")
        press(page, "Offer her three of her own apples.")
        expect(page.locator("#score")).to_have_text("Apples: 0. Pennies: 1.")
        page.reload()
        press(page, "Speak to the owner.")
        expect(page.locator("#words")).to_have_text("Owner: You again.")


def export_without_node(folder, registry, *options):
    environment = {
        **os.environ,
        "PATH": "",
        "XDG_CACHE_HOME": str(folder / "cache"),
        "npm_config_registry": registry,
    }
    return command(
        "export", "tavern", "--format", "web", "-o", folder / "words", *options, env=environment
    )


def publish(folder, files):
    (path := folder / f"pyodide/-/pyodide-{LOCK['version']}.tgz").parent.mkdir(
        parents=True, exist_ok=True
    )
    with tarfile.open(path, "w:gz", compresslevel=1) as archive:
        for name, data in files.items():
            (member := tarfile.TarInfo(f"package/{name}")).size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return path


def test_the_runtime_is_checked_fetched_once_and_works_uncompiled(tmp_path):
    files = runtime_files(None, print)
    with static_host(tmp_path) as registry:
        missing = export_without_node(tmp_path, registry)
        assert (missing.returncode, "--runtime" in missing.stderr) == (1, True)
        altered = publish(tmp_path, files | {"pyodide.mjs": b"alert(1)"})
        for options in ((), ("--runtime", altered.parent)):
            assert (
                "pyodide.mjs is not that of"
                in export_without_node(tmp_path, registry, *options).stderr
            )
        assert not (tmp_path / "words").exists()
        sound = publish(tmp_path, files)
        assert "fetching" in export_without_node(tmp_path, registry).stderr
        assert "fetching" not in export_without_node(tmp_path, registry).stderr
        shutil.rmtree(tmp_path / "cache")
        offline = export_without_node(tmp_path, registry, "--runtime", sound.parent)
    assert (offline.returncode, "fetching" in offline.stderr) == (0, False)
    script = "console.log(JSON.stringify((await (await load()).generate({ seed: 2 })).text));"
    assert node(tmp_path, script) == narrative.load("tavern").generate(seed=2)


def test_a_folder_of_other_things_is_left_alone(write, tmp_path):
    write("mine", "narrative.js")
    assert (
        "holds other things"
        in command("export", "tavern", "--format", "web", "-o", tmp_path).stderr
    )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_translation_goes_with_it_and_a_bad_request_is_refused(tmp_path):
    options = "--translation", "fr", "--format", "web", "-o", tmp_path / "words"
    assert command("export", "lighthouses", *options).returncode == 0
    script = """const n = await load(), texts = [];
        for (let seed = 0; seed < 9; seed++) texts.push((await n.generate({ seed })).text);
        const code = await n.generate({ seed: NaN }).catch(({ code }) => code);
        console.log(JSON.stringify([texts, code]));"""
    french = narrative.load("lighthouses", translation="fr")
    assert node(tmp_path, script) == [[french.generate(seed=n) for n in range(9)], "bad_request"]


def test_dates_and_numbers_are_those_of_its_language(tmp_path):
    (path := tmp_path / "a.yaml").write_text(
        '$settings: {language: es-MX}\norigin: "#d.date(full)# #n.number# #n.words#"\n'
        "d: 2031-12-24\nn: 12345"
    )
    assert command("export", path, "--format", "web", "-o", tmp_path / "words").returncode == 0
    script = "console.log(JSON.stringify((await (await load()).generate()).text));"
    assert node(tmp_path, script) == narrative.load(path).generate()
