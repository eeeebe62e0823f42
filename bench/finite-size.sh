#!/usr/bin/env bash
# When does a periodic lattice at its threshold feel its size? For each side L it prints the time at which the density of decay
# has fallen 2% below that of a large lattice, over L to the dynamic exponent. FiniteSize takes its limit from this. About 20 s.
set -euo pipefail
plateau=${PLATEAU:-$(cd "$(dirname "$0")/.." && pwd)/plateau}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# lattice DIMENSION LAMBDA EXPONENT LAST-TIME LARGE-SIDE SIDES...
lattice() {
    local dimension=$1 lambda=$2 exponent=$3 last=$4 large=$5 side
    shift 5
    local common="measure = decay, lambda = $lambda, times { from = 1, to = $last, factor = 1.1 }, replicas = 1"
    local graph="kind = hypercubic, dimension = $dimension, size"
    echo "campaign.sweeps { large { $common, graph { $graph = $large }, runs = 1000 }
        small { $common, graph { $graph = [$(IFS=,; echo "$*")] }, runs = 30000 } }" >c.conf
    $plateau run c.conf --out "d$dimension" --logs logs >/dev/null 2>&1
    for side; do
        awk -F , -v side="$side" -v z="$exponent" -v d="$dimension" '
            NR == FNR { large[$1] = $2; next }
            FNR > 1 && $2 < 0.98 * large[$1] { printf "D = %d, L = %d: t = %.3g = %.2f L^z\n", d, side, $1, $1 / side ^ z; exit }
        ' "d$dimension"/series/large_*.csv "d$dimension"/series/small_*_L"$side"_*.csv
    done
}

lattice 1 3.29785 1.581 200 500 10 32 64
lattice 2 1.64877 1.766 150 100 6 12 20
lattice 3 1.316835 1.895 100 32 4 6 10
