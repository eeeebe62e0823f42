#!/bin/sh
# Stores a half-finished campaign, which StoredFormatTest resumes, and the values with which its release finishes it.
# The end of the name chooses the campaign:  make.sh format-2;  make.sh format-2-scalar;  make.sh format-2-searches
# Make them for each new format or version of a kernel, and never remake the old ones.
# PLATEAU names the launcher of the release, if that is not this checkout.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
plateau=${PLATEAU:-$here/../../../../../../plateau}
target=$here/${1:?Give the name of the folder to make, such as format-2.}
[ ! -e "$target.summary.csv" ] || { echo "$target exists, and is never remade." >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$here"/*.conf "$here"/*.edges "$here/../wheel.edges" .

case $target in
    *-scalar)
        file=scalar.conf
        start="star.time=5000 decay.runs=300 decay-edge.runs=300 lifetime.runs=300 lifetime-edge.runs=300
            conserved.time=1000 conserved-random.time=1000 conserved-unbounded.time=1000" ;;
    *-version-2)
        file=version-2.conf
        start="stationary-precise.time=500 stationary-draws.graph.draws=3 decay-draws.graph.draws=3
            lifetime-draws.graph.draws=3 tails-weighted.time=20 tails-square.time=20
            $(printf 'stationary-%s.time=1000 ' lanes scalar weighted directed diluted power-law)
            $(printf '%s.runs=300 ' decay-lanes decay-scalar decay-auto lifetime-lanes lifetime-scalar lifetime-auto)
            $(printf 'spreading-%s.runs=300 ' network lattice lanes)
            $(printf '%s.time=1000 ' conserved conserved-lattice conserved-linked)" ;;
    *-searches)
        file=searches.conf
        start="peak.max-steps=1 line.max-steps=1 tree.max-steps=1" ;;
    *)
        file=every-measure.conf
        start="lanes.time=2000 network.time=10000 conserved.time=1000 precise.time=1000 tails.time=20
            decay.runs=200 lifetime.runs=200 spreading.runs=1000" ;;
esac
# shellcheck disable=SC2046,SC2086
"$plateau" run $file --out stored --logs logs $(printf -- '--set sweeps.%s ' $start) >/dev/null

# Without its compiler, Java is slow enough to be stopped inside the replicas.
status=0
PLATEAU_JAVA_OPTS=-Xint "$plateau" run $file --out stored --logs logs --threads 2 --max-time "${STOP_AFTER:-1s}" \
    >/dev/null || status=$?
[ "$status" = 3 ] || { echo "The second run did not stop early (exit code $status)." >&2; exit 1; }

rm -f stored/state/journal/LOG*
jar --create --no-manifest --file "$target.zip" -C stored campaign.conf -C stored networks -C stored state
"$plateau" resume stored --logs logs >/dev/null
cp stored/summary.csv "$target.summary.csv"
case $target in
    *-searches) cp stored/extrapolations.csv "$target.extrapolations.csv" ;;
esac
