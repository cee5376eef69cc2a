"""A Tracery JSON grammar as YAML that reads the same here and in any other YAML parser."""

import re
import sys
from typing import Any

import yaml

from narrative.source.nodes import Numeral
from narrative.source.scalars import scalar_text

_PLAIN = re.compile(r"[^\W\d_][\w ,.'!?-]*(?<! )")
_MOST_ON_A_LINE = 80


class _Dumper(yaml.SafeDumper):
    """A YAML writer that indents lists and never writes an alias."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    style = None if _PLAIN.fullmatch(text) else "'" if set(text) & set('"\\') else '"'
    return dumper.represent_scalar(
        "tag:yaml.org,2002:str", text, style if text.isprintable() else '"'
    )


def _number(dumper: _Dumper, text: Numeral) -> yaml.Node:
    return yaml.ScalarNode(dumper.resolve(yaml.ScalarNode, text, (True, False)), str(text))  # type: ignore[no-untyped-call]


def _list(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    are_words = not any(isinstance(item, list | dict) for item in items)
    is_short = sum(len(scalar_text(item)) + 2 for item in items) <= _MOST_ON_A_LINE
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, are_words and is_short)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Numeral, _number)
_Dumper.add_representer(list, _list)


def as_yaml(rules: dict[str, Any]) -> str:
    def symbol(name: str, value: Any) -> str:
        is_lone = isinstance(value, list) and len(value) == 1 and type(value[0]) is str
        entry = {name: value[0] if is_lone else value}
        return yaml.dump(
            entry, None, _Dumper, allow_unicode=True, width=sys.maxsize, sort_keys=False
        )

    return "\n".join(symbol(name, value) for name, value in rules.items())
