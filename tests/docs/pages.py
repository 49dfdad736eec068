"""Reads a Markdown page: its code blocks, its headings and its links."""

import re
from dataclasses import dataclass
from pathlib import Path

FENCE = re.compile(r"^( *)(```+|~~~+)([^\n`]*)\n(.*?)^ *\2 *$", re.MULTILINE | re.DOTALL)
INDENTED = re.compile(r"(?<=\n\n)(?:(?: {4}|\t).*\n?)+")
LOOKS_RUNNABLE = re.compile(r"tridroot|\./dev|#include|^\s*(\$|>>>) ", re.MULTILINE)
LINK = re.compile(r"\]\(<?([^)\s>]+)|\b(?:src|href)=\"([^\"]+)|^\[[^\]]+\]: +(\S+)", re.MULTILINE)


@dataclass
class Block:
    page: Path
    line: int  # of the first line of its code
    kind: str  # the words after the opening fence
    code: str
    output: str = ""  # from the `output` block that follows it

    def __str__(self):
        return f"{self.page.name}:{self.line}"


def blocks(page):
    """The fenced blocks, with each `output` joined to its program, and indented ones that are no formulas."""
    text = page.read_text(encoding="utf-8")
    found, end = [], 0
    for fence in FENCE.finditer(text):
        indent, _, kind, code = fence.groups()
        kind, code = kind.strip(), re.sub(f"(?m)^{indent}", "", code)
        follows_program = (
            found and found[-1].kind in ("sh", "cpp", "python") and not text[end : fence.start()].strip()
        )
        if kind == "output" and follows_program and not found[-1].output:
            found[-1].output = code
        else:
            found.append(Block(page, text.count("\n", 0, fence.start()) + 2, kind, code))
        end = fence.end()
    rest = prose(page)
    for stray in re.finditer(r"(?m)^[> ]*(```|~~~).*", rest):
        found.append(Block(page, rest.count("\n", 0, stray.start()) + 1, "unclosed or quoted", stray[0]))
    for indented in INDENTED.finditer(rest):
        if LOOKS_RUNNABLE.search(indented[0]):
            found.append(Block(page, rest.count("\n", 0, indented.start()) + 1, "indented", indented[0]))
    return found


def prose(page):
    """The page with its fenced blocks blanked, so that lines keep their numbers."""
    return FENCE.sub(lambda fence: "\n" * fence[0].count("\n"), page.read_text(encoding="utf-8"))


def anchors(page):
    """Those that GitHub gives the headings; a repeated one is numbered."""
    names = [
        re.sub(r"[^\w -]|\]\([^)]*\)", "", heading.strip().lower()).replace(" ", "-")
        for heading in re.findall(r"(?m)^#+ (.*)", prose(page))
    ]
    return {f"{name}-{names[:k].count(name)}" if name in names[:k] else name for k, name in enumerate(names)}


def broken_links(page):
    """The relative links that lead to no file, or to no heading of a page."""
    broken = []
    for link in map("".join, LINK.findall(re.sub(r"`[^`\n]*`", "", prose(page)))):
        if re.match(r"[a-z]+:", link):
            continue
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and target.suffix == ".md" and anchor not in anchors(target)):
            broken.append(link)
    return broken
