"""Checks that no two headers define a type of one name. The linker would silently mix up their templates."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

DEFINITION = re.compile(r"^(?:struct|class|enum class|enum) (\w+)(?: final)? (?::|\{)", re.MULTILINE)


def clashes(root: Path) -> Iterator[str]:
    homes: dict[str, Path] = {}
    for file in sorted((root / "src").rglob("*.hpp")):
        text = file.read_text()
        for found in DEFINITION.finditer(text):
            spaces = re.findall(r"^namespace ([\w:]+)", text[: found.start()], re.MULTILINE)
            name = "::".join([*spaces[-1:], found[1]])
            if (home := homes.setdefault(name, file)) != file:
                yield f"{name} is defined in {home.relative_to(root)} and in {file.relative_to(root)}"


if __name__ == "__main__":
    sys.exit("\n".join(clashes(Path(__file__).parents[2])) or None)
