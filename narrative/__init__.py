"""Text and story generation from YAML: authored rules and learned statistics in one engine."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from narrative.engine.limits.interrupts import TooSlow, time_limit
from narrative.engine.model.lines import Line
from narrative.engine.model.playable import Choice
from narrative.engine.require import Require
from narrative.errors import NarrativeError, NarrativeWarning, Problem
from narrative.grammar import Grammar, load
from narrative.limits import Limits
from narrative.play import Play
from narrative.session import Session

if TYPE_CHECKING:
    from narrative.analysis.schema import json_schema
    from narrative.analysis.script import ScriptLine
    from narrative.analysis.source_texts import SourceText
    from narrative.analysis.tracing.spans import Span
    from narrative.analysis.tracing.trace import Trace
    from narrative.kinds.newsroom.edition import Edition
    from narrative.kinds.spread.kind import Reading
    from narrative.kinds.spread.layout import Layout
    from narrative.live import Live
    from narrative.story.plot import Plot, PlotEvent
    from narrative.story.sabre.planning import SabreProblem
    from narrative.story.slicing import Search

__version__ = "0.2.0"
__all__ = [
    "Choice", "Edition", "Grammar", "Layout", "Limits", "Line", "Live", "NarrativeError",
    "NarrativeWarning", "Play", "Plot", "PlotEvent", "Problem", "Reading", "Require",
    "SabreProblem", "ScriptLine", "Search", "Session", "SourceText", "Span", "TooSlow", "Trace",
    "json_schema", "load", "time_limit",
]  # fmt: skip

# Imported on first use, to keep start-up short.
_LAZY = {
    "ScriptLine": "analysis.script",
    "SourceText": "analysis.source_texts",
    "Span": "analysis.tracing.spans",
    "Trace": "analysis.tracing.trace",
    "Edition": "kinds.newsroom.edition",
    "Layout": "kinds.spread.layout",
    "Reading": "kinds.spread.kind",
    "json_schema": "analysis.schema",
    "SabreProblem": "story.sabre.planning",
    "Live": "live",
    "Search": "story.slicing",
    "Plot": "story.plot",
    "PlotEvent": "story.plot",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _LAZY:
            raise AttributeError(f"module 'narrative' has no attribute '{name}'")
        return getattr(import_module(f"narrative.{_LAZY[name]}"), name)
