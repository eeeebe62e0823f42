#!/bin/sh
# Stores a half-finished campaign, which StoredFormatTest resumes, and the summary with which its release finishes it.
# Make both for each new format, and never remake the old ones:  make.sh format-2;  make.sh format-2-scalar
# PLATEAU names the launcher of the release, if that is not this checkout.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
plateau=${PLATEAU:-$here/../../../../../../plateau}
target=$here/${1:?Give the name of the folder to make, such as format-2.}
[ ! -e "$target" ] || { echo "$target exists, and is never remade." >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$here/every-measure.conf" "$here/../wheel.edges" "$here/scalar.conf" "$here/star-chain.edges" .

case $target in
    *-scalar)
        file=scalar.conf
        start="star.time=5000 decay.runs=300 decay-edge.runs=300 lifetime.runs=300 lifetime-edge.runs=300
            conserved.time=1000 conserved-random.time=1000 conserved-unbounded.time=1000" ;;
    *)
        file=every-measure.conf
        start="lanes.time=2000 network.time=10000 conserved.time=1000 precise.time=1000 tails.time=20
            decay.runs=200 lifetime.runs=200 spreading.runs=1000" ;;
esac
# shellcheck disable=SC2046,SC2086
"$plateau" run $file --out stored --logs logs $(printf -- '--set sweeps.%s ' $start) >/dev/null

# Without its compiler, Java is slow enough to be stopped inside the replicas.
status=0
PLATEAU_JAVA_OPTS=-Xint "$plateau" run $file --out stored --logs logs --threads 2 --max-time 1s \
    >/dev/null || status=$?
[ "$status" = 3 ] || { echo "The second run did not stop early (exit code $status)." >&2; exit 1; }

mkdir "$target"
rm -f stored/state/journal/LOG*
cp -R stored/campaign.conf stored/networks stored/state "$target"
"$plateau" resume stored --logs logs >/dev/null
cp stored/summary.csv "$target.summary.csv"
