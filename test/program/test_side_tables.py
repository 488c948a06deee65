"""The tables that go with a network: demands, turns and nodes."""

import html
import json
import re
import shutil
import subprocess
import unittest

from harness import ROOT, ProgramTest

CASES = ROOT / "test/cases/tables"
BANNED_AND_DELAYED = [13, 16, 17, 20]


class SideTables(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(CASES, self.folder, dirs_exist_ok=True)

    def succeed(self, *arguments, output="json"):
        status, text, errors = self.run_program(*arguments, "--output", output)
        self.assertEqual(status, 0, errors)
        return text, errors

    def loads(self, content, *options):
        """Each pair has an edge of its own here, so the loads show the table."""
        self.write("all.txt", "".join(f"{u} {v}\n" for u in range(1, 5) for v in range(1, 5) if u != v))
        text, errors = self.succeed("loads", "all.txt", "--demand", self.write("demand", content), *options)
        return {(int(row["tail"]), int(row["head"])): row["load"] for row in json.loads(text)["loads"]}, errors

    def refuse_demand(self, content, *words):
        self.assert_refused(("loads", "roads.csv", "--demand", self.write("demand", content)), *words)

    def turns(self, content, *options):
        return ("paths", "link.csv", "--weight", "length", "--from", 1, "--to", 6,
                "--turns", self.write("turns", content), *options)

    def ranked(self, *arguments):
        text, errors = self.succeed(*arguments)
        return [path["length"] for path in json.loads(text)["paths"]], errors

    def test_the_stored_runs(self):
        runs = [json.loads(line) for line in (CASES / "answers.jsonl").read_text().splitlines()]
        self.assertEqual(len(runs), 22)
        refused = []
        for run in runs:
            with self.subTest(run):
                arguments = run["arguments"].split()
                status, text, errors = self.run_program(*arguments, *["--output", "json"] * ("starts_at" not in run))
                for word in run.get("says" if status == 0 else "refusal", []):
                    self.assertIn(word, errors)
                if status != 0:
                    refused.append((status, *set(arguments) & {path.name for path in CASES.iterdir()} -
                                    {"roads.csv", "ways.csv"}))
                elif "lengths" in run:
                    self.assertEqual([path["length"] for path in json.loads(text)["paths"]], run["lengths"])
                elif "starts_at" in run:
                    self.assertEqual(json.loads(text)["features"][0]["geometry"]["coordinates"][0], run["starts_at"])
                else:
                    self.assertEqual(json.loads(text)["total_amount"], run["total_amount"])
        self.assertEqual(refused, [(2, "trip-list.csv"), (2, "demand-thousands.csv"), (2, "sumo-turns.con.xml"),
                                   (2, "xy-thousands.csv")])

    def test_matrices_as_tools_write_them(self):
        for content in (",2,3,4\n1,5,0,7.5\n3,2,0,0\n", "O/D;2;3;4\n1;5;0;7,5\n3;2;0;0\n",
                        "Morning peak\n\norigin,4,2\n1,7.5,5\n3,0,2\n", '"X2" "X4"  "X1"\n"1" 5 7.5 0\n"3" 2 0 0\n',
                        "   2  3  4\n1  5  0  7.5\n3  2  0  0\n", ",2.0,4.0\n1.0,5,7.5\n3.0,2,0\n",
                        "origin,name,2,4,Total\n1,Ash,5,7.5,12.5\n3,Elm,2,0,2\nTotal,,7,7.5,14.5\n",
                        ",trips,trips\ndestination,2,4\norigin,,\n1,5,7.5\n3,2,0\n",
                        "| from | 2 | 4 |\n|---|---|---|\n| 1 | 5 | 7.5 |\n| 3 | 2 | 0 |\n",
                        "0\t1\t2\t3\t4\n1\t0\t5\t0\t7.5\n2\t0\t0\t0\t0\n3\t0\t2\t0\t0\n4\t0\t0\t0\t0\n",
                        ",2,4,9\n1,5,7.5,0\n3,2,0,0\n"):
            with self.subTest(content):
                self.assertEqual(self.loads(content), ({(1, 2): 5, (1, 4): 7.5, (3, 2): 2}, ""))
        self.assertEqual(self.loads("origin,4\n1,3\n2,1\n")[0], {(1, 4): 3, (2, 4): 1})
        self.assertEqual(self.loads("from,to,2,3\n1,4,2,3\n", "--amount", 4)[0], {(1, 4): 3})
        self.assertIn("taken from the columns", self.loads(",North,South\nEast,1,2\nWest,3,4\n")[1])
        self.refuse_demand(",2,9\n1,5,1\n", "line 2", 'no vertex "9"')
        self.refuse_demand(",2,3\n1,5,1\n2,5\n", "line 3", "lacks its amount")
        self.refuse_demand(",2,3\n1,5,1\n2,5,1,1\n", "line 3", "fields")

    def test_blank_amounts_get_one_warning(self):
        for content in ("from,to,people\n1,2,\n1,3,NA\n1,4,3\n2,3,\n", "1,2,\n1,3,\n1,4,3\n2,3,\n",
                        'from\tto\tflow\n1\t2\t\n1\t3\t""\n1\t4\t3\n2\t3\t\n', ",3,4\n1,,3\n2,-,\n"):
            with self.subTest(content):
                loads, errors = self.loads(content)
                self.assertEqual(loads, {(1, 4): 3})
                self.assertRegex(errors, r"^[^\n]*blank amounts.*there are 3, [^\n]*\n$")

    def test_a_row_that_lacks_its_amount_is_blamed(self):
        for content, line in (("1 4 3\n2 3\n", 2), ("1 4\n2 3 3\n1 2 3\n", 1), ("from,to,trips\n1,4\n2,3,1\n", 2),
                              ("1 4 3\n2 3\n1 2\n1 3\n", 2), ("1 4\n2 3 3\n", 1)):
            with self.subTest(content):
                self.refuse_demand(content, f"line {line}: the row lacks its amount")

    def test_titles_and_names_that_look_like_something_else(self):
        self.assertEqual(self.loads("Trips, by car\nfrom,to\n1,4\n")[0], {(1, 4): 1})
        self.assertEqual(self.loads("# purpose;home;work;people\nshop;1;4;30\n"), ({(1, 4): 30}, ""))
        self.assertEqual(self.loads("# from,to,trips,km\n1,4,3,\n2,3,1,7\n")[0], {(1, 4): 3, (2, 3): 1})
        self.write("net", "km,from,to\n1,#a,#b\n")
        text, _ = self.succeed("loads", "net", "--demand", self.write("demand", "# a remark\n#a,#b,2.5\n"))
        self.assertEqual(json.loads(text)["total_amount"], 2.5)

    def test_a_list_of_trips(self):
        trips = "{},from,to\n701,1,4\n702,1,4\n703,2,3\n"
        for name in ("trip_id", "TripID", "trip_no", "mode"):
            loads, errors = self.loads(trips.format(name))
            self.assertEqual(loads, {(1, 4): 2, (2, 3): 1})
            self.assertIn("--count-rows", errors)
        for content in (trips.format("order_number"), trips.format("trip") + "704,1,2\n"):
            self.assertIn("may be an id", self.loads(content)[1])
        self.refuse_demand(trips.format("departure_time"), "--count-rows")
        self.assertEqual(self.loads(trips.format("flow"), "--count-rows"), ({(1, 4): 2, (2, 3): 1}, ""))

    def test_every_table_has_one_style_of_number(self):
        self.refuse_demand("o;d;trips\n" + "1;2;1.200\n" * 300 + "1;3;40,5\n", "1.200", "--decimal")
        self.refuse_demand("o;d;trips;km\n1;2;1.200;4,5\n", "1.200", "--decimal")
        self.assertEqual(self.loads("o;d;trips\n1;2;1.200\n1;3;40,5\n", "--decimal", "comma")[0],
                         {(1, 2): 1200, (1, 3): 40.5})
        self.assertEqual(self.loads("o;d;trips\n1;2;1.5\n1;3;40,5\n")[0], {(1, 2): 1.5, (1, 3): 40.5})
        self.assert_refused(self.turns("from_edge;to_edge;cost\n1;2;1.200\n6;3;2,5\n"), "1.200", "--decimal")
        for file, mark, start in (("xy-thousands.csv", "point", [700, 5090]),
                                  ("xy-point-zero.csv", "comma", [10.125, 20.25])):
            text, _ = self.succeed("paths", "roads.csv", "--from", 1, "--to", 6, "--coordinates", file,
                                   "--decimal", mark, output="geojson")
            self.assertEqual(json.loads(text)["features"][0]["geometry"]["coordinates"][0], start)

    def test_a_side_file_that_is_no_table_is_named(self):
        for content, name in (('<connections>\n<delete from="1" to="2"/>\n</connections>', "XML"),
                              ('[{"from": 1, "to": 2}]', "JSON"), (b"\x89HDF\r\n\x1a\n\0\0", "OMX"),
                              (b"SQLite format 3\0", "SQLite"), (b"\x01\x02 3\n4 5\n\0", "binary")):
            for option in ("--demand", "--turns", "--nodes", "--coordinates"):
                self.assert_refused(("loads", "roads.csv", option, self.write("side", content)), name)

    def test_turns_in_each_form(self):
        for content in ("# from_edge;to_edge;cost\n110;120;inf\n160;130;2,0\n",
                        "Banned turns\n\npenalty,to_link_id,from_link_id\ninf,120.0,110.0\n2,130,160\n",
                        "A B C penalty\n1 2 3 inf\n5 3 6 2\n", "at,from,to,cost\n2.0,1.0,3.0,inf\n3,5,6,2\n",
                        " id |   path    | cost\n----+-----------+-----\n  1 | {110,120} | Infinity\n"
                        "  2 | {160,130} |  2\n(2 rows)\n",
                        "rid,to_cost,target_id,from_edge,via_path\n1,inf,120,110,\n2,2,130,160,\n"):
            with self.subTest(content):
                self.assertEqual(self.ranked(*self.turns(content, "--label", "link_id")), (BANNED_AND_DELAYED, ""))

    def test_movements(self):
        lanes = "node_id,ib_link_id,ob_link_id,penalty\n2,110,140,\n3,160,130,9\n3,160,130,2\n"
        lengths, errors = self.ranked(*self.turns(lanes, "--label", "link_id"))
        self.assertEqual(lengths, BANNED_AND_DELAYED)
        self.assertIn("seconds", errors)
        self.assert_refused(self.turns(lanes), "--label")
        self.assert_refused(self.turns(lanes + "4,110,140,\n", "--label", "link_id"), "line 5", 'meet at "4"')
        self.assert_refused(self.turns(lanes + "2,1,4,\n", "--label", "link_id"), "line 5", 'label "1"')

    def test_what_is_no_turn(self):
        self.assert_refused(self.turns('path,cost\n"{110,140,150}",9\n', "--label", "link_id"),
                            "line 2", '"110", "140", "150"', "two edges")
        self.assert_refused(self.turns("from_node,via_node,to_node,cost\n1,2,6,1\n"), 'no edge from "2" to "6"')
        self.assert_refused(self.turns("from_edge,to_edge,cost\n#N/A,2,inf\n"), "line 2", "#N/A")
        self.assert_refused(self.turns("1,2,inf\n"), "from_edge")

    def test_a_turn_on_a_two_way_edge_is_at_one_end(self):
        self.write("star.txt", "a b\nb c\nb d\n")
        for u_turn, expected in (("b,d,b", []), ("d,b,d", [4])):
            self.write("turns", f"from,via,to,cost\na,b,c,inf\n{u_turn},inf\n")
            self.assertEqual(self.lengths("star.txt", "a", "c", "--undirected", "--turns", "turns"), expected)

    def test_zones_go_to_their_nodes(self):
        nodes = ("--nodes", self.write("nodes", "node_id,zone_id,node_type\n1,2.0,\n2,2.0,centroid\n3,1.0,\n4,,\n"))
        self.assertEqual(self.loads("o_zone_id,d_zone_id,volume\n1,2,5\n", *nodes), ({(3, 2): 5}, ""))
        self.assertEqual(self.loads("Origin 1\n2 : 5;\n", *nodes), ({(3, 2): 5}, ""))
        self.assertEqual(self.loads("from_node,to_node,volume\n1,2,5\n", *nodes), ({(1, 2): 5}, ""))
        self.assertEqual(self.loads("from,to,volume\n1,4,5\n", *nodes), ({(1, 4): 5}, ""))
        loads, errors = self.loads(",1,2\n1,0,5\n2,0,0\n", *nodes)
        self.assertEqual(loads, {(3, 2): 5})
        self.assertIn("taken for zones", errors)
        self.assertEqual(len(self.succeed("paths", "all.txt", "--all-pairs", *nodes)[0].splitlines()), 2)
        self.write("demand", "o_zone_id,d_zone_id\n1,3\n")
        self.assert_refused(("loads", "all.txt", "--demand", "demand", *nodes), 'in the zone "3"')
        self.write("nodes", "node_id,zone_id\n2,1\n4,1\n")
        self.assert_refused(("loads", "all.txt", "--demand", "demand", *nodes), 'the zone "1"', "centroid")

    def test_a_zone_without_nodes_is_a_node_where_most_are(self):
        files = ("--nodes", self.write("nodes", "node_id,zone\n1,1\n2,1\n"), "--coordinates", "xy-point-zero.csv")
        loads, errors = self.loads("orig_taz,dest_taz\n1,4\n", *files)
        self.assertEqual(loads, {(1, 4): 1})
        self.assertIn('no node is in the zone "4"', errors)

    def test_centroids_in_each_form(self):
        point = {"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]},
                 "properties": {"node_id": 4, "is_centroid": True}}
        for content, expected in (("node_id,is_centroid\n4,1\n2,0\n", [9]),
                                  (json.dumps({"type": "FeatureCollection", "features": [point]}), [9]),
                                  ("node_id,zone\n1,1\n2,1\n3,4\n4,4\n5,4\n6,1\n", [9]),
                                  ("node_id,zone_id\n" + "".join(f"{v},{v}\n" for v in range(1, 7)),
                                   [9, 11, 15, 16, 20])):
            with self.subTest(content):
                self.assertEqual(self.lengths("roads.csv", 1, 6, "--nodes", self.write("nodes", content)), expected)

    @unittest.skipUnless(shutil.which("dot"), "it needs Graphviz")
    def test_text_in_a_picture_stays_text(self):
        name = r"a\G\N\\b\n&amp;<"
        self.write("odd.csv", f"from,to,km,{name}\n{name},c,1,1\n")
        for arguments in (("failures",), ("paths", "--from", name, "--to", "c", "--limit", f"{name}=5")):
            text, _ = self.succeed(arguments[0], "odd.csv", "--weight", "km", *arguments[1:], output="dot")
            picture = subprocess.run(["dot", "-Tsvg"], input=text, capture_output=True, text=True, check=True).stdout
            lines = [html.unescape(line) for line in re.findall("<text.*", picture)]
            self.assertGreater(sum(name in line for line in lines), 1)
            self.assertEqual([line for line in lines if "byways" in line], [])
