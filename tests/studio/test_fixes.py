"""The edits that the studio offers for what `check` finds."""

import pytest
from support import warnings_caught

from narrative.studio.views import Views
from narrative.studio.workspace import NEW, Workspace


def problems_in(text):
    with warnings_caught():
        return Views(Workspace(None, {}), {}, None).outline(NEW, text, thorough=True)["problems"]


@pytest.mark.parametrize(
    "text",
    [
        'origin: "a beest, #beest#"\nbeast: owl\n',
        'origin: "#beast.capitalise#"\nbeast: owl\n',
        'origin: "#lost#"\n',
        "origin: {choose: [a, b], ordr: deck}\n",
        "origin: {choose: [a, b], order: dekc}\n",
        "origin: [a, b\n",
        "origin:\n  - a\n  - Note: this\n",
        "origin: one #beast# here\nbeast: owl\n",
        "settings:\n  tidy: true\norigin: a\n",
        "origin:\n  dialogue:\n    a:\n      - -> END\n",
        "origin:\n  dialogue:\n    a:\n      - choices:\n"
        "          - {text: x, once: true, goto: a}\n",
    ],
)
def test_the_first_edit_leaves_a_sound_file(text):
    problem = next(problem for problem in problems_in(text) if problem["edit"])
    edit, lines = problem["edit"], text.split("\n")
    if "new" in edit:
        assert lines[problem["line"] - 1] == edit["old"]
        lines[problem["line"] - 1] = edit["new"]
    mended = edit.get("whole") or "\n".join(lines) + edit.get("added", "")
    assert (problems_in(mended), "a beest" in mended) == ([], "a beest" in text)
