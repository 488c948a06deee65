"""Risk groups, loads, and what a planner reads in the reports."""

import csv
import io
import json
import re

from harness import ROOT, ProgramTest

FIBRE = (ROOT / "example/fibre/links.csv").read_text()
TRAFFIC = ROOT / "example/fibre/traffic.csv"
SITES = ROOT / "example/fibre/sites.csv"
# The road from a to d has three links in series, and another leads round it. z is a dead end.
CHAIN = "a b 1\nb c 1\nc d 1\na d 9\nd y 1\ny z 1\n"


class Planning(ProgramTest):
    def text(self, *arguments):
        status, text, errors = self.run_program(*arguments)
        self.assertEqual((status, errors), (0, ""))
        return text

    def record(self, *arguments):
        return json.loads(self.text(*arguments, "--output", "json"))

    def test_cells_of_groups_as_people_write_them(self):
        def total(file, content):
            ends = ("--from", "s", "--to", "t", "--undirected", "--risk-groups", "ducts")
            return sum(p["length"] for p in self.record("disjoint", self.write(file, content), *ends)["paths"])

        for first, second in (("1;2", "2"), ("1 | 2", " 2"), ('"1,2"', "2.0"), ("\"['a', 'b']\"", "['b']"),
                              ('"{1,2}"', "{2}"), ('"(1, 2)"', '"(2,)"'), ("Mill Lane (east);", "Mill Lane (east)")):
            self.assertEqual(total("a.csv", f"from,to,km,ducts\ns,t,1,{first}\ns,t,2,{second}\ns,t,4,\n"), 5, first)
        for blank in ("", "NA", "nan", "[]", "()", ";"):
            self.assertEqual(total("a.csv", f"from,to,km,ducts\ns,t,1,{blank}\ns,t,2,{blank}\ns,t,4,7\n"), 3, blank)
        self.assertEqual(total("a.csv", "from;to;km;ducts\ns;t;1;1,2\ns;t;2;2\ns;t;4;\n"), 5)
        self.assertEqual(total("a.txt", "from to km ducts\ns t 1 1;2\ns t 2 2\ns t 4\n"), 5)
        self.assertEqual(total("a.dot", 'graph { s--t [weight=1, ducts="1;2"]; s--t [weight=2, ducts=2]; '
                               's--t [weight=4] }'), 5)
        self.assertEqual(total("a.txt", "s t {'weight': 1, 'ducts': [1, 2]}\ns t {'weight': 2, 'ducts': [2]}\n"
                               "s t {'weight': 4}\n"), 5)

    def test_doubtful_groups_get_a_warning(self):
        for first, second, words in (("North", "north", "only in case"), ("1 2", "2", "one risk group"),
                                     ("", "", "no edge is in")):
            file = self.write("a.csv", f"from,to,km,ducts\ns,t,1,{first}\ns,t,2,{second}\n")
            status, _, errors = self.run_program("failures", file, "--risk-groups", "ducts")
            self.assertEqual((status, words in errors), (0, True), errors)

    def test_groups_in_every_format(self):
        query = ("failures", self.write("a.csv", FIBRE), "--undirected", "--risk-groups", "ducts",
                 "--demand", TRAFFIC, "--coordinates", SITES, "--top", 1)
        row = {"group": "bridge", "edges": [6, 7], "lost_amount": 0, "added_length": 37500}
        self.assertEqual(self.record(*query),
                         {"pairs": 3, "total_amount": 540, "unrouted_amount": 0, "failures": [row]})
        self.assertEqual(list(csv.reader(io.StringIO(self.text(*query, "--output", "csv")))),
                         [["rank", *row], ["1", "bridge", "[6,7]", "0", "37500"]])
        feature, = json.loads(self.run_program(*query, "--output", "geojson")[1])["features"]
        self.assertEqual(feature["geometry"]["coordinates"], [[[38, 62], [102, 64]], [[48, 38], [104, 32]]])
        self.assertEqual(self.text(*query, "--output", "dot").count('label="#1"'), 2)

    def test_a_road_closes_both_ways(self):
        file = self.write("a.txt", "a b 1\na b 5\nb a 5\nb c 1\nc b 2\nc a 9\n")
        self.assertEqual({row["group"] + str(row["edges"]): (row["lost_amount"], row["added_length"])
                          for row in self.record("failures", file, "--both-ways")["failures"]},
                         {"b -- c[4, 5]": (2, 10), "a -- b[2, 3]": (0, 7), "a -> b[1]": (0, 8)})

    def test_links_in_series_are_one_for_people(self):
        query = ("failures", self.write("a.txt", CHAIN), "--undirected", "--demand", self.write("d", "a z 2\n"))
        self.assertEqual(re.findall(r"^(\d+) +(.*?) {2,}(\d+) +(\d+)$", self.text(*query), re.M),
                         [("1", "5, 6: d -- y -- z (2 in series)", "2", "0"),
                          ("1", "1, 2, 3: a -- b -- c -- d (3 in series)", "0", "12")])
        self.assertEqual(len(self.record(*query)["failures"]), 5)
        self.assertEqual(self.text(*query, "--output", "dot").count('label="#1"'), 2)
        self.assertIn("b, c (2 in series)", self.text(*query, "--vertices").replace("c, b", "b, c"))

    def test_demand_without_a_path_is_reported(self):
        file, demand = self.write("a.txt", CHAIN), self.write("d", "a z 2\nz a 0.5\nd a 1\nc a 0\n")
        for command in ("failures", "loads"):
            self.assertIn("2 pairs, with a total of 1.5 (z -> a, d -> a)", self.text(command, file, "--demand", demand))
            for output in ("csv", "dot", "json"):
                status, text, errors = self.run_program(command, file, "--demand", demand, "--output", output)
                self.assertEqual((status, "z -> a" in errors), (0, True))
            self.assertEqual(json.loads(text)["unrouted_amount"], 1.5)

    def test_loads_in_every_format(self):
        query = ("loads", self.write("a.txt", "a b 1\nb c 1\na c 3\n"), "--undirected", "--coordinates",
                 self.write("p", "a 0 0\nb 1 1\nc 2 0\n"), "--demand", self.write("d", "a c 0.1\nb c 0.2\nc b 4\n"))
        rows = [{"edge": 2, "tail": "c", "head": "b", "load": 4}, {"edge": 2, "tail": "b", "head": "c", "load": 0.3},
                {"edge": 1, "tail": "a", "head": "b", "load": 0.1}]
        self.assertEqual(self.record(*query), {"total_amount": 4.3, "unrouted_amount": 0, "loads": rows})
        self.assertEqual(self.text(*query, "--output", "csv").splitlines()[:2], ["edge,tail,head,load", '2,"c","b",4'])
        features = json.loads(self.text(*query, "--output", "geojson"))["features"]
        self.assertEqual([feature["properties"] for feature in features], rows)
        widths = dict(re.findall(r"(v\d -- v\d) \[.*penwidth=([\d.]+)", self.text(*query, "--output", "dot")))
        self.assertGreater(float(widths["v1 -- v2"]), 5 * float(widths["v0 -- v1"]))
        moved = self.record(*query, "--avoid-edge", 1)["loads"]
        self.assertEqual([(row["edge"], row["load"], row["change"]) for row in moved],
                         [(2, 0.2, -0.1), (3, 0.1, 0.1), (1, 0, -0.1), (2, 4, 0)])
        self.assertIn("of which the closures cut off 4.2", self.text(*query, "--avoid-vertex", "b"))

    def test_a_large_map_points_to_its_closures(self):
        for size, badges in ((10, 0), (100, 2)):
            ring = self.write("a.txt", "".join(f"{v} {(v + 1) % size} 1\n" for v in range(size)))
            places = self.write("p", "".join(f"{v} {v} {v * v}\n" for v in range(size)))
            drawing = self.text("loads", ring, "--undirected", "--coordinates", places, "--output", "dot",
                                "--demand", self.write("d", "0 5 1\n"), "--avoid-edge", 1, "--avoid-vertex", 3)
            self.assertEqual(drawing.count('label="closed"'), badges)

    def test_refusals(self):
        file = self.write("a.csv", FIBRE)
        for arguments, words in ((["failures", "--risk-groups", "duct"], "duct"),
                                 (["failures", "--risk-groups", "ducts", "--vertices"], "without --vertices"),
                                 (["loads", "--both-ways"], "applies only"), (["loads", "--vertices"], "applies only"),
                                 (["loads", "--method", "via"], "loads takes only")):
            self.assert_refused([arguments[0], file, *arguments[1:]], words)
        self.assert_refused(["failures", self.write("a.gr", "p sp 2 1\na 1 2 1\n"), "--risk-groups", 1], "no columns")
