"""`narrative plan`"""

import re
import sys
from collections.abc import Iterator
from math import isfinite
from pathlib import Path
from typing import Any

import click

import narrative
from narrative import Plot
from narrative.cli import options
from narrative.cli.output import json_line
from narrative.cli.plots import plot_options, print_plots, story_plots
from narrative.limits import Limits
from narrative.source.files import read_text
from narrative.source.scalars import scalar_text

_SABRE = re.compile(r"(?m)^\s*(?:(?:type|entity|property)\s+\w+.*;|utility\s*\(\s*\w*\s*\)\s*:)")


def _call(step: dict[str, Any]) -> str:
    return f"{step['name']}({', '.join(step['roles'].values())})"


def _listed(plot: Plot) -> str:
    lines, act = [], None
    for number, event in enumerate(plot.events, 1):
        if event.act != act:
            act = event.act
            lines.append(f"{act}:")
        after = ", ".join(str(index + 1) for index in event.enabled_by)
        changes = ", ".join(f"{name} = {_value(new)}" for name, (_, new) in event.changes.items())
        notes = [f"after {after}"] * bool(after) + [changes] * bool(changes)
        name = _call(event._asdict()).removesuffix("()")
        lines.append(f"{number:3}. {name}" + (f"  [{'; '.join(notes)}]" if notes else ""))
        lines += [f"       {line}" for reason in event.reasons for line in _reason(reason)]
    if plot.events and plot.ending is None:
        lines.append("The walk stopped here, with no ending.")
    return "\n".join(lines) or "The goal holds from the start."


def _value(value: Any) -> str:
    return "?" if value is None else scalar_text(value)


def _reason(reason: dict[str, Any]) -> Iterator[str]:
    steps = ", ".join(_call(step).removesuffix("()") for step in reason["plan"])
    aim = f"wants {reason['hope']}" if "hope" in reason else "gains"
    yield f"{reason['who']} {aim}" + (f", and expects {steps}" if steps else "")
    for name, (believed, _) in reason["mistakes"].items():
        yield f"{reason['who']} wrongly believes {name} = {_value(believed)}"


def _as_sabre(plot: Plot) -> str:
    def lines(steps: list[dict[str, Any]], bars: str) -> Iterator[str]:
        for step in steps:
            yield bars + _call(step)
            for reason in step["reasons"]:
                yield from lines(reason["plan"], bars + "| ")
                yield f"{bars}| goal({reason['who']}, True)"

    steps = [event._asdict() for event in plot.events if not event.trigger]
    return "\n".join([*lines(steps, ""), "goal(True)"])


def _sabre_text(file: str, limits: Limits) -> str | None:
    path = Path(file)
    if path.suffix.lower() in (".yaml", ".yml", ".json") or not path.is_file():
        return None
    text = read_text(file, limits)
    return text if path.suffix.lower() == ".sabre" or _SABRE.search(text) else None


@click.command("plan")
@plot_options
@click.option("--goal", type=float, help="For a Sabre file: the author's score to reach.")
@click.option("--max-events", type=click.IntRange(0), help="The most events in the plot.")
@click.option("--max-reason", type=click.IntRange(1), help="The most events in one reason.")
@click.option("--belief-depth", type=click.IntRange(0, 8), help="How deep reasons may nest.")
@click.option("--format", "form", type=click.Choice(["text", "sabre"]), default="text")
@click.option(
    "--verify", type=click.Path(exists=True, dir_okay=False, allow_dash=True),
    help="For a Sabre file: check this solution instead.",
)  # fmt: skip
def command(file: str, goal: float | None, form: str, verify: str | None, **given: Any) -> None:
    """List the plot of a story from FILE, which may also be a problem of the Sabre planner."""
    bounds = given.pop("max_events"), given.pop("max_reason"), given.pop("belief_depth")
    show = _as_sabre if form == "sabre" else _listed
    if (text := _sabre_text(file, given["limits"])) is None:
        if file != "-":
            options.require_file(file)
        if goal is not None or verify:
            raise click.UsageError(
                f"--goal and --verify need a Sabre problem, but {file} declares no type, "
                "entity, property or utility."
            )
        print_plots(show, story_plots(file, given, limits=bounds), given["count"], given["as_json"])
        return
    if goal is not None and not isfinite(goal):
        raise click.UsageError("--goal must be a number.")
    for name in ("symbol", "shortest", "length", "must", "never", "variables"):
        if given[name]:
            flag = {"symbol": "SYMBOL", "variables": "--set"}.get(name, f"--{name}")
            raise click.UsageError(f"{flag} cannot go with a Sabre problem.")
    problem = narrative.SabreProblem(text, file, goal=goal, limits=bounds)
    if verify:
        stream = sys.stdin.buffer if verify == "-" else None
        problem.verify(read_text(verify, given["limits"], stream), verify)
        print(json_line({"text": "valid"}) if given["as_json"] else "The solution is valid.")
    else:
        print_plots(show, problem.plots(given["seed"]), given["count"], given["as_json"])
