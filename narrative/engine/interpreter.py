"""Makes one text: picks the program that the call needs, and sets up its run."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from narrative.engine.compiler.linker import Weigh
from narrative.engine.compiler.program import Program
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.model.loader import saved_keys
from narrative.engine.model.symbols import Content
from narrative.engine.require import Require, satisfy
from narrative.engine.runtime.run import Function, Run
from narrative.engine.state.state import State
from narrative.seeds import Draw, seed_behind, stream


class Request(NamedTuple):
    """A text to make: from the symbol `source`, or from `source` as rule text."""

    source: str
    is_rule: bool = False
    variables: Mapping[str, Any] | None = None
    require: Require | None = None


class Interpreter:
    """A loaded grammar's programs, and the making of a text with them."""

    def __init__(
        self, content: Content, weigh: Weigh | None, rebuild: "Callable[[], Interpreter]"
    ) -> None:
        self.content, self.weigh, self.rebuild = content, weigh, rebuild
        self.plain = Program(content, weigh=weigh)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.rebuild, ()

    def __deepcopy__(self, memo: Any) -> "Interpreter":
        return self

    @cached_property
    def open(self) -> Program:
        return Program(self.content, any_variable=True, weigh=self.weigh)

    @cached_property
    def watched(self) -> Program:
        return Program(self.content, watched=True, weigh=self.weigh)

    def function(self, program: Program, request: Request) -> Function:
        if request.is_rule:
            return program.function_of_text(request.source)
        return program.entry(request.source)

    def prepare(self, run: Run, request: Request, state: State | None) -> Run:
        if state is not None:
            if state.missing:
                state.warn_of_missing(request.variables or ())
            run.memories = state.memories
            if state.variables:
                run.variables = run.variables | state.variables
        if request.variables:
            run.given = request.variables
            run.variables = {**run.variables, **request.variables}
        return run

    def make(self, request: Request, draw: Draw, state: State | None = None) -> str:
        yield_point()
        has_variables = request.variables or (state is not None and state.variables)
        has_own_names = has_variables or (request.is_rule and saved_keys(request.source))
        program = self.open if has_own_names else self.plain
        return self.make_with(program, request, draw, state)[0]

    def make_with(
        self,
        program: Program,
        request: Request,
        draw: Draw,
        state: State | None,
        function: Function | None = None,
        new_run: Callable[[], Run] = Run,
    ) -> tuple[str, Any]:
        """The text and its run. A call that fails changes nothing, since its run undoes memory."""
        function = function or self.function(program, request)

        def start(draws: Draw) -> Run:
            run = self.prepare(new_run().begin(program, draws), request, state)
            run.seed = state.seed if state else seed_behind(draw)
            return run

        if request.require is None:
            run = start(draw)
            text = run.perform(function)
        else:
            text, run = satisfy(request.require, start, function, draw)
        if state is not None:
            state.texts += 1
            if run.assigned:
                state.commit(run.assigned, run.replaced)
                state.announce()
        return text, run

    def make_next(self, request: Request, state: State) -> str:
        draw = stream(state.seed, state.texts)
        function = self.plain.entries.get(request.source)
        if (
            function is None
            or state.variables
            or state.missing
            or request[1:] != (False, None, None)
        ):
            return self.make(request, draw, state)
        run = Run().begin(self.plain, draw)  # The commonest call, without the general set-up.
        run.memories = state.memories
        text = run.perform(function)
        state.texts += 1
        if run.assigned:
            state.commit(run.assigned, run.replaced)
            state.announce()
        return text
