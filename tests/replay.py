"""Replays plots from a story's plain data. It shares no code with the engine: Python itself
evaluates the expressions, whose syntax is a subset of its own."""

import ast
import itertools
from collections import deque
from functools import cache


class Unset:
    def __eq__(self, other):
        return False

    def __ne__(self, other):
        return True

    __lt__ = __le__ = __gt__ = __ge__ = __eq__
    __hash__ = None

    def __bool__(self):
        return False

    def __getattr__(self, name):
        return self


UNSET = Unset()


def listed(value):
    return [] if value is None else value if isinstance(value, list) else [value]


@cache
def code(text):
    return compile(str(text).strip(), "<story>", "eval")


@cache
def effects(text):
    """Each as (target, sign, value, condition, loop)."""
    pieces, depth, quote = [""], 0, None
    for char in text:
        quote = None if char == quote else quote or (char if char in "\"'" else None)
        depth += 0 if quote else (char in "([") - (char in ")]")
        if char in ",;" and not depth and not quote:
            pieces.append("")
        else:
            pieces[-1] += char
    found = []
    for piece in pieces:
        target, _, rest = piece.partition("=")
        sign = target[-1] if target[-1] in "+-*/" else ""
        loop = condition = None
        head, is_loop, tail = rest.rpartition(" for ")
        if is_loop and ")" not in tail and '"' not in tail:
            rest, loop = head, [word.strip() for word in tail.split(" in ")]
        try:
            ast.parse(rest.strip())
        except SyntaxError:
            rest, _, condition = rest.rpartition(" if ")
        found.append((target.rstrip("+-*/").strip(), sign, rest, condition, loop))
    return found


def updated(old, sign, value):
    if sign and isinstance(old, list):
        return [*old, value] if sign == "+" else [item for item in old if item != value]
    return eval(f"{old} {sign} {value}") if sign else value


class Member(str):
    def __getattribute__(self, field):
        if field.startswith("__"):
            return super().__getattribute__(field)
        return self.__dict__["names"].held(f"{self}.{field}")


class Names(dict):
    """What an expression can name, in one state."""

    def __init__(self, replay, state, roles):
        super().__init__(true=True, false=False, any=any, all=all, min=min, max=max, len=len)
        self["count"] = lambda items: sum(map(bool, items))
        self.replay, self.state, self.roles = replay, state, roles

    def wrap(self, value):
        if not (isinstance(value, str) and value in self.replay.members):
            return value
        member = Member(value)
        member.__dict__["names"] = self
        return member

    def held(self, name):
        return self.wrap(self.state.get(name, UNSET))

    def __missing__(self, name):
        if name in self.replay.types:
            return list(map(self.wrap, self.replay.types[name]))
        if name in self.roles or name in self.replay.members:
            return self.wrap(self.roles.get(name, name))
        return self.held(name)


