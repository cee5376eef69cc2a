"""Picks among options by weight, condition, tag and order."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, filterfalse
from typing import TYPE_CHECKING, Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import ORDERS, Key
from narrative.engine.model.kind import Kind, OneOf, Outcome, Requirement, Shape
from narrative.engine.model.lines import DIGITS, Cue, digest, digest_in
from narrative.engine.model.saved_data import expect
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.selection.options import Option, read_option
from narrative.errors import NarrativeError, Problem, UsedUp
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.decision_tree import DecisionTree

Weights = Sequence[float] | dict[int, float]
DECK: dict[str, Any] = {"used": [str]}
FEWEST_FOR_A_TREE = 16
ORDER_KEYS = {
    "order": Key("How options follow one another.", {"enum": list(ORDERS)}),
    "fallback": Key("What to give when no option can be picked.", {"$ref": "#/$defs/option"}),
}


class History:
    """The options used, oldest first, and the rest in order. A deck forgets at each reshuffle."""

    __slots__ = ("last", "unused", "used")

    def __init__(self, count: int, used: Sequence[int] = (), last: int | None = None) -> None:
        self.last = last
        self.used = list(used)
        taken, every = set(used), _numbers(count)
        self.unused = [index for index in every if index not in taken] if taken else list(every)


@lru_cache(maxsize=64)
def _numbers(count: int) -> tuple[int, ...]:
    """Shared, since each number over 256 would be an object of its own in every session."""
    return tuple(range(count))


class Picker(Kind):
    """A generator that picks one of its options."""

    def __init__(
        self, node: Node, builder: Builder, options: list[Option], usual_order: str = ""
    ) -> None:
        super().__init__(node, builder)
        self.name, self.options = builder.owner, options
        order, fallback = (node.get(key) if node.is_mapping else None for key in ORDER_KEYS)
        has_usual_order = bool(usual_order)
        # A deck would deal a rare option as often as a common one.
        has_odds = len({o.weight for o in options if o.weight}) > 1 or any(
            o.computed_weight for o in options
        )
        usual_order = usual_order or (
            "random" if has_odds or len(options) < 2 else builder.module.order
        )
        self.order = order.one_of(ORDERS) if order else usual_order
        # Under the setting, a deck that is reshuffled in mid-text holds back that text's picks.
        self._spares_the_text = self.order == "deck" and not (order or has_usual_order)
        self.fallback = read_option(fallback, builder) if fallback else None
        self.remembers = self.order != "random"
        self.unfolds = self.order in ("cycle", "once")
        self._keeps_used = self.order in ("deck", "once", "best")
        # Without these, every option is always open, and a pick need not look at each.
        self._is_conditional = any(
            option.when or option.tags or option.computed_weight for option in options
        )
        self._weights = [option.weight for option in options]
        self._is_weighted = len(set(self._weights)) > 1 or not all(self._weights)
        self._totals = list(accumulate(self._weights)) if self._is_weighted else []
        self.shape_is_exact = not (self._is_conditional or self.remembers) and not any(
            option.record() or option.then for option in options
        )

    def generate(self, run: Run) -> Any:
        return self.pick(run, run.memory(self) if self.remembers else None)

    def pick(self, run: Run, history: History | None) -> Any:
        index = self._choose(run, history)
        if index is None:
            if self.fallback is None:
                raise self._nothing_left(run, history)
            run.chose(len(self.options), self.fallback.node)
            return self.fallback.value(run)
        option = self.options[index]
        run.chose(index, option.node)
        if history is not None:
            self._remember(run, history, index)
        if option.tags:
            run.tags = {**run.tags, **self._narrowed(option, run)}
        return option.value(run)

    def _choose(self, run: Run, history: History | None) -> int | None:
        even = run.even_weights(self)
        weights: Weights | None = even or (self._weights if self._is_weighted else None)
        pool: Sequence[int] = range(len(self.options))
        if self._is_conditional:
            pool, weights = self._open_options(run, even)
        elif self._is_weighted and even is None and history is None and run.preferred is None:
            return run.pick_weighted(self._totals) if self._totals[-1] else None
        if weights is not None:
            pool = [index for index in pool if weights[index]]
        if history is not None and pool:
            pool = self._in_order(run, history, pool)
            if self._spares_the_text and (dealt := run.dealt.get(self)):
                pool = [index for index in pool if index not in dealt] or pool
        if not pool:
            return None
        odds = [] if weights is None else [weights[index] for index in pool]
        if len(set(odds)) <= 1:
            index = pool[run.pick(len(pool))]
        else:
            index = pool[run.pick_weighted(list(accumulate(odds)))]
        return run.preferred if run.preferred is not None and run.preferred in pool else index

    @cached_property
    def _decision_tree(self) -> "tuple[DecisionTree, set[int], set[int]] | None":
        """With the options whose `when` it settles, and those that need more than that."""
        if sum(option.when is not None for option in self.options) < FEWEST_FOR_A_TREE:
            return None
        from narrative.engine.expressions.decision_tree import DecisionTree, fits_a_tree

        whens = [o.when if o.when and fits_a_tree(o.when) else None for o in self.options]
        decided = {index for index, when in enumerate(whens) if when}
        more = {
            index
            for index, option in enumerate(self.options)
            if option.tags or option.computed_weight or option.when is not whens[index]
        }
        return (DecisionTree(whens), decided, more) if decided else None

    def _open_options(
        self, run: Run, even: Sequence[float] | None
    ) -> tuple[Sequence[int], Weights | None]:
        """The options that may be open, and their weights: 0 for one that is ruled out."""
        run.spend(len(self.options) * 2)
        weights, pool = even or self._weights, None
        if self._decision_tree:
            tree, decided, more = self._decision_tree
            pool = tree.passing(run)
        if pool is None:
            every = range(len(self.options))
            return every, self._weigh(run, every, even, ())
        if more and (due := sorted(more.intersection(pool))):
            return pool, {i: weights[i] for i in pool} | self._weigh(run, due, even, decided)
        return pool, weights if even or self._is_weighted else None

    def _weigh(
        self, run: Run, indexes: Sequence[int], even: Sequence[float] | None, held: Collection[int]
    ) -> dict[int, float]:
        weights, outer = {}, run.record
        for index in indexes:
            option, weight = self.options[index], (even or self._weights)[index]
            if option.cells is not None or option.fields:
                run.record = option.record(outer)
            elif outer:
                run.record = outer
            if (option.when and index not in held and not option.when.holds(run)) or (
                option.tags and not all(self._narrowed(option, run).values())
            ):
                weight = 0
            elif option.computed_weight:
                if option.odds and run.record:
                    run.record.values.update(option.odds)
                computed = max(option.computed_weight.number(run), 0)
                weight = weight * bool(computed) if even else computed
            weights[index] = weight
        run.record = outer
        return weights

    def prepare(self) -> None:
        _ = self._decision_tree, self._tiers, self.remembers and self._indexes

    @staticmethod
    def _narrowed(option: Option, run: Run) -> dict[str, tuple[str, ...]]:
        return {
            name: tuple(value for value in values if value in run.tags.get(name, values))
            for name, values in option.tags.items()
        }

    def _in_order(self, run: Run, history: History, pool: Sequence[int]) -> Sequence[int]:
        if self.order == "cycle":
            after = 0 if history.last is None else bisect_left(pool, history.last + 1)
            return [pool[after % len(pool)]]
        if self.order == "fresh":
            return _without(pool, history.last)
        if self.order == "best":
            pool = sorted(next(filter(None, (tier.intersection(pool) for tier in self._tiers))))
        is_whole = len(pool) == len(self.options)
        members = pool if is_whole and isinstance(pool, range) else set(pool)
        unused = history.unused if is_whole else list(filter(members.__contains__, history.unused))
        if unused or self.order == "once":
            return unused
        if self.order == "best":
            return [next(filter(members.__contains__, history.used))]
        # Options that are ruled out for now keep their place in the old deck.
        before = history.used, history.unused
        newest = next(filter(members.__contains__, reversed(history.used)))
        run.on_undo(lambda: _put_back(history, *before))
        history.used = list(filterfalse(members.__contains__, history.used))
        history.unused = sorted([*history.unused, *pool])
        return _without(pool, newest)

    def _remember(self, run: Run, history: History, index: int) -> None:
        last, history.last = history.last, index
        run.on_undo(lambda: setattr(history, "last", last))
        if not self._keeps_used:
            return
        if self._spares_the_text:
            run.spend(len(dealt := run.dealt.get(self, frozenset())) >> 4)
            run.dealt = {**run.dealt, self: dealt | {index}}
        used, unused = history.used, history.unused
        at = bisect_left(unused, index)
        if unused[at : at + 1] == [index]:
            del unused[at]
            run.on_undo(lambda: insort(unused, used.pop()))
        else:
            was_at = used.index(index)
            del used[was_at]
            run.on_undo(lambda: used.insert(was_at, used.pop()))
        used.append(index)

    @cached_property
    def _tiers(self) -> list[set[int]]:
        """The options by how many conditions they have, most first."""
        from narrative.language.expressions import conjuncts

        tiers: dict[int, set[int]] = {}
        for index, option in enumerate(self.options):
            size = len(conjuncts(option.when.tree)) if option.when else 0
            tiers.setdefault(size, set()).add(index)
        return [tiers[size] for size in sorted(tiers, reverse=True)]

    def _nothing_left(self, run: Run, history: History | None) -> NarrativeError:
        if self.order == "once" and history and not history.unused:
            why = "each has been used once"
        elif not self._is_conditional:
            why = "every weight is 0" if not (history and history.used) else "the rest weigh 0"
        else:
            tags = ", ".join(f"{name}: {' or '.join(values)}" for name, values in run.tags.items())
            why = "their conditions rule them all out" + (f" (tags so far: {tags})" if tags else "")
        key = "table" if self.options and self.options[0].cells is not None else "choose"
        fix = f"Say what to give then, with a 'fallback:' beside '{key}:'."
        error = UsedUp if self.order == "once" and history and history.used else NarrativeError
        return error(
            f"no option of '{self.name}' can be picked: {why}", self.node.key_location, fix
        )

    def new_memory(self) -> History:
        return History(len(self.options) if self._keeps_used else 0)

    @cached_property
    def _written_ids(self) -> list[str]:
        """A digest of each option's main text, and one of all that is written of it."""
        seen: Counter[str] = Counter()
        ids = []
        for option in self.options:
            full = option.full_identity()
            seen[full] += 1
            ids.append(digest(option.identity()) + digest(f"{seen[full]}:{full}"))
        return ids

    @cached_property
    def _ids(self) -> list[str]:
        pairs = zip(self.options, self._written_ids, strict=True)
        return [f"${option.given_id}" if option.given_id else name for option, name in pairs]

    def save(self, memory: History) -> Any:
        data: dict[str, Any] = {"used": [self._ids[index] for index in memory.used]}
        if memory.last is not None:
            data["last"] = self._ids[memory.last]
            # If the last option is cut, a cycle goes on from the one that followed it.
            data["next"] = self._ids[(memory.last + 1) % len(self._ids)]
        return data

    @cached_property
    def _indexes(self) -> dict[str, int]:
        """An edited option is still known by its main text, if no other has the same."""
        written = {name: index for index, name in enumerate(self._written_ids)}
        mains = Counter(name[:DIGITS] for name in written)
        indexes = {name[:DIGITS]: i for name, i in written.items() if mains[name[:DIGITS]] == 1}
        for index, option in enumerate(self.options):
            if earlier := option.given_id and digest_in(option.given_id):
                indexes.setdefault(earlier, index)
        return indexes | written | {name: index for index, name in enumerate(self._ids)}

    def restore(self, data: Any) -> History:
        def find(name: str) -> int | None:
            return self._indexes.get(
                name, None if "$" in name else self._indexes.get(name[:DIGITS])
            )

        expect({"last": "", "next": "", **data}, DECK | {"last": str, "next": str}, "a deck")
        last, following = find(data.get("last", "")), find(data.get("next", ""))
        if last is None and self.order == "cycle" and following is not None:
            last = (following - 1) % len(self.options)
        if not self._keeps_used:
            return History(0, (), last)
        used = [index for index in dict.fromkeys(map(find, data["used"])) if index is not None]
        return History(len(self.options), used, last)

    def _with_fallback(self) -> list[Option]:
        return [*self.options, self.fallback] if self.fallback else self.options

    def shape(self) -> Shape:
        can_run_out = self._is_conditional or self.order == "once" or not any(self._weights)
        options = self._with_fallback() if can_run_out else self.options
        return OneOf([option.shape() if option.weight else OneOf(()) for option in options])

    def outcomes(self) -> Sequence[Outcome]:
        return [option.outcome() for option in self._with_fallback()]

    def requirements(self) -> Sequence[Requirement]:
        options = [option for option in self._with_fallback() if option.weight]
        return [Requirement(None if o is self.fallback else o.when, o.tags) for o in options]

    def choices(self) -> Sequence[Node]:
        return [option.node for option in self._with_fallback()]

    def words(self, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
        for option in self.options:
            cells = (cell for name, cell in (option.cells or {}).items() if name in printed)
            texts = dict.fromkeys(
                text for text in (option.literal, *cells) if isinstance(text, str)
            )
            yield from ((str(text), option.node) for text in texts)

    def cues(self) -> Sequence[Cue]:
        return [option.cue() for option in self._with_fallback()]

    def field_names(self) -> Collection[str] | None:
        records = [option.record() for option in self._with_fallback()]
        return {name for record in records if record for name in record.names()}

    def textless(self) -> Sequence[Node]:
        records = [option.record() for option in self._with_fallback()]
        return [r.node for r in records if r and r.node and "text" not in r.names()]

    def alternatives(self, run: Run, fixed: Collection[str]) -> list[tuple[Rule | str, float]]:
        if any(option.record() for option in self.options):
            return []
        known = [index for index, option in enumerate(self.options) if option.is_settled(fixed)]
        weights = dict(enumerate(self._weights)) | self._weigh(run, known, None, ())
        found = [(self.options[index], weight) for index, weight in weights.items() if weight]
        return [
            (o.rule or o.literal, w) for o, w in found or [(self.fallback or Option(self.node), 1)]
        ]

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        lost = {
            f"'order: {self.order}' is": self.remembers,
            "'when' and computed weights are": not all(o.is_settled(fixed) for o in self.options),
            "'then' is": any(option.then for option in self.options),
            "'tags' are": any(option.tags for option in self.options),
        }
        return [f"{what} lost in '{name}'" for what, is_used in lost.items() if is_used]

    def problems(self) -> list[Problem]:
        never = "this option can never be picked: its weight is 0"
        idle = [option.node for option in self.options if not option.weight]
        return [node.warning(never, "Remove it, or raise its weight.") for node in idle]


def _without(pool: Sequence[int], index: int | None) -> Sequence[int]:
    """The pool less one option, unless that is all it has."""
    return [other for other in pool if other != index] or pool


def _put_back(history: History, used: list[int], unused: list[int]) -> None:
    history.used, history.unused = used, unused
