#!/bin/sh
# Builds the zip, installs it in a throwaway profile, and adjusts the sample through qgis_process.
# Usage: demo.sh [FOLDER], by default dist.
set -eu
. "$(dirname "$0")/common.sh"
need_qgis

out=${1:-$root/dist}
zip=$("$python" "$root/scripts/package.py" "$out")
out=$(cd "$out" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
plugins=$scratch/profiles/default/python/plugins
"$python" -m zipfile -e "$zip" "$plugins"
export QGIS_CUSTOM_CONFIG_PATH="$scratch" XDG_RUNTIME_DIR="$scratch" PATH="/usr/bin:$PATH"

# Debian 12's wrapper passes an option that the program rejects (Debian bug 1053337).
process=$(command -v qgis_process.bin || command -v qgis_process)
"$process" plugins enable misaha >/dev/null
rm -f "$out/sample.gpkg"
layer() { echo "ogr:dbname='$out/sample.gpkg' table=\"$1\" (geom)"; }
"$process" run misaha:adjustnetwork -- \
    OBSERVATIONS="$plugins/misaha/samples/observations.csv" CONTROL="$plugins/misaha/samples/control.csv" \
    CRS=EPSG:22992 POINTS="$(layer points)" LINES="$(layer lines)" ELLIPSES="$(layer ellipses)" \
    REPORT="$out/sample.html"
printf '\nPlugin: %s\nLayers: %s\nReport: %s\n' "$zip" "$out/sample.gpkg" "$out/sample.html"
