"""Roll tables as books print them, in Markdown, and typed in place."""

import textwrap

import pytest
from support import assert_odds, error_of, every_text, problems_of

import narrative


def in_place(table, keys=""):
    return f"origin:\n  table: |\n{textwrap.indent(table, '    ')}\n{textwrap.indent(keys, '  ')}"


def markdown(heading, rolls):
    rows = "".join(
        f"| {roll} | {letter} |\n" for roll, letter in zip(rolls, "abcdefg", strict=False)
    )
    return f"| {heading} | Foe |\n|---|:--|\n{rows}"


def assert_shares(path, shares):
    assert_odds(list(narrative.load(path).generate_many(3000, seed=1)), shares)


@pytest.mark.parametrize(
    ("heading", "rolls", "shares"),
    [
        ("d100", ["01-50", "51–99", "00"], [50, 49, 1]),
        ("d%", ["01—10", "11 - 90", "91-00"], [10, 80, 10]),
        ("d100", ["00-09", "10-99"], [10, 90]),
        ("d100", ["00", "01-99"], [1, 99]),
        ("d10", ["1-7", "8, 9", "0"], [7, 2, 1]),
        ("d4", ["1", "2", "3", "4"], [1, 1, 1, 1]),
        ("Roll", ["1", "2", "3"], [1, 1, 1]),
        ("Odds", ["1 to 3", "4..5", "6"], [3, 2, 1]),
        ("**1d20**", ["**5 or less**", "6-18", "19+"], [5, 13, 2]),
        ("D20", ["≤2", "3–17", ">17"], [2, 15, 3]),
        ("Roll (2d6)", ["2", "3-6", "7", "8-12"], [1, 14, 6, 15]),
        ("d4 + d2", ["2", "3-5", "6"], [1, 6, 1]),
        ("d66", ["11-26", "31-65", "66"], [12, 23, 1]),
        ("d6", ["1-4", "—", "5-6"], [4, 0, 2]),
    ],
)
def test_rolls_are_odds(write, heading, rolls, shares):
    write("# Woods\n\nSome words.\n\n" + markdown(heading, rolls), "t.md")
    path = write(f"origin: {{table: t.md, weight: '{heading.strip('*')}'}}")
    assert_shares(
        path, {letter: share for letter, share in zip("abcd", shares, strict=False) if share}
    )
    assert problems_of(path) == []


@pytest.mark.parametrize(
    "table",
    [
        "| d4 | Foe |\n|--|--|\n| 1-3 | Rats, big |\n| 4 | A cat |",
        "d4 | Foe\n-- | --\n1-3 | Rats, big\n4 | A cat",
        "| d4 | Foe |\n| 1-3 | Rats, big |\n| 4 | A cat |",
        "> | d4 | Foe |\n> |--|--|\n> | 1-3 | Rats, big |\n> | 4 | A cat |",
        "| d4 | Foe | d4 | Foe |\n|-|-|-|-|\n| 1-3 | Rats, big | 4 | A cat |",
        "d4\tFoe\n1-3\tRats, big\n4\tA cat",
        'd4,Foe\n1-3,"Rats, big"\n4,A cat',
        "d4 Foe\n1–3 Rats, big\n4 A cat",
        "Cellar foes\nd4   Foe\n1-3  Rats,\n     big\n4    A cat",
        "Roll (1d4) Result\n1-3 ...... Rats, big\n4 ........ A cat",
        "Roll a d4:\n1-3 Rats, bi-\ng\n4 A cat",
        "d4  Foe        Size\n1-3  Rats, big  2\n4    A cat      5",
        "1-3. Rats, big\n4. A cat",
        "1-3: Rats, big\n4: A cat",
        "1-3\tRats, big\n4\tA cat",
    ],
)
def test_a_table_is_read_however_it_was_pasted(write, table):
    path = write(in_place(table))
    assert_shares(path, {"Rats, big": 3, "A cat": 1})
    assert problems_of(path) == []


@pytest.mark.parametrize(
    "table",
    [
        "{1-3: rats, 4: cat}",
        "[{1-3: rats}, {4: cat}]",
        "[{d4: 1-3, foe: rats}, {d4: 4, foe: cat}]",
        "{1-3: {text: rats}, 4: {text: cat}}",
    ],
)
def test_a_table_can_be_written_as_yaml(write, table):
    assert_shares(write(f"origin: {{table: {table}}}"), {"rats": 3, "cat": 1})


@pytest.mark.parametrize(("heading", "weight"), [("1d4", "d4"), ("Roll", "1d4"), ("d4 roll", "d4")])
def test_dice_as_a_weight_find_the_column_of_rolls(write, heading, weight):
    write(f"Number,{heading},Foe\n1-6,1-3,rats\n1-2,4,cat\n", "t.csv")
    assert_shares(
        write(f"origin: {{table: t.csv, weight: {weight}, text: foe}}"), {"rats": 3, "cat": 1}
    )


