#!/usr/bin/env python3
"""Times jabs, beside Julia if $JULIA names it, and KLIC if $KLIC does.

Times mean little on another machine, so each job is shown with the ratio of its
cost to that of the first job in its group. Each is the best of several runs.
"""

import argparse
import os
import statistics
import tempfile
from pathlib import Path

from benchmarks import ghc, julia, passes, staged
from benchmarks.timing import Benchmark, Cost, Job, Setting, measure

BENCHMARKS = julia.BENCHMARKS | passes.BENCHMARKS | ghc.BENCHMARKS | staged.BENCHMARKS


def show(job: Job, cost: Cost, first: Cost) -> None:
    name = job.description if cost is first else f"  {job.description}"
    row = f"  {name:<46}{cost.seconds * 1000:>9.1f} ms{cost.megabytes:>6.0f} MB"
    if cost is not first:
        row += f"  time x{cost.seconds / first.seconds:.2f}"
        row += f", memory x{cost.megabytes / first.megabytes:.2f}"
    print(row, flush=True)


def run(benchmark: Benchmark, setting: Setting) -> None:
    ratios: dict[str, list[float]] = {}
    for ours, *others in benchmark(setting):
        first = measure(ours)
        show(ours, first, first)
        for job in others:
            cost = measure(job)
            show(job, cost, first)
            ratios.setdefault(job.description, []).append(cost.seconds / first.seconds)
    for peer, values in ratios.items():
        if len(values) > 1:
            mean = statistics.geometric_mean(values)
            print(f"  {peer}: time x{mean:.2f}, as a geometric mean")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"among: {', '.join(BENCHMARKS)}")
    parser.add_argument("--jabs", default="jabs", help="the jabs to time")
    parser.add_argument("--keep", type=Path, help="leave the inputs in this folder")
    options = parser.parse_args()
    for name in options.names:
        if name not in BENCHMARKS:
            parser.error(f"there is no benchmark '{name}'")

    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        peers = os.environ.get("JULIA"), os.environ.get("KLIC")
        for name in options.names or BENCHMARKS:
            print(f"{name}: {BENCHMARKS[name].__doc__}", flush=True)
            run(BENCHMARKS[name], Setting(folder, options.jabs, *peers))


if __name__ == "__main__":
    main()
