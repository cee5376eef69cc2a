"""The JSON Schema of a content file, made from the kinds' own definitions."""

from collections.abc import Mapping

from narrative.engine.model import settings
from narrative.engine.model.kind import Key, Schema
from narrative.engine.model.registry import SHARED_KEYS, all_kinds

_TEXT = {"type": ["string", "number", "boolean", "null"]}
_EXPRESSION = {"$ref": "#/$defs/expression"}
_OPTION_KEYS = {
    "text": Key("What the option prints.", {"anyOf": [_TEXT, {"type": "array"}]}),
    "weight": Key(
        "Its odds against the others: a number or an expression.",
        {"type": ["number", "string"], "minimum": 0},
    ),
    "when": Key("The condition under which it can be picked.", _EXPRESSION),
    "then": Key("The variables that picking it sets.", _EXPRESSION),
    "tags": Key("Traits that the rest of the text must agree with.", {"type": "object"}),
    "fields": Key("Fields of any name, these keys' names included.", {"type": "object"}),
}


def _mapping(keys: Mapping[str, Key], **more: object) -> Schema:
    properties = {
        name: {"description": key.description, **key.schema} for name, key in keys.items()
    }
    return {"type": "object", "properties": properties, "additionalProperties": False, **more}


def schema() -> Schema:
    kinds = [
        _mapping({**kind.keys, **SHARED_KEYS}, required=[key]) for key, kind in all_kinds().items()
    ]
    record = _mapping(
        _OPTION_KEYS, additionalProperties=True, propertyNames={"not": {"pattern": r"^\$"}}
    )
    option = {"$ref": "#/$defs/option"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "narrative content file",
        "type": "object",
        "properties": {"$settings": _mapping(settings.KEYS), "$schema": {"type": "string"}},
        "patternProperties": {
            r"^(?!\$)": {"anyOf": [_TEXT, {"type": "array", "items": option}, *kinds]}
        },
        "additionalProperties": False,
        "$defs": {
            "expression": {"type": ["string", "boolean", "number", "array", "object"]},
            "option": {"anyOf": [_TEXT, record]},
            "options": {"anyOf": [option, {"type": "array", "items": option, "minItems": 1}]},
        },
    }
