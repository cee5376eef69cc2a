"""For the author: the state of each pair's scene, and the odds of each ending."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from math import comb
from random import Random
from typing import Literal

from narrative.engine.compiler.program import Program
from narrative.engine.model.symbols import Content
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import Histories, say
from narrative.errors import NarrativeError, Problem, shorten
from narrative.kinds.spread.deck import Deck, Pair, Scene

Status = Literal["written", "template", "missing", "too long", "never reachable"]
MARKS: dict[Status, str] = {
    "written": "#", "template": "t", "missing": "?", "too long": "+", "never reachable": "-"
}  # fmt: skip
_SAMPLES = 12
_MOST_HANDS = 20_000


class Matrix:
    """The table of every pair of tokens, with the state of its scene."""

    def __init__(self, deck: Deck, content: Content) -> None:
        self.deck, self._program = deck, Program(content, any_variable=True)
        self.words = {pair: self._most_words(scene) for pair, scene in deck.scenes.items()}
        self.statuses = {pair: self._status(*pair) for pair in combinations(deck.tokens, 2)}

    def _samples(self, scene: Scene, text: Picker) -> Iterator[str]:
        histories: Histories = {}
        names = {
            role: self.deck.tokens[key].name for role, key in zip("ab", scene.roles, strict=True)
        }
        for number in range(_SAMPLES):
            run = self._program.trial_run(names, "matrix", number)
            # What is saved before the reading, such as a cast's names, counts as one word.
            run.variables = dict.fromkeys(self._program.content.saved, "name") | run.variables
            try:
                yield run.perform(lambda run, _: say(run, text, histories))
            except NarrativeError:
                return

    def _most_words(self, scene: Scene) -> int:
        texts = list(self._samples(scene, scene.text))
        for change in scene.changes.values():
            pairs = zip(texts[:_SAMPLES], self._samples(scene, change.text), strict=False)
            texts += [altered(text, change.paragraph, new) for text, new in pairs]
        return max((len(text.split()) for text in texts), default=0)

    def can_meet(self, *tokens: str) -> bool:
        return any(set(tokens) <= set(context) for context in self.deck.contexts.values())

    def _status(self, first: str, second: str) -> Status:
        if not self.can_meet(first, second):
            return "never reachable"
        if (words := self.words.get(Pair((first, second)))) is not None:
            return "too long" if words > self.deck.most_words else "written"
        return "template" if self.deck.scene_for(first, second) else "missing"

    def ending_odds(self) -> dict[str, float]:
        """Over all deals, or over a sample of them where there are very many."""
        deck, odds = self.deck, dict.fromkeys((key for key, _ in self.deck.endings.values()), 0.0)
        for context in deck.contexts.values():
            if comb(len(context), deck.slots) <= _MOST_HANDS:
                hands = [list(hand) for hand in combinations(context, deck.slots)]
            else:
                rng = Random(0)
                hands = [rng.sample(context, deck.slots) for _ in range(_MOST_HANDS)]
            for name, times in Counter(deck.ending_for(hand)[0] for hand in hands).items():
                odds[name] = odds.get(name, 0) + times / len(hands) / len(deck.contexts)
        return {name: share for name, share in odds.items() if name}

    def stubs(self) -> str:
        wanting = [
            pair for pair, status in self.statuses.items() if status in ("missing", "template")
        ]
        return "\n".join(f'    {first}/{second}: ""' for first, second in wanting)

    def __str__(self) -> str:
        keys = list(self.deck.tokens)
        width = max(map(len, keys))
        lines = [" " * (width + 3) + "".join(f"{number:3}" for number in range(1, len(keys)))]
        for row, key in enumerate(keys):
            marks = "".join(f"{MARKS[self.statuses[other, key]]:>3}" for other in keys[:row])
            lines.append(f"{row + 1:2} {key:{width}}{marks}".rstrip())
        counts = Counter(self.statuses.values())
        legend = [
            f"{mark} {status}: {counts[status]}" for status, mark in MARKS.items() if counts[status]
        ]
        lines.append(", ".join(legend))
        lines += [f"{share:7.1%}  {name}" for name, share in self.ending_odds().items()]
        return "\n".join(lines)

    def problems(self) -> list[Problem]:
        deck, found = self.deck, []
        here = deck.node.key_location
        for pair, scene in deck.scenes.items():
            name, place = "/".join(scene.roles), scene.node.key_location
            if not self.can_meet(*pair):
                fix = "Put both tokens in one context."
                found.append(
                    Problem("warning", f"the scene '{name}' is never reachable", place, fix)
                )
            elif self.words[pair] > deck.most_words:
                message = f"the scene '{name}' runs to {self.words[pair]} words"
                fix = f"Cut it to {deck.most_words}, or raise 'words'."
                found.append(Problem("warning", message, place, fix))
            for third, change in scene.changes.items() if self.can_meet(*pair) else ():
                if not self.can_meet(*pair, third):
                    message = f"'{third}' is never in play with '{name}'"
                    found.append(change.text.node.warning(message))
        if missing := [
            "/".join(pair) for pair, status in self.statuses.items() if status == "missing"
        ]:
            message = f"these pairs have no scene: {shorten(', '.join(missing), 300)}"
            found.append(
                Problem("error", message, here, "Get stubs with: narrative spread FILE --stubs")
            )
        written = dict(deck.endings.values())
        for name, share in self.ending_odds().items():
            if name not in written:
                message = f"there is no ending '{name}', which {share:.0%} of readings need"
                found.append(Problem("warning", message, here, "Add it under 'endings'."))
            elif not share:
                message = f"no deal reaches the ending '{name}'"
                found.append(written[name].node.key_warning(message))
        if found:
            found.append(Problem("note", f"the pairs, and the odds of each ending:\n{self}", here))
        return found


def altered(text: str, paragraph: int, new: str) -> str:
    """A number past the last paragraph adds one."""
    paragraphs = text.split("\n\n")
    at = paragraph - 1 if paragraph else len(paragraphs) - 1
    return "\n\n".join([*paragraphs[:at], new, *paragraphs[at + 1 :]])
