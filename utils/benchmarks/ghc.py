"""Inferring and running Flat GHC."""

import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .timing import PROGRAMS, Benchmark, Job, Setting, count_lines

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


def check(setting: Setting) -> Iterator[list[Job]]:
    """infer and check a Flat GHC program"""

    def job(lines: int) -> Job:
        text = network(lines)
        path = setting.write(f"network-{lines}.kl1", text)
        return Job(count_lines(text), [setting.jabs, "check", path], "")

    yield [job(500), job(5000)]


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


def stream(setting: Setting) -> Iterator[list[Job]]:
    """run reductions of streams in bounded memory"""

    def job(reductions: int) -> Job:
        length = reductions // 3
        path = setting.write(f"stream-{length}.kl1", STREAM.format(length=length))
        total = 3 * length * (length + 1) // 2
        return Job(f"{reductions:,}", [setting.jabs, "run", path], f"{total}\n")

    yield [job(10**8), job(10**9)]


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


def modes(setting: Setting) -> Iterator[list[Job]]:
    """run an integer loop with and without --infer-modes"""
    side = 30_000
    path = setting.write("grid.kl1", GRID.format(side=side))
    count = sum(-(-x * x // side) for x in range(side))

    def job(description: str, passes: list[str]) -> Job:
        ir = setting.optimize(path, passes)
        return Job(description, [setting.jabs, "run", ir], f"{count}\n")

    yield [job("with modes", ["--infer-modes"]), job("without", [])]


def build_with_klic(klic: str, setting: Setting, source: Path) -> Path:
    setting.write(source.name, source.read_text())
    command = [klic, "-O2", "-n", "-o", source.stem, source.name]
    subprocess.run(command, cwd=setting.folder, check=True)
    return setting.folder / source.stem


def run(setting: Setting) -> Iterator[list[Job]]:
    """run Flat GHC programs; the time that KLIC takes to compile is left out"""
    for path in sorted(PROGRAMS.glob("*.kl1")):
        expected = path.with_suffix(".out").read_text()
        jobs = [Job(path.stem, [setting.jabs, "run", path], expected)]
        if setting.klic:
            program = build_with_klic(setting.klic, setting, path)
            jobs.append(Job("KLIC", [program], expected))
        yield jobs


BENCHMARKS: dict[str, Benchmark] = {
    "ghc-check": check,
    "ghc-stream": stream,
    "ghc-modes": modes,
    "ghc-run": run,
}
