"""Asks a generator for its result as data: a plot, a reading or an edition."""

from collections.abc import Mapping
from typing import Any, Generic, Self, TypeVar

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.kind import Kind
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.run import Run
from narrative.engine.state import State
from narrative.errors import Location, NarrativeError
from narrative.seeds import Draw

AnyKind = TypeVar("AnyKind", bound=Kind)
Result = TypeVar("Result", bound=Any)


def find_kind(wanted: type[AnyKind], content: Content, name: str | None) -> AnyKind:
    """The generator of that name, or with no name the only one of its kind."""
    found = {s.name: s.kind for s in content.generators if isinstance(s.kind, wanted)}
    if name in found or (name is None and len(found) == 1):
        return found[name or next(iter(found))]
    key, place = next(iter(wanted.keys)), Location(content.main.document.name)
    if not found:
        raise NarrativeError(f"this grammar has no {key}", place, f"Add a symbol with '{key}:'.")
    message = f"this grammar has more than one {key}" if name is None else f"'{name}' is no {key}"
    raise NarrativeError(message, place, f"Name one of: {', '.join(found)}.")


class Call(Generic[Result]):
    """What a caller asks of a text's first generator of one kind, beyond what its file does."""

    result: Result | None = None

    @classmethod
    def take(cls, run: Run) -> Self:
        call = run.call
        if not isinstance(call, cls):
            return cls()
        run.call = None
        return call

    def make(
        self,
        kind: type[Kind],
        interpreter: Interpreter,
        symbol: str | None,
        variables: Mapping[str, Any] | None,
        draw: Draw,
        state: State | None = None,
    ) -> Result:
        """With no symbol it starts from `origin`, so the result's text is the whole text."""
        content = interpreter.content
        if symbol is None:
            has_kind = any(isinstance(found.kind, kind) for found in content.generators)
            is_usable = has_kind and "origin" in content.main.symbols
            symbol = "origin" if is_usable else str(find_kind(kind, content, None).node.trail[0])

        imported = [s for s in content.generators if s.name == symbol and isinstance(s.kind, kind)]
        is_imported = imported and symbol not in content.main.symbols
        function = interpreter.open.entry_of(imported[0]) if is_imported else None

        def new_run(draw: Draw) -> Run:
            run = Run().begin(interpreter.open, draw)
            run.call = self
            return run

        text, run = interpreter.make_with(
            new_run, interpreter.open, Request(symbol, False, variables), draw, state, function
        )
        if run.call is not None or self.result is None:
            raise NarrativeError(
                f"'{symbol}' did not lead to a {next(iter(kind.keys))}",
                fix="Name the symbol that is one.",
            )
        result: Result = self.result._replace(text=text)
        return result
