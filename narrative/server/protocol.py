"""Operations as JSON: their arguments, how those are checked, and how failures are told."""

import json
import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from narrative import TooSlow, time_limit
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.plugin import Key
from narrative.source.scalars import with_whole_numbers

Data = dict[str, Any]
_DEEPEST = 64
_TYPES: dict[str, tuple[str, tuple[type, ...]]] = {
    "string": ("text", (str,)),
    "integer": ("a whole number", (int,)),
    "number": ("a number", (int, float)),
    "boolean": ("true or false", (bool,)),
    "object": ("an object", (dict,)),
    "array": ("a list", (list,)),
}
STATUSES = {
    "bad_request": 400,
    "unauthorized": 401,
    "forbidden": 403,
    "not_found": 404,
    "wrong_method": 405,
    "conflict": 409,
    "too_large": 413,
    "content": 422,
    "too_slow": 422,
    "too_many_sessions": 429,
    "internal": 500,
}


class Refusal(Exception):
    """A request that fails. `code` is one of `STATUSES`."""

    def __init__(self, code: str, message: str, fix: str = "") -> None:
        self.code, self.problem = code, Problem("error", message, fix=fix)

    def as_data(self) -> Data:
        return {"error": {"code": self.code, **problem_data(self.problem)}}


def problem_data(problem: Problem) -> Data:
    return {name: getattr(problem, name) for name in ("message", "fix", "file", "line", "column")}


class Endpoint(NamedTuple):
    """One operation: its function and its arguments."""

    function: Callable[..., Data]
    arguments: Mapping[str, Key]
    required: tuple[str, ...] = ()


def read_request(body: bytes) -> Data:
    try:
        data = json.loads(body.strip() or b"{}", parse_constant=_finite, parse_float=_finite)
    except (ValueError, RecursionError) as error:
        raise Refusal("bad_request", f"this is not JSON: {shorten(str(error), 100)}") from None
    if not isinstance(data, dict):
        raise Refusal("bad_request", "a request is a JSON object")
    level: list[Any] = [data]
    for _ in range(_DEEPEST):
        holders = (item for item in level if isinstance(item, dict | list))
        level = [v for item in holders for v in (item.values() if type(item) is dict else item)]
    if level:
        raise Refusal("bad_request", f"a request can be nested up to {_DEEPEST} levels deep")
    return dict(with_whole_numbers(data))


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text} is not a finite number")
    return number


def _check(name: str, value: Any, schema: Data) -> None:
    allowed = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
    if not any(type(value) in _TYPES[kind][1] for kind in allowed):
        wanted = " or ".join(_TYPES[kind][0] for kind in allowed)
        raise Refusal("bad_request", f"'{name}' must be {wanted}")
    if "maximum" in schema and not schema["minimum"] <= value <= schema["maximum"]:
        bounds = f"{schema['minimum']:,} to {schema['maximum']:,}"
        raise Refusal("bad_request", f"'{name}' must be from {bounds}")
    for item in value if "items" in schema else ():
        _check(f"an item of {name}", item, schema["items"])


def perform(operations: Mapping[str, Endpoint], name: Any, given: Data, seconds: float) -> Data:
    """Whatever goes wrong comes out as a `Refusal`. An argument that is null counts as absent."""
    if not isinstance(name, str) or name not in operations:
        fix = did_you_mean(str(name), operations, f"Use one of: {', '.join(operations)}.")
        raise Refusal("not_found", f"there is no operation '{shorten(str(name))}'", fix)
    operation = operations[name]
    given = {key: value for key, value in given.items() if value is not None}
    # Lua's JSON cannot tell an empty list from an empty object.
    for key in given.keys() & operation.arguments.keys():
        if given[key] in ([], {}) and (kind := operation.arguments[key].schema["type"]) in (
            "object",
            "array",
        ):
            given[key] = _TYPES[kind][1][0]()
    for key, value in given.items():
        if key not in operation.arguments:
            fix = did_you_mean(key, operation.arguments)
            raise Refusal("bad_request", f"'{name}' takes no '{shorten(key)}'", fix)
        _check(key, value, operation.arguments[key].schema)
    for key in operation.required:
        if key not in given:
            raise Refusal("bad_request", f"'{name}' needs '{key}'")
    try:
        with time_limit(seconds, "Ask for less, or raise --seconds."):
            return operation.function(**given)
    except NarrativeError as error:
        refusal = Refusal("too_slow" if isinstance(error, TooSlow) else "content", "")
        refusal.problem = error.problem
        raise refusal from None
    except Refusal:
        raise
    except Exception as error:
        import logging

        logging.getLogger("narrative").exception("'%s' failed", name)
        raise Refusal("internal", f"'{name}' failed with {type(error).__name__}") from None
