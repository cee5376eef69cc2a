"""What a worker runs for an exported work: the page's operations, and the server's."""

import json
import warnings
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from narrative import NarrativeWarning, load
from narrative.plugin import Key
from narrative.server.protocol import Data, Endpoint, Refusal, perform, read_request
from narrative.web.packs import ROOT
from narrative.web.views import PageViews
from narrative.web.work import SETTINGS, Work, without_the_folder

if TYPE_CHECKING:
    from narrative.server.service import Service

Answer = Callable[[str, str], str]


def answering(operations: Callable[[str], Mapping[str, Endpoint]], seconds: float) -> Answer:
    """`operations` gives a table that should hold the name that it is asked for."""

    def answer(name: str, text: str) -> str:
        try:
            request = read_request(text.encode("utf-8", "replace"))
            return json.dumps(perform(operations(name), name, request, seconds))
        except Refusal as refusal:
            return without_the_folder(json.dumps(refusal.as_data()))

    return answer


class _Host:
    """A work in a worker. A page never pays for the server, nor a game for the page."""

    def __init__(self, work: Work) -> None:
        self.work = work
        text, data, items = (Key("", {"type": kind}) for kind in ("string", "object", "array"))
        turn = {"seed": text, "save": data, "choice": items}
        self._own = {
            "show": Endpoint(lambda seed: self._views.show(seed), {"seed": text}),
            "turn": Endpoint(lambda **given: self._views.turn(**given), turn),
            "ready": Endpoint(dict, {}),
            "prepare": Endpoint(self._prepare, {}),
        }

    @cached_property
    def _views(self) -> PageViews:
        return PageViews(self.work, load(self.work.source, **self.work.loading))

    @cached_property
    def _service(self) -> "Service":
        from narrative.server.service import Bounds, Service

        sources = {Path(self.work.name).stem: self.work.source}
        return Service(sources, self.work.loading, Bounds(sessions=100_000), self.work.variables)

    def _prepare(self) -> Data:
        self._service.live(None)
        return {}

    @cached_property
    def _served(self) -> Mapping[str, Endpoint]:
        from narrative.server.operations import operations

        return operations(self._service)

    def operations(self, name: str) -> Mapping[str, Endpoint]:
        return self._own if name in self._own else self._served


def _warning_text(message: Any, *_: Any, **__: Any) -> str:
    return without_the_folder(f"{message}\n")


def start() -> Answer:
    """It sets no time limit, since the caller's side stops a worker that takes too long."""
    warnings.formatwarning = _warning_text
    warnings.simplefilter("always", NarrativeWarning)
    return answering(_Host(Work(**json.loads(Path(ROOT, SETTINGS).read_bytes()))).operations, 10**9)
