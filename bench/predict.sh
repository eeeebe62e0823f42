#!/usr/bin/env bash
# Wall time of `plateau predict`, start-up included: the median of some calls for each quantity.
# Usage: bench/predict.sh [CALLS]
set -euo pipefail
export LC_ALL=C
plateau=$(dirname "$0")/../plateau
calls=${1:-5}
TIMEFORMAT=%R

# Builds the jar and its class archive, if they are missing.
"$plateau" --version >/dev/null

while read -ra question; do
    median=$(for ((call = 0; call < calls; call++)); do
        { time "$plateau" predict "${question[@]}" >/dev/null 2>&1; } 2>&1 || exit
    done | sort -n | sed -n "$(((calls + 1) / 2))p")
    printf '%6s s  %s\n' "$median" "${question[*]}"
done <<'END'
density --dimension 6 --lambda 2 --json
critical-point --dimension 6
series density --graph tree
variance --dimension 6 --lambda 2
rate-function --dimension 6 --lambda 2
rate-function --lambda 2 --initial 0.1 --time 2
lifetime --size 1000000 --lambda 1
relaxation --dimension 6 --lambda 2
distribution --size 1000 --lambda 2 --time 5
distribution --size 1000000 --lambda 2
instanton --dimension 6 --lambda 2
END
