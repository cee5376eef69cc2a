"""Where a session stands in a dialogue, and how that is found again in an edited one."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from narrative.engine.model.lines import LINE, Line
from narrative.engine.model.saved_data import expect
from narrative.kinds.dialogue.script import Script
from narrative.kinds.dialogue.steps import Gate, Jump, Mark, Menu, Step

_MARK = (str, str, int, str, str)
_SAVED = {
    "node": str | None,
    "menu": [_MARK],
    "place": int,
    "calls": [(str, str, int)],
    "visits": {str: int},
    "used": [_MARK],
    "chance": int,
    "lines": [LINE],
    "ending": str | None,
    "saves": {str: list},
    "before": [{"path": [str], "value": object}],
}


@dataclass
class Progress:
    """A session's memory of one dialogue."""

    # The menu that is waiting. After an edit, it may be the start of the node that held one.
    at: Step | None = None
    calls: tuple[Jump, ...] = ()
    visits: dict[str, int] = field(default_factory=dict)
    used: dict[Gate, None] = field(default_factory=dict)
    # What the waiting menu's rolls and labels follow from.
    chance: int = 0
    lines: Sequence[Line] = ()
    ending: str | None = None
    saves: dict[str, list[Any]] = field(default_factory=dict)
    # What each variable held before the dialogue first set it.
    before: dict[tuple[str, ...], Any] = field(default_factory=dict)


class Places:
    """A script's menus, calls and once-only steps, by what a save knows them by."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.menus: dict[str, list[Menu]] = {}
        self.calls: dict[tuple[str, str], list[Jump]] = {}
        for menu in script.of_type(Menu):
            self.menus.setdefault(menu.section, []).append(menu)
        for jump in (jump for jump in script.of_type(Jump) if jump.is_call):
            self.calls.setdefault((jump.section, jump.name), []).append(jump)

    @cached_property
    def _gates(self) -> dict[str, list[Gate]]:
        gates: dict[str, list[Gate]] = {}
        for gate in self.script.of_type(Gate):
            for identity in {gate.mark.id, gate.unnamed}:
                gates.setdefault(identity, []).append(gate)
        return gates

    @cached_property
    def _menu_of(self) -> dict[Gate, Menu]:
        return {option: menu for menu in self.script.of_type(Menu) for option in menu.options}

    def _find(self, mark: Sequence[Any]) -> Gate | None:
        """What has moved is still found, unless its words are too common to tell it by."""
        old = Mark(*mark)

        def likeness(gate: Gate) -> tuple[int, bool]:
            new = gate.mark
            return (new.whole == old.whole) + (new.lead == old.lead), new.number == old.number

        found = self._gates.get(old.id, [])
        near = [gate for gate in found if gate.mark.section == old.section and any(likeness(gate))]
        if not near and len(found) > 1:
            found = [gate for gate in found if likeness(gate)[0] == 2]
        return max(near, key=likeness) if near else found[0] if len(found) == 1 else None

    def save(self, progress: Progress) -> dict[str, Any]:
        at, menu = progress.at, progress.at if isinstance(progress.at, Menu) else None
        return {
            "node": at and at.section,
            "menu": [option.mark for option in menu.options] if menu else [],
            "place": self.menus[menu.section].index(menu) if menu else 0,
            "calls": [
                (call.section, call.name, self.calls[call.section, call.name].index(call))
                for call in progress.calls
            ],
            "visits": progress.visits,
            "used": [gate.mark for gate in progress.used],
            "chance": progress.chance,
            "lines": [line._asdict() for line in progress.lines],
            "ending": progress.ending,
            "saves": progress.saves,
            "before": [{"path": path, "value": value} for path, value in progress.before.items()],
        }

    def restore(self, data: Any) -> Progress:
        data = expect(data, _SAVED, "a dialogue")
        is_placed = (data["node"] is None) != (data["ending"] is None)
        if not (
            is_placed and all(data["saves"].values()) and all(b["path"] for b in data["before"])
        ):
            raise ValueError("a dialogue lacks its place, or a part of what it has kept")
        return Progress(
            None if data["node"] is None else self._menu(data["node"], data["menu"], data["place"]),
            tuple(filter(None, (self._call(*call) for call in data["calls"]))),
            data["visits"],
            dict.fromkeys(filter(None, map(self._find, data["used"]))),
            data["chance"],
            [Line(*(line[key] for key in LINE)) for line in data["lines"]],
            data["ending"],
            data["saves"],
            {tuple(entry["path"]): entry["value"] for entry in data["before"]},
        )

    def _menu(self, section: str, marks: list[Any], place: int) -> Step:
        """The menu with most of those choices, or else the one in its place, or else a node."""
        gates = filter(None, map(self._find, marks))
        menus = [self._menu_of[gate] for gate in gates if gate in self._menu_of]
        own = self.menus.get(section, [])
        # One stray choice in another node is a coincidence, such as "Leave".
        menus = [m for m in menus if m in own or not own or 2 * menus.count(m) > len(marks)]
        if menus:
            return max(menus, key=lambda menu: (menus.count(menu), menu in own[place : place + 1]))
        if marks and own:
            return own[min(place, len(own) - 1)]
        return self.script.nodes.get(section) or next(iter(self.script.nodes.values()))

    def _call(self, section: str, name: str, place: int) -> Jump | None:
        """If either node has been renamed, the other still tells the call."""
        if calls := self.calls.get((section, name)):
            return calls[min(place, len(calls) - 1)]
        nodes = self.script.nodes
        for (home, target), calls in self.calls.items():
            if (home == section and name not in nodes) or (target == name and section not in nodes):
                return calls[min(place, len(calls) - 1)]
        return None
