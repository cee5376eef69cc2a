"""`choose`: options written in the file."""

import re
from collections import Counter

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import OPTIONS, Key
from narrative.engine.runtime.values import textless_record
from narrative.engine.selection.options import Option, read_option
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.errors import NarrativeError, Problem, all_of, one_slip
from narrative.source.nodes import Node


class Choose(Picker):
    """The `choose` generator, for which a list with weights or records is short."""

    keys = {"choose": Key("The options to pick from.", OPTIONS), **ORDER_KEYS}

    def __init__(self, node: Node, builder: Builder) -> None:
        listed = node.child("choose") if node.is_mapping else node
        if listed.value in (None, []):
            raise listed.error("'choose' has no options", "List them under it, each after '- '.")
        options, errors = [], []
        for item in listed.as_list():
            try:
                options.append(read_option(item, builder))
            except NarrativeError as error:
                errors.append(error)
        if errors:
            raise all_of(errors[:20])
        _refuse_accidental_records(options)
        super().__init__(node, builder, options)

    def problems(self) -> list[Problem]:
        records = [option for option in self.options if option.fields]
        uses = Counter(name for option in records for name in option.fields or ())
        earlier: list[str] = []
        slips = []
        for option in records:
            own = option.fields or {}
            for name in [name for name in own if uses[name] == 1 and len(name) > 3]:
                others = (other for other in uses if other not in own)
                usual = (other for other in others if uses[other] > 1 or other in earlier)
                if meant := next((other for other in usual if one_slip(name, other)), None):
                    message = f"only this record has a field '{name}'"
                    location = own[name].node.key_location
                    slips.append(Problem("warning", message, location, f"Did you mean '{meant}'?"))
            earlier += [name for name in own if uses[name] == 1]
        return [*super().problems(), *slips]


def _refuse_accidental_records(options: list[Option]) -> None:
    """`- Note: hello` among plain options would fail only when it happened to be picked."""
    lone = [o for o in options if o.fields and len(o.node.value) == 1 and "text" not in o.fields]
    if lone and any(
        option.fields is None and not re.fullmatch(r"#[^#]+#", option.identity())
        for option in options
    ):
        raise textless_record(lone[0].node, "Give it a 'text' field.")
