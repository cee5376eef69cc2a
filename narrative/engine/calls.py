"""Asks a generator for its result as data: a line, a plot, a reading or an edition."""

from collections.abc import Mapping
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.listening import Listening, handed_to, spoken
from narrative.engine.model.lines import Cue, Line
from narrative.engine.runtime.run import Run
from narrative.engine.state.state import State
from narrative.errors import NarrativeError
from narrative.seeds import Draw

Result = TypeVar("Result", bound=Any)


def next_line(interpreter: Interpreter, request: Request, draw: Draw, state: State) -> Line:
    symbol, lines = interpreter.content.symbol(request.source), []
    rule = interpreter.open.calling(symbol)
    # What picks among no lines, as a name generator does, is one line under its own name.
    cue = Cue(symbol.node, "", rule, "" if handed_to(rule) else symbol.name)

    def speak(run: Run, depth: int) -> str:
        lines.append(spoken(run, symbol.name, cue))
        return interpreter.open.unescaped(lines[-1].text)

    text, _ = interpreter.make_with(interpreter.open, request, draw, state, speak, Listening)
    return lines[-1]._replace(text=text)


class NotReached(NarrativeError):
    """The error for a text that never came to the generator that was asked about."""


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
            text = entry(run, depth)
            if run.call is not None or self.result is None:
                fix = "Name the symbol that is one."
                raise NotReached(f"'{symbol}' did not lead to a {self.family}", fix=fix)
            return text

        request = Request(symbol, False, variables)
        text, _ = interpreter.make_with(program, request, draw, state, function)
        assert self.result is not None
        return cast(Result, self.result._replace(text=text))
