"""Runs every example in the README and the manual, each page in a folder of its own.

A fenced block is one of:

- `yaml title="inn.yaml"` (or csv, json, text, python): written to that file;
- `js title="main.mjs"`: run by `web/test_module.py`;
- `console`: `$ narrative ...` commands, each with its stdout and stderr under it;
- `pycon`: a doctest, in one namespace for the page;
- `sh`: install commands, which are not run.

In expected output, `...` stands for any text. Tables with the headings in `RULE_COLUMNS`, or with
the headings Expression and Value, are examples too.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import click
import pytest

import narrative
import narrative.plugin
from narrative.cli import _narrative
from narrative.engine.expressions import functions
from narrative.engine.model import registry, settings
from narrative.engine.model.keys import ORDERS
from narrative.engine.modifiers import table as modifiers
from narrative.engine.selection.options import CONTROL_KEYS
from narrative.kinds.dialogue.script import STEP_KEYS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCED = re.compile(r"^( *)(`{3,}|~{3,})([^\n]*)\n(.*?)^\1\2 *$", re.M | re.S)
# Beside a Rule column, and perhaps an `x` column: the heading, and whether it shows exact mode.
RULE_COLUMNS = {"Prints": False, "Default mode": False, "Exact mode": True}

every_page = pytest.mark.parametrize(
    "page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix()
)


class Block(NamedTuple):
    info: str
    body: str
    line: int


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(text):
    for found in FENCED.finditer(text):
        body = re.sub(rf"(?m)^{found[1]}", "", found[4])
        yield Block(found[3].strip(), body, text.count("\n", 0, found.start()) + 1)


def prose(text):
    return FENCED.sub("", text)


def matches(expected, actual):
    def tidy(text):
        return "\n".join(line.rstrip() for line in text.rstrip().split("\n"))

    pattern = ".*".join(map(re.escape, tidy(expected).split("...")))
    return re.fullmatch(pattern, tidy(actual), re.S) is not None


def run_console(block, where, program):
    before, *commands = re.split(r"(?m)^\$ ", block.body)
    assert commands and not before, f"{where}: a console block starts with '$ '"
    for command in commands:
        line, _, expected = command.partition("\n")
        typed, *arguments = shlex.split(line)
        assert typed == "narrative", f"{where}: only narrative can be run, not {typed}"
        actual = subprocess.run(
            [*program, *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**os.environ, "PYTHONUNBUFFERED": "1"},  # Keeps the two streams in order.
            encoding="utf-8",
            timeout=120,
        ).stdout
        assert matches(expected, actual), f"{where}: $ {line}\n{actual}\nThe page has:\n{expected}"


def run_pycon(block, where, name, namespace):
    test = doctest.DocTestParser().get_doctest(block.body, {}, name, name, block.line)
    assert test.examples, f"{where}: a pycon block needs a '>>> ' line"
    test.globs = namespace
    report = []
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    assert not runner.run(test, out=report.append, clear_globs=False).failed, "".join(report)


def run_page(text, name, program=(sys.executable, "-m", "narrative")):
    assert not re.search(r"(?m)^[ >]*(```|~~~)", prose(text)), f"{name}: a fence is not closed"
    namespace = {"__name__": "__main__"}
    for block in blocks(text):
        where = f"{name}:{block.line}"
        if titled := re.fullmatch(r'(?:yaml|csv|json|text|python|js) title="([^"]+)"', block.info):
            path = Path(titled[1])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block.body, encoding="utf-8")
        elif block.info == "console":
            run_console(block, where, program)
        elif block.info == "pycon":
            run_pycon(block, where, name, namespace)
        else:
            assert block.info == "sh", f"{where}: a '{block.info}' block cannot be checked"


@pytest.fixture
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)


@every_page
@pytest.mark.usefixtures("in_own_folder")
def test_examples_give_what_the_page_shows(page):
    run_page(read(page), page.name)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("```python\nprint(1)\n```", "cannot be checked"),
        ("```yaml\norigin: a\n```", "cannot be checked"),
        ("```sh\nmake\n", "not closed"),
        ("```pycon\n>>> 1 + 1\n3\n```", "Expected"),
        ("```console\n$ ls\n```", "only narrative"),
        ("```console\n$ narrative --version\nsomething ... else\n```", "The page has"),
    ],
)
@pytest.mark.usefixtures("in_own_folder")
def test_a_wrong_example_is_caught(text, complaint):
    with pytest.raises(AssertionError, match=complaint):
        run_page(text, "page.md")


def table_rows(heading):
    """Each row, by heading, of the tables that have this one. Code marks are taken off."""

    def cells(line):
        found = (cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1])
        return [re.sub(r"^`([^`]*)`$", r"\1", cell) for cell in found]

    for page in PAGES:
        for table in re.findall(r"(?m)(?:^\|.*\n)+", prose(read(page))):
            headings, _, *rows = map(cells, table.splitlines())
            if heading in headings:
                yield from (dict(zip(headings, row, strict=True)) for row in rows)


RULE_EXAMPLES = [
    (row["Rule"], row.get("x", ""), exact, row[heading])
    for heading, exact in RULE_COLUMNS.items()
    for row in table_rows(heading)
    if "Rule" in row
]


@pytest.mark.parametrize(("rule", "x", "exact", "expected"), RULE_EXAMPLES)
@pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
def test_rule_in_a_table(rule, x, exact, expected):
    assert narrative.Grammar({"origin": rule, "x": x}, exact=exact).generate(seed=1) == expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [(row["Expression"], row["Value"]) for row in table_rows("Expression") if "Value" in row],
)
def test_expression_in_a_table(expression, expected):
    rules = {"origin": [{"text": "#result#", "then": f"result = ({expression})"}]}
    assert narrative.Grammar(rules).generate() == expected


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(read(page)))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@every_page
def test_relative_links_resolve(page):
    for link in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(read(page)))):
        if not re.match(r"[a-z]+:", link):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            assert target.exists(), link
            assert not anchor or anchor in anchors(target), link


def names_to_document():
    for key, kind in registry.all_kinds().items():
        if kind.__module__.startswith("narrative."):
            yield from ((f"kind {key}", name) for name in kind.keys)
    context = click.Context(_narrative)
    for name in _narrative.list_commands(context):
        yield "command", f"narrative {name}"
        for option in _narrative.get_command(context, name).params:
            if isinstance(option, click.Option):
                yield from ((f"command {name}", flag) for flag in option.opts)
    groups = {
        "option": [*CONTROL_KEYS, "$id"],
        "step": STEP_KEYS,
        "order": ORDERS,
        "setting": settings.KEYS,
        "modifier": [f".{name}" for name in modifiers.build_modifiers({}, {}, 1, exact=False)],
        "function": functions.FUNCTIONS,
        "limit": narrative.Limits._fields,
        "export": narrative.__all__,
    }
    for owner in (narrative.Grammar, narrative.Session, narrative.Play):
        groups[owner.__name__] = [name for name in vars(owner) if not name.startswith("_")]
    for group, names in groups.items():
        yield from ((group, name) for name in names)


@pytest.fixture(scope="module")
def code_in_prose():
    """Only what is set as code counts, since many names are also ordinary words."""
    return "\n".join(code for page in PAGES for code in re.findall(r"`[^`]+`", prose(read(page))))


@pytest.mark.parametrize(("group", "name"), list(names_to_document()))
def test_name_is_documented(group, name, code_in_prose):
    start = "" if name.startswith(".") else r"(?<![\w-])"
    is_mentioned = re.search(rf"{start}{re.escape(name)}(?![\w-])", code_in_prose) is not None
    assert is_mentioned, f"no page mentions `{name}` ({group})"


def test_every_page_is_in_the_sites_menu():
    menu = read(ROOT / "mkdocs.yml")
    pages = [page.relative_to(ROOT / "docs").as_posix() for page in (ROOT / "docs").rglob("*.md")]
    assert [page for page in pages if f" {page}" not in menu] == []


def test_the_reference_covers_every_public_name():
    reference = read(ROOT / "docs/programmers/api.md") + read(ROOT / "docs/programmers/plugins.md")
    names = [f"{m.__name__}.{name}" for m in (narrative, narrative.plugin) for name in m.__all__]
    assert [name for name in names if f"::: {name}\n" not in reference] == []
