#!/usr/bin/env bash
# Plateau against baseline.c, the list algorithm in tuned C, and against its own bare kernel. About ten minutes.
# It needs Linux, a C compiler, two cores and an otherwise idle machine. Every figure is of the whole process.
# Usage: bench/speed.sh [cp] [ccp] [scalar] [threads] [overhead] [start] [huge] [tails]
set -euo pipefail
export LC_ALL=C.UTF-8
bench=$(cd "$(dirname "$0")" && pwd)
plateau=$bench/../plateau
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

# sweep NAME THREADS KEYS: runs one sweep in a fresh folder.
sweep() {
    rm -rf "$1"
    echo "campaign.sweeps.bench { $3 }" >"$1.conf"
    timed "$1" "$plateau" run "$1.conf" --out "$1" --logs logs --threads "$2"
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

"${CC:-cc}" -O3 -march=native -o baseline "$bench/baseline.c" -lm
"$plateau" --version
[ $# -gt 0 ] || set -- cp ccp scalar threads overhead start huge tails
for part; do "bench_$part"; done
