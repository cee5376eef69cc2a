"""Runs a dialogue from one menu to the next."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from narrative.engine.listening import printed, spoken, tidied
from narrative.engine.model.lines import Line
from narrative.engine.runtime.run import Run
from narrative.engine.state.keeping import as_data
from narrative.engine.state.state import value_at
from narrative.engine.state.variables import SavedVariables
from narrative.kinds.dialogue.progress import Progress
from narrative.kinds.dialogue.script import Script
from narrative.kinds.dialogue.steps import Change, Enter, Gate, Jump, Leave, Menu, Option, Say, Step

_MOST_JUMPS, _MOST_CALLS = 10_000, 200


class Visits(Mapping[str, int]):
    """What `visits` holds: a count for every node, which is 0 until it is entered."""

    def __init__(self, script: Script, counts: Mapping[str, int]) -> None:
        self._nodes, self._counts = script.nodes, counts

    def __getitem__(self, name: str) -> int:
        if name not in self._nodes:
            raise KeyError(name)
        return self._counts.get(name, 0)

    def __iter__(self) -> Iterator[str]:
        return iter(self._nodes)

    def __len__(self) -> int:
        return len(self._nodes)


class Conversation:
    """A dialogue, taken up for one run. Each change to its progress can be undone."""

    def __init__(self, script: Script, progress: Progress, run: Run) -> None:
        self.script, self.progress, self.run = script, progress, run
        # Whether a line with no tags needs no work, as it does to be tidied or traced.
        self._is_direct = not (run.program.tidy or run.program.watched or run.program.translation)

    def note(self, **values: Any) -> None:
        fields = vars(self.progress)
        self.run.on_undo(partial(fields.update, {name: fields[name] for name in values}))
        fields.update(values)

    def _put(self, table: dict[Any, Any], key: Any, value: Any) -> None:
        undo = partial(table.update, {key: table[key]}) if key in table else partial(table.pop, key)
        self.run.on_undo(undo)
        table[key] = value

    def start(self, node: Enter) -> None:
        self._go(node, ())

    def take(self, option: Option | None) -> None:
        """With no option, it goes on from a menu that has none open."""
        at = self.progress.at
        assert at
        if option and option.is_once:
            self._put(self.progress.used, option, None)
        self._go(option.first if option else at, self.progress.calls)

    def _go(self, step: Step, calls: tuple[Jump, ...]) -> None:
        run, progress, lines, jumps = self.run, self.progress, [], 0
        while True:
            run.spend(1)
            if isinstance(step, Say):
                line = self._say(step)
                lines += [line] if line.text or line.fields else []
            elif isinstance(step, Gate):
                if self._is_open(step):
                    if step.is_once:
                        self._put(progress.used, step, None)
                    step = step.first
                    continue
            elif isinstance(step, Change):
                self._change(step)
            elif isinstance(step, Enter):
                self._put(progress.visits, step.section, progress.visits.get(step.section, 0) + 1)
            elif isinstance(step, Jump):
                calls, jumps = calls + (step,) * step.is_call, jumps + 1
                step = self._target(step, len(calls), jumps)
                continue
            elif isinstance(step, Menu):
                self.note(chance=run.pick(2**31) if step.draws else 0)
                if any(self._is_offered(step, option) for option in step.options):
                    return self.note(at=step, calls=calls, lines=lines, ending=None)
            elif isinstance(step, Leave):
                if step.is_final or not calls:
                    return self.note(at=None, calls=(), lines=lines, ending=step.section)
                calls, step = calls[:-1], calls[-1]
            step = step.after

    def _target(self, jump: Jump, calls: int, jumps: int) -> Step:
        if jump.target is None:
            raise self.script.no_such_node(jump.name, jump.node)
        if calls > _MOST_CALLS:
            fix = "If it is not meant to come back here, write 'goto:'."
            raise jump.node.error(f"calls are nested more than {_MOST_CALLS} deep", fix)
        if jumps > _MOST_JUMPS:
            fix = "Give the loop a way out, or some choices."
            raise jump.node.error("the dialogue goes round and round without a choice", fix)
        return jump.target

    def _is_open(self, gate: Gate) -> bool:
        is_spent = gate.is_once and gate in self.progress.used
        return not is_spent and (gate.when is None or gate.when.holds(self.run))

    def _is_offered(self, menu: Menu, option: Option) -> bool:
        if not (menu.draws and option.when and option.when.rolls):
            return self._is_open(option)
        with self.run.chance_from(f"{self.progress.chance} when {option.mark[:3]}"):
            return self._is_open(option)

    def options(self) -> list[Option]:
        """They are tested at each asking, since the host may have changed a variable."""
        menu = self.progress.at
        if not isinstance(menu, Menu):
            return []
        return [option for option in menu.options if self._is_offered(menu, option)]

    def labels(self, options: list[Option], taken: Option | None = None) -> list[Line]:
        """They come out the same at each asking. Only the one that is taken keeps its saves."""
        run, lines = self.run, []
        kept = before = dict(run.saved)
        for option in options:
            if option.label.is_ready:
                lines.append(self._say(option.label))
                continue
            with run.chance_from(f"{self.progress.chance} {option.mark[:3]}"):
                lines.append(self._say(option.label))
            kept = dict(run.saved) if option is taken else kept
            run.saved.clear()
            run.saved.update(before)
        run.saved.update(kept)
        return lines

    def _say(self, say: Say) -> Line:
        run = self.run
        if say.is_ready and self._is_direct:
            return say.line
        run.enter_wording(say.cue.node)
        run.chose(0, say.cue.node)
        line, rule = say.line, say.cue.rule
        assert rule
        if len(rule.parts) == 1 and not say.is_ready:  # It may hand on to another symbol's line.
            text, identity, speaker, fields = spoken(run, self.script.name, say.cue)
            line = Line(text, identity, line.speaker or speaker, fields | line.fields)
        else:
            line = Line(tidied(run, rule), line.id, line.speaker, line.fields)
        run.leave(line.text)
        if say.line.speaker and run.program.translation:
            line = line._replace(speaker=run.text(run.translated(line.speaker)))
        for name, rule in say.rules.items():
            if name == "speaker":
                line = line._replace(speaker=printed(run, rule) or None)
            else:
                line = line._replace(fields=line.fields | {name: as_data(run, run.expand(rule))})
        return line

    def _change(self, step: Change) -> None:
        for _, assignment in step.effects.assignments:
            if (path := assignment.target.path) not in self.progress.before:
                old = value_at(self.run.variables, ".".join(path))
                self._put(self.progress.before, path, SavedVariables({"": old}).data.get(""))
        step.effects.apply(self.run)
