#!/usr/bin/env bash
# Counts how often averages over draws are right or flagged, whether more draws cure the flag, and how long a survey takes.
# Usage: bench/draws.sh [SEEDS]    each ensemble is run with so many seeds (1)
#        bench/draws.sh means      prints the table of reference means again, in about 15 minutes
set -euo pipefail
cd "$(dirname "$0")/.."
if [[ ${1:-} == means ]]; then
  mkdir -p target
  cc -O2 -o target/draw-means bench/draw-means.c -lm
  exec target/draw-means < physics/src/test/resources/simulation/ensembles.csv
fi
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=DrawsCheck -Dseeds="${1:-1}"
