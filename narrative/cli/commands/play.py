"""`narrative play`"""

import json
import shutil
import sys
import textwrap
from pathlib import Path
from typing import Any

import click

import narrative
from narrative.cli import options
from narrative.source.writing import replace_file


@click.command("play")
@click.argument("file")
@click.argument("symbol", required=False)
@click.option(
    "--safe", is_flag=True, help="Offer only choices from which an ending can be reached."
)
@click.option(
    "--save",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Keep the game in this file, and go on from it if it exists.",
)
@options.seed_option
@options.set_option
@options.loading_options
def command(file: str, symbol: str | None, safe: bool, save: Path | None, **given: Any) -> None:
    """Play a story or a dialogue. Answer with a number, h for a hint, u to undo or q to quit."""
    grammar, seed = options.open_grammar(file, given), given["seed"]
    options.refuse_to_overwrite(save, grammar)
    session = (
        _resumed(grammar, file, save) if save and save.exists() else grammar.session(seed=seed)
    )
    session.vars.update(given["variables"])
    earlier: list[dict[str, Any]] = []
    while True:
        play = session.play(symbol, safe=safe)
        if save:
            replace_file(save, json.dumps({**session.save(), "file": Path(file).stem}).encode())
        _show(play.text)
        if not (choices := play.choices):
            print("The end." if play.ending is not None else "Nothing more can happen.")
            return
        for number, choice in enumerate(choices, 1):
            print(f"{number:3}. {choice.label}")
        answer = _ask(play, choices, can_undo=bool(earlier))
        if answer == "q":
            return
        if answer == "u":
            session = grammar.restore(earlier.pop())
        else:
            earlier.append(session.save())
            play.choose(int(answer) - 1)


def _resumed(grammar: narrative.Grammar, file: str, save: Path) -> narrative.Session:
    try:
        data = json.loads(save.read_bytes())
        if data["file"] == Path(file).stem:
            return grammar.restore(data)
    except (ValueError, LookupError, TypeError):
        pass
    raise click.UsageError(f"{save} is not a saved game of {file}, so it was left alone.")


def _show(text: str) -> None:
    width = min(shutil.get_terminal_size().columns - 1, 88)
    if text:
        print("\n".join(textwrap.fill(line, width) for line in text.split("\n")) + "\n")


def _ask(play: "narrative.Play", choices: "list[narrative.Choice]", *, can_undo: bool) -> str:
    allowed = ["q", *["u"] * can_undo, *(str(number + 1) for number in range(len(choices)))]
    while True:
        print("> ", end="", flush=True)
        answer = (sys.stdin.readline() or "q").strip().lower()
        print()
        if answer in allowed:
            return answer
        if answer == "h":
            print(_hint(play, choices))
        else:
            print(
                f"Type 1 to {len(choices)}, h for a hint, {'u to undo, ' * can_undo}or q to quit."
            )


def _hint(play: "narrative.Play", choices: "list[narrative.Choice]") -> str:
    try:
        step = next(event for event in play.plan().events if not event.trigger)
    except narrative.NarrativeError:
        return "No way to an ending was found from here."
    meant = (c for c in choices if (c.event, c.roles) == (step.name, step.roles))
    return f"Try: {next(meant, choices[-1]).label}"  # If it is another's move, the last is to wait.
