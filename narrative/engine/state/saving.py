"""A session's state as saved data, and the copies that are made by way of that."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from narrative.engine.model.kind import Kind
from narrative.engine.model.saved_data import expect
from narrative.engine.model.symbols import Content
from narrative.engine.state.state import State, copied, value_at
from narrative.engine.state.variables import SavedVariables, restored_variables
from narrative.errors import NarrativeError
from narrative.source.scalars import with_whole_numbers

SAVE_FORMAT = 1


def save_memories(content: Content, memories: Mapping[Kind, Any]) -> dict[str, Any]:
    saved = {
        symbol.full_name: {"kind": symbol.kind_key, "state": kind.save(memories[kind])}
        for symbol in content.generators
        if (kind := symbol.kind) and kind in memories
    }
    if not content.language:
        return dict(copied(saved))
    from narrative.engine.state.shown import shown_in, with_shown

    return dict(with_shown(content, copied(saved), shown_in(content, saved)))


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
    state.memories = restore_memories(new, save_memories(old, state.memories))
    for name, value in copied(new.settings.variables).items():
        state.variables.setdefault(name, value)


def _detached(variables: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of each variable that is plain data. The host's objects stay as they are."""
    saved = SavedVariables(variables)
    mixed = {name.partition(".")[0] for name in saved.unsaved}
    copies = restored_variables(saved.data, saved.types)
    return {name: v if name in mixed else copies.get(name, v) for name, v in variables.items()}


def copy_of(content: Content, state: State) -> State:
    copy = State(content, state.seed, _detached(state.variables))
    copy.texts = state.texts
    copy.memories = restore_memories(content, save_memories(content, state.memories))
    return copy


@contextmanager
def atomically(content: Content, state: State) -> Iterator[None]:
    """Puts the state back if the block fails. Observers hear of its changes only if it does not."""
    variables, before = dict(state.variables), copy_of(content, state)
    rest = state.made, state.followed, state.news
    state.holds += 1
    try:
        yield
    except BaseException:
        # What is unchanged stays the same object, so that a host's own collections stay live.
        now, then = SavedVariables(variables).data, SavedVariables(before.variables).data
        state.variables.clear()
        for name, value in variables.items():
            state.variables[name] = (
                value if now.get(name) == then.get(name) else before.variables[name]
            )
        state.texts, state.memories = before.texts, before.memories
        state.made, state.followed, state.news = rest
        raise
    finally:
        state.holds -= 1
    state.announce()


def save_state(content: Content, state: State, without: Collection[str]) -> dict[str, Any]:
    variables = SavedVariables(state.variables, without)
    data = {"format": SAVE_FORMAT, "seed": state.seed, "texts": state.texts, "vars": variables.data}
    data["memory"] = save_memories(content, state.memories)
    notes: dict[str, Any] = {"types": variables.types, "unsaved": variables.unsaved}
    if content.languages:
        from narrative.engine.state.shown import shown_in

        data, notes = copied(data), notes | {"shown": shown_in(content, data)}
    return data | {key: note for key, note in notes.items() if note}


def restore_state(content: Content, data: Mapping[str, Any]) -> State:
    try:
        data = with_whole_numbers(copied(dict(data)))
        if data["format"] > SAVE_FORMAT:
            raise NarrativeError(
                f"this save is in format {data['format']}, but this version of narrative reads "
                f"only up to format {SAVE_FORMAT}",
                fix="Upgrade narrative.",
            )
        entry = {"kind": str, "state": object}
        expect(
            data, {"seed": str, "texts": int, "vars": dict, "memory": {str: entry}}, "its top level"
        )
        if "shown" in data and content.language:
            from narrative.engine.state.shown import with_shown

            data = data | with_shown(
                content, {key: data[key] for key in ("vars", "memory")}, data["shown"]
            )
        state = State(
            content, data["seed"], restored_variables(data["vars"], data.get("types", []))
        )
        state.texts, state.memories = data["texts"], restore_memories(content, data["memory"])
        if unsaved := expect(data.get("unsaved", []), [str], "its list of what is left out"):
            state.missing = {name: value_at(state.variables, name) for name in unsaved}
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        message = f"this is not a saved session, or it is damaged ({error!r})"
        fix = "Pass restore() the data that save() gave, read back with json.loads if need be."
        raise NarrativeError(message, fix=fix) from None
    return state