def test_a_column_of_weights_is_still_weights(write):
    write("Foe,Odds,d20\nrats,1,5\ncat,2,12\nelk,3,3\n", "t.csv")
    path = write("origin: {table: t.csv, weight: d20, text: foe}")
    assert_shares(path, {"rats": 5, "cat": 12, "elk": 3})
    assert_shares(
        write("origin: {table: t.csv, weight: odds, text: foe}"), {"rats": 1, "cat": 2, "elk": 3}
    )


def test_a_spreadsheet_keeps_its_even_odds_until_a_weight_is_named(write):
    write("d4,Foe\n1-3,rats\n4,cat\n", "t.csv")
    assert_shares(path := write("origin: {table: t.csv, text: foe}"), {"rats": 1, "cat": 1})
    assert ["weight: d4" in problem.fix for problem in problems_of(path)] == [True]


@pytest.mark.parametrize(
    ("level", "shares"),
    [(0, {"a": 3, "b": 1}), (2, {"a": 1, "b": 2, "c": 1}), (50, {"c": 1}), (-9, {"a": 1})],
)
def test_a_roll_can_have_a_modifier(write, level, shares):
    table = in_place(markdown("d4", ["1-3", "4-5", "6"]), "weight: d4 + level")
    assert_shares(path := write(f"{table}\n$settings: {{vars: {{level: {level}}}}}"), shares)
    assert (every_text(path), problems_of(path)) == (sorted(shares), [])


@pytest.mark.parametrize(
    ("rolls", "line", "message"),
    [
        (["01-50", "55-00"], 6, "no row has a roll of 51 to 54"),
        (["02-50", "51-00"], 5, "no row has a roll of 1"),
        (["01-50", "51-98"], 6, "no row has a roll of 99 to 100"),
        (["01-50", "50-00"], 6, "a roll of 50 is in this row and in line 5"),
        (
            ["01-50", "51-00", "101"],
            7,
            "this row can never be rolled, since the dice give 1 to 100",
        ),
    ],
)
def test_check_reports_gaps_and_overlaps_at_the_row(write, rolls, line, message):
    table = markdown("d100", rolls)
    assert [(p.line, p.message) for p in problems_of(write(in_place(table)))] == [(line, message)]
    write("Woods\n\n" + table, "t.md")
    [problem] = problems_of(write("origin: {table: t.md}"))
    assert (problem.file[-4:], problem.line) == ("t.md", line)


@pytest.mark.parametrize(
    ("cell", "advice"), [("9-5", "lower number"), ("03-Jan", "date"), ("lots", "01-50")]
)
def test_a_bad_roll_is_an_error_at_its_row(load, cell, advice):
    error = error_of(load, in_place(markdown("d10", ["1-2", cell, "10"])))
    assert (error.line, advice in error.fix) == (6, True)


NOTES = f"""\
# Notes

```
{markdown("d2", ["1", "2"]).replace("a", "code")}```

## Forest
{markdown("d1", ["1"])}
## Marsh ##

| d1 | Foe |
|---|---|
| 1 | **eels** \\| [[Bog|bogs]] |
"""


@pytest.mark.parametrize("sheet", ["Marsh", "marsh", "2"])
def test_one_of_a_files_tables_is_named_by_its_heading(write, sheet):
    write(NOTES, "t.md")
    assert every_text(write(f"origin: {{table: t.md, sheet: {sheet}}}")) == [
        "**eels** | [[Bog|bogs]]"
    ]


def test_a_file_of_several_tables_or_of_none_says_so(write):
    write(NOTES, "t.md")
    assert ["Forest, Marsh" in p.fix for p in problems_of(write("origin: {table: t.md}"))] == [True]
    assert "'Marsh'" in error_of(narrative.load, write("origin: {table: t.md, sheet: Mrash}")).fix
    write("Only words.\n", "t.md")
    assert "no table" in error_of(narrative.load, write("origin: {table: t.md}")).message


def test_cells_are_rules_on_request(write):
    table = (
        "| Wild Foe | Place | Size |\n|-|-|-|\n| [x:1]#size# #foe# in #place# | #fen|bog# | #1d2# |"
    )
    path = write(f"""\
origin: "[e:#met#]#e#; #e.wild_foe#; #e.Place#; #(e.size + x)#"
foe: rats
{in_place(table, "rules: true").replace("origin", "met")}
  text: wild_foe
""")
    assert every_text(path) == [
        f"{n} rats in {place}; {n} rats in {place}; {place}; {n + 1}"
        for n in (1, 2)
        for place in ("bog", "fen")
    ]
    assert problems_of(path) == []


def test_a_mistake_in_a_cell_is_told_at_its_row(write):
    write("Foe\nrats\n#gobiln#\n", "t.csv")
    path = write(
        "origin: {table: t.csv, text: foe, rules: true}\ngoblin: x\n$settings: {entries: [goblin]}"
    )
    assert [(p.file[-5:], p.line, p.fix) for p in problems_of(path)] == [
        ("t.csv", 3, "Did you mean 'goblin'?")
    ]


