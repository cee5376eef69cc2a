"""The planner beside pyperplan (greedy best-first with hFF), on generated problems.

Each problem is written once as STRIPS, then as PDDL for pyperplan and as a story for narrative.
Both are timed from the file or data to the plan. Every plan is replayed on the STRIPS form.
"""

import logging
import signal
import tempfile
import time
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from pyperplan.planner import HEURISTICS, SEARCHES, search_plan
from timing import finish, report

import narrative

PROBLEMS_A_SIZE = 5
PEER_SECONDS = 30
Atom = tuple[str, ...]


class Problem(NamedTuple):
    objects: dict[str, list[str]]
    # name: (parameters with their types, preconditions, additions, deletions)
    actions: dict[str, tuple[dict[str, str], str, str, str]]
    start: list[Atom]
    goal: list[Atom]


def atoms(text: str) -> list[Atom]:
    return [tuple(atom.split()) for atom in text.split(",")]


def blocks(size: int, rng: Random) -> Problem:
    names = [f"b{n}" for n in range(size)]

    def towers() -> list[Atom]:
        tops: list[str] = []
        facts: list[Atom] = []
        for block in rng.sample(names, size):
            if (at := rng.randrange(len(tops) + 1)) == len(tops):
                facts.append(("low", block))
            else:
                facts.append(("on", block, tops.pop(at)))
            tops.append(block)
        return facts + [("clear", top) for top in tops]

    one, two = {"x": "block"}, {"x": "block", "y": "block"}
    actions = {
        "lift": (one, "clear x, low x, empty", "held x", "clear x, low x, empty"),
        "drop": (one, "held x", "clear x, low x, empty", "held x"),
        "stack": (two, "held x, clear y", "clear x, on x y, empty", "held x, clear y"),
        "unstack": (two, "on x y, clear x, empty", "held x, clear y", "on x y, clear x, empty"),
    }
    return Problem(
        {"block": names}, actions, [*towers(), ("empty",)], [f for f in towers() if f[0] == "on"]
    )


def logistics(size: int, rng: Random) -> Problem:
    places = [f"l{city}_{n}" for city in range(size) for n in range(3)]
    parcels, trucks = [f"p{n}" for n in range(3 * size)], [f"t{city}" for city in range(size)]
    start: list[Atom] = [("at", "plane", places[0]), ("flies", "plane")]
    for city, truck in enumerate(trucks):
        own = places[3 * city : 3 * city + 3]
        start += [("at", truck, rng.choice(own)), ("drives", truck), ("airport", own[0])]
        start += [("road", a, b) for a in own for b in own if a != b]
    start += [("at", parcel, rng.choice(places)) for parcel in parcels]
    cargo = {"p": "parcel", "v": "vehicle", "a": "place"}
    trip = {"v": "vehicle", "a": "place", "b": "place"}
    actions = {
        "load": (cargo, "at p a, at v a", "inside p v", "at p a"),
        "unload": (cargo, "inside p v, at v a", "at p a", "inside p v"),
        "drive": (trip, "drives v, road a b, at v a", "at v b", "at v a"),
        "fly": (trip, "flies v, airport a, airport b, at v a", "at v b", "at v a"),
    }
    objects = {"parcel": parcels, "vehicle": [*trucks, "plane"], "place": places}
    return Problem(objects, actions, start, [("at", p, rng.choice(places)) for p in parcels])


def write_pddl(problem: Problem, folder: Path) -> tuple[str, str]:
    def terms(facts: list[Atom], mark: str = "", form: str = "{}") -> str:
        return " ".join(
            form.format(f"({' '.join([f[0], *(mark + x for x in f[1:])])})") for f in facts
        )

    arity = {
        a[0]: len(a) - 1 for _, *parts in problem.actions.values() for p in parts for a in atoms(p)
    }
    predicates = terms([(name, *"xy"[:count]) for name, count in arity.items()], "?")
    domain = (
        f"(define (domain d) (:requirements :strips :typing) (:types {' '.join(problem.objects)})"
    )
    domain += f" (:predicates {predicates})"
    for name, (roles, needs, adds, deletes) in problem.actions.items():
        domain += (
            f" (:action {name} :parameters ({' '.join(f'?{r} - {k}' for r, k in roles.items())})"
            f" :precondition (and {terms(atoms(needs), '?')})"
            f" :effect (and {terms(atoms(adds), '?')} {terms(atoms(deletes), '?', '(not {})')}))"
        )
    objects = " ".join(f"{' '.join(names)} - {kind}" for kind, names in problem.objects.items())
    (folder / "domain.pddl").write_text(domain + ")")
    (folder / "problem.pddl").write_text(
        f"(define (problem p) (:domain d) (:objects {objects}) (:init {terms(problem.start)})"
        f" (:goal (and {terms(problem.goal)})))"
    )
    return str(folder / "domain.pddl"), str(folder / "problem.pddl")


