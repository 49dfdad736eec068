#!/usr/bin/env bash
# bare_debian.sh bookworm|trixie [clang]: the README's two commands, on the last commit, in a bare Debian 12
# or 13. With `clang`, that is the compiler. It needs root and debootstrap. Warnings count as failures.
source "$(dirname "$0")/common.sh"

system=$work/system
debootstrap --variant=minbase "$1" "$system" >"$work/debootstrap.log"
git clone -q "$root" "$system/tridroot"
cp /etc/resolv.conf /etc/hosts "$system/etc/"
# The system trusts the certificates that this one does.
cp /etc/ssl/certs/ca-certificates.crt "$system/trusted.crt"

script="cd /tridroot && ./dev run 'x^3 - 9x^2 + 27x - 27' --format csv | grep -x 3,0,0,3,true && ./dev test"
[ "${2-}" != clang ] || script="apt-get install -qq --no-install-recommends clang && export CXX=clang++ && $script"
# The mounts are private to this command, and end with it.
unshare --mount bash -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && exec chroot "$0" "$@"' \
  "$system" env -i HOME=/root PATH=/usr/sbin:/usr/bin PIP_CERT=/trusted.crt bash -c "$script" 2>&1 | tee "$work/log"
! grep -E '^\S+:[0-9]+:[0-9]+: warning:' "$work/log" || fail "the compiler warned"
