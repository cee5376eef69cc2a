"""Asks a generator for its result as data: a plot, a reading or an edition."""

from collections.abc import Mapping
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.run import Run
from narrative.engine.state import State
from narrative.errors import NarrativeError
from narrative.seeds import Draw

Result = TypeVar("Result", bound=Any)


class Call(Generic[Result]):
    """What a caller asks of a text's first generator of one family, beyond what its file does."""

    family: ClassVar[str]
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
        interpreter: Interpreter,
        symbol: str | None,
        variables: Mapping[str, Any] | None,
        draw: Draw,
        state: State | None = None,
    ) -> Result:
        """With no symbol it starts from `origin`, so the result's text is the whole text."""
        content, program = interpreter.content, interpreter.open
        found = content.generators_of(self.family)
        if symbol is None and found and "origin" in content.main.symbols:
            symbol = "origin"
        symbol = symbol or str(content.generator(self.family, None).node.trail[0])
        is_imported = symbol in found and symbol not in content.main.symbols
        entry = program.entry_of(found[symbol]) if is_imported else program.entry(symbol)

        def function(run: Run, depth: int) -> Any:
            run.call = self
            return entry(run, depth)

        text, run = interpreter.make_with(
            program, Request(symbol, False, variables), draw, state, function
        )
        if run.call is not None or self.result is None:
            fix = "Name the symbol that is one."
            raise NarrativeError(f"'{symbol}' did not lead to a {self.family}", fix=fix)
        return cast(Result, self.result._replace(text=text))
