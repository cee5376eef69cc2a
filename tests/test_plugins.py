"""A plug-in gets check, stats and export as a built-in kind does, with or without helping."""

import sys
from types import SimpleNamespace

import pytest
from support import ROOT, command, error_of

import narrative
from narrative.engine.model import registry
from narrative.plugin import Key, Kind, OneOf


class First(Kind):
    """It says nothing of itself but that it remembers."""

    keys = {"first": Key("", {}), "later": Key("", {})}
    remembers = True

    def __init__(self, node, builder):
        super().__init__(node, builder)
        self.rules = [builder.rule(node.child(key)) for key in self.keys]

    def new_memory(self):
        return []

    def generate(self, run):
        seen = run.memory(self)
        seen.append(1)
        run.on_undo(seen.pop)
        return run.expand(self.rules[len(seen) > 1])


class Coin(Kind):
    """It answers all that analysis and export ask."""

    keys = {"coin": Key("", {})}
    shape_is_exact = True

    def __init__(self, node, builder):
        super().__init__(node, builder)
        self.sides = [builder.rule(side) for side in node.child("coin").as_list()]

    def generate(self, run):
        side = run.pick(2)
        run.chose(side, self.sides[side].node)
        return run.text(run.expand(self.sides[side]))

    def shape(self):
        return OneOf(self.sides)

    def choices(self):
        return [side.node for side in self.sides]

    def field_names(self):
        return ()

    def alternatives(self, run, fixed):
        return [(side, 1) for side in self.sides]

    def problems(self):
        return [self.node.warning("this coin has two heads")] * (
            len({s.text for s in self.sides}) < 2
        )


@pytest.fixture(autouse=True)
def plugged_in(monkeypatch):
    monkeypatch.setitem(sys.modules, "plug_ins", SimpleNamespace(First=First, Coin=Coin))
    monkeypatch.setitem(registry.KINDS, "first", "plug_ins:First")
    monkeypatch.setitem(registry.KINDS, "coin", "plug_ins:Coin")


def messages(**rules):
    return [problem.message for problem in narrative.Grammar(rules).check()]


DOOR = {"first": "locked", "later": "still locked"}


@pytest.mark.parametrize("origin", ["#door.capitalise#", "[d:#door#]#d.capitalise#"])
def test_check_finds_a_misspelt_modifier(origin):
    assert messages(origin=origin, door=DOOR) == ["there is no modifier 'capitalise'"]


def test_check_knows_the_fields_of_the_records_that_it_hands_on():
    rules = {"door": {"first": "#oak#", "later": "#oak#"}, "oak": [{"text": "oak", "age": "9"}]}
    assert messages(origin="#door.age.s#", **rules) == []
    assert messages(origin="#door.aeg#", **rules) == ["there is no field or modifier 'aeg'"]


def test_check_reports_its_own_problems_and_its_endless_loops():
    assert messages(origin={"coin": ["#origin#", "#origin#"]}) == [
        "'origin' can never end: origin -> origin",
        "this coin has two heads",
    ]


def test_an_export_says_that_its_memory_is_lost():
    _, losses = narrative.Grammar({"origin": "#door#", "door": DOOR}).flatten()
    assert losses[0].message == "the memory of 'door' is lost"


def test_a_strict_export_of_the_manuals_plug_in_fails(write, tmp_path):
    page = (ROOT / "docs/programmers/plugins.md").read_text(encoding="utf-8")
    source = page.split('title="first_time.py"\n')[1].split("```")[0]
    write(source, "first_time.py")
    write("[narrative.kinds]\nfirst = first_time:First\n", "f-1.dist-info/entry_points.txt")
    write("origin: {first: Locked., later: Still locked.}")
    done = command("export", "grammar.yaml", "--strict", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (1, "") and "memory of 'origin'" in done.stderr


def test_one_that_describes_itself_is_copied_counted_and_covered():
    grammar = narrative.Grammar({"origin": {"coin": ["#head#", "tail"]}, "head": ["king", "queen"]})
    assert grammar.flatten() == ({"origin": ["#head#", "tail"], "head": ["king", "queen"]}, [])
    stats = grammar.stats(samples=50)
    assert (stats.texts, stats.certainty) == (3, "exact")
    assert sum(use.uses for use in stats.options if use.symbol == "origin") == 50


def test_one_that_does_not_is_never_counted_wrongly_or_drawn():
    grammar = narrative.Grammar({"origin": DOOR})
    assert grammar.stats(samples=5).certainty == "unknown"
    assert "nothing to draw" in error_of(grammar.generator("first").graph, {}, None, 10).message


def test_an_export_holds_the_texts_that_only_a_later_call_gives():
    rules, _ = narrative.Grammar({"origin": "#door#", "door": DOOR}).flatten(samples=3)
    assert rules["door"] == ["locked", "still locked", "still locked"]


def test_a_key_that_is_left_out_is_a_located_error(write):
    error = error_of(narrative.load, write("origin: x\ndoor: {first: locked}"))
    assert (error.line, error.message) == (2, "'door' needs the key 'later'")


def test_a_value_that_the_plug_in_cannot_convert_is_a_located_error(write, monkeypatch):
    monkeypatch.setattr(Coin, "__init__", lambda self, node, _: int(node.child("coin").text()))
    error = error_of(narrative.load, write("origin: x\nc: {coin: lots}"))
    assert error.line == 2
    assert "'lots'" in error.message


def test_check_takes_a_hosts_rules_and_entry_as_text():
    problems = narrative.Grammar({"door": DOOR}).check(entries="door", rules=["#dor#"])
    assert [problem.fix for problem in problems] == ["Did you mean 'door'?"]


def test_it_can_be_a_field_whose_memory_lasts():
    rules = {"origin": "#room.door#", "room": [{"door": {"first": "shut", "later": "open"}}]}
    assert list(narrative.Grammar(rules).generate_many(2)) == ["shut", "open"]
