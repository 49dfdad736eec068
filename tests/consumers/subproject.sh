#!/usr/bin/env bash
# Uses the last commit as a Meson subproject, from a .wrap with a local git URL.
source "$(dirname "$0")/common.sh"

mkdir "$work/app/subprojects"
cat >"$work/app/subprojects/tridroot.wrap" <<WRAP
[wrap-git]
url = file://$root
revision = $(git -C "$root" rev-parse HEAD)

[provide]
dependency_names = tridroot
WRAP
meson setup "$work/build" "$work/app" --force-fallback-for=tridroot
! grep -i 'dependency.*\(doctest\|CLI11\)' "$work/build/meson-logs/meson-log.txt" || fail "it looked for those"
[ "$(meson introspect "$work/build" --tests)" = "[]" ] || fail "the subproject has tests"
ninja -C "$work/build"
check_app "$work/build/app"
