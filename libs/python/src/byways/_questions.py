"""The request of each function but for its rules, so that a single call and a table read their options alike."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from ._groups import add_groups
from ._native import Method, Problem, Request
from ._state import State
from ._values import LARGEST_INTEGER, count_of, number_of

VARIANTS = ("apsp", "apsp_deterministic_zwick", "buckets", "sampling", "recursive")


def ranking(k: int) -> Request:
    request = Request(Problem.paths, Method.exact)
    request.k = count_of(k, "k")
    return request


def _fraction(value: Any, name: str) -> float:
    if not 0 <= number_of(value, name) <= 1:
        raise ValueError(f"{name} must be from 0 to 1, not {value!r}")
    return float(value)


def limited_overlap(k: int, max_overlap: float) -> Request:
    request = Request(Problem.alternatives, Method.exact)
    request.k = count_of(k, "k")
    request.max_overlap = _fraction(max_overlap, "max_overlap")
    return request


def via_routes(k: int, max_overlap: float, local_optimality: float, min_plateau: float) -> Request:
    request = Request(Problem.alternatives, Method.via)
    request.k = count_of(k, "k")
    request.max_overlap = _fraction(max_overlap, "max_overlap")
    request.local_optimality = _fraction(local_optimality, "local_optimality")
    request.min_plateau = _fraction(min_plateau, "min_plateau")
    return request


def disjoint(of_nodes: bool, state: State, k: int | None = 2, allow_sharing: bool = False, risk_groups: Any = None,
             both_ways: bool = False) -> Request:
    request = Request(Problem.disjoint, Method.exact)
    request.k = LARGEST_INTEGER if k is None else count_of(k, "k")
    request.avoids_vertices = of_nodes
    request.allows_sharing = bool(allow_sharing)
    if risk_groups is not None or both_ways:
        add_groups(state, request, risk_groups, both_ways, least_road=2)
    return request


def plain(task: Problem, of_nodes: bool = False, method: Method = Method.exact) -> Request:
    request = Request(task, method)
    request.avoids_vertices = of_nodes
    return request


def bernstein(task: Problem, epsilon: float, k: int = 0, of_nodes: bool = False) -> Request:
    request = plain(task, of_nodes, Method.bernstein)
    request.k = count_of(k, "k")
    request.epsilon = number_of(epsilon, "epsilon")
    return request


def matrices(task: Problem, variant: str, seed: int, memory_limit: int, k: int = 0) -> Request:
    if variant not in VARIANTS:
        raise ValueError(f"variant must be one of {', '.join(VARIANTS)}, not {variant!r}")
    request = Request(task, Method[variant])
    request.k = count_of(k, "k")
    request.seed = count_of(seed, "seed")
    request.memory_limit = count_of(memory_limit, "memory_limit")
    return request


# What `Network.many_pairs` can ask. Each takes the state, and the options of its function.
BY_NAME: Mapping[str, Callable[..., Request]] = {
    "limited_overlap_paths": lambda _, k, max_overlap: limited_overlap(k, max_overlap),
    "edge_disjoint_paths": partial(disjoint, False),
    "vertex_disjoint_paths": partial(disjoint, True),
    "next_to_shortest_path": lambda _: plain(Problem.next),
}
REPLACEMENTS = {"edge_replacement_paths": (Problem.replace, False), "vertex_replacement_paths": (Problem.replace, True),
                "vickrey_prices": (Problem.prices, False)}
