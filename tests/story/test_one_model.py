"""Games, graphs and checks follow the same transitions as plots do, beliefs included."""

from random import Random

import pytest
from support import error_of

import narrative
from narrative.story.task.grounding import Grounder
from narrative.story.task.translation import EventSchema, Translator

PANTRY = """
origin:
  cast: {person: [cook, boy]}
  start: {eaten: false}
  story:
    sneak: {by: boy, seen_by: boy, when: not eaten, then: eaten = true}
    grab: {by: boy, when: not eaten, then: eaten = true}
    slip_out: {by: boy, when: "eaten and not believes(cook, eaten)", then: out = true}
  goal: out
"""


def test_safe_play_hides_a_choice_that_a_belief_dooms(load):
    def offered(safe):
        return [choice.event for choice in load(PANTRY).session().play(safe=safe).choices]

    assert (offered(False), offered(True)) == (["sneak", "grab"], ["sneak"])


def test_safe_play_keeps_a_choice_that_only_a_trigger_on_an_unheld_belief_would_doom(load):
    story = PANTRY.replace(' and not believes(cook, eaten)"', '"').replace(
        "  goal:",
        '    scold: {trigger: true, when: "believes(cook, eaten)", then: theEnd = true}\n  goal:',
    )
    assert [choice.event for choice in load(story).session().play(safe=True).choices] == ["sneak"]


def test_check_finds_a_dead_end_that_a_belief_makes(load):
    assert [p.message for p in load(PANTRY).check()] == ["'grab' leads to a dead end after: grab"]


def test_the_graph_and_the_count_tell_states_apart_by_their_beliefs(load):
    graph = load(PANTRY).generator("story").graph({}, 50, 50)
    roles = {label: graph.nodes[to]["role"] for _, to, label in graph.edges(data="label")}
    assert roles == {"sneak": "plain", "grab": "dead", "slip_out": "end"}
    [story] = load(PANTRY).stats(samples=5).stories
    assert (story.states, story.plots, story.is_exact) == (4, 1, True)


def test_an_act_whose_goal_is_a_belief_ends_only_when_that_is_believed(load):
    story = """
    origin:
      cast: {person: [cook, boy]}
      story:
        eat: {seen_by: boy, once: true, then: eaten = true, text: He ate.}
        tell: {when: eaten, then: "believes(cook, eaten) = true", text: He owned up.}
        sweep: {when: "believes(cook, eaten)", then: swept = true, text: He swept.}
      acts:
        crime: {goal: "believes(cook, eaten)", text: One.}
        penance: {goal: swept, text: Two.}
    """
    assert load(story).generate(seed=1) == "One. He ate. He owned up.\n\nTwo. He swept."


def test_safe_play_offers_just_the_choices_after_which_some_way_of_playing_wins():
    def term(rng):
        flag = f"f{rng.randrange(3)}"
        return f"believes({rng.choice(['ann', 'bo'])}, {flag})" if rng.random() < 0.4 else flag

    def can_win(play, seen):
        if play.ending is not None or (key := play.situation()) in seen:
            return play.ending is not None
        seen.add(key)
        return any(can_win(play.outcomes(at)[0][0], seen) for at in range(len(play.choices)))

    rng, hidden = Random(2), 0
    for _ in range(120):
        events = {
            f"e{number}": {
                "when": rng.choice(["", "not ", "not "]) + term(rng),
                "then": f"{term(rng)} = {rng.choice(['true', 'true', 'false'])}",
                "seen_by": rng.choice(["ann", "bo", "person"]),
                "once": True,
            }
            for number in range(4)
        }
        start = dict.fromkeys(("f0", "f1", "f2"), False)
        story = {"cast": {"person": ["ann", "bo"]}, "start": start, "story": events}
        grammar = narrative.Grammar({"origin": story | {"goal": [term(rng), term(rng)]}})
        play = grammar.session(seed=0).play()
        winning = [
            c for at, c in enumerate(play.choices) if can_win(play.outcomes(at)[0][0], set())
        ]
        if winning:
            assert grammar.session(seed=0).play(safe=True).choices == winning, story
            hidden += len(winning) < len(play.choices)
        elif play.ending is None:
            error_of(grammar.session(seed=0).play, safe=True)
    assert hidden >= 5


@pytest.mark.parametrize(
    ("among", "first"), [(None, "greet(p0, p1, p2)"), ({"b": ["p9"]}, "greet(p0, p9, p1)")]
)
def test_the_grounder_makes_only_the_actions_that_are_asked_for(among, first):
    event = {"roles": dict.fromkeys("abc", "person"), "then": "a.met = true"}
    story = {"cast": {"person": [f"p{n}" for n in range(500)]}, "story": {"greet": event}}
    domain = narrative.Grammar({"origin": story | {"goal": "p0.met"}}).generator("story").domain
    grounder = Grounder(domain.start.get, domain.can_change)
    schema = EventSchema(domain.events["greet"], Translator(domain, grounder), is_marked=False)
    assert str(next(grounder.ground(schema, among))) == first
    assert list(grounder.slots) == [("theEnd",), ("p0", "met")]
