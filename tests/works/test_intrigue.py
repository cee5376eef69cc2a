import functools
import re
from collections import Counter

import pytest

import narrative

pytestmark = pytest.mark.full

PEOPLE = {"dowager", "chancellor", "captain", "abbess"}
LIES = {"lie": "room", "slander": "goat"}  # The role that holds what the dupe is told.


@functools.cache
def intrigue():
    return narrative.load("intrigue", strict=True)


@functools.cache
def plot_of(seed):
    return intrigue().plot(seed=seed)


def plots():
    return [plot_of(seed) for seed in range(80)]


def moments(plot):
    """Each event, with the world before it and the events after it."""
    world = dict(plot.start)
    for number, event in enumerate(plot.events):
        yield event, dict(world), plot.events[number + 1 :]
        world.update({name: new for name, (_, new) in event.changes.items()})


def game(**wanted):
    """The first game that opens with those people and things in those places."""
    for seed in range(200):
        session = intrigue().session(seed=seed)
        play = session.play()
        if all(session.vars[name]["at"] == at for name, at in wanted.items()):
            return play, session.vars
    pytest.fail(f"no game opens with {wanted}")


def choose(play, event, **roles):
    fits = (c for c in play.choices if c.event == event and roles.items() <= c.roles.items())
    return play.choose(next(fits))


def test_there_are_fifty_plots_of_many_shapes():
    found, shapes = set(), set()
    for seed in range(300):
        deeds = [event for event in plot_of(seed).events if event.by]
        found.add(tuple((event.name, *event.roles.values()) for event in deeds))
        shapes.add(tuple(event.name for event in deeds))
        if len(found) >= 50 and len(shapes) >= 20:
            return
    pytest.fail(f"only {len(found)} plots, of {len(shapes)} shapes")


def test_every_opening_is_used_and_all_four_can_act_in_one_plot():
    assert len({plot.events[0].name for plot in plots()}) == 5
    assert any({who for event in plot.events for who in event.by} == PEOPLE for plot in plots())


def test_either_claimant_can_win_with_or_without_a_reversal():
    endings = Counter((plot.events[-1].roles["who"], plot.events[-1].act) for plot in plots())
    assert {plot.ending for plot in plots()} == {"proclaim"}
    assert len(endings) == 4
    assert min(endings.values()) >= 5


def test_every_lie_is_false_and_told_for_what_the_dupe_will_do():
    liars = set()
    for plot in plots():
        for event, world, _ in moments(plot):
            if event.name in LIES:
                assert world[f"{event.roles['it']}.at"] != event.roles[LIES[event.name]]
                (reason,) = event.reasons
                assert event.roles["dupe"] in [step["roles"].get("who") for step in reason["plan"]]
                liars.add(reason["who"])
    assert liars == PEOPLE


def test_every_lie_is_spoken_to_its_dupe_by_name():
    for lie in (event for plot in plots() for event in plot.events if event.name in LIES):
        dupe = f"the {lie.roles['dupe'].title()}"
        assert re.search(rf"[,?]' [^']*{dupe}|{dupe}\. '", lie.text), lie.text


def test_a_session_tells_fifteen_different_deaths_and_last_lines():
    session = intrigue().session(seed=1)
    texts = [session.generate() for _ in range(15)]
    masked = [re.sub(r"Duke of \w+ [\w-]+", "Duke", text) for text in texts]
    assert len({text.split(". ")[0] for text in masked}) == 15
    assert len({text.split(". ")[-1] for text in masked}) == 15


def test_in_every_plot_a_lie_is_believed_and_acted_on():
    def is_believed(lie, later):
        fact, told = f"{lie.roles['it']}.at", lie.roles[LIES[lie.name]]
        reasons = [r for event in later for r in event.reasons if r["who"] == lie.roles["dupe"]]
        return any(r["mistakes"].get(fact, [None])[0] == told for r in reasons)

    for plot in plots():
        assert any(e.name in LIES and is_believed(e, later) for e, _, later in moments(plot))


def test_every_plot_has_a_theft_and_no_theft_has_a_witness():
    for plot in plots():
        thefts = [(event, world) for event, world, _ in moments(plot) if event.name == "steal"]
        assert thefts
        for event, world in thefts:
            assert [p for p in PEOPLE if world[f"{p}.at"] == event.roles["room"]] == event.by


def test_people_go_on_looking_for_what_has_been_stolen():
    def is_missed(theft, later):
        fact, old = f"{theft.roles['it']}.at", (theft.roles["room"], theft.roles["who"])
        return any(r["mistakes"].get(fact) == old for event in later for r in event.reasons)

    thefts = [(e, later) for plot in plots() for e, _, later in moments(plot) if e.name == "steal"]
    assert sum(is_missed(*theft) for theft in thefts) >= 10


def test_in_every_plot_a_plan_is_foiled_by_a_false_belief():
    def is_foiled(reason, later):
        done = [(event.name, event.roles) for event in later]
        return any((step["name"], step["roles"]) not in done for step in reason["plan"])

    for plot in plots():
        errands = [(e, later) for e, _, later in moments(plot) if e.name in ("seek", "pursue")]
        assert any(
            e.reasons[0]["mistakes"] and is_foiled(e.reasons[0], rest) for e, rest in errands
        )


def test_every_deed_has_a_reason_and_is_told():
    for event in (event for plot in plots() for event in plot.events if event.by):
        assert [reason["who"] for reason in event.reasons] == event.by
        assert event.name not in ("wander", "retire")
        assert event.text


def test_without_lies_the_seal_stays_where_it_is():
    with pytest.raises(narrative.NarrativeError, match="a plot for 'origin'"):
        intrigue().plot(seed=1, never=list(LIES))


def test_the_chancellor_lies_and_steals_his_way_past_a_player_who_waits():
    play, world = game(seal="chapel", chancellor="chapel")
    for _ in range(12):
        if play.ending is None:
            play.choose("wait")
    assert play.ending == "proclaim"
    assert world["regent"] == "chancellor"
    assert world["captain"]["told_by"] and world["abbess"]["told_by"]


def test_the_player_can_win_by_a_lie_and_a_theft():
    play, world = game(seal="kitchen", dowager="kitchen", captain="kitchen")
    assert "steal" not in [choice.event for choice in play.choices]
    choose(play, "slander", dupe="captain", goat="abbess")
    assert world["captain"]["at"] != "kitchen"
    for event in ("steal", "carry", "proclaim"):
        choose(play, event)
    assert (play.ending, world["regent"]) == ("proclaim", "dowager")


def test_a_player_can_always_give_up():
    play = intrigue().session(seed=1).play()
    assert "went to bed" in play.choose("retire")
    assert play.ending == "retire"
