"""Describes the keys of a mapping in a content file, for errors and for editors."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

Schema: TypeAlias = dict[str, Any]
TEXT, FLAG, INTEGER = {"type": "string"}, {"type": "boolean"}, {"type": "integer"}
LIST, MAPPING, TEXTS = {"type": "array"}, {"type": "object"}, {"type": ["string", "array"]}
RANGE, AMOUNT = {"type": ["string", "integer"]}, {"type": ["string", "number"]}
EXPRESSION, OPTIONS = {"$ref": "#/$defs/expression"}, {"$ref": "#/$defs/options"}
ORDERS = ("random", "deck", "fresh", "cycle", "once", "best")


class Key(NamedTuple):
    """One key of a kind's mapping, described for editors as a piece of JSON Schema."""

    description: str
    schema: Schema


def object_schema(keys: Mapping[str, Key], **more: object) -> Schema:
    properties = {name: {"description": text, **schema} for name, (text, schema) in keys.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False, **more}


SHEET = Key("A spreadsheet's sheet, or a Markdown file's table, by name or number.", AMOUNT)


RULES = Key("Whether tags in the file are filled in. They are plain text by default.", FLAG)
