"""Between the caller's nodes and edges, and their numbers."""

from __future__ import annotations

import itertools
import numbers
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ._values import Array, Ids, as_list, is_missing, sequence_of


def _is_place(label: Any, count: int) -> bool:
    is_number = type(label) is int or isinstance(label, numbers.Real)
    return bool(is_number and 0 <= label < count and label == int(label))


@dataclass(frozen=True, eq=False)
class Names:
    """The shape of a network, with the names of its parts.

    An edge goes by its ends, with its key if there are `edge_labels`. Or else it goes by its label alone. Without
    labels, a node or an edge goes by its number.
    """

    node_count: int
    node_labels: list[Any] | None
    tails: Ids
    heads: Ids
    is_two_way: Array
    names_edges_by_ends: bool
    edge_labels: list[Any] | None

    @property
    def edge_count(self) -> int:
        return len(self.tails)

    @cached_property
    def _node_numbers(self) -> dict[Any, int]:
        return {label: number for number, label in enumerate(self.node_labels or ())}

    @cached_property
    def _edge_numbers(self) -> dict[Any, list[int]]:
        found = defaultdict(list)
        for edge, (name, is_two_way) in enumerate(zip(self.all_edges(), self.is_two_way.tolist(), strict=True)):
            aliases = {name}
            if self.names_edges_by_ends:
                if is_two_way:
                    aliases.add((name[1], name[0], *name[2:]))
                aliases |= {alias[:2] for alias in aliases}
            for alias in aliases:
                found[alias].append(edge)
        return dict(found)

    def node(self, label: Any, role: str) -> int:
        if self.node_labels is None and _is_place(label, self.node_count):
            return int(label)
        try:
            return self._node_numbers[label]
        except KeyError:
            raise KeyError(f"{role} {label!r} is not a node of the network") from None
        except TypeError:
            raise TypeError(f"{role} {label!r} is not hashable, and so cannot be a node") from None

    def ends(self, given: Any, role: str) -> list[int]:
        """Of one node, or of a list, a set or an array of them."""
        if isinstance(given, Hashable) and not isinstance(given, range):
            return [self.node(given, role)]
        return [self.node(label, role) for label in (given.tolist() if hasattr(given, "tolist") else given)]

    def node_column(self, labels: Any, role: str) -> Ids:
        """The numbers of one column of a table."""
        given = sequence_of(labels, role + "s")
        if self.node_labels is None and not isinstance(given, list) and given.dtype.kind in "iu":
            if not len(given) or (given.min() >= 0 and given.max() < self.node_count):
                return given.astype(np.uint32)
        elif self.node_labels is not None:
            try:
                return np.fromiter(map(self._node_numbers.__getitem__, as_list(given)), np.uint32, len(given))
            except (KeyError, TypeError):
                pass  # The slow way names the row.
        return np.array([self.node(label, f"in row {row}, {role}") for row, label in enumerate(as_list(given))],
                        np.uint32)

    def edges(self, name: Any, role: str) -> list[int]:
        """All that have this name. In a multigraph, two nodes without a key name all the edges between them."""
        if not self.names_edges_by_ends and self.edge_labels is None and _is_place(name, self.edge_count):
            return [int(name)]
        try:
            return self._edge_numbers[tuple(name) if isinstance(name, list | np.ndarray) else name]
        except KeyError:
            form = "(u, v)" if self.names_edges_by_ends else "position" if self.edge_labels is None else "row label"
            raise KeyError(f"{role} {name!r} is not an edge of the network, whose edges go by {form}") from None

    def name_nodes(self, nodes: Iterable[int]) -> list[Any]:
        return list(nodes if self.node_labels is None else map(self.node_labels.__getitem__, nodes))

    def name_edges(self, edges: Iterable[int], tails: Iterable[int], heads: Iterable[int]) -> list[Any]:
        """The edges as they are travelled."""
        labels = edges if self.edge_labels is None else map(self.edge_labels.__getitem__, edges)
        if not self.names_edges_by_ends:
            return list(labels)
        parts = [self.name_nodes(tails), self.name_nodes(heads)]
        return list(zip(*parts, *([] if self.edge_labels is None else [labels]), strict=True))

    def name_listed_edges(self, edges: Ids, tails: Ids | None = None) -> list[Any]:
        """Each starts at its own tail, unless `tails` says otherwise."""
        tails = self.tails[edges] if tails is None else tails
        return self.name_edges(edges.tolist(), tails.tolist(), self.other_ends(edges, tails).tolist())

    def other_ends(self, edges: Ids, tails: Ids) -> Ids:
        return np.where(self.tails[edges] == tails, self.heads[edges], self.tails[edges])

    def all_edges(self) -> list[Any]:
        return self.name_listed_edges(np.arange(self.edge_count, dtype=np.uint32))

    def describe_edge(self, edge: int) -> str:
        name, = self.name_listed_edges(np.array([edge], np.uint32))
        tail, head = self.name_nodes([int(self.tails[edge]), int(self.heads[edge])])
        return f"edge {name!r}" + ("" if self.names_edges_by_ends else f" (from {tail!r} to {head!r})")


def number_nodes(columns: Sequence[Array | list[Any]], rows: Sequence[Any] | None) -> tuple[list[Any], list[Ids]]:
    """The nodes of some columns, and the columns in their numbers. The first two are the sources and the targets."""
    arrays = [column for column in columns if not isinstance(column, list) and column.dtype.kind in "iu"]
    if len(arrays) == len(columns) and np.result_type(*arrays).kind in "iu":
        joined = np.concatenate(arrays)
        if len(joined) and joined.min() >= 0 and joined.max() <= 4 * len(joined):
            is_used = np.bincount(joined.astype(np.intp)) != 0
            labels, ids = np.flatnonzero(is_used), (np.cumsum(is_used) - 1).astype(np.uint32)[joined]
        else:
            unique: Any = np.unique(joined, return_inverse=True)
            labels, ids = unique[0], unique[1].astype(np.uint32)
        ends = itertools.accumulate(map(len, arrays), initial=0)
        return labels.tolist(), [ids[first:last] for first, last in itertools.pairwise(ends)]
    known: dict[Any, int] = {}
    try:
        found = [np.array([known.setdefault(label, len(known)) for label in as_list(column)], np.uint32)
                 for column in columns]
    except TypeError as error:
        raise TypeError(f"a node must be hashable: {error}") from None
    if any(map(is_missing, known)):
        for role, column in zip(("source", "target"), columns, strict=False):
            for row, label in enumerate(as_list(column)):
                if is_missing(label):
                    raise ValueError(f"the {role} of edge {row if rows is None else rows[row]!r} is missing")
    return list(known), found
