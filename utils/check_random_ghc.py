#!/usr/bin/env python3
"""Tests jabs on random Flat GHC programs.

For each seed: `jabs check` must blame every unification that the model sees in a
multiple write; no run may contradict inference, under any schedule and before or
after the passes; the interpreter and native code must agree; and a deterministic
program must always do what the model does. A loop over integers must give one
result in both tiers, before and after the passes.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from ghc_model import Model, Outcome, TooLong
from random_ghc import generate, spell_program
from random_ghc_loops import generate_loop

PIPELINES = [
    ["--infer-modes", "--fold-constants", "--devirtualize"],
    ["--devirtualize", "--fold-constants", "--fold-constants"],
]


class Mismatch(Exception):
    pass


class Checker:
    def __init__(self, tools: Path | None, folder: Path) -> None:
        self.tools = tools
        self.folder = folder
        self.counts: Counter[str] = Counter()

    def call(self, tool: str, *arguments: str, stdin: str = "") -> tuple[int, str]:
        command = [str(self.tools / tool) if self.tools else tool, *arguments]
        done = subprocess.run(
            command, input=stdin, capture_output=True, text=True, timeout=60
        )
        if done.returncode not in ((0, 1) if tool == "jabs" else (0,)):
            raise Mismatch(f"{command} exits with {done.returncode}\n{done.stderr}")
        return done.returncode, done.stdout

    def check_blame(self, path: str, outcomes: list[Outcome]) -> None:
        findings = json.loads(self.call("jabs", "check", "--format=json", path)[1])
        if any(finding["kind"] == "syntax" for finding in findings):
            raise Mismatch(f"it is not valid KL1: {findings}")
        blamed = {f["line"] for f in findings if f["kind"] == "multiple-write"}
        seen = {line for outcome in outcomes for line in outcome.culprits}
        if seen - blamed:
            raise Mismatch(f"the multiple writes at {sorted(seen - blamed)} are missed")
        self.counts["with a multiple write"] += bool(seen)

    def check_run(
        self, ir: str, expected: Outcome | None, *options: str
    ) -> tuple[int, str]:
        status, output = self.call("jabs", "run", *options, "-", stdin=ir)
        if not expected:
            return status, output
        if status != expected.has_deadlocked:
            raise Mismatch(f"the run with {options} exits with {status}")
        if not expected.has_failed and output != expected.output:
            raise Mismatch(f"it prints {output!r}, not {expected.output!r}")
        return status, output

    def check_tiers(self, ir: str, expected: Outcome | None) -> None:
        """The tiers schedule a short run alike, so they agree even on a race."""
        interpreted = self.check_run(ir, expected, "--tier=interpret")
        compiled = self.check_run(ir, expected, "--tier=jit")
        if compiled != interpreted:
            raise Mismatch(f"native code gives {compiled}, not {interpreted}")

    def check_loop(self, seed: int) -> None:
        path = self.folder / f"loop-{seed}.kl1"
        path.write_text(generate_loop(seed))
        expected = self.call("jabs", "run", "--tier=interpret", str(path))
        self.counts["whose loop ends"] += expected[0] == 0
        plain = self.call("jabs", "emit", str(path))[1]
        optimised = self.call("jabs-opt", *PIPELINES[seed % 2], stdin=plain)[1]
        for source in (str(path), "-"):
            found = self.call("jabs", "run", "--tier=jit", source, stdin=optimised)
            if found != expected:
                raise Mismatch(f"{path.name} gives {found}, not {expected}")
        path.unlink()

    def check(self, seed: int) -> None:
        program = generate(seed)
        path = self.folder / f"random-{seed}.kl1"
        path.write_text(spell_program(program))
        outcomes = [Model(program, schedule).run() for schedule in range(3)]
        self.counts["that run to the end"] += not outcomes[0].has_deadlocked
        self.check_blame(str(path), outcomes)

        expected = outcomes[0] if program.is_deterministic else None
        plain = self.call("jabs", "emit", str(path))[1]
        optimised = self.call("jabs-opt", *PIPELINES[seed % 2], stdin=plain)[1]
        for ir in (plain, optimised):
            self.check_tiers(ir, expected)
            self.check_run(ir, expected, "--verify-types", f"--seed={seed}")
        path.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("last", type=int, help="the last seed")
    parser.add_argument("--tools", type=Path, help="the folder of jabs and jabs-opt")
    options = parser.parse_args()

    checker = Checker(options.tools, Path(tempfile.mkdtemp(prefix="jabs-random-")))
    failures = 0
    for seed in range(options.first, options.last + 1):
        try:
            checker.check_loop(seed)
            checker.check(seed)
        except TooLong:
            checker.counts["skipped for their long output"] += 1
            (checker.folder / f"random-{seed}.kl1").unlink()
        except (Mismatch, subprocess.TimeoutExpired) as error:
            print(f"{checker.folder}/random-{seed}.kl1: {error}", file=sys.stderr)
            failures += 1
    for kind, count in sorted(checker.counts.items()):
        print(f"programs {kind}: {count}")
    if failures:
        sys.exit(1)
    checker.folder.rmdir()


if __name__ == "__main__":
    main()
