"""Expressions and dice in rules, and dice, ranges, totals and tests on text in expressions."""

from collections import Counter
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import assert_odds, error_of, every_text, problems_of, texts_of, warnings_caught

import narrative
from narrative.source.dice import read_dice

VARS = {
    "price": 6,
    "age": 70,
    "name": "Odile",
    "bag": ["map", "key"],
    "stock": [{"text": "rope", "price": 1}, {"text": "lamp", "price": 5, "magic": True}],
}


def printed(rule, **symbols):
    grammar = narrative.Grammar(
        {"origin": rule, "$settings": {"vars": VARS}, **symbols}, strict=True
    )
    return sorted(grammar.all_texts())


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("#(price * 2)#", "12"),
        ("#(price * 2).words.capitalize#", "Twelve"),
        ("#(price * 1.5)# and #(price / 4)#", "9 and 1.5"),
        ('#("stick" if age > 60 else "sword").a#', "a stick"),
        ("#('a, b: (c) [d]' if age < 60 else 'e.f|g)')#", "e.f|g)"),
        ("#(“old” if age > 60 else “young”)#", "old"),
        ("#(max(price, round(age / 7)))#", "10"),
        ("[n:#(min(price, 2) + 1)#]#n# #(n * n)#", "3 9"),
        ("#[price:2](price + 1)# #price#", "3 6"),
        ("#price.count(#('ox' if age else 'hen')#)#", "6 oxen"),
        ("#(price).count(ox)#", "6 oxen"),
        ("#(price)##(age)#", "670"),
        ("#(bag + 'rope')#", "map, key and rope"),
        ("#(last(stock)).price#", "5"),
        ('#("#name.uppercase#!" if age else "[x:y]")#', "ODILE!"),
        (r'#("\#1" if age else "")#', "#1"),
        ("#name#(#price#)#age#", "Odile(6)70"),
        ('#name#("#price#").a #age#', 'Odile("6").a 70'),
        ("[x:y](#x#)#price#", "(y)6"),
        ("#(price\n + 1)#", "7"),
        ("#(3 × 4 − 2)#", "10"),
        ("#(price in 2..6)# #(price not in 2..6)# #(price in 7..price + 3)#", "true false false"),
        ("#(price == 5..7)# #(price != 5..7)#", "true false"),
        ("#(price in [1..3, 6])# #(price in [1..3, 7])#", "true false"),
        ("#(ghost in 1..3)# #(name in 1..3)#", "false false"),
        ("#(sum(i.price for i in stock))# #(sum([1, 2], 3))# #(sum([]))#", "6 6 0"),
        ("#(sum(i.price * 2 for i in stock if i.magic))#", "10"),
        ("#(max(i.price for i in stock))# #(min([4, 2]))#", "5 2"),
        ("#(count(true for i in stock if i.price > 1))#", "1"),
        ("#(sum([0.1, 0.2]) == 0.3)#", "true"),
        ("#(starts_with(name, 'A', 'O'))# #(ends_with(name, ['s', 'x']))#", "true false"),
        ("#(lowercase(first(name)) in 'aeiou')# #(name == uppercase(name))#", "true false"),
        ("#(first(bag))# #(last(name))# #(starts_with(ghost, 'a'))#", "map e false"),
    ],
)
def test_an_expression_in_a_rule(rule, expected):
    assert printed(rule) == [expected]


