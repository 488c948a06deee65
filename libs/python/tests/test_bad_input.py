import math

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from samples import grid, lengths, roads, streets

from byways import NegativeCycle, Network, WorkLimitExceeded


@pytest.mark.parametrize(("make", "kind", "message"), [
    (lambda: Network([0, 1], [1]), ValueError, "2 sources and 1 targets"),
    (lambda: Network([0], [1], [1, 2]), ValueError, "weights has 2 values, where 1"),
    (lambda: Network(["a"], ["b"], [math.nan]), ValueError, r"edge 0 \(from 'a' to 'b'\) is NaN"),
    (lambda: Network([0], [1], [None]), ValueError, "is missing"),
    (lambda: Network([0], [1], np.ma.masked_all(1)), ValueError, "is missing"),
    (lambda: Network([0], [1], ["3"]), TypeError, "must be a number, not '3'"),
    (lambda: Network([0], [1], np.array([1j])), TypeError, "must be a number"),
    (lambda: Network([0], [1], np.array([1], "m8[ns]")), TypeError, "must be a number"),
    (lambda: Network([0], [1], [2**63]), OverflowError, "does not fit 64 bits"),
    (lambda: Network([0, 1], [1, 2], [2**53 + 1, 0.5]), OverflowError, "does not fit a float"),
    (lambda: Network([0], [1], [-math.inf]), ValueError, "too low"),
    (lambda: Network([[0]], [1]), TypeError, "hashable"),
    (lambda: Network(np.zeros((2, 2)), [0, 1]), ValueError, "one dimension"),
    (lambda: Network(np.array([0, math.nan]), [1, 2]), ValueError, "the source of edge 1 is missing"),
    (lambda: Network("ab", "bc"), TypeError, "sequence or an array"),
    (lambda: Network([0], [1], directed="no"), TypeError, "True or False"),
    (lambda: Network.from_pandas(roads(), weight="time"), KeyError, "no attribute 'time'; they have 'source'"),
    (lambda: Network.from_pandas(roads().assign(weight=pd.array([1, None, 1, 1, 1]))), ValueError, "'bc'.* is missing"),
    (lambda: Network.from_pandas({}), TypeError, "DataFrame"),
    (lambda: Network.from_networkx(streets(), "length"), KeyError, "no attribute 'length'"),
    (lambda: Network.from_networkx(nx.Graph([(0, 1, {"weight": 2}), (1, 2)])), ValueError, r"\(1, 2\) is missing"),
    (lambda: Network.from_networkx(roads()), TypeError, "NetworkX graph"),
    (lambda: Network.from_scipy(np.eye(2)), TypeError, "sparse"),
    (lambda: Network.from_scipy(scipy.sparse.csr_array((2, 3))), ValueError, "square"),
])
def test_a_bad_network(make, kind, message):
    with pytest.raises(kind, match=message):
        make()


@pytest.mark.parametrize(("options", "kind", "message"), [
    ({"source": "z"}, KeyError, "the source 'z' is not a node"),
    ({"target": ["c", 0]}, KeyError, "the target 0 is not a node"),
    ({"k": -1}, ValueError, "k must be at least 0"),
    ({"k": 2.5}, TypeError, "k must be an integer"),
    ({"avoid_edges": ["ba"]}, KeyError, "'ba' is not an edge of the network, whose edges go by row label"),
    ({"avoid_edges": "ab"}, TypeError, "put a single one in a list"),
    ({"avoid_edges": [True]}, ValueError, "mask"),
    ({"no_transit": ["z"]}, KeyError, "in no_transit, 'z'"),
    ({"max_length": math.nan}, ValueError, "max_length is NaN"),
    ({"max_stretch": 0.5}, ValueError, "max_stretch"),
    ({"max_resource": {"fuel": 1}}, KeyError, "no attribute 'fuel'"),
    ({"max_resource": {"duct": 1}}, TypeError, "the 'duct' of edge 'ab'"),
    ({"max_resource": 5}, TypeError, "mapping"),
    ({"turn_costs": {("ab", "cd"): 1}}, ValueError, "do not meet"),
    ({"turn_costs": {("ab", "bc"): -1}}, ValueError, "negative"),
    ({"turn_costs": Network([0], [1]).turn_table({})}, ValueError, "another network"),
    ({"avoid_edge": ["ab"]}, TypeError, "'avoid_edge' is no option"),
])
def test_a_bad_query(options, kind, message):
    net = Network.from_pandas(roads())
    with pytest.raises(kind, match=message):
        net.k_shortest_simple_paths(**{"source": "a", "target": "c", "k": 2} | options)
    assert lengths(net.k_shortest_simple_paths("a", "c", 10**30)) == [3, 4, 5]


