"""Tries a Tracery export in exact mode, beside the grammar that it came from."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from narrative.analysis.counting.listing import CannotList, all_texts
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.loader import load_content
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError
from narrative.limits import Limits
from narrative.seeds import stream
from narrative.source.files import Files, Place
from narrative.source.python_data import read_python

_SAMPLES, _MOST_RUNS = 100, 2_000
_MARKER = re.compile(r"\(\([^()]*\)\)")


def _in_exact_mode(rules: dict[str, list[str]]) -> Interpreter:
    files = Files(Place("<rules>"), (), limits := Limits(), exact=True)
    content = load_content(files, read_python(rules, limits.nesting), {}, {}, strict=False)
    return Interpreter(content, None, partial(_in_exact_mode, rules))


def is_faithful(
    interpreter: Interpreter,
    variables: Mapping[str, Any],
    rules: dict[str, list[str]],
    names: Mapping[str, str],
    *,
    is_lossless: bool,
) -> bool:
    """It must print no marker of its own, and nothing that needs tidying.

    If it claims no loss, a short list must match in full."""
    exported = _in_exact_mode(rules)
    exported.content.collected = []
    written = "".join(module.document.text for module in interpreter.content.modules.values())
    for own, name in names.items():
        try:
            texts = [exported.make(Request(name), stream(str(seed), 0)) for seed in range(_SAMPLES)]
        except NarrativeError:
            continue
        if any(marker not in written for marker in _MARKER.findall("".join(texts))):
            return False
        if (tidy := interpreter.plain.tidy) and any(tidy(Run(), text) != text for text in texts):
            return False
        with suppress(CannotList):
            if is_lossless and {
                *all_texts(interpreter, Request(own, False, variables), _MOST_RUNS)
            } != {*all_texts(exported, Request(name), _MOST_RUNS)}:
                return False
    return True
