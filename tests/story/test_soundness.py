from random import Random

import pytest
import yaml
from replay import Replay
from support import ROOT, error_of

import narrative


@pytest.mark.parametrize("name", ["red-riding-hood", "heist"])
@pytest.mark.parametrize("count", [15, pytest.param(1000, marks=pytest.mark.full)])
def test_many_plots_of_each_work_replay(name, count):
    data = yaml.safe_load((ROOT / "grammars" / f"{name}.yaml").read_text(encoding="utf-8"))
    [story] = [value for value in data.values() if isinstance(value, dict) and "story" in value]
    replay, grammar = Replay(story), narrative.load(name)
    plots = {str(replay.check(grammar.plot(seed=seed))) for seed in range(count)}
    assert len(plots) > count / 5


def random_story(rng, *, walked):
    def condition(who):
        flag, other = rng.sample("abcd", 2)
        return rng.choice(
            [
                flag,
                f"not {flag}",
                f"({flag} or not {other})",
                f"n {rng.choice(['<', '>=', '=='])} 2",
            ]
            + [f"{who}.at == {rng.choice('xy')}", f"{who}.at.lit", "Al.at != Bo.at"]
            + ["any(p.at == y for p in person)", "count(q.lit for q in place) == 2"]
        )

    def effect(who):
        flag, other = rng.sample("abcd", 2)
        return rng.choice(
            [f"{flag} = true", f"{flag} = true", f"{flag} = false", f"{flag} = not {other}"]
            + ["n += 1 if n < 3", "n = max(n - 1, 0)", f"{who}.at = {rng.choice('xy')}"]
            + [f"{who}.at.lit = true", f"{flag} = true if {other}", "p.at = x for p in person"]
        )

    events = {}
    for number in range(rng.randint(8, 12)):
        who = rng.choice(["who", "Al"])
        event = {"roles": {"who": "person"}} if who == "who" else {}
        event["when"] = [condition(who) for _ in range(rng.randint(0, 2))]
        event["then"] = [effect(who) for _ in range(rng.randint(1, 2))]
        extras = [{"once": True}, {"trigger": True, "once": True}, {"priority": 1, "once": True}]
        extras.append({"outcomes": [{"then": "a = true"}, {"when": "b", "then": "c = true"}]})
        events[f"e{number}"] = event | rng.choice(extras + [{}] * 6)
    goal = [condition("Bo") for _ in range(2)]
    story = {"story": events, "cast": {"person": ["Al", "Bo"], "place": ["x", "y"]}}
    story["start"] = {"n": 0, "Al.at": "x", "Bo.at": "x"}
    if walked:
        events["end"] = {"when": goal, "then": {"theEnd": True}}
    return story if walked else story | {"goal": goal}


@pytest.mark.parametrize("walked", [False, True])
@pytest.mark.parametrize(
    "any_size", ["grounded", pytest.param("large", marks=pytest.mark.full)], indirect=True
)
def test_random_worlds_agree_with_breadth_first_search(walked, any_size):
    rng, lengths = Random(5), []
    for _ in range(200):
        story = random_story(rng, walked=walked)
        replay, grammar = Replay(story), narrative.Grammar({"origin": story})
        if (fewest := replay.fewest_events()) is None:
            for shortest in (False, True):
                assert "is impossible" in error_of(grammar.plot, seed=0, shortest=shortest).message
            continue
        lengths.append(fewest)
        shortest = len(replay.check(grammar.plot(seed=0, shortest=True)))
        assert shortest == fewest or any_size == "large", story
        for seed in range(3):
            moves = replay.check(grammar.plot(seed=seed))
            assert walked or not replay.has_idle_event(moves), story
        assert len(replay.check(grammar.plot(seed=0, length=(fewest, fewest)))) == fewest
    assert (sum(n > 1 for n in lengths) > 30, max(lengths) >= 4) == (True, True), lengths


def test_the_checker_refuses_a_plot_with_an_event_missing():
    events = {"a": {"then": "x = true"}, "b": {"when": "x", "then": "y = true"}}
    story = {"story": events, "goal": "y"}
    plot = narrative.Grammar({"origin": story}).plot()
    for broken in (plot.events[1:], plot.events[:1]):
        with pytest.raises((AssertionError, TypeError)):
            Replay(story).check(plot._replace(events=broken))
