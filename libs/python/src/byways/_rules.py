"""Puts a call's rules into a request."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypedDict

import numpy as np

from . import _native
from ._names import Names
from ._state import State
from ._values import count_of, number_of

Parts: TypeAlias = Iterable[Any] | Callable[[Any], bool]
TurnCosts: TypeAlias = Mapping[tuple[Any, Any], float | None] | Callable[[Any, Any], float | None]
_Turn: TypeAlias = tuple[int, int, int]  # An edge, a node and an edge.


class TurnTable:
    """The costs of the turns of one network, which `Network.turn_table` has read for any number of calls."""

    def __init__(self, names: Names, costs: TurnCosts) -> None:
        table: dict[_Turn, float] = {}
        for turn, name, given in _ask_turns(names, costs) if callable(costs) else _list_turns(names, costs):
            cost = math.inf if given is None else number_of(given, f"the cost of the turn {name!r}")
            if cost < 0:
                raise ValueError(f"the cost of the turn {name!r} is negative")
            if table.setdefault(turn, cost) != cost:
                raise ValueError(f"the turn {name!r} has two costs")
        turns = [(*turn, cost) for turn, cost in table.items() if cost != 0]
        self._names = names
        self._count = len(turns)
        self._has_fractions = any(cost != math.inf and cost != int(cost) for *_, cost in turns)
        self._native = _native.Turns(turns)

    def __repr__(self) -> str:
        return f"<TurnTable of {self._count} turns that are banned or have a cost>"


def _list_turns(names: Names, costs: Any) -> Iterable[tuple[_Turn, Any, Any]]:
    if not hasattr(costs, "items"):
        raise TypeError("turn_costs must be a mapping from pairs of edges to costs, or a function of two edges")
    tails, heads, is_two_way = names.tails.tolist(), names.heads.tolist(), names.is_two_way.tolist()
    for name, cost in costs.items():
        if not isinstance(name, tuple) or len(name) != 2:
            raise TypeError(f"a turn is a pair of edges, not {name!r}")
        firsts, seconds = (names.edges(edge, "in turn_costs,") for edge in name)
        turns = [(a, via, b) for a in firsts for b in seconds
                 for via in {heads[a], tails[a] if is_two_way[a] else heads[a]}
                 & {tails[b], heads[b] if is_two_way[b] else tails[b]}]
        if names.names_edges_by_ends and name[0][1] == name[1][0]:
            # Two-way edges may meet at both ends, and these names say which is meant.
            turns = [turn for turn in turns if turn[1] == names.node(name[0][1], "in turn_costs,")]
        if not turns:
            raise ValueError(f"the edges of the turn {name!r} do not meet")
        yield from ((turn, name, cost) for turn in turns)


def _ask_turns(names: Names, cost_of: Callable[[Any, Any], Any]) -> Iterable[tuple[_Turn, Any, Any]]:
    back = np.flatnonzero(names.is_two_way).astype(np.uint32)
    edges = np.concatenate([np.arange(names.edge_count, dtype=np.uint32), back])
    tails = np.concatenate([names.tails, names.heads[back]])
    ways = list(zip(edges.tolist(), names.name_listed_edges(edges, tails), strict=True))
    leaving = defaultdict(list)
    for tail, way in zip(tails.tolist(), ways, strict=True):
        leaving[tail].append(way)
    for head, (first, first_name) in zip(names.other_ends(edges, tails).tolist(), ways, strict=True):
        for second, second_name in leaving[head]:
            yield (first, head, second), (first_name, second_name), cost_of(first_name, second_name)


class Rules(TypedDict, total=False):
    """The keywords that every query takes. One that is None is not set."""

    avoid_edges: Parts | None
    avoid_vertices: Parts | None
    no_transit: Parts | None
    merge_parallel_edges: bool | None
    max_length: float | None
    max_stretch: float | None
    max_edges: int | None
    max_resource: Mapping[Any, float] | None
    turn_costs: TurnCosts | TurnTable | None
    no_u_turns: bool | None
    work_limit: int | None


def _chosen(given: Any, rule: str, count: int, list_all: Callable[[], list[Any]],
            find: Callable[[Any], Iterable[int]]) -> list[int]:
    """The numbers of the parts that a predicate, a mask or a collection picks."""
    if isinstance(given, Iterable) and not isinstance(given, str | bytes):
        listed = given.tolist() if hasattr(given, "tolist") else list(given)
        if not listed or not set(map(type, listed)) <= {bool, np.bool_}:
            return [number for name in listed for number in find(name)]
        if len(listed) != count:
            raise ValueError(f"the mask for {rule} has {len(listed)} values, where {count} are needed")
        series: Any = given
        if hasattr(series, "reindex") and rule == "avoid_edges" and series.index.isin(list_all()).all():
            return [number for name in series.index[series].tolist() for number in find(name)]
        return [number for number, is_chosen in enumerate(listed) if is_chosen]
    if not callable(given):
        raise TypeError(f"{rule} must be a collection or a function, not {given!r}; put a single one in a list")
    return [number for number, name in enumerate(list_all()) if given(name)]


def _chosen_nodes(names: Names, given: Any, rule: str) -> list[int]:
    role = f"in {rule},"
    return _chosen(given, rule, names.node_count, lambda: names.name_nodes(range(names.node_count)),
                   lambda name: (names.node(name, role),))


def _add_resources(state: State, request: _native.Request, limits: Any) -> None:
    if not isinstance(limits, Mapping):
        raise TypeError("max_resource must be a mapping from attributes to limits, such as {'toll': 5}")
    for name, limit in limits.items():
        request.limit(state.resource(name), number_of(limit, f"the limit on {name!r}"))


def _add_turns(state: State, request: _native.Request, costs: Any) -> _native.Engine:
    turns = costs if isinstance(costs, TurnTable) else TurnTable(state.names, costs)
    if turns._names is not state.names:
        raise ValueError("the turn table is that of another network")
    request.set_turns(turns._native)
    return state.engine_for_fractions if turns._has_fractions else state.engine


def apply_rules(state: State, request: _native.Request, rules: Mapping[str, Any]) -> _native.Engine:
    """Returns the engine that is to answer."""
    engine, names = state.engine, state.names
    for rule, value in rules.items():
        if rule not in Rules.__annotations__:
            raise TypeError(f"{rule!r} is no option of this function; the rules are {', '.join(Rules.__annotations__)}")
        if value is None:
            continue
        if rule == "avoid_edges":
            request.avoid_edges = _chosen(value, rule, names.edge_count, names.all_edges,
                                          lambda name: names.edges(name, "in avoid_edges,"))
        elif rule in ("avoid_vertices", "no_transit"):
            setattr(request, rule, _chosen_nodes(names, value, rule))
        elif rule in ("max_length", "max_stretch"):
            setattr(request, rule, number_of(value, rule))
        elif rule in ("max_edges", "work_limit"):
            setattr(request, rule, count_of(value, rule))
        elif rule == "max_resource":
            _add_resources(state, request, value)
        elif rule == "turn_costs":
            engine = _add_turns(state, request, value)
        elif rule == "no_u_turns":
            request.bans_u_turns = bool(value)
        else:
            request.merge_parallel_edges = bool(value)
    return engine
