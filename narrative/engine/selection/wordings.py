"""The `text` of an event, a scene or a report: wordings that are dealt like a deck."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.runtime.rule import Rule, located
from narrative.engine.runtime.run import Run
from narrative.engine.selection.options import read_option
from narrative.engine.selection.picker import History, Picker
from narrative.language.tree import Malformed
from narrative.source.nodes import Node

Histories = dict[Picker, History]


def read_wordings(node: Node | None, builder: Builder) -> Picker | None:
    if node is None or node.value in (None, [], ""):
        return None
    return Picker(node, builder, [read_option(item, builder) for item in node.as_list()], "deck")


def say(run: Run, source: Picker | Rule, histories: Histories, *, is_phrase: bool = False) -> str:
    """The owner keeps the decks, since it decides how long they last. A phrase is no sentence."""
    run.enter_wording(source.node)
    try:
        if isinstance(source, Picker) and source not in histories:
            histories[source] = source.new_memory()
            run.on_undo(lambda: histories.pop(source, None))
        value = (
            run.expand(source) if isinstance(source, Rule) else source.pick(run, histories[source])
        )
        text = run.text(value)
        if tidy := run.program.tidy:
            text = tidy(run, text, "phrase" if is_phrase else None)
        text = text.strip()
    except Malformed as error:
        raise located(error, source.node) from None
    run.leave(text)
    return text


def _address(picker: Picker) -> str:
    return "/".join(map(str, picker.node.trail[1:]))


def save_wordings(histories: Histories) -> dict[str, Any]:
    return {_address(picker): picker.save(history) for picker, history in histories.items()}


def restore_wordings(pickers: Iterable[Picker], saved: Mapping[str, Any]) -> Histories:
    return {p: p.restore(saved[_address(p)]) for p in pickers if _address(p) in saved}


def read_joins(node: Node, between: str, before_last: str) -> tuple[str, str]:
    """`join` and `last`, which follows `join` if only that is given."""
    join, last = node.get("join"), node.get("last")
    between = join.text() if join else between
    return between, last.text() if last else between if join else before_last


def given_joins(node: Node) -> Iterator[tuple[str, Node]]:
    return ((given.text(), given) for key in ("join", "last") if (given := node.get(key)))
