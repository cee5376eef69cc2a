"""A plan in which each action carries its actors' reasons."""

from typing import NamedTuple

from narrative.story.task.actions import Action


class Move(NamedTuple):
    action: Action
    reasons: "tuple[Reason, ...]" = ()


class Reason(NamedTuple):
    """What `who` expects to follow the action that it explains."""

    who: int
    rest: tuple[Move, ...]
