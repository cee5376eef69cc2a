"""Chooses and writes the reports of one edition."""

from collections.abc import Iterator, Sequence
from hashlib import blake2b
from itertools import accumulate, islice
from typing import Any, TypeVar

from narrative.engine.runtime.run import Run
from narrative.engine.selection.wordings import say
from narrative.english.casing import capitalize
from narrative.kinds.newsroom.desks import Desk, Report, ThingType
from narrative.kinds.newsroom.edition import Article
from narrative.kinds.newsroom.world import NewsWorld, Thing, Thread
from narrative.language.expressions import conjuncts

Weighted = TypeVar("Weighted", Desk, Report)
_MOST_THREADS = 12
# In reports: how long a follow-up waits for its desk's turn, and then for its conditions.
_OVERDUE, _FORGOTTEN = 8, 500
_REPORTS_REMEMBERED, _TEXTS_REMEMBERED = 200, 2_000
_REWRITES = 30
_MOST_CASTINGS = 200


class Reporter:
    """The writer of one edition."""

    def __init__(
        self, run: Run, desks: list[Desk], types: dict[str, ThingType], world: NewsWorld
    ) -> None:
        self.run, self.desks, self.types, self.world = run, desks, types, world
        # Reports are printed by score, not in order, so two in one edition never share a thing.
        self.featured: set[str] = set()
        self.first_report = world.reports
        self.old_threads = list(world.threads)
        # The latest report's roles and values, as it left them.
        self.named: dict[str, Any] = {}

    def _shuffled(self, items: Sequence[Weighted]) -> Iterator[Weighted]:
        left = list(items)
        while left:
            yield left.pop(self.run.pick_weighted(list(accumulate(item.weight for item in left))))

    def _fresh_first(
        self, items: Sequence[Weighted], latest: Sequence[Weighted]
    ) -> Iterator[Weighted]:
        """By weight, and only then those used lately, oldest first."""
        yield from self._shuffled([item for item in items if item not in latest])
        yield from (item for item in reversed(latest) if item in items)

    def _lately(self, reports: Sequence[Report]) -> list[Report]:
        by_key = {report.key: report for report in reports}
        latest = [
            by_key[key] for key in dict.fromkeys(reversed(self.world.recent)) if key in by_key
        ]
        return latest[: len(reports) * 2 // 3]

    def _candidates(self) -> Iterator[tuple[Report, Thread | None]]:
        world, by_name = self.world, {desk.name: desk for desk in self.desks}
        names = dict.fromkeys(key.partition("/")[0] for key in reversed(world.recent))
        resting = max((len(self.desks) - 1) // 2, world.reports - self.first_report)
        latest = [by_name[name] for name in names if name in by_name][:resting]
        due = [t for t in world.threads if t.due <= world.reports and t in self.old_threads]
        for thread in due:
            if world.reports - thread.due >= _OVERDUE:
                yield from self._follow_ups([d for d in self.desks if d not in latest[:1]], thread)
        for desk in self._fresh_first(self.desks, latest):
            for thread in due:
                yield from self._follow_ups([desk], thread)
            has_room = len(world.threads) < _MOST_THREADS
            own = [r for r in desk.reports if not r.follows and (has_room or not r.opens)]
            yield from ((report, None) for report in self._fresh_first(own, self._lately(own)))

    def _follow_ups(self, desks: list[Desk], thread: Thread) -> Iterator[tuple[Report, Thread]]:
        if self.featured.isdisjoint(thread.things.values()):
            reports = [r for desk in desks for r in desk.reports if r.follows == thread.name]
            yield from ((report, thread) for report in self._shuffled(reports))

    def _castings(self, report: Report, things: dict[str, str]) -> Iterator[dict[str, str]]:
        role = next((role for role in report.roles if role not in things), None)
        if role is None:
            yield dict(things)
            return
        world, name = self.world, report.roles[role]
        busy = world.in_threads() if self.types[name].exclusive else ()
        taken = {*self.featured, *things.values(), *busy}
        left = [key for key in world.of_type(name) if key not in taken]
        while left:
            yield from self._castings(report, {**things, role: left.pop(self.run.pick(len(left)))})

    def _names(self, things: dict[str, str], details: dict[str, Any]) -> dict[str, Any]:
        return details | {role: Thing(key, self.world.things[key]) for role, key in things.items()}

    def _holds(self, report: Report, names: dict[str, Any]) -> bool:
        with self.run.binding(names):
            return report.when is None or report.when.holds(self.run)

    def _cast(self, report: Report, thread: Thread | None) -> dict[str, str] | None:
        alike = (t for t in self.world.threads if t.name == report.opens and t is not thread)
        running = [t.things.values() for t in alike]
        for things in islice(
            self._castings(report, thread.things if thread else {}), _MOST_CASTINGS
        ):
            is_running = (
                any(set(things.values()) <= set(keys) for keys in running) and not report.new
            )
            if not is_running and self._holds(
                report, self._names(things, thread.details if thread else {})
            ):
                return things
        return None

    def next_article(self) -> Article | None:
        run, world = self.run, self.world
        for name, kind in self.types.items():
            for _ in range(kind.count - len(world.of_type(name))):
                world.create(run, name, kind)
        rewrites = 0
        for report, thread in self._candidates():
            for _ in range(3):
                if (things := self._cast(report, thread)) is None:
                    break
                checkpoint = run.checkpoint()
                world.allow_undo(run)
                things |= {
                    role: world.create(run, name, self.types[name])
                    for role, name in report.new.items()
                }
                details = dict(thread.details if thread else {})
                article = self._write(report, self._names(things, {}), details)
                digest = blake2b(article.text.encode("utf-8", "replace"), digest_size=5).hexdigest()
                if digest not in world.printed or (rewrites := rewrites + 1) > _REWRITES:
                    world.printed = [*world.printed[1 - _TEXTS_REMEMBERED :], digest]
                    self._file(report, thread, things, details)
                    return article
                run.reject(checkpoint)
        if rewrites and world.printed:  # All that can be said has been, so the oldest may return.
            world.printed = world.printed[len(world.printed) // 2 + 1 :]
            return self.next_article()
        return None

    def _file(
        self, report: Report, thread: Thread | None, things: dict[str, str], details: dict[str, Any]
    ) -> None:
        world = self.world
        self.featured.update(things.values())
        world.threads = [
            t for t in world.threads if t is not thread and world.reports - t.due < _FORGOTTEN
        ]
        for role in report.removes:
            if role not in things:
                raise report.node.child("removes").error(f"this report has no role '{role}'")
            details[role] = {"text": (fields := world.things[things[role]]).get("name"), **fields}
            world.remove(things[role])
        if report.opens:
            living = {role: key for role, key in things.items() if key in world.things}
            due = (
                world.reports + report.wait[0] + self.run.pick(report.wait[1] - report.wait[0] + 1)
            )
            world.threads = [*world.threads, Thread(report.opens, living, details, due)]
        world.trim(self.types)

    def _write(self, report: Report, names: dict[str, Any], details: dict[str, Any]) -> Article:
        """`details` comes in with a thread's, and goes out with this report's added."""
        run, world = self.run, self.world
        things = {role: thing for role, thing in names.items() if isinstance(thing, Thing)}
        before = {role: {"text": t.values.get("name"), **t.values} for role, t in things.items()}
        names = {**names, "before": {**run.variables, **before}}
        for key, rule in report.details.items():
            with run.binding(details | names):
                details[key] = run.settled(run.expand(rule), 0)
        for key, formula in report.figures.items():
            with run.binding(details | names):
                details[key] = run.settled(formula.value(run), 0)
            if details[key] is None:
                fix = "Test for it in 'when'."
                raise formula.node.error(f"'{key}' uses a value that is not set", fix)
        mentioned, tags = run.mentioned, run.tags
        with run.binding(details | names):
            if report.then:
                report.then.apply(run)
            text = capitalize(say(run, report.text, world.wordings))
            headline = (
                capitalize(say(run, report.headline, world.wordings)) if report.headline else ""
            )
            score = report.score.number(run) if report.score else 0
        run.mentioned, run.tags = mentioned, tags
        world.reports += 1
        world.recent = [*world.recent[1 - _REPORTS_REMEMBERED :], report.key]
        about = {role: dict(thing.values) for role, thing in things.items()}
        self.named = details | {role: {"text": f.get("name"), **f} for role, f in about.items()}
        threads = report.follows or None, report.opens or None
        return Article(report.desk, report.name, headline, text, score, about, *threads)

    def article_on(self, scope: dict[str, Any]) -> Article:
        """The angle on a row is the report with the most conditions among those that hold."""
        fitting = [r for desk in self.desks for r in desk.reports if self._holds(r, scope)]
        if not fitting:
            row = scope["row"]
            fix = "Add a report with no 'when'."
            raise row.sheet.rows[row.number].node.error(f"no report fits row {row.number + 1}", fix)
        sizes = {
            report: len(conjuncts(report.when.tree)) if report.when else 0 for report in fitting
        }
        best = [report for report in fitting if sizes[report] == max(sizes.values())]
        return self._write(next(self._fresh_first(best, self._lately(best))), scope, {})
