"""Closed parts, limits, turns, sharing and sets of ends, against an exhaustive search."""

import csv
import io
import itertools
import json
import random

from harness import DIAMOND, ProgramTest

TOLLS = "from,to,minutes,toll,km,name\na,b,1,5,0.1,High\nb,d,1,5,0.2,High\na,c,2,1,0.3,Low\nc,d,2,0,0.3,Mill\nb,c,0,0,0,Lane\n"
WEIGHT = ("--weight", "minutes")


class RandomNetwork:
    """Edges are (tail, head, weight, toll), and are numbered from 1."""

    def __init__(self, seed, has_turns):
        dice = self.dice = random.Random(seed)
        self.directed = seed % 3 != 0
        size = 4 if has_turns else 6
        count = dice.randint(4, 9 if self.directed else 5) if has_turns else dice.randint(8, 16)
        self.edges = [(dice.randrange(size), dice.randrange(size), dice.randint(0, 9), dice.randint(0, 5))
                      for _ in range(count)]
        self.vertices = sorted({v for edge in self.edges for v in edge[:2]})
        self.ways = [(number, tail, head) for number, (a, b, _, _) in enumerate(self.edges, 1)
                     for tail, head in {(a, b), (a, b) if self.directed else (b, a)}]
        self.has_turns = has_turns
        self.bans_u_turns = has_turns and seed % 2 == 0
        self.turns = {(a[0], b[0]): dice.choice([float("inf"), 1, 4]) for a in self.ways for b in self.ways
                      if has_turns and a[2] == b[1] and dice.random() < 0.4}
        self.closed_edges = {n for n in range(1, count + 1) if dice.random() < 0.07}
        self.closed_vertices = {v for v in self.vertices if dice.random() < 0.05}

    def options(self, test):
        test.write("net.csv", "from,to,weight,toll\n" + "".join(",".join(map(str, e)) + "\n" for e in self.edges))
        test.write("turns.csv", "from_edge,to_edge,cost\n" + "".join(f"{a},{b},{c}\n" for (a, b), c in self.turns.items()))
        return ["net.csv", "--weight", "weight", "--directed" if self.directed else "--undirected",
                *(["--turns", "turns.csv"] if self.has_turns else []), *(["--no-u-turns"] if self.bans_u_turns else []),
                *(word for n in self.closed_edges for word in ("--avoid-edge", n)),
                *(word for v in self.closed_vertices for word in ("--avoid-vertex", v))]

    def routes(self, sources, targets):
        """Each is (length, vertices, edges)."""
        found = []

        def go_on(length, vertices, taken):
            if vertices[-1] in targets:
                found.append((length, tuple(map(str, vertices)), tuple(way[0] for way in taken)))
            for way in self.ways:
                number, tail, head = way
                cost = self.turns.get((taken[-1][0], number), 0) if taken else 0
                is_u_turn = self.bans_u_turns and taken and tail != head and taken[-1][1] == head
                is_repeat = way in taken if self.has_turns else head in vertices
                if (tail == vertices[-1] and cost != float("inf") and not is_u_turn and not is_repeat
                        and number not in self.closed_edges and head not in self.closed_vertices):
                    go_on(length + cost + self.edges[number - 1][2], vertices + [head], taken + [way])

        for source in set(sources) - self.closed_vertices:
            go_on(0, [source], [])
        return sorted(found)


def as_route(path):
    return path["length"], tuple(path["vertices"]), tuple(path["edges"])


