"""The backend that NetworkX loads under the name "byways".

It keeps no converted graph, since NetworkX cannot tell when a weight has changed. Each call reads the graph when
its first path is asked for, which is when NetworkX would. A graph whose weights only NetworkX can add up is handed back
to that.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np
from networkx.algorithms import flow

from ._network import Network
from ._values import column_of

_DISJOINT_ARGUMENTS = ("G", "s", "t", "flow_func", "cutoff", "auxiliary", "residual")
# These differ only in their speed, and in which of the largest sets of paths they find.
_KNOWN_FLOWS = (None, flow.boykov_kolmogorov, flow.dinitz, flow.edmonds_karp, flow.preflow_push,
                flow.shortest_augmenting_path)


def convert_from_nx(graph: Any, **_: Any) -> Any:
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    if name == "shortest_simple_paths":
        return True
    given = dict(zip(_DISJOINT_ARGUMENTS, args, strict=False)) | dict(kwargs)
    if given.get("auxiliary") is not None or given.get("residual") is not None:
        return "Byways does not work on an auxiliary or residual graph"
    if given.get("flow_func") not in _KNOWN_FLOWS:
        return "Byways would not call this flow_func"
    if (cutoff := given.get("cutoff")) is not None and not (isinstance(cutoff, int | np.integer) and cutoff > 0):
        return "the cutoff is not a positive integer"
    return "the source is the target" if given.get("s") == given.get("t") else True


def _forget(graph: Any) -> None:
    """NetworkX has just noted the graph as its own conversion, and would warn at the next call that it may be stale."""
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("byways", None)


def _network_of(graph: Any, weight: Any) -> tuple[Network, list[Any]] | None:
    """Each direction is an edge, as a weight function may tell them apart. Parallel edges are one, as in NetworkX."""
    nodes = list(graph)
    number = {node: place for place, node in enumerate(nodes)}
    rows = list(graph.adjacency())
    tails = np.repeat([number[node] for node, _ in rows], [len(row) for _, row in rows])
    heads = np.array([number[node] for _, row in rows for node in row], np.int64)
    weights = None
    if weight is not None:
        try:
            values = ([weight(u, v, data) for u, row in rows for v, data in row.items()] if callable(weight)
                      else [data.get(weight, 1) for _, row in rows for data in row.values()])
            kinds = set(map(type, values))
            if type(None) in kinds:
                is_shown = np.array([value is not None for value in values])
                tails, heads, values = tails[is_shown], heads[is_shown], [v for v in values if v is not None]
            weights = column_of(values, "weights", len(values), str)
        except Exception:  # NetworkX may never look at the edge that has the fault.
            return None
        # It adds narrow types in their own width, and has no largest integer. An infinite edge is one that it uses.
        usual = {int, bool, float, np.int64, np.float64, type(None)}
        longest_sum = 1e300 if weights.dtype.kind == "f" else 2**62
        if not kinds <= usual or weights.max(initial=0) >= longest_sum / len(nodes):
            return None
    return Network(tails, heads, weights, nodes=np.arange(len(nodes))), nodes


def _rank(graph: Any, source: Any, target: Any, weight: Any) -> Iterator[list[Any]]:
    for role, node in (("source", source), ("target", target)):
        if node not in graph:
            raise nx.NodeNotFound(f"{role} node {node} not in graph")
    if (read := _network_of(graph, weight)) is None:
        yield from nx.shortest_simple_paths(graph, source, target, weight, backend="networkx")
        return
    network, nodes = read
    path = None
    for path in network.shortest_simple_paths(nodes.index(source), nodes.index(target)):
        yield [nodes[number] for number in path.nodes]
    if path is None:
        raise nx.NetworkXNoPath(f"No path between {source} and {target}.")


def _separate(graph: Any, s: Any, t: Any, cutoff: int | None, find: Callable[..., Any]) -> Iterator[list[Any]]:
    for node in (s, t):
        if node not in graph:
            raise nx.NetworkXError(f"node {node} not in graph")
    read = _network_of(graph, None)
    assert read is not None
    network, nodes = read
    paths = find(network, nodes.index(s), nodes.index(t), cutoff)
    if not paths:
        raise nx.NetworkXNoPath
    for path in paths:
        yield [nodes[number] for number in path.nodes]


def shortest_simple_paths(G: Any, source: Any, target: Any, weight: Any = None) -> Iterator[list[Any]]:
    _forget(G)
    return _rank(G, source, target, weight)


def edge_disjoint_paths(G: Any, s: Any, t: Any, flow_func: Any = None, cutoff: int | None = None,
                        auxiliary: Any = None, residual: Any = None) -> Iterator[list[Any]]:
    _forget(G)
    return _separate(G, s, t, cutoff, Network.edge_disjoint_paths)


def node_disjoint_paths(G: Any, s: Any, t: Any, flow_func: Any = None, cutoff: int | None = None,
                        auxiliary: Any = None, residual: Any = None) -> Iterator[list[Any]]:
    _forget(G)
    return _separate(G, s, t, cutoff, Network.vertex_disjoint_paths)
