#!/usr/bin/env bash
# Sets the estimates of `plateau check` beside the wall time and peak memory of real runs. Needs Linux.
# Usage: bench/estimates.sh [CASE]...
set -euo pipefail
export LC_ALL=C
plateau=$(dirname "$0")/../plateau
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$plateau" --version

cube='kind = hypercubic, dimension'
declare -A cases=(
    [lanes]="graph { $cube = 6, size = [3, 4] }, lambda = [1.5, 2], time = 1.5e4"
    [scalar]="graph { $cube = 1, size = [50, 200] }, lambda = 3.2, time = 1e5"
    [ccp]="process = ccp, graph { kind = tree, degree = [12, 40] }, particles = [500, 2000], time = 1e4"
    [tails]="measure = tails, graph { kind = complete, size = 100 }, lambda = 2, time = 1000"
    [decay]="measure = decay, graph { $cube = 2, size = 100 }, lambda = 2, times = [10, 200], runs = 300"
    [lifetime]="measure = lifetime, graph { $cube = 2, size = 6 }, lambda = 2.5, runs = 1e4"
    [spreading]="measure = spreading, graph { $cube = 1 }, lambda = 3.2978, times = [10, 1000], runs = 4000"
    [replicas]="graph { kind = complete, size = 20 }, lambda = 3, warmup = 10, time = 100, replicas = 1500"
    [hub]="graph { kind = edges, file = star.edges, rate = per-edge }, lambda = 0.2, time = 3e4"
    [critical]="graph { $cube = 2, size = 32 }, lambda = 1.6488, time = 1e5"
    [draws]="measure = decay, graph { $cube = 2, size = 512, dilution = 0.2, draws = 48 }, lambda = [1.9, 2], times = [8192], replicas = 1, runs = 1, kernel = scalar"
    [activity]="graph { kind = erdos-renyi, degree = 4, size = 500 }, lambda = { from = 2.001, to = 3, step = 0.001 }, time = 200, replicas = 1, kernel = scalar, activity = true"
    [chain]="graph { kind = edges, file = chain.edges, rate = per-edge }, lambda = 0.8, time = 100, replicas = 1"
    [large]="graph { $cube = 10, size = 6 }, lambda = 2, warmup = 0, time = 1, replicas = 2"
)
(($#)) || set -- lanes scalar ccp tails decay lifetime spreading replicas hub critical draws activity chain large
seq -f '0 %g' 2000 >"$work/star.edges"
paste <(seq 99999) <(seq 2 100000) >"$work/chain.edges"

printf '%-10s %10s %10s %12s %10s\n' case estimated time estimated memory
for name; do
    echo "campaign.sweeps.s { ${cases[$name]} }" >"$work/$name.conf"
    estimate=$("$plateau" check "$work/$name.conf" --threads 2 2>/dev/null)
    start=$EPOCHREALTIME
    "$plateau" run "$work/$name.conf" --threads 2 --out "$work/$name" --logs "$work/logs" >/dev/null 2>&1 &
    while kilobytes=$(grep -s VmHWM "/proc/$!/status"); do
        peak=${kilobytes//[!0-9]/}
        sleep 0.1
    done
    wait $!
    printf '%-10s %10s %8.1f s %12s %7d MB\n' "$name" \
        "$(sed -n 's/^Estimated time: *\(.*\) on .*/\1/p' <<<"$estimate")" \
        "$(awk "BEGIN { print $EPOCHREALTIME - $start }")" \
        "$(sed -n 's/^Estimated memory: *//p' <<<"$estimate")" $((peak * 1024 / 1000000))
done
