"""What goes in, and the names in which it comes out."""

import math
import subprocess
import sys
from importlib import metadata

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from samples import lengths, roads, streets

import byways
from byways import Network, Path


def test_it_needs_only_numpy():
    program = ("import sys, byways; byways.Network([0], [1]).edge_loads([0], [1]);"
               "print({'pandas', 'scipy', 'networkx', 'typing_extensions'} & set(sys.modules))")
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"


def test_the_version_is_the_librarys():
    assert metadata.version("byways") == byways.__version__


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_each_kind_of_networkx_graph(kind):
    graph = kind()
    graph.add_weighted_edges_from([("b", "c", 2), ("a", "b", 1), ("a", "c", 4)])
    net, key = Network.from_networkx(graph), (0,) * graph.is_multigraph()
    assert net.k_shortest_simple_paths("a", "c", 1) == [Path(3, "abc", [("a", "b", *key), ("b", "c", *key)])]
    assert lengths(net.k_shortest_simple_paths("c", "a", 5)) == ([] if graph.is_directed() else [3, 4])
    assert lengths(net.k_shortest_simple_paths("a", "c", 5, avoid_edges=[("a", "b")])) == [4]


def test_a_route_can_be_looked_up_in_the_callers_table():
    graph = streets()
    table = nx.to_pandas_edgelist(graph, "u", "v", edge_key="key").set_index(["u", "v", "key"])
    for net in (Network.from_networkx(graph, "time"), Network.from_pandas(table, "u", "v", "time")):
        path, = net.k_shortest_simple_paths(9_000_000_001, 7, 5, max_resource={"toll": 1})
        assert path.edges == [(9_000_000_001, 42, 1), (42, 7, 0)]
        assert table.loc[path.edges, "time"].sum() == path.length == 3.5


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok", "bsr"])
def test_sparse_matrices(form):
    matrix = scipy.sparse.csr_array(np.array([[0, 1, 4], [9, 0, 2], [0, 0, 0]])).asformat(form)
    assert Network.from_scipy(matrix).k_shortest_simple_paths(0, 2, 1) == [Path(3, [0, 1, 2], [(0, 1), (1, 2)])]
    assert lengths(Network.from_scipy(matrix, directed=False).k_shortest_simple_paths(2, 0, 9)) == [3, 4]


@pytest.mark.parametrize("weights", [[2**60 + 1, 2], np.array([2**60 + 1, 2], np.uint64),
                                     pd.array([2**60 + 1, 2], "Int64")])
def test_integers_stay_exact(weights):
    net = Network([0, 1], [1, 2], weights)
    assert lengths(net.k_shortest_simple_paths(0, 2, 1, max_length=2**60 + 3)) == [2**60 + 3]
    assert net.k_shortest_simple_paths(0, 2, 1, max_length=2**60 + 2) == []
    assert net.many_pairs_k_shortest_simple_paths([0], [2], 1).lengths.tolist() == [2**60 + 3]


@pytest.mark.parametrize("dtype", [np.int8, np.uint8, np.uint64, np.int64, object])
def test_arrays_of_any_integers(dtype):
    net = Network(np.array([100, 3], dtype), np.array([3, 127], dtype), np.array([127, 127], dtype))
    assert net.k_shortest_simple_paths(100, np.int16(127), 1) == [Path(254, [100, 3, 127], [0, 1])]


def test_an_empty_network_and_an_empty_table():
    net = Network([], [], nodes=["a", "b"])
    assert net.k_shortest_simple_paths("a", "b", 1) == []
    assert net.many_pairs_k_shortest_simple_paths([], [], 3).to_pandas().empty
    assert net.edge_loads(["a"], ["b"]).unrouted_amount == 1
    assert repr(Network([], [])) == "<Network of 0 nodes and 0 edges, directed>"


def test_sets_of_ends_and_parallel_edges():
    net = Network.from_pandas(roads())
    assert lengths(net.k_shortest_simple_paths(["a", "b"], {"d"}, 2)) == [3, 4]
    assert lengths(net.k_shortest_simple_paths("a", "c", 9, merge_parallel_edges=True)) == [3, 4]


def test_closures_as_masks_and_functions():
    table = roads()
    net = Network.from_pandas(table)
    for closed in (table.toll > 0, (table.toll > 0)[::-1], table.index[table.toll > 0], lambda e: table.toll[e] > 0):
        assert lengths(net.k_shortest_simple_paths("a", "c", 9, avoid_edges=closed)) == [5]


def test_turns_as_a_function_and_a_table():
    net = Network.from_networkx(nx.Graph([(0, 1), (1, 2), (1, 3), (3, 4), (4, 1)]))

    def cost(first, second):
        return None if {*first, *second} == {0, 1, 2} else 0.5

    for turns in (cost, net.turn_table(cost)):
        assert lengths(net.k_shortest_simple_paths(0, 2, 1, turn_costs=turns)) == [5.5]
        assert lengths(net.k_shortest_simple_paths(0, 2, 1, turn_costs=turns, no_u_turns=True)) == [7]


