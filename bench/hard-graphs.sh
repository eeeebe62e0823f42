#!/usr/bin/env bash
# Runs every measure on stars, joined stars, bridged cliques, bipartite graphs and rings, and compares with exact values.
# Prints each case, then the shares within one and two errors. About five minutes; the argument is the number of seeds.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=HardGraphsCheck,TailsErrorsCheck -Dseeds="${1:-6}"
