#!/usr/bin/env bash
# Runs every measure on stars, joined stars, bridged cliques, bipartite graphs and rings, and stationary on 120 graphs of
# weakly linked parts, and compares with exact values.
# Prints each case, then the shares within one and two errors. About eight minutes; the argument is the number of seeds.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=HardGraphsCheck,WeakLinksCheck,TailsErrorsCheck -Dseeds="${1:-6}"
