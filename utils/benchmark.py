#!/usr/bin/env python3
"""Times jabs on generated programs.

Times mean little on another machine, so each benchmark reports ratios from one
run: against a tenth of the work, and against Julia if $JULIA names it. Each
time is that of a whole process, and the best of several.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

RUNS = 5
# A command that has taken this long in all is not run again.
ENOUGH_SECONDS = 10


@dataclass(frozen=True)
class Workload:
    """One job, as arguments for jabs and for Julia."""

    description: str
    jabs: list[str]
    # None if the job is not one that Julia can do.
    julia: list[str] | None
    # A wrong answer has no time.
    expected: str
    # Another way for jabs to do the same job.
    rival: "Workload | None" = None
    # If not None, the last argument is replaced by its IR after these passes.
    passes: list[str] | None = None


@dataclass(frozen=True)
class Benchmark:
    summary: str
    size: int
    # Writes the input of the given size into the folder.
    prepare: Callable[[int, Path], Workload]


# One stage of a simulation: a type, methods on it, and calls to earlier stages.
STAGE = """\
struct Probe{n}{{T<:Real}} <: Probe
    gain::T
    offset::Int64
end
response(probe::Probe{n}, level::Integer) = probe.gain * level + probe.offset
response(probe::Probe{n}, level::AbstractFloat) = level / (probe.gain + {limit})
function lookup{n}(readings, limit)
    for reading in readings
        reading > limit && return reading
    end
    return nothing
end
function stage{n}(level, depth::Int64; damping={damping})
    probe = Probe{n}({gain}, depth)
    low, high = response(probe, level), response(probe, depth)
    hit = lookup{n}((low, high, {limit}), level)
    hit === nothing && return damping * low
    blend = value -> damping * value + high
    while depth > {limit}
        level = blend(level)
        depth -= 1
    end
    isa(hit, Integer) && return blend(stage{other}(hit, depth - 1))
    return stage{left}(level, depth - 1) - stage{right}(hit, depth + 1)
end
"""


def simulation(lines: int) -> str:
    """A program of about that many lines, all reached from `simulate`."""
    choose = random.Random(0)
    stages = max(lines // STAGE.count("\n"), 1)
    parts = [
        "abstract type Probe end\n",
        f"stage{stages}(level, depth::Int64) = level / 2\n",
    ]
    for n in reversed(range(stages)):
        parts.append(
            STAGE.format(
                n=n,
                # A binary tree reaches every stage, and `other` adds shortcuts.
                left=min(2 * n + 1, stages),
                right=min(2 * n + 2, stages),
                other=choose.randint(n + 1, stages),
                gain=choose.choice(["3", "1.5", "level"]),
                damping=choose.choice(["0.5", "0.25"]),
                limit=choose.randint(2, 50),
            )
        )
    parts.append("simulate(depth) = stage0(1, depth) + stage0(0.5, depth)\n")
    return "".join(parts)


def inference(lines: int, folder: Path) -> Workload:
    text = simulation(lines)
    path = folder / f"simulation-{lines}.jl"
    path.write_text(text)
    query = "include(ARGS[1]); println(Base.return_types(simulate, Tuple{Int64})[1])"
    return Workload(
        description=f"{len(text.splitlines()):,} lines",
        jabs=["infer", str(path), "simulate(::Int64)"],
        julia=["--startup-file=no", "-e", query, str(path)],
        expected="Float64\n",
    )


# A step of a generator. Its binders enclose all the later steps.
STEP = """\
let scale{n} e = e %* %int {n} %+ x{previous} in
%let x{n} = scale{n} x{previous} in
reset0 %for i = %int 0 to %int 3 do
  reset0 %for j = %int 0 to i do
    let near = out1 (i %* x{n}) in
    let far = out2 (scale{n} x{other}) in
    %set a j (near %+ far %+ scale{n} j)
  done
