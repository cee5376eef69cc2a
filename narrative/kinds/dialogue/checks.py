"""Finds a dialogue's mistakes: lost nodes, jumps to nowhere, endless loops and empty menus."""

from collections.abc import Iterator, Sequence

from narrative.engine.model.symbols import Content
from narrative.errors import Problem
from narrative.kinds.dialogue.gaps import gap_in
from narrative.kinds.dialogue.script import Script
from narrative.kinds.dialogue.slips import slips_in
from narrative.kinds.dialogue.steps import (
    Change,
    Enter,
    Jump,
    Leave,
    Menu,
    Option,
    Say,
    Step,
    following,
)
from narrative.traversal import closure


def dialogue_problems(
    script: Script, entries: Sequence[Step], content: Content
) -> Iterator[Problem]:
    for jump in script.of_type(Jump):
        if jump.target is None:
            yield script.no_such_node(jump.name, jump.node).problem
    reached = set(closure(entries, following))
    yield from _unreached(script, reached)
    yield from _endless(script)
    calls = [jump for jump in script.of_type(Jump) if jump.is_call and jump.target]
    called = {call.name: call.target for call in calls if call.target}
    within = {name: set(closure([target], following)) for name, target in called.items()}
    for menu in script.of_type(Menu):
        if menu in reached and menu.fallback is None:
            returns = [call.after for call in calls if menu in within[call.name]]
            yield from _emptiness(menu, returns, content)
    yield from slips_in(script)


def _unreached(script: Script, reached: set[Step]) -> Iterator[Problem]:
    for name, enter in script.nodes.items():
        if enter not in reached:
            fix = f"Lead to it with 'goto: {name}'. If a game starts there, list it in 'entries'."
            yield enter.node.key_warning(f"the node '{name}' can never be reached", fix)
    hidden = set(closure(list[Step](script.nodes.values()), following))
    for step in script.steps:
        is_running_off = isinstance(step, Leave) and step.node is script.nodes[step.section].node
        if step not in hidden and not is_running_off:
            hidden.update(closure([step], following))
            fix = "Every way to it has gone elsewhere by then. Move it up, or remove it."
            yield step.node.warning("this step can never be reached", fix)


def _endless(script: Script) -> Iterator[Problem]:
    """Only the loops that no condition and no choice can break."""
    done: set[Step] = set()
    for enter in script.nodes.values():
        path: list[Step] = []
        step: Step | None = enter
        while isinstance(step, Enter | Say | Change | Jump) and step not in done:
            done.add(step)
            path.append(step)
            step = step.target if isinstance(step, Jump) else step.after
        if step and step in path:
            names = [s.section for s in (*path[path.index(step) :], step) if isinstance(s, Enter)]
            message = f"this goes round for ever without a choice: {' -> '.join(names)}"
            yield path[-1].node.error(message, "Give the loop a way out, or some choices.").problem


def _emptiness(menu: Menu, returns: list[Step], content: Content) -> Iterator[Problem]:
    """A once-only choice counts as gone if the dialogue can come back to the menu after it."""
    if not all(option.when or option.is_once for option in menu.options):
        return
    lasting = [o for o in menu.options if not (o.is_once and _leads_back(o, menu, returns))]
    whens = [option.when for option in lasting if option.when]
    if len(whens) < len(lasting) or (case := gap_in(whens, menu.section, content)) is None:
        return
    reasons = ["its once-only choices are used up"] * (len(lasting) < len(menu.options))
    message = f"this menu can run empty, when {' and '.join([*reasons, *case]) or 'no test holds'}"
    fix = (
        "Add a choice that is always open, or a 'fallback:' beside 'choices:'. "
        "To just go on to the next step, write fallback: []"
    )
    yield menu.node.key_warning(message, fix)


def _leads_back(option: Option, menu: Menu, returns: list[Step]) -> bool:
    def onward(step: Step) -> Sequence[Step]:
        return returns if isinstance(step, Leave) and not step.is_final else step.following()

    seen, waiting = {option.first}, [option.first]
    for step in waiting:
        if step is menu:
            return True
        waiting += (new := [other for other in onward(step) if other not in seen])
        seen.update(new)
    return False
