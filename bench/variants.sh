#!/usr/bin/env bash
# The gain of the lanes over the scalar kernel in error² × CPU, on dense states, for each variant of the model beside that of the
# plain process. About two minutes. The argument is the CPU seconds for each kernel and variant.
set -euo pipefail
bench=$(cd "$(dirname "$0")" && pwd)
"$bench/../plateau" --version
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -cp "$bench/../app/target/launcher/plateau.jar" "$bench/KernelGains.java" variants "${1:-1.5}"