@pytest.mark.parametrize(
    ("dice", "totals"),
    [
        ("2d6", range(2, 13)),
        ("d4", range(1, 5)),
        ("D4+1", range(2, 6)),
        ("2d4 - 1", range(1, 8)),
        ("d%", range(1, 101)),
        ("4d6kh3", range(3, 19)),
        ("2d4kl", range(1, 5)),
        ("3d4dl1", range(2, 9)),
        ("1d3*10", [10, 20, 30]),
        ("1d3x10", [10, 20, 30]),
        ("1d3 × 10", [10, 20, 30]),
        ("1d2+1 x 10", [20, 30]),
        ("1d2+1 * 10", [11, 12]),
        ("1d2+price", [7, 8]),
        ("(1d2 * 10 + price)", [16, 26]),
        ("(d2 + d2)", [2, 3, 4]),
        ("(d% - 100)", range(-99, 1)),
        ("((price / 3)d2)", [2, 3, 4]),
        ("(5..price)", [5, 6]),
        ("(max(d2, 2))", [2]),
        ("30d30", range(30, 901)),
    ],
)
def test_dice_give_all_their_totals_and_no_others(dice, totals):
    assert sorted(map(int, printed(f"#{dice}#"))) == list(totals)


@pytest.mark.parametrize("notation", ["3d4", "4d4kh3", "3d5kl2", "4d3dh1", "2d6k", "3d3dl2"])
def test_the_odds_of_dice_are_those_of_their_faces(notation):
    dice = read_dice(notation)
    best = {"4d4kh3": [1, 2, 3], "3d5kl2": [0, 1], "4d3dh1": [0, 1, 2], "2d6k": [1], "3d3dl2": [2]}
    falls = list(product(range(1, dice.sides + 1), repeat=dice.number))
    ways = Counter(sum(sorted(f)[at] for at in best.get(notation, range(3))) for f in falls)
    assert dice.odds() == pytest.approx({total: n / len(falls) for total, n in ways.items()})
    assert_odds(list(map(int, texts_of({"origin": f"#{notation}#"}, 4000))), ways)


def test_a_number_rolls_its_expression_once():
    rules = {"origin": {"number": "2d2 * 1"}}
    assert_odds(texts_of(rules, 2000), {"2": 1, "3": 2, "4": 1})
    assert texts_of(rules, 50) == texts_of({"origin": {"number": "2d2"}}, 50)


def test_dice_work_wherever_an_expression_does():
    options = [{"text": "hit #hp#", "when": "d4 == 4", "then": "hp = d2"}]
    rules = {"origin": {"choose": options * 20, "fallback": "miss"}}
    assert set(texts_of(rules, 3000)) == {"hit 1", "hit 2", "miss"}
    assert printed({"repeat": "x", "times": "1d2 * 2", "unique": False, "join": ""}) == [
        "xx",
        "xxxx",
    ]


def test_each_of_many_conditions_makes_its_own_roll():
    options = [{"text": "yes", "when": "1d20 == 1"}] * 20
    assert_odds(
        texts_of({"origin": {"choose": options, "fallback": "no"}}, 1500),
        {"yes": 0.6415, "no": 0.3585},
    )


def test_even_sampling_evens_the_totals():
    rules = {"origin": ["none", "#2d2#"], "$settings": {"even": True}}
    assert_odds(texts_of(rules, 2000), dict.fromkeys(["none", "2", "3", "4"], 1))


@pytest.mark.parametrize("name", ["2d6", "d20", "(price)", "d%"])
def test_a_symbol_or_a_variable_of_that_name_wins(name):
    assert printed(f"#{name}#", **{name: "mine"}) == ["mine"]
    assert printed(f"[{name}:saved]#{name}#") == ["saved"]
    assert narrative.Grammar({"origin": f"#{name}#"}).generate(vars={name: "given"}) == "given"


def test_a_variable_called_like_a_die_is_no_die():
    assert printed("[d6:40]#(d6 + 1)#") == ["41"]
    assert narrative.Grammar({"origin": "#(d6 + 1)#"}).generate(vars={"d6": 40}) == "41"
    assert printed("#(not d6)# #(d6 == 'open')# #(d6 == null)#") == ["true false true"]
    later = {"choose": [{"text": "set", "when": "d6 > 0", "then": "d6 = 1"}], "fallback": "unset"}
    assert printed(later) == ["unset"]
    assert printed("[d:7]#(d%4)# #(d % (2))#") == ["3 1"]


