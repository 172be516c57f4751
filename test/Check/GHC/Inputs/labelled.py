"""Holds `jabs check` and `jabs infer` to the labels of a KL1 program.

The labels are model-labelled comments: `% goal: GOAL`, `% well-moded: yes|no`, a
`% mode: LINE` for each line that `infer` must print, and `% twice` at the end of
exactly the lines that take part in a multiple write.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

path = sys.argv[1]
text = Path(path).read_text()
labels = dict(re.findall(r"^% (goal|well-moded): (.*)$", text, re.MULTILINE))


def jabs(*arguments: str) -> str:
    command = ["jabs", *arguments, f"--goal={labels['goal']}", path]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True).stdout


findings = json.loads(jabs("check", "--format=json"))
blamed = sorted({f["line"] for f in findings if f["kind"] == "multiple-write"})
marked = [n for n, line in enumerate(text.splitlines(), 1) if line.endswith("% twice")]
if blamed != marked:
    sys.exit(f"{path}: lines {blamed} are blamed, not {marked}")

is_ill_moded = any(finding["kind"] == "ill-moded" for finding in findings)
if is_ill_moded != (labels["well-moded"] == "no"):
    sys.exit(f"{path}: expected well-moded: {labels['well-moded']}")

printed = jabs("infer").splitlines()
for mode in re.findall(r"^% mode: (.*)$", text, re.MULTILINE):
    if mode not in printed:
        sys.exit(f"{path}: '{mode}' is not printed")
