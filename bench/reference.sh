#!/usr/bin/env bash
# Checks every reference value that a run can reach, and prints each with its distance in errors. A few minutes.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=AllReferenceValuesCheck
