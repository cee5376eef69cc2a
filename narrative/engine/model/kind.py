"""The interface that every generator kind is built on, built-in or plug-in."""

from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeAlias

from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, Problem
from narrative.language.tree import Tag
from narrative.source.files import Place
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula
    from narrative.engine.model.symbols import Module, Symbol
    from narrative.engine.runtime.run import Run

Schema: TypeAlias = dict[str, Any]


class Key(NamedTuple):
    """One key of a kind's mapping, described for editors as a piece of JSON Schema."""

    description: str
    schema: Schema


class OneOf(NamedTuple):
    shapes: "Sequence[Shape]"


class Joined(NamedTuple):
    shapes: "Sequence[Shape]"
    # A rule among the shapes that gives a different text each time.
    distinct: Rule | None = None
    is_record: bool = False


class Opaque(NamedTuple):
    """Texts that analysis cannot look into. How many there are may be unknown."""

    ways: int | None = None


# The texts that a kind can make, for counting and checking. A `str` is literal text.
Shape: TypeAlias = str | Rule | OneOf | Joined | Opaque


class Kind:
    """A generator. It is built once, shared between threads, and keeps its state in the run."""

    # The kind's own key first, then its options.
    keys: ClassVar[Mapping[str, Key]]
    # Whether `generate` asks the run for this generator's memory.
    remembers = False
    # Whether later texts of a session can hold what a first text never does.
    unfolds = False
    # Whether `shape` describes just the texts that can occur, whatever the state.
    shape_is_exact = False
    # Symbols that `#this.name#` reaches.
    namespace: "Mapping[str, Symbol]" = {}

    def __init__(self, node: Node, builder: "Builder") -> None:
        self.node = node

    def generate(self, run: "Run") -> Any:
        """Text or a `Record`. All chance must come from `run`."""
        raise NotImplementedError

    def prepare(self) -> None:
        """Builds whatever is otherwise left for first use, and that one trial text may miss."""

    def new_memory(self) -> Any:
        return None

    def save(self, memory: Any) -> Any:
        """The memory as JSON-ready data."""
        return memory

    def restore(self, data: Any) -> Any:
        """The memory back from `save`, perhaps for content that has been edited since."""
        return data

    def shape(self) -> Shape:
        return Opaque()

    def choices(self) -> Sequence[Node]:
        """The options that `run.chose` reports by index, for coverage."""
        return ()

    def field_names(self) -> Collection[str] | None:
        """The fields that its records can have, or None if there is no telling."""
        return None

    def textless(self) -> Sequence[Node]:
        """The records that it can give which have no text, and so cannot be printed."""
        return ()

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        """For the names that it gives values to, the fields that those can have, where known."""
        return {}

    def problems(self) -> list[Problem]:
        """What `check` should say, beyond what it finds in rules and formulas itself."""
        return []


class Builder:
    """Turns a kind's nodes into rules and formulas, and notes each for `check` and `stats`."""

    def __init__(self, module: "Module", owner: str) -> None:
        self.module, self.owner = module, owner
        self.limits = module.content.limits
        self.rules: list[Rule] = []
        self.formulas: list[Formula] = []
        self.conditions: list[Formula] = []
        self.changes: list[Effects] = []
        self.tag_names: set[str] = set()

    def rule(self, node: Node, siblings: Collection[str] = ()) -> Rule:
        self.rules.append(Rule(node.text(), node, self.module, self.owner, siblings))
        return self.rules[-1]

    def call(self, name: str, node: Node, module: "Module | None" = None) -> Rule:
        """A rule that expands just the symbol `name`."""
        tag = Tag(name, source=name)
        self.rules.append(Rule.of_parts((tag,), node, module or self.module, self.owner))
        return self.rules[-1]

    def condition(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        """A `when`. A list means all of its items, and a mapping lists equalities."""
        self.conditions.append(self.formula(node, siblings))
        return self.conditions[-1]

    def formula(self, node: Node, siblings: Collection[str] = ()) -> "Formula":
        from narrative.engine.expressions.formulas import Formula

        self.formulas.append(Formula(node, siblings))
        return self.formulas[-1]

    def effects(self, node: Node, siblings: Collection[str] = ()) -> "Effects":
        from narrative.engine.expressions.formulas import Effects

        self.changes.append(Effects(node, siblings))
        self.module.content.assigned.update(self.changes[-1].names)
        return self.changes[-1]

    def declare(self, names: Collection[str]) -> None:
        """Names that the kind will give values to while it expands its rules."""
        self.module.content.declared.update(names)

    def find(self, written: str, node: Node, as_bundled: str = "") -> Place:
        return self.module.content.files.find(written, node, self.module.place, as_bundled)

    def read(self, place: Place, node: Node) -> str:
        return self.module.content.files.text(place, node)

    def warn(self, message: str, location: Location, fix: str = "") -> None:
        self.module.content.warnings.append(Problem("warning", message, location, fix))
