"""Reads the edges of NetworkX graphs, pandas tables, SciPy matrices and arrays. It imports none of the three first."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._names import Names, number_nodes
from ._values import LARGEST_EXACT_FLOAT, Array, Ids, column_of, number_of, sequence_of


@dataclass
class Source:
    """`attributes` has a column for each name. It reads the caller's own data, and so sees changes in that."""

    names: Names
    weights: Array
    attributes: Mapping[Hashable, Any]


class _Dictionaries(Mapping[Hashable, Any]):
    """The attributes of a NetworkX graph."""

    def __init__(self, by_edge: list[Mapping[Hashable, Any]]) -> None:
        self._by_edge = by_edge

    def __getitem__(self, name: Hashable) -> list[Any]:
        if self._by_edge and not any(name in data for data in self._by_edge):
            raise KeyError(name)
        return [data.get(name) for data in self._by_edge]

    def __iter__(self) -> Iterator[Hashable]:
        return iter({name: None for data in self._by_edge for name in data})

    def __len__(self) -> int:
        return sum(1 for _ in self)


class _Columns(Mapping[Hashable, Any]):
    """The columns of a pandas table, and the levels of its index."""

    def __init__(self, table: Any) -> None:
        self._table = table
        self._index = table.index

    def __getitem__(self, name: Hashable) -> Any:
        if not self._table.index.equals(self._index):
            raise ValueError("the rows of the table have changed since the network was made from it")
        if name in self._table.columns:
            return self._table[name]
        if name is None or name not in self._index.names:
            raise KeyError(name)
        return self._index.get_level_values(name)

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._table.columns)

    def __len__(self) -> int:
        return len(self._table.columns)


def attribute(attributes: Mapping[Hashable, Any], name: Hashable) -> Any:
    try:
        return attributes[name]
    except KeyError:
        known = ", ".join(map(repr, attributes)) or "none"
        raise KeyError(f"the edges have no attribute {name!r}; they have {known}") from None


def weights_of(names: Names, values: Any, missing: float | None = None) -> Array:
    if values is None:
        return np.ones(names.edge_count, np.int64)
    return column_of(values, "weights", names.edge_count, lambda edge: "the weight of " + names.describe_edge(edge),
                     signed=True, missing=None if missing is None else number_of(missing, "missing_weight"))


def as_floats(names: Names, weights: Array) -> Array:
    """Refuses integers that would be rounded."""
    if weights.dtype.kind != "f":
        for edge in np.flatnonzero((weights > LARGEST_EXACT_FLOAT) | (weights < -LARGEST_EXACT_FLOAT)).tolist():
            raise OverflowError(f"the weight of {names.describe_edge(edge)} is {weights[edge]}, which does not fit a "
                                "float, as a fraction beside it would need")
    return weights.astype(np.float64)


def _two_way_flags(directed: Any, count: int) -> Array:
    flags = np.asarray(directed)
    if flags.dtype != bool or flags.shape not in ((), (count,)):
        raise TypeError("directed must be True or False, or an array with one of them for each edge")
    return np.ascontiguousarray(np.broadcast_to(~flags, count))


def _shape(labels: list[Any], tails: Ids, heads: Ids, directed: Any, by_ends: bool, edge_labels: Any) -> Names:
    are_numbers = set(map(type, labels)) <= {int} and labels == list(range(len(labels)))
    return Names(len(labels), None if are_numbers else labels, tails, heads, _two_way_flags(directed, len(tails)),
                 by_ends, edge_labels)


def read_arrays(sources: Any, targets: Any, weights: Any, *, directed: Any, nodes: Any,
                attributes: Mapping[Hashable, Any], missing_weight: float | None,
                edge_labels: list[Any] | None = None) -> Source:
    columns = [sequence_of(sources, "sources"), sequence_of(targets, "targets")]
    if len(columns[0]) != len(columns[1]):
        raise ValueError(f"there are {len(columns[0])} sources and {len(columns[1])} targets")
    if not isinstance(attributes, Mapping):
        raise TypeError("attributes must be a mapping from names to arrays")
    if nodes is not None:
        columns.append(sequence_of(list(nodes) if isinstance(nodes, set | frozenset) else nodes, "nodes"))
    labels, (tails, heads, *_) = number_nodes(columns, edge_labels)
    names = _shape(labels, tails, heads, directed, False, edge_labels)
    return Source(names, weights_of(names, weights, missing_weight), attributes)


def read_pandas(table: Any, source: Hashable, target: Hashable, weight: Hashable | None, *, directed: Any,
                nodes: Any, missing_weight: float | None) -> Source:
    import pandas as pd

    if not isinstance(table, pd.DataFrame):
        raise TypeError(f"from_pandas takes a DataFrame, not {type(table).__name__}")
    columns = _Columns(table)
    is_counted = isinstance(table.index, pd.RangeIndex) and (table.index.start, table.index.step) == (0, 1)
    return read_arrays(attribute(columns, source), attribute(columns, target),
                       None if weight is None else attribute(columns, weight),
                       directed=attribute(columns, directed) if isinstance(directed, str) else directed, nodes=nodes,
                       attributes=columns, missing_weight=missing_weight,
                       edge_labels=None if is_counted else table.index.tolist())


def read_networkx(graph: Any, weight: Hashable | Callable[..., Any] | None, missing_weight: float | None) -> Source:
    import networkx as nx

    if not isinstance(graph, nx.Graph):
        raise TypeError(f"from_networkx takes a NetworkX graph, not {type(graph).__name__}")
    labels = list(graph)
    number = {label: place for place, label in enumerate(labels)}
    has_keys = graph.is_multigraph()
    rows = list(iter(graph.edges(keys=True, data=True) if has_keys else graph.edges(data=True)))
    tails, heads = (np.array([number[row[end]] for row in rows], np.uint32) for end in (0, 1))
    names = _shape(labels, tails, heads, graph.is_directed(), True, [row[2] for row in rows] if has_keys else None)
    attributes = _Dictionaries([row[-1] for row in rows])
    values: Any = None
    if callable(weight):
        values = [math.inf if value is None else value for value in (weight(row[0], row[1], row[-1]) for row in rows)]
    elif weight == "weight":
        values = attributes.get(weight)
    elif weight is not None:
        values = attribute(attributes, weight)
    return Source(names, weights_of(names, values, missing_weight), attributes)


def read_entries(count: int, rows: Any, columns: Any, values: Any, directed: bool) -> Source:
    names = Names(count, None, rows.astype(np.uint32), columns.astype(np.uint32),
                  _two_way_flags(directed, len(rows)), True, None)
    return Source(names, weights_of(names, values), {})


def read_scipy(matrix: Any, directed: bool) -> Source:
    import scipy.sparse

    if not scipy.sparse.issparse(matrix):
        raise TypeError(f"from_scipy takes a sparse matrix or array, not {type(matrix).__name__}")
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"the matrix must be square, but its shape is {matrix.shape}")
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    if matrix.format == "bsr":
        entries.eliminate_zeros()  # They only fill its blocks.
    rows = np.repeat(np.arange(matrix.shape[0]), np.diff(entries.indptr))
    found = read_entries(matrix.shape[0], rows, entries.indices, entries.data, directed)
    if directed:
        return found
    # The entries on the two sides of the diagonal are one edge, with the lower of their weights.
    low, high = np.minimum(rows, entries.indices), np.maximum(rows, entries.indices)
    order = np.argsort(found.weights, kind="stable")
    kept = order[np.unique((low * matrix.shape[0] + high)[order], return_index=True)[1]]
    return read_entries(matrix.shape[0], low[kept], high[kept], found.weights[kept], False)
