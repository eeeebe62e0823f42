#!/usr/bin/env bash
# Two benchmarks of the cluster, on loopback with TLS; Linux only. They take about four times SECONDS in all.
#   throughput   the work that two one-thread workers save in SECONDS, against two local threads
#   coordinator  its CPU time for each turn of WALKERS throttled walkers, and the cores that it can therefore feed
# Usage: bench/cluster.sh [SECONDS [WALKERS [throughput|coordinator]]]
set -euo pipefail
export LC_ALL=C.UTF-8
plateau=${PLATEAU:-$(cd "$(dirname "$0")/.." && pwd)/plateau}
seconds=${1:-120} walkers=${2:-1000} which=${3:-}
address=127.0.0.1:${PORT:-25520}
work=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null || true; wait; rm -rf "$work"' EXIT
cd "$work"

# campaign REPLICAS INTERVAL: one point that never finishes.
campaign() {
    cat >endless.conf <<END
campaign.checkpoint-interval = $2
campaign.sweeps.endless {
  process = cp, lambda = 2, replicas = $1, warmup = 1, time = 1e9
  graph { kind = hypercubic, dimension = 6, size = 4 }
}
END
}

# Starts a coordinator with the given options, and returns once it listens.
coordinator() {
    "$plateau" run endless.conf --logs logs --threads 0 --listen "$address" --keys keys "$@" >/dev/null 2>messages &
    coordinator=$!
    until grep -qs 'Workers can join' messages; do
        kill -0 "$coordinator" 2>/dev/null || { cat messages >&2; exit 1; }
        sleep 0.1
    done
}

two_workers() {
    for _ in 1 2; do
        "$plateau" worker --join "$address" --keys keys "$@" 2>>worker-messages &
    done
}

end_processes() {
    jobs -pr | xargs -r kill
    wait
    rm messages
}

# numbers FOLDER EVENT FIELD: the field's value in each such event.
numbers() {
    sed -n "/\"event\":\"$2\"/s/.*\"$3\":\([-+.0-9Ee]*\).*/\1/p" "$1/events.jsonl"
}

throughput() {
    campaign 4 30s
    "$plateau" run endless.conf --logs logs --out local --threads 2 --max-time "${seconds}s" >/dev/null 2>&1 || [ $? = 3 ]
    coordinator --out remote --max-time "${seconds}s"
    two_workers --threads 1
    wait "$coordinator" || [ $? = 3 ]
    end_processes
    echo "$(numbers local ended progress) $(numbers remote ended progress)" | awk -v seconds="$seconds" '{
        printf "Two workers against two local threads, %d s with every start-up: %.1f%%\n", seconds, 100 * $2 / $1 }'
}

# Prints the coordinator's CPU seconds, and the turns that it has stored.
reading() {
    awk -v hertz="$(getconf CLK_TCK)" '{ printf "%f ", ($14 + $15) / hertz }' "/proc/$coordinator/stat"
    numbers throttled checkpoint replicas | awk '{ turns += $1 } END { print turns + 0 }'
}

# Each walker computes one slice and then rests. With WALKERS = 1000 that is one turn in 30 s, which is all that the
# coordinator would see of 1,000 busy cores. Every turn fetches a checkpoint and hands in a block and a new one.
coordinator_cost() {
    local rest=$((walkers * 30)) before after
    campaign $((walkers + walkers / 10)) 1ms
    coordinator --out throttled
    two_workers --threads $((walkers / 2)) --rest "${rest}ms"
    sleep $((10 + 2 * rest / 1000))
    before=$(reading)
    sleep $((seconds / 2))
    after=$(reading)
    echo "$before $after $(grep VmHWM "/proc/$coordinator/status" | tr -dc 0-9)" \
        "$(find throttled/state -name 0.checkpoint -printf %s)" | awk -v walkers="$walkers" '{
        cost = ($3 - $1) / ($4 - $2)
        printf "Coordinator of %d walkers: %d turns with checkpoints of %d kB, %.1f ms of CPU each; %d MB resident\n",
            walkers, $4 - $2, $6 / 1000, 1000 * cost, $5 / 1000
        printf "At one turn in 30 s, one core of a coordinator feeds %d cores\n", 30 / cost }'
    end_processes
}

"$plateau" keys keys 2>/dev/null
[ "$which" = coordinator ] || throughput
[ "$which" = throughput ] || coordinator_cost
