"""What happens when a text passes a limit: a bare signal, then an error that names the rules."""

from collections import Counter
from collections.abc import Iterable
from traceback import walk_tb
from types import FrameType
from typing import Any

from narrative.errors import NOWHERE, NarrativeError, shorten
from narrative.limits import Limits, how_to_raise

# The name under which a compiled function keeps the rule that it came from.
RULE_GLOBAL = "_narrative_rule"


class Overflow(Exception):
    """The signal that a text has passed a limit."""

    limit: str
    complaint: str


class TooDeep(Overflow):
    """An overflow of the limit on depth."""

    limit, complaint = "depth", "goes more than {:,} levels deep"


class TooLong(Overflow):
    """An overflow of the limit on characters."""

    limit, complaint = "characters", "makes more than {:,} characters"


class TooMuch(Overflow):
    """An overflow of the limit on expansions."""

    limit, complaint = "expansions", "takes more than {:,} expansions"


def open_rules(frames: Iterable[tuple[FrameType, int]]) -> list[Any]:
    found = (f.f_globals.get(RULE_GLOBAL) or f.f_locals.get(RULE_GLOBAL) for f, _ in frames)
    return list(filter(None, found))


def explain_overflow(overflow: Overflow, limits: Limits) -> NarrativeError:
    """Reads the open rules off the traceback, so that a text that goes well keeps no record."""
    rules = open_rules(walk_tb(overflow.__traceback__))
    rules = [rule for rule in rules if rule.owner] or rules
    visits = Counter(rule.owner for rule in rules)
    loop = [
        name for name, times in visits.items() if times > 2 and times * 10 > max(visits.values())
    ]
    names = [f"'{shorten(name, 30)}'" for name in loop or visits if name]
    if loop:
        names.append(names[0])
        culprit = next(rule for rule in reversed(rules) if rule.owner == loop[0])
        fix = f"Give '{loop[0]}' more options that do not lead back to it. "
    else:
        culprit, fix = rules[0] if rules else None, ""
    chain = " -> ".join(names if len(names) <= 10 else [*names[:5], "...", *names[-4:]])
    complaint = overflow.complaint.format(getattr(limits, overflow.limit))
    return NarrativeError(
        f"this text {complaint}, the {overflow.limit} limit" + (f": {chain}" if chain else ""),
        culprit.node.location if culprit else NOWHERE,
        fix + how_to_raise(overflow.limit),
    )
