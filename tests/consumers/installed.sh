#!/usr/bin/env bash
# installed.sh BUILD: installs that build, and uses it through pkg-config from Meson and from CMake.
source "$(dirname "$0")/common.sh"
command -v cmake man >/dev/null || exit 77 # Meson's "skipped"

meson install -C "$1" --no-rebuild --quiet --tags runtime,devel,man --destdir "$work/stage"
prefix=$(dirname "$(dirname "$(find "$work/stage" -path '*/bin/tridroot')")")
sed -i "s|^prefix=.*|prefix=$prefix|" "$(find "$prefix" -name tridroot.pc)"
check_prefix "$prefix"

if library=$(find "$prefix" -name 'libtridroot.so.0' | grep .); then
  if nm -DC --defined-only "$library" | grep -vE '^\S+ \S ((typeinfo|vtable)( name)? for )?tridroot::' ||
    nm -DC --defined-only "$library" | grep -E '^\S+ \S tridroot::detail'; then
    fail "the library exports more than its public API"
  fi
fi

# The man page names every option that a command's help does.
page=$(MANWIDTH=200 LC_ALL=C man --warnings -l "$prefix/share/man/man1/tridroot.1" 2>"$work/warnings")
[ ! -s "$work/warnings" ] || fail "$(cat "$work/warnings")"
for command in solve explain factor zeros verify grade generate; do
  for option in $("$prefix/bin/tridroot" $command --help | grep -o -- '--[a-z-]*'); do
    grep -q -- "$option" <<<"$page" || fail "the man page lacks $option"
  done
done
