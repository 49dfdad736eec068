"""Checks that includes point one way, in the order of the table of folders in docs/architecture.md."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder that must not share code with the solver, and the only other folders whose sources it may include.
INDEPENDENT = {"check": {"owners"}}


def read_order(page: str) -> list[str]:
    """The folders, each after the public headers that it is the first to see."""
    table = page[page.index("| Folder |") :].split("\n\n")[0]
    order = []
    for row in table.splitlines()[2:]:
        folders, _, headers = (re.findall(r"`(.+?)`", cell) for cell in row.split("|")[1:4])
        order += [f"tridroot/{header}" for header in headers] + folders
    return order


def place_of(path: str) -> str:
    """The name under which a file stands in the order: its own if it is public, or else its folder's."""
    return path if path.startswith("tridroot/") else path.rpartition("/")[0]


def objection(place: str, target: str, order: list[str]) -> str | None:
    """Why a file in `place` may not include one in `target`."""
    if target not in order:
        return "which is in no folder of the table"
    if order.index(target) > order.index(place):
        return "which comes later"
    if target.startswith("tridroot/"):
        if place in INDEPENDENT and order.index(target) >= order.index("tridroot/solve.hpp"):
            return "which calls the solver"
        return None
    if place.startswith("tridroot/"):
        return "which is not public"
    if place in INDEPENDENT and target not in {place, *INDEPENDENT[place]}:
        return "which is part of the solver"
    return None


def faults(root: Path) -> Iterator[str]:
    order = read_order((root / "docs/architecture.md").read_text())
    for top in root / "include", root / "src":
        for file in sorted(top.rglob("*.[ch]pp")):
            name = file.relative_to(root)
            place = place_of(file.relative_to(top).as_posix())
            if place not in order:
                yield f"{name} has no place in the table of docs/architecture.md"
                continue
            for quote, path in re.findall(
                r'^\s*#\s*include\s*(["<])(.+?)[">]', file.read_text(), re.MULTILINE
            ):
                is_ours = quote == '"' or path.startswith("tridroot/") or (root / "src" / path).exists()
                if is_ours and (reason := objection(place, place_of(path), order)):
                    yield f"{name} includes {path}, {reason}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).parents[2])) or None)
