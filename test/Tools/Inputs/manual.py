"""Runs the commands of Markdown pages in the current folder.

usage: manual.py PAGE...

Each command of an `sh` block must succeed. In a `console` block it follows `$ `,
and must print the lines under it, where a line of `...` stands for any lines.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

# These build or install jabs; .ci/run and .ci/try-installs run their like.
SET_UP = ("./dev ", "sudo ", "cmake --install ")


def blocks(page: Path, language: str) -> str:
    pattern = rf"^```{language}\n(.*?)^```"
    return "".join(re.findall(pattern, page.read_text("utf-8"), re.M | re.S))


def steps(page: Path) -> Iterator[tuple[str, str | None]]:
    """Each command, with its output if the page shows that."""
    for command in blocks(page, "sh").replace("\\\n", "").splitlines():
        if not command.startswith(SET_UP):
            yield command, None
    for step in re.split(r"^\$ ", blocks(page, "console"), flags=re.M)[1:]:
        command, _, output = step.partition("\n")
        yield command, output


def matches(expected: str, output: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*?" if line == "...\n" else re.escape(line)
        for line in expected.splitlines(keepends=True)
    )
    return re.fullmatch(pattern, output) is not None


def check(page: Path, command: str, expected: str | None) -> bool:
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command], capture_output=True, text=True
    )
    # Findings are what `jabs check` is for.
    has_findings = command.startswith("jabs check") and done.stdout != ""
    if done.returncode not in ((0, 1) if has_findings else (0,)):
        problem = f"exits with {done.returncode}:\n{done.stderr}"
    elif expected is not None and not matches(expected, done.stdout):
        problem = f"should print:\n{expected}but prints:\n{done.stdout}"
    else:
        return True
    print(f"{page}: error: `{command}` {problem}")
    return False


if __name__ == "__main__":
    pages = map(Path, sys.argv[1:])
    results = [check(page, *step) for page in pages for step in steps(page)]
    sys.exit(0 if results and all(results) else 1)
