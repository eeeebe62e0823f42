#!/bin/sh
# The long fault suite: random kills and random corruptions against the real process.
# Usage: bench/faults.sh [KILLS [CORRUPTIONS [SEED [PROCESSES]]]]
# PROCESSES (default: all) of the damaged folders get a process of their own; the others share one, which is far faster.
set -eu
cd "$(dirname "$0")/.."

./plateau --version >/dev/null
mvn -B -q -Dquick -pl app -am test -Dtest=FaultSuiteTest -DexcludedGroups=none -Dsurefire.failIfNoSpecifiedTests=false \
    "-Dplateau.launcher=$PWD/plateau" \
    "-Dplateau.kills=${1:-200}" "-Dplateau.corruptions=${2:-200}" "-Dplateau.seed=${3:-1}" \
    "-Dplateau.processes=${4:-${2:-200}}"
echo "Every campaign ended with the bytes of an undisturbed run."
