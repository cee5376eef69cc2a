"""Reads a dialogue's nodes into steps."""

import json
import re
from collections import Counter
from typing import Any, TypeVar

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import EXPRESSION, FLAG, MAPPING, TEXT, Key
from narrative.engine.model.lines import Cue, Line, as_written, digest, line_id
from narrative.errors import NarrativeError, all_of, did_you_mean, one_slip, shorten
from narrative.kinds.dialogue.steps import (
    Change,
    Enter,
    Gate,
    Jump,
    Leave,
    Mark,
    Menu,
    Option,
    Say,
    Step,
    linked,
)
from narrative.language.tree import is_plain
from narrative.source.nodes import Node, in_quotes
from narrative.source.scalars import typed

_STEPS = {"type": ["array", "object", "string", "null"]}
STEP_KEYS = {
    "text": Key("What is said, or a choice's label. A list holds wordings to pick from.", {}),
    "speaker": Key("Who says it.", TEXT),
    "when": Key("The condition under which it happens, or is offered.", EXPRESSION),
    "once": Key("Whether it happens, or is offered, only until it has been used.", FLAG),
    "then": Key("The variables that it sets.", EXPRESSION),
    "lines": Key("The steps that follow from it.", _STEPS),
    "choices": Key("What the player can answer.", {"type": "array"}),
    "fallback": Key("The steps to take when none of the choices is open.", _STEPS),
    "call": Key("A node to go to, and to come back from.", TEXT),
    "goto": Key("The node to go to, or 'end'.", TEXT),
    "return": Key("Whether to go back to where this node was called.", FLAG),
    "else": Key("The steps to take when 'when' or 'once' rules this one out.", _STEPS),
    "fields": Key("Fields of any name, these keys' names included.", MAPPING),
    "$id": Key("Its name in saves and recordings, which lasts when it is reworded.", TEXT),
}
# What ink, Yarn Spinner, Twine and habit call things.
_OTHER_NAMES = {
    **dict.fromkeys(("if", "condition", "unless"), "when"),
    **dict.fromkeys(("jump", "divert", "go", "go to", "go_to", "to", "next", "target"), "goto"),
    **dict.fromkeys(("set", "do", "effect", "effects"), "then"),
    **dict.fromkeys(("options", "option", "menu", "choose"), "choices"),
    **dict.fromkeys(("detour", "tunnel"), "call"),
    **dict.fromkeys(("label", "say"), "text"),
    **dict.fromkeys(("reply", "response", "steps"), "lines"),
    "otherwise": "else",
    "id": "$id",
}
_WORDS = frozenset(
    "them they than ten hen the thin wren test tent field one ball cell lives".split()
)
_Step = TypeVar("_Step", bound=Step)


def _key_meant(key: str) -> str | None:
    if key in _OTHER_NAMES or key in _WORDS:
        return _OTHER_NAMES.get(key)
    if not key.islower():
        return key.lower() if key.lower() in STEP_KEYS else None
    return next(
        (known for known in STEP_KEYS if len(key) > 2 and known != "$id" and one_slip(key, known)),
        None,
    )


def is_sentence(value: Any) -> bool:
    return isinstance(value, str) and re.search(r"[.!?…]\W*$", value) is not None


