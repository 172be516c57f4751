#!/usr/bin/env python3
"""Runs the linters, and ends with the line `N passed, N failed`.

clang-tidy is the only slow one, so its clean results are remembered in the
user's cache folder. The key is content alone: any clone finds them again.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = ["examples", "include", "lib", "test", "tools", "utils"]
SCRIPTS = [ROOT / "dev", *(ROOT / ".ci").iterdir()]
CLANG_TIDY = "clang-tidy-22"
INCLUDE = re.compile(rb'^\s*#\s*include\s*"([^"]+)"', re.MULTILINE)


def run(command: Sequence[object]) -> bool:
    """Runs a command, and shows its output only if it fails."""
    done = subprocess.run(
        [str(word) for word in command],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    if done.returncode != 0:
        print(done.stdout, end="", flush=True)
    return done.returncode == 0


@functools.cache
def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


class ClangTidy:
    """Checks the translation units of a build, and the headers that they use."""

    def __init__(self, build: Path) -> None:
        self.build = build
        entries = json.loads((build / "compile_commands.json").read_text())
        self.commands: dict[Path, str] = {
            Path(entry["file"]).resolve(): entry["command"] for entry in entries
        }
        self.version = subprocess.check_output([CLANG_TIDY, "--version"], text=True)
        self.includes: dict[Path, list[Path]] = {}
        home = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        self.cache = Path(home, "jabs", "clang-tidy")
        self.cache.mkdir(parents=True, exist_ok=True)

    def direct_includes(self, path: Path) -> list[Path]:
        """The project's files, written or generated, that `path` names."""
        if path not in self.includes:
            folders = [path.parent, ROOT / "include", self.build / "include"]
            candidates = (
                folder / name.decode()
                for name in INCLUDE.findall(path.read_bytes())
                for folder in folders
            )
            self.includes[path] = [c.resolve() for c in candidates if c.is_file()]
        return self.includes[path]

    def inputs(self, source: Path) -> list[Path]:
        """The files of the project that decide the result for `source`."""
        found = dict.fromkeys([source])
        pending = [source]
        while pending:
            for header in self.direct_includes(pending.pop()):
                if header not in found:
                    found[header] = None
                    pending.append(header)
        configurations = (folder / ".clang-tidy" for folder in source.parents)
        return [*found, *(path for path in configurations if path.is_file())]

    def check(self, source: Path) -> bool:
        name = source.relative_to(ROOT)
        if source not in self.commands:
            print(f"{name}: error: no target builds this file", flush=True)
            return False
        command = self.commands[source].replace(str(ROOT), "")
        key = [self.version, command, *map(digest, self.inputs(source))]
        stamp = self.cache / hashlib.sha256("\n".join(key).encode()).hexdigest()
        if not stamp.exists():
            if not run([CLANG_TIDY, "--quiet", "-p", self.build, source]):
                return False
            stamp.touch()
        return True

    def check_all(self, sources: Iterable[Path]) -> bool:
        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
            return all(list(pool.map(self.check, sources)))


def project_files(selection: Sequence[Path]) -> list[Path]:
    files = [path for folder in FOLDERS for path in (ROOT / folder).rglob("*")]
    return sorted(
        path
        for path in [*files, *SCRIPTS]
        if path.is_file() and any(path.is_relative_to(top) for top in selection)
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT])
    options = parser.parse_args()
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")

    build = options.build.resolve()
    files = project_files([path.resolve() for path in options.paths])
    cxx = [path for path in files if path.suffix in (".c", ".cpp", ".h")]
    units = [path for path in cxx if path.suffix != ".h"]
    python = [path for path in files if path.suffix == ".py"]
    # The Python under test/ configures lit, which has no type annotations.
    typed = [path for path in python if not path.is_relative_to(ROOT / "test")]
    shell = [path for path in files if path.suffix == ".sh" or path in SCRIPTS]

    results = []

    def report(name: str, paths: Sequence[Path], passed: bool) -> None:
        verdict = "clean" if passed else "FAILED"
        print(f"{name}: {verdict} ({len(paths)} files)", flush=True)
        results.append(passed)

    for command, paths in [
        (["clang-format-22", "--dry-run", "--Werror"], cxx),
        (["flake8"], python),
        (["mypy", "--strict", f"--cache-dir={build / 'mypy'}"], typed),
        (["shellcheck"], shell),
    ]:
        if paths:
            report(command[0], paths, run([*command, *paths]))
    if units:
        report(CLANG_TIDY, units, ClangTidy(build).check_all(units))

    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
