"""Words, prices, measures, dates and times mean what they say, and print as they were typed."""

import json

import pytest
from support import error_of, every_text, text_of, warnings_caught

import narrative


def holds(when, **variables):
    rules = {"origin": {"choose": [{"text": "y", "when": when}], "fallback": "n"}}
    many = {"origin": {"choose": [{"text": "y", "when": when}] * 20, "fallback": "n"}}
    [answer] = {narrative.Grammar(r).generate(vars=variables) for r in (rules, many)}
    return answer == "y"


@pytest.mark.parametrize("word", ["no", "No", "NO", "off", "False", "null", "None", "nil", "~"])
def test_a_word_for_no_is_false_and_prints_as_typed(word):
    assert not holds("x", x=word)
    assert holds("not x", x=word)
    assert holds(f'x == "{word}"', x=word)
    assert text_of("#x#", **{"$settings": {"vars": {"x": word}}}) == word


@pytest.mark.parametrize(
    ("when", "x", "expected"),
    [
        ("x == true", "Yes", True),
        ("x == false", "off", True),
        ("x == yes", True, True),
        ("x == yes", "no", False),
        ("x != no", "ON", True),
        ("x in [yes, no]", "Yes", True),
        ({"x": "yes"}, True, True),
        ("x == null", None, True),
        ("x == null", "none", True),
        ("x == null", 0, False),
        ("x != null", "key", True),
        ({"x": "null"}, None, True),
        ("x > 3", "null", False),
        ("x", "nobody", True),
        ('x < "Olga"', "No", True),
        ({"x": "60..99"}, 60, True),
        ({"x": "60..99"}, 100, False),
        ({"x": "60..99"}, "old", False),
        ({"x": ["1..3", "7"]}, 7, True),
        ('x < "20 gp"', "5 gp", True),
        ('x > "1 day"', "10 days", True),
        ("x > 500", "£1,200", True),
        ('x > "9:45"', "10:15", True),
        ('x > "11:30 am"', "1pm", True),
        ('x > "2024-09-30"', "1 October 2024", True),
        ('x > "2023-12-31"', "3/4/2024", True),
        ("x > 25", "30%", True),
        ("x > 0.25", "30%", True),
        ("x > 35", "30%", False),
        ("x * 200 == 60", "30%", True),
        ("x < 1", "3/4", True),
        ('x - "2024-02-01" == 29', "March 1, 2024", True),
    ],
)
def test_conditions(when, x, expected):
    assert holds(when, x=x) is expected


def test_a_variable_that_is_really_called_on_wins():
    assert holds("x == on", x="hill", on="hill")
    assert not holds("on")


def test_a_bare_word_is_stored_and_printed():
    assert text_of([{"text": "#lamp#", "then": "lamp = Off"}]) == "Off"


def test_a_story_reads_the_words_too():
    events = {
        "light": {"when": "not lit", "then": "lit = yes", "text": "Lit."},
        "read": {"when": "lit == true", "then": {"theEnd": "yes"}, "text": "Read."},
    }
    grammar = narrative.Grammar({"origin": {"story": events, "start": {"lit": "no"}}})
    assert (grammar.generate(), grammar.check()) == ("Lit. Read.", [])


@pytest.mark.parametrize(
    ("when", "x", "words"),
    [
        ('x < "2 gp"', "5 sp", "one unit"),
        ("x > 2024-09-30", "2024-10-01", "in quotes"),
        ('x > "2024-03-15"', "3/4/2024", "year first"),
        ("x > 500", "5k", "not a number"),
        ('x > "5 gp"', "free", "cannot be compared"),
    ],
)
def test_what_cannot_be_compared_is_an_error(when, x, words):
    assert words in str(error_of(holds, when, x=x))


def table(write, cells, rest, delimiter=","):
    rows = "".join(f'{name}{delimiter}"{cell}"\n' for name, cell in zip("abc", cells, strict=True))
    write(f"name{delimiter}x\n{rows}", "t.csv")
    return write(f"origin:\n  table: t.csv\n  text: '#name#=#x#'\n  {rest}")


