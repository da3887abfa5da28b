# Shared by the other scripts. Only the distribution's Python sees QGIS.
root=$(cd "$(dirname "$0")/.." && pwd)
python=/usr/bin/python3
export QT_QPA_PLATFORM=offscreen PYTHONDONTWRITEBYTECODE=1

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing.
need() {
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -z "$missing" ] && return
    echo "Installing:$missing"
    as_root apt-get update -qq
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

need_qgis() {
    need qgis python3-qgis qgis-providers python3-numpy python3-pyproj "$@"
}
