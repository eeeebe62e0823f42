#!/usr/bin/env bash
# How time and stored state grow with points, replicas and the length of a run, in a 512 MB heap.
# Usage: bench/scale.sh [POINTS [REPLICAS [LENGTH]]]; each is compared with a tenth of itself.
set -euo pipefail
export LC_ALL=C.UTF-8 PLATEAU_JAVA_OPTS=-Xmx512m
plateau=${PLATEAU:-$(cd "$(dirname "$0")/.." && pwd)/plateau}
points=${1:-1000} replicas=${2:-10000} length=${3:-4000000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
TIMEFORMAT=%R

# Prints the wall time of a command.
seconds() {
    { time "$plateau" "$@" --logs logs >/dev/null 2>messages; } 2>&1 || { cat messages >&2; exit 1; }
}

# measure NAME POINTS REPLICAS TIME: prints the seconds to run, the seconds to resume, and the kB of state.
measure() {
    cat >"$1.conf" <<END
campaign {
  checkpoint-interval = 200ms
  sweeps.scale {
    process = cp, kernel = scalar, replicas = $3, time = $4
    graph { kind = hypercubic, dimension = 3, size = 6 }
    lambda = { from = 2.0001, to = $((20000 + $2))e-4, step = 1e-4 }
  }
}
END
    local run resume
    run=$(seconds run "$1.conf" --out "$1") || exit 1
    resume=$(seconds resume "$1") || exit 1
    echo "$run $resume $(find "$1/state" -type f -exec cat {} + | wc -c | awk '{ print int($1 / 1000) }')"
}

# compare WHAT SIZE SMALL-FIGURES LARGE-FIGURES
compare() {
    echo "$3 $4" | awk -v what="$1" -v size="$2" 'NF != 6 { exit 1 } {
        printf "%-9s %9d %8.1f %11.1f %11d\n", what, size / 10, $1, $2, $3
        printf "%-9s %9d %8.1f %11.1f %11d\n", what, size, $4, $5, $6
        printf "%-9s %9s %8.1f %11.1f %11.1f\n", "", "ratio", $4 / $1, $5 / $2, $6 / $3 }'
}

measure warm-up 1 1 10 >/dev/null
printf '%-19s %8s %11s %11s\n' "" "run (s)" "resume (s)" "state (kB)"
compare points "$points" "$(measure p1 $((points / 10)) 2 500)" "$(measure p2 "$points" 2 500)"
compare replicas "$replicas" "$(measure r1 1 $((replicas / 10)) 100)" "$(measure r2 1 "$replicas" 100)"
compare time "$length" "$(measure t1 1 2 $((length / 10)))" "$(measure t2 1 2 "$length")"
