"""`$key`: a generator whose result follows from the seed and a key, not from what came before."""

from collections.abc import Callable
from typing import Any

from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.seeds import keyed_stream, seed_behind


def seed_of(run: Run) -> str:
    """With no seed given, one is drawn for the text."""
    if run.seed is None:
        run.seed = seed_behind(run.random) or repr(run.random())
    return run.seed


def generate_keyed(run: Run, generate: Callable[[Run], Any], name: str, rule: Rule) -> Any:
    seed = seed_of(run)
    key = run.text(run.expand(rule))
    outer = run.random, run.memories, run.tags, run.mentioned
    run.random, run.memories = keyed_stream(seed, f"{name}:{key}"), {}
    run.tags, run.mentioned = {}, frozenset()
    try:
        value = generate(run)
        _fill_fields(run, value, rule, 0)
    finally:
        run.random, run.memories, run.tags, run.mentioned = outer
    return value


def _fill_fields(run: Run, value: Any, rule: Rule, level: int) -> None:
    """A field that waited for its first reading would draw from the outer text's chance."""
    if level > run.program.limits.nesting:
        raise rule.node.error("this record's fields nest without end, so it cannot have a $key")
    for item in value if isinstance(value, list) else ():
        _fill_fields(run, item, rule, level + 1)
    for name in value.rules if isinstance(value, Record) else ():
        _fill_fields(run, run.field(value, name), rule, level + 1)
