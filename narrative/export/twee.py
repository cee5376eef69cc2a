"""A playable story as Twee 3, for Twine: a passage for each thing that can happen."""

import json
import re
from hashlib import sha256
from uuid import UUID

from narrative import Play
from narrative.errors import NarrativeError, Problem
from narrative.odds import copies
from narrative.source.nodes import Node

# Where other characters act too, a planned way may not be the one that follows.
_MOST_TIMES_OVER = 500
# Choices, each as its event and its roles.
Way = list[tuple[str, dict[str, str]]]


def _escaped(text: str) -> str:
    """Story formats read almost any mark as markup, and Twee reads :: as a new passage."""
    unsafe = r"(?m)[^\w\s.,;!?'\"“”‘’…–—-]|_|''|--+|^[-!\d]"
    return re.sub(unsafe, lambda found: "".join(f"&#{ord(char)};" for char in found[0]), text)


def _label(text: str) -> str:
    """A link's text cannot hold what would end the link."""
    text = " ".join(text.split()).replace("->", "→").replace("<-", "←").replace("|", "¦")
    return _escaped(text.replace("[", "(").replace("]", ")"))


class Twee:
    """A game as passages: every choice for `most` situations, and then one way to an ending."""

    def __init__(self, play: Play, most: int) -> None:
        self.most, self.is_cut = most, False
        self.passages: dict[str, str] = {}
        self._situations: dict[str, str] = {}
        self._waiting: list[tuple[str, Play, Way]] = []
        self.passages["Start"] = self._arrival(play, [])
        for name, play, way in self._waiting:
            self.passages[name] = self._menu(name, play, way)

    def _arrival(self, play: Play, way: Way) -> str:
        if play.ending is not None:
            return f"{_escaped(play.text)}\n\nThe end.".lstrip()
        if (key := play.situation()) not in self._situations:
            self._situations[key] = name = f"Choices {len(self._situations) + 1}"
            self._waiting.append((name, play, way))
        return f'{_escaped(play.text)}\n\n(display: "{self._situations[key]}")'.lstrip()

    def _menu(self, name: str, play: Play, way: Way) -> str:
        choices = list(enumerate(play.choices))
        if int(name.split()[1]) > self.most * _MOST_TIMES_OVER:
            return "The story goes on beyond this export."
        if int(name.split()[1]) > self.most and len(choices) > 1:
            self.is_cut, way = True, way or _way_on(play)
            wanted = [pair for pair in choices if way and way[0] == pair[1][1:]]
            choices = wanted or choices[-1:] * bool(way)
        links = []
        for index, choice in choices:
            target, results = f"{name.split()[1]}.{index + 1} {_plain(choice.event)}", []
            for number, (after, weight) in enumerate(play.outcomes(index), 1):
                results.append((f"{target} {number}", self._arrival(after, way[1:]), weight))
            self.passages[target] = results[0][1] if len(results) == 1 else self._by_chance(results)
            links.append(f"[[{_label(choice.label)}->{target}]]")
        return "\n".join(links) or "Nothing more can happen."

    def _by_chance(self, results: list[tuple[str, str, float]]) -> str:
        self.passages |= {name: text for name, text, _ in results}
        counts, _ = copies([weight for _, _, weight in results])
        names = [
            f'"{name}"' for (name, _, _), n in zip(results, counts, strict=True) for _ in range(n)
        ]
        return f"(display: (either: {', '.join(names)}))"

    def losses(self, story: Node) -> list[Problem]:
        place = story.key_location
        found = [Problem("warning", "names and wordings are those of one seed", place)]
        if self.is_cut:
            message = f"past the first {self.most:,} situations, only one way on is offered"
            found.append(Problem("warning", message, place, "Raise --most."))
        return found

    def text(self, title: str) -> str:
        # The same title keeps the same IFID, so that Twine sees a new export as the same story.
        ifid = str(UUID(bytes=sha256(title.encode()).digest()[:16], version=4)).upper()
        data = {"ifid": ifid, "format": "Harlowe", "format-version": "3.3.9", "start": "Start"}
        heads = {"StoryTitle": _plain(title), "StoryData": json.dumps(data, indent=2)}
        return "\n".join(f":: {name}\n{body}\n" for name, body in (heads | self.passages).items())


def _way_on(play: Play) -> Way:
    try:
        return [(event.name, event.roles) for event in play.plan().events if not event.trigger]
    except NarrativeError:
        return []


def _plain(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", name)) or "untitled"
