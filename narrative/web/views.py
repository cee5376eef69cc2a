"""What a shared page shows of a work. It runs once at the export, and then in the browser."""

from contextlib import suppress
from typing import Any

from narrative import Grammar, NarrativeError, Play
from narrative.web.work import Work

Data = dict[str, Any]


class PageViews:
    """A work's text for a seed, with any cards or front page in it, and its game."""

    def __init__(self, work: Work, grammar: Grammar) -> None:
        self._grammar, self._variables = grammar, work.variables
        games = list(grammar.generators("playable"))
        whole = [*games, *grammar.generators("spread"), *grammar.generators("newsroom")]
        is_only = len(whole) == 1 and "origin" not in grammar.symbols
        self.symbol = work.symbol or (whole[0] if is_only else "origin")
        is_sole_game = len(games) == 1 and not work.symbol
        self.game = self.symbol if self.symbol in games else games[0] if is_sole_game else None

    def show(self, seed: str) -> Data:
        grammar = self._grammar
        if grammar.generators("spread"):
            with suppress(NarrativeError):
                reading = grammar.reading(self.symbol, seed=seed, vars=self._variables)
                return {"text": reading.text, "cards": reading.cards}
        shown: Data = {"text": grammar.generate(self.symbol, seed=seed, vars=self._variables)}
        if grammar.generators("newsroom"):
            with suppress(NarrativeError):
                paper = grammar.session(seed=seed, vars=self._variables).edition(self.symbol)
                articles = [(a.desk, a.headline, a.text) for a in paper.articles]
                shown["paper"] = paper._asdict() | {
                    "dateline": paper.dateline,
                    "articles": articles,
                }
        return shown

    def turn(
        self, seed: str = "", save: Data | None = None, choice: list[Any] | None = None
    ) -> Data:
        """The page holds the save, so a game outlives the worker. A choice is event and roles."""
        grammar = self._grammar
        session = (
            grammar.restore(save) if save else grammar.session(seed=seed, vars=self._variables)
        )
        play = session.play(self.game)
        if choice:
            play.choose(next((c for c in play.choices if [c.event, c.roles] == choice), choice[0]))
        choices = [[choice.label, choice.event, choice.roles] for choice in play.choices]
        return {
            "told": self._told(play),
            "choices": choices,
            "ending": play.ending,
            "save": session.save(),
        }

    @property
    def is_conversation(self) -> bool:
        return self.game in self._grammar.generators("dialogue")

    def _told(self, play: Play) -> list[tuple[str | None, str]]:
        if self.is_conversation:
            return [(line.speaker, line.text) for line in play.lines if line.text]
        return [(None, paragraph) for paragraph in play.text.split("\n\n") if paragraph]
