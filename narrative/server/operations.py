"""The server's operations, described once for checking requests and for OpenAPI."""

from collections.abc import Mapping

from narrative import __version__
from narrative.plugin import Key
from narrative.server.protocol import STATUSES, Data, Endpoint
from narrative.server.service import Service

TEXT, FLAG, OBJECT = {"type": "string"}, {"type": "boolean"}, {"type": "object"}
SEED = {"type": ["string", "integer"]}
TEXTS = {"type": "array", "items": TEXT}
_OBJECTS = {"type": "array", "items": OBJECT}
_MAYBE_TEXT = {"type": ["string", "null"]}
_MAYBE_NUMBER = {"type": ["integer", "null"]}


def between(least: float, most: float, kind: str = "integer") -> Data:
    return {"type": kind, "minimum": least, "maximum": most}


def _object(properties: Mapping[str, Data]) -> Data:
    required = {"required": list(properties)} if properties else {}
    return {"type": "object", "properties": properties, **required}


ARGUMENTS = {
    "grammar": Key("A grammar's name. Not needed if only one is served.", TEXT),
    "session": Key("A session, from open or restore.", TEXT),
    "seed": Key("The same seed gives the same result.", SEED),
    "symbol": Key("The symbol to start from.", TEXT),
    "vars": Key("Variables. Their text is never expanded.", OBJECT),
    "count": Key("How many texts.", between(1, 1_000)),
    "key": Key("With the seed, settles the text. The session does not change.", SEED),
    "save": Key("What save gave.", OBJECT),
    "choice": Key("A choice's index, from 0, or its event's name.", SEED),
    "safe": Key("Offer only choices from which an ending can be reached.", FLAG),
    "only": Key(
        "Which choices to list: those that involve 'members', are of 'event', and have 'roles'.",
        {
            "type": "object",
            "properties": {"members": TEXTS, "event": TEXTS, "roles": OBJECT},
            "additionalProperties": False,
        },
    ),
    "roles": Key("Who fills the roles of the event that 'choice' names.", OBJECT),
    "start": Key(
        "Have a dialogue again: from this node, or with true from its first.",
        {"type": ["string", "boolean"]},
    ),
    "restart": Key("Begin the story again.", FLAG),
    "shortest": Key("Find a plot with the fewest events.", FLAG),
    "must": Key("Events that must happen.", TEXTS),
    "never": Key("Events that must not happen.", TEXTS),
    "tokens": Key("The tokens to lay. Without them, they are dealt.", TEXTS),
    "context": Key("The set of tokens that is in play.", TEXT),
    "lens": Key("The token through which the first two are read.", TEXT),
    "rearrange": Key("How loose the order of scenes is.", between(0, 1, "number")),
    "reports": Key("How many reports the edition has.", between(1, 100)),
}
_ANY_TEXT = "grammar session seed symbol vars"
_LINE: dict[str, Data] = {"text": TEXT, "id": TEXT, "speaker": _MAYBE_TEXT, "fields": OBJECT}
_CHOICE = _object({"label": TEXT, "event": TEXT, "roles": OBJECT})
_CHOICE["properties"]["line"] = _object(_LINE)
_TURN: dict[str, Data] = {
    "text": TEXT,
    "choices": {"type": "array", "items": _CHOICE},
    "ending": _MAYBE_TEXT,
    "lines": {"type": "array", "items": _object(_LINE)},
}
# name: (summary, arguments with * on those required, result)
OPERATIONS: dict[str, tuple[str, str, Mapping[str, Data]]] = {
    "grammars": ("List the grammars.", "", {"grammars": TEXTS}),
    "generate": ("Make texts.", f"{_ANY_TEXT} count key", {"text": TEXT, "texts": TEXTS}),
    "line": (
        "Make a text, with its id, speaker and fields.",
        f"{_ANY_TEXT} key",
        {"text": TEXT, "line": _object(_LINE)},
    ),
    "open": ("Open a session.", "grammar seed vars", {"session": TEXT}),
    "close": ("Close a session.", "session*", {}),
    "vars": ("Set some of a session's variables, and read all.", "session* vars", {"vars": OBJECT}),
    "save": ("Save a session, as data to store.", "session*", {"save": OBJECT}),
    "restore": ("Open a session from a save.", "grammar save*", {"session": TEXT}),
    "play": (
        "Begin a story or a dialogue, or see where it stands.",
        "session* symbol safe start restart only",
        _TURN,
    ),
    "choose": ("Take one of the open choices.", "session* choice* symbol safe roles only", _TURN),
    "plot": (
        "Tell a whole story, with its plot.",
        f"{_ANY_TEXT} shortest must never",
        {"text": TEXT, "events": _OBJECTS, "ending": _MAYBE_TEXT, "start": OBJECT},
    ),
    "spread": (
        "Read a spread.",
        f"{_ANY_TEXT} tokens context lens rearrange",
        {"text": TEXT, "tokens": TEXTS, "scenes": _OBJECTS, "points": OBJECT, "ending": TEXT},
    ),
    "edition": (
        "Print a newsroom's next edition.",
        f"{_ANY_TEXT} reports",
        {"text": TEXT, "title": TEXT, "articles": _OBJECTS},
    ),
}


def operation_of(owner: object, name: str, arguments: str, known: Mapping[str, Key]) -> Endpoint:
    words = arguments.split()
    keys = {word.rstrip("*"): known[word.rstrip("*")] for word in words}
    return Endpoint(getattr(owner, name), keys, tuple(w[:-1] for w in words if w[-1] == "*"))


def operations(service: Service) -> dict[str, Endpoint]:
    return {
        name: operation_of(service, name, arguments, ARGUMENTS)
        for name, (_, arguments, _) in OPERATIONS.items()
    }


def _answer(description: str, schema: Data) -> Data:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _path(name: str, operation: Endpoint) -> Data:
    summary, _, result = OPERATIONS[name]
    properties = {
        key: {"description": text, **schema} for key, (text, schema) in operation.arguments.items()
    }
    body = {"type": "object", "properties": properties, "additionalProperties": False}
    body |= {"required": list(operation.required)} if operation.required else {}
    return {
        "operationId": name,
        "summary": summary,
        "requestBody": _answer("The arguments.", body),
        "responses": {
            "200": _answer("The result.", _object(result)),
            "default": _answer("Why it failed.", {"$ref": "#/components/schemas/Failure"}),
        },
    }


def openapi(table: Mapping[str, Endpoint], *, has_token: bool) -> Data:
    error: dict[str, Data] = {"code": {"enum": list(STATUSES)}, "message": TEXT, "fix": TEXT}
    error["file"] = _MAYBE_TEXT
    failure = _object({"error": _object({**error, "line": _MAYBE_NUMBER, "column": _MAYBE_NUMBER})})
    return {
        "openapi": "3.1.0",
        "info": {"title": "narrative", "version": __version__},
        "paths": {f"/v1/{name}": {"post": _path(name, found)} for name, found in table.items()},
        "components": {
            "schemas": {"Failure": failure},
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "security": [{"token": []}] if has_token else [],
    }
