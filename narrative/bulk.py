"""Many texts from one seed: in order, without repeats on request, and on any executor."""

import pickle
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from functools import lru_cache
from hashlib import blake2b
from typing import TYPE_CHECKING, Any, NamedTuple

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.state.state import State
from narrative.errors import NarrativeError, Problem

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_BATCHES_IN_FLIGHT = 32
_LARGEST_BATCH = 4_000
_BATCH_CHARACTERS = 500_000
_MISSES_BEFORE_LISTING = 2_000
_MOST_LISTING_RUNS = 200_000


class _Batch(NamedTuple):
    """What a worker sends back."""

    texts: list[str]
    problems: list[Problem]
    failure: Problem | None


@lru_cache(maxsize=4)
def _unpickled(grammar: bytes) -> Interpreter:
    """A worker compiles a grammar once, however many batches it is sent."""
    interpreter: Interpreter = pickle.loads(grammar)()
    interpreter.content.collected = []
    return interpreter


def _make_batch(
    grammar: bytes, request: Request, seed: str, variables: dict[str, Any], numbers: range
) -> _Batch:
    interpreter = _unpickled(grammar)
    state = State(interpreter.content, seed, variables)
    state.texts = numbers.start
    texts, failure = [], None
    try:
        for _ in numbers:
            texts.append(interpreter.make_next(request, state))
    except NarrativeError as error:
        failure = error.problem
    return _Batch(texts, list(interpreter.content.collected or ()), failure)


class Bulk:
    """One request for many texts. `build` makes the interpreter again in a worker."""

    def __init__(
        self,
        build: Callable[[], Interpreter],
        interpreter: Interpreter,
        request: Request,
        seed: str,
        variables: dict[str, Any],
    ) -> None:
        interpreter.content.symbol(request.source)
        self.build, self.interpreter, self.request = build, interpreter, request
        self.seed, self.variables = seed, variables

    def texts(self, count: int, executor: "Executor | None", *, unique: bool) -> Iterator[str]:
        end = 2**62 if unique else count
        # Each text of a grammar that remembers depends on the one before, so it cannot be shared.
        if executor is None or self.interpreter.content.remembers:
            texts = self._in_turn(end)
        else:
            texts = self._shared(end, executor)
        return self._different(texts, count) if unique else texts

    def _in_turn(self, count: int) -> Generator[str, None, None]:
        state = State(self.interpreter.content, self.seed, self.variables)
        for _ in range(count):
            yield self.interpreter.make_next(self.request, state)

    def _shared(self, count: int, executor: "Executor") -> Generator[str, None, None]:
        try:
            grammar = pickle.dumps(self.build)
        except (pickle.PicklingError, AttributeError, TypeError) as error:
            message = f"this grammar cannot be sent to workers: {error}"
            fix = "Define its modifiers as functions at the top level of a module."
            raise NarrativeError(message, fix=fix) from None
        waiting: deque[Future[_Batch]] = deque()
        start, size = 0, 16
        try:
            while start < count or waiting:
                while start < count and len(waiting) < _BATCHES_IN_FLIGHT:
                    numbers = range(start, min(start + size, count))
                    arguments = grammar, self.request, self.seed, self.variables, numbers
                    waiting.append(executor.submit(_make_batch, *arguments))
                    start = numbers.stop
                batch = waiting.popleft().result()
                for problem in batch.problems:
                    self.interpreter.content.report(problem)
                yield from batch.texts
                if batch.failure:
                    raise NarrativeError(*batch.failure[1:])
                length = sum(map(len, batch.texts)) // len(batch.texts) + 1
                size = max(1, min(size * 2, _LARGEST_BATCH, _BATCH_CHARACTERS // length))
        finally:
            for future in waiting:
                future.cancel()

    def _different(self, texts: Generator[str, None, None], count: int) -> Iterator[str]:
        seen: set[bytes] = set()

        def is_new(text: str) -> bool:
            before = len(seen)
            seen.add(blake2b(text.encode("utf-8", "surrogatepass"), digest_size=12).digest())
            return len(seen) > before

        misses, has_listed = 0, False
        with closing(texts):
            while len(seen) < count:
                text = next(texts)
                if is_new(text):
                    misses = 0
                    yield text
                    continue
                misses += 1
                # The last few texts may be too rare ever to turn up by chance.
                if misses == _MISSES_BEFORE_LISTING and not has_listed:
                    has_listed = True
                    if (everything := self._listed()) is not None:
                        yield from (
                            text for text in everything if len(seen) < count and is_new(text)
                        )
                        if len(seen) < count:
                            raise _ran_out(f"it has only {len(seen):,}", count)
                elif misses > 20_000 + 15 * len(seen):
                    raise _ran_out(f"after {len(seen):,}, {misses:,} tries found no new one", count)

    def _listed(self) -> list[str] | None:
        from narrative.analysis.counting.listing import all_texts

        if self.interpreter.content.remembers:
            return None
        request = self.request._replace(variables=self.variables)
        try:
            return list(all_texts(self.interpreter, request, _MOST_LISTING_RUNS))
        except NarrativeError:
            return None


def _ran_out(detail: str, wanted: int) -> NarrativeError:
    message = f"the grammar ran out of different texts: {detail}, and {wanted:,} were asked for"
    return NarrativeError(message, fix="Ask for fewer, or add options.")
