import networkx as nx
import numpy as np
import pandas as pd

from byways import Network


def roads():
    return pd.DataFrame({"source": ["a", "b", "a", "a", "c"], "target": ["b", "c", "c", "c", "d"],
                         "weight": [1, 2, 4, 5, 1], "toll": [3, 0, 1, 0, 0], "duct": ["x", "", "x; y", None, "z"]},
                        index=["ab", "bc", "high", "low", "cd"])


def streets():
    """As OSMnx gives them."""
    graph = nx.MultiDiGraph()
    graph.add_edge(9_000_000_001, 42, time=1.5, toll=2)
    graph.add_edge(9_000_000_001, 42, time=2.5, toll=0)
    graph.add_edge(42, 7, time=1.0, toll=0)
    graph.add_node("depot")
    return graph


def grid(side, directed=False):
    nodes = np.arange(side * side).reshape(side, side)
    tails = np.concatenate([nodes[:, :-1].ravel(), nodes[:-1].ravel()])
    heads = np.concatenate([nodes[:, 1:].ravel(), nodes[1:].ravel()])
    if directed:
        tails, heads = np.concatenate([tails, heads]), np.concatenate([heads, tails])
    random = np.random.default_rng(1)
    return Network(tails, heads, random.integers(50, 100, len(tails)), directed=directed,
                   attributes={"toll": random.integers(0, 100, len(tails))})


def lengths(paths):
    return [path.length for path in paths]
