"""usage: links.py FOLDER

Fails unless each relative link in the folder's Markdown leads to a file, and to
a heading if it names one.
"""

import re
import sys
from pathlib import Path


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings}


def is_broken(page: Path, link: str) -> bool:
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return not target.exists() or (anchor != "" and anchor not in anchors(target))


def links(page: Path) -> list[str]:
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.S)
    return re.findall(r"\]\(([^):]+)\)", prose)


found = [(p, link) for p in Path(sys.argv[1]).rglob("*.md") for link in links(p)]
broken = [f"{page}: error: no {link}" for page, link in found if is_broken(page, link)]
sys.exit("\n".join(broken) or (0 if found else "error: no links"))
