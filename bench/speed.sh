#!/usr/bin/env bash
# Plateau against baseline.c, the list algorithm in tuned C, and against its own bare kernel. About 15 minutes.
# It needs Linux, a C compiler, two cores and an otherwise idle machine. Every figure is of the whole process.
# Usage: bench/speed.sh [cp] [ccp] [scalar] [threads] [overhead] [start] [huge] [tails] [critical] [networks] [conserved]
# The last three parts also compare with the first release. They make two runs at a time, take five minutes in all, and read:
#   RELEASED  the launcher of that release; without it, the release is built in a temporary clone
#   NETWORKS  the folder with pgp.edges and power.edges: the giant component of the PGP web of trust, and the western US power grid
#   LENGTH    a factor on the length of every run, 1 by default
set -euo pipefail
export LC_ALL=C.UTF-8
bench=$(cd "$(dirname "$0")" && pwd)
plateau=$bench/../plateau
released=${RELEASED:+$(realpath "$RELEASED")}
networks=${NETWORKS:+$(realpath "$NETWORKS")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# timed NAME COMMAND...: keeps the output in NAME.out, and "wall CPU" in NAME.time.
timed() {
    local name=$1 TIMEFORMAT='%R %U %S'
    shift
    { time "$@" >"$name.out" 2>"$name.err"; } 2>&1 | awk '{ print $1, $2 + $3 }' >"$name.time" ||
        { cat "$name.err" >&2; exit 1; }
}

wall() { cut -d ' ' -f 1 "$1.time"; }
cpu() { cut -d ' ' -f 2 "$1.time"; }

# sweep NAME THREADS KEYS [LAUNCHER]: runs one sweep in a fresh folder.
sweep() {
    rm -rf "$1"
    echo "campaign.sweeps.bench { $3 }" >"$1.conf"
    timed "$1" "${4:-$plateau}" run "$1.conf" --out "$1" --logs logs --threads "$2"
}

# result NAME OBSERVABLE: its value and error.
result() { awk -F , -v name="$2" '$13 == name { print $14, $15 }' "$1/summary.csv"; }
field() { sed "s/.*\"$1\": \([^,}]*\).*/\1/" c.out; }
row() { printf '%-58s %s\n' "$1" "$2"; }

# gain TITLE OBSERVABLE KEYS BASELINE-ARGUMENTS...: the ratio of error² × CPU seconds. The baseline's warm-up is not counted.
gain() {
    local title=$1 observable=$2 keys=$3
    shift 3
    timed c ./baseline "$@"
    sweep java 1 "replicas = 1, $keys"
    row "$title" "$(echo "$(field "$observable") $(field error) $(field cpu_seconds) $(result java "$observable") $(cpu java)" | awk '{
        printf "%7.1f times   C: %.7f +- %.1e in %.0f s   Plateau: %.7f +- %.1e in %.0f s", $2^2 * $3 / ($5^2 * $6), $1, $2, $3, $4, $5, $6 }')"
}

lattice() { echo "graph { kind = hypercubic, dimension = $1${2:+, size = $2} }"; }

bench_cp() {
    gain "CP density, D = 6, L = 3" density "$(lattice 6 3), lambda = 2, time = 5e5" cp 6 3 2 2e6
    gain "CP density, D = 6, L = 6" density "$(lattice 6 6), lambda = 2, time = 7e3" cp 6 6 2 1e4
}

# conserved TITLE GRAPH PARTICLES TIME KIND DEGREE
conserved() {
    gain "CCP, $1, $3 particles" lambda "process = ccp, $2, particles = $3, time = $4" ccp "$5" "$6" "$3" "$4"
    row "  attempts a second" "$(echo "$(field cpu_seconds) $(cpu java)" | awk '{ printf "%7.2f times", $1 / $2 }')"
}

bench_ccp() {
    conserved "D = 40" "$(lattice 40)" 1000 1.6e6 hypercubic 80
    conserved "D = 3" "$(lattice 3)" 1000 1.2e6 hypercubic 6
    conserved "D = 2" "$(lattice 2)" 1000 1.2e6 hypercubic 4
    conserved "D = 1" "$(lattice 1)" 256 8e6 hypercubic 2
    conserved "tree of degree 3" "graph { kind = tree, degree = 3 }" 1000 6e5 tree 3
}

