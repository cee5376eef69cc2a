"""The interface that every generator kind is built on, built-in or plug-in."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeAlias

from narrative.engine.model.keys import Key
from narrative.engine.model.lines import Cue
from narrative.engine.model.saved_data import expect
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import Problem
from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Formula


class OneOf(NamedTuple):
    """The shape of a choice among other shapes."""

    shapes: "Sequence[Shape]"


class Joined(NamedTuple):
    """The shape of several others in a row."""

    shapes: "Sequence[Shape]"
    distinct: Rule | None = None
    """A rule among the shapes that gives a different text each time."""
    is_record: bool = False
    """Whether the shapes are a record's fields, rather than the parts of one text."""


class Opaque(NamedTuple):
    """The shape of texts that analysis cannot look into. `ways` is their number, if known."""

    ways: int | None = None


# The texts that a kind can make, for counting and checking. A `str` is literal text.
Shape: TypeAlias = str | Rule | OneOf | Joined | Opaque

# One thing that a kind can give: texts of some shape, or a record with a shape for each field.
Outcome: TypeAlias = Shape | Mapping[str, Any]


class Requirement(NamedTuple):
    """What one option needs if it is to be picked: a condition, and tags that must fit."""

    when: "Formula | None"
    tags: Mapping[str, Sequence[str]]


# What `Kind.field_names` gives when a record may have any field at all.
ANY_FIELD = ("*",)


class Kind:
    """A generator. It is built once, shared between threads, and keeps its state in the run.

    Only `keys`, `__init__` and `generate` are required. Analysis and export ask the other members,
    whose defaults assume the least.
    """

    keys: ClassVar[Mapping[str, Key]]
    """The kind's own key, and then its options. Any other key is an error."""
    family = ""
    """A built-in kind, such as "names", whose commands also apply to this subclass of it."""
    remembers = False
    """Whether `generate` uses `Run.memory`."""
    unfolds = True
    """Whether its memory can lead to a text that a session's first never is."""
    shape_is_exact = False
    """Whether `shape` describes just the texts that can occur, whatever the state."""
    is_quick_to_check = False
    """Whether `problems` is quick enough to be asked at every reload and keystroke."""
    is_slow = False
    """Whether a text takes so long that `stats` should sample fewer."""
    has_words = True
    """Whether its rules are wording for a reader, which a translator is given."""

    def __init__(self, node: Node, builder: Any) -> None:
        """Reads the symbol's mapping, with the help of a `Builder`."""
        self.node = node

    def generate(self, run: Run) -> Any:
        """Gives text, a mapping of fields, or what `run.expand` gave. Chance comes from `run`."""
        raise NotImplementedError

    def prepare(self) -> None:
        """Builds whatever is otherwise left for first use, and that one trial text may miss."""

    def new_memory(self) -> Any:
        """The memory at the start of a session: an object that can be changed in place."""

    def save(self, memory: Any) -> Any:
        """The memory as JSON-ready data."""
        return memory

    def restore(self, data: Any) -> Any:
        """The memory back from `save`, perhaps for content that has been edited since.

        For damaged data it raises a ValueError, TypeError or LookupError, which the host gets as a
        `NarrativeError`. The default tests only the outermost type.
        """
        fresh = self.new_memory()
        return expect(data, type(fresh), "a memory") if type(fresh) in (list, dict) else data

    def shape(self) -> Shape:
        """The texts that it can make, for counting them and for finding endless loops."""
        return Opaque()

    def outcomes(self) -> Sequence[Outcome]:
        """All that it can give, so that `check` can tell which comparisons can be true."""
        return [self.shape()]

    def requirements(self) -> Sequence[Requirement]:
        """If it fails unless one of several options is open, what each of those needs."""
        return ()

    def choices(self) -> Sequence[Node]:
        """The options that it reports to `Run.chose`, whose use `stats` counts."""
        return ()

    def cues(self) -> Sequence[Cue]:
        """Its lines as written, for the script. Each has a node that it reports to `Run.chose`."""
        return ()

    def words(self, printed: Collection[str]) -> Iterable[tuple[str, Node]]:
        """For a translator: the texts outside its rules, which it gives to `Run.translated`.

        A field's value needs no such call. `printed` names the fields that any tag prints.
        """
        return ()

    def group_of(self, choice: Node) -> str:
        """A name for the options that this one competes with, if it has several sets."""
        return ""

    def field_names(self) -> Collection[str] | None:
        """The fields that its results can have. None means those of what its rules give."""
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

    def statistics(self, variables: Mapping[str, Any] | None, samples: int, seed: str) -> Any:
        """Figures for `Stats.stories`, from a kind that makes plots, or else None."""

    def graph(self, variables: Mapping[str, Any], states: int | None, most: int) -> Any:
        """A networkx graph of its events, or of so many `states`, from exploring up to `most`."""
        raise self.node.error("this generator has nothing to draw")

    def alternatives(self, run: Run, fixed: Collection[str]) -> list[tuple[Rule | str, float]]:
        """Options and weights for an export to copy. With none, the export lists samples.

        `fixed` names the variables of `run` that nothing changes.
        """
        return []

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        """What a list of texts or options cannot express of it, a sentence for each."""
        return [f"the memory of '{name}' is lost"] * self.remembers


class TextKind(Kind):
    """A generator whose result has no fields of its own."""

    def field_names(self) -> Collection[str] | None:
        return ()
