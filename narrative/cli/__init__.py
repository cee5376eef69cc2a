"""The `narrative` command."""

import atexit
import gc
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from narrative import __version__
from narrative.cli.windows import is_closed_pipe
from narrative.errors import NarrativeError, NarrativeWarning, did_you_mean

_COMMANDS = """
new generate check stats names suggest story plan play graph spread news bot serve export studio
schema
""".split()


class _Commands(click.Group):
    """The group of commands. Each is a module in `commands`, imported only when it is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"narrative.cli.commands.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and not ctx.resilient_parsing:
            ctx.fail(f"No such command '{args[0]}'. {did_you_mean(args[0], _COMMANDS)}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except NarrativeError as error:
            print(error, file=sys.stderr)
            ctx.exit(1)
        except OSError as error:
            # Python flushes once more as it exits, which would fail again, and loudly.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if not is_closed_pipe(error):
                raise click.ClickException(str(error)) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="narrative")
def _narrative() -> None:
    """Generate text from YAML grammars. Try: narrative generate tavern"""


def main() -> None:
    # Most of a short run's objects are modules and tables, which the collector scans in vain.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    show_other = warnings.showwarning

    def show(message: Any, *details: Any, **more: Any) -> None:
        if isinstance(message, NarrativeWarning):
            print(message, file=sys.stderr)
        else:
            show_other(message, *details, **more)

    warnings.showwarning = show
    warnings.simplefilter("always", NarrativeWarning)
    # Click would turn any argument into file names on Windows, even the pattern of --match.
    _narrative(prog_name="narrative", windows_expand_args=False)
