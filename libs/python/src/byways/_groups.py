"""Reads risk groups."""

from __future__ import annotations

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from typing import Any

from . import _native
from ._names import Names
from ._sources import attribute
from ._state import State
from ._values import as_list, is_missing, sequence_of

# A list that has been through a CSV file is text such as "['a', 'b']".
_LIST = re.compile(r"\s*(\[.*\]|\{.*\}|\(\)|\([^(]*,[^(]*\))\s*")
_SEPARATOR = re.compile("[;|,]")
_QUOTED = re.compile(r"(['\"])(.*)\1")
_WHOLE_NUMBER = re.compile("0|[1-9][0-9]{0,17}")


def _groups_in(cell: Any) -> Iterable[Any]:
    if isinstance(cell, str):
        names = map(str.strip, _SEPARATOR.split(listed[1][1:-1] if (listed := _LIST.fullmatch(cell)) else cell))
        return filter(None, (quoted[2] if (quoted := _QUOTED.fullmatch(name)) else name for name in names))
    if isinstance(cell, Iterable) and not isinstance(cell, bytes):
        return (name for name in (cell.tolist() if hasattr(cell, "tolist") else cell) if not is_missing(name))
    return () if is_missing(cell) else (cell,)


def _identity(name: Any) -> Any:
    """A column from a spreadsheet has the number 1 in one cell, and the text "1;2" in the next."""
    return int(name) if isinstance(name, str) and _WHOLE_NUMBER.fullmatch(name) else name


def by_edge(names: Names, given: Any, name: str) -> list[tuple[int, Any]] | None:
    """The values of a mapping from edges, or of a pandas Series that has them as its index. Otherwise None."""
    is_series = hasattr(given, "reindex") and not names.names_edges_by_ends
    if isinstance(given, Mapping) or (is_series and given.index.tolist() != names.all_edges()):
        return [(edge, value) for label, value in given.items() for edge in names.edges(label, f"in {name},")]
    return None


def _cells(state: State, given: Any) -> Iterable[tuple[int, Any]]:
    if (listed := by_edge(state.names, given, "risk_groups")) is not None:
        return listed
    is_column = isinstance(given, Iterable) and not isinstance(given, str)
    cells = as_list(sequence_of(given if is_column else attribute(state.source.attributes, given), "risk_groups"))
    if len(cells) != state.names.edge_count:
        raise ValueError(f"risk_groups has {len(cells)} values, where {state.names.edge_count} are needed")
    return enumerate(cells)


def _roads(state: State) -> list[list[int]]:
    """Pairs of opposite edges, and the others by themselves. Among parallel ones, equal weights are paired first."""
    names = state.names
    ends = list(zip(names.tails.tolist(), names.heads.tolist(), strict=True))
    roads = {edge: [edge] for edge in range(names.edge_count)}
    for weights in (state.source.weights.tolist(), [0] * names.edge_count):
        waiting: dict[tuple[int, int, float], deque[int]] = defaultdict(deque)
        for edge in [edge for edge, road in roads.items() if len(road) == 1 and not names.is_two_way[edge]]:
            tail, head = ends[edge]
            if tail != head and (opposites := waiting.get((head, tail, weights[edge]))):
                roads[opposites.popleft()] += roads.pop(edge)
            else:
                waiting[tail, head, weights[edge]].append(edge)
    return list(roads.values())


def add_groups(state: State, request: _native.Request, given: Any, both_ways: bool, *, least_road: int) -> list[Any]:
    """Returns the names of the groups, by their numbers. That of a road is a tuple of its edges."""
    table: list[list[int]] = [[] for _ in range(state.names.edge_count)]
    known: dict[Any, tuple[int, Any]] = {}
    for edge, cell in () if given is None else _cells(state, given):
        table[edge] += (known.setdefault(_identity(name), (len(known), name))[0] for name in _groups_in(cell))
    groups = [name for _, name in known.values()]
    if both_ways:
        edges = state.names.all_edges()
        for road in _roads(state):
            if len(road) >= least_road:
                for edge in road:
                    table[edge].append(len(groups))
                groups.append(tuple(edges[edge] for edge in road))
    request.set_groups(_native.Groups(table))
    return groups
