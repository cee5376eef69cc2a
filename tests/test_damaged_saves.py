"""A save with one value changed is refused by `restore`, or else works as a save does."""

import copy
import json
from contextlib import suppress
from random import Random

import pytest
from release import scenarios
from support import error_of, warnings_caught

import narrative

ODD = [None, True, -1, 0, 7, 1.5, 10**30, "", "x", "a/1", [], ["x"], [[]], [None], {}, {"x": {}}]
REMOVED = object()
GRAMMAR = scenarios.grammar()


def paths(data, path=()):
    items = (
        data.items()
        if isinstance(data, dict)
        else enumerate(data)
        if isinstance(data, list)
        else ()
    )
    for key, value in items:
        yield (*path, key)
        yield from paths(value, (*path, key))


def damaged(save, path, value):
    holder = save = copy.deepcopy(save)
    for key in path[:-1]:
        holder = holder[key]
    if value is REMOVED:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return save


def go_on(session, name):
    if name == "cards":
        session.spread(name).read()
    elif name in scenarios.GAMES:
        play = session.play(name)
        for _ in range(3):
            if play.text is not None and play.choices:
                play.choose(0)
    else:
        for _ in range(4):
            session.generate(name)
    json.dumps(session.save())


@pytest.mark.parametrize("count", [40, pytest.param(2_000, marks=pytest.mark.full)])
@pytest.mark.parametrize("name", scenarios.SAVES)
def test_one_changed_value_never_ends_in_a_traceback(name, count):
    save, refused = scenarios.begin(name), 0
    cases = [(path, value) for path in paths(save) for value in (*ODD, REMOVED)]
    for path, value in Random(name).sample(cases, min(count, len(cases))):
        try:
            session = GRAMMAR.restore(damaged(save, path, value))
        except narrative.NarrativeError:
            refused += 1
            continue
        try:
            # A variable may hold anything, so a rule that cannot use it is what reports it.
            with suppress(narrative.NarrativeError), warnings_caught():
                go_on(session, name)
        except Exception as error:
            pytest.fail(f"{path} = {value!r}: {error!r}")
    assert refused > min(count, len(cases)) // 5


@pytest.mark.parametrize("save", [None, [], "{}", {"format": 1}, {"format": "1"}])
def test_what_is_no_save_at_all_is_refused(save):
    assert "not a saved session" in error_of(GRAMMAR.restore, save).message
