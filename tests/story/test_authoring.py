import json
import xml.etree.ElementTree as ElementTree

import networkx as nx
import pytest
from support import command

FAULTY = """origin:
  start: {at: hall}
  story:
    out: {when: {at: hall}, then: {at: yard}}
    "pit <&\\">": {when: {at: yard}, then: {at: pit}}
    fly: {when: {at: roof}, then: {theEnd: true}}
    both: {when: at == "hall" and at == "yard"}
    leave: {when: {at: yard}, then: {theEnd: true}, weight: 3}
    stay: {when: {at: yard}, then: {theEnd: true}}
"""


def test_check_finds_dead_ends_and_what_can_never_happen(load):
    assert [(problem.line, problem.message) for problem in load(FAULTY).check()] == [
        (5, """'pit <&">' leads to a dead end after: out, pit <&">"""),
        (
            6,
            "the ending 'fly' can never be reached: "
            'it needs at == "roof", which nothing can bring about',
        ),
        (
            7,
            "the event 'both' can never happen: "
            "its conditions never hold together before the story ends",
        ),
    ]


@pytest.mark.full
def test_check_samples_a_large_story_and_says_so(load):
    grammar = load("origin: {story: {a: {then: n += 1}, b: {then: m += 1}}, goal: n > 900}")
    assert [
        (problem.severity, "over 20,000" in problem.message) for problem in grammar.check()
    ] == [("note", True)]


def test_stats_count_plots_and_give_the_odds_of_endings(load):
    [stats] = load(FAULTY).stats(samples=400).stories
    assert (stats.plots, stats.is_exact, round(stats.endings["leave"] * 4)) == (2, True, 3)


@pytest.mark.parametrize("view", [[], ["--states"]])
def test_every_format_holds_the_graph_with_its_labels_as_text(write, view):
    def drawn(form):
        return command("graph", write(FAULTY), "--format", form, *view).stdout

    assert 'pit <&">' in [node.text for node in ElementTree.fromstring(drawn("svg")).iter()]
    graph = nx.parse_graphml(drawn("graphml"))
    assert {"start", "end", "dead"} <= {role for _, role in graph.nodes(data="role")}
    assert drawn("dot").count(" -> ") == drawn("mermaid").count(" -->") == len(graph.edges) >= 4
    assert ('pit <&\\">' in drawn("dot"), "pit #60;#38;#34;#62;" in drawn("mermaid")) == (
        True,
        True,
    )


def test_a_sampled_graph_says_so():
    done = command("graph", "heist", "--states", "--most", 10)
    assert ("a sample" in done.stderr, "a sample" in done.stdout) == (True, True)


def test_story_plan_and_generate_agree_on_a_seed():
    plot = json.loads(command("plan", "heist", "--seed", 4, "--json").stdout)
    assert len(plot["events"]) > 5
    for name in ("story", "generate"):
        assert command(name, "heist", "--seed", 4).stdout == plot["text"] + "\n"
