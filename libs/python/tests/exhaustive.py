"""Small random networks under random rules, with every one of their routes. It shares nothing with the package."""

import math
from collections import namedtuple
from dataclasses import dataclass

import networkx as nx
import pandas as pd
from hypothesis import strategies as st

from byways import Network

NODES = ["a", 7, (1, 2), 0, "b", frozenset([3])]
Edge = namedtuple("Edge", "name tail head weight toll groups two_way")
Route = namedtuple("Route", "length nodes edges")


@dataclass
class Case:
    nodes: list
    edges: list
    kind: str
    rules: dict

    def network(self):
        if self.kind == "networkx":
            graph = nx.MultiGraph() if self.edges[0].two_way else nx.MultiDiGraph()
            graph.add_nodes_from(self.nodes)
            for e in self.edges:
                graph.add_edge(e.tail, e.head, e.name[2], time=e.weight, toll=e.toll, ducts=e.groups)
            return Network.from_networkx(graph, "time")
        names, tails, heads, weights, tolls, groups, two_way = map(list, zip(*self.edges, strict=True))
        directed = [not flag for flag in two_way]
        if self.kind == "arrays":
            return Network(tails, heads, weights, directed=directed, nodes=self.nodes,
                           attributes={"toll": tolls, "ducts": groups})
        table = pd.DataFrame({"u": pd.Series(tails, dtype=object), "v": pd.Series(heads, dtype=object),
                              "time": weights, "toll": tolls, "ducts": groups, "one_way": directed}).set_axis(names)
        return Network.from_pandas(table, "u", "v", "time", directed="one_way", nodes=self.nodes)

    def edge(self, name):
        """The edge that a result names."""
        if self.kind == "networkx":
            found = self.edges[name[2]]
            assert name[:2] == (found.tail, found.head) or (found.two_way and name[:2] == (found.head, found.tail))
            return found
        return next(e for e in self.edges if e.name == name)

    def route(self, path):
        edges = tuple(map(self.edge, path.edges))
        if self.kind == "networkx":
            assert [name[0] for name in path.edges] == path.nodes[:-1]
        return Route(path.length, tuple(path.nodes), edges)

    def _walks(self, source, target, closed_edges, closed_nodes):
        rules = self.rules
        turns = rules.get("turn_costs")
        ways = [(e, tail, head) for e in self.edges if e not in closed_edges and e.weight != math.inf
                for tail, head in dict.fromkeys([(e.tail, e.head), (e.head, e.tail)][:1 + e.two_way])
                if head not in closed_nodes]
        stack = [] if source in closed_nodes else [(Route(0, (source,), ()), ())]
        while stack:
            route, taken = stack.pop()
            here = route.nodes[-1]
            if here == target:
                yield route
                if turns is None or not route.edges:
                    continue
            if route.edges and here in rules.get("no_transit", ()):
                continue
            for way in ways:
                e, tail, head = way
                if tail == here and (head not in route.nodes if turns is None else way not in taken):
                    cost = turns.get((route.edges[-1].name, e.name), 0) if turns and route.edges else 0
                    if cost is not None:
                        stack.append((Route(route.length + cost + e.weight, (*route.nodes, head), (*route.edges, e)),
                                      (*taken, way)))

    def routes(self, source, target, without_edges=(), without_nodes=()):
        """All that keep the rules, shortest first."""
        rules = self.rules
        closed = [*map(self.edge, rules.get("avoid_edges", ()))]
        found = sorted(self._walks(source, target, closed, rules.get("avoid_vertices", ())), key=lambda r: r.length)
        longest = rules.get("max_length", math.inf)
        if found and "max_stretch" in rules:
            longest = min(longest, found[0].length * rules["max_stretch"])
        return [r for r in found if r.length <= longest and len(r.edges) <= rules.get("max_edges", math.inf)
                and sum(e.toll for e in r.edges) <= rules.get("max_resource", {}).get("toll", math.inf)
                and not set(r.edges) & set(without_edges) and not set(r.nodes) & set(without_nodes)]


def shortest_length(routes):
    return routes[0].length if routes else None


@st.composite
def cases(draw, limits=True, turns=True, whole=False, two_way=None):
    nodes = NODES[:draw(st.integers(2, len(NODES)))]
    kind = draw(st.sampled_from(["networkx", "pandas", "arrays"]))
    has_turns = turns and draw(st.integers(0, 3)) == 0
    direction = st.booleans() if two_way is None else st.just(two_way)
    if kind == "networkx" or has_turns:
        direction = st.just(False if has_turns else draw(direction))
    weight = st.integers(0, 6) if whole or draw(st.booleans()) else st.sampled_from([0.0, 0.25, 1.0, 2.5, math.inf])
    node, groups = st.sampled_from(nodes), st.lists(st.sampled_from("xyz"), max_size=1).map(tuple)
    count = draw(st.integers(1, 8 if has_turns else 12))
    edges = []
    for i in range(count):
        tail, head = draw(node), draw(node)
        name = {"networkx": (tail, head, i), "pandas": f"road {i}", "arrays": i}[kind]
        edges.append(Edge(name, tail, head, draw(weight), draw(st.integers(0, 3)), draw(groups), draw(direction)))
    optional = {"avoid_edges": st.lists(st.sampled_from([e.name for e in edges]), max_size=2),
                "avoid_vertices": st.sets(node, max_size=1), "no_transit": st.lists(node, max_size=2)}
    if limits:
        optional |= {"max_length": st.sampled_from([3, 7.5, 12]), "max_stretch": st.sampled_from([1, 1.5, 3]),
                     "max_edges": st.integers(1, 4), "max_resource": st.fixed_dictionaries({"toll": st.integers(0, 6)})}
    rules = {name: draw(optional[name]) for name in draw(st.lists(st.sampled_from(list(optional)), max_size=3))}
    if has_turns:
        cost = st.sampled_from([0, 0, 2, None] if whole else [0, 0, 0.5, 2, None])
        rules["turn_costs"] = {(a.name, b.name): draw(cost) for a in edges for b in edges if a.head == b.tail}
    return Case(nodes, edges, kind, rules)
