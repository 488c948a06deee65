"""How rules are given, shown and refused. test_mixed_rules.py checks the answers under them."""

import csv
import io
import json
import random

from harness import DIAMOND, ProgramTest

TOLLS = "from,to,minutes,toll,km,name\na,b,1,5,0.1,High\nb,d,1,5,0.2,High\na,c,2,1,0.3,Low\nc,d,2,0,0.3,Mill\nb,c,0,0,0,Lane\n"
WEIGHT = ("--weight", "minutes")


class Rules(ProgramTest):
    def ask(self, command, options, sources, targets, *more):
        ends = [word for option, side in (("--from", sources), ("--to", targets)) for v in side for word in (option, v)]
        for form in ("table", "csv", "dot", "json"):
            status, text, errors = self.run_program(command, *options, *ends, *more, "--output", form)
            self.assertEqual(status, 0, errors)
        return json.loads(text)

    def test_every_command_writes_every_format_under_rules(self):
        self.write("tolls.csv", TOLLS)
        for command, *flags in (["paths"], ["next"], ["replace", "--with-paths"], ["prices"], ["alternatives"]):
            options = ["tolls.csv", *WEIGHT, "--limit", "toll=5", "--no-u-turns", *flags]
            found = self.ask(command, options, "ab", "d")
            self.assertIn("totals", found["paths"][0] if "paths" in found else found["shortest"])
            text = self.output(command, options[0], "a", "d", *options[1:], "--output", "csv")
            self.assertEqual(len(set(map(len, csv.reader(io.StringIO(text))))), 1)

    def test_every_format_gives_its_columns_to_limits(self):
        edges = [("1", "2", 1, 5), ("2", "3", 1, 5), ("1", "3", 7, 0.5)]
        files = {
            "a.tntp": "<END OF METADATA>\n~ init_node term_node toll free_flow_time ;\n"
                      + "".join(f"{a} {b} {toll} {w} ;\n" for a, b, w, toll in edges),
            "a.dot": "digraph {" + "".join(f"{a} -> {b} [weight={w}, toll={toll}];" for a, b, w, toll in edges) + "}",
            "a.txt": "".join(f"{a} {b} {{'weight': {w}, 'toll': {toll}}}\n" for a, b, w, toll in edges),
            "a.graphml": '<graphml><key id="w" for="edge" attr.name="weight"/><key id="t" for="edge" attr.name="toll">'
                         '<default>5</default></key><graph edgedefault="directed"><node id="1"/><node id="2"/><node id="3"/>'
                         + "".join(f'<edge source="{a}" target="{b}"><data key="w">{w}</data>'
                                   + f'<data key="t">{toll}</data>' * (toll != 5) + "</edge>" for a, b, w, toll in edges)
                         + "</graph></graphml>",
            "a.csv": "a_node,b_node,direction,weight,toll_ab,toll_ba\n2,1,0,1,0,5\n3,2,-1,1,0,5\n3,1,0,7,20,0.5\n"}
        for name, text in files.items():
            self.write(name, text)
            weight = ("--weight", "weight") * (name == "a.csv")
            self.assertEqual([self.lengths(name, 1, 3, *weight, "--limit", f"toll={most}") for most in (0, 9, 10)],
                             [[], [7], [2, 7]], name)
        self.assertEqual(self.lengths(self.write("a.gr", DIAMOND), 1, 4, "--limit", "weight=6"), [5, 6])
        self.assert_refused(("paths", "a.gr", "--from", 1, "--to", 4, "--limit", "toll=1"), "only weight")
        self.write("gap.csv", "from,to,weight,toll\na,b,1,\na,b,2,1\n")
        gap = ("gap.csv", "--from", "a", "--to", "b", "--limit", "toll=1")
        self.assert_refused(("paths", *gap, "--missing-weight", 0), "line 2", 'no value in "toll"')
        self.assertEqual(self.lengths("gap.csv", "a", "b", *gap[5:], "--missing-weight", "skip"), [2])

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
                               (("--no-transit", "z"), "--no-transit"), (("--allow-sharing",), "only to disjoint"),
                               (("--limit", "toll=1", "--method", "bernstein"), "--method exact")]:
            self.assert_refused(("paths", *query, *options), words)
        self.assert_refused(("disjoint", *query, "--to", "a"), "in both")
        for rows, words in [("1,2,0\n1,4,1", ("line 3", "do not meet")), ("1,9,0", ("line 2", "no edge")),
                            ("1,2,-1", ("line 2", "cost")), ("1,2", ("line 2", "cost")),
                            ("1,2,1\n1,2,2", ("line 3", "another cost")), ("1,2,1,5", ("line 2", "more fields"))]:
            self.write("turns.csv", f"from_edge,to_edge,cost\n{rows}\n")
            self.assert_refused(("paths", *query, "--turns", "turns.csv"), "turns.csv", *words)
        self.write("tolls.csv", TOLLS.replace("2,1,0.3", "2,-1,0.3"))
        self.assert_refused(("paths", *query, "--limit", "toll=3"), "line 4", "negative")
