"""Saves a file again in the ways that editors do, and runs a command on each.

usage: resave.py FILE COMMAND...

Fails unless each gives the exit status and the output of the original, which
is then printed. FILE must start with an empty line, and have a comment that
holds the word COMMENT.
"""

import re
import subprocess
import sys
import unicodedata
from pathlib import Path


def resave(text: str) -> dict[str, bytes]:
    marked = "\ufeff" + text
    plain = text.encode()
    return {
        "mark": marked.encode(),
        "utf-16le": marked.replace("\n", "\r\n").encode("utf-16-le"),
        "utf-16be": marked.encode("utf-16-be"),
        "utf-32": marked.encode("utf-32-le"),
        "crlf": plain.replace(b"\n", b"\r\n"),
        "cr": plain.replace(b"\n", b"\r"),
        "unended": plain.rstrip(b"\n"),
        "shebang": b"#!/usr/bin/env jabs" + plain,
        "tabs": plain.replace(b"\n ", b"\n\t"),
        "accents": text.replace(
            "é", unicodedata.normalize("NFD", "é"), 1
        ).encode(),
        **{
            name: plain.replace(b"COMMENT", word.encode(name))
            for name, word in [
                ("latin-1", "déjà"),
                ("shift-jis", "一覧表"),
                ("euc-jp", "一覧表"),
            ]
        },
    }


def run(command: list[str], path: Path) -> tuple[int, str]:
    done = subprocess.run(
        [*command, str(path)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    output = re.sub("[ \t]+", " ", done.stdout.replace(str(path), "FILE"))
    return done.returncode, output


def main() -> None:
    original, command = Path(sys.argv[1]), sys.argv[2:]
    text = original.read_text(encoding="utf-8")
    assert text.startswith("\n") and "COMMENT" in text
    expected = run(command, original)
    for name, content in resave(text).items():
        path = Path(f"résumé (1) {name}{original.suffix.upper()}")
        path.write_bytes(content)
        actual = run(command, path)
        if actual != expected:
            sys.exit(f"{name}: {actual}, not {expected}")
    print(expected[1], end="")


if __name__ == "__main__":
    main()
