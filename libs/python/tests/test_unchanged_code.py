"""The NetworkX backend and `csgraph.yen`, beside the originals."""

import copy
import itertools
import math
import pickle
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import csgraph

import byways

NODE = st.integers(0, 5)


def outcome(call):
    try:
        return call()
    except Exception as error:
        return type(error)


def graphs(weights):
    def make(kind, edges):
        graph = kind()
        graph.add_nodes_from(range(5))
        graph.add_edges_from((u, v, {} if weight == "absent" else {"time": weight}) for u, v, weight in edges)
        return graph

    kinds = [nx.Graph, nx.DiGraph] * 2 + [nx.MultiGraph, nx.MultiDiGraph]
    return st.builds(make, st.sampled_from(kinds), st.lists(st.tuples(NODE, NODE, weights), max_size=14))


@given(graphs(st.sampled_from([0, 1, 2, 2.5, "absent"]))
       | graphs(st.sampled_from([1, 3, -1, math.inf, None, Fraction(1, 3), 2**70, "7"])), NODE, NODE,
       st.sampled_from([None, "time", lambda u, v, data: None if u + v == 5 else u + 2 * v]))
def test_ranking_is_networkxs(graph, source, target, weight):
    def cost(u, v):
        return 1 if weight is None else weight(u, v, graph[u][v]) if callable(weight) else graph[u][v].get(weight, 1)

    def ranked(backend):
        paths = list(nx.shortest_simple_paths(graph, source, target, weight, backend=backend))
        return sorted(paths), [sum(itertools.starmap(cost, itertools.pairwise(path))) for path in paths]

    assert outcome(lambda: ranked("byways")) == outcome(lambda: ranked("networkx"))


@given(graphs(st.just(1)), NODE, NODE, st.sampled_from([None, 1, 2]), st.booleans())
def test_disjoint_paths_are_networkxs(graph, source, target, cutoff, of_nodes):
    find = nx.node_disjoint_paths if of_nodes else nx.edge_disjoint_paths
    ours, theirs = (outcome(lambda name=name: list(find(graph, source, target, cutoff=cutoff, backend=name)))
                    for name in ("byways", "networkx"))
    if source == target:
        assert ours is NotImplementedError
    elif isinstance(theirs, type):
        assert ours is theirs
    else:
        assert len(ours) == len(theirs)
        assert all(nx.is_simple_path(graph, path) and (path[0], path[-1]) == (source, target) for path in ours)
        parts = [edge if graph.is_directed() else frozenset(edge) for path in ours for edge in itertools.pairwise(path)]
        parts += [node for path in ours for node in path[1:-1] if of_nodes]
        assert len(parts) == len(set(parts))


def test_the_backend_is_never_stale():
    graph = nx.Graph([(0, 1, {"time": 1}), (1, 2, {"time": 1}), (0, 2, {"time": 3})])
    assert next(nx.shortest_simple_paths(graph, 0, 2, "time", backend="byways")) == [0, 1, 2]
    graph[0][1]["time"] = 9
    for own in (graph, copy.deepcopy(graph), pickle.loads(pickle.dumps(graph))):
        assert next(nx.shortest_simple_paths(own, 0, 2, "time", backend="byways")) == [0, 2]


@given(st.dictionaries(st.tuples(NODE, NODE), st.sampled_from([1, 2, 2.5, 4, 7]), min_size=1, max_size=16), NODE, NODE,
       st.integers(1, 6), st.booleans(), st.booleans(), st.sampled_from(["csr", "coo", "dense"]))
def test_yen_is_scipys(entries, source, sink, k, directed, unweighted, form):
    matrix = scipy.sparse.csr_array((list(entries.values()), np.array(list(entries), np.int32).T), (6, 6))
    matrix = matrix.toarray() if form == "dense" else matrix.asformat(form)
    options = {"directed": directed, "unweighted": unweighted, "return_predecessors": True}
    ours, theirs = (yen(matrix, source, sink, k, **options) for yen in (byways.csgraph.yen, csgraph.yen))
    assert ours[0].tolist() == theirs[0].tolist()
    assert [(part.dtype, part.shape) for part in ours] == [(part.dtype, part.shape) for part in theirs]
    if len(ours[0]) < k:
        assert sorted(ours[1].tolist()) == sorted(theirs[1].tolist())


def test_yen_refuses_a_negative_cycle_anywhere():
    matrix = np.array([[0, 1, 0, 0], [0, 0, 0, 0], [0, 0, 0, -2], [0, 0, 1, 0]])
    with pytest.raises(csgraph.NegativeCycleError):
        byways.csgraph.yen(matrix, 0, 1, 1)
