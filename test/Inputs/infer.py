#!/usr/bin/env python3
"""Runs the queries of a Julia file, which are comments like `#? f(::Int64) => Float64`.

Each must have its answer whatever is asked before it, so they are also run backwards.
"""
import re
import subprocess
import sys


def ask(path, queries):
    command = ["jabs", "infer", path, *(call for call, _ in queries)]
    answers = subprocess.run(
        command, stdout=subprocess.PIPE, text=True, check=True
    ).stdout.splitlines()
    return [
        f"{call}: inferred {got}, expected {want}"
        for (call, want), got in zip(queries, answers, strict=True)
        if got != want
    ]


def main(path):
    with open(path, encoding="utf-8") as source:
        queries = re.findall(r"^#\? (.*) => (.*)$", source.read(), re.M)
    wrong = (
        ask(path, queries) or ask(path, queries[::-1]) if queries else ["no queries"]
    )
    sys.exit("\n".join(wrong) or 0)


main(sys.argv[1])
