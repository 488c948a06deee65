"""Every command under one to three rules, against an exhaustive search."""

import itertools
import json
import math
import random
from collections import Counter, namedtuple

from harness import ProgramTest

Arc = namedtuple("Arc", "edge tail head weight amounts")
Route = namedtuple("Route", "length vertices edges arcs")

CLOSURES = ["avoid-edge", "avoid-vertex", "no-transit", "merge-parallel"]
LIMITS = ["max-length", "max-stretch", "max-edges", "limit"]
TURNS = ["turns", "no-u-turns"]
COLUMNS = ["toll", "fuel", "risk"]


class Case:
    """A small network that is directed, undirected or mixed, with some of `kinds` of rules."""

    def __init__(self, seed, kinds):
        dice = self.dice = random.Random(seed)
        self.kinds = set(dice.sample(kinds, dice.randint(1, 3)))
        self.has_turns = bool(self.kinds & set(TURNS))
        self.shape = dice.choice(["directed", "undirected", "mixed"])
        self.unit = dice.choice([1, 1, 0.25])
        self.vertices = list(range(4 if self.has_turns else 6))
        self.draw_edges((7 if self.shape == "directed" else 5) if self.has_turns else 12)
        self.options = []
        self.draw_rules()
        ends = dice.sample(self.vertices, 4)
        has_sets = "sets" in self.kinds
        self.sources, self.targets = ends[:1 + has_sets], ends[2:3 + has_sets * dice.randint(0, 1)]

    def draw_edges(self, count):
        """In a mixed network, the way back has numbers of its own."""
        dice = self.dice
        ring = [(v, (v + 1) % len(self.vertices)) for v in self.vertices]
        ends = ring + [tuple(dice.choices(self.vertices, k=2)) for _ in range(count - len(ring))]
        names = ["cost", *COLUMNS]
        self.groups = {edge: set(dice.sample("ABCD", dice.randint(0, 2))) for edge in range(1, count + 1)}
        rows = [["source", "target", "ducts", *names] + ["reverse_" + name for name in names] * (self.shape == "mixed")]
        self.arcs = []
        for edge, (tail, head) in enumerate(ends, 1):
            there, back = ([dice.randint(0, 6) * self.unit, dice.randint(0, 4), dice.randint(0, 8) / 2,
                            dice.randint(0, 1)] for _ in range(2))
            self.arcs.append(Arc(edge, tail, head, there[0], there[1:]))
            if self.shape == "undirected":
                back = there
            if self.shape == "directed" or tail == head or (self.shape == "mixed" and dice.random() < 0.4):
                back[0] = -1 if self.shape == "mixed" else back[0]
            else:
                self.arcs.append(Arc(edge, head, tail, back[0], back[1:]))
            rows.append([tail, head, ";".join(sorted(self.groups[edge])), *there] + back * (self.shape == "mixed"))
        self.text = "".join(",".join(map(str, row)) + "\n" for row in rows)
        self.edges = range(1, count + 1)

    def draw(self, kind, *values):
        """The values if the case has this rule, which then get their options."""
        values = values if kind in self.kinds else ()
        self.options += [word for value in values for word in ("--" + kind, value)]
        return values

    def draw_rules(self):
        dice = self.dice
        self.closed_edges = self.draw("avoid-edge", dice.choice(self.edges))
        self.closed_vertices = self.draw("avoid-vertex", dice.choice(self.vertices))
        self.zones = self.draw("no-transit", *dice.sample(self.vertices, 2))
        self.max_length = min(self.draw("max-length", dice.randint(5, 14) * self.unit), default=math.inf)
        self.max_stretch = min(self.draw("max-stretch", dice.choice([1, 1.5, 3])), default=None)
        self.max_edges = min(self.draw("max-edges", dice.randint(2, 4)), default=math.inf)
        limits = [(dice.randrange(3), dice.randint(3, 16) / 2) for _ in range(dice.choice([1, 2, 8]))]
        self.limits = limits if self.draw("limit", *(f"{COLUMNS[i]}={most}" for i, most in limits)) else []
        self.turns = {}
        if self.draw("turns", "turns.csv"):
            self.turns = {(a.edge, b.edge): dice.choice([math.inf, self.unit, 3]) for a in self.arcs
                          for b in self.arcs if a.head == b.tail and dice.random() < 0.3}
        self.options += ["--" + kind for kind in sorted(self.kinds & {"merge-parallel", "no-u-turns"})]
        self.options += ["--undirected"] * (self.shape == "undirected")

    def open_arcs(self):
        arcs = [a for a in self.arcs
                if a.edge not in self.closed_edges and not {a.tail, a.head} & set(self.closed_vertices)]
        if "merge-parallel" not in self.kinds:
            return arcs
        return [a for a in arcs if a is min((b for b in arcs if b[1:3] == a[1:3]), key=lambda b: b.weight)]

    def turn_cost(self, before, after):
        is_u_turn = before.tail == after.head != after.tail
        if before.head in self.zones or (is_u_turn and "no-u-turns" in self.kinds):
            return math.inf
        return self.turns.get((before.edge, after.edge), 0)

    def routes(self, sources, targets):
        """Those that keep to every rule, shortest first."""
        arcs, found = self.open_arcs(), []

        def go_on(length, vertices, taken):
            if vertices[-1] in targets:
                found.append(Route(length, tuple(map(str, vertices)), tuple(a.edge for a in taken), taken))
            for a in arcs:
                if a.tail == vertices[-1] and (a not in taken if self.has_turns else a.head not in vertices):
                    cost = self.turn_cost(taken[-1], a) if taken else 0
                    if cost != math.inf:
                        go_on(length + cost + a.weight, [*vertices, a.head], [*taken, a])

        for source in set(sources) - set(self.closed_vertices):
            go_on(0, [source], [])
        found.sort(key=lambda route: route[:3])
        return [route for route in found
                if route.length <= self.max_length and len(route.edges) <= self.max_edges
                and (not self.max_stretch or route.length <= self.max_stretch * found[0].length)
                and all(sum(a.amounts[i] for a in route.arcs) <= most for i, most in self.limits)]