class Replay:
    def __init__(self, story):
        self.story, self.events = story, story["story"]
        self.types, self.start = {}, dict(story.get("start", {}))
        for name, fields in list(self.start.items()):
            if isinstance(fields, dict):
                self.start |= {
                    f"{name}.{key}": value for key, value in self.start.pop(name).items()
                }
        for kind, members in story.get("cast", {}).items():
            self.types[kind] = []
            for item in listed(members):
                for name, fields in item.items() if isinstance(item, dict) else [(item, None)]:
                    self.types[kind].append(name)
                    if isinstance(fields, dict):
                        self.start = {f"{name}.{k}": v for k, v in fields.items()} | self.start
        self.members = {name for names in self.types.values() for name in names}

    def value(self, text, state, roles):
        names = Names(self, state, roles)
        result = eval(code(text), names, names)
        return f"{result}" if isinstance(result, str) else result

    def holds(self, condition, state, roles):
        if isinstance(condition, dict):
            return all(
                self.value(name, state, roles) in listed(want) for name, want in condition.items()
            )
        if isinstance(condition, list):
            return all(self.holds(part, state, roles) for part in condition)
        return condition is None or bool(self.value(condition, state, roles))

    def key(self, target, state, roles):
        holder, _, field = target.rpartition(".")
        return f"{self.value(holder, state, roles)}.{field}" if holder else target

    def after(self, name, roles, outcome, state):
        event, new = self.events[name], dict(state)
        thens = listed(event.get("then"))
        if outcome is not None:
            thens = thens + listed(event["outcomes"][outcome].get("then"))
        for then in thens:
            if isinstance(then, dict):
                new |= {self.key(target, state, roles): value for target, value in then.items()}
                continue
            for target, sign, value, condition, loop in effects(then):
                for bound in (
                    [{**roles, loop[0]: m} for m in self.types[loop[1]]] if loop else [roles]
                ):
                    if self.holds(condition, state, bound):
                        key, result = (
                            self.key(target, state, bound),
                            self.value(value, state, bound),
                        )
                        new[key] = updated(new.get(key, 0), sign, result)
        if event.get("once"):
            new[f"${name}"] = True
        return {key: value for key, value in new.items() if value is not UNSET}

    def moves(self, state, *, triggers=False, like=None):
        """`like` is a move. Only it, and those that could outrank it, are then tried."""
        found = []
        for name, event in self.events.items():
            if event.get("opening") or bool(event.get("trigger")) != triggers:
                continue
            if state.get(f"${name}") or state.get("theEnd"):
                continue
            kinds = event.get("roles", {})
            fillers = [self.types[kind] for kind in kinds.values()]
            if like and name == like[0]:
                fillers = [[m for m in some if m in like[1].values()] for some in fillers]
            elif like and event.get("priority", 0) <= self.events[like[0]].get("priority", 0):
                continue
            for names in itertools.product(*fillers):
                roles = dict(zip(kinds, names, strict=True))
                if len(set(names)) == len(names) and self.holds(event.get("when"), state, roles):
                    outcomes = event.get("outcomes", [])
                    found += [
                        (name, roles, number)
                        for number, outcome in list(enumerate(outcomes)) or [(None, {})]
                        if self.holds(outcome.get("when"), state, roles)
                    ]
        top = max((self.events[move[0]].get("priority", 0) for move in found), default=0)
        return [
            move for move in found if triggers or self.events[move[0]].get("priority", 0) == top
        ]

    def settle(self, state):
        fired = []
        while move := next(
            (m for m in self.moves(state, triggers=True) if self.after(*m, state) != state), None
        ):
            fired.append(move)
            state = self.after(*move, state)
        return state, fired

    def is_won(self, state):
        walked = "theEnd" if "acts" not in self.story else None
        return self.holds(self.story.get("goal", walked), state, {})

    def states(self, moves):
        """The state at the start and after each move, with all that happened; None if illegal."""
        state, told, states = dict(self.start), [], []
        if moves and (opening := self.events[moves[0][0]]).get("opening"):
            state |= opening.get("when") or {}
            told, state, moves = [moves[0]], self.after(*moves[0], state), moves[1:]
        for move in [None, *moves]:
            if move:
                if move not in self.moves(state, like=move):
                    return None
                told, state = [*told, move], self.after(*move, state)
            state, fired = self.settle(state)
            told += fired
            states.append(state)
        return states, told

    def check(self, plot):
        """Fails unless the plot is legal, has every trigger, passes its acts and ends."""
        events = [(event.name, event.roles, event.outcome) for event in plot.events]
        moves = [move for move, event in zip(events, plot.events, strict=True) if not event.trigger]
        states, told = self.states(moves)
        assert told == events
        assert self.is_won(states[-1])
        if "acts" in self.story:
            assert self.passes_acts(next(iter(self.story["acts"])), states)
        return moves

    def passes_acts(self, name, states):
        names, act = list(self.story["acts"]), self.story["acts"][name]
        at = next(
            (at for at, state in enumerate(states) if self.holds(act["goal"], state, {})), None
        )
        following = listed(act.get("next", names[names.index(name) + 1 :][:1]))
        return at is not None and (
            not following or any(self.passes_acts(n, states[at:]) for n in following)
        )

    def has_idle_event(self, moves):
        replays = (self.states(moves[:at] + moves[at + 1 :]) for at in range(len(moves)))
        return any(replay and self.is_won(replay[0][-1]) for replay in replays)

    def fewest_events(self):
        waiting, seen = deque([(self.settle(dict(self.start))[0], 0)]), set()
        while waiting:
            state, steps = waiting.popleft()
            if self.is_won(state):
                return steps
            if (key := frozenset(state.items())) not in seen:
                seen.add(key)
                waiting += [
                    (self.settle(self.after(*m, state))[0], steps + 1) for m in self.moves(state)
                ]
        return None
