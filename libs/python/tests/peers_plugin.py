"""Sends the calls of NetworkX's and SciPy's own tests to Byways, and prints how many have reached it."""

import json
from collections import Counter

import scipy.sparse.csgraph

import byways

# These assert an order among paths of equal length.
LEFT_OUT = ("test_shortest_simple_paths", "test_shortest_simple_paths_directed_with_weight_function")

calls = Counter()


def counted(name, function):
    def call(*args, **kwargs):
        calls[name] += 1
        return function(*args, **kwargs)

    return call


def pytest_configure():
    for name in ("shortest_simple_paths", "edge_disjoint_paths", "vertex_disjoint_paths"):
        setattr(byways.Network, name, counted(name, getattr(byways.Network, name)))
    scipy.sparse.csgraph.yen = counted("yen", byways.csgraph.yen)


def pytest_collection_modifyitems(items):
    items[:] = [item for item in items if item.name not in LEFT_OUT]


def pytest_unconfigure():
    print(json.dumps(calls))
