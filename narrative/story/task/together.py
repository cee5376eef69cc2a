"""An event's `together`: how a run of events is told as one."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from narrative.engine.model.keys import INTEGER, OPTIONS, TEXTS, Key
from narrative.engine.selection.picker import Picker
from narrative.source.nodes import Node
from narrative.source.scalars import TRUTHS

TOGETHER_KEYS = {
    "text": Key("How the run is told. A role gives all who filled it.", OPTIONS),
    "same": Key("The roles that must not change. By default 'by', or else the first.", TEXTS),
    "least": Key("The shortest run that is told as one. 2 by default.", INTEGER),
    "with": Key("Other events that can be part of the run.", TEXTS),
}


@dataclass(eq=False)
class Together:
    """How a run of events is told as one. `events` names all that can be part of it."""

    node: Node
    text: Picker
    same: list[str]
    least: int
    events: set[str]


def read_together(
    node: Node,
    event: str,
    by: Sequence[str],
    roles: Mapping[str, Collection[str]],
    read_text: Callable[[Node], Picker | None],
) -> Together:
    """`roles` holds those of every event, by its name."""
    if node.is_mapping:
        node.allow_keys(TOGETHER_KEYS)
    elif not node.is_list and node.text().lower() in TRUTHS:
        raise node.error(
            "'together' needs a wording", 'Write it like: "#who# walked through #to#."'
        )
    same, least, others = (
        node.get(key) if node.is_mapping else None for key in ("same", "least", "with")
    )
    if (text := read_text(node.child("text") if node.is_mapping else node)) is None:
        raise node.error("'together' has no text", "Write how several of these are told as one.")
    own = list(roles[event])
    steady = [role for role in by if role in own] or own[: len(own) > 1]
    if same:
        steady = [item.one_of(own) for item in same.as_list()]
    names = {event}
    for item in others.as_list() if others else ():
        names.add(name := item.one_of(roles))
        for role in (role for role in own if role not in roles[name]):
            raise item.error(
                f"'{name}' has no role '{role}'", f"Give it the same roles as '{event}'."
            )
    return Together(node, text, steady, least.whole_number(2) if least else 2, names)