# scalar SIZE TIME
scalar() {
    timed c ./baseline cp 6 "$1" 2 "$(($2 / 4))"
    sweep java 1 "$(lattice 6 "$1"), lambda = 2, kernel = scalar, replicas = 1, time = $2"
    row "Scalar CP, D = 6, L = $1, time per site and unit of time" "$(echo "$(field ns_per_site_time) $(cpu java) $1 $2" | awk '{
        ns = 1e9 * $2 / ($3^6 * $4); printf "%7.2f times   C: %.1f ns   Plateau: %.1f ns", $1 / ns, $1, ns }')"
}

bench_scalar() {
    scalar 3 3000000
    scalar 6 40000
}

bench_threads() {
    local keys="$(lattice 6 3), lambda = 2, time = 4e5"
    sweep one 1 "$keys"
    sweep two 2 "$keys"
    row "Two threads against one, wall time" "$(echo "$(wall one) $(wall two)" | awk '{
        printf "%7.2f times   %.1f s and %.1f s", $1 / $2, $1, $2 }')"
}

bench_overhead() {
    local jar=$bench/../app/target/launcher/plateau.jar ticks=420000
    "${JAVA_HOME:+$JAVA_HOME/bin/}javac" -proc:none -cp "$jar" -d . "$bench/BareKernel.java"
    timed bare "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:+UseTransparentHugePages -cp "$jar:." BareKernel 4 "$ticks"
    sweep full 1 "$(lattice 6 3), lambda = 2, time = $ticks"
    sweep trivial 1 "$(lattice 6 3), lambda = 2, time = 1"
    row "Actors, journal and checkpoints against the bare kernel" "$(echo "$(cpu bare) $(cpu full) $(cpu trivial)" | awk '{
        printf "%+6.1f%% CPU    %.1f s and %.1f s, of which %.1f s to start and finish", 100 * ($2 / $1 - 1), $1, $2, $3 }')"
}

bench_start() {
    local times
    times=$(for _ in 1 2 3 4 5; do
        sweep trivial 2 "graph { kind = complete, size = 100 }, lambda = 2, time = 100"
        wall trivial
    done | sort -n)
    row "Start to finish of a trivial campaign" "$(sed -n 3p <<<"$times") s, the median of 5"
}

bench_huge() {
    PLATEAU_JAVA_OPTS=-Xmx1g sweep huge 1 "$(lattice 10 6), lambda = 2, replicas = 1, warmup = 0, time = 2"
    row "D = 10, L = 6 in a heap of 1 GB" "complete: 2 units of time in $(wall huge) s"
}

# tails DIMENSION SIZE TIME
tails() {
    sweep tails 1 "measure = tails, $(lattice "$1" "$2"), lambda = 2, replicas = 1, time = $3"
    row "Tails, D = $1, L = $2, log_lifetime" "$(echo "$(result tails log_lifetime) $(cpu tails)" | awk '{
        printf "%.3f +- %.3f in %.0f CPU s", $1, $2, $3 }')"
}

bench_tails() {
    tails 6 3 300
    tails 3 6 600
}

find_release() {
    if [ -z "$released" ]; then
        git clone --quiet --no-checkout "$bench/.." release
        git -C release checkout --quiet 5faf79c
        released=$work/release/plateau
    fi
    "$released" --version >/dev/null
}

# queue COMMAND...: starts it as soon as fewer than two are running.
queue() {
    while [ "$(jobs -rp | wc -l)" -ge 2 ]; do sleep 0.2; done
    "$@" &
    queued+=($!)
}

scaled() { awk -v base="$1" -v factor="${LENGTH:-1}" 'BEGIN { printf "%.0f", (base * factor < 1 ? 1 : base * factor) }'; }

