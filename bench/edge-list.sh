#!/bin/sh
# Times the loading of random edge lists with numbers and with names, in a heap of 1 GB.
# Usage: bench/edge-list.sh [EDGES [SITES]]
set -eu
edges=${1:-10000000}
sites=${2:-$((edges / 5))}
plateau=$(dirname "$0")/../plateau
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$plateau" --version

echo 'campaign.sweeps.s { graph { kind = edges, file = "edges.txt" }, lambda = 2 }' >"$work/load.conf"
for prefix in "" user; do
    awk -v edges="$edges" -v sites="$sites" -v prefix="$prefix" 'BEGIN {
        srand(1)
        while (edges--) printf "%s%d %s%d\n", prefix, sites * rand(), prefix, sites * rand()
    }' >"$work/edges.txt"
    PLATEAU_JAVA_OPTS=-Xmx1g bash -c 'TIMEFORMAT="$2: %R s"; time "$0" check --resolved "$1" | grep graph.file' \
        "$plateau" "$work/load.conf" "labels like ${prefix}7"
done
