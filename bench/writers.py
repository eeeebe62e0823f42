"""See writers.sh. Arguments: a seed, then the command that runs ListArcs.java."""
import collections
import itertools
import json
import math
import os
import pickle
import random
import subprocess
import sys
import tempfile
import warnings

import igraph
import networkx as nx
import numpy
import scipy.io

warnings.simplefilter("ignore")
random.seed(int(sys.argv[1]))

SHAPES = {
    "path": nx.path_graph(6),
    "ring": nx.cycle_graph(9),
    "star": nx.star_graph(7),
    "tree": nx.balanced_tree(2, 3),
    "bipartite": nx.complete_bipartite_graph(3, 4),
    "random": nx.gnm_random_graph(25, 40, seed=random.getrandbits(30)),
    "hubs": nx.barabasi_albert_graph(700, 2, seed=random.getrandbits(30)),
}


def word(site):
    return "".join("aeioubdfgk"[int(digit)] for digit in str(site)) + "na"


LABELS = {
    "numbers": str,
    "names": word,
    "accents": lambda site: "Zoé&" + word(site),
    "spaces": lambda site: word(site) + " Berg" * (site % 3 == 1),
    "rooms": lambda site: f"Room {site}",
    "semicolons": lambda site: f"Phylum{site % 2};{word(site)}",
    "commas": lambda site: f"Berg, {word(site)}",
}
WEIGHTS = {"plain": None, "whole": lambda: random.randint(2, 6), "real": lambda: round(random.uniform(0.1, 9), 3)}


def draw(shape, label, weight, directed):
    graph = nx.DiGraph() if directed else nx.Graph()
    graph.add_nodes_from(map(label, shape))
    for one, other in shape.edges:
        ways = [(one, other), (other, one)]
        chosen = random.choice([ways[:1], ways[:1], ways[1:], ways]) if directed else ways[:1]
        for start, end in chosen:
            graph.add_edge(label(start), label(end), **({"weight": weight()} if weight else {}))
    return graph


def as_igraph(graph):
    sites = {label: site for site, label in enumerate(graph)}
    copy = igraph.Graph(len(graph), [(sites[a], sites[b]) for a, b in graph.edges], directed=graph.is_directed())
    copy.vs["name"] = list(graph)
    if nx.is_weighted(graph):
        copy.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
    return copy


def dump(data, path):
    with open(path, "w") as file:
        json.dump(data, file)


def weight_of(graph):
    return "weight" if nx.is_weighted(graph) else None


# What a format keeps of a graph. Without its labels, the sites are numbered.
Writer = collections.namedtuple("Writer", "write labels weights", defaults=[True, True])
WRITERS = {
    **{f"nx.{name}": Writer(getattr(nx, f"write_{name}")) for name in "gexf gml graphml_lxml graphml_xml leda pajek".split()
       if hasattr(nx, f"write_{name}")},
    "nx.graph6": Writer(nx.write_graph6, labels=False, weights=False),
    "nx.sparse6": Writer(nx.write_sparse6, labels=False, weights=False),
    "nx.gpickle": Writer(lambda g, path: pickle.dump(g, open(path, "wb"))),
    "nx.dot": Writer(nx.nx_agraph.write_dot),
    "nx.node_link": Writer(lambda g, path: dump(nx.node_link_data(g), path)),
    "nx.cytoscape": Writer(lambda g, path: dump(nx.cytoscape_data(g), path)),
    "nx.pandas_edgelist": Writer(lambda g, path: nx.to_pandas_edgelist(g).to_csv(path)),
    "nx.pandas_adjacency": Writer(lambda g, path: nx.to_pandas_adjacency(g).to_csv(path)),
    "nx.savetxt": Writer(lambda g, path: numpy.savetxt(path, nx.to_numpy_array(g)), labels=False),
    "nx.npy": Writer(lambda g, path: numpy.save(open(path, "wb"), nx.to_numpy_array(g)), labels=False),
    "nx.mmwrite": Writer(lambda g, path: scipy.io.mmwrite(open(path, "wb"), nx.to_scipy_sparse_array(g)), labels=False),
    **{f"igraph.{name}": Writer(lambda g, path, name=name: as_igraph(g).write(path, name))
       for name in "dot gml graphml graphmlz pickle picklez".split()},
    **{f"igraph.{name}": Writer(lambda g, path, name=name: as_igraph(g).write(path, name, weights=weight_of(g)))
       for name in "leda lgl ncol".split()},
    "igraph.pajek": Writer(lambda g, path: as_igraph(g).write_pajek(path)),
    "igraph.svg": Writer(lambda g, path: as_igraph(g).write_svg(path, "circle")),
    "igraph.edgelist": Writer(lambda g, path: as_igraph(g).write_edgelist(path), labels=False, weights=False),
    "igraph.adjacency": Writer(lambda g, path: as_igraph(g).write_adjacency(path, attribute=weight_of(g)), labels=False),
    "igraph.dimacs": Writer(lambda g, path: as_igraph(g).write_dimacs(path, 0, 1, weight_of(g)), labels=False),
}
for name, gap in {"space": " ", "comma": ",", "semicolon": ";", "tab": "\t"}.items():
    WRITERS.update({
        f"nx.adjlist/{name}": Writer(lambda g, path, gap=gap: nx.write_adjlist(g, path, delimiter=gap), weights=False),
        f"nx.multiline/{name}": Writer(lambda g, path, gap=gap: nx.write_multiline_adjlist(g, path, delimiter=gap)),
        f"nx.edgelist/{name}": Writer(lambda g, path, gap=gap: nx.write_edgelist(g, path, delimiter=gap)),
        f"nx.bare_edgelist/{name}":
            Writer(lambda g, path, gap=gap: nx.write_edgelist(g, path, delimiter=gap, data=False), weights=False),
        f"nx.weighted_edgelist/{name}": Writer(lambda g, path, gap=gap: nx.write_weighted_edgelist(g, path, delimiter=gap)),
    })

