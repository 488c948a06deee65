"""The answers for one pair."""

from __future__ import annotations

import reprlib
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, overload

from . import _native
from ._names import Names

_short = reprlib.Repr()
_short.maxlist = 12


class Path:
    """A path, with its `length`, its `nodes` and its `edges` in the caller's own names."""

    __slots__ = ("_edges", "_nodes", "_packed", "length")

    def __init__(self, length: float, nodes: Sequence[Any], edges: Sequence[Any]) -> None:
        self.length = length
        self._nodes: list[Any] | None = list(nodes)
        self._edges: list[Any] | None = list(edges)
        self._packed: tuple[Names, bytes, bytes]

    @property
    def nodes(self) -> list[Any]:
        """From the source to the target."""
        if self._nodes is None:
            names, nodes, _ = self._packed
            self._nodes = names.name_nodes(memoryview(nodes).cast("I").tolist())
        return self._nodes

    @property
    def edges(self) -> list[Any]:
        """Tuples `(u, v)` or `(u, v, key)` in the direction of travel, or row labels, or positions."""
        if self._edges is None:
            names, packed_nodes, edges = self._packed
            nodes = memoryview(packed_nodes).cast("I").tolist()
            self._edges = names.name_edges(memoryview(edges).cast("I").tolist(), nodes[:-1], nodes[1:])
        return self._edges

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Path) and self.__reduce__()[1] == other.__reduce__()[1]

    def __hash__(self) -> int:
        return hash((self.length, *self.edges))

    def __reduce__(self) -> tuple[type[Path], tuple[float, list[Any], list[Any]]]:
        return Path, (self.length, self.nodes, self.edges)

    def __repr__(self) -> str:
        nodes = self.nodes
        shown = nodes if len(nodes) <= 12 else [*nodes[:4], ..., *nodes[-4:]]
        return f"Path(length={self.length!r}, nodes=[{', '.join('...' if v is ... else repr(v) for v in shown)}])"


def path_of(names: Names, route: tuple[float, bytes, bytes]) -> Path:
    """It looks its names up only when they are asked for."""
    path = Path.__new__(Path)
    path.length, nodes, edges = route
    path._packed = names, nodes, edges
    path._nodes = path._edges = None
    return path


class Replacement(NamedTuple):
    """What happens without one edge or node of the shortest path. `length` is None where no way round exists.

    Only `vickrey_prices` sets the `price`.
    """

    element: Any
    length: float | None
    price: float | None


class Replacements(Sequence[Replacement]):
    """A `Replacement` for each edge, or each inner node, of the `shortest` path. That is None if there is no path."""

    def __init__(self, names: Names, answer: _native.Answer, of_nodes: bool) -> None:
        route = answer.shortest()
        self.shortest = None if route is None else path_of(names, route)
        self.lengths = answer.lengths()
        self.prices = answer.prices()
        self._elements = [] if self.shortest is None else self.shortest.nodes[1:-1] if of_nodes else self.shortest.edges
        self._most_vital = answer.most_vital
        self._detours: tuple[Names, _native.Answer] | list[Path | None] = names, answer

    def path(self, position: int) -> Path | None:
        """The best way round the element at this position. It is built only now."""
        position = range(len(self))[position]
        if isinstance(self._detours, list):
            return self._detours[position]
        names, answer = self._detours
        route = answer.detour(position)
        return None if route is None else path_of(names, route)

    @property
    def most_vital(self) -> Replacement | None:
        """The first whose loss costs most."""
        return None if self._most_vital is None else self[self._most_vital]

    def __len__(self) -> int:
        return len(self.lengths)

    @overload
    def __getitem__(self, position: int) -> Replacement: ...
    @overload
    def __getitem__(self, position: slice) -> list[Replacement]: ...
    def __getitem__(self, position: int | slice) -> Replacement | list[Replacement]:
        if isinstance(position, slice):
            return list(self)[position]
        return Replacement(self._elements[position], self.lengths[position], self.prices[position])

    def __iter__(self) -> Iterator[Replacement]:
        return map(Replacement, self._elements, self.lengths, self.prices)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_detours": [self.path(position) for position in range(len(self))]}

    def __repr__(self) -> str:
        return f"Replacements(shortest={self.shortest!r}, lengths={_short.repr(self.lengths)})"