# Each column rises, though as text it does not.
@pytest.mark.parametrize(
    ("cells", "bound"),
    [
        (["9/29/2024", "10/1/2024", "1/2/2025"], '"2024-09-30"'),
        (["29/9/2024", "1/10/2024", "2/1/2025"], '"2024-09-30"'),
        (["29.09.24", "01.10.24", "02.01.25"], '"30 Sept 2024"'),
        (["Sep 29, 2024", "Oct 1, 2024", "Jan 2, 2025"], '"2024-09-30"'),
        (["29-Sep-24", "1-Oct-24", "Thursday, 2nd January 2025"], '"9/30/2024"'),
        (["2024-09-30 9:00", "2024-09-30T10:30:00Z", "2024/10/01"], '"2024-09-30 10:00"'),
        (["3 janvier 2024", "15. März 2024", "1 de octubre de 2024"], '"2 February 2024"'),
        (["2024-09-30 14:00", "2024-10-01 8:00", "2024-10-02"], '"2024-09-30"'),
        (["1 foot", "3 feet", "10 feet"], "2"),
        (["9:30 AM", "12:15 PM", "1:05 PM"], '"9:45"'),
        (["$90", "$600.50", "$1,200"], "500"),
        (["90 €", "600,50 €", "1.200 €"], "500"),
        (["(5.00)", "1 200", "12'000"], "0"),
        (["−9", "1,20,000", "1e6"], "0"),
        (["9%", "10.5%", "100%"], '"10%"'),
        (["1/8", "½", "1 1/2"], "0.25"),
        (["9 lb.", "10 lbs", "200 lb"], '"9 lb"'),
        (["9th", "21st", "102nd"], "10"),
    ],
)
def test_a_column_compares_as_what_it_is_and_prints_as_typed(write, cells, bound):
    with warnings_caught() as found:
        texts = every_text(table(write, cells, f"when: x > {bound}"))
    assert (texts, found) == ([f"b={cells[1]}", f"c={cells[2]}"], [])


@pytest.mark.parametrize(
    ("cells", "when"),
    [
        (["N", "Y", "n"], "x"),
        (["", "x", "-"], "x"),
        (["F", "T", "F"], "x"),
        (["Nein", "Ja", "Nein"], "x == true"),
        (["£2", "£20", "£200"], "x == 20"),
        (["13/1/2024", "1/2/2024", "2/1/2024"], 'x == "2024-02-01"'),
    ],
)
def test_flags_and_equality(write, cells, when):
    assert every_text(table(write, cells, f"when: {when}")) == [f"b={cells[1]}"]


@pytest.mark.parametrize("cells", [["0%", "75%", "25%"], ["0", "3/4", "1/4"], ["£0", "£3", "£1"]])
def test_a_column_weighs_as_what_it_is(write, cells):
    texts = list(narrative.load(table(write, cells, "weight: x")).generate_many(400, seed=1))
    assert 270 < sum(text[0] == "b" for text in texts) < 330
    assert not any(text[0] == "a" for text in texts)


@pytest.mark.parametrize(
    ("cells", "delimiter", "line", "words"),
    [
        (["1/2/2024", "3/4/2024", "5/6/2024"], ",", 2, "day and month"),
        (["20", "900", "1.200"], ";", 4, "1200 or 1.2000"),
        (["20", "9OO", "30"], ",", 3, "another unit"),
        (["20", "9O0", "30"], ",", 3, "not a number"),
        (["20", "n/a", "30"], ",", 3, "not a number"),
        (["2 gp", "5 sp", "3 gp"], ",", 3, "another unit"),
        (["2024-01-31", "2024-02-31", "2024-03-31"], ",", 3, "not a date"),
        (["Y", "N", "maybe"], ",", 4, "counts as yes"),
        (["9/29", "10/1", "12/31"], ",", 2, "a fraction"),
    ],
)
def test_a_doubtful_cell_is_reported_at_its_line_if_it_is_used(
    write, cells, delimiter, line, words
):
    with warnings_caught() as found:
        narrative.load(table(write, cells, "order: deck", delimiter))
    assert found == []
    with warnings_caught() as found:
        narrative.load(table(write, cells, "when: x > limit", delimiter))
    [warning] = found
    assert (warning.file[-5:], warning.line, words in str(warning)) == ("t.csv", line, True)


def test_a_bad_field_of_a_record_is_reported_where_it_is_written(write):
    path = write("origin: '[i:#i#]#n#'\nn: {number: i.price * 2}\ni:\n  - text: a\n    price: lots")
    assert error_of(narrative.load(path).generate).line == 5


def test_a_cell_keeps_its_meaning_in_a_variable_and_through_a_save(write):
    write("name,day\na,13/1/2024\nb,1/2/2024\n", "t.csv")
    rules = """
        origin: "[r:#row#]#keep#"
        row: {table: t.csv, text: name, when: name == "b"}
        keep: [{text: "", then: last = r.day}]
        late: {choose: [{text: late, when: last > "2024-01-20"}], fallback: early}
    """
    grammar = narrative.load(write(rules.replace("        ", "")))
    (session := grammar.session()).generate()
    assert grammar.restore(json.loads(json.dumps(session.save()))).generate("late") == "late"


def test_a_bound_that_a_european_column_makes_unclear_is_an_error(write):
    grammar = narrative.load(table(write, ["1.200,50 €", "20,00 €", "3 €"], 'when: x > "1.000 €"'))
    assert "two things" in error_of(grammar.generate).message
