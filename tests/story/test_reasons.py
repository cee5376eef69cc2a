"""Stories whose cast have minds."""

import json
import subprocess
import sys
from random import Random

import pytest
from support import error_of

import narrative
from narrative.seeds import stream
from narrative.story.search.planner import Brief
from narrative.story.search.validator import Validator
from narrative.story.task.actions import PlanStep
from narrative.story.task.terms import call, compiled

PIE = """
origin:
  cast:
    person: {fox: {at: yard}, dog: {at: yard}}
    place: [yard, barn]
  start: {pie.at: yard, bone.at: lost}
  wants:
    fox: {goal: pie.at == fox, text: eat}
    dog: {goal: bone.at == dog, text: gnaw}
  story:
    walk:
      roles: {who: person, to: place}
      by: who
      when: who.at != to
      then: who.at = to
      text:
        - when: mistake
          text: >-
            #who# goes to #hope#, by #hope.last#:
            #mistake.believed#, not #mistake.truth#; #hope.foiled#.
        - {when: not mistake, text: "#who# goes."}
    fib:
      by: fox
      when: fox.at == dog.at
      then: believes(dog, bone.at) = barn
      text: "Fib, then #hope.next# for #hope.next.who#."
    dig: {by: dog, when: dog.at == bone.at, then: bone.at = dog}
    steal:
      by: fox
      seen_by: witness.at == fox.at
      when: fox.at == pie.at and dog.at != pie.at
      then: pie.at = fox
      text:
        - {when: "believes(dog, pie.at) == yard", text: "Unseen: #dog.believes.pie.at#."}
        - {when: "believes(dog, pie.at) == fox", text: Seen.}
  goal: pie.at == fox
"""


def test_a_lie_arises_and_its_reasons_reach_the_text_and_the_data(load):
    grammar = load(PIE)
    plot = grammar.plot(seed=1)
    assert (
        plot.text
        == "Fib, then walk for dog. Dog goes to gnaw, by dig: barn, not lost; true. Unseen: yard."
    )
    [fib], [walk], _ = (event.reasons for event in plot.events)
    assert [step["name"] for step in fib["plan"]] == ["walk", "steal"]
    assert fib["plan"][0]["reasons"][0]["plan"][0]["name"] == "dig"
    assert (walk["hope"], walk["mistakes"]) == ("bone.at == dog", {"bone.at": ("barn", "lost")})
    assert plot.events[0].changes == {"believes(dog, bone.at)": ("lost", "barn")}
    assert grammar.check() == [] and json.dumps(plot.as_data())


def test_by_default_everyone_sees_everything(load):
    assert (
        load(PIE.replace("      seen_by: witness.at == fox.at\n", "")).generate().endswith("Seen.")
    )


def test_without_wants_nobody_needs_a_reason(load):
    before, _, rest = PIE.partition("  wants:")
    grammar = load(before + rest[rest.index("  story:") :].replace("mistake", "false"))
    assert [event.name for event in grammar.plot(shortest=True).events] == ["walk", "steal"]


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("believes(dog, bone.at) = barn", "fibbed = true", "dog sees no way to gain"),
        ("    dog: {goal: bone.at == dog, text: gnaw}\n", "", "nothing that dog wants can change"),
    ],
)
def test_with_no_plot_the_error_names_who_lacks_a_reason_for_what(load, old, new, why):
    error = error_of(load(PIE.replace(old, new)).generate)
    assert "dog has no reason for walk(dog, barn)" in error.message and why in error.message
    assert error.problem.location.source.strip() == "by: who"


def test_a_first_belief_makes_the_lie_needless(load):
    start = "  start:\n    pie.at: yard\n    bone.at: lost\n    believes(person, bone.at): barn\n"
    grammar = load(PIE.replace("  start: {pie.at: yard, bone.at: lost}\n", start))
    assert [event.name for event in grammar.plot(seed=1).events] == ["walk", "steal"]


@pytest.mark.parametrize(
    "goal",
    [
        "goal: believes(dog, pie.at) != pie.at",
        "goal: believes(fox, believes(dog, pie.at)) == yard and pie.at == fox",
        "acts: {away: {goal: dog.at == barn}, taken: {goal: pie.at == fox}}",
    ],
)
def test_goals_can_read_beliefs_or_come_in_acts(load, goal):
    grammar = load(PIE.replace("  goal: pie.at == fox\n", f"  {goal}\n"))
    plot = grammar.plot(seed=1)
    assert [event.name for event in plot.events] == ["fib", "walk", "steal"]
    assert plot.ending == "steal"


def test_the_others_answer_the_player_and_saves_keep_their_beliefs(load):
    grammar = load(PIE.replace("#hope.next# for #hope.next.who#", "#hope#"))
    play = (session := grammar.session(seed=1)).play()
    assert [choice.event for choice in play.choices] == ["walk", "fib", "wait"]
    assert play.choose("wait") == ""
    assert play.choose("fib").startswith("Fib, then eat. Dog goes to gnaw")
    play = grammar.restore(json.loads(json.dumps(session.save()))).play()
    assert [event.name for event in play.plan().events] == ["steal"]
    assert (play.choose("steal"), play.ending, play.choices) == ("Unseen: yard.", "steal", [])