reader = subprocess.Popen(sys.argv[2:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def read(path, weights, graph):
    print(weights, graph.is_directed(), os.path.abspath(path), file=reader.stdin, flush=True)
    return reader.stdout.readline().rstrip("\n").split("\t")


def is_right(answer, graph, weighted):
    """Whether the arcs are the graph's, under its labels or under the numbers that a writer gives in their place."""
    arcs = {(a, b): float(weight) for a, b, weight in zip(answer[1::3], answer[2::3], answer[3::3])}
    if not len(graph) - nx.number_of_isolates(graph) <= int(answer[0]) <= len(graph):
        return False
    numberings = [[form % (site + first) for site in range(len(graph))] for form, first in (("%d", 0), ("%d", 1), ("n%d", 0))]
    namings = [zip(graph, graph), zip(sorted(graph), numberings[0])] + [zip(graph, numbers) for numbers in numberings]
    for names in map(dict, namings):
        true = {(names[a], names[b]): data["weight"] if weighted else 1 for a in graph for b, data in graph[a].items()}
        if true.keys() == arcs.keys() and all(math.isclose(true[arc], arcs[arc], rel_tol=1e-5) for arc in true):
            return True
    return False


def outcome(path, weights, graph, converts):
    answer = read(path, weights, graph)
    if answer[0] != "refused":
        return "right" if is_right(answer, graph, weights == "USE") else "MISREAD"
    line = answer[1].partition("for FILE: ")[2].partition(" (for ")[0]
    if not (line and converts):
        return "refused"
    try:
        exec(line.replace("FILE", path), {})
    except Exception:
        return "refused"
    converted = outcome("net.mtx" if "net.mtx" in line else "net.graphml", weights, graph, False)
    return "converted" if converted == "right" else converted


def outcomes(writer, graph, converts):
    """With the keys that fit the graph, and with those that a user might set after a refusal."""
    try:
        writer.write(graph, "net")
    except (nx.NetworkXException, igraph.InternalError):
        return []
    weighted = nx.is_weighted(graph) and writer.weights
    return [outcome("net", weights, graph, converts) for weights in ("USE" if weighted else "REFUSE", "IGNORE")]


counts = collections.defaultdict(collections.Counter)
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for shape, labels, weights, directed in itertools.product(SHAPES, LABELS, WEIGHTS, (False, True)):
        large = len(SHAPES[shape]) > 100
        graph = draw(SHAPES[shape], LABELS[labels], WEIGHTS[weights], directed)
        for name, writer in WRITERS.items():
            slow = large and (labels != "names" or weights == "real") and "list" not in name and "lgl" not in name
            if slow or (labels != "names" and not writer.labels):
                continue
            for result in outcomes(writer, graph, converts=not large and labels in ("numbers", "names")):
                counts[name][result] += 1
                if result == "MISREAD":
                    print("MISREAD", name, shape, labels, weights, "directed" * directed)

COLUMNS = ("right", "converted", "refused", "MISREAD")
counts["all readings"] = sum(counts.values(), collections.Counter())
print(f"{'':32}", *(f"{column:>10}" for column in COLUMNS))
for name, count in counts.items():
    print(f"{name:32}", *(f"{count[column]:10}" for column in COLUMNS))
sys.exit(counts["all readings"]["MISREAD"] > 0)