def as_story(problem: Problem) -> dict[str, Any]:
    """A two-place fact is a field that holds its second object. Roads are lists."""

    def path(atom: Atom) -> str:
        return f"{atom[1]}.{atom[0]}" if len(atom) > 1 else atom[0]

    def test(atom: Atom) -> str:
        if atom[0] == "road":
            return f"{atom[2]} in {path(atom)}"
        return f"{path(atom)} == {atom[2]}" if len(atom) == 3 else path(atom)

    events = {}
    for name, (roles, needs, adds, deletes) in problem.actions.items():
        values = {path(atom): "false" for atom in atoms(deletes)}
        values |= {path(atom): atom[2] if len(atom) == 3 else "true" for atom in atoms(adds)}
        then = [f"{target} = {value}" for target, value in values.items()]
        events[name] = {"roles": roles, "when": list(map(test, atoms(needs))), "then": then}
    start: dict[str, Any] = {}
    for atom in problem.start:
        if atom[0] == "road":
            start.setdefault(path(atom), []).append(atom[2])
        else:
            start[path(atom)] = atom[2] if len(atom) == 3 else True
    return {
        "story": events,
        "cast": problem.objects,
        "start": start,
        "goal": list(map(test, problem.goal)),
    }


def verify(problem: Problem, plan: list[list[str]]) -> int:
    facts = set(problem.start)
    for name, *objects in plan:
        roles, *parts = problem.actions[name]
        bound = dict(zip(roles, objects, strict=True))
        needs, adds, deletes = ({(a[0], *map(bound.get, a[1:])) for a in atoms(p)} for p in parts)
        assert needs <= facts, name
        facts = facts - deletes | adds
    assert facts >= set(problem.goal)
    return len(plan)


def peer_plan(files: tuple[str, str]) -> list[list[str]] | None:
    def stop(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGALRM, stop)
    signal.alarm(PEER_SECONDS)
    try:
        plan = search_plan(*files, SEARCHES["gbf"], HEURISTICS["hff"])
    except TimeoutError:
        return None
    finally:
        signal.alarm(0)
    return [step.name.strip("()").split() for step in plan]


def race(name: str, problems: list[Problem], folder: Path) -> None:
    our_seconds = their_seconds = our_steps = their_steps = 0.0
    for seed, problem in enumerate(problems):
        files, story = write_pddl(problem, folder), as_story(problem)
        start = time.perf_counter()
        theirs = peer_plan(files)
        middle = time.perf_counter()
        ours = narrative.Grammar({"origin": story}).plot(seed=seed)
        our_seconds += time.perf_counter() - middle
        their_seconds += middle - start
        steps = verify(problem, [[event.name, *event.roles.values()] for event in ours.events])
        if theirs is None:
            print(f"{name}: pyperplan was stopped after {PEER_SECONDS} s on problem {seed}")
        else:
            their_steps += verify(problem, theirs)
            our_steps += steps
    report(f"{name}: pyperplan / narrative (s)", their_seconds, our_seconds, at_least=5)
    report(f"{name}: narrative / pyperplan (steps)", our_steps, their_steps, at_most=1.25)


if __name__ == "__main__":
    logging.disable()
    narrative.Grammar(
        {"origin": as_story(blocks(3, Random(0)))}
    ).generate()  # Imports, off the clock.
    with tempfile.TemporaryDirectory() as temporary:
        for make, sizes in ((blocks, (8, 10, 12)), (logistics, (3, 4, 5))):
            for size in sizes:
                generated = [make(size, Random(number)) for number in range(PROBLEMS_A_SIZE)]
                race(f"{make.__name__} {size}", generated, Path(temporary))
    finish()
