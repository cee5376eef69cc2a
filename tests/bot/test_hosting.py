import re
import shlex
import subprocess

import yaml
from support import ROOT, command

PAGE = (ROOT / "docs/bots/running.md").read_text(encoding="utf-8")


def example(title):
    return re.search(rf'title="{title}"\n(.*?)```', PAGE, re.DOTALL)[1]


def test_the_workflows_steps_keep_the_ledger_between_fresh_checkouts(tmp_path, discord):
    def shell(line, folder):
        subprocess.run(shlex.split(line), cwd=folder, check=True, capture_output=True)

    shell("git init --bare --initial-branch main remote", tmp_path)
    steps = [
        step["run"] for step in yaml.safe_load(example("post.yml"))["jobs"]["post"]["steps"][3:]
    ]
    for name in ("first", "second"):
        shell(f"git clone remote {name}", tmp_path)
        (runner := tmp_path / name).joinpath("bots").mkdir(exist_ok=True)
        (runner / "store.sh").write_text(example("store.sh"))
        (runner / "bots/a.yaml").write_text(
            "grammar: tavern\nschedule: '@yearly'\nto: {discord: {}}"
        )
        assert command(*shlex.split(steps[0])[1:], cwd=runner).returncode == 0
        shell(steps[1], runner)
    assert len(discord.messages) == 1
    assert "discord: sent" in command("bot", "status", "bots", cwd=runner).stdout
