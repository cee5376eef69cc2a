"""Rules given as Python data, copied so that later changes to them have no effect."""

from collections.abc import Mapping
from numbers import Number
from os import PathLike, fspath
from typing import Any

from narrative.source.nodes import Document, Node, Numeral, Trail, too_deeply_nested


def read_python(data: object, nesting: int) -> Document:
    document = Document(None)
    # One list used in many places is copied once, or sharing could blow up exponentially.
    copies: dict[int, tuple[object, Any]] = {}

    def copy(value: object, trail: Trail) -> Any:
        if value is None or isinstance(value, str | bool):
            return value
        if id(value) in copies:
            return copies[id(value)][1]
        if len(trail) >= nesting and isinstance(value, list | tuple | Mapping):
            raise too_deeply_nested(Node(document, trail[:3], None).location, nesting)
        result: Any
        if isinstance(value, list | tuple):
            result = [
                item if type(item) is str else copy(item, (*trail, index))
                for index, item in enumerate(value)
            ]
        elif isinstance(value, Mapping):
            result = {str(key): copy(item, (*trail, str(key))) for key, item in value.items()}
        elif isinstance(value, Number):
            result = Numeral(value)
        elif isinstance(value, PathLike):
            result = fspath(value)
        else:
            message = f"rules cannot hold a {type(value).__name__}"
            fix = "Use text, numbers, lists and dicts. Pass your own objects in vars=."
            raise Node(document, trail, None).error(message, fix)
        copies[id(value)] = value, result
        return result

    document.data = copy(data, ())
    return document