class Script:
    """A dialogue's `nodes`, by name, and all of its `steps`, in the order of the file."""

    def __init__(self, node: Node, builder: Builder) -> None:
        self.name, self._builder = builder.owner, builder
        self.nodes: dict[str, Enter] = {}
        self.steps: list[Step] = []
        self._errors: list[NarrativeError] = []
        self._namesakes = Counter[tuple[str, str]]()
        if not (node.is_mapping and node.value):
            fix = "Put a node's name under it, such as 'start:', and the lines under that."
            raise node.error("a dialogue needs at least one node", fix)
        for name, child in node.items():
            self._section, self._lead = name, ""
            self.nodes[name] = enter = self._new(Enter, child)
            linked([enter, *self._steps(child)], self._new(Leave, child))
        if self._errors:
            raise all_of(self._errors[:20])
        for jump in self.of_type(Jump):
            jump.target = self.nodes.get(jump.name)
            if not (jump.target or jump.is_call) and jump.name.lower() in ("end", "done"):
                jump.target = Leave(jump.node, jump.section, is_final=True)

    def of_type(self, kind: type[_Step]) -> list[_Step]:
        return [step for step in self.steps if isinstance(step, kind)]

    def no_such_node(self, name: str, node: Node) -> NarrativeError:
        otherwise = f"The nodes are: {shorten(', '.join(self.nodes), 200)}."
        if name.lower() == "return":
            otherwise = "To go back to the caller, write return: true"
        fix = did_you_mean(name, self.nodes, otherwise)
        return node.error(f"'{self.name}' has no node '{shorten(name)}'", fix)

    def _new(self, kind: type[_Step], node: Node, *parts: Any, **more: Any) -> _Step:
        self.steps.append(step := kind(node, self._section, *parts, **more))
        return step

    def _steps(self, node: Node | None) -> list[Step]:
        steps: list[Step] = []
        for item in node.as_list() if node and node.value is not None else ():
            try:
                steps += self._step(item)
            except NarrativeError as error:
                self._errors.append(error)
        return steps

    def _step(self, node: Node) -> list[Step]:
        keys, line = self._parts(node, is_choice=False)
        is_once = "once" in keys and keys["once"].flag()
        if not (is_once or "when" in keys):
            if given := keys.get("else"):
                fix = "Take out its dash, and line it up with the 'when' that it belongs to."
                fix = "For when no choice is open, write 'fallback:'." if "choices" in keys else fix
                raise given.key_error("this 'else' has no 'when'", fix)
            return self._body(keys, line)
        gate = self._new(Gate, node, *self._guard(node, keys, line, self._lead))
        gate.body, gate.otherwise = self._body(keys, line), self._steps(keys.get("else"))
        if not (gate.body or gate.otherwise):
            fix = (
                "Take out the next line's dash, or put the lines that depend on it under 'lines:'."
            )
            raise node.error("nothing depends on this condition", fix)
        return [gate]

    def _option(self, node: Node, lead: str) -> Option:
        keys, label = self._parts(node, is_choice=True)
        if label is None:
            raise node.error("this choice has no text", "Add 'text:', with what the player picks.")
        if given := keys.get("else"):
            raise given.key_error("a choice cannot have an 'else'", "Add another choice for that.")
        option = self._new(Option, node, *self._guard(node, keys, label, lead), label=label)
        option.body = self._body(keys, None)
        return option

    def _guard(
        self, node: Node, keys: dict[str, Node], line: Say | None, lead: str
    ) -> tuple[Any, ...]:
        when = self._builder.condition(keys["when"]) if "when" in keys else None
        if line is None:
            parts = {key: child.value for key, child in keys.items() if key not in ("when", "$id")}
            text = json.dumps(parts.get("lines", parts), sort_keys=True)
            cue = Cue(node, text, given_id=self._builder.identify(node))
        else:
            cue = line.cue
        unnamed = line_id(self.name, cue._replace(given_id=""), cue.speaker)
        self._namesakes[key := (cue.given_id or unnamed, self._section)] += 1
        whole = digest(json.dumps(node.value, sort_keys=True))
        mark = Mark(*key, self._namesakes[key], whole, digest(lead))
        return when, "once" in keys and keys["once"].flag(), mark, unnamed

    def _body(self, keys: dict[str, Node], line: Say | None) -> list[Step]:
        steps: list[Step] = []
        if then := keys.get("then"):
            steps.append(self._new(Change, then, self._effects(then)))
        if line:
            self.steps.append(line)
            self._lead = line.cue.text
        steps += [*filter(None, [line]), *self._steps(keys.get("lines"))]
        if choices := keys.get("choices"):
            steps.append(self._menu(choices, keys.get("fallback")))
        elif given := keys.get("fallback"):
            fix = "Take out its dash, and line it up with 'choices:'."
            raise given.key_error("this 'fallback' has no 'choices' beside it", fix)
        for key in ("call", "goto"):
            if given := keys.get(key):
                steps.append(self._new(Jump, given, given.text().strip(), key == "call"))
        if (given := keys.get("return")) and (given.value is None or given.flag()):
            if "goto" in keys:
                raise given.key_error("a step cannot both go to a node and return", "Remove one.")
            steps.append(self._new(Leave, given))
        return steps

    def _effects(self, node: Node) -> Any:
        fix = "'then' sets variables. Lines go under 'lines:', and a node after 'goto:'."
        for item in (item for item in node.as_list() if item.is_mapping):
            for key, child in item.items():
                if key in STEP_KEYS or (key[:1].isupper() and is_sentence(child.value)):
                    raise child.key_error(f"this would set a variable called '{key}'", fix)
        try:
            return self._builder.effects(node)
        except NarrativeError as error:
            if not re.search(r"=|\+\+|\w--", str(node.value)):
                raise NarrativeError(error.message, error.problem.location, fix) from None
            raise

    def _menu(self, node: Node, fallback: Node | None) -> Menu:
        if not (node.is_list and node.value):
            raise node.error("'choices' needs a list", "Put each under it, after '- text: '.")
        menu, lead = self._new(Menu, node, [], None), self._lead
        for item in node.as_list():
            try:
                menu.options.append(self._option(item, lead))
            except NarrativeError as error:
                self._errors.append(error)
        menu.fallback = self._steps(fallback) if fallback else None
        return menu

    def _parts(self, node: Node, *, is_choice: bool) -> tuple[dict[str, Node], Say | None]:
        """A step's own keys, and its line. With no `text`, the first other key is the speaker."""
        if node.is_list:
            words = shorten(", ".join(map(str, node.value)))
            fix = f"If it is text, leave out the square brackets: - {in_quotes(words)}"
            raise node.error("a step cannot be a list", fix)
        if not node.is_mapping:
            return {}, self._line(node, node, None, {})
        keys = {key: child for key, child in node.items() if key in STEP_KEYS}
        others = {key: child for key, child in node.items() if key not in STEP_KEYS}
        text, speaker = keys.get("text"), keys.get("speaker")
        for key, child in others.items():
            self._doubt(key, child, is_speaker=text is None and key == next(iter(others)))
        if text is None and others:
            name = next(iter(others))
            text = others.pop(name)
            fix = f"If these are the words, write: text: {in_quotes(shorten(name))}"
            if is_choice:
                fix += (
                    ". Put what follows under 'lines:' or 'goto:', and a speaker after 'speaker:'."
                )
                raise text.key_error(
                    "a choice with a colon in it needs 'text:' before its words", fix
                )
            if speaker or text.value is None:
                raise text.key_error(f"'{shorten(name)}' is read as a speaker with no text", fix)
            speaker = text._replace(value=name)
        if text is None:
            if given := speaker or keys.get("fields"):
                raise given.key_error("this line has no text", "Add 'text:'.")
            return keys, None
        return keys, self._line(node, text, speaker, others | dict(node.entries("fields")))

    def _doubt(self, key: str, node: Node, *, is_speaker: bool) -> None:
        if key.startswith("$"):
            raise node.key_error(f"'{key}' starts with $, and such keys are reserved", "Use $id.")
        meant = _key_meant(key)
        if key.lower() in ("end", "stop") and str(node.value).lower() in ("true", "yes", "none"):
            raise node.key_error(f"unknown key '{key}'", "To end the dialogue, write goto: end")
        if key in ("elif", "elseif"):
            fix = "Write 'else:', and under that a step with its own 'when:' and 'lines:'."
            raise node.key_error(f"unknown key '{key}'", fix)
        if meant and is_speaker:
            fix = f"Did you mean '{meant}'? If it is a speaker, write 'speaker: {key}' and 'text:'."
            raise node.key_error(f"unknown key '{key}'", fix)
        if meant:
            fix = f"Did you mean '{meant}'? If it is a field, put it under 'fields:'."
        elif key[:1].isupper() and not is_speaker:
            fix = (
                "If it is a speaker, start it with '- '. If it is a field, put it under 'fields:'."
            )
        else:
            return
        self._builder.warn(f"'{key}' is read as a field of this line", node.key_location, fix)

    def _line(self, node: Node, text: Node, speaker: Node | None, given: dict[str, Node]) -> Say:
        builder = self._builder
        if text.is_list and any(
            item.is_mapping and item.value.keys() & {"goto", "call", "lines", "choices"}
            for item in text.as_list()
        ):
            fix = "Write 'text:' with the words, and put these steps under 'lines:' beside it."
            raise text.key_error("a list here holds wordings to pick from, not steps", fix)
        if text.value is None:
            builder.warn("this line is empty", text.location, 'Write "" if that is meant.')
        written = {name: child.value for name, child in given.items()}
        name = speaker.text() if speaker else ""
        words = as_written(text.value) if text.is_list or text.is_mapping else text.text()
        rule, identity = builder.generator(text), builder.identify(node)
        cue = Cue(text, words, rule, identity, name, written, self._section)
        # A list or a mapping is data for the game, and is handed on as it is written.
        parts = {key: child for key, child in given.items() if key != "speaker"}
        parts |= {"speaker": speaker} if speaker else {}
        rules = {
            key: builder.rule(child)
            for key, child in parts.items()
            if isinstance(child.value, str) and not is_plain(child.value)
        }
        fields = {key: typed(child.value) for key, child in given.items()}
        line = Line(words, line_id(self.name, cue, name), name or None, fields)
        is_ready = not rules and isinstance(text.value, str) and is_plain(words)
        return Say(node, self._section, cue, line, rules, is_ready)
