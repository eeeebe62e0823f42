#!/bin/sh
# Writes graphs with every writer of NetworkX and igraph (but shapefiles), and checks that Plateau reads each file arc for arc or refuses it.
# Where a refusal gives a line of Python that converts the file, that line is run and its result checked too. About a minute.
# Needs Debian's python3-networkx, -igraph, -scipy, -pandas, -lxml and -pygraphviz. Usage: bench/writers.sh [SEED]
set -eu
cd "$(dirname "$0")/.."
./plateau --version
"${PYTHON:-/usr/bin/python3}" bench/writers.py "${1:-1}" \
    "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp app/target/launcher/plateau.jar bench/ListArcs.java
