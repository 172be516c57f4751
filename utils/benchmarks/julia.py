"""Inferring, checking and running Julia."""

import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .timing import PROGRAMS, Benchmark, Job, Setting, count_lines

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


def in_julia(setting: Setting, arguments: list[str | Path], expected: str) -> list[Job]:
    if not setting.julia:
        return []
    return [Job("Julia", [setting.julia, "--startup-file=no", *arguments], expected)]


def start(setting: Setting) -> Iterator[list[Job]]:
    """run a program of one line"""
    path = setting.write("line.jl", "println(1 + 2)\n")
    # Start-up must not grow with Base. Loading MLIR is the yardstick.
    version = subprocess.check_output(["mlir-opt-22", "--version"], text=True)
    yield [
        Job("one line", [setting.jabs, "run", path], "3\n"),
        Job("mlir-opt --version", ["mlir-opt-22", "--version"], version),
        *in_julia(setting, [path], "3\n"),
    ]


def infer(setting: Setting) -> Iterator[list[Job]]:
    """load a program and infer its result"""

    def job(lines: int) -> Job:
        text = simulation(lines)
        path = setting.write(f"simulation-{lines}.jl", text)
        command: list[str | Path] = [setting.jabs, "infer", path, "simulate(::Int64)"]
        return Job(count_lines(text), command, "Float64\n")

    query = "include(ARGS[1]); println(Base.return_types(simulate, Tuple{Int64})[1])"
    middle = job(9000)
    peer = in_julia(setting, ["-e", query, middle.command[2]], middle.expected)
    yield [middle, job(900), job(90_000), *peer]


def check(setting: Setting) -> Iterator[list[Job]]:
    """check a package, and a script"""

    def job(description: str, path: Path) -> Job:
        return Job(description, [setting.jabs, "check", "--format=json", path], "[]\n")

    def package(lines: int) -> Job:
        text, name = simulation(lines), f"package-{lines}"
        setting.write(f"{name}/Project.toml", 'name = "Simulation"\n')
        setting.write(f"{name}/src/Simulation.jl", f"module Simulation\n{text}end\n")
        return job(count_lines(text), setting.folder / name)

    text = simulation(40) + "println(simulate(parse(Int, ARGS[1])))\n"
    script = job("a small script", setting.write("script.jl", text))
    yield [script, package(1000), package(10_000)]


def run(setting: Setting) -> Iterator[list[Job]]:
    """run Julia programs"""
    for path in sorted(PROGRAMS.glob("*.jl")):
        expected = path.with_suffix(".out").read_text()
        ours = Job(path.stem, [setting.jabs, "run", path], expected)
        yield [ours, *in_julia(setting, [path], expected)]


BENCHMARKS: dict[str, Benchmark] = {
    "start": start,
    "infer": infer,
    "check": check,
    "run": run,
}
