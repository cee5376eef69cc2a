from types import SimpleNamespace

import narrative
from narrative import Grammar


def named(trace, symbol):
    return [span for span in trace.spans if span.symbol == symbol and span.start is not None]


def test_spans_name_their_symbol_option_and_line(load):
    trace = load("origin: 'a #x# #y.s.capitalize#!'\nx:\n  - a\ny: 'big #z#'\nz: wolf").trace()
    assert trace.text == "a a Big wolves!"
    assert [(s.symbol, s.option, s.line, s.start, s.text) for s in trace.spans] == [
        ("origin", 0, 1, 0, trace.text),
        ("x", 0, 3, 2, "a"),
        ("y", 0, 4, 4, "Big wolves"),
        ("z", 0, 5, 8, "wolves"),
    ]
    assert trace.span_at(9).symbol == "z"


def test_a_trace_has_the_text_that_generate_gives_and_its_spans_fit_it():
    grammar = narrative.load("tavern")
    for seed in range(50):
        trace = grammar.trace(seed=seed)
        assert trace.text == grammar.generate(seed=seed)
        assert trace.reroll(trace.spans[1], seed=0).text != trace.text
        for span in trace.spans:
            assert span.start is None or trace.text[span.start : span.end] == span.text


def test_a_span_is_not_found_inside_a_joining_word_or_an_article():
    x = {"choose": ["Bob", "An"], "order": "cycle"}
    trace = Grammar(
        {"origin": "#r# #y.a#", "r": {"repeat": "x", "times": 2}, "x": x, "y": "#z#", "z": "an"}
    ).trace()
    assert trace.text == "Bob and An an an"
    assert (named(trace, "x")[1].start, named(trace, "z")[0].start) == (8, 14)


def test_a_reroll_changes_one_span_and_keeps_the_rest():
    rules = {"origin": "#n# #mid# #n# #some#", "n": "#1..9999#", "mid": ["#n#", "#n#+#n#"]}
    trace = Grammar(rules | {"some": {"repeat": "#a|b|c#", "times": 3, "join": ""}}).trace(seed=1)
    for seed in range(20):
        new = trace.reroll(named(trace, "mid")[0], seed=seed)
        same = [a == b for a, b in zip(trace.text.split(), new.text.split(), strict=True)]
        assert same == [True, False, True, True]
        trace = new


def test_rerolling_a_saved_value_changes_every_mention():
    trace = Grammar({"origin": "[k:#1..9999#]#k# #k# #1..9999#"}).trace(seed=1)
    old, new = trace.text.split(), trace.reroll(named(trace, "k")[1], seed=1).text.split()
    assert (new[0] == new[1] != old[0], new[2]) == (True, old[2])


def test_a_reroll_still_sees_the_hosts_objects_and_a_story_can_be_traced():
    session = Grammar({"origin": "#p.name# #1..999#"}).session(
        vars={"p": SimpleNamespace(name="Al")}
    )
    trace = session.trace()
    assert trace.reroll(trace.root).text.startswith("Al ")
    for name in ("heist", "tarot", "newsroom"):
        grammar = narrative.load(name)
        assert grammar.trace(seed=1).text == grammar.generate(seed=1)


def test_a_reroll_leaves_the_session_alone():
    session = Grammar({"origin": {"choose": list("abc"), "order": "deck"}}).session(seed=1)
    first, trace = session.generate(), session.trace()
    before = session.save()
    assert {first, trace.text, trace.reroll(trace.root, seed=0).text} == set("abc")
    assert session.save() == before
