"""SciPy's `scipy.sparse.csgraph.yen`, answered by Byways."""

from __future__ import annotations

import operator
from typing import Any

import numpy as np

from ._errors import NegativeCycle
from ._network import Network
from ._sources import read_entries
from ._values import Array

__all__ = ["yen"]

_NO_PREDECESSOR = -9999


def _rows_of(csgraph: Any) -> Any:
    """By SciPy's own rules for what is an edge."""
    import scipy.sparse
    from scipy.sparse import csgraph as tools

    if hasattr(csgraph, "to_scipy_sparse"):
        csgraph = csgraph.to_scipy_sparse()
    if not scipy.sparse.issparse(csgraph):
        return (tools.csgraph_from_masked if np.ma.isMaskedArray(csgraph) else tools.csgraph_from_dense)(csgraph)
    if csgraph.ndim != 2 or csgraph.shape[0] != csgraph.shape[1]:
        raise ValueError("compressed-sparse graph must be shape (N, N)")
    rows = csgraph.tocsr()
    if csgraph.format == "bsr":
        rows.eliminate_zeros()
    return rows


def yen(csgraph: Any, source: int, sink: int, K: int, *, directed: bool = True, return_predecessors: bool = False,
        unweighted: bool = False) -> Array | tuple[Array, Array]:
    """The lengths of the `K` shortest simple paths from `source` to `sink`, and on request their predecessors.

    The arguments, results and exceptions are SciPy's. Among paths of equal length it may choose others.
    """
    from scipy.sparse.csgraph import NegativeCycleError

    rows = _rows_of(csgraph)
    size, source, sink = rows.shape[0], operator.index(source), operator.index(sink)
    if not (0 <= source < size and 0 <= sink < size):
        raise ValueError("For csgraph with shape (N, N), must have 0 <= source < N and 0 <= sink < N. "
                         f"Got N={size}, source={source}, sink={sink}.")
    weights = np.ones(rows.nnz) if unweighted else rows.data[:rows.nnz].astype(np.float64)
    weights[np.isnan(weights)] = np.inf
    network = Network._of(read_entries(size, np.repeat(np.arange(size), np.diff(rows.indptr)), rows.indices[:rows.nnz],
                                       weights, bool(directed)))
    try:
        if weights.size and weights.min() < 0:
            # SciPy refuses a negative cycle anywhere, and not only between the two ends.
            network.k_shortest_simple_paths(range(size), range(size), 1)
        has_parallels = not (directed and rows.has_canonical_format)
        paths = network.k_shortest_simple_paths(source, sink, K, merge_parallel_edges=has_parallels)
    except NegativeCycle as cycle:
        raise NegativeCycleError(f"Negative cycle detected on node {cycle.nodes[0]}") from None
    lengths = np.array([path.length for path in paths], np.float64)
    if not return_predecessors:
        return lengths
    predecessors = np.full((len(paths), size), _NO_PREDECESSOR, np.int32)
    for row, path in zip(predecessors, paths, strict=True):
        row[path.nodes[1:]] = path.nodes[:-1]
    return lengths, predecessors