@pytest.mark.parametrize(("ask", "kind", "message"), [
    (lambda net: net.edge_loads(["a", "z"], ["c", "c"]), KeyError, "in row 1, the source 'z'"),
    (lambda net: net.edge_loads(["a"], ["c", "c"]), ValueError, "1 sources and 2 targets"),
    (lambda net: net.edge_loads(["a"], ["c"], [-1]), ValueError, "the amount in row 0"),
    (lambda net: net.edge_loads(["a"], ["c"], [math.inf]), ValueError, "the amount in row 0"),
    (lambda net: net.edge_loads(["a"], ["c"], threads=0), ValueError, "threads"),
    (lambda net: net.edge_loads(["a"], ["c"], progress=True), TypeError, "progress"),
    (lambda net: net.group_failure_impacts(["a"], ["c"]), TypeError, "needs risk_groups"),
    (lambda net: net.many_pairs("paths", ["a"], ["c"]), ValueError, "many_pairs answers"),
    (lambda net: net.many_pairs("next_to_shortest_path", ["a"], ["c"], k=2), TypeError, "next_to_shortest_path.*'k'"),
    (lambda net: net.alternative_paths("a", "c", 2, max_overlap=80), ValueError, "from 0 to 1"),
    (lambda net: net.bernstein_second_shortest_path("a", "c", -1), ValueError, "epsilon"),
    (lambda net: net.bernstein_second_shortest_path("a", "c", 0.1, max_edges=2), ValueError, "paper"),
    (lambda net: net.vassilevska_williams_replacement_paths("a", "c", variant="x"), ValueError, "variant"),
    (lambda net: net.vassilevska_williams_replacement_paths("a", "c", memory_limit=1), MemoryError, "memory"),
    (lambda net: net.update_weights([1]), ValueError, "1 values, where 5"),
    (lambda net: net.update_weights({"ab": math.nan}), ValueError, "'ab'.* is NaN"),
    (lambda net: net.edge_replacement_paths("a", "c").path(2), IndexError, "out of range"),
])
def test_another_bad_call(ask, kind, message):
    net = Network.from_pandas(roads())
    with pytest.raises(kind, match=message):
        ask(net)
    assert lengths(net.k_shortest_simple_paths("a", "c", 9)) == [3, 4, 5]


def test_a_fraction_does_not_round_large_integers():
    net = Network([0, 1], [1, 2], [2**60 + 1, 1])
    with pytest.raises(OverflowError, match="does not fit a float"):
        net.update_weights({1: 0.5})
    with pytest.raises(OverflowError, match="does not fit a float"):
        net.k_shortest_simple_paths(0, 2, 1, turn_costs={(0, 1): 0.5})


def test_a_sum_does_not_wrap():
    with pytest.raises(OverflowError):
        Network([0, 1, 2], [1, 2, 3], [2**62] * 3).k_shortest_simple_paths(0, 3, 1)


def test_negative_weights():
    net = Network(["a", "b", "c", "c"], ["b", "c", "b", "d"], [1, -2, 1, 1])
    for ask in (lambda: net.k_shortest_simple_paths("a", "d", 1), lambda: next(net.shortest_simple_paths("a", "d")),
                lambda: net.many_pairs_k_shortest_simple_paths(["a"], ["d"], 1)):
        with pytest.raises(NegativeCycle, match="'b' -> 'c'") as caught:
            ask()
        assert sorted(caught.value.edges) == [1, 2]
    with pytest.raises(ValueError, match=r"edge 1 \(from 'b' to 'c'\) is negative"):
        net.bernstein_second_shortest_path("a", "d", 0.1)


def test_a_work_limit_carries_what_was_found():
    net = grid(30)
    with pytest.raises(WorkLimitExceeded) as caught:
        net.limited_overlap_paths(0, 899, 9, 0.1, work_limit=10)
    assert caught.value.limit == 10
    assert caught.value.paths[0] == net.k_shortest_simple_paths(0, 899, 1)[0]


def test_a_table_may_go_on_past_a_work_limit():
    net, stops = grid(30), []
    ask = {"sources": [0, 0], "targets": [0, 899], "k": 9, "max_overlap": 0.1, "work_limit": 10}
    with pytest.raises(WorkLimitExceeded, match="in row 1"):
        net.many_pairs("limited_overlap_paths", **ask)
    table = net.many_pairs("limited_overlap_paths", **ask, at_work_limit=lambda row, error: stops.append(row))
    assert stops == [1]
    assert table[1][0] == net.k_shortest_simple_paths(0, 899, 1)[0]
