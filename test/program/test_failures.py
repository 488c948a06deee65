import csv
import heapq
import io
import json
import random
import re

from harness import DIAMOND, ProgramTest

STAR = "".join(f"hub {v} 1\n" for v in range(30)) + "".join(f"{v} {v + 1} 1\n" for v in range(14))


def distances(arcs, source, zones):
    found, waiting = {}, [(0, source)]
    while waiting:
        length, v = heapq.heappop(waiting)
        if v not in found:
            found[v] = length
            for _, tail, head, weight in arcs:
                if tail == v and (v == source or v not in zones):
                    heapq.heappush(waiting, (length + weight, head))
    return found


def impacts(arcs, demands, elements, of_vertices, zones=(), stretch=None):
    """By one search for each demand and each removal."""
    result = {}
    for element in elements:
        left = [arc for arc in arcs if element not in (arc[1:3] if of_vertices else arc[:1])]
        lost = added = 0
        for source, target, amount in demands:
            before = distances(arcs, source, zones).get(target)
            after = None if of_vertices and element == source else distances(left, source, zones).get(target)
            if before is not None and (after is None or (stretch and after > stretch * before)):
                lost += amount
            elif before is not None:
                added += amount * (after - before)
        if lost or added:
            result[str(element)] = (lost, added)
    return result


