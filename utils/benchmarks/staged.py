"""Checking and running code generators."""

import random
from collections.abc import Iterator
from pathlib import Path

from .timing import ROOT, Benchmark, Job, Setting, count_lines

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


def check(setting: Setting) -> Iterator[list[Job]]:
    """check a code generator"""

    def job(lines: int) -> Job:
        choose = random.Random(0)
        steps = [
            STEP.format(n=n + 1, previous=n, other=choose.randint(0, n))
            for n in range(lines // STEP.count("\n"))
        ]
        text = PRELUDE + "".join(steps) + "%get a (%int 0) %+ kept1)\n"
        path = setting.write(f"generator-{lines}.stg", text)
        command: list[str | Path] = [setting.jabs, "check", "--format=json", path]
        return Job(count_lines(text), command, "[]\n")

    yield [job(1000), job(10_000)]


def hoist(setting: Setting) -> Iterator[list[Job]]:
    """generate and run a matrix product, with and without hoisting"""
    example = (ROOT / "examples" / "matmul.stg").read_text()

    def job(tier: str, n: int, hoists: str) -> Job:
        text = example.replace("let n = 4", f"let n = {n}")
        text = text.replace("hoists = true", f"hoists = {hoists}")
        path = setting.write(f"matmul-{n}-{hoists}.stg", text)
        total = sum((i * n + m) * (m + 1) * n for i in range(n) for m in range(n))
        command: list[str | Path] = [setting.jabs, "run", f"--tier={tier}", path]
        return Job(f"{tier} {n}, hoists {hoists}", command, f"{total}\n")

    for tier, n in [("jit", 600), ("interpret", 80)]:
        yield [job(tier, n, "true"), job(tier, n, "false")]


BENCHMARKS: dict[str, Benchmark] = {"staged-check": check, "staged-hoist": hoist}
