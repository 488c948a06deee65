"""The queries on a table of pairs or demands."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _native, _questions
from ._errors import WorkLimitExceeded, error_for
from ._groups import add_groups
from ._native import Engine, Problem, Request
from ._rules import Rules, apply_rules
from ._state import State
from ._tables import Impacts, Loads, ReplacementTable, RouteTable
from ._values import Array, column_of, count_of

if TYPE_CHECKING:
    from typing_extensions import Unpack


class TableOptions(Rules, total=False):
    """The keywords that every table takes."""

    threads: int | None
    thread_count: int | None
    progress: Callable[[int], object] | None
    at_work_limit: Callable[[int, WorkLimitExceeded], object] | None


class _Table:
    """One call on a table."""

    def __init__(self, state: State, request: Request, sources: Any, targets: Any, options: Mapping[str, Any]) -> None:
        rules = dict(options)
        counts = [rules.pop(name, None) for name in ("threads", "thread_count")]
        if None not in counts:
            raise TypeError("threads and thread_count are one option; give it once")
        request.threads = min(max(count_of(1 if count is None else count, "threads", 1) for count in counts), 1024)
        self._progress, self._at_work_limit = rules.pop("progress", None), rules.pop("at_work_limit", None)
        if any(given is not None and not callable(given) for given in (self._progress, self._at_work_limit)):
            raise TypeError("progress and at_work_limit must be functions; of a tqdm bar, pass its update")
        self.sources = state.names.node_column(sources, "the source")
        self.targets = state.names.node_column(targets, "the target")
        if len(self.sources) != len(self.targets):
            raise ValueError(f"there are {len(self.sources)} sources and {len(self.targets)} targets")
        self.engine = apply_rules(state, request, rules)
        self._state, self._request, self._reported = state, request, 0

    def amounts_of(self, amounts: Any) -> Array:
        if amounts is None:
            return np.ones(len(self.sources))
        column = column_of(amounts, "amounts", len(self.sources), lambda row: f"the amount in row {row}")
        for row in np.flatnonzero(np.isinf(column)):
            raise ValueError(f"the amount in row {row} is infinite")
        return column.astype(np.float64)

    def _report(self, done: int) -> None:
        if self._progress is not None and done > self._reported:
            self._progress(done - self._reported)
            self._reported = done

    def run(self, call: Callable[..., Any], *amounts: Array) -> tuple[Array, ...]:
        try:
            arrays, stops = call(self.engine, self._request, self.sources, self.targets, *amounts,
                                 self._at_work_limit is not None, self._report)
        except _native.Failure as failure:
            raise error_for(self._state, failure) from None
        self._report(len(self.sources))
        for row, limit in sorted(stops):
            self._at_work_limit(row, WorkLimitExceeded(limit, (), row))
        return tuple(arrays)

    def routes(self, call: Callable[..., Any]) -> RouteTable:
        return RouteTable(self._state.names, self.engine, self.sources, self.targets, self.run(call))


class TableQueries:
    """A part of `Network`."""

    _state: State

    def many_pairs_k_shortest_simple_paths(self, sources: Any, targets: Any, k: int,
                                           **options: Unpack[TableOptions]) -> RouteTable:
        """The `k` shortest simple paths from each of `sources` to the target in the same row."""
        return _Table(self._state, _questions.ranking(k), sources, targets, options).routes(Engine.rank_table)

    def many_pairs_alternative_paths(self, sources: Any, targets: Any, k: int, *, max_overlap: float = 0.8,
                                     local_optimality: float = 0.25, min_plateau: float = 0.1,
                                     **options: Unpack[TableOptions]) -> RouteTable:
        """Up to `k` sensible routes for each row, as from `alternative_paths`."""
        request = _questions.via_routes(k, max_overlap, local_optimality, min_plateau)
        return _Table(self._state, request, sources, targets, options).routes(Engine.rank_table)

    def many_pairs(self, query: str, sources: Any, targets: Any, **options: Any) -> RouteTable | ReplacementTable:
        """A table of another query, which goes by its name and takes its usual options as keywords.

        It may be "edge_disjoint_paths", "vertex_disjoint_paths", "limited_overlap_paths" or "next_to_shortest_path",
        which give a `RouteTable`. Or it may be "edge_replacement_paths", "vertex_replacement_paths" or
        "vickrey_prices", which give a `ReplacementTable`.
        """
        state = self._state
        if query in _questions.REPLACEMENTS:
            task, of_nodes = _questions.REPLACEMENTS[query]
            arrays = _Table(state, _questions.plain(task, of_nodes), sources, targets, options).run(
                Engine.replacement_table)
            return ReplacementTable(state.names, arrays, of_nodes, task is Problem.prices)
        if query not in _questions.BY_NAME:
            known = ", ".join([*_questions.BY_NAME, *_questions.REPLACEMENTS])
            raise ValueError(f"many_pairs answers {known}, not {query!r}")
        own = {name: options.pop(name) for name in list(options) if name not in TableOptions.__annotations__}
        make_request = _questions.BY_NAME[query]
        try:
            inspect.signature(make_request).bind(state, **own)
        except TypeError as error:
            raise TypeError(f"a table of {query}: {error}") from None
        request = make_request(state, **own)
        return _Table(state, request, sources, targets, options).routes(Engine.route_table)

    def _impacts(self, request: Request, sources: Any, targets: Any, amounts: Any, options: Mapping[str, Any],
                 name: Callable[[Array], list[Any]]) -> Impacts:
        table = _Table(self._state, request, sources, targets, options)
        given = table.amounts_of(amounts)
        elements, *arrays = table.run(Engine.weigh_failures, given)
        return Impacts(name(elements), arrays, given)

    def edge_failure_impacts(self, sources: Any, targets: Any, amounts: Any = None,
                             **options: Unpack[TableOptions]) -> Impacts:
        """What the failure of each edge does to a table of demands. Without `amounts`, each counts 1."""
        return self._impacts(_questions.plain(Problem.failures), sources, targets, amounts, options,
                             self._state.names.name_listed_edges)

    def vertex_failure_impacts(self, sources: Any, targets: Any, amounts: Any = None,
                               **options: Unpack[TableOptions]) -> Impacts:
        """The same for each node. A demand is lost if its own source or target fails."""
        return self._impacts(_questions.plain(Problem.failures, True), sources, targets, amounts, options,
                             lambda nodes: self._state.names.name_nodes(nodes.tolist()))

    def group_failure_impacts(self, sources: Any, targets: Any, amounts: Any = None, *, risk_groups: Any = None,
                              both_ways: bool = False, **options: Unpack[TableOptions]) -> Impacts:
        """The same for each of the `risk_groups`, which are as for `edge_disjoint_paths`.

        With `both_ways`, each pair of opposite edges is a group, and so is every other edge. Such a group is named by
        the tuple of its edges.
        """
        if risk_groups is None and not both_ways:
            raise TypeError("group_failure_impacts needs risk_groups, or both_ways=True")
        request = _questions.plain(Problem.failures)
        groups = add_groups(self._state, request, risk_groups, both_ways, least_road=1)
        return self._impacts(request, sources, targets, amounts, options,
                             lambda numbers: [groups[number] for number in numbers.tolist()])

    def edge_loads(self, sources: Any, targets: Any, amounts: Any = None, **options: Unpack[TableOptions]) -> Loads:
        """What each edge carries in each direction, when every demand takes one shortest path."""
        table = _Table(self._state, _questions.plain(Problem.loads), sources, targets, options)
        given = table.amounts_of(amounts)
        return Loads(self._state.names, table.run(Engine.find_loads, given), given)
