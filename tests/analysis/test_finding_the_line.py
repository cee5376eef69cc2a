"""Every kind's text leads to the line that holds it."""

from pathlib import Path

import pytest

import narrative
from narrative.studio.samples import sample_data


def line_behind(trace, words):
    span = trace.span_at(trace.text.index(words))
    shown, at = sample_data(trace), 0
    for text, number in shown["pieces"]:
        if (at := at + len(text)) > trace.text.index(words):
            assert shown["spans"][number]["line"] == span.line
            break
    return Path(span.file).name, span.line


STORY = """\
origin: "%s"
tale:
  acts:
    only:
      goal: n == 3
      text: Morning came.
  start: {n: 0}
  story:
    walk:
      when: n < 2
      then: n += 1
      text:
        - she walked on.
        - "She passed #tree#."
    rest:
      when: n == 2
      then: n = 3
      outcomes:
        - text: She slept.
tree: [an oak]
"""


@pytest.mark.parametrize("origin", ["#tale#", "So: #tale#", "[t:#tale#]Hear this. #t#"])
def test_a_storys_sentences(write, origin):
    trace = narrative.load(write(STORY % origin)).trace(seed=1)
    words = "Morning", "She walked", "She passed", "an oak", "She slept"
    assert [line_behind(trace, word)[1] for word in words] == [6, 13, 14, 20, 19]


def test_one_sentence_of_a_story_is_rolled_again_while_the_rest_stays(write):
    trace = narrative.load(write(STORY.replace("[an oak]", "[an oak, a yew]") % "#tale#")).trace(
        seed=1
    )
    tree = next(span for span in trace.spans if span.symbol == "tree")
    other = {"an oak": "a yew", "a yew": "an oak"}[tree.text]
    assert trace.reroll(tree, seed=1).text == trace.text.replace(tree.text, other)


@pytest.mark.parametrize(
    ("rest", "words", "place"),
    [
        ("x:\n  format: words\n  number: 7", "seven", 4),
        ("x:\n  times: 2\n  unique: false\n  repeat: 'la #1..2#'", "la", 5),
        (
            "x:\n  axiom: AB\n  steps: 0\n  lsystem: {A: B}\n  say:\n    A: up\n    B: down",
            "down",
            8,
        ),
        ("x:\n  - text: owl\n    age: 3\n    then: seen = age", "owl", 3),
        ("x:\n  - weight: 2\n    text: >-\n      an owl", "owl", 5),
        ("x: '#y#'\ny:\n  - {text: owl, age: 3}", "owl", 4),
        ("x: {lines: t.csv, order: cycle}", "name", ("t.csv", 1)),
        ("x: '[r:#y#]#r.name#'\ny: {table: t.csv}", "rope", ("t.csv", 2)),
    ],
)
def test_the_smaller_kinds(write, rest, words, place):
    write("name\nrope\n", "t.csv")
    trace = narrative.load(write(f"origin: 'See #x#!'\n{rest}")).trace(seed=1)
    assert line_behind(trace, words) == (
        place if isinstance(place, tuple) else ("grammar.yaml", place)
    )


@pytest.mark.full
@pytest.mark.parametrize(
    "work", ["red-riding-hood", "voyage", "tarot", "newsroom", "heist", "intrigue"]
)
def test_most_of_a_works_words_are_on_or_just_under_the_line_that_they_lead_to(work):
    grammar = narrative.load(work)
    trace, lines = (
        grammar.trace(seed=1),
        {s.path: s.text.lower().split("\n") for s in grammar.sources},
    )
    found, at = [], 0
    for word in trace.text.split()[:150]:
        at = trace.text.index(word, at)
        if word.isalpha() and word.islower() and len(word) > 4:
            span = trace.span_at(at)
            found.append(word[:4] in " ".join(lines[span.file][span.line - 1 : span.line + 8]))
        at += len(word)
    assert len(found) > 5
    assert sum(found) >= 0.9 * len(found), found
