#!/bin/sh
# Runs scripts/test.sh on Debian 13 (QGIS 3.40) in a chroot, which takes some 2.5 GB. Needs root or sudo.
# Usage: test-debian13.sh [CHROOT [PYTEST ARGUMENTS]], where an empty CHROOT is the default place.
# DEBIAN_MIRROR overrides debootstrap's default mirror.
set -eu
. "$(dirname "$0")/common.sh"
need debootstrap ca-certificates

chroot=${1:-/var/tmp/misaha-debian13}
[ $# -eq 0 ] || shift
[ -x "$chroot/usr/bin/apt-get" ] ||
    as_root debootstrap --variant=minbase --include=ca-certificates trixie "$chroot" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
as_root cp -L /etc/resolv.conf /etc/hosts "$chroot/etc/"
# The chroot trusts the same local certificate authorities as this system.
as_root cp -rL /usr/local/share/ca-certificates "$chroot/usr/local/share/"
as_root chroot "$chroot" update-ca-certificates >/dev/null
as_root mkdir -p "$chroot/misaha"
as_root find "$chroot/misaha" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
tar -C "$root" --exclude=.venv --exclude=.git --exclude=dist -c . | as_root tar -C "$chroot/misaha" -x
as_root unshare --mount --fork sh -c \
    'place=$1 && shift && mount -t proc proc "$place/proc" && exec chroot "$place" /misaha/scripts/test.sh "$@"' \
    sh "$chroot" "$@"
