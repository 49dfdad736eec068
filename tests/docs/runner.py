"""Runs a block of a page, and compares what it prints. README.md in this folder has the convention.

Meson sets TRIDROOT to the command, CXX to the compiler, and PKG_CONFIG_PATH and PYTHONPATH to the build.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = re.compile(r"(?m)^#include <(.*)>.*")
RECORD = re.compile(r"(?ms)^(?:struct|class) (\w+) \{(.*?)^\};")

# In an example's folder, ./dev stands for the real one after it has built the command.
DEV = '#!/bin/sh\n[ "$1" = run ] || { echo "only ./dev run can be run" >&2; exit 2; }\nshift\ntridroot "$@"\n'
# A Python example may be a file for pytest.
CALL_TESTS = "\n[test() for name, test in list(globals().items()) if name.startswith('test_')]"


class ExampleError(Exception):
    """A block does not do what its page says."""


def run(command, folder):
    """The exit status, and both streams as a terminal would show them."""
    path = f"{Path(os.environ['TRIDROOT']).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | {"PATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=300,
    )
    return done.returncode, done.stdout


def compare(block, shown, status, printed):
    """A line of `...` stands for any lines, and `...` within a line for any part of that line."""
    pattern = "".join(
        r"(?:.*\n)*" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + r"\n"
        for line in shown.splitlines()
    )
    if status != 0:
        raise ExampleError(f"{block}: exit status {status}, after\n{printed}")
    if not re.fullmatch(pattern, "".join(line.rstrip() + "\n" for line in printed.splitlines())):
        raise ExampleError(f"{block}: the page shows\n{shown}but the example prints\n{printed}")


def bash(script, folder):
    (folder / "dev").write_text(DEV)
    (folder / "dev").chmod(0o755)
    return run(["bash", "-o", "pipefail", "-c", script], folder)


def check_console(block, folder):
    before, *parts = re.split(r"(?m)^\$ ((?:.*\\\n)*.*)\n", block.code)
    if before or not parts:
        raise ExampleError(f"{block}: a console block starts with `$ `")
    commands, status = parts[::2], 0
    for command, shown, following in zip(commands, parts[1::2], [*commands[1:], ""], strict=True):
        status, printed = bash(f"(exit {status}); {command}", folder)
        compare(block, shown, 0 if following == "echo $?" else status, printed)


def check_pycon(block):
    session = doctest.DocTestParser().get_doctest(block.code, {}, str(block), str(block.page), block.line - 1)
    report = []
    failed, tried = doctest.DocTestRunner(verbose=False).run(session, out=report.append)
    if failed or not tried:
        raise ExampleError("".join(report) or f"{block}: a pycon block has lines that start with `>>> `")


def pkg_config(*arguments):
    return shlex.split(subprocess.check_output(["pkg-config", *arguments], text=True))


def compile_programs(programs, folder):
    """One executable for all of them, since the headers take most of the time. Its argument picks one."""
    headers = {header for block in programs for header in INCLUDE.findall(block.code)} | {"string_view"}
    source = [f"#include <{header}>" for header in sorted(headers)]
    for k, block in enumerate(programs):
        code = INCLUDE.sub("", block.code).replace("int main()", "void example()")
        source.append(f'namespace page{k} {{\n#line {block.line} "{block.page}"\n{code}}}')
    source.append("int main(int, char** argv) {\nconst std::string_view name = argv[1];")
    source += [f'if (name == "{block}") return page{k}::example(), 0;' for k, block in enumerate(programs)]
    (folder / "examples.cpp").write_text("\n".join([*source, "return 1;\n}\n"]), encoding="utf-8")

    flags = [f"-I{ROOT / 'include'}", *pkg_config("--cflags", "gmpxx"), *pkg_config("--libs", "tridroot")]
    flags += ["-Wl,-rpath," + flag[2:] for flag in flags if flag.startswith("-L")]
    compiler = [*shlex.split(os.environ["CXX"]), "-std=c++20", "-O0", "-Wall", "-Wextra", "-Werror"]
    status, printed = run([*compiler, "examples.cpp", "-o", "examples", *flags], folder)
    if status != 0:
        raise ExampleError(f"the C++ examples do not compile:\n{printed}")
    return folder / "examples"


def bare(code):
    """C++ without what a synopsis leaves out: comments, attributes, labels and empty initialisers."""
    return re.sub(r"(?m)//.*|^#.*|\[\[nodiscard\]\] |TRIDROOT_API |public:|(?<=\w)\{\}(?=;)", "", code)


def require_declared(block, shown, real):
    """Each declaration shown must stand whole in the real code. Returns where they stand."""
    real, places = ";" + " ".join(real.split()), []
    for declaration in filter(None, (" ".join(part.split()) for part in shown.split(";"))):
        found = re.search(rf"[;{{}}] ?{re.escape(declaration)}(?=;| \{{)", real)
        if not found:
            raise ExampleError(f"{block}: the headers that it includes do not declare `{declaration}`")
        places.append(found.start())
    return places


def check_synopsis(block):
    headers = bare("".join((ROOT / "include" / name).read_text() for name in INCLUDE.findall(block.code)))
    records, code = dict(RECORD.findall(headers)), bare(block.code)
    require_declared(block, RECORD.sub("", code), RECORD.sub("", headers))
    for name, members in RECORD.findall(code):
        places = require_declared(block, members, records.get(name, ""))
        if places != sorted(places):  # Designated initialisers depend on the order.
            raise ExampleError(f"{block}: the members of {name} are in another order")


def check(block, folder, programs):
    """Raises ExampleError unless the block is true. `programs()` gives the compiled C++ examples."""
    match block.kind.split():
        case ["console"]:
            check_console(block, folder)
        case ["pycon"]:
            check_pycon(block)
        case ["sh"]:
            compare(block, block.output, *bash("set -e\n" + block.code, folder))
        case ["python"]:
            compare(block, block.output, *run([sys.executable, "-B", "-c", block.code + CALL_TESTS], folder))
        case ["cpp"]:
            compare(block, block.output, *run([programs(), str(block)], folder))
        case ["cpp", "synopsis"]:
            check_synopsis(block)
        case [_, "not-run"]:
            pass
        case _:
            raise ExampleError(
                f"{block}: cannot run a block of kind `{block.kind}`; see tests/docs/README.md"
            )