class Failures(ProgramTest):
    def text(self, *arguments):
        status, text, errors = self.run_program("failures", *arguments)
        self.assertEqual((status, re.sub(".*Without a path.*\n", "", errors)), (0, ""))
        return text

    def found(self, *arguments):
        rows = json.loads(self.text(*arguments, "--output", "json"))["failures"]
        values = [(row["lost_amount"], row["added_length"]) for row in rows]
        self.assertEqual(values, sorted(values, reverse=True))
        return dict(zip((str(row.get("vertex") or row["edge"]) for row in rows), values))

    def test_zones_and_rules_agree_with_one_search_for_each_removal(self):
        total = 0
        for seed in range(60):
            chance = random.Random(seed)
            links = [(v, v % 7 + 1, 2) for v in range(1, 8)] + [
                (chance.randint(1, 7), chance.randint(1, 7), chance.randint(0, 12) / 4) for _ in range(9)]
            file = self.write("a.tntp", "<NUMBER OF ZONES> 4\n<FIRST THRU NODE> 3\n<END OF METADATA>\n"
                              + "".join(f"{v} {w} 1 1 {time} ;\n" for v, w, time in links))
            arcs = [(i + 1, *link) for i, link in enumerate(links)]
            options = ["--vertices"] * (seed % 2) + ["--max-stretch", 1.5] * (seed % 5 == 0)
            if seed % 4 >= 2:
                options += ["--undirected"]
                arcs += [(number, head, tail, weight) for number, tail, head, weight in arcs]
            demands = [(s, t, 1) for s in range(1, 5) for t in range(1, 5) if s != t]
            if seed % 3 != 0:
                demands = [(chance.randint(1, 3), chance.randint(1, 7), chance.randint(0, 8) / 2) for _ in range(25)]
                options += ["--demand", self.write("d", "from,to,trips\n" + "".join(f"{s},{t},{n}\n" for s, t, n in demands))]
            if seed % 7 == 0:
                options += ["--avoid-vertex", 3, "--avoid-edge", 9]
                arcs = [arc for arc in arcs if arc[0] != 9 and 3 not in arc[1:3]]
                demands = [row for row in demands if 3 not in row[:2]]
            expected = impacts(arcs, demands, range(1, 8 if seed % 2 else 17), seed % 2, (1, 2), 1.5 * (seed % 5 == 0))
            self.assertEqual(self.found(file, *options, "--threads", 1 + seed % 3), expected, seed)
            total += len(expected)
        self.assertGreater(total, 300)

    def test_an_edge_with_two_weights_fails_both_ways(self):
        file = self.write("a.csv", "source,target,cost,reverse_cost\na,b,1,2\nb,c,1,1\na,c,9,-1\n")
        self.assertEqual(self.found(file), {"1": (2, 16), "2": (2, 17)})
        self.assertIn("1: a -- b", self.text(file))

    def test_one_origin_and_merged_edges(self):
        file = self.write("a.txt", "a b 1\na b 2\nb c 1\nc a 1\n")
        self.assertEqual(self.found(file, "--from", "a", "--to-all"), {"3": (1, 0), "1": (0, 2)})
        self.assertEqual(self.found(file, "--from", "a", "--to-all", "--merge-parallel"), {"1": (2, 0), "3": (1, 0)})

    def test_totals_are_rounded_like_their_terms(self):
        file = self.write("a.txt", "a b 0.1\nb c 0.2\na c 0.7\n")
        self.assertEqual(self.found(file, "--demand", self.write("d", "a c 0.1\na c 0.2\na b 0.7\na b 0.1\n")),
                         {"1": (0.8, 0.12), "2": (0, 0.12)})

    def test_people_get_the_worst_of_both_kinds_and_programs_all(self):
        file = self.write("a.txt", STAR)

        def ranks(*options):
            return re.findall(r"^ *(\d+)  ", self.text(file, "--undirected", *options), re.M)

        self.assertEqual(ranks(), [*map(str, range(1, 11))] * 2)
        self.assertEqual(ranks("--top", 2), ["1", "2"] * 2)
        self.assertEqual((len(ranks("--full")), len(self.found(file, "--undirected"))), (44, 44))
        self.assertIn("No edge's failure", self.text(self.write("b.txt", "a b 1\na b 1\n")))

    def test_every_format(self):
        file = self.write("a.csv", 'from,to,km,road\n=a,b<,2,"High ""St"""\nb<,c,3,Low\n=a,c,9,Long\n')
        places = self.write("places", "=a 0 0\nb< 1 1\nc 2 0\n")
        query = [file, "--label", "road", "--coordinates", places, "--top", 1, "--output"]
        row = {"edge": 1, "tail": "=a", "head": "b<", "label": 'High "St"', "lost_amount": 1, "added_length": 4}
        self.assertEqual(json.loads(self.text(*query, "json")), {"pairs": 6, "total_amount": 6, "unrouted_amount": 3, "failures": [row]})
        self.assertEqual(list(csv.DictReader(io.StringIO(self.text(*query, "csv")))),
                         [{key: str(value) for key, value in {**row, "rank": 1, "tail": "'=a"}.items()}])
        feature, = json.loads(self.text(*query, "geojson"))["features"]
        self.assertEqual((feature["properties"], feature["geometry"]["coordinates"]), ({**row, "rank": 1}, [[0, 0], [1, 1]]))
        feature, = json.loads(self.text(*query, "geojson", "--vertices"))["features"]
        self.assertEqual((feature["properties"]["vertex"], feature["geometry"]["type"]), ("b<", "Point"))
        picture = self.text(*query, "dot")
        self.assertIn("=a -&gt; b&lt;", picture)
        self.assertEqual(re.findall(r"(v\d -- v\d) \[.*penwidth", picture), ["v1 -- v2", "v0 -- v1"])

    def test_ranks_on_a_map_do_not_hide_one_another(self):
        places = self.write("places", "hub 0 0\n29 90 80\n" + "".join(f"{v} 0.{v} 0.1\n" for v in range(20)))
        picture = self.text(self.write("a.txt", STAR), "--undirected", "--coordinates", places, "--output", "dot")
        badges = [(float(x), float(y)) for x, y in re.findall(r'  rank\d+ \[pos="(.*?),(.*?)"', picture)]
        self.assertEqual(len(badges), 20)
        for i, (x, y) in enumerate(badges):
            self.assertTrue(all(abs(x - u) > 20 or abs(y - v) > 18 for u, v in badges[:i]))

    def test_refusals(self):
        file = self.write("a.gr", DIAMOND)
        for options, words in ((["--queries", file], "takes --demand"), (["--no-transit", 9], "--no-transit"),
                               (["--from", 1], "--to-all"), (["--from", 1, "--to", 4], "--to-all"),
                               (["--method", "bernstein"], "only --method exact"), (["-k", 3], "-k applies"),
                               (["--top", "-1"], "--top takes"), (["--amount", "x"], "with --demand"),
                               (["--output", "geojson"], "--coordinates"), (["--demand", "none.csv"], "none.csv")):
            self.assert_refused(["failures", file, *options], words)
        self.assert_refused(["paths", file, "--demand", file], "--demand applies only to failures")
        self.assert_refused(["failures", self.write("b.txt", "a b -2\nb a 1\n")], "negative cycle", "a -> b")
        self.assert_refused(["failures", self.write("c.txt", "a b 1\na b 1e300\n"), "--demand", self.write("d", "a b 1e300\n")],
                            "overflows")
