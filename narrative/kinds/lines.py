"""`lines`: one option for each line of a text file."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXT, Key
from narrative.engine.selection.options import Option
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.source.data.tables import read_lines
from narrative.source.nodes import Node


class Lines(Picker):
    """The `lines` generator."""

    keys = {"lines": Key("A text file with one option a line.", TEXT), **ORDER_KEYS}

    def __init__(self, node: Node, builder: Builder) -> None:
        source = node.child("lines")
        place = builder.find(source.text(), source, f"corpora/{source.text()}.txt")
        options = [Option(line) for line in read_lines(place.path, builder.read(place, source))]
        if not options:
            raise source.error(f"'{source.text()}' is empty", "Put one option on each line.")
        for option in options:
            option.literal = option.node.value
        super().__init__(node, builder, options)
