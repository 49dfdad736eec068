# What the consumer scripts share. Each works in a temporary folder, on a copy of app/.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root/tests/consumers/app" "$work/app"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

check_app() {
  [ "$("$1")" = "1 9 2 1 refused" ] || fail "$1 printed something else"
}

# Builds the app with Meson and with CMake, against what is installed under the prefix $1.
check_prefix() {
  PKG_CONFIG_PATH=$(dirname "$(find "$1" -name tridroot.pc)")
  export PKG_CONFIG_PATH LD_LIBRARY_PATH=$PKG_CONFIG_PATH/..
  meson setup "$work/meson" "$work/app"
  ninja -C "$work/meson"
  check_app "$work/meson/app"
  cmake -S "$work/app" -B "$work/cmake"
  cmake --build "$work/cmake"
  check_app "$work/cmake/app"
}
