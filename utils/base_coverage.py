#!/usr/bin/env python3
"""Writes docs/coverage.md: how much of Julia's exported API our library has.

With --check it writes nothing, and fails if the page is out of date or if a
function of Base is implemented and no test calls it.
"""
import argparse
import re
import sys
import textwrap
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MODULES = [
    "Base",
    "Base.Iterators",
    "Base.Broadcast",
    "Base.Meta",
    "Base64",
    "Dates",
    "LinearAlgebra",
    "Printf",
    "Random",
    "Statistics",
    "Test",
    "Unicode",
]
KINDS = ["function", "type", "macro"]
INTRODUCTION = """\
# Coverage of Julia's API

`utils/base_coverage.py` writes this page. A name counts if `lib/Base` defines it,
and a function if it has a method there. It may have fewer methods than in Julia;
calling one that is missing stops the program with "not supported". Each function of
`Base` that counts is called by a program under `test/Base` or `test/Programs` whose
output is recorded from Julia 1.10.2.
"""

Names = dict[tuple[str, str], list[str]]


def exported_names() -> Names:
    names: Names = defaultdict(list)
    for line in (
        (ROOT / "lib/Base/Api/names.tsv").read_text(encoding="utf-8").splitlines()
    ):
        module, name, visibility, kind = line.split("\t")
        if visibility == "exported":
            names[module, kind].append(name)
    return names


def library_keys(image: Path) -> set[str]:
    """The keys of the library's index; LibraryIndex.h has the format."""
    data = image.read_bytes()
    end = 10 + int(data[:10])
    return {line.split("\t")[0] for line in data[10:end].decode().splitlines()}


def is_implemented(keys: set[str], module: str, name: str) -> bool:
    owners = (module, "Base", "Core")
    return any(f"N{owner}.{name}" in keys for owner in owners) or (
        f"m{name}" in keys and any(f"F{owner}.{name}" in keys for owner in owners)
    )


def untested(functions: list[str]) -> list[str]:
    text = "\n".join(
        path.read_text(encoding="utf-8")
        for folder in ("Base", "Programs")
        for path in (ROOT / "test" / folder).rglob("*.jl")
    )
    words = set(re.findall(r"\w+!?", text))
    return [
        name
        for name in functions
        if (name not in words if re.fullmatch(r"\w+!?", name) else name not in text)
    ]


def page(names: Names, present: Names) -> str:
    lines = [
        INTRODUCTION,
        "| Module | Functions | Types | Macros |",
        "|---|---|---|---|",
    ]
    for module in MODULES:
        counts = [
            (len(present[module, kind]), len(names[module, kind])) for kind in KINDS
        ]
        cells = [
            f"{have} of {total} ({100 * have // total}%)" if total else ""
            for have, total in counts
        ]
        lines.append(f"| `{module}` | {' | '.join(cells)} |")
    lines += ["", "## What is missing"]
    for module in MODULES:
        missing = [
            f"`{name}`"
            for kind in KINDS
            for name in names[module, kind]
            if name not in present[module, kind]
        ]
        if missing:
            lines += ["", f"### {module}", "", textwrap.fill(" ".join(missing), 120)]
    return "\n".join(lines) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--image", type=Path, default=ROOT / "build/lib/Base/library.image"
    )
    parser.add_argument("--check", action="store_true")
    options = parser.parse_args()
    names, keys = exported_names(), library_keys(options.image)
    present: Names = defaultdict(list)
    for (module, kind), listed in names.items():
        present[module, kind] = [
            name for name in listed if is_implemented(keys, module, name)
        ]

    target, text = ROOT / "docs/coverage.md", page(names, present)
    problems = []
    if not options.check:
        target.write_text(text, encoding="utf-8")
    elif target.read_text(encoding="utf-8") != text:
        problems.append("docs/coverage.md is out of date; run utils/base_coverage.py")
    if missing := untested(present["Base", "function"]):
        problems.append("no test calls: " + " ".join(missing))
    print(*problems, sep="\n", end="\n" if problems else "", file=sys.stderr)
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
