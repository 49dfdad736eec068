"""Measures how the cost of reading, and of a batch, grows when the input is ten times as large."""

import json

from measure import measure, print_header, print_row

NUMBER = "123456789.25"
FORMS = {
    "list": lambda n: ", ".join([NUMBER] * n),
    "column": lambda n: f"{NUMBER}\r\n" * n,
    "formula": lambda n: " + ".join(f"{NUMBER}x^{k}" for k in range(n)),
    ".pol": lambda n: f"drf 0 {n - 1}\n" + f"{NUMBER}\n" * n,
    "JSON": lambda n: json.dumps(
        {"format": "tridroot/1", "polynomial": {"basis": "monomial", "ascending": [NUMBER] * n}}
    ),
}


def compare(build, folder):
    print_header("Form", "100,000 terms or lines", "1,000,000", "Growth")
    path = folder / "large.txt"

    def row(name, write, command):
        results = []
        for size in (100_000, 1_000_000):
            path.write_text(write(size))
            results.append(measure(command, 600))
        print_row(name, *results, f"{results[1].seconds / results[0].seconds:.1f}")

    # explain reads all of its input, and then refuses that degree with status 3.
    reading = ["sh", "-c", '"$0" explain "$1" 2>&1 | grep "whole matrices"', build / "tridroot", path]
    for name, write in FORMS.items():
        row(name, write, reading)
    row(
        "`--batch` of cubics",
        lambda n: "".join(f"1 0 -1 {k}\n" for k in range(n)),
        [build / "tridroot", "--batch", path],
    )
