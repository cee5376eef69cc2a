"""`narrative schema`"""

import json

import click

from narrative.analysis.schema import schema


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of content files, for editors."""
    print(json.dumps(schema(), indent=2))
