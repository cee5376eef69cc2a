"""What lasts from one text to the next, and its saved form."""

import json
from collections.abc import Mapping
from typing import Any

from narrative.engine.model.kind import Kind
from narrative.engine.model.saved_data import expect
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.values import is_data
from narrative.errors import NarrativeError
from narrative.seeds import Draw, stream

SAVE_FORMAT = 1


class State:
    """What a session holds. Each text has its own stream, so a save needs no generator state."""

    __slots__ = ("memories", "seed", "texts", "variables")

    def __init__(
        self, content: Content, seed: str, variables: Mapping[str, Any] | None = None
    ) -> None:
        self.seed = seed
        self.texts = 0
        defaults = content.settings.variables
        self.variables: dict[str, Any] = _copy(defaults) if defaults else {}
        if variables:
            self.variables.update(variables)
        self.memories: dict[Kind, Any] = {}

    def next_draws(self) -> Draw:
        return stream(self.seed, self.texts)


def _copy(data: Any) -> Any:
    return json.loads(json.dumps(data))


def save_memories(content: Content, memories: Mapping[Kind, Any]) -> dict[str, Any]:
    return {
        symbol.full_name: {"kind": symbol.kind_key, "state": kind.save(memories[kind])}
        for symbol in content.generators
        if (kind := symbol.kind) and kind in memories
    }


def restore_memories(content: Content, saved: Mapping[str, Any]) -> dict[Kind, Any]:
    """The memory of a symbol that has gone, or has become another kind, is left behind."""
    return {
        symbol.kind: symbol.kind.restore(entry["state"])
        for symbol in content.generators
        if (entry := saved.get(symbol.full_name)) is not None
        and symbol.kind
        and entry["kind"] == symbol.kind_key
    }


def carry_over(state: State, old: Content, new: Content) -> None:
    """Fits a state to an edited grammar, as a save and a restore would, but in place."""
    state.memories = restore_memories(new, _copy(save_memories(old, state.memories)))
    for name, value in _copy(new.settings.variables).items():
        state.variables.setdefault(name, value)


def copy_of(content: Content, state: State) -> State:
    """Unlike a save, this keeps the host's objects among the variables."""
    copy = restore_state(content, save_state(content, state))
    copy.variables = state.variables | copy.variables
    return copy


def save_state(content: Content, state: State) -> dict[str, Any]:
    variables = {name: value for name, value in state.variables.items() if is_data(value)}
    data = {"format": SAVE_FORMAT, "seed": state.seed, "texts": state.texts, "vars": variables}
    return dict(_copy(data | {"memory": save_memories(content, state.memories)}))


def restore_state(content: Content, data: Mapping[str, Any]) -> State:
    try:
        if data["format"] > SAVE_FORMAT:
            raise NarrativeError(
                f"this save is in format {data['format']}, but this version of narrative reads "
                f"only up to format {SAVE_FORMAT}",
                fix="Upgrade narrative.",
            )
        data = _copy(dict(data))
        entry = {"kind": str, "state": object}
        expect(
            data, {"seed": str, "texts": int, "vars": dict, "memory": {str: entry}}, "its top level"
        )
        state = State(content, data["seed"], dict(data["vars"].items()))
        state.texts, state.memories = data["texts"], restore_memories(content, data["memory"])
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        message = f"this is not a saved session, or it is damaged ({error!r})"
        fix = "Pass restore() the data that save() gave, read back with json.loads if need be."
        raise NarrativeError(message, fix=fix) from None
    return state
