"""Finds which written line a text came from, by following the rules that are a lone tag."""

from itertools import accumulate
from typing import Any

from narrative.engine.model.lines import Cue, Line, line_id, speaker_of
from narrative.engine.model.playable import Playable
from narrative.engine.model.symbols import Name, Symbol, resolve
from narrative.engine.runtime.rule import Rule, located
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.state.keeping import as_data
from narrative.language.tree import Malformed, Tag
from narrative.source.nodes import Node

MOST_FOLLOWED = 50


def handed_to(rule: Rule | None) -> Symbol | None:
    """The symbol whose pick is the whole of this rule's text, if it picks among lines."""
    if rule is None or len(parts := rule.parts) != 1:
        return None
    if not isinstance(tag := parts[0], Tag) or tag.name is None or tag.actions:
        return None
    target, steps = resolve(rule, tag)
    symbol = target.symbol if isinstance(target, Name) and not steps else None
    is_picking = symbol and (
        symbol.texts or (not isinstance(symbol.kind, Playable) and symbol.cues)
    )
    return symbol if is_picking else None


class Listening(Run):
    """A run that notes the options that a line leads through. It draws just as any other does."""

    heard: list[tuple[str, Cue]] = []
    _picking: Symbol | None = None
    _next_rule: Rule | None = None

    def follow(self, rule: Rule) -> Any:
        symbol = handed_to(rule) if len(self.heard) < MOST_FOLLOWED else None
        if (
            symbol is None
            or symbol.name in self.saved
            or self.variables.get(symbol.name) is not None
        ):
            return super().expand(rule)
        if not symbol.texts:
            self._picking = symbol
            value = super().expand(rule)
            self._picking = None
            return value
        if weights := self.program.weigh and self.program.weigh(symbol):
            index = self.pick_weighted(list(accumulate(weights)))
        else:
            index = self.pick(len(symbol.texts))
        self.heard.append((symbol.written_name, symbol.cue(index)))
        return self.follow(symbol.rule(index))

    def chose(self, index: int, node: Node) -> None:
        if (symbol := self._picking) and (cue := symbol.cues.get(id(node))):
            self.heard.append((symbol.written_name, cue))
            self._picking, self._next_rule = None, None if cue.given_id else cue.rule

    def expand(self, rule: Rule) -> Any:
        if rule is not self._next_rule:
            return super().expand(rule)
        self._next_rule = None
        return self.follow(rule)


def printed(run: Run, rule: Rule) -> str:
    try:
        return value if type(value := run.expand(rule)) is str else run.text(value)
    except Malformed as error:
        raise located(error, rule.node) from None


def tidied(run: Run, rule: Rule) -> str:
    tidy = run.program.tidy
    return tidy(run, printed(run, rule)) if tidy else printed(run, rule)


def spoken(run: Run, symbol: str, cue: Cue) -> Line:
    """Expands a cue's rule, with the speaker and the fields of the records that it picks."""
    assert cue.rule
    heard = [(symbol, cue)]
    try:
        if isinstance(run, Listening) and not cue.given_id:
            outer, run.heard = run.heard, heard
            text = run.text(value := run.follow(cue.rule))
            run.heard = outer
        else:
            text = run.text(value := run.expand(cue.rule))
        fields: dict[str, Any] = {}
        while type(value) is Record:
            for name in value.names():
                if name not in fields and name not in ("text", "$id"):
                    found = run.field(value, name)
                    fields[name] = (
                        run.text(run.translated(found))
                        if name == "speaker"
                        else as_data(run, found)
                    )
            value = value.values.get("text")
    except Malformed as error:
        raise located(error, cue.node) from None
    if tidy := run.program.tidy:
        text = tidy(run, text)
    identity = line_id(*heard[-1], speaker_of([cue for _, cue in heard]))
    return Line(text, identity, fields.pop("speaker", None) or None, fields)