done %;
let kept{n} = out1 (%int {n}) in
"""

PRELUDE = """\
let out1 e = shift0 k -> %let u = e in throw k u in
let out2 e = shift0 k -> shift0 l -> %let u = e in throw l (reset0 (throw k u)) in
%let a = %array (%int 4) (%int 0) in reset0 (%let x0 = %int 1 in
"""


def staged_check(lines: int, folder: Path) -> Workload:
    choose = random.Random(0)
    steps = [
        STEP.format(n=n + 1, previous=n, other=choose.randint(0, n))
        for n in range(lines // STEP.count("\n"))
    ]
    text = PRELUDE + "".join(steps) + "%get a (%int 0) %+ kept1)\n"
    path = folder / f"generator-{lines}.stg"
    path.write_text(text)
    return Workload(
        description=f"{len(text.splitlines()):,} lines",
        jabs=["check", "--format=json", str(path)],
        julia=None,
        expected="[]\n",
    )


def staged_product(tier: str, products: int, folder: Path) -> Workload:
    n = round(products ** (1 / 3))
    example = Path(__file__).parent.parent / "examples" / "matmul.stg"
    text = example.read_text().replace("let n = 4", f"let n = {n}")
    total = sum((i * n + m) * (m + 1) * n for i in range(n) for m in range(n))

    def variant(name: str, hoists: str, rival: Workload | None) -> Workload:
        path = folder / f"matmul-{n}-{name}.stg"
        path.write_text(text.replace("hoists = true", f"hoists = {hoists}"))
        arguments = ["run", f"--tier={tier}", str(path)]
        return Workload(f"{name} {n}", arguments, None, f"{total}\n", rival)

    return variant("hoisted", "true", variant("plain", "false", None))


# One service of a network: a client, a server that answers in its requests, a
# filter, and calls to further services. `append` is shared by all.
SERVICE = """\
service{n}(0, In, Out) :- Out = In.
service{n}(Depth, In, Out) :- Depth > 0 |
    client{n}(In, Requests, Answers), server{n}(Requests, {limit}),
    filter{n}(Answers, Low, High), Next := Depth - 1,
    service{left}(Next, Low, Left), service{right}(Next, High, Right),
    append(Left, Right, Both), service{other}(0, [{limit}|Both], Out).
client{n}([], Requests, Answers) :- Requests = [], Answers = [].
client{n}([X|Xs], Requests, Answers) :-
    Requests = [put{n}(X), get{n}(Y)|Rest], Answers = [entry{n}(X, Y)|More],
    client{n}(Xs, Rest, More).
server{n}([], _).
server{n}([put{n}(X)|Rest], Sum) :- Next := Sum + X, server{n}(Rest, Next).
server{n}([get{n}(Y)|Rest], Sum) :- Y = Sum, server{n}(Rest, Sum).
filter{n}([], Low, High) :- Low = [], High = [].
filter{n}([entry{n}(X, Y)|Rest], Low, High) :-
    ( Y mod {limit} < 2 -> Low = [X|Low1], High = High1
    ; otherwise
    ; true -> Low = Low1, High = [Y|High1]
    ),
    filter{n}(Rest, Low1, High1).
"""


def network(lines: int) -> str:
    """A well-moded program of about that many lines, all reached from `main`."""
    choose = random.Random(0)
    count = max(lines // SERVICE.count("\n"), 1)
    parts = [
        "main :- service0(30, [3, 1, 4, 1, 5], Out), io:outstream([print(Out)]).\n",
        "append([], Ys, Zs) :- Zs = Ys.\n",
        "append([X|Xs], Ys, Zs) :- Zs = [X|Rest], append(Xs, Ys, Rest).\n",
        f"service{count}(_, In, Out) :- Out = In.\n",
    ]
    for n in range(count):
        parts.append(
            SERVICE.format(
                n=n,
                left=min(2 * n + 1, count),
                right=min(2 * n + 2, count),
                other=choose.randint(n + 1, count),
                limit=choose.randint(3, 50),
            )
        )
    return "".join(parts)


def modes(lines: int, folder: Path) -> Workload:
    text = network(lines)
    path = folder / f"network-{lines}.kl1"
    path.write_text(text)
    return Workload(
        description=f"{len(text.splitlines()):,} lines",
        jabs=["check", str(path)],
        julia=None,
        expected="",
    )


# Three processes, each with a reduction for each number. Nothing holds back the
# first, so only the scheduler keeps the streams short.
STREAM = """\
main :- count({length}, Ns), scale(Ns, 3, Ms), total(Ms, 0, Sum),
    io:outstream([print(Sum), nl]).
count(0, Ns) :- Ns = [].
count(N, Ns) :- N > 0 | Ns = [N|Rest], N1 := N - 1, count(N1, Rest).
scale([], _, Ms) :- Ms = [].
scale([N|Ns], K, Ms) :- M := N * K, Ms = [M|Rest], scale(Ns, K, Rest).
total([], Sum0, Sum) :- Sum = Sum0.
total([M|Ms], Sum0, Sum) :- Sum1 := Sum0 + M, total(Ms, Sum1, Sum).
"""


def stream(reductions: int, folder: Path) -> Workload:
    length = reductions // 3
    path = folder / f"stream-{length}.kl1"
    path.write_text(STREAM.format(length=length))
    total = 3 * length * (length + 1) // 2
    return Workload(f"{reductions:,}", ["run", str(path)], None, f"{total}\n")


# Counts the points of a grid that lie under a parabola.
GRID = """\
main :- rows(0, {side}, 0, Count), io:outstream([print(Count), nl]).
rows(Side, Side, Count0, Count) :- Count = Count0.
rows(Y, Side, Count0, Count) :- Y < Side, integer(Count0) |
    row(0, Y, Side, Count0, Count1), Y1 := Y + 1, rows(Y1, Side, Count1, Count).
row(X, _, Side, Count0, Count) :- X >= Side | Count = Count0.
row(X, Y, Side, Count0, Count) :- X < Side, Y * Side < X * X |
    X1 := X + 1, Count1 := Count0 + 1, row(X1, Y, Side, Count1, Count).
row(X, Y, Side, Count0, Count) :- X < Side, Y * Side >= X * X |
    X1 := X + 1, row(X1, Y, Side, Count0, Count).
"""


def moded_grid(reductions: int, folder: Path) -> Workload:
    side = round(reductions**0.5)
    path = folder / f"grid-{side}.kl1"
    path.write_text(GRID.format(side=side))
    count = sum(-(-x * x // side) for x in range(side))

    def variant(name: str, passes: list[str], rival: Workload | None) -> Workload:
        arguments = ["run", str(path)]
        return Workload(f"{name} {side}", arguments, None, f"{count}\n", rival, passes)

    return variant("moded", ["--infer-modes"], variant("plain", [], None))


def package_check(lines: int, folder: Path) -> Workload:
    def check(description: str, path: Path, rival: Workload | None) -> Workload:
        arguments = ["check", "--format=json", str(path)]
        return Workload(description, arguments, None, "[]\n", rival)

    script = folder / "script.jl"
    script.write_text(simulation(40) + "println(simulate(parse(Int, ARGS[1])))\n")
    text = simulation(lines)
    package = folder / f"package-{lines}"
    (package / "src").mkdir(parents=True, exist_ok=True)
    (package / "Project.toml").write_text('name = "Simulation"\n')
    (package / "src" / "Simulation.jl").write_text(f"module Simulation\n{text}end\n")
    size = f"{len(text.splitlines()):,} lines"
    return check(size, package, check("small script", script, None))


BENCHMARKS = {
    "check": Benchmark("check a package, and a script", 10_000, package_check),
    "infer": Benchmark("load a program and infer its result", 9000, inference),
    "staged-check": Benchmark("check a code generator", 10_000, staged_check),
    "staged-hoist": Benchmark(
        "generate and compile a matrix product", 600**3, partial(staged_product, "jit")
    ),
    "staged-hoist-interpreted": Benchmark(
        "generate and interpret one", 80**3, partial(staged_product, "interpret")
    ),
    "modes": Benchmark("infer and check a Flat GHC program", 5000, modes),
    "ghc-stream": Benchmark("run reductions of Flat GHC streams", 10**9, stream),
    "ghc-modes": Benchmark(
        "run Flat GHC with and without --infer-modes", 10**9, moded_grid
    ),
}


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def measure_once(command: list[str], expected: str) -> Cost:
    start = time.perf_counter()
    try:
        process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    except OSError as error:
        sys.exit(f"error: {error}")
    assert process.stdout
    with process.stdout:
        output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"error: {command[0]} exits with status {process.returncode}")
    if output != expected:
        sys.exit(f"error: {command[0]} prints {output!r}, not {expected!r}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def measure(command: list[str], expected: str) -> Cost:
    costs: list[Cost] = []
    while len(costs) < RUNS and sum(cost.seconds for cost in costs) < ENOUGH_SECONDS:
        costs.append(measure_once(command, expected))
    return min(costs, key=lambda cost: cost.seconds)


def show(tool: str, workload: Workload, cost: Cost, remark: str = "") -> None:
    row = f"  {tool:<6}{workload.description:>14}{cost.seconds * 1000:>10.1f} ms"
    print(f"{row}{cost.megabytes:>7.0f} MB  {remark}".rstrip(), flush=True)


def command_for(jabs: str, workload: Workload) -> list[str]:
    if workload.passes is None:
        return [jabs, *workload.jabs]
    *options, source = workload.jabs
    ir = f"{source}{''.join(workload.passes)}.mlir"
    emitted = subprocess.check_output([jabs, "emit", source])
    opt = [f"{jabs}-opt", *workload.passes, "-o", ir]
    subprocess.run(opt, input=emitted, check=True)
    return [jabs, *options, ir]


def run(benchmark: Benchmark, jabs: str, julia: str | None, folder: Path) -> None:
    small = benchmark.prepare(benchmark.size // 10, folder)
    large = benchmark.prepare(benchmark.size, folder)
    tenth = measure(command_for(jabs, small), small.expected)
    show("jabs", small, tenth)
    ours = measure(command_for(jabs, large), large.expected)
    growth = (
        f"{ours.seconds / tenth.seconds:.1f} times the time and "
        f"{ours.megabytes / tenth.megabytes:.1f} times the memory"
    )
    show("jabs", large, ours, f"{growth} for 10 times the work")
    if rival := large.rival:
        other = measure(command_for(jabs, rival), rival.expected)
        ratio = other.seconds / ours.seconds
        show("jabs", rival, other, f"{ratio:.2f} times as long as {large.description}")
    if julia and large.julia:
        theirs = measure([julia, *large.julia], large.expected)
        ratio = theirs.seconds / ours.seconds
        show("julia", large, theirs, f"{ratio:.1f} times as long as jabs")


def start_up(jabs: str, folder: Path) -> None:
    """Start-up must not grow with Base. Loading MLIR is the yardstick."""
    path = folder / "line.jl"
    path.write_text("println(1 + 2)\n")
    line = Workload("one line", ["run", str(path)], None, "3\n")
    ours = measure(command_for(jabs, line), line.expected)
    show("jabs", line, ours)
    command = ["mlir-opt-22", "--version"]
    version = subprocess.check_output(command, text=True)
    theirs = measure(command, version)
    remark = f"{theirs.seconds / ours.seconds:.1f} times as long as jabs"
    show("mlir", Workload("--version", [], None, version), theirs, remark)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    names = ["start", *BENCHMARKS]
    parser.add_argument("names", nargs="*", help=f"among: {', '.join(names)}")
    parser.add_argument("--jabs", default="jabs", help="the jabs to time")
    parser.add_argument("--keep", type=Path, help="leave the inputs in this folder")
    options = parser.parse_args()
    for name in options.names:
        if name not in names:
            parser.error(f"there is no benchmark '{name}'")

    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for name in options.names or names:
            if name == "start":
                print("start: run a program of one line", flush=True)
                start_up(options.jabs, folder)
                continue
            print(f"{name}: {BENCHMARKS[name].summary}", flush=True)
            run(BENCHMARKS[name], options.jabs, os.environ.get("JULIA"), folder)


if __name__ == "__main__":
    main()
