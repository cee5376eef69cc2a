"""Generators that stand apart from the text around them, by a `$key` or a `$scope`."""

from collections.abc import Callable
from typing import Any

from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.seeds import keyed_stream, seed_behind
from narrative.source.nodes import Node


def seed_of(run: Run) -> str:
    """With no seed given, one is drawn for the text."""
    if run.seed is None:
        run.seed = seed_behind(run.random) or repr(run.random())
    return run.seed


def generate_keyed(run: Run, generate: Callable[[Run], Any], name: str, rule: Rule) -> Any:
    seed = seed_of(run)
    key = run.text(run.expand(rule))
    outer = run.random, run.memories, run.tags, run.mentioned, run.dealt
    run.random, run.memories = keyed_stream(seed, f"{name}:{key}"), {}
    run.tags, run.mentioned, run.dealt = {}, frozenset(), {}
    try:
        value = generate(run)
        _fill_fields(run, value, rule.node, 0)
    finally:
        run.random, run.memories, run.tags, run.mentioned, run.dealt = outer
    return value


def generate_scoped(
    generate: Callable[[Run], Any], apart: frozenset[str] | None, node: Node, run: Run
) -> Any:
    """The tags that are `apart` pass neither in nor out. With None, all pass in and none out."""
    outer = run.tags
    if apart is not None:
        run.tags = {name: values for name, values in outer.items() if name not in apart}
    _fill_fields(run, value := generate(run), node, 0)
    if apart is not None:
        outer = {**outer, **{name: run.tags[name] for name in run.tags if name not in apart}}
    run.tags = outer
    return value


def _fill_fields(run: Run, value: Any, node: Node, level: int) -> None:
    """A field that waited for its first reading would be made with the outer chance and tags."""
    if level > run.program.limits.nesting:
        raise node.error(
            f"this record's fields nest without end, so it cannot have a {node.trail[-1]}"
        )
    for item in value if isinstance(value, list) else ():
        _fill_fields(run, item, node, level + 1)
    for name in value.rules if isinstance(value, Record) else ():
        _fill_fields(run, run.field(value, name), node, level + 1)