@pytest.mark.parametrize("kind", ["table: t.csv, text: foe", "lines: t.csv, column: foe"])
def test_tags_stay_text_unless_the_writer_asks(write, kind):
    write("foe\n#2d1# rats\n", "t.csv")
    assert every_text(path := write(f"origin: {{{kind}}}")) == ["#2d1# rats"]
    assert ["rules: true" in problem.fix for problem in problems_of(path)] == [True]
    assert problems_of(write(f"origin: {{{kind}, rules: false}}")) == []
    assert every_text(write(f"origin: {{{kind}, rules: true}}")) == ["2 rats"]


def test_a_span_leads_to_its_row(load):
    trace = load(in_place(markdown("d1", ["1"]))).trace()
    assert (trace.text, trace.span_at(0).line) == ("a", 5)


def test_a_table_that_yaml_has_folded_is_told_how_to_stay_apart(load):
    assert (
        "'table: |'"
        in error_of(load, in_place(markdown("d1", ["1"])).replace("table: |", "table: >")).fix
    )


@pytest.mark.parametrize(("dark", "shares"), [(True, {"bat": 3, "elk": 1}), (False, {"elk": 1})])
def test_an_expression_chooses_a_column_of_rolls(write, dark, shares):
    table = "| Day | Night | Foe |\n| — | 1-3 | bat |\n| 1-4 | 4 | elk |"
    keys = "weight: night if dark else day"
    assert_shares(
        path := write(f"{in_place(table, keys)}\n$settings: {{vars: {{dark: {dark}}}}}"), shares
    )
    assert problems_of(path) == []


def test_rows_that_a_condition_keeps_apart_do_not_overlap(write):
    table = "| d2 | Foe | Where |\n| 1-2 | eel | fen |\n| 1-2 | elk | hill |"
    assert problems_of(write(in_place(table, "when: where == 'fen'"))) == []


def test_ranges_from_one_in_the_first_column_are_rolls_under_any_heading(write):
    assert_shares(write(in_place(markdown("Result", ["1-3", "4"]))), {"a": 3, "b": 1})
    ages = in_place(markdown("Age", ["18-25", "26-90"]), "text: foe")
    assert_shares(write(ages), {"a": 1, "b": 1})


def test_picks_can_be_kept_to_different_rows(write):
    rows = "foe: {rules: true, table: {1-5: '#1d2# rats', 6: a bear}}"
    path = write(f"origin: {{repeat: foe, times: 2, unique: roll}}\n{rows}")
    assert [text.count("rats") for text in every_text(path)] == [1] * 4
    path = write(f"{rows}\norigin: {{repeat: foe, times: 2, unique: rol}}")
    assert error_of(narrative.load(path).generate).line == 2


@pytest.mark.parametrize("title", ["Woods (2d2)", "Roll 2d2 on this table", "2d2 Woods\nRoll Foe"])
def test_dice_in_a_title_count(write, title):
    assert_shares(write(in_place(f"{title}\n2 a\n3 b\n4 c")), {"a": 1, "b": 2, "c": 1})


@pytest.mark.parametrize(
    ("table", "keys", "advice"),
    [
        ("2-6 a\n7-12 b", "", "weight: 2d6"),
        ("1 a\n2 b\nCHAPTER THREE", "", "Take it out"),
        ("| d2 | Foe |\n| 1-2 | rats |\n| | more |", "", "Give it one"),
        ("| Chance | Foe |\n| 90% | rats |", "", "weight: chance"),
        ("d2 Foe\n1 2d4 rats\n2 cat", "rules: true", "#2d4#"),
        ("d2 Foe\n1 rats\n2 cat", "weight: +2", "weight: d2 +2"),
    ],
)
def test_what_may_not_be_meant_is_reported(write, table, keys, advice):
    assert [advice in p.fix for p in problems_of(write(in_place(table, keys)))] == [True]


@pytest.mark.parametrize(
    "table", ["rats\ncats", "{|\n|-\n| 1 || a\n|}", "d4 N d4 N\n1 Ann 3 Di\n2 Bo 4 Ed"]
)
def test_what_is_no_table_is_told_what_one_is_like(load, table):
    assert "between the cells" in error_of(load, in_place(table)).fix


def test_a_saved_roll_is_looked_up(write):
    path = write("origin: '[r:#1d3#]#r# #e#'\ne: {weight: r, table: {1-2: low, 3: high}}")
    assert (every_text(path), problems_of(path)) == (["1 low", "2 low", "3 high"], [])


def test_notes_with_links_and_numbered_lists(write):
    write(
        f"# Day\n{markdown('d1', ['1'])}\n# Fen\n\n1. [[Eel]] #1d1#\n2. elk\n\nMore words.", "t.md"
    )
    assert every_text(write("origin: {table: t.md, sheet: Fen, rules: true}")) == [
        "[[Eel]] 1",
        "elk",
    ]
