#!/usr/bin/env bash
# Times runs with and without correlations, and counts how often their errors cover the master equations of small lattices.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest='CorrelationsCheck,CorrelationsTest#theirErrorsCover*' -DexcludedGroups=none -Dseeds=5
