import copy
import multiprocessing
import pathlib
import pickle

import networkx as nx
import pytest
from samples import grid, lengths, roads, streets

from byways import NegativeCycle, Network, Path, WorkLimitExceeded

STORED = pathlib.Path(__file__).parent / "stored"


def test_format_1_opens_whole():
    """Never make this file again: users have others like it."""
    table, graph, prepared = pickle.loads((STORED / "format_1.pickle").read_bytes())
    assert table.k_shortest_simple_paths("a", "d", 1, max_resource={"toll": 1}) == [Path(5, "acd", ["high", "cd"])]
    assert lengths(table.edge_disjoint_paths("a", "c", None, risk_groups="duct")) == [3, 5]
    assert graph.nodes == list(streets())
    assert graph.edges == list(streets().edges)
    assert graph.weights.tolist() == [1.5, 2.5, 1]
    assert prepared.is_prepared
    assert prepared.k_shortest_simple_paths(2, 0, 1) == [Path(2**60 + 1, [2, 1, 0], [1, 0])]


def test_a_later_format_is_refused():
    kept = Network([0], [1]).__getstate__()
    with pytest.raises(ValueError, match="newer byways"):
        Network.__new__(Network).__setstate__(kept | {"version": kept["version"] + 1})


def test_a_copy_has_its_own_weights():
    net = Network.from_pandas(roads())
    for other in (copy.copy(net), copy.deepcopy(net)):
        other.update_weights({"ab": 9})
        assert (net.weights[0], other.weights[0]) == (1, 9)


def test_an_attribute_that_cannot_be_pickled_is_named():
    net = Network.from_networkx(nx.Graph([(0, 1, {"style": lambda: None})]))
    with pytest.raises((pickle.PicklingError, AttributeError), match="lambda"):
        pickle.dumps(net)


def test_results_and_errors():
    def again(thing):
        return pickle.loads(pickle.dumps(thing))

    net = Network.from_pandas(roads())
    detours = net.edge_replacement_paths("a", "d")
    assert (list(again(detours)), again(detours).path(0)) == (list(detours), detours.path(0))
    for table in (net.edge_loads(["a"], ["d"]), net.edge_failure_impacts(["a"], ["d"]),
                  net.many_pairs("vickrey_prices", ["a"], ["d"])):
        assert again(table).to_pandas().equals(table.to_pandas())
    assert again(WorkLimitExceeded(5, [detours.shortest], 2)).paths == [detours.shortest]
    assert again(NegativeCycle("aba", [0, 1])).edges == [0, 1]


def test_processes_share_a_table():
    net = grid(12)
    parts = [([0, 5], [143, 77], 3), ([9], [100], 3)]
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        tables = pool.starmap(net.many_pairs_k_shortest_simple_paths, parts)
    assert list(map(list, tables)) == [list(net.many_pairs_k_shortest_simple_paths(*part)) for part in parts]
