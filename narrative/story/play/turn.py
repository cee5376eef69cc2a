"""One turn of a story as a game: what is open, and what follows from a choice."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import accumulate, groupby
from typing import TYPE_CHECKING, Any, cast

from narrative.engine.model.lines import LINE, Line, as_written, line_id
from narrative.engine.model.playable import Choice
from narrative.engine.model.saved_data import SCALAR, expect
from narrative.engine.runtime.rule import reported_at
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.options import Option
from narrative.engine.selection.picker import DECK
from narrative.engine.selection.wordings import restore_wordings, save_wordings
from narrative.engine.state.state import copied
from narrative.language.tree import is_plain
from narrative.source.scalars import typed
from narrative.story.narration.plots import Narration
from narrative.story.narration.referring_expressions import Facts, Narrator
from narrative.story.narration.words import plain_label
from narrative.story.plot import Plot
from narrative.story.search.planner import Brief
from narrative.story.search.shuffling import shuffled
from narrative.story.solving import solver_for
from narrative.story.task.actions import Action, Explanation, Narrowing, PlanStep
from narrative.story.task.domain import Domain, Event
from narrative.story.task.fluents import Values, is_call, is_private
from narrative.story.task.story_task import reader
from narrative.story.task.transitions import State, Transition

if TYPE_CHECKING:
    from narrative.story.play.other_characters import OtherCharacters


_OF_MINDS: dict[str, Any] = {"hopes": {}, "beliefs": [], "turn": 0, "minds": {}}


def new_game() -> dict[str, Any]:
    """What a session keeps of a game, beside the world itself, which is in its variables."""
    told = dict.fromkeys(("act", "text", "ending"))
    return {"marks": {}, "cast": {}, "introduced": [], "wordings": {}, **told, "set": []}


def restored_game(data: Any, domain: Domain) -> dict[str, Any]:
    """Some keys are only in the games of stories with minds, or with a crowd."""
    keys = *new_game(), *data.keys() & {*_OF_MINDS, "lines"}
    form = {
        **dict.fromkeys(("act", "text", "ending"), str | None),
        "marks": {str: int | None},
        "cast": {str: dict},
        "introduced": [str],
        "wordings": {str: DECK},
        "set": [[str]],
        "hopes": {str: int | float},
        "turn": int,
        "lines": [LINE],
        "minds": {str: dict},
        "beliefs": [{"differs": {str: SCALAR | list}, "views": {str: int}}],
    }
    whole = expect({**copied(_OF_MINDS), "lines": [], **data}, form, "a game")
    game, views = {key: whole[key] for key in keys}, whole["beliefs"]
    if not all(game["set"]) or any(n >= len(views) for v in views for n in v["views"].values()):
        raise ValueError("a game refers to something that it lacks")
    for mind in game.get("minds", {}).values():
        expect({"since": 0, "watch": [], **mind}, {"since": int, "watch": [str]}, "a game")
    restore_wordings(domain.tellings, game["wordings"])
    return game


class Turn:
    """A game, taken up for the length of one run."""

    def __init__(self, domain: Domain, run: Run, game: dict[str, Any], safe: bool) -> None:
        self.domain, self.run, self.game, self.safe = domain, run, game, safe
        self.narrator = Narrator(domain, run)
        self.narrator.members = {
            name: Record(dict(fields)) for name, fields in game["cast"].items()
        }
        outer, marks = reader(domain, run, self.narrator.member), game["marks"]
        self.solver, self.values = solver_for(
            domain, lambda name: marks.get(".".join(name)) if is_private(name) else outer(name)
        )
        self.task = self.solver.task
        self.space, self.state = self.solver.space, cast(State, self.values)
        self.act: str = game["act"] if game["act"] in domain.acts else next(iter(domain.acts), "")
        self.narrator.introduced = set(game["introduced"])
        self.narrator.histories = restore_wordings(domain.tellings, game["wordings"])
        self.others: OtherCharacters | None = None
        if self.task.agents:
            self.others = self._other_characters()
            self.state = self.others.restore(self.values, game.get("beliefs"))
        self._wait = Action(Event(domain.node, name="wait"), {}, None, [], {})
        # For each action that has been offered, the reasons of anyone else whom it takes.
        self._reasons: dict[Action, tuple[Explanation, ...]] = {}

    def _other_characters(self) -> "OtherCharacters":
        if self.task.is_lazy:
            from narrative.story.play.crowd import Crowd

            return Crowd(self.solver, self.run, self.game)
        from narrative.story.play.other_characters import OtherCharacters

        return OtherCharacters(self.solver, self.run)

    def _can_be_won(self, state: State, act: str) -> bool:
        """The player needs no reason, but everyone else does."""
        return self.solver.can_be_won(state, act, self.others.free if self.others else None)

    def plan(self, way: str) -> Plot:
        brief = Brief(way, free=self.others.free if self.others else ())
        plan = self.solver.plan(
            [self.space.transition(self.state)], self.run.random, brief, self.act
        )
        return Narration(self.task, self.space, self.narrator).tell(plan)

    def _has_ended(self, state: State) -> bool:
        is_last = not self.act or (
            not self.domain.acts[self.act].following and self.space.satisfies(state, self.act)
        )
        return (is_last and self.space.satisfies(state, "")) or self.space.is_over(state)

    def _open(self, state: State, only: Narrowing) -> Iterator[list[Action]]:
        steps = map(PlanStep, self.space.open_actions(state, only))
        allowed = (
            step
            for step in (self.others.consenting(state, only) if self.others else steps)
            if not self.safe or self._can_be_won(self.space.successor(state, step.action), self.act)
        )
        for _, group in groupby(allowed, lambda s: (s.action.event, *s.action.roles.values())):
            self._reasons.update(outcomes := dict(group))
            yield list(outcomes)

    def options(self, only: Narrowing | None = None) -> Iterator[list[Action]]:
        """Each choice, as the outcomes that it can have. Each is found as it is asked for."""
        state, others, only = self.space.settled(self.state), self.others, only or Narrowing()
        if self._has_ended(state):
            return
        has_any = False
        for outcomes in self._open(state, only):
            has_any = True
            yield outcomes
        if others and only.admits(self._wait) and others.can_act(state):
            has_any = has_any or (only != Narrowing() and any(self._open(state, Narrowing())))
            # With nothing else to do, waiting is offered only if it would get somewhere.
            if has_any or others.would_answer(state, self._has_ended):
                yield [self._wait]

    @cached_property
    def _facts(self) -> Facts:
        return self.task.facts(self.values)

    def choice(self, action: Action) -> Choice:
        event, facts = action.event, self._facts
        self.narrator.new_paragraph()
        label = self.narrator.tell(event.label, facts, action.roles)
        if not label:
            names = [self.run.text(self.narrator.value(m, facts)) for m in action.roles.values()]
            words = self.run.text(self.run.translated(plain_label(event.name)))
            label = words + (f": {', '.join(names)}" if names else "")
        return Choice(label, event.name, dict(action.roles))

    def begin(self) -> str:
        for name in self.domain.cast:  # Names are fixed now, so that labels and texts agree.
            self.game["cast"][name] = self.run.settled(self.narrator.member(name), 0)
        self.narrator.members = {name: Record(dict(f)) for name, f in self.game["cast"].items()}
        values = shuffled(self.solver, self.values, self.run)
        narration = Narration(self.task, self.space, self.narrator)
        if self.act:
            narration.begin_act(self.act, self.space.initial(values, self.domain.bounds.depth))
        every = self.solver.beginnings(values)
        ways = [way for way in every if not self.safe or self._can_be_won(way.state, self.act)]
        ways = ways or [
            self.solver.plan(
                every, self.run.random, Brief(free=self.others.free if self.others else ())
            ).beginning
        ]  # Or it says why not.
        odds = [
            float(s[0].action.odds[0](self.space.values(s[0].before))) if s else 1 for s, _ in ways
        ]
        return self._take(narration, [ways[self.run.pick_weighted(list(accumulate(odds)))]], None)

    def situation(self) -> str:
        facts = [
            fact for fact in zip(self.task.fluents, self.values, strict=True) if fact[1] is not None
        ]
        return repr(
            (self.act, facts, self.others and self.others.save(self.state), self.game.get("minds"))
        )

    def odds(self, outcomes: list[Action]) -> list[float]:
        values = self.space.values(self.space.settled(self.state))
        return [float(action.odds[1](values)) for action in outcomes]

    def choose(self, outcomes: list[Action]) -> str:
        action = outcomes[self.run.pick_weighted(list(accumulate(self.odds(outcomes))))]
        parts = [self.space.transition(self.state)]  # The host may have set off a trigger.
        if action is not self._wait:
            parts.append(self.space.transition(parts[0].state, action, self._reasons[action]))
        parts += self.others.answers(parts[-1].state, self._has_ended) if self.others else ()
        return self._take(Narration(self.task, self.space, self.narrator), parts, self.values)

    def _take(self, narration: Narration, parts: list[Transition], before: Values | None) -> str:
        steps = [step for part in parts for step in part.steps]
        state, game = parts[-1].state, self.game
        if self.others and narration.intentions:
            narration.intentions.hopes = game.setdefault("hopes", {})
            game["beliefs"] = self.others.save(state)
            narration.intentions.witness = None if self._has_ended(state) else self.others.player
        narration.add(steps)
        for _ in range(2 * len(self.domain.acts)):
            names = list(self.domain.acts[self.act].following)
            if not names or not self.space.satisfies(state, self.act):
                break
            if len(names) > 1:
                names = [name for name in names if self._can_be_won(state, name)] or names
            self.act = names[self.run.pick(len(names))]
            narration.begin_act(self.act, state)
        were_set = set(map(tuple, game["set"]))
        for slot, fluent in enumerate(self.task.fluents):
            if is_private(fluent):
                game["marks"][".".join(fluent)] = state[slot]
            elif state[slot] != (before and before[slot]) and not is_call(fluent):
                with reported_at(self.domain.node):
                    self.run.assign(fluent, _thawed(state[slot]))
                game["set"] += [list(fluent)] * (fluent not in were_set)
        last = steps[-1].action.event.name if steps else ""
        game.update(
            act=self.act, text=narration.text, ending=last if self._has_ended(state) else None
        )
        game["lines"] = [self._line(*told)._asdict() for told in self.narrator.told]
        game["introduced"] = sorted(self.narrator.introduced)
        game["wordings"] = save_wordings(self.narrator.histories)
        return narration.text

    def _line(self, option: Option, text: str, roles: Mapping[str, str]) -> Line:
        """Its fields are not expanded, since the draws for that would change a seed's game."""
        cue, fields = option.cue(), {}
        for name, written in {"speaker": cue.speaker, **cue.fields}.items():
            role = re.fullmatch(r"#(\w+)(?:\.name)?#", as_written(written))
            if role and (member := roles.get(role[1], role[1])) in self.game["cast"]:
                facts = {**self.domain.stated_fields.get(member, {}), **self.game["cast"][member]}
                fields[name] = facts.get("name") or facts.get("text") or member
            elif isinstance(written, str) and is_plain(written):
                fields[name] = typed(written)
        speaker = str(fields.pop("speaker", "")) or None
        return Line(text, line_id(self.domain.name, cue, cue.speaker), speaker, fields)


def _thawed(value: Any) -> Any:
    return [_thawed(item) for item in value] if isinstance(value, tuple) else value
