"""A newsroom as its file states it: desks, their reports, and the types of thing in its world."""

import re
from dataclasses import dataclass
from functools import partial

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.expressions.formulas import Effects, Formula
from narrative.engine.model.builder import Builder
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import Field
from narrative.engine.selection.fields import read_fields
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import read_wordings
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

_REPORT_KEYS = (
    *("text", "headline", "roles", "new", "with", "figures", "when", "then"),
    *("weight", "score", "opens", "follows", "wait", "removes"),
)


@dataclass(eq=False)
class ThingType:
    """A type of thing in the newsroom's world."""

    node: Node
    count: int
    exclusive: bool
    source: Rule | None
    fields: dict[str, Rule | Field]


@dataclass(eq=False)
class Report:
    """A template for an article."""

    node: Node
    desk: str
    name: str
    text: Picker
    headline: Picker | None
    roles: dict[str, str]
    new: dict[str, str]
    details: dict[str, Rule]
    figures: dict[str, Formula]
    when: Formula | None
    then: Effects | None
    weight: float
    score: Formula | None
    opens: str
    follows: str
    wait: tuple[int, int]
    removes: list[str]

    @property
    def key(self) -> str:
        return f"{self.desk}/{self.name}"


@dataclass(eq=False)
class Desk:
    """A group of reports on one subject."""

    name: str
    weight: float
    reports: list[Report]


def _weight(node: Node | None) -> float:
    weight = meaning(node.text()) if node else 1
    if node and (not is_number(weight) or weight <= 0):
        raise node.error("a weight here must be a number above 0")
    return float(weight)


def _fields_of_source(builder: Builder, fields: Node) -> set[str]:
    """A thing's fields may use those of the record that it is made from."""
    words = set(re.findall(r"\w+", str(fields.value))).difference(
        builder.module.symbols, fields.value
    )
    return words & builder.content.record_fields()


def read_types(node: Node, builder: Builder) -> dict[str, ThingType]:
    types = {}
    for name, child in node.entries("world"):
        child.allow_keys(("count", "exclusive", "from", "fields"))
        count, exclusive, source = map(child.get, ("count", "exclusive", "from"))
        fields = read_fields(dict(child.entries("fields")), builder)
        if source is None and "name" not in fields:
            raise child.error(f"a {name} needs a name", 'Add from: "#a_symbol#", or a name field.')
        size, is_exclusive = (
            count.whole_number(1) if count else 8,
            bool(exclusive and exclusive.flag()),
        )
        if source and fields:
            builder.content.declared_late.append(
                partial(_fields_of_source, builder, child.child("fields"))
            )
        types[name] = ThingType(child, size, is_exclusive, source and builder.rule(source), fields)
    return types


def read_desks(node: Node, builder: Builder, types: dict[str, ThingType]) -> list[Desk]:
    desks = []
    for name, child in node.child("newsroom").items():
        child.allow_keys(("weight", "reports"))
        reports = [
            _report(name, key, item, builder, types) for key, item in child.entries("reports")
        ]
        if not reports:
            raise child.error(f"the desk '{name}' has no reports", "List them under 'reports:'.")
        desks.append(Desk(name, _weight(child.get("weight")), reports))
    if not desks:
        raise node.error("this newsroom has no desks")
    return desks


def _report(
    desk: str, name: str, node: Node, builder: Builder, types: dict[str, ThingType]
) -> Report:
    node.allow_keys(_REPORT_KEYS)
    if (text := read_wordings(node.get("text"), builder)) is None:
        raise node.error(f"the report '{name}' has no text", "Add 'text:'.")
    roles, new = (
        {role: kind.one_of(types) for role, kind in node.entries(key)} for key in ("roles", "new")
    )
    when, then, score, wait = map(node.get, ("when", "then", "score", "wait"))
    opens, follows = (
        child.text() if (child := node.get(key)) else "" for key in ("opens", "follows")
    )
    report = Report(
        node=node,
        desk=desk,
        name=name,
        text=text,
        headline=read_wordings(node.get("headline"), builder),
        roles=roles,
        new=new,
        details={key: builder.generator(child) for key, child in node.entries("with")},
        figures={key: builder.formula(child) for key, child in node.entries("figures")},
        when=when and builder.condition(when),
        then=then and builder.effects(then),
        weight=_weight(node.get("weight")),
        score=score and builder.formula(score),
        opens=opens,
        follows=follows,
        wait=read_bounds(wait, most=100) if wait else (4, 12),
        removes=[item.text() for item in node.each("removes")],
    )
    builder.declare([*roles, *new, *report.details, *report.figures])
    return report
