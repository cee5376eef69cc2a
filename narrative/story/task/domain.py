"""A story as its file states it: the cast, the events, the start and the goals."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from itertools import product
from typing import Any

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.expressions.formulas import Formula, read_assignments, read_target
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import (
    AMOUNT,
    EXPRESSION,
    FLAG,
    INTEGER,
    LIST,
    MAPPING,
    OPTIONS,
    TEXT,
    TEXTS,
    Key,
    object_schema,
)
from narrative.engine.model.symbols import InnerSymbol, Name, resolve
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import Field
from narrative.engine.selection.fields import read_fields
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import read_joins, read_wordings
from narrative.errors import Problem, did_you_mean
from narrative.language.expressions import (
    ROLLS,
    Assignment,
    Expression,
    Operation,
    Variable,
    calls_host,
    conjuncts,
    subexpressions,
    variables_in,
    written,
)
from narrative.language.tree import Tag, is_plain, walk
from narrative.source.nodes import Node
from narrative.source.scalars import typed
from narrative.story.task.fluents import THE_END, Fluent, frozen, is_call
from narrative.story.task.host import HostVariables, Scoped
from narrative.story.task.host_calls import HostCalls
from narrative.story.task.together import TOGETHER_KEYS, read_together
from narrative.story.task.wants import Bounds, read_seen_by, read_wants

_DEEPEST_BELIEF = 8
NO_DICE = "Give the event 'outcomes', each with a 'weight' and its own 'then'."
OUTCOME_KEYS = {
    "when": Key("What must hold first.", EXPRESSION),
    "then": Key("What changes.", EXPRESSION),
    "weight": Key("Its odds: a number or an expression.", AMOUNT),
    "text": Key("How it is told. With several, a repeated event varies.", OPTIONS),
}
EVENT_KEYS = {
    **OUTCOME_KEYS,
    "roles": Key("Who takes part, each with a type of the cast.", MAPPING),
    "by": Key("The roles that act, and so need a reason.", TEXTS),
    "seen_by": Key("Who sees it: roles, or a condition on 'witness'.", EXPRESSION),
    "once": Key("Whether it can happen only once.", FLAG),
    "opening": Key("Whether it opens the story, which starts as its 'when' says.", FLAG),
    "trigger": Key("Whether it happens by itself as soon as it can.", FLAG),
    "player": Key("Whether only the player may take it.", FLAG),
    "paragraph": Key("Whether it starts a paragraph.", FLAG),
    "label": Key("How it is offered as a choice.", TEXT),
    "priority": Key("Of the events that are open, only the highest count.", INTEGER),
    "cooldown": Key("How many other events must pass before it comes again.", INTEGER),
    "together": Key(
        "How several in a row are told as one: wordings, or a mapping with 'text'.",
        {"anyOf": [OPTIONS, object_schema(TOGETHER_KEYS, required=["text"])]},
    ),
    "outcomes": Key("Ways in which it can turn out, by chance.", LIST),
}
ACT_KEYS = ("goal", "next", "text")


@dataclass(eq=False)
class Outcome:
    """The part of an event that can differ by chance. The event itself has these parts too."""

    node: Node
    needs: list[Expression] = field(default_factory=list)
    changes: list[Assignment] = field(default_factory=list)
    weight: Expression | None = None
    text: Picker | None = None


@dataclass(eq=False, kw_only=True)
class Event(Outcome):
    """An event as it is written, before its roles are filled."""

    name: str
    roles: dict[str, str] = field(default_factory=dict)
    by: list[str] = field(default_factory=list)
    # Conditions on `witness`, any of which lets them see it. None means that everyone does.
    seen_by: list[Expression] | None = None
    once: bool = False
    opening: bool = False
    trigger: bool = False
    paragraph: bool = False
    label: Rule | None = None
    priority: int = 0
    cooldown: int = 0
    outcomes: list[Outcome] = field(default_factory=list)
    # The role that only the player can fill, if any.
    players_role: str = ""
    # The variable that the host changes, if it stands for that. Nobody can then choose it.
    hosts_variable: Fluent = ()

    @property
    def is_hosts(self) -> bool:
        return bool(self.hosts_variable)

    @property
    def parts(self) -> tuple[Outcome, ...]:
        return self, *self.outcomes

    @cached_property
    def changed(self) -> set[str]:
        """The names of the variables and fields that it can set."""
        return {change.target.path[-1] for part in self.parts for change in part.changes}

    @property
    def is_ending(self) -> bool:
        return any(change.target.path == THE_END for part in self.parts for change in part.changes)

    @property
    def described(self) -> str:
        return f"the {'ending' if self.is_ending else 'event'} '{self.name}'"

    def never_happens(self, why: str) -> Problem:
        verb = "be reached" if self.is_ending else "happen"
        return self.node.key_warning(
            f"{self.described} can never {verb}: {why}", "Check its 'when'."
        )


@dataclass(eq=False)
class Goal:
    """What a plot must reach: the story's own goal, or an act's."""

    name: str
    node: Node
    needs: list[Expression]
    text: Picker | None = None
    following: tuple[str, ...] = ()


@dataclass(eq=False)
class Member:
    """One of the cast. `source` is a rule that gives its name, or a whole record."""

    node: Node
    fields: dict[str, Rule | Field]
    source: Rule | None = None


def _pattern(path: Fluent) -> Fluent:
    """A flat variable, or ("", field) for that field of anything."""
    return path if len(path) == 1 else ("", path[-1])


def _refuse_rolls(node: Node, *trees: Expression | None) -> None:
    """A bare d6 is a variable here, so the dice within it are no roll."""
    parts = [part for tree in trees if tree for part in subexpressions(tree)]
    signs = [part.operator for part in parts if isinstance(part, Operation)]
    if sum(sign in ROLLS for sign in signs) > signs.count("die"):
        raise node.error("a story's conditions and effects cannot roll", NO_DICE)


class Domain:
    """A story as it is written: the lifted model, which has yet to be grounded."""

    # Whether a large cast may be searched a few members at a time.
    may_narrow = True

    def __init__(self, node: Node, builder: Builder) -> None:
        self.node, self.name, self._builder = node, builder.owner, builder
        self.types: dict[str, tuple[str, ...]] = {}
        self.cast: dict[str, Member] = {}
        self.start: dict[Fluent, Any] = {}
        self.tellings: list[Picker] = []
        self.formulas: list[Formula] = []
        # Whose beliefs, outermost first; about what; and the value.
        self.beliefs: list[tuple[tuple[str, ...], Fluent, Any]] = []
        # Recent groundings, with the events that each required and forbade.
        self.tasks: list[tuple[object, Any]] = []
        for kind, members in node.entries("cast"):
            self.types[kind] = tuple(dict.fromkeys(self._read_members(members)))
        self.calls = HostCalls(self.types, self.cast)
        # The roles of the event that is being read.
        self._roles: dict[str, str] = {}
        if start := node.get("start"):
            self._read_start((), start)
        self.events = {
            name: self._event(name, child) for name, child in node.child("story").items()
        }
        self._roles = {}
        roles_of = {name: event.roles for name, event in self.events.items()}
        self.runs = [
            read_together(given, name, event.by, roles_of, self._text)
            for name, event in self.events.items()
            if (given := event.node.get("together"))
        ]
        self.acts = self._read_acts(acts) if (acts := node.get("acts")) else {}
        self.goal = Goal("", goal, self._needs(goal)) if (goal := node.get("goal")) else None
        wants, player = node.get("wants"), node.get("player")
        self.wants = read_wants(wants, self.cast, self._formula, self._text) if wants else {}
        self.player = player.one_of(self.cast) if player else next(iter(self.wants), "")
        for event in self.events.values():
            if (given := event.node.get("player")) and given.flag():
                self._reserve_for_the_player(event, given)
        self._add_the_hosts_events(builder.content.settings.host | self.calls.fluents)
        self.has_beliefs = bool(self.wants or self.beliefs) or any(
            event.seen_by is not None for event in self.events.values()
        )
        self.is_walked = not (self.goal or self.acts)
        targets = [change.target for change in self.changes()] + [
            v for _, v in self.set_by_openings()
        ]
        self.shuffle = self._read_shuffle(given) if (given := node.get("shuffle")) else []
        self.written = {_pattern(target.path) for target in targets} | {THE_END}
        self.written |= {_pattern(path) for group in self.shuffle for path in group}
        self.written |= {_pattern(path) for _, path, _ in self.beliefs}
        self._read_options(node)
        flat = [path[0] for path in (*self.start, *self.written) if path[0]]
        roles = [role for event in self.events.values() for role in event.roles]
        own = ["before", *["hope", "mistake"] * bool(self.wants), *["times"] * bool(self.runs)]
        builder.declare([*flat, *roles, *self.cast, *self.types, *own])

    def _read_options(self, node: Node) -> None:
        plot, length, limit, dead_ends = map(node.get, ("plot", "length", "limit", "dead_ends"))
        self.join, self.last = read_joins(node, " ", " ")
        self.way = plot.one_of(("varied", "shortest", "plain")) if plot else "varied"
        if plot and self.way == "plain" and not self.is_walked:
            raise plot.error("a plain walk has no goal", "Remove 'plot', or the goal and acts.")
        self.length = read_bounds(length, most=10_000) if length else None
        self.limit = limit.whole_number(1) if limit else 30_000
        reason, depth = node.get("max_reason"), node.get("belief_depth")
        self.bounds = Bounds(
            10_000, reason.whole_number(1) if reason else 8, depth.whole_number() if depth else 2
        )
        if depth and self.bounds.depth > _DEEPEST_BELIEF:
            raise depth.error(f"'belief_depth' can be at most {_DEEPEST_BELIEF}")
        self.allows_dead_ends = dead_ends.flag() if dead_ends else False
        self.must, self.never = (
            frozenset(item.one_of(self.events) for item in node.each(key))
            for key in ("must", "never")
        )
        if self.is_walked and not any(event.is_ending for event in self.events.values()):
            fix = "Add a 'goal', or give the last events 'then: {theEnd: true}'."
            raise node.key_error(f"'{self.name}' has no goal, and no event ends it", fix)

    def _read_shuffle(self, node: Node) -> list[list[Fluent]]:
        names = {".".join(path): path for path in self.start}
        groups = node.as_list() if any(item.is_list for item in node.as_list()) else [node]
        return [
            list(dict.fromkeys(names[item.one_of(names)] for item in group.as_list()))
            for group in groups
        ]

    def changes(self) -> Iterator[Assignment]:
        for event in self.events.values():
            for outcome in event.parts:
                yield from outcome.changes

    def trees(self, *, with_wants: bool = True) -> Iterator[Scoped]:
        """Every expression that is read."""
        for goal in filter(None, (self.goal, *self.acts.values())):
            yield from ((tree, {}) for tree in goal.needs)
        yield from (
            (want.goal, {}) for wants in self.wants.values() for want in wants if with_wants
        )
        for event in self.events.values():
            trees: list[Expression | None] = [*(event.seen_by or ())]
            for part in event.parts:
                trees += [*part.needs, part.weight]
                for change in part.changes:
                    trees += [change.value, change.condition, change.each and change.each[1]]
            yield from ((tree, event.roles) for tree in trees if tree)

    def fillers(self, event: Event, role: str) -> tuple[str, ...]:
        return (self.player,) if role == event.players_role else self.types[event.roles[role]]

    def _reserve_for_the_player(self, event: Event, node: Node) -> None:
        if event.trigger or not self.player:
            problem = "a trigger happens by itself" if event.trigger else "this story has no player"
            fix = (
                "Remove one."
                if event.trigger
                else "Name one of the cast beside 'story:', as in player: ann"
            )
            raise node.error(f"only the player may take this, but {problem}", fix)
        if self.player in event.by:
            return
        fitting = [
            r
            for r in event.by or event.roles
            if self.player in self.types.get(event.roles.get(r, ""), ())
        ]
        if event.by and not fitting:
            raise node.error(
                f"'{self.player}' is the player, but cannot be who does this", "Check its 'by'."
            )
        if event.by:
            event.players_role = fitting[0]
        else:
            event.by = [self.player]

    def _add_the_hosts_events(self, named: Mapping[Fluent, Node]) -> None:
        if not named:
            return
        host = HostVariables(list(self.trees()), self.types, self.start)
        values = cache(host.values)
        for path in host.paths(named):
            name, node = f"the game sets {'.'.join(path)}", next(iter(named.values()))
            changes = [Assignment(Variable(path), "=", value) for value in values(path[-1])]
            outcomes = [Outcome(node, changes=[change]) for change in changes]
            self.events[name] = Event(node, name=name, outcomes=outcomes, hosts_variable=path)

    @property
    def hosts_events(self) -> list[str]:
        return [name for name, event in self.events.items() if event.is_hosts]

    @property
    def answers(self) -> list[str]:
        """Those of the host's events that stand for one of its functions giving another answer."""
        return [n for n, e in self.events.items() if e.is_hosts and is_call(e.hosts_variable)]

    def set_by_openings(self) -> Iterator[tuple[Event, Variable]]:
        openings = [event for event in self.events.values() if event.opening]
        if not openings and self.is_walked and not self.start:
            openings = list(self.events.values())
        for event in openings:
            names = {*event.roles, *self.cast, *self.types}
            yield from (
                (event, v)
                for v in variables_in(*event.needs)
                if (len(v.path) > 1 or v.path[0] not in names) and not is_call(v.path)
            )

    @cached_property
    def drawn(self) -> set[Fluent]:
        """The cast's fields that a generator or a roll makes, once for each plot or game."""

        def is_made(rule: Rule) -> bool:
            tags = (tag for tag in walk(rule.parts) if isinstance(tag, Tag) and tag.name)
            targets = (resolve(rule, tag)[0] for tag in tags)
            return any(isinstance(t, Name) and isinstance(t.symbol, InnerSymbol) for t in targets)

        fields = (
            (name, *pair) for name, member in self.cast.items() for pair in member.fields.items()
        )
        return {
            (name, key)
            for name, key, rule in fields
            if isinstance(rule, Rule) and not rule.node.is_list and is_made(rule)
        }

    @cached_property
    def stated_fields(self) -> dict[str, dict[str, Any]]:
        """What `start` holds of each of the cast."""
        fields: dict[str, dict[str, Any]] = {}
        for path, value in self.start.items():
            if len(path) == 2:
                fields.setdefault(path[0], {})[path[1]] = value
        return fields

    def can_change(self, path: Fluent) -> bool:
        return _pattern(path) in self.written

    def _read_members(self, node: Node) -> Iterator[str]:
        for item in node.as_list():
            for name, child in item.items() if item.is_mapping else [(item.text(), None)]:
                if not name:
                    raise item.error("a member of the cast needs a name")
                member = self.cast.setdefault(name, Member(child or item, {}))
                if child is not None and child.is_mapping:
                    self._read_fields(name, member, dict(child.items()))
                elif child is not None and child.value is not None:
                    member.source = self._builder.rule(child)
                yield name

    def _read_fields(self, name: str, member: Member, nodes: dict[str, Node]) -> None:
        """A plain value is a fact of the world. A rule is only for the telling."""
        facts = {
            key: node
            for key, node in nodes.items()
            if not node.is_mapping and all(is_plain(item.text()) for item in node.as_list())
            if not (node.is_list and key in ("name", "text", "short", "pronouns"))
        }
        for key, node in facts.items():
            self.start[name, key] = frozen(typed(node.value))
        told = {key: node for key, node in nodes.items() if not (key in facts and node.value == [])}
        for key, rule in read_fields(told, self._builder).items():
            if key not in facts:
                member.fields[key] = rule

    def _read_start(self, within: Fluent, node: Node) -> None:
        for name, child in node.items():
            path = (*within, *name.split("."))
            if (setting := read_target(name, child)).minds and not within:
                self._read_belief(setting, child)
            elif child.is_mapping:
                self._read_start(path, child)
            else:
                self.start[path] = frozen(typed(child.value))

    def _read_belief(self, setting: Assignment, node: Node) -> None:
        """A type stands for each of its members."""
        holders = []
        for name in (".".join(who.path) for who in setting.minds):
            if name not in self.cast and name not in self.types:
                fix = did_you_mean(name, [*self.cast, *self.types], "Add them under 'cast'.")
                raise node.key_error(f"'{name}' is not one of the cast", fix)
            holders.append([name] if name in self.cast else self.types[name])
        value = None if node.value == "unknown" else frozen(typed(node.value))
        if isinstance(value, dict):
            raise node.error("a belief holds one value", "Give each field a line of its own.")
        self.beliefs += [(chain, setting.target.path, value) for chain in product(*holders)]

    def _formula(self, node: Node) -> Formula:
        self.formulas.append(formula := Formula(node, (), self._builder.content.functions.names))
        _refuse_rolls(node, formula.tree)
        if calls_host(formula.tree):
            formula.tree = self.calls.replaced(node, {"witness": "", **self._roles}, formula.tree)
        return formula

    def _needs(self, node: Node | None) -> list[Expression]:
        return conjuncts(self._formula(node).tree) if node and node.value is not None else []

    def _text(self, node: Node | None) -> Picker | None:
        picker = read_wordings(node, self._builder)
        self.tellings += [picker] if picker else []
        return picker

    def reword(self, event: Event, node: Node) -> None:
        event.text = self._text(node)

    def _outcome(self, node: Node) -> tuple[Any, ...]:
        when, then, weight, text = map(node.get, OUTCOME_KEYS)
        functions, changes = self._builder.content.functions.names, []
        for place, change in read_assignments(then, functions) if then and then.value else ():
            _refuse_rolls(then or node, change.value, change.condition)
            each = {change.each[0]: written(change.each[1], {})} if change.each else {}
            replaced = partial(self.calls.replaced, place, self._roles | each)
            changes.append(change.mapped(replaced) if functions else change)
        odds = self._formula(weight).tree if weight else None
        return node, self._needs(when), changes, odds, self._text(text)

    def _event(self, name: str, node: Node) -> Event:
        node.allow_keys(EVENT_KEYS)
        roles = self._roles = {}
        for role, kind in node.entries("roles"):
            if not self.types:
                raise kind.error("roles need a cast", f"Add cast: {{{kind.text()}: [Ann, Bob]}}")
            roles[role] = kind.one_of(self.types)
        outcomes = []
        for item in node.each("outcomes"):
            item.allow_keys(OUTCOME_KEYS)
            outcomes.append(Outcome(*self._outcome(item)))
        by, label = node.get("by"), node.get("label")
        flags = [node.get(key) for key in ("once", "opening", "trigger", "paragraph")]
        once, opening, trigger, paragraph = (bool(flag and flag.flag()) for flag in flags)
        priority, cooldown = (
            n.whole_number() if n else 0 for n in map(node.get, ("priority", "cooldown"))
        )
        if trigger and (outcomes or opening):
            raise node.error("a trigger cannot have 'outcomes' or be an opening", "Remove one.")
        base = Outcome(*self._outcome(node))
        actors = [item.one_of([*roles, *self.cast]) for item in by.as_list()] if by else []
        seen, named = node.get("seen_by"), [*roles, *self.cast]
        if trigger and seen:
            raise seen.error("a trigger happens in every mind by itself", "Remove 'seen_by'.")
        seen_by = read_seen_by(seen, named, self.types, self._formula) if seen else None
        event = Event(
            **vars(base), name=name, roles=roles, by=actors, seen_by=seen_by, once=once,
            opening=opening, trigger=trigger, paragraph=paragraph,
            label=label and self._builder.rule(label), priority=priority, cooldown=cooldown,
            outcomes=outcomes,
        )  # fmt: skip
        for part in (event, *outcomes):
            self._refuse_changes_to_names(part, roles)
        return event

    def _refuse_changes_to_names(self, part: Outcome, roles: dict[str, str]) -> None:
        for change in part.changes:
            name = change.target.path[0]
            if change.target == Variable((name,)) and (name in roles or name in self.cast):
                message = f"'{name}' is one of the cast, so it cannot be set"
                fix = f"Set one of its fields, as in {name}.here = true."
                raise part.node.child("then").error(message, fix)

    def _read_acts(self, node: Node) -> dict[str, Goal]:
        acts, names = {}, [name for name, _ in node.items()]
        for number, (name, child) in enumerate(node.items()):
            child.allow_keys(ACT_KEYS)
            goal, following, text = map(child.get, ACT_KEYS)
            if goal is None:
                raise child.error(f"the act '{name}' has no goal", "Add 'goal:'.")
            after = names[number + 1 : number + 2]
            if following:
                after = [item.text() for item in following.as_list() if item.text()]
                for unknown in set(after) - set(names):
                    fix = did_you_mean(unknown, names, "For a last act, write next: []")
                    raise following.error(f"there is no act '{unknown}'", fix)
            acts[name] = Goal(name, goal, self._needs(goal), self._text(text), tuple(after))
        if all(act.following for act in acts.values()):
            raise node.error("no act is the last", "Give one 'next: []'.")
        return acts
