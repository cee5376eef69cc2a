"""The model, the verifier and the search, against Sabre's own results."""

import csv
import json
from functools import cache
from pathlib import Path

import pytest
from support import SHARED, command, error_of, need

import narrative
from narrative.story.sabre.problem import GroundProblem, written
from narrative.story.sabre.solution import Solution
from narrative.story.task.terms import compiled

STORIES = SHARED / "stories"
OWN = Path(__file__).with_name("problems")
# Solutions to the tasks of our own that the search cannot yet solve.
UNSOLVED = {path.stem: path for path in (OWN / "unsolved").iterdir()}
NO_LIMITS = None, None, None


def tasks_in(folder):
    table = folder / "tasks.tsv"
    return (
        list(csv.DictReader(table.read_text().splitlines(), delimiter="\t"))
        if table.exists()
        else []
    )


def limits_of(task):
    return tuple(int(task[name]) for name in ("max_events", "max_reason", "belief_depth"))


def shared_problem(name):
    return (STORIES / "problems" / f"{name}.txt").read_text()


grounded = cache(lambda name: GroundProblem(name, shared_problem(name)))
read = cache(narrative.SabreProblem)


def rows_of(name):
    need(STORIES.is_dir(), "../shared")
    return [json.loads(line) for line in (STORIES / name).read_text().splitlines()]


def verdict(problem, text, goal=None, limits=NO_LIMITS):
    """None for a valid solution, and otherwise the error."""
    try:
        read(problem, "p", goal=goal, limits=limits).verify(text, "solution")
    except narrative.NarrativeError as error:
        return error
    return None


@pytest.mark.full
def test_states_match_sabres_walks():
    for walk in rows_of("walks.jsonl"):
        problem = grounded(walk["problem"])
        view, minds = problem.start(2), problem.space
        for move in Solution("", "\n".join([*walk["actions"], "goal(True)"]), problem).plan:
            assert minds.is_applicable(view, move.action)
            view = minds.successor(view, move.action)

        def differences(own, above, problem=problem):
            slots = problem.grounder.slots.items()
            shown = {written(p): own[at] for p, at in slots if not above or own[at] != above[at]}
            return {name: "?" if value is None else str(value) for name, value in shown.items()}

        beliefs = {}
        for name, mind in zip(minds.names, view.views, strict=True):
            beliefs[name] = differences(mind, view)
            for other, inner in zip(minds.names, mind.views, strict=True):
                beliefs[f"{name},{other}"] = differences(inner, mind)
        assert walk["world"].items() <= differences(view, None).items()
        assert {chain: found for chain, found in beliefs.items() if found} == walk["beliefs"]


@pytest.mark.full
def test_every_published_solution_is_valid():
    need(STORIES.is_dir(), "../shared")
    over = []
    for task in tasks_in(STORIES):
        text = (STORIES / "solutions" / f"{task['task']}.txt").read_text()
        question = shared_problem(task["problem"]), text, int(task["goal"])
        assert verdict(*question) is None, task
        over += [task["task"]] * bool(verdict(*question, limits_of(task)))
    # In these two, Talia's reason to accept has four actions, and the task allows three.
    assert over == ["fantasy_two", "fantasy_all"]


@pytest.mark.full
def test_the_verifier_agrees_on_every_altered_solution():
    rows = rows_of("altered.jsonl")
    verdicts = [verdict(shared_problem(row["problem"]), row["plan"]) is None for row in rows]
    assert verdicts == [row["valid"] for row in rows] and len(rows) == 214


@pytest.mark.full
@pytest.mark.parametrize(
    ("folder", "task"),
    [(STORIES / "problems", task) for task in tasks_in(STORIES)]
    + [(OWN, t) for t in tasks_in(OWN) if t["task"] not in UNSOLVED],
    ids=lambda value: value["task"] if isinstance(value, dict) else "",
)
def test_a_task_is_solved_and_its_solution_verifies(folder, task, tmp_path):
    flags = [f"--{name.replace('_', '-')}={task[name]}" for name in list(task)[2:]]
    problem = folder / f"{task['problem']}.txt"
    found = command("plan", problem, "--format=sabre", "--seed=0", *flags)
    assert found.returncode == 0, found.stderr
    (solution := tmp_path / "solution.txt").write_text(found.stdout)
    verified = command("plan", problem, f"--verify={solution}", *flags)
    assert (verified.returncode, verified.stderr) == (0, "")


@pytest.mark.parametrize("name", sorted(UNSOLVED))
def test_a_task_that_the_search_misses_has_a_solution(name):
    [task] = [task for task in tasks_in(OWN) if task["task"] == name]
    problem = (OWN / f"{task['problem']}.txt").read_text()
    assert verdict(problem, UNSOLVED[name].read_text(), int(task["goal"]), limits_of(task)) is None