def test_the_player_is_told_only_what_they_see(load):
    grammar = load("""
        origin:
          cast: {person: [ann, bo]}
          wants: {ann: home, bo: fed}
          story:
            leave: {by: ann, when: not out, then: out = true, text: Out.}
            eat: {by: bo, seen_by: nobody, when: out and not fed, then: fed = true, text: Munch.}
            back: {by: ann, when: out, then: home = true}
          goal: home
    """)
    session = grammar.session()
    assert (session.play().choose("leave"), session.vars["fed"]) == ("Out.", True)


def test_the_player_cannot_make_another_agree(load):
    grammar = load("""
        origin:
          cast: {person: [ann, bo]}
          wants: {ann: wed, bo: wed and rich}
          story:
            earn: {by: ann, when: not rich, then: rich = true}
            marry: {by: [ann, bo], when: not wed, then: "wed = true, theEnd = true"}
          goal: wed
    """)
    play = grammar.session().play()
    assert [choice.event for choice in play.choices] == ["earn"]
    play.choose("earn")
    assert [choice.event for choice in play.choices] == ["marry"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    dog: {goal", "    dgo: {goal", "Did you mean 'dog'"),
        ("seen_by: witness.at == fox.at", "seen_by: dgo", "Did you mean 'dog'"),
        (
            "then: believes(dog, bone.at) = barn",
            "then: believes(dog, bone.at = barn)",
            "Write it like",
        ),
        (
            "then: believes(dog, bone.at)",
            "then: believes(cat, bone.at)",
            "'cat' is not one of the cast",
        ),
        ("when: fox.at == dog.at", "when: believes(dog)", "who, and then what"),
    ],
)
def test_a_mistake_is_located(load, old, new, words):
    error = error_of(lambda: load(PIE.replace(old, new)).generate())
    assert error.line and words in str(error)


def test_a_plain_story_loads_none_of_this():
    script = "import narrative, sys; narrative.load('heist').generate(); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert (
        "narrative.story.search.classical" in modules
        and "narrative.story.beliefs.space" not in modules
    )


def random_story(rng):
    """Its effects, witnesses, wants and triggers may all read beliefs."""
    people = ["ann", "bo", "cy"]

    def flag():
        name = f"f{rng.randrange(5)}"
        return f"believes({rng.choice(people)}, {name})" if rng.random() < 0.2 else name

    def test():
        return rng.choice(["", "", "not "]) + flag()

    def effect():
        return f"{flag()} = {rng.choice(['true', 'true', 'false', flag()])}"

    story = {
        f"e{number}": {
            "by": rng.sample(people, rng.choice([0, 1, 1, 1, 2])),
            "when": [test() for _ in range(rng.randint(0, 2))],
            "then": [effect() for _ in range(rng.randint(1, 2))],
            "seen_by": rng.choice([[], ["person"], [test()]]) and [f"witness == bo or {test()}"],
        }
        for number in range(9)
    }
    story["spark"] = {"trigger": True, "when": [test(), test()], "then": "lit = true"}
    return {
        "cast": {"person": people},
        "start": {f"f{number}": False for number in range(5)},
        "wants": {name: [test(), f"{flag()} and {test()}"] for name in people},
        "story": story,
        "goal": [f"f{number}" for number in rng.sample(range(5), 2)],
        "max_reason": 3,
        "limit": 3_000,
    }


def unsound(story, seeds):
    """What the verifier finds wrong with each seed's plot, and the plots' lengths."""
    solver, values = story.sample()
    faults, lengths = [], []
    for seed in seeds:
        plan = solver.plan(solver.beginnings(values), stream("", seed), Brief())
        if firsts := [transition.steps[0] for transition in plan.transitions]:
            last = call("and", *[solver.task.goal_terms[name] for name in (*plan.route[-1:], "")])
            steps = tuple(PlanStep(step.action, step.reasons) for step in firsts)
            validator = Validator(solver.space, solver.domain.bounds)
            faults.append(validator.fault(firsts[0].before, steps, compiled(last), 1))
            lengths.append(len(steps))
    return [fault.message for fault in faults if fault], lengths


@pytest.mark.parametrize(
    "any_size", ["grounded", pytest.param("large", marks=pytest.mark.full)], indirect=True
)
def test_plots_of_random_stories_pass_the_verifier(any_size):
    rng, lengths = Random(1), []
    for _ in range(700):
        rules = random_story(rng)
        story = narrative.Grammar({"origin": rules}).generator("story")
        try:
            faults, found = unsound(story, [0])
        except narrative.NarrativeError as error:
            assert "a plot for" in error.message
            continue
        assert faults == [], rules
        lengths += found
    assert len(lengths) > 30 and max(lengths) >= 4


@pytest.mark.full
def test_the_intrigues_plots_pass_the_verifier_and_owe_nothing_to_earlier_ones():
    grammar = narrative.load("intrigue")
    story = grammar.generator("story")
    faults, lengths = unsound(story, range(40))
    assert faults == [] and len(lengths) == 40
    assert grammar.generate(seed=7) == narrative.load("intrigue").generate(seed=7)
