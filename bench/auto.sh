#!/usr/bin/env bash
# The kernel auto against scalar and lanes, over a grid of graphs, measures and lambda. Long runs are compared in error² × CPU,
# and small numbers of runs, with and without draws, in CPU alone. About two minutes. The argument is the CPU seconds for each kernel and point.
set -euo pipefail
bench=$(cd "$(dirname "$0")" && pwd)
"$bench/../plateau" --version
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -cp "$bench/../app/target/launcher/plateau.jar" "$bench/KernelGains.java" auto "${1:-0.5}"