HEAD = """
type thing; type tool : thing; entity Axe : tool; entity Cup : thing; entity Ann : character;
property yes() : boolean; property no() : boolean; property n(t : thing) : number;
property owner(t : thing) : character; property best() : thing;
yes(); n(Axe) = 5; n(Cup) = 2; best() = Cup;
action stir() { effect: !yes() & no() & forall(t : thing) n(t) = ? & best() = Axe; };
"""


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("no() & no() | yes()", False),
        ("yes() | no() & no()", False),
        ("!yes() | yes()", True),
        ("10 - 3 - 2", 9),
        ("10 - 3 + 2", 5),
        ("2 * 3 + 1", 7),
        ("if(yes()) 1 else 2 + 3", 1),
        ("if(yes()) 1 else 0 + if(yes()) 2 else 0 + if(no()) 4 elseif(yes()) 8 else 0", 11),
        ("sum(t : thing) n(t) + 1", 9),
        ("exists(t : tool) n(t) == 2 | n(t) == 5", True),
        ("exists(t : thing) (!t : tool & n(t) == 2)", True),
        ("owner(Axe) == ? & owner(Axe) != Ann", True),
        ("n(best())", 2),
        ("believes(Ann, n(Axe)) == 5 & believes(Ann, n(Axe) = 5)", True),
    ],
)
def test_expressions_have_sabres_precedence(expression, value):
    problem = GroundProblem("p", f"{HEAD} utility(): {expression};")
    assert compiled(problem.goal)(problem.start(0)) == value


def test_an_unknown_score_is_never_raised():
    problem = f"{HEAD} utility(): 0 - n(Axe);"
    assert "does not raise" in verdict(problem, "stir()\ngoal(True)").message
    assert "no plot" in error_of(next, narrative.SabreProblem(problem).plots(0)).message


@pytest.mark.parametrize(
    ("mistake", "column", "words"),
    [
        ("entity Bo : charactor;", 13, "Did you mean 'character'"),
        ("n(Ax) = 1;", 3, "Did you mean 'Axe'"),
        ("yes() no();", 7, "';' may be missing"),
        ("n(Ann) = 1;", 1, "no property n(Ann)"),
        ("n(Axe) = Cup;", 1, "holds a number"),
        ("action a() { effect: yes() | no(); };", 22, "not an effect"),
        ("action a() { consenting: Axe; };", 26, "not a character"),
        ("trigger a() { effect: n(Axe) = n(Axe) + 1; };", 9, "without end"),
        ("utility(Ann): yess();", 15, "Did you mean 'yes'"),
        ("utility(Ann): best() > 1;", 15, "where a number is needed"),
        ("action a() { consent: Ann; };", 14, "Did you mean 'consenting'"),
        ("yes()", 6, "';' is missing"),
        ("# note", 1, "starts with //"),
    ],
)
def test_a_mistake_in_a_problem_is_located(mistake, column, words):
    error = error_of(lambda: GroundProblem("p", HEAD + mistake + "\nutility(): yes();").start(1))
    assert (error.line, error.column) == (7, column) and words in str(error)


DEAL = """
entity Ann : character; entity Bo : character;
property asked() : boolean; property done() : boolean; property waved() : boolean;
action ask() { effect: asked(); consenting: Ann; };
action wave() { effect: waved(); };
action agree() { precondition: asked(); effect: done(); consenting: Bo; };
utility(): done(); utility(Ann): done(); utility(Bo): done();
"""
GOOD = (
    "ask()\n| agree()\n| | goal(Bo, True)\n| goal(Ann, True)\nagree()\n| goal(Bo, True)\ngoal(True)"
)


@pytest.mark.parametrize(
    ("text", "limits", "line", "words"),
    [
        (GOOD, (1, None, None), 5, "limit on events"),
        (GOOD, (None, 1, None), 1, "reason's length"),
        (GOOD, (None, None, 0), 1, "limit on beliefs"),
        ("wave()\n" + GOOD, NO_LIMITS, 1, "as well without wave"),
        (GOOD.replace("| | goal(Bo, True)\n", ""), NO_LIMITS, 2, "Bo is given no reason"),
        (GOOD.replace("| agree()", "| wave()\n| agree()"), NO_LIMITS, 2, "nobody's doing"),
        (GOOD.replace("| goal(Ann, True)\n", ""), NO_LIMITS, 1, "not closed"),
        (GOOD.replace("ask", "aks"), NO_LIMITS, 1, "Did you mean 'ask'"),
    ],
)
def test_a_wrong_solution_fails_at_its_first_bad_step(text, limits, line, words):
    problem = DEAL
    assert verdict(problem, GOOD, 1, (2, 2, 1)) is None
    error = verdict(problem, text, 1, limits)
    assert error.line == line and words in str(error)


def test_files_as_windows_saves_them_read_the_same(write):
    problem = write(DEAL.replace("\n", " // note\r\n").encode("utf-16"), "deal.txt")
    solution = write(b"\xef\xbb\xbf" + GOOD.replace("\n", " \r\n").encode(), "good.txt")
    assert command("plan", problem, "--format", "sabre").stdout.strip() == GOOD
    assert command("plan", problem, "--verify", solution).returncode == 0


def test_a_parent_type_is_declared_by_its_use():
    text = "type place : location; entity home : place; entity ann : character;"
    text += "property at(c : character) : location; utility(): at(ann) == home;"
    text += "action go(to : location) { precondition: True; effect: at(ann) = to; };"
    assert next(narrative.SabreProblem(text).plots(0)).text == "go(home)"


def test_a_file_in_pddl_is_named_as_one(write):
    text = "; Blocks\n(define (domain blocks)\n  (:action a :parameters (?b: x)))"
    for error in (error_of(narrative.SabreProblem, text), error_of(narrative.load, write(text))):
        assert (error.line, "domain in PDDL" in error.message) == (2, True)