class Rules(ProgramTest):
    def ask(self, command, options, sources, targets, *more):
        ends = [word for option, side in (("--from", sources), ("--to", targets)) for v in side for word in (option, v)]
        for form in ("table", "csv", "dot", "json"):
            status, text, errors = self.run_program(command, *options, *ends, *more, "--output", form)
            self.assertEqual(status, 0, errors)
        return json.loads(text)

    def random_queries(self, count):
        for seed in range(count):
            net = RandomNetwork(seed, has_turns=seed % 4 >= 2)
            if len(net.vertices) >= 4:
                ends = net.dice.sample(net.vertices, 4)
                sources, targets = ends[:net.dice.randint(1, 2)], ends[2:net.dice.randint(3, 4)]
                yield net, net.options(self), sources, targets

    def test_rankings_keep_to_every_rule(self):
        total = 0
        for net, options, sources, targets in self.random_queries(160):
            limit = net.dice.choice([4, 9, 1000])
            targets += sources[:net.dice.randint(0, 1)]
            expected = [route for route in net.routes(sources, targets)
                        if sum(net.edges[n - 1][3] for n in route[2]) <= limit and len(route[2]) <= 5]
            paths = self.ask("paths", options, sources, targets, "-k", 9999, "--limit", f"toll={limit}", "--max-edges", 5)["paths"]
            self.assertEqual(sorted(map(as_route, paths)), expected)
            self.assertEqual([path["length"] for path in paths], [route[0] for route in expected])
            for path in paths:
                self.assertEqual(path["totals"], {"toll": sum(net.edges[n - 1][3] for n in path["edges"])})
            total += len(paths)
        self.assertGreater(total, 400)

    def test_the_other_commands_keep_to_them_too(self):
        detours = 0
        for net, options, sources, targets in self.random_queries(120):
            routes = net.routes(sources, targets)
            longer = [route[0] for route in routes if route[0] > routes[0][0]]
            self.assertEqual([path["length"] for path in self.ask("next", options, sources, targets)["paths"]], longer[:1])
            for flags, part in (((), 2), (("--vertices",), 1)):
                for way in self.ask("replace", options, sources, targets, "--with-paths", *flags)["replacements"]:
                    left = [route for route in routes if way["avoid"] not in route[part]]
                    self.assertEqual(way["length"], left[0][0] if left else None)
                    self.assertTrue(not left or as_route(way) in left)
                    detours += bool(left)
            for way in self.ask("prices", options, sources, targets)["prices"]:
                left = [route[0] for route in routes if way["edge"] not in route[2]]
                self.assertEqual(way["price"], left[0] - routes[0][0] + net.edges[way["edge"] - 1][2] if left else None)
            for method in ("exact", "via"):
                paths = self.ask("alternatives", options, sources, targets, "--method", method)["paths"]
                self.assertLessEqual(set(map(as_route, paths)), set(routes))
                self.assertEqual(bool(paths), bool(routes))
        self.assertGreater(detours, 30)

    def test_two_backups_share_least(self):
        shared = 0
        for net, options, sources, targets in self.random_queries(200):
            if net.has_turns and not net.directed:
                continue
            ends = set(map(str, sources + targets))
            routes = [route for route in net.routes(sources, targets) if not ends & set(route[1][1:-1])]

            def cost(pair):
                return len(set(pair[0][2]) & set(pair[1][2])), pair[0][0] + pair[1][0]

            best = min(map(cost, itertools.combinations(routes, 2)), default=None)
            paths = self.ask("disjoint", options, sources, targets, *([] if net.has_turns else ["--allow-sharing"]))["paths"]
            if best and (best[0] == 0 or not net.has_turns):
                self.assertEqual(cost(list(map(as_route, paths))), best)
                shared += best[0] != 0
            else:
                self.assertEqual(len(paths), min(1, len(routes)))
            self.assertLessEqual(set(map(as_route, paths)), set(routes))
        self.assertGreater(shared, 2)

    def test_limits_show_their_totals_in_every_format(self):
        limits = (*WEIGHT, "--limit", "toll=5", "--limit", "km=0.6")
        self.write("tolls.csv", TOLLS)
        self.assertEqual([path["totals"] for path in self.answer("paths", "-", "a", "d", *limits, stdin=TOLLS.encode())["paths"]],
                         [{"toll": 5, "km": 0.4}, {"toll": 1, "km": 0.6}])
        self.assertRegex(self.output("paths", "tolls.csv", "a", "d", *limits), r"total toll +total km.*\n.* 5 +0\.4 ")
        self.assertIn("3, toll 5, km 0.4", self.output("paths", "tolls.csv", "a", "d", *limits, "--output", "dot"))
        self.write("pairs.txt", "a d\nb d\n")
        status, text, _ = self.run_program("paths", "tolls.csv", "--queries", "pairs.txt", *limits, "--output", "csv", "--threads", 2)
        self.assertEqual((status, [row["total_toll"] for row in csv.DictReader(io.StringIO(text))]), (0, ["5", "1", "5", "0"]))

    def test_a_label_stands_for_all_its_edges(self):
        self.write("tolls.csv", TOLLS)
        named = (*WEIGHT, "--label", "name")
        self.assertEqual(self.lengths("tolls.csv", "a", "d", *named, "--avoid-edge", "High"), [4])
        self.assertEqual(self.lengths("tolls.csv", "a", "d", *named, "--avoid-edge", 2), [3, 4])
        self.write("turns.csv", "cost;to_edge;from_edge\n0,25;High;High\ninf;Lane;1\n")
        self.assertEqual(self.lengths("tolls.csv", "a", "d", *named, "--turns", "turns.csv"), [2.25, 4])

    def test_stretch_and_the_papers_methods(self):
        self.write("net.gr", DIAMOND)
        self.assertEqual(self.lengths("net.gr", 1, 4, "--max-stretch", 1.2), [5, 6])
        for method in ("bernstein", "apsp"):
            self.assertEqual(self.lengths("net.gr", 1, 4, "--method", method, "--avoid-edge", 2, "--from", 3), [2, 6, 9])
        self.assertEqual(self.lengths("net.gr", 1, 1, "--avoid-vertex", 1), [])

    def test_a_zone_in_both_sets_is_not_passed(self):
        links = [(1, 4), (4, 1), (4, 2), (2, 4), (2, 5), (5, 3), (4, 5)]
        self.write("net.tntp", "<FIRST THRU NODE> 4\n<END OF METADATA>\n" + "".join(f"{a} {b} 1 1 1 ;\n" for a, b in links))
        paths = self.ask("paths", ["net.tntp"], [1, 2], [1, 2, 3], "-k", 99)["paths"]
        self.assertEqual(sorted("".join(path["vertices"]) for path in paths), ["1", "142", "1453", "2", "241", "2453", "253"])

    def test_the_paths_found_survive_the_work_limit(self):
        dice = random.Random(1)
        sizes = [2 * dice.randrange(10**9, 10**10) for _ in range(50)]
        self.write("net.csv", "from,to,weight,toll\n0,50,0,0\n" + "".join(
            f"{v},{v + 1},0,{size}\n{v},{v + 1},{size},0\n" for v, size in enumerate(sizes)))
        status, text, errors = self.run_program("paths", "net.csv", "--from", 0, "--to", 50, "--weight", "weight", "--output", "json",
                                                "--limit", f"toll={sum(sizes) // 2}", "--work-limit", 5000)
        self.assertEqual((status, len(json.loads(text)["paths"])), (2, 1))
        self.assertIn("--work-limit", errors)

    def test_mistakes_are_named(self):
        self.write("tolls.csv", TOLLS)
        query = ("tolls.csv", "--from", "a", "--to", "d", *WEIGHT)
        for options, words in [(("--avoid-vertex", "z"), "--avoid-vertex"), (("--avoid-edge", 6), "from 1 to 5"),
                               (("--avoid-edge", "High"), "--label"), (("--limit", "toll"), "as in toll=5"),
                               (("--limit", "fee=1"), "fee"), (("--limit", "name=1"), "line 2"),
                               (("--limit", "toll=1") * 7, "at most 6"), (("--allow-sharing",), "only to disjoint"),
                               (("--limit", "toll=1", "--method", "bernstein"), "--method exact")]:
            self.assert_refused(("paths", *query, *options), words)
        self.assert_refused(("next", *query, "--limit", "toll=1"), "only to paths")
        self.assert_refused(("next", *query, "--to", "a"), "in both")
        self.assert_refused(("disjoint", *query, "--no-u-turns", "--undirected"), "two-way")
        for rows, words in [("1,2,0\n1,4,1", ("line 3", "do not meet")), ("1,9,0", ("line 2", "no edge")),
                            ("1,2,-1", ("line 2", "cost")), ("1,2", ("line 2", "cost")),
                            ("1,2,1\n1,2,2", ("line 3", "another cost")), ("1,2,1,5", ("line 2", "more fields"))]:
            self.write("turns.csv", f"from_edge,to_edge,cost\n{rows}\n")
            self.assert_refused(("paths", *query, "--turns", "turns.csv"), "turns.csv", *words)
        self.write("tolls.csv", TOLLS.replace("2,1,0.3", "2,-1,0.3"))
        self.assert_refused(("paths", *query, "--limit", "toll=3"), "line 4", "negative")
