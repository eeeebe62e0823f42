#!/usr/bin/env bash
# Counts how often errors with `draws` cover the exact averages of a diluted ring, and times a power-law graph of a million sites.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=DrawsCheck
