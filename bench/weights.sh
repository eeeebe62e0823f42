#!/usr/bin/env bash
# Holds random weighted, directed networks to their master equations, and times weights on a network with hubs. About a minute.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -pl physics test -Dtest=WeightedNetworksCheck
