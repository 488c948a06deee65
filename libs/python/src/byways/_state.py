"""One version of a network, and its stored form."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property
from typing import Any

import numpy as np

from . import _native
from ._names import Names
from ._sources import Source, as_floats, attribute
from ._values import Array, as_list, column_of, sequence_of

# A change to what `stored` writes needs a new version, and `restored` must go on reading the old ones.
PICKLE_VERSION = 1


class State:
    """Its weights never change, so a call that has begun is not disturbed by an update."""

    def __init__(self, source: Source, engine: _native.Engine | None = None) -> None:
        names = self.names = source.names
        self.source = source
        self.engine = engine or _native.Engine.of(names.node_count, names.tails, names.heads, source.weights,
                                                  names.is_two_way)
        self._resources: dict[Hashable, _native.Column] = {}

    def prepared(self) -> State:
        engine = self.engine.prepared()
        return self if engine is None else State(self.source, engine)

    def with_weights(self, weights: Array) -> State:
        return State(Source(self.names, weights, self.source.attributes), self.engine.with_weights(weights))

    @cached_property
    def engine_for_fractions(self) -> _native.Engine:
        """For turns whose costs are not whole."""
        weights = self.source.weights
        return self.engine if weights.dtype.kind == "f" else self.engine.with_weights(as_floats(self.names, weights))

    def resource(self, name: Hashable) -> _native.Column:
        if name not in self._resources:
            self._resources[name] = _native.Column(column_of(
                attribute(self.source.attributes, name), repr(name), self.names.edge_count,
                lambda edge: f"the {name!r} of {self.names.describe_edge(edge)}"))
        return self._resources[name]


def stored(state: State) -> dict[str, Any]:
    """In Python's own types, so that it depends on no version of NumPy."""
    names, weights = state.names, state.source.weights
    weight_type = "<f8" if weights.dtype.kind == "f" else "<i8"
    return {
        "version": PICKLE_VERSION,
        "node_count": names.node_count,
        "node_labels": names.node_labels,
        "tails": names.tails.astype("<u4").tobytes(),
        "heads": names.heads.astype("<u4").tobytes(),
        "is_two_way": names.is_two_way.tobytes(),
        "names_edges_by_ends": names.names_edges_by_ends,
        "edge_labels": names.edge_labels,
        "weight_type": weight_type,
        "weights": weights.astype(weight_type).tobytes(),
        "attributes": {name: as_list(sequence_of(values, repr(name)))
                       for name, values in state.source.attributes.items()},
        "is_prepared": state.engine.is_prepared(),
    }


def restored(kept: dict[str, Any]) -> State:
    if kept.get("version") != PICKLE_VERSION:
        raise ValueError(f"this network was pickled in format {kept.get('version')!r}, which needs a newer byways")
    tails, heads = (np.frombuffer(kept[key], "<u4").astype(np.uint32) for key in ("tails", "heads"))
    names = Names(kept["node_count"], kept["node_labels"], tails, heads, np.frombuffer(kept["is_two_way"], bool),
                  kept["names_edges_by_ends"], kept["edge_labels"])
    weights = np.frombuffer(kept["weights"], kept["weight_type"]).astype(kept["weight_type"][1:])
    state = State(Source(names, weights, kept["attributes"]))
    return state.prepared() if kept["is_prepared"] else state
