import subprocess
import sys
import textwrap

import pytest
from support import Draws, error_of

import narrative
from narrative import Grammar, Limits


def doubling(leaf, levels=60):
    rules = {f"s{n}": f"#s{n + 1}##s{n + 1}#" for n in range(levels)}
    return {"origin": "#s0#", **rules, f"s{levels}": leaf}


def chain(levels, link="#s{}#"):
    return {f"s{n}": link.format(n + 1) for n in range(levels)} | {f"s{levels}": "end"}


SMALL = Limits(characters=100_000, expansions=100_000)


@pytest.mark.parametrize(
    ("rules", "limit", "names"),
    [
        ({"origin": "#a#", "a": "x#b#", "b": "#a#"}, "depth", "'a' -> 'b' -> 'a'"),
        ({"origin": {"choose": ["#origin#!"]}}, "depth", "'origin' -> 'origin'"),
        ({"origin": [{"text": "#a#", "a": "#text#"}]}, "depth", "'origin'"),
        ({"origin": {"repeat": "#origin#", "times": 2}}, "depth", "'origin'"),
        (doubling("laugh" * 100), "characters", "'origin' -> 's0'"),
        (doubling(""), "expansions", "'origin' -> 's0'"),
        (doubling("[k:x]"), "expansions", "'origin' -> 's0'"),
        ({"origin": "[k:x]#a#", "a": "[k:#k##k#]#a#"}, "characters", "'a'"),
        ({"origin": "#a" + ".replace(a,aaaaaaaa)" * 20 + "#", "a": "a"}, "characters", "'origin'"),
        ({"origin": {"repeat": "x", "times": 10**12, "unique": False}}, "expansions", "'origin'"),
    ],
)
@pytest.mark.parametrize("exact", [False, True])
def test_a_runaway_text_names_the_limit_and_the_rules(rules, limit, names, exact):
    if exact and isinstance(rules["origin"], list):
        rules = {"origin": {"choose": rules["origin"]}}
    error = error_of(Grammar(rules, limits=SMALL, exact=exact).generate)
    assert f"the {limit} limit" in error.message
    assert names in error.message


@pytest.mark.parametrize("leaf", ["", "laugh", {"choose": ["", "x"]}])
def test_a_doomed_text_is_stopped_long_before_it_reaches_the_limit(leaf):
    draws = Draws()
    error = error_of(Grammar(doubling(leaf) | {"origin": ["#s0#", "safe"]}).generate, rng=draws)
    assert ("20,000,000" in error.message, draws.count < 400_000) == (True, True)


def test_a_long_text_within_the_limits_is_made():
    assert Grammar(doubling("a", 19)).generate() == "a" * 2**19


def test_limits_are_exact_and_adjustable():
    rules = {"origin": "#a##a#", "a": "12345"}
    assert Grammar(rules, limits=Limits(characters=10, expansions=3)).generate() == "1234512345"
    assert "9 characters" in error_of(Grammar(rules, limits=Limits(characters=9)).generate).message
    assert "2 expansions" in error_of(Grammar(rules, limits=Limits(expansions=2)).generate).message
    assert "2,000 levels" in error_of(Grammar(chain(2100)).generate, "s0").message
    assert Grammar(chain(2100), limits=Limits(depth=3000)).generate("s0") == "end"


def test_depth_does_not_depend_on_the_hosts_recursion_limit():
    script = """
        import sys, narrative
        rules = {f"s{n}": [{"text": f"#s{n + 1}#", "f": "x"}] for n in range(600)}
        rules |= {f"s{n}": f"#s{n + 1}#" for n in range(600, 1200)} | {"s1200": "end"}
        grammar = narrative.Grammar(rules)
        sys.setrecursionlimit(150)
        print(grammar.generate("s0"), grammar.trace("s0").text, sys.getrecursionlimit())
    """
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(script)], capture_output=True)
    assert done.stdout.split() == [b"end", b"end", b"150"], done.stderr[-500:]


def test_an_alias_bomb_is_stopped_at_its_line(load):
    lines = ["a0: &a0 [x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    error = error_of(load, "\n".join(lines))
    assert (error.line, "'a6'" in error.message) == (7, True)


@pytest.mark.parametrize("name", ["g.yaml", "g.json"])
@pytest.mark.parametrize("depth", [150, 50_000])
def test_deep_nesting_is_refused(load, name, depth):
    error = error_of(load, '{"origin": ' + "[" * depth + "]" * depth + "}", name)
    assert (error.line, "nesting limit" in error.message) == (1, True)


@pytest.mark.parametrize("exact", [False, True])
def test_deep_nesting_in_a_rule_is_refused(exact):
    grammar = Grammar({"origin": "[" * 500 + "]" * 500}, exact=exact)
    assert "nesting limit" in error_of(grammar.generate).message


def test_python_data_that_holds_itself_is_refused():
    options = []
    options.append(options)
    assert "nesting limit" in error_of(Grammar, {"origin": options}).message


def test_a_large_file_is_refused(write):
    path = write("origin: " + "a" * 100)
    assert "size limit" in error_of(narrative.load, path, limits=Limits(file_bytes=50)).message


@pytest.mark.full
@pytest.mark.parametrize("then", ["bag = [bag, bag]", "bag += bag"])
def test_a_list_that_doubles_is_refused(then):
    settings = {"$settings": {"vars": {"bag": ["a"]}}}
    limits = narrative.Limits(expansions=100_000)
    grammar = narrative.Grammar(
        {"origin": [{"text": "x", "then": then}], **settings}, limits=limits
    )
    assert "expansions limit" in error_of(list, grammar.generate_many(20)).message
    events = {"grow": {"then": f"{then}, n += 1"}}
    story = {"story": events, "start": {"bag": ["a"], "n": 0}, "goal": "n == 60"}
    assert "too long" in error_of(narrative.Grammar({"origin": story}).generate).message


def test_an_l_system_refuses_more_steps_than_it_could_take():
    rules = {"origin": {"lsystem": {"A": "B", "B": "A"}, "axiom": "A", "steps": 10**9}}
    assert "steps are too many" in error_of(narrative.Grammar(rules).generate).message


@pytest.mark.full
@pytest.mark.parametrize(("times", "most"), [(20_000, 12), (250_000, 1)])
def test_stats_takes_fewer_samples_of_a_text_that_is_much_work(times, most):
    rules = {
        "origin": {"repeat": "#x#", "times": times, "unique": False, "join": ""},
        "x": ["", "a"],
    }
    assert 1 <= narrative.Grammar(rules).stats(samples=None).samples <= most