def key_of(path):
    return path["length"], tuple(path["vertices"]), tuple(path["edges"])


def least_without(routes, part, of_vertices):
    return next((route.length for route in routes if part not in (route.vertices if of_vertices else route.edges)),
                None)


class MixedRules(ProgramTest):
    def cases(self, count, kinds=(*CLOSURES, *LIMITS, *TURNS, "sets")):
        for seed in range(count):
            self.case = case = Case(f"{self._testMethodName}{seed}", list(kinds))
            self.write("net.csv", case.text)
            self.write("turns.csv", "from_edge,to_edge,cost\n"
                       + "".join(f"{a},{b},{cost}\n" for (a, b), cost in case.turns.items()))
            yield case

    def ask(self, command, *options):
        arguments = [command, "net.csv", "--weight", "cost", *self.case.options, *options, "--output", "json"]
        self.context = f"\n{' '.join(map(str, arguments))}\n{self.case.text}{self.case.turns}"
        status, text, errors = self.run_program(*arguments)
        self.assertEqual(status, 0, errors + self.context)
        return [json.loads(line) for line in text.splitlines()]

    def between(self, command, *options):
        ends = [word for option, side in (("--from", self.case.sources), ("--to", self.case.targets))
                for v in side for word in (option, v)]
        return self.ask(command, *ends, *options)[0]

    def same(self, found, expected):
        self.assertEqual(found, expected, self.context)

    def known(self, paths, routes):
        """The routes that the paths are, which must differ."""
        by_key = {route[:3]: route for route in routes}
        self.same(len(set(map(key_of, paths)) & set(by_key)), len(paths))
        return [by_key[key_of(path)] for path in paths]

    def check_ranking(self, paths, routes):
        self.same([route.length for route in self.known(paths, routes)], [route.length for route in routes[:40]])
        return len(paths)

    def check_next(self, paths, routes):
        self.same([route.length for route in self.known(paths, routes)],
                  [route.length for route in routes if route.length > routes[0].length][:1])
        return len(paths)

    def check_replacements(self, found, routes, of_vertices):
        self.same(found["shortest"] and found["shortest"]["length"], routes[0].length if routes else None)
        if routes:
            shortest = self.known([found["shortest"]], routes)[0]
            self.same([way["avoid"] for way in found["replacements"]],
                      list(shortest.vertices[1:-1] if of_vertices else shortest.edges))
        for way in found["replacements"]:
            self.same(way["length"], least_without(routes, way["avoid"], of_vertices))
            if way["length"] is not None:
                self.same(least_without(self.known([way], routes), way["avoid"], of_vertices), way["length"])
        return sum(way["length"] is not None for way in found["replacements"])

    def test_paths_and_next(self):
        ranked = longer = 0
        for case in self.cases(70):
            if "sets" in case.kinds:
                case.targets += case.sources[:case.dice.randint(0, 1)]
            routes = case.routes(case.sources, case.targets)
            ranked += self.check_ranking(self.between("paths", "-k", 40)["paths"], routes)
            longer += self.check_next(self.between("next")["paths"], routes)
        self.assertTrue(ranked > 150 and longer > 15, (ranked, longer))

    def test_replacements_and_prices(self):
        detours = 0
        for case in self.cases(60):
            routes = case.routes(case.sources, case.targets)
            for flags in ([], ["--vertices"]):
                detours += self.check_replacements(self.between("replace", "--with-paths", *flags), routes, bool(flags))
            found = self.between("prices")
            for shortest in self.known([found["shortest"]] if routes else [], routes):
                lengths = [least_without(routes, edge, False) for edge in shortest.edges]
                self.same([way["price"] for way in found["prices"]],
                          [None if length is None else length - shortest.length + a.weight
                           for length, a in zip(lengths, shortest.arcs)])
        self.assertGreater(detours, 30)

    def test_alternatives(self):
        def may_follow(route, earlier, most):
            return all(route != other and
                       sum(a.weight for a in other.arcs if a.edge in route.edges) <= most * other.length
                       for other in earlier)

        later = 0
        for case in self.cases(60):
            routes = case.routes(case.sources, case.targets)
            for method, most in (("exact", 0.5), ("via", 0.8), ("plateau", 0.8)):
                found = self.known(self.between("alternatives", "--method", method)["paths"], routes)
                self.same([route.length for route in found[:1]], [route.length for route in routes[:1]])
                later += len(found[1:])
                # An edge whose two directions differ in weight, or that a route takes twice, has no one share.
                if case.shape == "mixed" or (case.has_turns and case.shape != "directed"):
                    continue
                self.same([may_follow(route, found[:i], most) for i, route in enumerate(found)], [True] * len(found))
                for i in range(min(3, len(found) + 1) if method == "exact" else 0):
                    self.same([route.length for route in found[i:i + 1]],
                              [route.length for route in routes if may_follow(route, found[:i], most)][:1])
        self.assertGreater(later, 30)

    def test_disjoint_paths(self):
        pairs = 0
        for case in self.cases(70):
            ends = set(map(str, case.sources + case.targets))
            if "sets" in case.kinds:
                case.zones = [*case.zones, *case.sources, *case.targets]
            routes = [route for route in case.routes(case.sources, case.targets)
                      if "sets" not in case.kinds or not ends & set(route.vertices[1:-1])]
            for flags in [[], ["--vertices"], ["--allow-sharing"]] * (len(routes) < 200):
                flags = flags + ["--risk-groups", "ducts"] * case.dice.randint(0, 1)

                def risks(route):
                    groups = set().union(*(case.groups[edge] for edge in route.edges if "ducts" in flags))
                    return groups | set(route.edges) | set(route.vertices * ("--vertices" in flags)) - ends

                def cost(pair):
                    return len(risks(pair[0]) & risks(pair[1])), pair[0].length + pair[1].length

                best = min(map(cost, itertools.combinations(routes, 2)), default=None)
                found = self.known(self.between("disjoint", *flags)["paths"], routes)
                if best and (best[0] == 0 or "--allow-sharing" in flags):
                    self.same(len(found) == 2 and cost(found), best)
                    pairs += 1
                else:
                    self.same([route.length for route in found], [route.length for route in routes[:1]])
        self.assertGreater(pairs, 25)

    def test_failures_and_tables(self):
        harms = 0
        for case in self.cases(30, [*CLOSURES, *LIMITS, *TURNS]):
            table = {(str(s), str(t)): case.routes([s], [t]) for s, t in itertools.permutations(case.vertices, 2)}
            for of_vertices, parts in ((False, case.edges), (True, list(map(str, case.vertices)))):
                lost, added = Counter(), Counter()
                for routes, part in itertools.product(filter(None, table.values()), parts):
                    length = least_without(routes, part, of_vertices)
                    lost[part] += length is None
                    added[part] += 0 if length is None else length - routes[0].length
                rows = self.ask("failures", "--threads", 2, *["--vertices"] * of_vertices)[0]["failures"]
                self.same({row["vertex" if of_vertices else "edge"]: (row["lost_amount"], row["added_length"])
                           for row in rows}, {p: (lost[p], added[p]) for p in parts if lost[p] or added[p]})
                harms += len(rows)
            lost, added = Counter(), Counter()
            for routes, group in itertools.product(filter(None, table.values()), "ABCD"):
                left = [route.length for route in routes if not any(group in case.groups[e] for e in route.edges)]
                lost[group] += not left
                added[group] += left[0] - routes[0].length if left else 0
            self.same({row["group"]: (row["lost_amount"], row["added_length"])
                       for row in self.ask("failures", "--risk-groups", "ducts")[0]["failures"]},
                      {g: (lost[g], added[g]) for g in "ABCD" if lost[g] or added[g]})
            loads = self.ask("loads")[0]
            weights = {(a.edge, str(a.tail)): a.weight for a in case.arcs}
            self.same(loads["unrouted_amount"], sum(not routes for routes in table.values()))
            if "turns" not in case.kinds:
                self.same(sum(row["load"] * weights[row["edge"], row["tail"]] for row in loads["loads"]),
                          sum(routes[0].length for routes in table.values() if routes))
            # With so many pairs from one vertex, they share a search.
            self.write("pairs.txt", "".join(f"{s} {t}\n" for s, t in table) + "0 1\n0 2\n0 3\n" * 10)
            for row in self.ask("paths", "--queries", "pairs.txt", "-k", 40, "--threads", 2):
                self.check_ranking(row["paths"], table[row["from"], row["to"]])
        self.assertGreater(harms, 200)

    def test_the_papers_methods(self):
        found = 0
        for case in self.cases(40, [*CLOSURES, *TURNS, "sets"]):
            routes = case.routes(case.sources, case.targets)
            for method in [["bernstein", "--epsilon", 0]] + [["apsp"]] * (case.unit == 1):
                found += self.check_ranking(self.between("paths", "-k", 40, "--method", *method)["paths"], routes)
                if not case.has_turns:
                    self.check_replacements(self.between("replace", "--with-paths", "--method", *method), routes, False)
            if all(a.weight != 0 for a in case.arcs):
                self.check_next(self.between("next", "--method", "chen-wein-zhang")["paths"], routes)
            if case.shape == "undirected" and not case.has_turns and "sets" not in case.kinds:
                self.check_next(self.between("next", "--method", "wu")["paths"], routes)
        self.assertGreater(found, 100)
