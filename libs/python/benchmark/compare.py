"""Times the package beside NetworkX, SciPy, igraph and C++. doc/benchmarks.md explains the figures."""

import ctypes
import itertools
import math
import multiprocessing
import os
import pathlib
import signal
import sys
import threading
import time
import timeit
from collections.abc import Callable
from functools import partial
from statistics import median
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import byways
from byways import Network

FOLDER, LIBRARY = pathlib.Path(sys.argv[1]), sys.argv[2]
K = 10
PATIENCE = 10  # Seconds for one call of a peer.


def read(name: str) -> Any:
    """A table of edges between nodes that count from 0. SciPy has no parallel edges, so those are left out."""
    if name == "new-york":
        table = pd.read_csv(FOLDER / "new-york.gr.gz", sep=" ", skiprows=3, header=None, usecols=[1, 2, 3])
    else:
        lines = (FOLDER / f"{name}_net.tntp").read_text().splitlines()
        table = pd.DataFrame([line.split()[:4] for line in lines if line.strip()[:1].isdigit()])[[0, 1, 3]]
    table.columns = ["source", "target", "weight"]
    table = table.astype({"source": int, "target": int, "weight": float}).drop_duplicates(["source", "target"])
    return table.assign(source=table.source - 1, target=table.target - 1).reset_index(drop=True)


def best_time(call: Callable[[], object], before: Callable[[], object] = object) -> float:
    """The least of up to twenty runs, in about a third of a second."""
    times = [timeit.timeit(call, before, number=1)]
    while len(times) < 20 and sum(times) < 0.3:
        times.append(timeit.timeit(call, before, number=1))
    return min(times)


def peer_time(call: Callable[[], Any], lengths: list[float]) -> float:
    """In a fork, since SciPy cannot be stopped otherwise. The peer must find the same lengths."""
    context = multiprocessing.get_context("fork")
    reader, writer = context.Pipe()
    found: list[Any] = []
    child = context.Process(target=lambda: writer.send((best_time(lambda: found.append(call())), found[0])))
    child.start()
    seconds, theirs = reader.recv() if reader.poll(PATIENCE) else (PATIENCE, lengths)
    child.kill()
    child.join()
    assert np.allclose(theirs, lengths), (theirs, lengths)
    return float(seconds)


def compare_ranking(name: str, query_count: int) -> None:
    table = read(name)
    size = int(table[["source", "target"]].max().max()) + 1
    ends = table.source.to_numpy(np.int32), table.target.to_numpy(np.int32)
    matrix = scipy.sparse.csr_array((table.weight, ends), (size, size))
    graph = nx.from_pandas_edgelist(table, edge_attr="weight", create_using=nx.DiGraph)
    other = igraph.Graph(size, np.column_stack(ends), directed=True, edge_attrs={"weight": table.weight.tolist()})
    weights, net = table.weight.to_numpy(), Network.from_scipy(matrix)
    print(f"{name}: conversions in ms:", *(f"{source} {1000 * best_time(convert):.3g}" for source, convert in {
        "SciPy": partial(Network.from_scipy, matrix), "pandas": partial(Network.from_pandas, table),
        "NetworkX": partial(Network.from_networkx, graph)}.items()))

    def ours(s: int, t: int) -> object:
        return [path.nodes for path in net.k_shortest_simple_paths(s, t, K)]

    def by_networkx(s: int, t: int, backend: str) -> list[float]:
        paths = itertools.islice(nx.shortest_simple_paths(graph, s, t, "weight", backend=backend), K)
        return [nx.path_weight(graph, path, "weight") for path in paths]

    def by_igraph(s: int, t: int) -> list[float]:
        return [weights[path].sum() for path in other.get_k_shortest_paths(s, t, K, weights="weight", output="epath")]

    rows = []
    for s, t in np.random.default_rng(1).choice(list(graph), (query_count, 2), replace=False).tolist():
        lengths = [path.length for path in net.k_shortest_simple_paths(s, t, K)]
        # A network keeps the search into its last target, so another query comes first.
        own = best_time(partial(ours, s, t), partial(ours, t, s))
        peers = [peer_time(call, lengths) for call in (
            partial(scipy.sparse.csgraph.yen, matrix, s, t, K), partial(by_igraph, s, t),
            partial(by_networkx, s, t, "networkx"))]
        rows.append([1000 * own, *(peer / own for peer in peers), min(peers) / own,
                     peers[0] / best_time(partial(byways.csgraph.yen, matrix, s, t, K)),
                     peers[2] / best_time(partial(by_networkx, s, t, "byways")), peers.count(PATIENCE)])
    titles = ["ms", "SciPy", "igraph", "NetworkX", "fastest", "yen", "backend", "peers stopped"]
    print(pd.DataFrame(rows, columns=titles).agg(["min", "median", "max"]).round(3).to_string(), flush=True)


