import json
import os
import select
import subprocess
import sys

import pytest
import yaml
from support import command

import narrative


def test_a_seed_gives_the_same_texts_for_any_jobs_and_a_prefix_for_fewer():
    def texts(*more):
        done = command("generate", "tavern", "--seed", 7, "--json", *more)
        return [json.loads(line)["text"] for line in done.stdout.splitlines()]

    many = texts("-n", 300)
    assert (len(many), many[0]) == (300, narrative.load("tavern").generate(seed=7))
    assert texts("-n", 300, "--jobs", 3) == many
    assert texts("-n", 40, "--jobs", 2, "--unique") == many[:40]


def test_one_command_is_one_session_whatever_the_jobs(write):
    path = write("origin: [{text: '#n# #who.name#', then: n += 1}]")
    done = command("generate", path, "-n", 2, "--set", "n=5", "--set", "who.name=#x#", "--jobs", 2)
    assert (done.stdout, "one job" in done.stderr) == ("6 #x#\n7 #x#\n", True)


def test_output_is_utf8_in_any_locale_and_input_may_be_stdin():
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = command("generate", "-", "--set", "x=é", input="origin: 猫 #x#", env=environment)
    assert (done.stdout, done.stderr) == ("猫 é\n", "")


def test_unique_stops_with_a_message(write):
    done = command("generate", write("origin: [a, b]"), "-n", 5, "--unique")
    assert (sorted(done.stdout.split()), done.returncode) == (["a", "b"], 1)
    assert "only 2" in done.stderr


def test_all_and_filters(write):
    path = write("origin: '#a|bb|ccc##1..2#'")
    done = command("generate", path, "--all", "--max-length", 3, "--avoid", "a1")
    assert done.stdout.split() == ["a2", "bb1", "bb2"]
    assert command("generate", path, "--match", "^c+2").stdout == "ccc2\n"


def test_a_warning_goes_once_to_stderr_and_strict_makes_it_an_error(write):
    path = write("origin: '#lost#'")
    done = command("generate", path, "-n", 3)
    assert (done.stdout, done.stderr.count(": warning:"), done.returncode) == (
        "((lost))\n" * 3,
        1,
        0,
    )
    done = command("generate", path, "--strict")
    assert (done.stdout, done.returncode, f"{path}:1:10: error" in done.stderr) == ("", 1, True)


@pytest.mark.parametrize(
    "arguments",
    [
        ["nowhere.yaml"],
        ["."],
        ["tavern", "--set", "x"],
        ["tavern", "--match", "("],
        ["tavern", "--limit", "deep=1"],
        ["tavern", "-n", "-1"],
    ],
)
def test_a_wrong_call_exits_with_2(arguments):
    done = command("generate", *arguments)
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)


ENDLESS = [sys.executable, "-m", "narrative", "generate", "bestiario", "-n", "100000000"]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_the_command_quietly(jobs):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*ENDLESS, "--jobs", jobs], **pipes) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


def test_a_long_run_shows_progress_on_a_terminal():
    pty = pytest.importorskip("pty")
    screen, terminal = pty.openpty()
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(
        ENDLESS, stdout=subprocess.DEVNULL, stderr=terminal, env=environment
    ) as process:
        os.close(terminal)
        shown = b""
        try:
            while b"100000000" not in shown and select.select([screen], [], [], 30)[0]:
                shown += os.read(screen, 4096)
        finally:
            process.kill()
            os.close(screen)
    assert b"Generating" in shown


def test_check_prints_the_place_the_line_and_the_fix(write):
    path = write("origin: 'a #anmal# #animal#'\nanimal: owl")
    done = command("check", path)
    assert done.returncode == 1
    assert done.stdout.splitlines()[:4] == [
        f"{path}:1:12: error: 'anmal' is not defined",
        "  1 | origin: 'a #anmal# #animal#'",
        "    |            ^",
        "  Did you mean 'animal'?",
    ]
    assert json.loads(command("check", path, "--json").stdout)["column"] == 12


def test_check_reports_a_file_that_does_not_load_as_json_too(write):
    done = command("check", write("origin: a\norigin: b"), "--json")
    assert (json.loads(done.stdout)["line"], done.returncode) == (2, 1)


def test_fix_quotes_rules_and_keeps_the_rest(write):
    path = write(b'# top\r\norigin: #a# "b"  # note\r\na: [x]\r\n')
    assert command("check", path, "--fix").returncode == 0
    assert path.read_bytes() == b"# top\r\norigin: '#a# \"b\"'  # note\r\na: [x]\r\n"
    assert yaml.safe_load(path.read_text())["origin"] == '#a# "b"'


def test_stats_as_json(write):
    stats = json.loads(command("stats", write("origin: [a, bb]"), "--json").stdout)
    assert [stats[key] for key in ("texts", "certainty", "shortest", "longest")] == [
        2,
        "exact",
        1,
        2,
    ]


@pytest.mark.parametrize(
    ("given", "made"),
    [((), "grammar.yaml"), (("inn",), "inn.yaml"), (("my bots/é.yml",), "my bots/é.yml")],
)
def test_new_writes_a_clean_grammar_and_never_over_a_file(tmp_path, given, made):
    assert command("new", *given, cwd=tmp_path).returncode == 0
    assert command("check", made, "--strict", cwd=tmp_path).stdout == "No problems found.\n"
    (tmp_path / made).write_text("origin: mine")
    again = command("new", *given, cwd=tmp_path)
    assert (again.returncode, (tmp_path / made).read_text()) == (2, "origin: mine")


def test_a_misspelt_variable_on_the_command_line_is_noted(write):
    path = write("origin: '#season#'\n$settings: {vars: {season: summer}}")
    done = command("generate", path, "--set", "seasn=winter")
    assert (done.stdout, "Did you mean 'season'?" in done.stderr) == ("summer\n", True)
    assert command("generate", path, "--set", "season=winter").stderr == ""
