#!/usr/bin/env bash
# Installs the Python package into a fresh environment: with `git`, straight from the last commit by
# pip install git+file://, and otherwise from a wheel that is built first.
source "$(dirname "$0")/common.sh"

python3 -m venv "$work/venv"
cd "$work"
if [ "${1-}" = git ]; then
  venv/bin/pip install "git+file://$root"
else
  venv/bin/pip wheel --no-deps "$root"
  venv/bin/pip install tridroot-*.whl
fi
[ "$(venv/bin/python -c 'import tridroot; print(tridroot.roots([1, -2, 1]))')" = "[1. 1.]" ] || fail "wrong roots"
ls venv/lib/*/site-packages/tridroot/{py.typed,_core.pyi}
