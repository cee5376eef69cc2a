"""Finds a record's fields that nothing reads, and that look like settings of the option."""

from collections.abc import Collection, Iterator

from narrative.engine.model.registry import KINDS
from narrative.errors import Problem
from narrative.source.nodes import Node

_BESIDE = "Put the list under 'choose:', and write {} beside that."
_ADVICE = {
    "chance chances odds probability prob likelihood frequency freq weights weighting percent": (
        "For its odds beside the other options, write 'weight:' and a number, such as weight: 3. "
        "For a text that is there only sometimes, make a symbol such as {maybe: old, chance: 30%}"
    ),
    "unless requires require needs only_if onlyif cond conditions only": (
        "For a condition, write 'when:', as in when: not tired"
    ),
    "set sets do effect effects": "For an effect, write 'then:', as in then: gold += 1",
    "else otherwise default fallback": _BESIDE.format("'fallback:'"),
    "order once unique": _BESIDE.format("'order: once' or 'order: deck'"),
}
_FIXES = {key: fix for keys, fix in _ADVICE.items() for key in keys.split()}


def misplaced_keys(option: Node, read: Collection[str]) -> Iterator[Problem]:
    """`read` holds every name that a tag or an expression asks for."""
    for key, child in option.items() if option.is_mapping else ():
        fix = _FIXES.get(key.lower().replace(" ", "_").replace("-", "_"))
        if key in KINDS and (
            len(option.value) == 1 or key in ("choose", "repeat", "import", "maybe")
        ):
            fix = f"For a generator, give it a symbol of its own, with no dash before '{key}'."
        if fix and key not in read:
            yield child.key_warning(f"'{key}' is only a field here, and nothing reads it", fix)
