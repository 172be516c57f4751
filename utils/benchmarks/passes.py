"""Our inference and folding, beside MLIR's constant propagation."""

import random
import re
from collections.abc import Iterator
from pathlib import Path

from .timing import Benchmark, Job, Setting

# One function in two forms: a loop around a branch that constants decide, and a
# call of an earlier function.
IN_JULIA = """\
function f{n}(x::Int64)
    a = {a}
    b = a * {b} + 1
    s = x
    while s < {limit}
        c = a + b
        if c > {c}
            s = s + c
        else
            s = s * 2 + a
        end
    end
    return s - b + f{other}(s + x)
end
"""

IN_ARITH = """\
func.func @f{n}(%x: i64) -> i64 {{
  %a = arith.constant {a} : i64
  %k = arith.constant {b} : i64
  %0 = arith.muli %a, %k : i64
  %one = arith.constant 1 : i64
  %b = arith.addi %0, %one : i64
  cf.br ^test(%x : i64)
^test(%s: i64):
  %limit = arith.constant {limit} : i64
  %1 = arith.cmpi slt, %s, %limit : i64
  cf.cond_br %1, ^body, ^exit
^body:
  %c = arith.addi %a, %b : i64
  %bound = arith.constant {c} : i64
  %2 = arith.cmpi sgt, %c, %bound : i64
  cf.cond_br %2, ^then, ^else
^then:
  %3 = arith.addi %s, %c : i64
  cf.br ^next(%3 : i64)
^else:
  %two = arith.constant 2 : i64
  %4 = arith.muli %s, %two : i64
  %5 = arith.addi %4, %a : i64
  cf.br ^next(%5 : i64)
^next(%t: i64):
  cf.br ^test(%t : i64)
^exit:
  %6 = arith.subi %s, %b : i64
  %7 = arith.addi %s, %x : i64
  %8 = func.call @f{other}(%7) : (i64) -> i64
  %9 = arith.addi %6, %8 : i64
  return %9 : i64
}}
"""


def program(first: str, function: str, count: int) -> str:
    choose = random.Random(0)
    return first + "".join(
        function.format(
            n=n,
            a=choose.randint(1, 999),
            b=choose.randint(1, 99),
            limit=choose.randint(1, 9999),
            c=choose.randint(1, 40_000),
            other=choose.randrange(n),
        )
        for n in range(1, count)
    )


def count_operations(text: str) -> int:
    return len(re.findall(r"^ *(%\w+ = )?(return|[a-z]+\.[a-z])", text, re.M))


def passes(setting: Setting) -> Iterator[list[Job]]:
    """time only the passes, on one thread, on about as many operations"""

    def job(tool: str, flags: list[str], ir: Path) -> Job:
        size = count_operations(ir.read_text())
        timing = ["--mlir-timing", "--mlir-disable-threading", "-o", "/dev/null"]
        description = f"{' '.join(flags)}, {size:,} ops"
        return Job(description, [tool, *flags, *timing, ir], "", times_passes=True)

    text = program("f0(x::Int64) = x\n", IN_JULIA, 4000)
    ours = setting.optimize(setting.write("loops.jl", text), [])
    count = count_operations(ours.read_text()) // count_operations(IN_ARITH)
    first = "func.func @f0(%x: i64) -> i64 { return %x : i64 }\n"
    theirs = setting.write("loops.mlir", program(first, IN_ARITH, count))
    yield [
        job(f"{setting.jabs}-opt", ["--infer-types", "--fold-constants"], ours),
        job("mlir-opt-22", ["--sccp"], theirs),
    ]


BENCHMARKS: dict[str, Benchmark] = {"passes": passes}
