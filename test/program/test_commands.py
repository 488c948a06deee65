import re

from harness import DIAMOND, ROOT, ProgramTest


class Commands(ProgramTest):
    def setUp(self):
        super().setUp()
        self.file = self.write("diamond.gr", DIAMOND)

    def test_json_of_each_command(self):
        shortest = {"length": 5, "vertices": ["1", "2", "4"], "edges": [1, 2]}
        second = {"length": 6, "vertices": ["1", "3", "4"], "edges": [3, 4]}
        query = (self.file, 1, 4)
        self.assertEqual(self.answer("paths", *query, "-k", 2), {"paths": [shortest, second]})
        self.assertEqual(self.answer("next", *query), {"paths": [second]})
        self.assertEqual(self.answer("replace", *query), {
            "shortest": shortest,
            "replacements": [{"avoid": 1, "length": 6}, {"avoid": 2, "length": 6}]})
        self.assertEqual(self.answer("replace", *query, "--vertices", "--with-paths"),
                         {"shortest": shortest, "replacements": [{"avoid": "2", **second}]})
        self.assertEqual(self.answer("prices", *query), {
            "shortest": shortest, "prices": [{"edge": 1, "price": 3}, {"edge": 2, "price": 4}]})

    def test_no_path_is_an_answer(self):
        self.assertEqual(self.answer("paths", self.file, 4, 1), {"paths": []})
        self.assertEqual(self.answer("replace", self.file, 4, 1), {"shortest": None, "replacements": []})
        self.assertEqual(self.answer("prices", self.file, 3, 4)["prices"], [{"edge": 4, "price": None}])
        self.assertIn("No path from 4 to 1", self.output("next", self.file, 4, 1))

    def test_limits(self):
        self.assertEqual(self.lengths(self.file, 1, 4, "--max-length", 6.5), [5, 6])
        self.assertEqual(self.lengths(self.file, 1, 4, "--max-length", -4), [])
        self.assertEqual(self.lengths(self.file, 1, 4, "--max-edges", 2), [5, 6])
        self.assertEqual(self.lengths(self.file, 1, 4, "-k", 0), [])

    def test_every_method(self):
        for direction in ([], ["--undirected"]):
            exact = {command: self.answer(command, self.file, 1, 4, *direction)
                     for command in ("paths", "replace", "prices", "next")}
            for method in ("bernstein", "apsp", "deterministic-zwick", "buckets", "sampling", "recursive"):
                for command in ("paths", "replace", "prices"):
                    found = self.answer(command, self.file, 1, 4, "--method", method, "--seed", 7, *direction)
                    if method == "bernstein":
                        self.assertEqual((found.pop("approximate"), found.pop("epsilon")), (True, 0.1))
                    self.assertEqual(found, exact[command])
            for method in ["chen-wein-zhang"] + ["wu"] * len(direction):
                self.assertEqual(self.answer("next", self.file, 1, 4, "--method", method, *direction),
                                 exact["next"])

    def test_every_stored_case(self):
        for case in sorted((ROOT / "test/cases").glob("*/*.gr")):
            facts = {words[1]: words[2:] for words in map(str.split, case.read_text().splitlines())
                     if words and words[0] == "c"}
            query = [case, *facts["source"], *facts["target"]]
            query += ["--undirected"] * (facts["directed"] == ["no"])
            expected = [float(length) for length in facts["lengths"]]
            with self.subTest(case.name):
                self.assertEqual(self.lengths(*query, "-k", 100000), expected)
                self.assertEqual([path["length"] for path in self.answer("next", *query)["paths"]],
                                 [length for length in expected if length > expected[0]][:1])

    def test_usage_errors(self):
        query = [self.file, "--from", 1, "--to", 4]
        for arguments, phrase in [
                ([], "command is missing"),
                (["route", *query], "one of"),
                (["paths", self.file], "--from and --to"),
                (["paths", *query, "-k", "-3"], "whole number"),
                (["paths", *query, "--colour"], "--colour"),
                (["next", *query, "-k", 3], "only to paths"),
                (["paths", *query, "--method", "wu"], "only to next"),
                (["next", *query, "--method", "wu"], "--undirected"),
                (["paths", *query, "--epsilon", 1], "--method bernstein"),
                (["paths", *query, "--method", "bernstein", "--epsilon", "nan"], "--epsilon"),
                (["replace", *query, "--method", "apsp", "--vertices"], "--vertices"),
                (["paths", *query, "--output", "geojson"], "--coordinates")]:
            self.assert_refused(arguments, phrase)

    def test_help_and_version(self):
        status, text, _ = self.run_program("--help")
        self.assertEqual(status, 0)
        for command in ("paths", "next", "replace", "prices"):
            self.assertIn(f"byways {command} ", text)
        manual = (ROOT / "libs/program/byways.1").read_text().replace("\\-", "-")
        for option in re.findall(r"--[\w-]+", text):
            self.assertIn(option, manual)
        version = self.run_program("--version")[1].split()[1]
        self.assertIn(f"project(Byways VERSION {version} ", (ROOT / "CMakeLists.txt").read_text())
