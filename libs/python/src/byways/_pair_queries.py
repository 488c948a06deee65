"""The queries between one pair of ends."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from . import _native, _questions
from ._errors import WorkLimitExceeded, error_for
from ._native import Method, Problem, Request
from ._results import Path, Replacement, Replacements, path_of
from ._rules import Rules, apply_rules
from ._state import State

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _stream_of(state: State, stream: _native.Stream) -> Iterator[Path]:
    try:
        while route := stream.next():
            yield path_of(state.names, route)
    except _native.Failure as failure:
        raise error_for(state, failure) from None


class PairQueries:
    """A part of `Network`."""

    _state: State

    def _ask(self, request: Request, source: Any, target: Any, rules: Mapping[str, Any]) -> _native.Answer:
        state = self._state
        engine = apply_rules(state, request, rules)
        try:
            return engine.solve(request, state.names.ends(source, "the source"), state.names.ends(target, "the target"))
        except _native.Failure as failure:
            raise error_for(state, failure) from None

    def _paths(self, request: Request, source: Any, target: Any, rules: Mapping[str, Any]) -> list[Path]:
        answer = self._ask(request, source, target, rules)
        names = self._state.names
        paths = [path_of(names, route) for route in answer.paths()]
        if answer.stopped_at is not None:
            raise WorkLimitExceeded(answer.stopped_at, paths)
        return paths

    def _path(self, request: Request, position: int, source: Any, target: Any, rules: Mapping[str, Any]) -> Path | None:
        paths = self._paths(request, source, target, rules)
        return paths[position] if position < len(paths) else None

    def _replace(self, request: Request, source: Any, target: Any, rules: Mapping[str, Any]) -> Replacements:
        return Replacements(self._state.names, self._ask(request, source, target, rules), request.avoids_vertices)

    def _apart(self, request: Request, source: Any, target: Any, rules: Mapping[str, Any]) -> list[Path]:
        names = self._state.names
        sources, targets = names.ends(source, "the source"), names.ends(target, "the target")
        if len(sources) + len(targets) > 2 and (common := set(sources) & set(targets)):
            raise ValueError(f"{names.name_nodes(common)[0]!r} is both a source and a target of disjoint paths")
        return self._paths(request, source, target, rules)

    def k_shortest_simple_paths(self, source: Any, target: Any, k: int, **rules: Unpack[Rules]) -> list[Path]:
        """The `k` shortest paths that pass no node twice, shortest first, or all if there are fewer."""
        return self._paths(_questions.ranking(k), source, target, rules)

    def shortest_simple_paths(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Iterator[Path]:
        """The same paths one at a time, each found only when it is asked for.

        The iterator keeps the weights that the network had when it was made.
        """
        state, request = self._state, _questions.ranking(0)
        engine = apply_rules(state, request, rules)
        try:
            return _stream_of(state, engine.rank_lazily(request, state.names.ends(source, "the source"),
                                                        state.names.ends(target, "the target")))
        except _native.Failure as failure:
            raise error_for(state, failure) from None

    def second_shortest_path(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Path | None:
        """The best path but one, which may be just as short as the shortest."""
        return self._path(_questions.ranking(2), 1, source, target, rules)

    def next_to_shortest_path(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Path | None:
        """The best path that is strictly longer than the shortest."""
        return self._path(_questions.plain(Problem.next), 0, source, target, rules)

    def limited_overlap_paths(self, source: Any, target: Any, k: int, max_overlap: float,
                              **rules: Unpack[Rules]) -> list[Path]:
        """Up to `k` routes, each the shortest that shares at most `max_overlap` of the length of any earlier one."""
        return self._paths(_questions.limited_overlap(k, max_overlap), source, target, rules)

    def alternative_paths(self, source: Any, target: Any, k: int, *, max_overlap: float = 0.8,
                          local_optimality: float = 0.25, min_plateau: float = 0, **rules: Unpack[Rules]) -> list[Path]:
        """Up to `k` sensible routes, as a navigator offers them. It is always fast, but may miss a route.

        `max_stretch` is 1.25 here unless it is given.
        """
        return self._paths(_questions.via_routes(k, max_overlap, local_optimality, min_plateau), source, target, rules)

    def edge_disjoint_paths(self, source: Any, target: Any, k: int | None = 2, *, allow_sharing: bool = False,
                            risk_groups: Any = None, both_ways: bool = False, **rules: Unpack[Rules]) -> list[Path]:
        """Up to `k` paths without a common edge, of least total length. With `k=None`, as many as exist.

        They share none of the `risk_groups` either. That is an attribute, a mapping from edges, or a sequence, which
        gives each edge a group or a collection of them. A text may list several, separated by semicolons, bars or
        commas, and "1" is the same group as 1. `both_ways` makes a group of each pair of opposite edges. With
        `allow_sharing`, paths that share as little as they can make up the number.
        """
        request = _questions.disjoint(False, self._state, k, allow_sharing, risk_groups, both_ways)
        return self._apart(request, source, target, rules)

    def vertex_disjoint_paths(self, source: Any, target: Any, k: int | None = 2, *, allow_sharing: bool = False,
                              risk_groups: Any = None, both_ways: bool = False, **rules: Unpack[Rules]) -> list[Path]:
        """As `edge_disjoint_paths`, for paths that also have no node in common but their ends."""
        request = _questions.disjoint(True, self._state, k, allow_sharing, risk_groups, both_ways)
        return self._apart(request, source, target, rules)

    def edge_replacement_paths(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Replacements:
        """For each edge of the shortest path, the best way without it."""
        return self._replace(_questions.plain(Problem.replace), source, target, rules)

    def vertex_replacement_paths(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Replacements:
        """For each inner node of the shortest path, the best way without it."""
        return self._replace(_questions.plain(Problem.replace, True), source, target, rules)

    def vickrey_prices(self, source: Any, target: Any, *, method: str = "exact", epsilon: float = 0.1,
                       **rules: Unpack[Rules]) -> Replacements:
        """What a Vickrey auction pays each edge of the shortest path.

        `method` may also be "bernstein", with its `epsilon`, or a variant of Vassilevska Williams's method.
        """
        request = (_questions.plain(Problem.prices) if method == "exact"
                   else _questions.bernstein(Problem.prices, epsilon) if method == "bernstein"
                   else _questions.matrices(Problem.prices, method, 1, 2**31))
        return self._replace(request, source, target, rules)

    def most_vital_edge(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Replacement | None:
        """The edge of the shortest path whose loss costs most."""
        return self.edge_replacement_paths(source, target, **rules).most_vital

    def most_vital_vertex(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Replacement | None:
        """The inner node of the shortest path whose loss costs most."""
        return self.vertex_replacement_paths(source, target, **rules).most_vital

    def bernstein_k_shortest_simple_paths(self, source: Any, target: Any, k: int, epsilon: float,
                                          **rules: Unpack[Rules]) -> list[Path]:
        """By Bernstein's method, `k` paths that are each at most `1 + epsilon` times as long as the true one."""
        return self._paths(_questions.bernstein(Problem.paths, epsilon, k), source, target, rules)

    def bernstein_second_shortest_path(self, source: Any, target: Any, epsilon: float,
                                       **rules: Unpack[Rules]) -> Path | None:
        """By Bernstein's method, another path that is at most `1 + epsilon` times as long as the second shortest."""
        return self._path(_questions.bernstein(Problem.paths, epsilon, 2), 1, source, target, rules)

    def bernstein_edge_replacement_paths(self, source: Any, target: Any, epsilon: float,
                                         **rules: Unpack[Rules]) -> Replacements:
        """As `edge_replacement_paths`, by Bernstein's method and within a factor `1 + epsilon`."""
        return self._replace(_questions.bernstein(Problem.replace, epsilon), source, target, rules)

    def bernstein_vertex_replacement_paths(self, source: Any, target: Any, epsilon: float,
                                           **rules: Unpack[Rules]) -> Replacements:
        """As `vertex_replacement_paths`, by Bernstein's method and within a factor `1 + epsilon`."""
        return self._replace(_questions.bernstein(Problem.replace, epsilon, of_nodes=True), source, target, rules)

    def vassilevska_williams_k_shortest_simple_paths(self, source: Any, target: Any, k: int, *, variant: str = "apsp",
                                                     seed: int = 1, memory_limit: int = 2**31,
                                                     **rules: Unpack[Rules]) -> list[Path]:
        """As `k_shortest_simple_paths`, by Vassilevska Williams's method. The weights must be integers."""
        return self._paths(_questions.matrices(Problem.paths, variant, seed, memory_limit, k), source, target, rules)

    def vassilevska_williams_replacement_paths(self, source: Any, target: Any, *, variant: str = "apsp", seed: int = 1,
                                               memory_limit: int = 2**31, **rules: Unpack[Rules]) -> Replacements:
        """As `edge_replacement_paths`, by Vassilevska Williams's method. The weights must be integers."""
        return self._replace(_questions.matrices(Problem.replace, variant, seed, memory_limit), source, target, rules)

    def wu_next_to_shortest_path(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Path | None:
        """As `next_to_shortest_path`, by the method of Wu, Guo and Wang. The network must be undirected."""
        if not self._state.names.is_two_way.all():
            raise ValueError("Wu's method needs an undirected network; use next_to_shortest_path")
        return self._path(_questions.plain(Problem.next, method=Method.wu), 0, source, target, rules)

    def chen_wein_zhang_next_to_shortest_path(self, source: Any, target: Any, **rules: Unpack[Rules]) -> Path | None:
        """As `next_to_shortest_path`, by the method of Chen, Wein and Zhang."""
        return self._path(_questions.plain(Problem.next, method=Method.chen_wein_zhang), 0, source, target, rules)
