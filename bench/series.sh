#!/usr/bin/env bash
# Regenerates the shipped coefficients of the series in 1/z, and prints the cost of each order.
# The default orders take about 12 minutes on one core, and up to 6 GB.
# The last order has 2.5 million shapes on the lattice and 0.8 million on the tree, and takes 2 and 6 minutes.
# By extrapolation, one more would take 25 and 30 minutes, and on the lattice well over 10 GB.
# Usage: bench/series.sh [LATTICE_ORDER TREE_ORDER [FILE]]
set -euo pipefail
home=$(dirname "$0")/..
file=${3:-$home/physics/src/main/resources/plateau/physics/theory/series/series.csv}

# Builds the jar, if it is missing.
"$home/plateau" --version >/dev/null

trap 'rm -f "$file.new"' EXIT
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -cp "$home/app/target/launcher/plateau.jar" \
    "$home/bench/GenerateSeries.java" "${1:-10}" "${2:-13}" >"$file.new"
mv "$file.new" "$file"
