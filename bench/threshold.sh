#!/usr/bin/env bash
# Searches known thresholds with many seeds, and prints how often the errors cover them.
# Usage: bench/threshold.sh [SEEDS [CASE...]]. The cases are in ThresholdCheck; all of them with 40 seeds take half an hour on two cores.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=ThresholdCheck -Dseeds="${1:-40}" -Dcases="${*:2}"
