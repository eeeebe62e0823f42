#!/usr/bin/env bash
# Wall time of `plateau predict` on a network of a million edges with hubs, reading included. Under a minute.
set -euo pipefail
export LC_ALL=C
plateau=$(dirname "$0")/../plateau
file=$(mktemp)
trap 'rm -f "$file"' EXIT
TIMEFORMAT=%R

# Builds the jar and its class archive, if they are missing.
"$plateau" --version >/dev/null

awk 'BEGIN { srand(1); for (edge = 0; edge < 1e6; edge++) print int(2e5 * rand() ^ 2), int(2e5 * rand() ^ 2) }' >"$file"

while read -ra question; do
    seconds=$({ time "$plateau" predict "${question[@]}" --file "$file" >/dev/null 2>&1; } 2>&1)
    printf '%6s s  %s\n' "$seconds" "${question[*]}"
done <<'END'
critical-point --rate per-edge --method degree
critical-point --rate per-edge --method spectral
critical-point --rate per-edge --method pair
critical-point --rate per-site --method pair
critical-point --rate per-edge --method pair --set directed=true
density --rate per-edge --lambda 0.1
density --rate per-site --lambda 1.001
END
