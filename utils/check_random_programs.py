#!/usr/bin/env python3
"""Tests jabs on random programs.

Each must run cleanly, with every value inside its inferred type, and print the
same after each pass and after all of them. The programs that fail are kept.
"""

import argparse
import difflib
import itertools
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from random_program import generate

PASSES = ["--infer-types", "--fold-constants", "--devirtualize"]
PIPELINES = [*([one] for one in PASSES), PASSES, PASSES[::-1]]
TIME_LIMIT_SECONDS = 60


class Failure(Exception):
    pass


def output(command: list[str], text: str = "") -> str:
    """What the command prints when it reads `text`; it must succeed."""
    try:
        done = subprocess.run(
            command,
            input=text,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=TIME_LIMIT_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise Failure(f"{shlex.join(command)} does not end") from None
    if done.returncode != 0:
        status = f"exits with status {done.returncode}"
        raise Failure(f"{shlex.join(command)} {status}\n{done.stderr[:2000]}")
    return done.stdout


def compare(expected: str, actual: str, name: str) -> None:
    if actual != expected:
        difference = difflib.unified_diff(
            expected.splitlines(), actual.splitlines(), "jabs run", name, lineterm=""
        )
        raise Failure("\n".join(itertools.islice(difference, 20)))


def check(path: Path, prefix: str, julia: str | None, compiles: bool) -> None:
    jabs, opt = f"{prefix}jabs", f"{prefix}jabs-opt"
    expected = output([jabs, "run", str(path)])
    if not expected:
        raise Failure("jabs run prints nothing")
    if julia:
        compare(expected, output([julia, str(path)]), "julia")
    if compiles:
        compiled = output([jabs, "run", "--tier=jit", str(path)])
        compare(expected, compiled, "jabs run --tier=jit")
    verified = output([jabs, "run", "--verify-types", str(path)])
    compare(expected, verified, "jabs run --verify-types")
    code = output([jabs, "emit", str(path)])
    for passes in PIPELINES:
        optimized = output([opt, *passes], code)
        name = f"jabs run after {shlex.join(passes)}"
        try:
            actual = output([jabs, "run", "-"], optimized)
        except Failure as failure:
            raise Failure(f"{name}: {failure}") from None
        compare(expected, actual, name)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("last", type=int, help="the last seed")
    parser.add_argument("--tools", help="the folder of jabs and jabs-opt; else PATH")
    parser.add_argument("--julia", help="compare with this Julia too")
    parser.add_argument(
        "--no-jit", action="store_true", help="leave out --tier=jit, the slowest check"
    )
    options = parser.parse_args()
    seeds = range(options.first, options.last + 1)
    if not seeds:
        parser.error("the last seed is less than the first")

    prefix = f"{options.tools}/" if options.tools else ""
    folder = Path(tempfile.mkdtemp(prefix="jabs-random-"))
    failed = 0
    for seed in seeds:
        path = folder / f"seed-{seed}.jl"
        path.write_text(generate(seed))
        try:
            check(path, prefix, options.julia, not options.no_jit)
            path.unlink()
        except Failure as failure:
            print(f"{path}: error: {failure}", flush=True)
            failed += 1
        except OSError as error:
            parser.error(str(error))
    if failed == 0:
        folder.rmdir()
    print(f"{len(seeds) - failed} of {len(seeds)} programs agree")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