def compare_table(name: str, origins: int, destinations: int) -> None:
    table = read(name)
    net, random = Network.from_pandas(table), np.random.default_rng(1)
    pairs = np.array(list(itertools.product(*(random.choice(net.nodes, n) for n in (origins, destinations)))))
    edges, weights = np.ascontiguousarray(table[["source", "target"]]), table.weight.to_numpy()
    time_table = ctypes.CDLL(LIBRARY).time_table
    time_table.restype = ctypes.c_double
    size, total = ctypes.c_size_t, ctypes.c_double()
    for k in (1, 3, K):
        ratios = []
        for _ in range(3):
            plain = time_table(size(edges.max() + 1), size(len(edges)), edges.ctypes, weights.ctypes, size(len(pairs)),
                               pairs.ctypes, size(k), ctypes.byref(total))
            start = time.perf_counter()
            routes = net.many_pairs_k_shortest_simple_paths(pairs[:, 0], pairs[:, 1], k)
            ratios.append((time.perf_counter() - start) / plain)
            assert math.isclose(routes.lengths.sum(), total.value)
        print(f"{name}: {origins} by {destinations} pairs, k={k}: {median(ratios):.2f} times C++'s {plain:.2f} s")


def delay_of_ctrl_c(call: Callable[[], object], after: float) -> float:
    threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT)).start()
    start = time.perf_counter()
    try:
        while True:
            call()
    except KeyboardInterrupt:
        return time.perf_counter() - start - after


def time_interrupts() -> None:
    table = read("new-york")
    net, random = Network.from_pandas(table), np.random.default_rng(1)
    sources, targets = random.integers(0, len(net.nodes), (2, 100_000))
    s, t = sources[0], targets[0]
    for name, call in {
        "conversion and prepare": lambda: Network.from_pandas(table).prepare(),
        "ranking": lambda: net.k_shortest_simple_paths(s, t, 10**9),
        "replacement under a limit": lambda: net.edge_replacement_paths(s, t, max_edges=900),
        "limited overlap": lambda: net.limited_overlap_paths(s, t, 50, 0.2, work_limit=10**15),
        "alternatives": lambda: net.alternative_paths(s, t, 50),
        "disjoint": lambda: net.vertex_disjoint_paths(s, t, 50, allow_sharing=True, work_limit=10**15),
        "Bernstein": lambda: net.bernstein_k_shortest_simple_paths(s, t, 1000, 0.1),
        "table": lambda: net.many_pairs_k_shortest_simple_paths(sources, targets, K, threads=2),
        "impacts": lambda: net.edge_failure_impacts(sources, targets),
    }.items():
        print(f"Ctrl-C in {name}: {1000 * max(delay_of_ctrl_c(call, after) for after in (0.05, 0.3, 1.5)):.0f} ms")


if __name__ == "__main__":
    parts = sys.argv[3:] or ["ranking", "tables", "interrupts"]
    if "ranking" in parts:
        for network, count in (("SiouxFalls", 11), ("ChicagoRegional", 5), ("new-york", 3)):
            compare_ranking(network, count)
    if "tables" in parts:
        compare_table("ChicagoRegional", 100, 256)
        compare_table("new-york", 10, 200)
    if "interrupts" in parts:
        time_interrupts()
