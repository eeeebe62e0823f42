#!/usr/bin/env bash
# Whether the density in a weak field is right or flagged where rare, long avalanches make it: a star among isolated sites, against
# its exact chain, for short and long runs. About a minute. The argument is the number of seeds.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=WeakFieldTest -DexcludedGroups=none -Dseeds="${1:-100}"
