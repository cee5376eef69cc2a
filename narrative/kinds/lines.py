"""`lines`: one option for each line of a text file."""

from narrative.engine.model.kind import Builder, Key
from narrative.engine.selection.options import Option
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.source.data.tables import read_lines
from narrative.source.nodes import Node


class Lines(Picker):
    keys = {"lines": Key("A text file with one option a line.", {"type": "string"}), **ORDER_KEYS}

    def __init__(self, node: Node, builder: Builder) -> None:
        source = node.child("lines")
        place = builder.find(source.text(), source, f"corpora/{source.text()}.txt")
        options = [Option(line) for line in read_lines(place.path, builder.read(place, source))]
        if not options:
            raise source.error(f"'{source.text()}' is empty", "Put one option on each line.")
        for option in options:
            option.literal = option.node.value
        super().__init__(node, builder, options)
