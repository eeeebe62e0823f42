#!/bin/sh
# Stores a half-finished campaign with every measure, which StoredFormatTest resumes.
# Make one for each new format, and keep the old ones:  make.sh format-2
set -eu
here=$(cd "$(dirname "$0")" && pwd)
plateau=$here/../../../../../../plateau
target=$here/${1:?Give the name of the folder to make, such as format-1.}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$here/../every-measure.conf" "$here/../wheel.edges" .

"$plateau" run every-measure.conf --out stored --logs logs \
    --set sweeps.lanes.time=2000 --set sweeps.network.time=10000 --set sweeps.conserved.time=1000 \
    --set sweeps.precise.time=1000 --set sweeps.tails.time=20 --set sweeps.decay.runs=200 \
    --set sweeps.lifetime.runs=200 --set sweeps.spreading.runs=1000 >/dev/null

# Without its compiler, Java is slow enough to be stopped inside the replicas.
status=0
PLATEAU_JAVA_OPTS=-Xint "$plateau" run every-measure.conf --out stored --logs logs --threads 2 --max-time 1s \
    >/dev/null || status=$?
[ "$status" = 3 ] || { echo "The second run did not stop early (exit code $status)." >&2; exit 1; }

rm -rf "$target"
mkdir "$target"
rm -f stored/state/journal/LOG*
cp -R stored/campaign.conf stored/networks stored/state "$target"