def test_a_choice_in_brackets_is_still_a_choice():
    assert printed("#(a)|(b)#") == ["(a)", "(b)"]
    assert printed("#d6|d8#") == ["d6", "d8"]


def test_exact_mode_prints_tracerys_markers():
    with warnings_caught() as found:
        grammar = narrative.Grammar({"origin": "#2d6# #(1 + 2)#"}, exact=True)
        assert grammar.generate() == "((2d6)) (((1 + 2)))"
    assert "--exact" in found[0].fix


def test_a_hosts_text_is_never_expanded():
    grammar = narrative.Grammar({"origin": '#(said or "#x#")#', "x": "mine"})
    assert grammar.generate(vars={"said": "#origin#"}) == "#origin#"
    assert grammar.generate() == "mine"


@pytest.mark.parametrize(
    "rule",
    [
        "Two for #(price * 2)#",
        "#(round(price / 2) + 1)# left",
        'A #("a: b #c" if price > 60 else "sword")#.',
        "You take #2d1 + 3# damage",
    ],
)
@pytest.mark.parametrize("form", ["origin: {}", "origin:\n  - {}", "origin: [{}]"])
def test_a_rule_needs_no_quotes(load, rule, form):
    grammar = load(form.format(rule) + "\n$settings: {vars: {price: 6}}", strict=True)
    assert [grammar.generate()] == printed(rule)


@pytest.mark.parametrize(
    ("rule", "advice"),
    [
        ("#(price *)#", "ends too soon"),
        ("#(#price# * 2)#", "no # around it"),
        ("#(prcie * 2)#", "Did you mean 'price'?"),
        ("#(stick if price else sword)#", "put it in quotes"),
        ('#("stick" if price)#', 'else ""'),
        ('#(price > 1 ? "a" : "b")#', '"old" if age > 60 else "young"'),
        ("#(price && 1)#", "and, or, not"),
        ("#(dice(2, 6))#", "2d6"),
        ("#price * 2#", "#(price * 2)#"),
        ("#1d6+price.half#", "#(1d6+price.half)#"),
        ("#(price * 2#", "Close each round bracket"),
        ("#2d6kh3#", "4d6kh3"),
        ("#2d6 rats#", "#2d6# rats"),
        ("#3d6x1,000#", "#3d6x1000#"),
        ("#1..price#", "#(1..price)#"),
        ("#1d0#", "4d6kh3"),
        ("#3d6!#", "4d6kh3"),
        ("#(cost * 2)#", "[cost:#cost#]"),
        ('#("dear" if cost > 1 else "cheap")#', "[cost:#cost#]"),
        ("#(level + 1)#", "$settings: vars"),
    ],
)
def test_a_slip_is_told_at_its_line_by_check_and_by_a_run(write, rule, advice):
    path = write(
        f"cost: [1, 2]\nlevel: 3\n\norigin: '#cost##level# {rule}'\n"
        "$settings: {vars: {price: 6}}"
    )
    with warnings_caught() as warned:
        narrative.load(path).generate()
    for found in (problems_of(path), warned):
        assert any(p.line == 4 and advice in f"{p.message} {p.fix}" for p in found), found


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("#(price / 0)#", "divides by zero"),
        ("#(name * 2)#", "not a number"),
        ("#((price / 4)d6)#", "whole number"),
        ("#((price * 99999)d6)#", "cannot be rolled"),
        ('#(sum("1 gp", "5 sp"))#', "different units"),
        ("#(price..1)#", "backwards"),
        ("#(sum(c for c in name))#", "needs a list"),
    ],
)
def test_a_bad_value_is_an_error_at_the_tag(load, rule, message):
    grammar = load(f"$settings: {{vars: {{price: 6, name: Bo}}}}\norigin: 'So {rule}'")
    error = error_of(grammar.generate)
    assert (error.line, message in error.message) == (2, True)
    assert error.column > len("origin: 'So ")