def test_a_turn_between_two_way_edges_is_at_one_end():
    net = Network.from_networkx(nx.Graph([(0, 1), (1, 2), (1, 3)]))
    for u_turn, expected in ((((1, 3), (3, 1)), []), (((3, 1), (1, 3)), [4])):
        turns = {((0, 1), (1, 2)): None, u_turn: None}
        assert lengths(net.k_shortest_simple_paths(0, 2, 1, turn_costs=turns)) == expected


def test_new_weights_leave_an_iterator_alone():
    table = roads()
    net = Network.from_pandas(table)
    paths = net.shortest_simple_paths("a", "c")
    table.loc["ab", "weight"] = 10
    assert lengths(net.k_shortest_simple_paths("a", "c", 9)) == [3, 4, 5]
    net.update_weights("weight")
    assert lengths(net.k_shortest_simple_paths("a", "c", 9)) == [4, 5, 12]
    net.update_weights((table.weight * 2)[::-1])
    assert lengths(net.k_shortest_simple_paths("a", "c", 9)) == [8, 10, 24]
    net.update_weights({"high": math.inf})
    assert lengths(net.k_shortest_simple_paths("a", "c", 9)) == [10, 24]
    del net
    assert lengths(paths) == [3, 4, 5]


def test_risk_groups_in_each_form():
    table = roads()
    net = Network.from_pandas(table)
    for groups in ("duct", table.duct, table.duct.tolist(), {"ab": 1, "high": [1, 2]}):
        assert lengths(net.edge_disjoint_paths("a", "c", None, risk_groups=groups)) == [3, 5]
    assert lengths(net.edge_disjoint_paths("a", "d", allow_sharing=True)) == [4, 5]
    both_ways = Network([0, 1], [1, 0]).group_failure_impacts([0, 1], [1, 0], [2, 3], both_ways=True)
    assert list(both_ways) == [((0, 1), 5, 0)]


@pytest.mark.parametrize(("first", "second", "name"), [
    (1, "1;2", 1), (1.0, "2 | 1", 1), ("['a']", "['b', 'a']", "a"), ("{a}", '{b,"a"}', "a"),
    ("('a',)", "('b', 'a')", "a"), ("(old) King's pier", "b; (old) King's pier", "(old) King's pier")])
def test_risk_groups_as_files_leave_them(first, second, name):
    net = Network([0, 0, 0, 0], [1, 1, 1, 1], [1, 2, 3, 4])
    cells = [first, second, "[]", "[]"]
    assert lengths(net.edge_disjoint_paths(0, 1, None, risk_groups=cells)) == [1, 3, 4]
    assert list(net.group_failure_impacts([0], [1], risk_groups=cells)) == [(name, 0, 2)]


def test_tables_as_frames_and_matrices():
    net = Network.from_pandas(roads())
    routes = net.many_pairs_k_shortest_simple_paths(["d", "a", "b"], ["a", "c", "d"], 2)
    assert routes.to_pandas().to_dict("list") == {
        "row": [1, 1, 2], "source": ["a", "a", "b"], "target": ["c", "c", "d"], "rank": [0, 1, 0], "length": [3, 4, 3],
        "nodes": [list("abc"), list("ac"), list("bcd")], "edges": [["ab", "bc"], ["high"], ["bc", "cd"]]}
    assert (routes.incidence() @ net.weights).tolist() == [3, 4, 3]
    prices = net.many_pairs("vickrey_prices", ["b", "a"], ["c", "c"]).to_pandas()
    assert prices.to_dict("list") == {"row": [0, 1, 1], "element": ["bc", "ab", "bc"], "length": [None, 4, 4],
                                      "price": [None, 2, 3]}
    assert lengths(net.many_pairs("edge_disjoint_paths", ["a"], ["c"], k=3, max_length=4)[0]) == [3, 4]
    assert lengths(net.many_pairs("limited_overlap_paths", ["a"], ["d"], k=3, max_overlap=0.1)[0]) == [4]
    assert net.edge_loads(["a"], ["c"], [7]).by_edge().tolist() == [7, 7, 0, 0, 0]
    assert net.edge_failure_impacts(["a"], ["d"], [7]).to_pandas().iloc[0].tolist() == ["cd", 7, 0]


def test_everything_public_has_a_docstring():
    classes = [getattr(byways, name) for name in byways.__all__ if isinstance(getattr(byways, name), type)]
    members = [getattr(Network, name) for name in dir(Network) if not name.startswith("_")]
    assert [thing for thing in classes + members if not thing.__doc__] == []
