#!/usr/bin/env python3
"""Checks the layers of docs/architecture.md against the links and includes.

No target links itself through others, nor a library that is lower in that
page's table, and each includes only the headers of what it links.
"""

import argparse
import functools
import graphlib
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)
LAYER_FOLDER = re.compile(r"`((?:lib|tools)\b[^`]*)`")


@dataclass(frozen=True)
class Target:
    name: str
    # An object library is a part of the library that links it.
    is_part: bool
    folder: Path
    sources: tuple[Path, ...]
    links: tuple[str, ...]


def read_targets(table: Path, root: Path) -> dict[str, Target]:
    """Reads what JabsTargets.cmake writes, less the links to other projects."""
    rows = [line.split("\t") for line in table.read_text("utf-8").splitlines()]
    names = {row[0] for row in rows}
    return {
        name: Target(
            name,
            kind == "OBJECT_LIBRARY",
            root / folder,
            tuple(root / folder / s for s in sources.split(";") if s.endswith(".cpp")),
            tuple(link for link in links.split(";") if link in names),
        )
        for name, kind, folder, sources, links in rows
    }


def read_layers(root: Path) -> dict[Path, int]:
    """The line of the page on which a row of its table names each folder."""
    lines = (root / "docs/architecture.md").read_text("utf-8").splitlines()
    return {
        root / folder: number
        for number, line in enumerate(lines)
        if line.startswith("| `")
        for folder in LAYER_FOLDER.findall(line.split("|")[1])
    }


@functools.cache
def includes(path: Path, root: Path) -> list[Path]:
    """The files of the checkout that `path` names."""
    candidates = (
        folder / name
        for name in INCLUDE.findall(path.read_text("utf-8"))
        for folder in (path.parent, root / "include")
    )
    return [candidate.resolve() for candidate in candidates if candidate.is_file()]


class Project:
    def __init__(self, root: Path, table: Path) -> None:
        self.root = root
        self.targets = read_targets(table, root)
        self.layers = read_layers(root)

    def layer(self, target: Target) -> int | None:
        folders = (target.folder, *target.folder.parents)
        return next((self.layers[f] for f in folders if f in self.layers), None)

    def owners(self, header: Path) -> set[str]:
        """The targets of a header's folder, or that which has its `.cpp` file."""
        folder = header.parent
        if folder.is_relative_to(self.root / "include"):
            below = folder.relative_to(self.root / "include").parts[1:]
            folder = self.root.joinpath("lib", *below)
        elif not any(target.folder == folder for target in self.targets.values()):
            folder = folder.parent
        near = [t for t in self.targets.values() if t.folder.is_relative_to(folder)]
        named = [t for t in near if header.stem in (s.stem for s in t.sources)]
        return {target.name for target in named or near}

    def check_order(self, target: Target) -> Iterator[str]:
        if target.folder.is_relative_to(self.root / "test"):
            return
        layer = self.layer(target)
        if layer is None:
            yield f"{target.name} is in no layer of docs/architecture.md"
            return
        for link in target.links:
            if (self.layer(self.targets[link]) or 0) > layer:
                yield f"{target.name} links {link}, which is in a later layer"

    def check_includes(self, target: Target, linked: set[str]) -> Iterator[str]:
        pending = [source for source in target.sources if source.is_file()]
        seen = set(pending)
        while pending:
            path = pending.pop()
            for header in includes(path, self.root):
                if header in seen:
                    continue
                seen.add(header)
                owners = self.owners(header)
                if owners & linked:
                    pending.append(header)
                    continue
                yield (
                    f"{path.relative_to(self.root)} includes {header.name}, but "
                    f"{target.name} does not link {' or '.join(sorted(owners))}"
                )

    def check(self) -> Iterator[str]:
        graph = {name: target.links for name, target in self.targets.items()}
        try:
            order = list(graphlib.TopologicalSorter(graph).static_order())
        except graphlib.CycleError as error:
            yield f"the links have a cycle: {' <- '.join(error.args[1])}"
            return
        # Links are public, so a target has those of its links too.
        linked: dict[str, set[str]] = {}
        for name in order:
            linked[name] = {name}.union(*(linked[link] for link in graph[name]))
            for link in graph[name]:
                if self.targets[link].is_part:
                    linked[link] = linked[name]
        for name, target in self.targets.items():
            yield from self.check_order(target)
            yield from self.check_includes(target, linked[name])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="targets.tsv, in the build folder")
    parser.add_argument("--root", type=Path, default=Path(__file__).parents[1])
    options = parser.parse_args()
    problems = list(Project(options.root.resolve(), options.table).check())
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
