"""What `narrative serve` and `narrative studio` share."""

import socket
from typing import TYPE_CHECKING, Any

import click

from narrative.cli import options

if TYPE_CHECKING:
    from narrative.server.guards import Access


def serving_options(command: options.Command) -> options.Command:
    """Adds the options that `open_door` takes, and --seconds."""
    for option in (
        click.option(
            "--seconds", type=click.FloatRange(0, 86_400, min_open=True), default=10.0,
            help="How long one request may work.  [default: 10]",
        ),
        click.option(
            "--allow-host", "hosts", multiple=True, metavar="NAME",
            help="Another name by which this machine may be addressed.",
        ),
        click.option(
            "--token", envvar="NARRATIVE_TOKEN", show_envvar=True,
            help="A secret that every request must bring. Required off loopback.",
        ),
        click.option("--port", type=click.IntRange(0, 65_535), help="0 takes any free port."),
        click.option("--host", default="127.0.0.1", show_default=True, help="The address to bind."),
    ):  # fmt: skip
        command = option(command)
    return command


def open_door(
    given: dict[str, Any], usual_ports: tuple[int, ...], origins: tuple[str, ...] = ()
) -> "tuple[socket.socket, str, Access]":
    """Takes its options out of `given`."""
    options.require_extra("web")
    from narrative.server.guards import Access, is_loopback
    from narrative.server.http import listen

    host, port, token, hosts = map(given.pop, ("host", "port", "token", "hosts"))
    if not token and not is_loopback(host):
        raise click.UsageError(
            f"Other machines can reach {host or 'every address'}, so it needs a token. "
            "Set NARRATIVE_TOKEN, or give --token."
        )
    if token and not (token.isascii() and token.isprintable() and " " not in token):
        raise click.UsageError("A token is ASCII letters, digits and marks, with no spaces.")
    access = Access(token or None, [host, *hosts], [origin.rstrip("/") for origin in origins])
    for number in usual_ports if port is None else [port]:
        try:
            return *listen(host, number), access
        except OSError as error:
            reason = f"Cannot listen on {host}, port {number}: {error.strerror or error}."
    raise click.ClickException(f"{reason} Try another --port.")
