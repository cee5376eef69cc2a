"""The options of a `choose`, `lines` or `table`, and reading them from a file."""

import json
import re
from collections.abc import Collection, Iterable
from math import isfinite
from typing import TYPE_CHECKING, Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.kind import Joined, OneOf, Opaque, Outcome, Shape
from narrative.engine.model.lines import Cue, as_written
from narrative.engine.model.registry import SHARED_KEYS
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Field, Record
from narrative.engine.selection.fields import read_fields
from narrative.errors import Problem, one_slip
from narrative.language.tree import is_plain
from narrative.source.dice import DICE
from narrative.source.nodes import Node, in_quotes
from narrative.source.scalars import is_number, meaning

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula

CONTROL_KEYS = ("text", "weight", "when", "then", "tags", "fields")
# One slip from a control key, but more likely meant.
_ORDINARY_WORDS = frozenset(
    """
    height eight them they than ten hen the thin wren next test tent field yields tabs taps rags
    bags tugs
    """.split()
)


class Option:
    """Literal text, a rule or a record, with what decides whether it can be picked."""

    literal = ""
    rule: Rule | None = None
    fields: "dict[str, Rule | Field] | None" = None
    cells: dict[str, Any] | None = None
    weight = 1.0
    computed_weight: "Formula | None" = None
    # What some of its cells stand for in that weight.
    odds: dict[str, float] = {}
    when: "Formula | None" = None
    then: "Effects | None" = None
    tags: dict[str, tuple[str, ...]] = {}
    given_id = ""
    # Whether a field is a generator or holds an expression.
    calculates = False

    def __init__(self, node: Node) -> None:
        self.node = node

    def record(self, outer: Record | None = None) -> Record | None:
        """`outer` is the record whose field is being made."""
        if self.fields is None and self.cells is None:
            return None
        record = Record(dict(self.cells or ()), self.fields, self.node)
        if outer:
            record.outer = outer
        return record

    def value(self, run: Run) -> Any:
        record = self.record(run.record)
        if self.calculates and record:
            record.saves = dict(run.saved)
        if self.then:
            outer, run.record = run.record, record or run.record
            self.then.apply(run)
            run.record = outer
        return record or (run.expand(self.rule) if self.rule else self.literal)

    def identity(self) -> str:
        """What a saved session knows this option by, so that it survives edits around it."""
        if self.cells is not None:
            return str(next(iter(self.cells.values()), ""))
        if self.fields is None:
            return self.rule.text if self.rule else self.literal
        telling = self.fields.get("text") or self.fields.get("name")
        is_text = isinstance(telling, Rule) and not (
            telling.node.is_mapping or telling.node.is_list
        )
        return telling.text if isinstance(telling, Rule) and is_text else self.full_identity()

    def full_identity(self) -> str:
        """For options whose `identity` is shared: all that is written of this one."""
        written = self.cells or self.node.value
        if isinstance(written, dict) and "$id" in written:
            written = {key: value for key, value in written.items() if key != "$id"}
            written = written["text"] if written.keys() == {"text"} else written
        return json.dumps(written, sort_keys=True)

    def cue(self) -> Cue:
        written = {name: field.node.value for name, field in (self.fields or {}).items()}
        written |= self.cells or {}
        rule, text = (self.fields or {}).get("text", self.rule), written.pop("text", None)
        if self.cells is not None and "text" not in self.cells and isinstance(rule, Rule):
            text = f"{text} ({self.identity()})"  # One rule prints every row.
        elif text is None:
            text = self.identity()
        speaker = written.pop("speaker", None) or ""
        written.pop("$id", None)
        rule = rule if isinstance(rule, Rule) else None
        return Cue(self.node, as_written(text), rule, self.given_id, as_written(speaker), written)

    def is_settled(self, fixed: Collection[str]) -> bool:
        """Whether its condition and its weight read nothing but those variables and itself."""
        formulas = [formula for formula in (self.when, self.computed_weight) if formula]
        read = {name for formula in formulas for name in formula.names - {*formula.siblings}}
        return not any(formula.is_unforeseeable for formula in formulas) and read <= {
            *fixed,
            *(self.cells or ()),
            *(self.fields or ()),
        }

    def shape(self) -> Shape:
        if self.fields is None:
            return self.rule or (self.literal if self.cells is None else str(self.cells))
        return _field_shape(Field(self.node, [], self.fields))

    def outcome(self) -> Outcome:
        if self.fields is None and self.cells is None:
            return self.shape()
        cells = {k: v if isinstance(v, str) else Opaque() for k, v in (self.cells or {}).items()}
        return cells | {name: _field_shape(field) for name, field in (self.fields or {}).items()}


def _field_shape(field: Rule | Field) -> Shape:
    if isinstance(field, Rule):
        return field
    if field.fields is None:
        return OneOf([_field_shape(option) for option in field.options])
    return Joined([_field_shape(inner) for inner in field.fields.values()], is_record=True)


