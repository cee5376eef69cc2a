"""The operations that the studio's page calls, with their arguments."""

from collections.abc import Mapping

from narrative.plugin import Key
from narrative.server.operations import FLAG, OBJECT, TEXT, TEXTS, between, operation_of
from narrative.server.protocol import Data, Endpoint

_ARGUMENTS: dict[str, Data] = {
    **dict.fromkeys(("file", "data", "version", "name", "seed", "symbol", "lens"), TEXT),
    **dict.fromkeys(("thorough", "states"), FLAG),
    "text": {"type": ["string", "object"]},
    "count": between(1, 100),
    "index": between(0, 100),
    "rearrange": between(0, 1, "number"),
    "spans": {"type": "array", "items": {"type": "integer"}},
    "taken": {"type": "array", "items": OBJECT},
    "tokens": TEXTS,
    "blend": OBJECT,
}
OF_WORKSPACE = {
    "read": "file*",
    "add": "file* name*",
    "poll": "file*",
    "save": "file* text* version*",
    "save_as": "file* text* name*",
}
OF_VIEWS = {
    "gallery": "",
    "vocabulary": "",
    "outline": "file* text* thorough",
    "samples": "file* text* seed* symbol* count*",
    "reroll": "file* text* seed* symbol* index* spans*",
    "usage": "file* text* seed* symbol*",
    "corpora": "",
    "names": "file* text seed* blend*",
    "graph": "file* text* symbol* states",
    "play": "file* text* seed* symbol* taken*",
    "deck": "file* text* symbol*",
    "reading": "file* text* seed* symbol* tokens lens rearrange",
    "front_page": "file* text* seed* symbol* count*",
    "posts": "file* text*",
}


def table_of(*owners: tuple[object, Mapping[str, str]]) -> dict[str, Endpoint]:
    keys = {name: Key("", schema) for name, schema in _ARGUMENTS.items()}
    return {
        name: operation_of(owner, name, arguments, keys)
        for owner, listed in owners
        for name, arguments in listed.items()
    }
