"""A session's variables as JSON, and back."""

from collections import Counter, UserList, defaultdict, deque
from collections.abc import Collection, Mapping, Set
from numbers import Integral, Rational, Real
from typing import Any

from narrative.engine.model.saved_data import expect
from narrative.engine.runtime.values import MISSING, Shown

_DEEPEST = 100
_FACTORIES = {kind.__name__: kind for kind in (int, float, str, bool, list, set, dict)}
Path = tuple[str | int, ...]


class SavedVariables:
    """The `data` of some variables, the `types` that JSON cannot tell, and what is `unsaved`.

    A type is a path, a name and a detail. Empty lists and mappings have one too, since Lua's JSON
    writes both alike.
    """

    def __init__(self, variables: Mapping[str, Any], without: Collection[str] = ()) -> None:
        self._without = without
        self.types: list[list[Any]] = []
        self.unsaved: list[str] = []
        self._open: set[int] = set()
        self.data: dict[str, Any] = self._fields(variables, ())

    def _fields(self, value: Mapping[Any, Any], path: Path) -> dict[str, Any]:
        data = {}
        for key, item in value.items():
            name, count = "".join(key) if isinstance(key, str) else str(key), len(self.types)
            if self._without and ".".join(map(str, (*path, name))) in self._without:
                continue
            if (saved := self._saved(item, (*path, name))) is MISSING:
                del self.types[count:]
                self.unsaved.append(".".join(map(str, (*path, name))))
            else:
                data[name] = saved
        return data

    def _saved(self, value: Any, path: Path) -> Any:
        if value is None or type(value) in (str, int, float, bool, Shown):
            return value
        if hasattr(value, "_value_") or len(path) > _DEEPEST or id(value) in self._open:
            return MISSING
        if type(value).__module__ == "numpy" and hasattr(value, "tolist"):
            return self._saved(value.tolist(), path)
        if isinstance(value, str):
            return "".join(value)
        if isinstance(value, Integral):
            return int(value)
        if isinstance(value, Real) and not isinstance(value, Rational):
            return float(value)
        self._open.add(id(value))
        saved = self._collection(value, path)
        self._open.remove(id(value))
        return saved

    def _collection(self, value: Any, path: Path) -> Any:
        if isinstance(value, tuple) and hasattr(value, "_asdict"):
            value = value._asdict()
        if isinstance(value, Mapping):
            return self._mapping(value, path)
        if not isinstance(value, list | tuple | deque | UserList | Set):
            return MISSING
        count = len(self.unsaved)
        ordered = sorted(value, key=str) if isinstance(value, Set) else value
        items = [self._saved(item, (*path, at)) for at, item in enumerate(ordered)]
        if any(item is MISSING for item in items):
            del self.unsaved[count:]
            return MISSING
        if isinstance(value, Set):
            if any(isinstance(item, dict) for item in items):
                return MISSING
            self._note(path, "frozenset" if isinstance(value, frozenset) else "set")
        elif isinstance(value, deque):
            self._note(path, "deque", "" if value.maxlen is None else str(value.maxlen))
        elif not items:
            self._note(path, "list")
        return items

    def _mapping(self, value: Mapping[Any, Any], path: Path) -> Any:
        is_numbered = bool(value) and all(type(key) is int for key in value)
        if not is_numbered and not all(
            isinstance(key, str) and not hasattr(key, "_value_") for key in value
        ):
            return MISSING
        data = self._fields(value, path)
        if is_numbered and data:
            self._note(path, "numbered")
        if isinstance(value, Counter):
            self._note(path, "Counter")
        elif isinstance(value, defaultdict) and value.default_factory in _FACTORIES.values():
            self._note(path, "defaultdict", getattr(value.default_factory, "__name__", ""))
        elif not data:
            self._note(path, "dict")
        return data

    def _note(self, path: Path, name: str, detail: str = "") -> None:
        self.types.append([list(path), name, detail])


def _hashable(item: Any) -> Any:
    return tuple(map(_hashable, item)) if isinstance(item, list) else item


def _as_type(value: Any, name: str, detail: str) -> Any:
    """A host may have edited the save, so a value that no longer suits its type is left alone."""
    is_list, is_mapping = (
        isinstance(value, list) or value == {},
        isinstance(value, dict) or value == [],
    )
    match name:
        case "list" if is_list:
            return list(value)
        case "set" | "frozenset" if is_list:
            return (set if name == "set" else frozenset)(map(_hashable, value))
        case "deque" if is_list:
            return deque(value, int(detail) if detail else None)
        case "numbered" if is_mapping:
            return {int(key): item for key, item in dict(value).items()}
        case "dict" | "Counter" if is_mapping:
            return Counter(dict(value)) if name == "Counter" else dict(value)
        case "defaultdict" if is_mapping:
            return defaultdict(_FACTORIES[detail], value)
    return value


def restored_variables(data: dict[str, Any], types: Any) -> dict[str, Any]:
    """The types are listed innermost first, so each path still leads through plain data."""
    for (*steps, last), name, detail in expect(types, [([str | int], str, str)], "its types"):
        try:
            holder: Any = data
            for step in steps:
                holder = holder[step]
            value = holder[last]
        except (LookupError, TypeError):
            continue
        holder[last] = _as_type(value, name, detail)
    return data
