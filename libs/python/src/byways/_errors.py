"""The solver's failures as Python's exceptions, in the caller's names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from . import _native
from ._results import Path, path_of
from ._state import State


class WorkLimitExceeded(RuntimeError):
    """A search that can take exponential time has used up its `limit`.

    `paths` are those that it had found. In a table, `row` is the position of the pair.
    """

    def __init__(self, limit: int, paths: Sequence[Path] = (), row: int | None = None) -> None:
        super().__init__(limit, list(paths), row)
        self.limit, self.paths, self.row = limit, list(paths), row

    def __str__(self) -> str:
        where = "" if self.row is None else f" for the pair in row {self.row}"
        return f"the search{where} stopped at a work_limit of {self.limit}; raise that, or ask for less"


class NegativeCycle(ValueError):
    """A cycle of negative weight lies between the source and the target. Its first node is its last too."""

    def __init__(self, nodes: Sequence[Any], edges: Sequence[Any]) -> None:
        super().__init__(list(nodes), list(edges))
        self.nodes, self.edges = list(nodes), list(edges)

    def __str__(self) -> str:
        return "a negative cycle lies between the source and the target: " + " -> ".join(map(repr, self.nodes))


def error_for(state: State, failure: _native.Failure) -> Exception:
    cause, message, limit, row, route = failure.args
    if cause is _native.Fault.negative_cycle:
        cycle = path_of(state.names, route)
        return NegativeCycle(cycle.nodes, cycle.edges)
    if cause is _native.Fault.work_limit:
        return WorkLimitExceeded(limit, (), row)
    if cause is _native.Fault.negative_weight:
        edge = state.names.describe_edge(int(state.source.weights.argmin()))
        return ValueError(f"the weight of {edge} is negative, which this function does not allow")
    if cause is _native.Fault.zero_weight_cycle:
        return ValueError("a shortest path touches a cycle of zero weight; use next_to_shortest_path")
    is_too_large = cause in (_native.Fault.length_overflow, _native.Fault.heavy_weight)
    return (OverflowError if is_too_large else MemoryError)(message)
