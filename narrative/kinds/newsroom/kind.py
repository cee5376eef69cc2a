"""Gives a newsroom's next report, or a whole edition."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from typing import Any

from narrative.engine.calls import Call
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, MAPPING, SHEET, TEXT, Key
from narrative.engine.model.kind import Kind
from narrative.engine.model.saved_data import SCALAR, expect
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.wordings import restore_wordings, save_wordings, say
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.kinds.newsroom.data import Sheet
from narrative.kinds.newsroom.desks import read_desks, read_types
from narrative.kinds.newsroom.edition import Article, Edition, as_text
from narrative.kinds.newsroom.reporting import Reporter
from narrative.kinds.newsroom.world import NewsWorld, Thread
from narrative.kinds.table.reading import note_doubts, read_rows
from narrative.source.data.rows import Row
from narrative.source.nodes import Node

_FIELDS = ("text", "headline", "desk", "report", "score")
_PLAIN_MEMORY = ("things", "made", "reports", "editions", "recent", "printed", "gone")
_SAVED = {
    **dict.fromkeys(("made", "reports", "editions"), int),
    **{name: [str] for name in ("recent", "printed")},
    "gone": [SCALAR],
    "things": [(str, {"name": SCALAR})],
    "threads": [{"name": str, "things": {str: str}, "details": dict, "due": int}],
    "wordings": dict,
}


class EditionCall(Call[Edition]):
    """A caller's request for a whole edition."""

    family = "newsroom"

    def __init__(
        self, reports: int | None = None, rows: list[Row] | None = None, *, is_edition: bool = False
    ) -> None:
        if reports is not None and reports < 1:
            raise NarrativeError("an edition needs at least one report")
        self.reports, self.rows, self.is_edition = reports, rows, is_edition


class Newsroom(Kind):
    """The `newsroom` generator."""

    keys = {
        "newsroom": Key("The desks, each with its weight and reports.", MAPPING),
        "world": Key("The types of thing that reports are about.", MAPPING),
        "title": Key("The paper's name.", TEXT),
        "motto": Key("A line for the masthead.", TEXT),
        "edition": Key("Give editions of this many reports, not single ones.", INTEGER),
        "rows": Key("A CSV or JSON file to report on, a report to a row.", TEXT),
        "sheet": SHEET,
        "group": Key("The column that says which rows follow on from which.", TEXT),
    }
    remembers = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content = builder.content
        self.types = read_types(node, builder)
        self.desks = read_desks(node, builder, self.types)
        self.reports = [report for desk in self.desks for report in desk.reports]
        title, motto, edition, rows = map(node.get, ("title", "motto", "edition", "rows"))
        self.title, self.motto = (given and builder.rule(given) for given in (title, motto))
        self.size = edition.whole_number(1) if edition else None
        self.sheet = None
        if rows:
            self.sheet = Sheet(read_rows(node, "rows", builder), node.get("group"))
            note_doubts(builder, self.sheet.columns, self.sheet.types)
        builder.declare(["before", "row", "previous", "highest", "lowest"])

    def generate(self, run: Run) -> Record:
        call, world = EditionCall.take(run), run.memory(self)
        world.allow_undo(run)
        sheet = self.sheet if call.rows is None else Sheet(call.rows, self.node.get("group"))
        reporter, size = Reporter(run, self.desks, self.types, world), call.reports or self.size
        is_edition = call.is_edition or self.size is not None
        if sheet is None:
            articles = self._invented(reporter, (size or len(self.desks)) if is_edition else 1)
        else:
            row = world.reports % (len(sheet.rows) or 1)
            scopes = sheet.scopes() if is_edition else islice(sheet.scopes(), row, row + 1)
            articles = [reporter.article_on(scope) for scope in scopes]
        run.spend(200 * len(articles))
        if not is_edition:
            [article] = articles
            about = [v for v in reporter.named.values() if isinstance(v, dict) and "name" in v]
            own = {name: getattr(article, name) for name in _FIELDS}
            return Record({**reporter.named, **own, "about": about})
        world.editions += 1
        articles = sorted(articles, key=lambda article: -article.score)[:size]
        title, motto = (say(run, rule, {}) if rule else "" for rule in (self.title, self.motto))
        call.result = Edition("", title or "The News", motto, world.editions, articles)
        headline, desk = (articles[0].headline, articles[0].desk) if articles else ("", "")
        return Record({"text": as_text(call.result), "headline": headline, "desk": desk})

    def _invented(self, reporter: Reporter, count: int) -> list[Article]:
        """An edition is shorter if the world has too few things for it."""
        articles = list(islice(iter(reporter.next_article, None), count))
        if not articles:
            message = "no report can be written: the conditions rule them all out"
            raise self.node.key_error(message, "Add a report with no 'when'.")
        return articles

    def words(self, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
        if "desk" in printed:
            yield from self.node.child("newsroom").items()
        for row in self.sheet.rows if self.sheet else ():
            columns = {self.sheet.columns.get(name) for name in printed} if self.sheet else ()
            cells = (cell for column, cell in row.cells.items() if column in columns)
            yield from ((str(cell), row.node) for cell in cells)

    def new_memory(self) -> NewsWorld:
        return NewsWorld()

    def save(self, memory: NewsWorld) -> Any:
        return {
            **{name: getattr(memory, name) for name in _PLAIN_MEMORY},
            # A list, since the order matters and not every JSON store keeps that of keys.
            "things": list(memory.things.items()),
            "threads": [thread._asdict() for thread in memory.threads],
            "wordings": save_wordings(memory.wordings),
        }

    def restore(self, data: Any) -> NewsWorld:
        world = NewsWorld()
        expect(data, _SAVED, "a newsroom")
        about = {key for thread in data["threads"] for key in thread["things"].values()}
        if not about <= dict(data["things"]).keys():
            raise ValueError("a thread is about something that the newsroom lacks")
        vars(world).update(
            {name: data[name] for name in _PLAIN_MEMORY}, things=dict(data["things"])
        )
        followed = {report.follows for report in self.reports}
        world.threads = [
            Thread(**thread) for thread in data["threads"] if thread["name"] in followed
        ]
        pickers = (p for report in self.reports for p in (report.text, report.headline) if p)
        world.wordings = restore_wordings(pickers, data["wordings"])
        return world

    def field_names(self) -> tuple[str, ...]:
        parts = ((*r.roles, *r.new, *r.details, *r.figures) for r in self.reports)
        return *_FIELDS, "about", *(name for names in parts for name in names)

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        changes = (report.then.assignments for report in self.reports if report.then)
        fields = {change.target.path[-1] for listed in changes for _, change in listed}
        fields |= {name for kind in self.types.values() for name in kind.fields}
        fields |= {"text", "name", *self.content.record_fields()}
        bound = {role: fields for report in self.reports for role in (*report.roles, *report.new)}
        if self.sheet:
            bound |= dict.fromkeys(
                ("row", "previous", "highest", "lowest"), set(self.sheet.columns)
            )
        return bound

    def problems(self) -> list[Problem]:
        threads = {
            key: {getattr(report, key) for report in self.reports} - {""}
            for key in ("opens", "follows")
        }
        return [
            report.node.child(key).warning(
                f"no report {other} the thread '{name}'",
                did_you_mean(name, threads[other], f"Add one with '{other}: {name}'."),
            )
            for report in self.reports
            for key, other in (("opens", "follows"), ("follows", "opens"))
            if (name := getattr(report, key)) and name not in threads[other]
        ]
