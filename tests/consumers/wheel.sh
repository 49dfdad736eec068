#!/usr/bin/env bash
# Installs the last commit into a fresh environment by pip install git+file://, and the wheel that pip builds
# on the way into another.
source "$(dirname "$0")/common.sh"

cd "$work"
check_package() {
  python3 -m venv "$1"
  "$1/bin/pip" install --cache-dir cache "$2"
  [ "$("$1/bin/python" -c 'import tridroot; print(tridroot.roots([1, -2, 1]))')" = "[1. 1.]" ] || fail "wrong roots"
  ls "$1"/lib/*/site-packages/tridroot/{py.typed,_core.pyi}
}
# pip keeps the wheel of a named commit in its cache.
check_package from-git "git+file://$root@$(git -C "$root" rev-parse HEAD)"
check_package from-wheel "$(find cache -name 'tridroot-*.whl')"
