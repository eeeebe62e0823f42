#!/usr/bin/env bash
# Counts how often the errors of the sites' activities, of ipr and of the susceptibility cover their exact values.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=ActivityCheck
