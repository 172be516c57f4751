"""Runs a command several times, and keeps the best time."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

RUNS = 5
# A command that has taken this long in all is not run again.
ENOUGH_SECONDS = 5

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "test" / "Inputs" / "Benchmarks"


@dataclass(frozen=True)
class Job:
    """A command, and what it must print: a wrong answer has no time."""

    description: str
    command: list[str | Path]
    expected: str
    # Times only the passes, as an opt tool reports them.
    times_passes: bool = False


@dataclass(frozen=True)
class Setting:
    """Where inputs go, and the tools. A peer is None if the user lacks it."""

    folder: Path
    jabs: str
    julia: str | None
    klic: str | None

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def optimize(self, source: Path, passes: list[str]) -> Path:
        """A file with the IR of `source` after these passes."""
        emitted = subprocess.check_output([self.jabs, "emit", source])
        ir = self.folder / f"{source.name}{''.join(passes)}.mlir"
        opt: list[str | Path] = [f"{self.jabs}-opt", *passes, "-o", ir]
        subprocess.run(opt, input=emitted, check=True)
        return ir


# Each list is a job of jabs, and then the jobs that it is compared with.
Benchmark = Callable[[Setting], Iterator[list[Job]]]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def count_lines(text: str) -> str:
    return f"{len(text.splitlines()):,} lines"


def seconds_in_passes(report: str) -> float:
    rows = re.findall(r"([0-9.]+) \( *[0-9.]+%\) +([A-Za-z]\w*)$", report, re.M)
    others = {"Parser", "Output", "Rest", "Total"}
    return sum(float(seconds) for seconds, name in rows if name not in others)


def measure_once(job: Job) -> Cost:
    tool = job.command[0]
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(job.command, stdout=out, stderr=err)
        except OSError as error:
            sys.exit(f"error: {error}")
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        output, report = out.read(), err.read()
    if process.returncode != 0:
        sys.exit(f"{report}error: {tool} exits with status {process.returncode}")
    if output != job.expected:
        sys.exit(f"error: {tool} prints {output!r}, not {job.expected!r}")
    if job.times_passes:
        seconds = seconds_in_passes(report)
    return Cost(seconds, usage.ru_maxrss / 1024)


def measure(job: Job) -> Cost:
    costs: list[Cost] = []
    while len(costs) < RUNS and sum(cost.seconds for cost in costs) < ENOUGH_SECONDS:
        costs.append(measure_once(job))
    return min(costs, key=lambda cost: cost.seconds)
