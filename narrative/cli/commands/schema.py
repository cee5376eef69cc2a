"""`narrative schema`"""

import json

import click

import narrative


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of content files, for editors."""
    print(json.dumps(narrative.json_schema(), indent=2))