# compare TITLE OBSERVABLE KEYS LENGTH-KEY NEW RELEASED C BASELINE-ARGUMENTS...: queues the three runs of a row, with those lengths.
# Each length is meant to take 6 to 10 CPU seconds. All other settings are the defaults.
compare() {
    local name=row${#titles[@]} keys="$3, $4 =" new=$5 old=$6 c=$7
    titles+=("$1")
    observables+=("$2")
    shift 7
    queue sweep "$name-released" 1 "$keys $(scaled "$old")" "$released"
    queue sweep "$name-new" 1 "$keys $(scaled "$new")"
    queue timed "$name-c" ./baseline "$@" "$(scaled "$c")"
}

# side NAME OBSERVABLE: value, error, CPU seconds and flags.
side() { awk -F , -v name="$2" -v cpu="$(cpu "$1")" '$13 == name { print $14 + 0, $15 + 0, cpu, ($17 ? "[" $17 "]" : "") }' CONVFMT=%.10g OFMT=%.10g "$1/summary.csv"; }

# against_release ROWS: runs the rows that a function queues, and prints their ratios of error² × CPU seconds.
against_release() {
    local titles=() observables=() queued=() job index
    find_release
    "$1"
    for job in "${queued[@]}"; do wait "$job"; done
    for index in "${!titles[@]}"; do
        cp "row$index-c.out" c.out
        {
            side "row$index-new" "${observables[index]}"
            side "row$index-released" "${observables[index]}"
            echo "$(field "${observables[index]}") $(field error) $(cpu "row$index-c")"
        } | awk -v title="${titles[index]}" '
            { cost[NR] = $2^2 * $3; text[NR] = sprintf("%.7g +- %.1e in %.1f s", $1, $2, $3); for (i = 4; i <= NF; i++) text[NR] = text[NR] " " $i }
            function ratio(other) { return cost[1] > 0 && cost[other] > 0 ? sprintf("%.1f", cost[other] / cost[1]) : "?" }
            END { printf "%s\n    %s times the release, %s times C\n    Plateau: %s   release: %s   C: %s\n", title, ratio(2), ratio(3), text[1], text[2], text[3] }'
    done
}

critical_lambda=('' 3.29785 1.64877 1.316835)

# moments TITLE DIMENSION SIZE NEW RELEASED C
moments() {
    local lambda=${critical_lambda[$2]}
    compare "Stationary at the threshold, moment_ratio, $1" moment_ratio "$(lattice "$2" "$3"), lambda = $lambda" \
        time "$4" "$5" "$6" restarts "$2" "$3" "$lambda"
}

# decay TITLE DIMENSION SIZE TIME NEW RELEASED C
decay() {
    local lambda=${critical_lambda[$2]}
    compare "Decay at the threshold, density, $1, t = $4" density "measure = decay, $(lattice "$2" "$3"), lambda = $lambda, times = [$4]" \
        runs "$5" "$6" "$7" decay "$2" "$3" "$lambda" "$4"
}

# spreading TITLE DIMENSION NEW RELEASED C
spreading() {
    local lambda=${critical_lambda[$2]}
    compare "Spreading at the threshold, population, $1, t = 1000" population "measure = spreading, $(lattice "$2"), lambda = $lambda, times = [1000]" \
        runs "$3" "$4" "$5" spreading "$2" "$lambda" 1000
}

critical_rows() {
    moments "ring of 256 (the release spends three quarters of its run on its default warm-up)" 1 256 1.2e5 7e5 3e6
    moments "square of 32" 2 32 5e4 1e6 5e6
    moments "square of 128 (default warm-ups take four fifths of the release's run, and half of Plateau's)" 2 128 5e3 4e5 1.2e6
    moments "cube of 16" 3 16 1.4e4 1e6 4.5e6
    decay "ring of 4,000" 1 4000 1000 1000 28 160
    decay "square of 256" 2 256 300 1000 28 192
    spreading line 1 24576 1300 16000
    spreading plane 2 10000 5000 70000
}

# sis NETWORK LAMBDA NEW RELEASED C [NOTE]
sis() {
    local file=$networks/$1.edges
    compare "SIS density, $1.edges, λ = $2${6:+ ($6)}" density "graph { kind = edges, file = \"$file\", rate = per-edge }, lambda = $2" \
        time "$3" "$4" "$5" edges "$file" "$2"
}

network_rows() {
    sis pgp 0.2 2600 4500 2.6e4 "the release spends four fifths of its run on its default warm-up"
    sis power 0.6 7000 1e4 5.5e4 "the release spends two thirds of its run on its default warm-up"
    sis pgp 0.04 3500 1.4e5 8e5
}

# cluster DIMENSION PARTICLES NEW RELEASED C
cluster() {
    compare "CCP lambda, D = $1, $2 particles" lambda "process = ccp, $(lattice "$1"), particles = $2" \
        time "$3" "$4" "$5" ccp hypercubic $((2 * $1)) "$2"
}

conserved_rows() {
    cluster 1 256 1.3e6 6.5e5 2.5e6
    cluster 2 1000 3.5e5 1.6e5 5e5
    cluster 3 1000 3.5e5 1.6e5 5e5
}

bench_critical() { against_release critical_rows; }
bench_conserved() { against_release conserved_rows; }

bench_networks() {
    [ -n "$networks" ] || { echo "Set NETWORKS to the folder with pgp.edges and power.edges." >&2; exit 1; }
    against_release network_rows
}

"${CC:-cc}" -O3 -march=native -o baseline "$bench/baseline.c" -lm
"$plateau" --version
[ $# -gt 0 ] || set -- cp ccp scalar threads overhead start huge tails critical ${networks:+networks} conserved
for part; do "bench_$part"; done
