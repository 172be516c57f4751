"""Runs the `console` blocks of Markdown pages, and compares the output.

Usage: console.py ROOT PAGE...   A line of `...` stands for any lines.
"""
import re
import subprocess
import sys


def check(root, command, expected):
    done = subprocess.run(
        ["bash", "-c", command], cwd=root, stdout=subprocess.PIPE, text=True
    )
    pattern = "".join(
        r"(?:.*\n)*?" if line == "...\n" else re.escape(line)
        for line in expected.splitlines(keepends=True)
    )
    if re.fullmatch(pattern, done.stdout):
        return True
    print(f"$ {command}\nshould print:\n{expected}but prints:\n{done.stdout}")
    return False


def main(root, *pages):
    results = []
    for page in pages:
        with open(page, encoding="utf-8") as text:
            blocks = re.findall(r"^```console\n(.*?)^```", text.read(), re.M | re.S)
        for step in re.split(r"^\$ ", "".join(blocks), flags=re.M)[1:]:
            results.append(check(root, *step.split("\n", 1)))
    sys.exit(0 if results and all(results) else 1)


main(*sys.argv[1:])
