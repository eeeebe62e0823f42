#!/usr/bin/env bash
# How a campaign of very many points answers: its first message, the age of its status, and a stop.
# Usage: bench/many-points.sh [POINTS [SECONDS OF WORK]]
set -euo pipefail
export LC_ALL=C.UTF-8
plateau=${PLATEAU:-$(cd "$(dirname "$0")/.." && pwd)/plateau}
points=${1:-100000} seconds=${2:-15}
"$plateau" --version >/dev/null
work=$(mktemp -d)
trap 'kill "${run:-}" 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work"
cat >many.conf <<END
campaign.sweeps.many {
  kernel = scalar, replicas = 1, time = 20, warmup = 0, graph { kind = complete, size = 10 }
  lambda = { from = 2.00001, to = $((200000 + points))e-5, step = 1e-5 }
}
END

since() { awk -v from="$1" -v to="$EPOCHREALTIME" 'BEGIN { printf "%.1f s", to - from }'; }
await() { until grep -q "$1" messages; do kill -0 "$run"; sleep 0.1; done; }

: >messages
start=$EPOCHREALTIME
"$plateau" run many.conf --out many --logs logs >/dev/null 2>messages &
run=$!
await .
echo "First message after  $(since "$start")"
await Running
echo "At work after        $(since "$start")"
sleep "$seconds"
echo "Status written       $(since "$(date -r many/state/status-brief +%s.%N)") ago, its points $(since "$(date -r many/state/status +%s.%N)") ago"
echo "Memory at its peak   $(awk '/VmHWM/ { printf "%d MB", $2 / 1000 }' "/proc/$run/status")"
start=$EPOCHREALTIME
kill -TERM "$run"
wait "$run" || code=$?
echo "Stopped after        $(since "$start"), with exit code ${code:-0}"
echo "Empty histograms     $(find many -path '*/histograms/*.csv' -size -150c | wc -l)"
tail -n 3 messages
