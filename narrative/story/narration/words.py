"""The words of a story that are no rules, and that a translator must still be given."""

from collections.abc import Collection, Iterator

from narrative.engine.selection.wordings import given_joins
from narrative.language.expressions import Constant, subexpressions
from narrative.source.nodes import Node
from narrative.story.task.domain import Domain


def plain_label(event: str) -> str:
    """For an event that has no `label`."""
    words = event.replace("_", " ")
    return words[:1].upper() + words[1:]


def story_words(domain: Domain, node: Node, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
    yield from given_joins(node)
    for name, member in domain.cast.items():
        stated = {*member.fields, *domain.stated_fields.get(name, ())}
        if not (member.source or stated & {"name", "text"}):
            yield name, member.node
    values = [value for path, value in domain.start.items() if path[-1] in printed]
    for change in (change for change in domain.changes() if change.target.path[-1] in printed):
        for part in subexpressions(change.value):
            values += [part.text] if isinstance(part, Constant) else []
    for value in dict.fromkeys(v for v in values if isinstance(v, str) and v not in domain.cast):
        yield value, node
    for event in domain.events.values():
        if not (event.label or event.trigger or event.opening):
            yield plain_label(event.name), event.node
