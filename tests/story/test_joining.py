"""A story's `join`, and runs of events that are told `together`."""

import pytest
from support import error_of, problems_of

import narrative

ROAD = """\
origin:
  cast:
    person: {Ann: {at: home, pronouns: she}}
    place:
      home: {text: the house, next: mill}
      mill: {text: the mill, next: ford}
      ford: {text: the ford, next: inn}
      inn: {text: the inn}
  goal: asleep
  story:
    walk:
      roles: {who: person, to: place}
      when: who.at.next == to
      then: who.at = to
      text: "#who.subject# walks to #to#."
      WALK
    sleep: {when: Ann.at == inn, then: asleep = true, text: "#Ann.subject# sleeps."}
  MORE
"""


def road(walk="", more=""):
    return ROAD.replace("WALK", walk).replace("MORE", more)


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("", "Ann walks to the mill. She walks to the ford. She walks to the inn. She sleeps."),
        (
            'join: "\\n"',
            "Ann walks to the mill.\nShe walks to the ford.\nShe walks to the inn.\nShe sleeps.",
        ),
        (
            'last: " Then "',
            "Ann walks to the mill. She walks to the ford. She walks to the inn. Then she sleeps.",
        ),
        (
            'join: ", "\n  last: " and "',
            "Ann walks to the mill, she walks to the ford, she walks to the inn and she sleeps.",
        ),
    ],
)
@pytest.mark.parametrize("settings", ["", "$settings: {tidy: true}"])
def test_events_are_joined(load, more, expected, settings):
    trace = load(road(more=more) + settings).trace(seed=1)
    assert trace.text == expected
    assert trace.span_at(expected.index("sleeps")).line == 17


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        ("#who# passes #to#.", "Ann passes the mill, the ford and the inn."),
        (
            "#who# goes from #before.who.at# to #to.last# by #to.earlier#.",
            "Ann goes from the house to the inn by the mill and the ford.",
        ),
        (
            "#times.words# walks, first to #to.first#, bring #who# to #who.at#.",
            "Three walks, first to the mill, bring Ann to the inn.",
        ),
    ],
)
def test_a_run_is_told_as_one_sentence(write, wording, expected):
    path = write(road(f'together: "{wording}"'))
    plot = (grammar := narrative.load(path)).plot(seed=1)
    assert plot.text == grammar.trace(seed=1).text == f"{expected} She sleeps."
    assert [event.text for event in plot.events] == [expected, "", "", "She sleeps."]
    assert problems_of(path) == []


def test_a_short_run_and_a_games_turn_are_told_singly(load):
    assert load(road("together: {text: Far., least: 4}")).generate().count("walks") == 3
    assert load(road("together: Far.")).session().play().choose(0) == "Ann walks to the mill."


def test_an_event_with_no_text_breaks_no_run_but_an_act_does(load):
    tick = "together: Far.\n    tick: {trigger: true, when: Ann.at == mill, then: seen = true}"
    assert load(road(tick)).generate() == "Far. Ann sleeps."
    acts = "acts: {out: {goal: Ann.at == ford}, in: {goal: asleep}}"
    assert (
        load(road("together: Far.", acts)).generate() == "Far.\n\nAnn walks to the inn. She sleeps."
    )


PACKING = """\
origin:
  cast:
    person: {Ann: {turn: 0}, Bo: {turn: 2}}
    thing: {cup: {n: 0}, pot: {n: 1}, jar: {n: 2}, pan: {n: 3}}
  start: {done: 0}
  goal: done == 4
  story:
    pack:
      roles: {who: person, what: thing}
      when: what.n == done and done - who.turn in 0..1 and what != pan
      then: done += 1
      text: "#who# packs #what#."
      together: {text: "#who# #who.verb(stow)# #what#.", KEYS}
    drag:
      roles: {who: person, what: thing}
      when: what == pan and done == 3 and who == Bo
      then: done += 1
      text: "#who# drags #what#."
"""


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("", "Ann stows cup and pot. Bo packs jar. Bo drags pan."),
        ("with: drag", "Ann stows cup and pot. Bo stows jar and pan."),
        ("same: []", "Ann and Bo stow cup, pot and jar. Bo drags pan."),
    ],
)
def test_what_belongs_to_a_run(load, keys, expected):
    assert load(PACKING.replace("KEYS", keys)).generate() == expected


def test_check_reports_a_run_that_can_never_form(write):
    [problem] = problems_of(write(PACKING.replace("KEYS", "same: what")))
    assert (problem.line, "'what' changes each time" in problem.message) == (13, True)


def test_a_run_in_a_story_with_wants_keeps_each_steps_reasons(load):
    plot = load(
        road("by: who\n      together: '#who# passes #to#.'", "wants: {Ann: [Ann.at == inn]}")
    ).plot()
    assert plot.text == "Ann passes the mill, the ford and the inn. She sleeps."
    assert [len(event.reasons) for event in plot.events] == [1, 1, 1, 0]


@pytest.mark.parametrize("keys", ["with: sleep", "same: whom", "least: 1", "txet: x"])
def test_a_mistake_is_an_error_at_its_line(load, keys):
    assert error_of(load, road(f"together: {{text: Far., {keys}}}")).line == 16


@pytest.mark.parametrize("join", ["then", "' #a|b# '", r"'\n'"])
def test_a_join_that_would_print_badly_is_reported(write, join):
    assert [problem.line for problem in problems_of(write(road(more=f"join: {join}")))] == [18]


def test_a_typed_capital_goes_if_it_is_no_name(load):
    text = road(more='last: ", and "').replace("#Ann.subject# sleeps", "The day ends")
    assert load(text).generate().endswith("to the inn, and the day ends.")
