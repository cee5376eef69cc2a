"""The JSON Schema of a content file, made from the kinds' own definitions."""

from narrative.engine.model import settings
from narrative.engine.model.keys import EXPRESSION, LIST, MAPPING, TEXT, Key, Schema, object_schema
from narrative.engine.model.registry import SHARED_KEYS, all_kinds

_TEXT = {"type": ["string", "number", "boolean", "null"]}
_OPTION_KEYS = {
    "text": Key("What the option prints.", {"anyOf": [_TEXT, LIST]}),
    "weight": Key(
        "Its odds against the others: a number or an expression.",
        {"type": ["number", "string"], "minimum": 0},
    ),
    "when": Key("The condition under which it can be picked.", EXPRESSION),
    "then": Key("The variables that picking it sets.", EXPRESSION),
    "tags": Key("Traits that the rest of the text must agree with.", MAPPING),
    "$id": Key("Its name in saves and recordings, which lasts when it is reworded.", TEXT),
    "fields": Key("Fields of any name, these keys' names included.", MAPPING),
}


def json_schema() -> Schema:
    """The JSON Schema of content files, for editors. It covers the installed plug-ins too."""
    kinds = [
        object_schema({**kind.keys, **SHARED_KEYS}, required=[key])
        for key, kind in all_kinds().items()
    ]
    record = object_schema(
        _OPTION_KEYS, additionalProperties=True, propertyNames={"not": {"pattern": r"^\$(?!id$)"}}
    )
    option = {"$ref": "#/$defs/option"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "narrative content file",
        "type": "object",
        "properties": {"$settings": object_schema(settings.KEYS), "$schema": TEXT},
        "patternProperties": {r"^(?!\$)": {"$ref": "#/$defs/symbol"}},
        "additionalProperties": False,
        "$defs": {
            "symbol": {"anyOf": [_TEXT, {"type": "array", "items": option}, *kinds]},
            "expression": {"type": ["string", "boolean", "number", "array", "object"]},
            "option": {"anyOf": [_TEXT, record]},
            "options": {"anyOf": [option, {"type": "array", "items": option, "minItems": 1}]},
        },
    }
