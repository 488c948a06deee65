"""Making a network, and changing its weights."""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from . import _sources
from ._groups import by_edge
from ._pair_queries import PairQueries
from ._rules import TurnCosts, TurnTable
from ._state import State, restored, stored
from ._table_queries import TableQueries
from ._values import Array, column_of


class Network(PairQueries, TableQueries):
    """A graph with weights, which answers queries in the caller's own nodes and edges.

    `Network(sources, targets, weights)` takes three sequences or arrays with one entry for each edge, which then goes
    by its position. Without weights each edge counts 1, and an infinite weight closes an edge. `directed` may have
    one value for each edge. `nodes` adds those that no edge has, and `attributes` has further columns by name.

    The source or the target of a query may be a list or a set of nodes. Every query takes the keywords of `Rules`.
    Any number of threads may use one network, and it can be pickled.
    """

    def __init__(self, sources: Any, targets: Any, weights: Any = None, *, directed: Any = True,
                 nodes: Iterable[Hashable] | None = None, attributes: Mapping[Any, Any] | None = None,
                 missing_weight: float | None = None) -> None:
        self._begin(State(_sources.read_arrays(sources, targets, weights, directed=directed, nodes=nodes,
                                               attributes={} if attributes is None else attributes,
                                               missing_weight=missing_weight)))

    def _begin(self, state: State) -> None:
        self._state = state
        self._changing = threading.Lock()

    @classmethod
    def _of(cls, source: _sources.Source) -> Network:
        network = cls.__new__(cls)
        network._begin(State(source))
        return network

    @classmethod
    def from_networkx(cls, graph: Any, weight: Hashable | Callable[..., Any] | None = "weight", *,
                      missing_weight: float | None = None) -> Network:
        """From any of the four kinds of graph. An edge goes by `(u, v)`, or in a multigraph by `(u, v, key)`.

        `weight` names an attribute, or is a function of `u`, `v` and one edge's attributes, which may close that edge
        by returning None. Each edge counts 1 if `weight` is None, or if it is "weight" and no edge has one.
        """
        return cls._of(_sources.read_networkx(graph, weight, missing_weight))

    @classmethod
    def from_pandas(cls, table: Any, source: Hashable = "source", target: Hashable = "target",
                    weight: Hashable | None = "weight", *, directed: Any = True,
                    nodes: Iterable[Hashable] | None = None, missing_weight: float | None = None) -> Network:
        """From a table with a row for each edge, which goes by its row label.

        The arguments name columns, or levels of the index. So may `directed`.
        """
        return cls._of(_sources.read_pandas(table, source, target, weight, directed=directed, nodes=nodes,
                                            missing_weight=missing_weight))

    @classmethod
    def from_scipy(cls, matrix: Any, *, directed: bool = True) -> Network:
        """From a sparse matrix. Each stored entry `(i, j)` is an edge of that name, even if it is zero.

        Unless it is `directed`, `(i, j)` and `(j, i)` are one edge, with the lower of their weights.
        """
        return cls._of(_sources.read_scipy(matrix, directed))

    @property
    def nodes(self) -> list[Any]:
        """All the nodes."""
        return self._state.names.name_nodes(range(self._state.names.node_count))

    @property
    def edges(self) -> list[Any]:
        """All the edges, in the order that arrays of weights, loads and positions refer to."""
        return self._state.names.all_edges()

    @property
    def weights(self) -> Array:
        """A copy of the weights."""
        return self._state.source.weights.copy()

    @property
    def is_prepared(self) -> bool:
        """Whether `prepare` has succeeded."""
        return self._state.engine.is_prepared()

    def prepare(self) -> bool:
        """Builds shortcuts, after which queries on a road network are far faster. False if that would not help."""
        with self._changing:
            if not self.is_prepared:
                self._state = self._state.prepared()
            return self.is_prepared

    def update_weights(self, weights: Any) -> None:
        """Takes new weights: an array for all the edges, a mapping for some, or the name of an attribute to read again.

        A prepared network stays prepared. Calls that have begun finish with the old weights, and if this one fails,
        the network keeps them. The attributes that `max_resource` names are read again too.
        """
        with self._changing:
            state = self._state
            names = state.names
            if (changes := by_edge(names, weights, "the weights")) is not None:
                edges, values = [edge for edge, _ in changes], [value for _, value in changes]
                new = column_of(values, "weights", len(values),
                                lambda place: "the weight of " + names.describe_edge(edges[place]), signed=True)
                column = state.source.weights.copy()
                if new.dtype.kind == "f":
                    column[edges] = 0
                    column = _sources.as_floats(names, column)
                column[edges] = new
            else:
                is_column = isinstance(weights, Iterable) and not isinstance(weights, str)
                column = _sources.weights_of(
                    names, weights if is_column else _sources.attribute(state.source.attributes, weights))
            self._state = state.with_weights(column)

    def turn_table(self, costs: TurnCosts) -> TurnTable:
        """Reads what `turn_costs` takes once, for any number of calls."""
        return TurnTable(self._state.names, costs)

    def __getstate__(self) -> dict[str, Any]:
        return stored(self._state)

    def __setstate__(self, kept: dict[str, Any]) -> None:
        self._begin(restored(kept))

    def __repr__(self) -> str:
        names = self._state.names
        two_way = int(names.is_two_way.sum())
        kind = "directed" if two_way == 0 else "undirected" if two_way == names.edge_count else "mixed"
        return f"<Network of {names.node_count} nodes and {names.edge_count} edges, {kind}" + (
            ", prepared>" if self.is_prepared else ">")
