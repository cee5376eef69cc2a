"""`lines`: one option for each line of a text file."""

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import RULES, SHEET, TEXT, Key
from narrative.engine.selection.options import Option, unread_tags
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.errors import Problem
from narrative.language.tree import is_plain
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
        "rules": RULES,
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
        self.has_rules = rules.flag() if (rules := node.get("rules")) else None
        for option in options:
            if builder.content.is_translatable if is_plain(option.node.value) else self.has_rules:
                option.rule = builder.rule(option.node)
            else:
                option.literal = option.node.value
        self.symbols = builder.module.symbols
        super().__init__(node, builder, options)

    def problems(self) -> list[Problem]:
        lines = ((option.node, option.literal) for option in self.options)
        return unread_tags(lines, self.symbols, "lines") if self.has_rules is None else []
