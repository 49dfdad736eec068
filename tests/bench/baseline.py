"""Builds the first release from the history of the repository, as a rival for today's tree."""

import subprocess
import sys
from pathlib import Path

COMMIT = "e7b08c9"
ROOT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    subprocess.run(command, check=True, stdout=sys.stderr, **options)


def built(build):
    """Returns its build folder, with the command, the library and the Python package."""
    source = build.resolve() / "baseline"
    if not (source / "build/build.ninja").exists():
        archive = subprocess.run(["git", "-C", ROOT, "archive", COMMIT], capture_output=True, check=False)
        if archive.returncode != 0:
            sys.exit(f"This part needs a git clone with the commit {COMMIT}, which it compares against.")
        source.mkdir(exist_ok=True)
        run("tar", "-x", "-C", source, input=archive.stdout)
        run("meson", "setup", source / "build", source, "-Dtests=disabled", f"-Dpython={sys.executable}")
    run("ninja", "-C", source / "build")
    return source / "build"


def compiled(program, include, build, output):
    """Compiles a program of the benchmark against the shared library in that build folder."""
    library = build.resolve() / "src"
    linked = [f"-L{library}", f"-Wl,-rpath,{library}", "-ltridroot", "-lgmpxx", "-lgmp"]
    run("c++", "-std=c++20", "-O2", f"-I{include}", f"-I{ROOT / 'tests'}", program, "-o", output, *linked)
    return output
