#!/usr/bin/env bash
# Runs the tests tagged "statistical", which are too long for `mvn verify`. Most count how often errors cover an exact value. About five minutes.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --no-transfer-progress -Dquick -pl physics test -Dgroups=statistical -DexcludedGroups=none
