"""`lines`: one option for each line of a text file."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import SHEET, TEXT, Key
from narrative.engine.selection.options import Option
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.source.data.tables import read_lines
from narrative.source.data.word_lists import read_entries
from narrative.source.data.workbooks import is_workbook
from narrative.source.nodes import Node


class Lines(Picker):
    """The `lines` generator."""

    keys = {
        "lines": Key("A text file with one option a line, a JSON list or a spreadsheet.", TEXT),
        "column": Key("The column or the list to read, if the file has several.", TEXT),
        "sheet": SHEET,
        **ORDER_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        source = node.child("lines")
        place = builder.find(source.text(), source, f"corpora/{source.text()}.txt")
        name, text = place.path, builder.read(place, source)
        column, sheet = node.get("column"), node.get("sheet")
        if column or sheet or is_workbook(name) or name.lower().endswith(".json"):
            lines = read_entries(
                name, text, column and column.text(), builder.limits.nesting, sheet
            )
            builder.content.warnings += lines[0].document.warnings if lines else ()
        else:
            lines = read_lines(name, text)
        options = [Option(line) for line in lines]
        if not options:
            raise source.error(f"'{source.text()}' is empty", "Put one option on each line.")
        for option in options:
            option.literal = option.node.value
        super().__init__(node, builder, options)
