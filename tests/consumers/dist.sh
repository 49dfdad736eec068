#!/usr/bin/env bash
# Makes the release tarball of the last commit, installs a static library from it, and links that.
source "$(dirname "$0")/common.sh"

git clone -q "$root" "$work/clone"
meson setup "$work/release" "$work/clone"
meson dist -C "$work/release" --no-tests
tar -xf "$work"/release/meson-dist/tridroot-*.tar.xz -C "$work"
meson setup "$work/build" "$work"/tridroot-* --prefix "$work/prefix" -Ddefault_library=static \
  -Dtests=disabled -Dcommand=disabled -Doptimization=0 # only the linking is under test
meson install -C "$work/build"
check_prefix "$work/prefix"
