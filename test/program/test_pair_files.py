"""The tables of pairs that --queries and --demand read."""

import gzip
import json

from harness import DIAMOND, ProgramTest

TOWN = "from,to,km\nAsh,Birch,2\nBirch,Dale End,7\nAsh,Cedar,4\nCedar,Dale End,6\n"
TRIPS = """<NUMBER OF ZONES> 4
<TOTAL OD FLOW> 127.5
<END OF METADATA>

~ a remark
Origin \t1
    1 :      0.0;     2 :    0.0;     4 :    120.0;
Origin \t2
    1 :      0.0;
    3 :      7.5
"""


class PairFiles(ProgramTest):
    def read(self, network, content):
        status, text, errors = self.run_program("paths", self.write("net", network), "--queries",
                                                self.write("pairs", content), "--output", "json")
        return status, [(found["from"], found["to"]) for found in map(json.loads, text.splitlines())], errors

    def demand(self, network, content, *options):
        return ["failures", self.write("net", network), "--demand", self.write("pairs", content), *options]

    def total(self, *arguments):
        status, text, errors = self.run_program(*self.demand(*arguments), "--output", "json")
        self.assertEqual(status, 0, errors)
        return json.loads(text)["total_amount"]

    def test_tables_as_modellers_have_them(self):
        for content in ("origin,destination,trips\n1,4,120\n2,3,7.5\n",
                        ",origin,destination,trips\n0,1,4,120\n1,2,3,7.5\n",
                        ",0,1,2\n0,1.0,4.0,120\n#1,3,4,9\n2,2.0,3.0,7.5\n",
                        "Morning peak\n\norigin,destination,trips\n1,4,120\n2,3,7.5\n",
                        'mode;To;From;Demand;km\n"car; taxi";4;1;120;3\nbus;3;2;7,5;4\n',
                        "volume,d_node_id,o_node_id\n120,4,1\n7.5,3,2\n",
                        "id\thome\twork\tpeople\n7\t1\t4\t120\n8\t2\t3\t7.5\n",
                        "purpose,home,work,people\nshop,1,4,120\nschool,2,3,7.5\n",
                        '"origin" "destination" "trips"\n"1" 1 4 120\n"2" 2 3 7.5\n',
                        "# trips to from\n120 4 1\n7.5 3 2 # by bus\n",
                        'from,to,note,trips\n1,4,"two\nlines",120\n2,3,,7.5\n',
                        "| O | D | flow |\n|---|---|---|\n| 1 | 4 | 120 |\n| 2 | 3 | 7.5 |\n",
                        "1 4 120\n2 3 7.5\n", TRIPS, TRIPS.split("\n\n")[1], TRIPS.replace("\n", "\r\n").encode("utf-16"),
                        gzip.compress(TRIPS.encode())):
            with self.subTest(content):
                self.assertEqual(self.read(DIAMOND, content), (0, [("1", "4"), ("2", "3")], ""))
                self.assertEqual(self.total(DIAMOND, content), 127.5)

    def test_plain_pairs_may_each_have_their_own_delimiter(self):
        pairs = [("Ash", "Dale End"), ("Birch", "Ash")]
        for content in ('Ash,Dale End\nBirch Ash\n', 'Ash "Dale End" # far\nBirch;Ash\n', "to from\nDale End,Ash\nAsh\tBirch\n",
                        "u,v\nAsh,Dale End\n,,\nBirch,Ash\n", "Pairs\nAsh\tDale End\nBirch\tAsh"):
            with self.subTest(content):
                self.assertEqual(self.read(TOWN, content), (0, pairs, ""))
                self.assertEqual(self.total(TOWN, content), 2)
        self.assertEqual(self.read("x y\nfrom to\nto x\n", "from to\nx y\n"), (0, [("from", "to"), ("x", "y")], ""))

    def test_what_is_skipped_or_guessed_is_said(self):
        for content, words in (("Trips, by car\norigin,destination,trips\n1,4,3\n", "line 1 is skipped as a title"),
                               ("home,work,via\n1,4,2\n", 'taken from the columns "home" and "work"'),
                               (TRIPS.split("Origin \t2")[0], "is it truncated?")):
            status, pairs, errors = self.read(DIAMOND, content)
            self.assertEqual((status, pairs), (0, [("1", "4")]))
            self.assertIn(words, errors)

    def test_a_bad_row_stops_a_demand_and_not_a_batch(self):
        for content, words in (("Ahs,Birch,1\nAsh,Birch,2\n", 'line 1: there is no vertex "Ahs"'),
                               ("from,to,trips\nAsh,Birch,2\nAsh\n", "line 3: expected a source and a target"),
                               ("from,to,trips\nAsh,Cedar,1,200\nAsh,Birch,2\n", "line 2: the row has more fields")):
            status, pairs, errors = self.read(TOWN, content)
            self.assertEqual((status, pairs), (2, [("Ash", "Birch")]))
            self.assertIn(words, errors)
            self.assert_refused(self.demand(TOWN, content), words)
        status, pairs, errors = self.read(DIAMOND, "Origin 9\n1 : 1; 2 : 1;\nOrigin 1\n8 : 1; 4 : 1; 3 1;\n")
        self.assertEqual((status, pairs, errors.count("\n")), (2, [("1", "4")], 3))

    def test_amounts_must_be_clear(self):
        for amount in ("-1", "nan", "inf", "many", '"1,200"'):
            self.assert_refused(self.demand(DIAMOND, f"from,to,trips\n1,4,2\n1,2,{amount}\n"), "line 3")
        self.assertIn("each pair counts 1", self.run_program(*self.demand(DIAMOND, "from,to,people\n1,4,many\n"))[2])
        several = "from,to,am,pm\n1,4,2,30\n"
        self.assert_refused(self.demand(DIAMOND, several), '"am", "pm"', "--amount")
        self.assertEqual([self.total(DIAMOND, several, "--amount", column) for column in ("pm", 3)], [30, 2])
        self.assert_refused(self.demand(DIAMOND, TRIPS, "--amount", "pm"), "only to a table")
        self.assert_refused(self.demand(DIAMOND, "0,5,7\n4,0,1\n2,2,0\n"), "matrix")
        self.assert_refused(self.demand(DIAMOND, "<NUMBER OF ZONES> 4\n<END OF METADATA>\n1 2 5 5 5 ;\n"), "Origin 1")

    def test_an_empty_file_gets_a_message(self):
        for content in ("", "\n\n", "origin,destination,trips\n", "# nothing\n", "<NUMBER OF ZONES> 4\n"):
            self.assertEqual(self.read(DIAMOND, content), (0, [], "byways: pairs: it has no pairs\n"))
            self.assert_refused(self.demand(DIAMOND, content), "pairs: it has no pairs")

    def test_a_bad_byte_keeps_the_pairs_before_it(self):
        for count in (0, 2, 300, 40000):
            for content in (b"1 4\n" * count + b"2 \0\n1 4\n", ("1 4\n" * count).encode("utf-16") + b"\x00\xd8\n\x00",
                            b"Origin 1\n" + b"4 : 1;\n" * (count - 1) + b"4 : 1;\0"):
                status, pairs, errors = self.read(DIAMOND, content)
                has_origin = content.startswith(b"Origin")
                self.assertEqual((status, len(pairs)), (2, max(count - has_origin, 0)))
                self.assertIn(f"line {max(count + 1, 2 * has_origin)}: ", errors)
