"""Start-up, large grammars, memory, weighted picks and runaway grammars. Needs `tracery`."""

import compileall
import json
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from random import Random

from timing import best_seconds, finish, peak_megabytes, python, report

import narrative

SMALL = "origin: '#greeting.capitalize#, #beast.a#!'\ngreeting: [hello, look]\nbeast: [owl, newt]\n"
# Each prints its own seconds and megabytes: a child's `ru_maxrss` starts at its parent's.
FIRST_TEXT = """
import sys, time
{imports}
start = time.perf_counter()
{work}
end = time.perf_counter()
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(end - start, int(peak.split()[1]) / 1024)
"""
OURS = FIRST_TEXT.format(
    imports="import narrative", work="narrative.load(sys.argv[1]).generate(seed=1)"
)
THEIRS = FIRST_TEXT.format(
    imports="import json, tracery; from tracery.modifiers import base_english",
    work="g = tracery.Grammar(json.load(open(sys.argv[1], encoding='utf-8')));"
    "g.add_modifiers(base_english); g.flatten('#origin#')",
)


def large_grammar(path: Path, symbols: int) -> Path:
    """Six layers of symbols, each calling the next, with saves and modifiers here and there."""
    rng, layer = Random(1), symbols // 6

    def word() -> str:
        return "".join(rng.choices("aeioubcdfglmnprst", k=rng.randint(4, 9)))

    def option(number: int) -> str:
        if number >= 5 * layer:
            return f"{word()} {word()} {word()}"
        first, second = ((number // layer + 1) * layer + rng.randrange(layer) for _ in range(2))
        forms = ["#s{}# {} #s{}#", "#s{}.capitalize# {} #s{}.s#", "[k:#s{}#]{} #k# #s{}.a#"]
        return rng.choices(forms, [6, 1, 1])[0].format(first, word(), second)

    rules = {f"s{number}": [option(number) for _ in range(3)] for number in range(symbols)}
    path.write_text(json.dumps({"origin": ["#s0#"], **rules}))
    return path


def first_text(script: str, path: Path) -> tuple[float, float]:
    runs = [python("-c", script, path).split() for _ in range(7)]
    return min((float(seconds), float(megabytes)) for seconds, megabytes in runs)


def start_up(folder: Path) -> None:
    (small := folder / "small.yaml").write_text(SMALL)
    # As pip does on install. The peer's modules are compiled already.
    compileall.compile_dir(Path(narrative.__file__).parent, quiet=1)
    ours, peer = [], []
    for _ in range(20):
        ours.append(best_seconds(lambda: python("-m", "narrative", "generate", small), 1))
        peer.append(best_seconds(lambda: python("-c", "import lark, yaml, click"), 1))
    report("start to first text / import lark, yaml, click (s)", min(ours), min(peer), at_most=1.5)


def flat_memory(folder: Path) -> None:
    command = "-m", "narrative", "generate", folder / "small.yaml", "-n"
    many, few = peak_megabytes(*command, 1_000_000), peak_megabytes(*command, 10_000)
    report("memory over 1,000,000 texts / over 10,000 (MB)", many, few, at_most=1.1)


def large_grammars(folder: Path) -> None:
    large = large_grammar(folder / "large.json", 27_000)
    huge = large_grammar(folder / "huge.json", 270_000)
    seconds, memory = first_text(OURS, large)
    size = f"{large.stat().st_size / 1e6:.1f} MB"
    report(
        f"{size} to first text / pytracery (s)", seconds, first_text(THEIRS, large)[0], at_most=3
    )
    more_seconds, more_memory = first_text(OURS, huge)
    report("ten times the symbols / that (s)", more_seconds, seconds, at_most=10)
    report("ten times the symbols / that (MB)", more_memory, memory, at_most=10)


def weighted_picks() -> None:
    def seconds(count: int) -> float:
        options = [{"text": f"word{n}", "weight": 1 + n % 7} for n in range(count)]
        generate = narrative.Grammar({"origin": options}).generate
        return best_seconds(lambda: [generate() for _ in range(20_000)]) / 20_000 * 1e6

    report("weighted pick among 100,000 / among 10 (µs)", seconds(100_000), seconds(10), at_most=3)


def runaways() -> None:
    def doubling(options: list[str], leaf: str) -> dict[str, object]:
        levels = {f"s{n}": [option.format(n + 1) for option in options] for n in range(80)}
        return {"origin": "#s0#", **levels, "s80": leaf}

    def fail(rules: dict[str, object]) -> None:
        with suppress(narrative.NarrativeError):
            narrative.Grammar(rules).generate(seed=1)
            sys.exit("a runaway grammar ended")

    for name, rules in {
        "endless recursion": {"origin": "#origin#!"},
        "doubling text": doubling(["#s{0}##s{0}#"], "laugh"),
        "doubling empty text": doubling(["#s{0}##s{0}#"], ""),
        "growth that chance could stop": doubling(["#s{0}##s{0}##s{0}#"] * 9 + [""], ""),
    }.items():
        seconds = best_seconds(lambda rules=rules: fail(rules), 1)
        report(f"{name}: time to the error / 5 (s)", seconds, 5, at_most=1)


def long_texts() -> None:
    """Each piece is one that a careless pattern would take quadratic time over."""
    names = "s firstS a capitalize capitalizeAll title possessive ed en ing er est words ordinal"
    rule = "".join(f"#x.{name}#" for name in names.split())

    def seconds(piece: str, size: int) -> float:
        grammar = narrative.Grammar({"origin": rule}, strict=True)
        texts = (piece * (size // len(piece) + extra) for extra in range(9))
        return best_seconds(lambda: grammar.generate(vars={"x": next(texts)}), 3)

    pieces = "a", "a.", "<a ", "1", "a-", "of ", "((", ":a", "&a"
    times = max(
        ((seconds(p, 20_000), seconds(p, 2_000)) for p in pieces), key=lambda t: t[0] / t[1]
    )
    report("modifiers on 20,000 characters / on 2,000, at worst (s)", *times, at_most=25)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for benchmark in (start_up, flat_memory, large_grammars):
            benchmark(Path(name))
    weighted_picks()
    runaways()
    long_texts()
    finish()
