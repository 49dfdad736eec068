#!/usr/bin/env bash
# run.sh BUILD [SECONDS [TARGETS]]: runs each target for SECONDS (default 600), one to a core.
# A failing input is left in BUILD/fuzzing; once it is mended, keep it in inputs/, which the tests replay.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
export here build=$1 seconds=${2-600}
ninja -C "$build" tests/fuzz/fuzz >&2

fuzz() {
  local found=$build/fuzzing/$1 status=0
  mkdir -p "$found"
  TRIDROOT_FUZZ=$1 "$build/tests/fuzz/fuzz" "$found" "$here/inputs/$1" -dict="$here/words.dict" -max_len=1500 \
    -max_total_time="$seconds" -timeout=60 -rss_limit_mb=4096 -artifact_prefix="$found-" >"$found.log" 2>&1 || status=1
  echo "$1: $(grep -a -m 1 -E '^(Done|SUMMARY)' "$found.log")"
  return $status
}
export -f fuzz
if [ $# -gt 2 ]; then printf '%s\n' "${@:3}"; else ls "$here/inputs"; fi | xargs -n 1 -P "$(nproc)" bash -c 'fuzz "$0"'
