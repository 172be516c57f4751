#!/usr/bin/env python3
"""Compares the findings of `jabs check` with the labels of Julia programs.

A faulty line ends in `# expect: KIND`. Every other line must have no finding.
"""

import json
import re
import subprocess
import sys
from pathlib import Path


def labels_of(path: Path) -> set[tuple[str, int, str]]:
    lines = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    return {
        (str(path), number, found[1])
        for number, line in lines
        if (found := re.search(r"# expect: (\S+)", line))
    }


def main() -> int:
    paths = sorted(Path(sys.argv[1]).glob("*.jl"))
    command = ["jabs", "check", "--format=json", *map(str, paths)]
    output = subprocess.run(command, stdout=subprocess.PIPE, text=True).stdout
    found = {
        (finding["file"], finding["line"], finding["kind"])
        for finding in json.loads(output)
        if finding["severity"] != "note"
    }
    wanted = set().union(*map(labels_of, paths))
    for place in sorted(found ^ wanted):
        print("missed" if place in wanted else "false alarm", *place)
    return int(found != wanted)


if __name__ == "__main__":
    sys.exit(main())
