"""Does now all that a grammar would otherwise do on first use."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from narrative.engine.interpreter import Interpreter
from narrative.engine.model.symbols import Symbol
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError

# Between them, these reach the patterns that the English rules compile on first use.
_SAMPLES = ("old oak", "Lady-in-waiting", "FBI", "8th", "21", "glorpy")


def compile_ahead(interpreter: Interpreter) -> None:
    content = interpreter.content
    for program in (interpreter.plain, interpreter.open):
        for symbol in content.all_symbols():
            functions = [program.function(rule) for rule in symbol.rules()]
            if symbol.texts:
                program.options(symbol)[:] = functions
        for name in content.main.symbols:
            program.entry(name)
            program.function(program.calling(content.main.symbols[name]))
    # A trial of each generator has it train, ground or import whatever it needs.
    for symbol in content.generators:
        if symbol.kind:
            symbol.kind.prepare()
            _ = symbol.cues
        trial(interpreter, symbol)  # It may fail, for want of variables that only the host has.
    for name in ("pronouns", "short_names"):
        import_module(f"narrative.english.{name}")
    if content.translation:
        content.translation.prepare()
    for modifier in content.modifiers.values():
        for word in () if modifier.memo is None else _SAMPLES:
            modifier.memo[word]  # type: ignore[index]


def trial(
    interpreter: Interpreter, symbol: Symbol, variables: Mapping[str, Any] | None = None
) -> NarrativeError | None:
    """Expands a symbol once, apart from any session. Gives the error, if it fails."""

    def expand(run: Run, depth: int) -> str:
        interpreter.open.expander(symbol)(run, depth)
        return ""

    try:
        interpreter.open.trial_run(variables, "ahead").perform(expand)
    except NarrativeError as error:
        return error
    return None
