#!/usr/bin/env bash
# The kernel that auto takes against the other one, over a grid of graphs, measures and lambda. About two minutes.
# The argument is the CPU seconds for each kernel and point.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=AutoKernelCheck -Dseconds="${1:-0.5}"