def read_option(node: Node, builder: Builder) -> Option:
    option = Option(node)
    if node.is_list:
        written = "[" + ", ".join(map(str, node.value)) + "]"
        raise node.error(
            "an option cannot be a list",
            f"If it is text, put it in quotes: {in_quotes(written)}. "
            "Otherwise give the list a name of its own, and call it with #name#.",
        )
    if not node.is_mapping:
        if node.value is None:
            builder.warn("this option is empty", node.location, 'Write "" if that is meant.')
        _set_text(option, node, builder)
        return option
    field_nodes, option.given_id = _field_nodes(node, builder), builder.identify(node)
    if field_nodes.keys() - {"text"} or any(
        child.is_list or child.is_mapping for child in field_nodes.values()
    ):
        option.fields = read_fields(field_nodes, builder)
        rules = (field for field in option.fields.values() if isinstance(field, Rule))
        option.calculates = any(rule.node.is_mapping or has_expression(rule.text) for rule in rules)
    elif field_nodes:
        _set_text(option, field_nodes["text"], builder)
    elif "then" not in node.value:
        fix = "If it belongs to the option above, take out its dash, and start that one '- text:'."
        raise node.error("this option has no text", f'{fix} If it is empty, add text: "".')
    # Before the pick, only fields that need no expanding have a value.
    fields = (option.fields or {}).items()
    fixed = {name for name, field in fields if _is_fixed(field)}
    if weight := node.get("weight"):
        set_weight(option, weight, builder, fixed)
    if when := node.get("when"):
        option.when = builder.condition(when, fixed)
    if then := node.get("then"):
        option.then = builder.effects(then, field_nodes.keys() if option.fields else ())
    if tags := node.get("tags"):
        option.tags = {
            name: tuple(value.text() for value in values.as_list()) for name, values in tags.items()
        }
        builder.content.tag_names.update(option.tags)
    return option


def has_expression(text: str) -> bool:
    """Judged without parsing: an even number of # marks comes before the one that opens it."""
    return any(text.count("#", 0, found.start()) % 2 == 0 for found in re.finditer(r"#\(", text))


def _is_fixed(field: Rule | Field) -> bool:
    is_text = not (field.node.is_list or field.node.is_mapping)
    return is_text and isinstance(field, Rule) and is_plain(field.text)


def _set_text(option: Option, node: Node, builder: Builder) -> None:
    if is_plain(text := node.text()) and not builder.content.is_translatable:
        option.literal = text
    else:
        option.rule = builder.rule(node)


def set_weight(
    option: Option, node: Node, builder: Builder, siblings: Collection[str] = ()
) -> None:
    weight = meaning(node.text())
    if node.text().startswith("#"):
        fix = "Write a variable's name with no # around it. For a field, put it under 'fields:'."
        raise node.error("a weight cannot hold a tag", fix)
    if (span := re.fullmatch(r"(\d+)-(\d+)", node.text())) and int(span[1]) < int(span[2]):
        fix = f"For that many rolls, write weight: {int(span[2]) - int(span[1]) + 1}"
        builder.warn("this weight is worked out as a sum, and is below 0", node.location, fix)
    if not is_number(weight):
        option.computed_weight = builder.formula(node, siblings)
    elif weight < 0 or not isfinite(weight):
        raise node.error("a weight cannot be less than 0", "Use 0 to turn an option off.")
    else:
        option.weight = float(weight)


def _field_nodes(node: Node, builder: Builder) -> dict[str, Node]:
    fields = {}
    for key, child in node.items():
        if key == "$id":
            continue
        if key.startswith("$"):
            fix = "Write $id." if key.lower() == "$id" else "Rename it, or put it under 'fields:'."
            if key in SHARED_KEYS:
                fix = f"Put the list under 'choose:', and write {key} beside that."
            raise child.key_error(f"'{key}' starts with $, and such keys are reserved", fix)
        if key == "text" or key not in CONTROL_KEYS:
            fields[key] = child
        if meant := _slip_for(key):
            fix = f"Did you mean '{meant}'? If it is a field, put it under 'fields:'."
            builder.warn(f"'{key}' is read as a field of this option", child.key_location, fix)
    for key, child in node.entries("fields"):
        if key in fields:
            raise child.key_error(f"'{key}' is given twice", "Remove one.")
        fields[key] = child
    return fields


def _slip_for(key: str) -> str | None:
    if key.lower() in ("pronoun", "pronouns") and key != "pronouns":
        return "pronouns"
    if key in ("if", "condition"):
        return "when"
    if key in CONTROL_KEYS or key in _ORDINARY_WORDS or not 3 <= len(key) <= 7:
        return None
    return next((control for control in CONTROL_KEYS if one_slip(key.lower(), control)), None)


def unread_tags(
    texts: Iterable[tuple[Node, str]], symbols: Collection[str], key: str
) -> list[Problem]:
    """The first tag in a file's texts that the writer is likely to want filled in."""
    for node, text in texts:
        for tag in (
            re.finditer(r"#(?:(\w+)(?:\.\w+)*|\d+\.\.\d+|\(.+?\)|\d*d\d[^#]*)#", text)
            if "#" in text
            else ()
        ):
            if tag[1] is None or tag[1] in symbols or re.fullmatch(DICE, tag[1]):
                fix = f"To have tags filled in, add 'rules: true' beside '{key}:'. "
                fix += "If it is meant, add 'rules: false'."
                return [
                    Problem(
                        "warning",
                        f"{tag[0]} prints as it is",
                        node._replace(value=text).locate(tag[0]),
                        fix,
                    )
                ]
    return []
