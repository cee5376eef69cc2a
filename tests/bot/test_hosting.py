"""The workflow's own steps, run in fresh checkouts of a local repository."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from support import command

from bots import PICTURE

pytestmark = pytest.mark.full

BOT = "grammar: rules.yaml\nschedule: '@yearly'\nto: {discord: {}, feed: {}}\n"


@pytest.fixture
def shell(tmp_path, discord):
    names = {
        f"GIT_{who}_{what}": "a" for who in ("AUTHOR", "COMMITTER") for what in ("NAME", "EMAIL")
    }
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    def run(line, folder=""):
        options = {"cwd": tmp_path / folder, "env": os.environ | names | {"PATH": path}}
        return subprocess.run(line, shell=True, capture_output=True, text=True, **options)

    return run


def started(shell, tmp_path, bot=BOT):
    """Gives the commands that follow the install."""
    shell("git init --bare --initial-branch main remote && git clone remote owner")
    (tmp_path / "owner/my bots").mkdir()
    (tmp_path / "owner/my bots/a.yaml").write_text(bot)
    (tmp_path / "owner/my bots/rules.yaml").write_text(f"origin: 'post {{n}} {PICTURE}'")
    said = shell('narrative bot workflow "my bots"', "owner").stdout
    assert "add the secret DISCORD_WEBHOOK" in said
    shell(
        "git checkout -b main && git add . && git commit -m Start && git push origin main", "owner"
    )
    job = yaml.safe_load((tmp_path / "owner/.github/workflows/post.yml").read_text())["jobs"][
        "post"
    ]
    assert job["steps"][3]["env"] == {"DISCORD_WEBHOOK": "${{ secrets.DISCORD_WEBHOOK }}"}
    return [step["run"] for step in job["steps"][3:] if "run" in step]


@pytest.mark.parametrize("ledger", ["", "ledger: ../state/a.db"])
def test_the_ledger_is_kept_though_the_owner_pushes_meanwhile(shell, tmp_path, discord, ledger):
    steps = started(shell, tmp_path, BOT + ledger)
    for runner in ("first", "second"):
        shell(f"git clone remote {runner}")
        for step in steps:
            push = "git pull --no-rebase origin main && git commit --allow-empty -m Edit"
            assert shell(f"{push} && git push origin main", "owner").returncode == 0
            done = shell(step, runner)
            assert (done.returncode, done.stderr) == (0, "")
        assert len(list((tmp_path / runner).glob("_site/a/*.png"))) == 1
    assert discord.texts == ["post 1"]
    stored = shell("git ls-tree -r --name-only main", "remote").stdout
    assert ("png" in stored, "a.db" in stored or "a.sqlite" in stored) == (False, True)


def test_of_two_runs_from_one_checkout_only_the_first_sends(shell, tmp_path, discord):
    post, *_ = started(shell, tmp_path)
    shell("git clone remote first && git clone remote second")
    assert shell(post, "first").returncode == 0
    late = shell(post, "second")
    assert (late.returncode, "nothing was sent" in late.stderr) == (1, True)
    assert discord.texts == ["post 1"]


def test_a_script_of_ones_own_that_misses_the_ledger_sends_nothing(shell, tmp_path, discord):
    started(shell, tmp_path)
    (tmp_path / "owner/store.sh").write_text("git add elsewhere; git commit -m Store; true")
    done = shell('narrative bot post "my bots" --before-send "sh store.sh"', "owner")
    assert (done.returncode, "did not commit" in done.stderr, discord.texts) == (1, True, [])


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("ledger: ../x.db", "outside the repository"),
        ("to: {discord: {webhook_file: a}}", "variable"),
    ],
)
def test_a_workflow_that_could_not_work_is_refused(write, tmp_path, setting, words):
    write(f"grammar: tavern\nschedule: '@daily'\n{setting}", "a.yaml")
    done = command("bot", "workflow", "a.yaml", cwd=tmp_path)
    assert (done.returncode, words in done.stderr) == (1, True)
