import collections
import json

from harness import SHARED, ProgramTest


class Networks(ProgramTest):
    def assert_close(self, found, expected):
        self.assertEqual([length is None for length in found], [length is None for length in expected])
        for length, wanted in zip(found, expected):
            if wanted is not None:
                self.assertAlmostEqual(length, wanted, delta=1e-9 * wanted)

    def check(self, answers, network, *options):
        answers, network = SHARED / "expected" / answers, SHARED / "networks" / network
        if not answers.exists() or not network.exists():
            self.skipTest(f"absent: {network}")
        expected = [json.loads(line) for line in answers.read_text().splitlines()]
        queries = self.write("pairs", "".join(f"{entry['source']} {entry['target']}\n" for entry in expected))
        most = max(len(entry["lengths"]) for entry in expected)
        for key, command, member in [("lengths", ["paths", "-k", most], "paths"),
                                     ("next_to_shortest", ["next"], "paths"),
                                     ("without_edge", ["replace"], "replacements"),
                                     ("without_vertex", ["replace", "--vertices"], "replacements")]:
            if not any(key in entry for entry in expected):
                continue
            status, text, errors = self.run_program(*command, network, "--queries", queries,
                                                    "--output", "json", *options)
            self.assertEqual((status, errors, len(text.splitlines())), (0, "", len(expected)))
            for line, entry in zip(text.splitlines(), expected):
                found = [item["length"] for item in json.loads(line)[member]]
                if key == "next_to_shortest":
                    self.assert_close(found or [None], [entry[key]])
                elif key in entry:
                    self.assert_close(found, entry[key])
        self.check_failures(expected, network, *options)

    def check_failures(self, expected, network, *options):
        """One search for all the demands of an origin, against the replacement paths of each."""
        copies = 300
        pairs = "".join(f"{expected[0]['source']} {entry['target']}\n" for entry in expected)
        query = [network, "--output", "json", *options]
        impacts = collections.defaultdict(lambda: [0, 0])
        for line in self.run_program("replace", "--queries", self.write("pairs", pairs), *query)[1].splitlines():
            found = json.loads(line)
            for way in found["replacements"]:
                if way["length"] is None:
                    impacts[way["avoid"]][0] += copies
                elif way["length"] != found["shortest"]["length"]:
                    impacts[way["avoid"]][1] += copies * (way["length"] - found["shortest"]["length"])
        text = self.run_program("failures", "--demand", self.write("pairs", pairs * copies), *query)[1]
        found = {row["edge"]: row for row in json.loads(text)["failures"]}
        self.assertTrue(found and found.keys() == impacts.keys())
        for edge, (lost, added) in impacts.items():
            self.assertEqual(found[edge]["lost_amount"], lost)
            self.assertAlmostEqual(found[edge]["added_length"], added, delta=1e-6)

    def test_new_york(self):
        self.check("new-york.jsonl", "new-york.gr.gz")

    def test_new_york_alternatives(self):
        answers, network = SHARED / "expected/new-york-alternatives.jsonl", SHARED / "networks/new-york.gr.gz"
        if not answers.exists() or not network.exists():
            self.skipTest(f"absent: {network}")
        expected = [json.loads(line) for line in answers.read_text().splitlines()]
        queries = self.write("pairs", "".join(f"{entry['source']} {entry['target']}\n" for entry in expected))
        found = {}
        for command in ("alternatives", "disjoint"):
            status, text, errors = self.run_program(command, network, "--queries", queries, "--output", "json")
            self.assertEqual((status, errors, len(text.splitlines())), (0, "", len(expected)))
            found[command] = [[path["length"] for path in json.loads(line)["paths"]] for line in text.splitlines()]
        for entry, alternatives, disjoint in zip(expected, found["alternatives"], found["disjoint"]):
            self.assertEqual({"count": len(disjoint), "total": sum(disjoint)}, entry["disjoint"])
            if "half_overlap" in entry:
                self.assertEqual(alternatives, entry["half_overlap"])

    def test_florida(self):
        self.check("florida.jsonl", "florida.edges.gz", "--undirected")

    def test_chicago(self):
        self.check("chicago.jsonl", "ChicagoRegional_net.tntp")

    def test_sydney(self):
        self.check("sydney.jsonl", "Sydney_net.tntp")
        text = self.run_program("paths", SHARED / "networks/Sydney_net.tntp", "--from", 30442, "--to", 30448,
                                "-k", 5, "--output", "json")[1]
        self.assert_close([path["length"] for path in json.loads(text)["paths"]],
                          [0.07, 0.09, 0.88, 0.9, 1])

    def test_sioux_falls(self):
        self.check("sioux-falls.jsonl", "SiouxFalls_net.tntp")
        self.check("sioux-falls.jsonl", "SiouxFalls_net.csv", "--weight", "a0")

    def test_gnutella(self):
        self.check("gnutella.jsonl", "p2p-Gnutella30.txt")

    def test_flights(self):
        self.check("flights.jsonl", "flights.csv.gz", "--weight", "km")

    def test_enron(self):
        self.check("enron.jsonl", "enron.txt.gz")

    def test_cogentco(self):
        self.check("cogentco.jsonl", "Cogentco.graphml")
