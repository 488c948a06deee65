"""The answers for a table of pairs or demands. Each keeps flat arrays, and makes Python objects only on demand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple, overload

import numpy as np

from . import _native
from ._names import Names
from ._results import Path, path_of
from ._values import Array, Ids


def _frame(columns: dict[str, Any]) -> Any:
    import pandas as pd

    return pd.DataFrame(columns)


class RouteTable(Sequence[list[Path]]):
    """The routes of many pairs. `table[row]` is the list of the routes of one.

    The routes are numbered by their rows, and within a row shortest first. Those of `row` are
    `first_routes[row]` up to `first_routes[row + 1]`. Route `i` has the length `lengths[i]`, and the edges
    `edge_positions[first_edges[i]:first_edges[i + 1]]`, which are positions in the network's `edges`.
    """

    def __init__(self, names: Names, engine: _native.Engine, sources: Ids, targets: Ids,
                 arrays: Sequence[Array]) -> None:
        self.first_routes, self.lengths, self.first_edges, edges = arrays
        self.edge_positions = edges.view(np.int32)
        for array in (self.first_routes, self.first_edges, self.edge_positions):
            array.flags.writeable = False
        self._names, self._engine, self._sources, self._targets = names, engine, sources, targets

    @cached_property
    def rows(self) -> Array:
        """For each route, the row of its pair."""
        return np.repeat(np.arange(len(self)), np.diff(self.first_routes))

    @cached_property
    def _nodes(self) -> Ids:
        return self._engine.trace(self._sources[self.rows], self.first_edges, self.edge_positions.view(np.uint32))

    def _path(self, route: int) -> Path:
        first, end = self.first_edges[route:route + 2].tolist()
        return path_of(self._names, (self.lengths[route].item(), self._nodes[first + route:end + route + 1].tobytes(),
                                     self.edge_positions[first:end].tobytes()))

    def incidence(self) -> Any:
        """A SciPy sparse array with a row for each route and a column for each edge, which counts its uses."""
        import scipy.sparse

        matrix = scipy.sparse.csr_array(
            (np.ones(len(self.edge_positions)), self.edge_positions.copy(), self.first_edges.copy()),
            shape=(len(self.lengths), self._names.edge_count))
        matrix.sum_duplicates()
        return matrix

    def to_pandas(self, with_paths: bool = True) -> Any:
        """A row for each route. The lists of nodes and edges take most of the time and memory."""
        columns = {"row": self.rows, "source": self._names.name_nodes(self._sources[self.rows].tolist()),
                   "target": self._names.name_nodes(self._targets[self.rows].tolist()),
                   "rank": np.arange(len(self.lengths)) - self.first_routes[self.rows], "length": self.lengths}
        if with_paths:
            paths = list(map(self._path, range(len(self.lengths))))
            columns |= {"nodes": [path.nodes for path in paths], "edges": [path.edges for path in paths]}
        return _frame(columns)

    def __len__(self) -> int:
        return len(self._sources)

    @overload
    def __getitem__(self, row: int) -> list[Path]: ...
    @overload
    def __getitem__(self, row: slice) -> list[list[Path]]: ...
    def __getitem__(self, row: int | slice) -> list[Path] | list[list[Path]]:
        if isinstance(row, slice):
            return [self[own] for own in range(len(self))[row]]
        row = range(len(self))[row]
        return list(map(self._path, range(self.first_routes[row], self.first_routes[row + 1])))

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_nodes": self._nodes, "_engine": None}

    def __repr__(self) -> str:
        return f"<RouteTable of {len(self.lengths)} routes for {len(self)} pairs>"


class ReplacementTable:
    """One entry for each edge, or each inner node, of the shortest path of each of many pairs.

    `rows` has the row of each entry's pair. `lengths` and `prices` are masked where no way round exists.
    """

    def __init__(self, names: Names, arrays: Sequence[Array], of_nodes: bool, has_prices: bool) -> None:
        self.rows, self._parts, self._tails, has_way_round, lengths, prices = arrays
        self.lengths: Array = np.ma.masked_array(lengths, has_way_round == 0)  # type: ignore[no-untyped-call, unused-ignore]
        self.prices: Array | None = None
        if has_prices:
            self.prices = np.ma.masked_array(prices, has_way_round == 0)  # type: ignore[no-untyped-call, unused-ignore]
        self._names, self._of_nodes = names, of_nodes

    @cached_property
    def elements(self) -> list[Any]:
        """The edge or node of each entry."""
        if self._of_nodes:
            return self._names.name_nodes(self._parts.tolist())
        return self._names.name_listed_edges(self._parts, self._tails)

    def to_pandas(self) -> Any:
        """A row for each entry."""
        import pandas as pd

        columns = {"length": self.lengths} | ({} if self.prices is None else {"price": self.prices})
        kind = "Float64" if self.lengths.dtype.kind == "f" else "Int64"
        return _frame({"row": self.rows, "element": self.elements}
                      | {name: pd.array(values.tolist(), dtype=kind) for name, values in columns.items()})

    def __len__(self) -> int:
        return len(self.rows)

    def __repr__(self) -> str:
        return f"<ReplacementTable of {len(self)} {'nodes' if self._of_nodes else 'edges'}>"


class _DemandResult:
    def __init__(self, unrouted_rows: Array, amounts: Array) -> None:
        self.unrouted_rows = unrouted_rows.astype(np.int64)
        self.unrouted_amount = float(amounts[self.unrouted_rows].sum())

    def _describe_unrouted(self) -> str:
        return f"{len(self.unrouted_rows)} demands of {self.unrouted_amount:g} in all have no path"


class Impact(NamedTuple):
    """What the failure of an edge, a node or a risk group does to all the demand."""

    element: Any
    lost_amount: float
    added_length: float


class Impacts(_DemandResult):
    """The failures that have an impact, worst first, as `elements`, `lost_amount` and `added_length`.

    The demands in `unrouted_rows` had no path to begin with, and are left out. They come to `unrouted_amount`.
    """

    def __init__(self, elements: list[Any], arrays: Sequence[Array], amounts: Array) -> None:
        self.elements = elements
        self.lost_amount, self.added_length, unrouted_rows = arrays
        super().__init__(unrouted_rows, amounts)

    def to_pandas(self) -> Any:
        """A row for each failure."""
        return _frame({"element": self.elements, "lost_amount": self.lost_amount, "added_length": self.added_length})

    def __len__(self) -> int:
        return len(self.elements)

    def __getitem__(self, rank: int) -> Impact:
        return Impact(self.elements[rank], self.lost_amount[rank].item(), self.added_length[rank].item())

    def __iter__(self) -> Iterator[Impact]:
        return map(Impact, self.elements, self.lost_amount.tolist(), self.added_length.tolist())

    def __repr__(self) -> str:
        worst = f", the worst {self[0]!r}" if self.elements else ""
        return f"<Impacts of {len(self)} failures{worst}; {self._describe_unrouted()}>"


class Load(NamedTuple):
    """What an edge carries from `source` to `target`."""

    edge: Any
    source: Any
    target: Any
    load: float


class Loads(_DemandResult):
    """The `load` of each edge that carries something, in each direction, at `edge_positions` in the network's `edges`.

    The demands in `unrouted_rows` have no path. They come to `unrouted_amount`.
    """

    def __init__(self, names: Names, arrays: Sequence[Array], amounts: Array) -> None:
        self.edge_positions, self._tails, self.load, unrouted_rows = arrays
        self._names = names
        super().__init__(unrouted_rows, amounts)

    def by_edge(self) -> Array:
        """For each of the network's edges, what it carries in both directions together."""
        return np.bincount(self.edge_positions, self.load, self._names.edge_count).astype(np.float64)

    def _columns(self) -> dict[str, list[Any]]:
        names, edges = self._names, self.edge_positions
        return {"edge": names.name_listed_edges(edges, self._tails), "source": names.name_nodes(self._tails.tolist()),
                "target": names.name_nodes(names.other_ends(edges, self._tails).tolist()), "load": self.load.tolist()}

    def to_pandas(self) -> Any:
        """A row for each edge and direction."""
        return _frame(self._columns())

    def __len__(self) -> int:
        return len(self.load)

    def __iter__(self) -> Iterator[Load]:
        return map(Load, *self._columns().values())

    def __repr__(self) -> str:
        return f"<Loads on {len(self)} edges; {self._describe_unrouted()}>"