def test_check_looks_inside_an_expression(write):
    path = write("""\
        origin: '[race:#races#]#("#bow#" if race == "elf" else "#axe#")# #(1d6 > 6)#'
        races: [Elf, Dwarf]
        bow: longbow
    """)
    assert [problem.message for problem in problems_of(path)] == [
        "nothing sets 'race' to 'elf'",
        "'axe' is not defined",
        "this comparison of '1d6' is never true",
    ]


def test_a_field_may_calculate_with_the_others(write):
    path = write("""\
        origin: "[n:#npc#]#n.level#: #n.hp# #n.hp#"
        npc: [{level: [1, 2], hp: "#(level * 10 + 1d2)#"}]
    """)
    assert every_text(path) == ["1: 11 11", "1: 12 12", "2: 21 21", "2: 22 22"]
    assert problems_of(path) == []


def test_a_roll_is_a_span_that_can_be_rolled_again(load):
    trace = load("x: [a, b]\norigin: '#x#, #x#: #(1d100 * 2)# gp and #2d100#'").trace(seed=1)
    span = next(span for span in trace.spans if span.symbol == "(1d100 * 2)")
    assert (span.line, trace.text[span.start : span.end]) == (2, span.text)
    again = trace.reroll(span, seed=1).text
    assert again != trace.text
    assert (again[:6], again.split(" gp")[1]) == (trace.text[:6], trace.text.split(" gp")[1])


def test_stats_count_dice_exactly():
    stats = narrative.Grammar({"origin": "#10d10# #(1d4 * 10 + 1d6)# #4d6kh3#"}).stats(samples=10)
    assert (stats.texts, stats.certainty) == (91 * 24 * 16, "exact")


def test_an_export_keeps_the_odds_of_dice():
    rules, losses = narrative.Grammar({"origin": "#2d2# #(1d2 * 5).words#"}).flatten()
    assert losses == []
    assert Counter(rules["2d2"]) == {"2": 1, "3": 2, "4": 1}
    assert len(list(narrative.Grammar(rules, exact=True).all_texts())) == 6


@pytest.mark.parametrize("rule", ['#n# #("big" if n > 1 else "small")#', "#n# #(n * 2)#"])
def test_an_export_keeps_a_calculation_in_step_with_its_save(rule):
    grammar = narrative.Grammar({"origin": "[n:#1..2#]#line#", "line": rule})
    exported = narrative.Grammar(grammar.flatten()[0], exact=True)
    assert set(exported.all_texts()) == set(grammar.all_texts())


@pytest.mark.parametrize("part", ["when: 1d6 > 3", "then: 'hp = 1..6'", "weight: 2d6"])
def test_a_story_is_told_to_use_outcomes(load, part):
    error = error_of(load, f"origin:\n  goal: hp\n  story:\n    fight:\n      {part}")
    assert (error.line, "'outcomes'" in error.fix) == (5, True)


def test_a_story_has_ranges_and_totals(write):
    path = write("""\
        origin:
          cast: {porter: {Ann: {load: 0, fit: true}, Bo: {load: 5, fit: false}}}
          goal: sum(p.load for p in porter if p.fit) in 2..3 and max(p.load for p in porter) == 5
          plot: shortest
          story:
            lift:
              roles: {who: porter}
              when: who.fit and who.load < 2
              then: who.load += 1
              text: "#who#."
    """)
    assert (narrative.load(path).generate(), problems_of(path)) == ("Ann. Ann.", [])


PIECES = [*"#()[]\"'.,:|\\ ", "#(", ")#", "x", "2d6", "d%", " if ", " else ", "1..3", " + ", ".s"]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_rule_gives_a_text_or_a_clear_error_and_its_trace_agrees(rule):
    with warnings_caught():
        grammar = narrative.Grammar({"origin": rule, "x": "1"})
        grammar.check()
        try:
            text = grammar.generate(seed=1)
        except narrative.NarrativeError:
            return
        assert grammar.trace(seed=1).text == text
