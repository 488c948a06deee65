import gzip

from harness import DIAMOND, ROOT, ProgramTest
from test_formats import DOT, GRAPHML, TNTP


class BadInput(ProgramTest):
    def refused(self, name, content, *phrases, options=()):
        with self.subTest(phrases):
            self.assert_refused(["paths", self.write(name, content), "--from", 1, "--to", 4, *options],
                                name, *phrases)

    def test_truncation_and_counts(self):
        self.refused("a.gr", DIAMOND[:-8], "line 5", "truncated")
        self.refused("a.gr", DIAMOND[:-3], "line 6", "a FROM TO WEIGHT")
        self.refused("a.gr", DIAMOND + "a 1 2 3\n", "line 7", "more edges")
        self.refused("a.gr", DIAMOND.replace("a 3 4", "a 3 5"), "line 5", "1 to 4")
        self.refused("a.gr.gz", gzip.compress(DIAMOND.encode())[:-6], "cut short")
        self.refused("a.tntp", TNTP.replace("LINKS> 6", "LINKS> 7"), "line 3", "truncated")
        self.refused("a.tntp", TNTP.replace("NODES> 5", "NODES> 3"), "line 1", "NUMBER OF NODES")
        self.refused("a.graphml", GRAPHML[:-22], "line 12", "truncated")
        self.refused("a.dot", DOT[:-2], "line 6", "truncated")
        self.refused("a.txt", "4 3\n1 2 5\n2 4 5\n", "line 1", "3 edges")
        self.refused("a.csv", "", "empty")

    def test_unreadable_rows(self):
        for weight in ("abc", "nan", "-inf", "1e999", "99999999999999999999", "1.2.3", "3km"):
            self.refused("a.txt", f"1 2 5\n2 4 {weight}\n", "line 2", weight)
        self.refused("a.txt", "1 2 oops\n2 4 5\n", "line 1", "oops")
        self.refused("a.txt", "x y\ny z 5\nz x 1\n", "line 1", "no weight")
        self.refused("a.txt", "1 2\n2 3\n3 4 5\n", "line 3", "3 fields")
        self.refused("a.csv", 'from,to\n1,"4\n4,5\n', "line 2", "quote")
        self.refused("a.csv", "from,to,km\n1,4,3\n", '"from", "to", "km"', options=["--weight", "miles"])
        self.refused("a.graphml", GRAPHML.replace('<node id="m"/>', ""), "line 7", '"m"')
        self.refused("a.dot", "graph {\n1 -> 4 }", "line 2", '"--"')
        self.refused("a.xlsx", b"PK\x03\x04\0\0", "workbook")
        self.refused("a.txt", b"1 4\n\0\0\x7f\0", "line 2", "not text")

    def test_unknown_vertices_and_files(self):
        file = self.write("a.csv", "from,to\nAmsterdam,Berlin\n")
        self.assert_refused(["paths", file, "--from", "amstredam", "--to", "Berlin"], 'mean "Amsterdam"')
        self.assert_refused(["paths", "absent.gr", "--from", 1, "--to", 2], "absent.gr", "cannot open")
        self.assert_refused(["paths", ".", "--from", 1, "--to", 2], "directory")

    def test_weights_that_a_method_cannot_take(self):
        self.refused("a.txt", "1 2 1\n2 3 -4\n3 2 1\n3 4 1\n", "negative cycle", "2 -> 3", "3 -> 2")
        self.refused("a.txt", "1 2 1\n2 4 -4\n", "line 2", "negative", options=["--undirected"])
        self.refused("a.txt", "1 2 1\n2 4 -4\n", "line 2", "negative", options=["--method", "bernstein"])
        self.refused("a.txt", "1 2 1\n2 4 0.5\n", "line 2", "integer", options=["--method", "apsp"])
        self.refused("a.txt", "1 2 9223372036854775807\n2 4 1\n", "overflows")
        self.refused("a.gr", "p sp 5000 0\n", "--memory-limit", "--method exact", options=["--method", "apsp"])

    def test_limits(self):
        self.refused("a.gr", "p sp 4000000000 1\na 1 4 1\n", "line 1", "limit")
        self.refused("a.gr", "p sp 100000000 1\na 1 4 1\n", "line 1", "limit")
        self.refused("a.txt", "1 4\n" + "x" * 3000000, "line 2", "1 MiB")
        self.refused("a.dot", "digraph" + "{" * 100000, "limit")
        self.refused("a.graphml", "<graphml>" + "<a>" * 100000, "limit")
        self.refused("a.graphml", '<graphml a="' + "x" * 17000000, "16 MiB")
        self.refused("a.gz", gzip.compress((b"#" * 999 + b"\n") * 20000), "expands")
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        self.refused("a.graphml", f'<!DOCTYPE g [<!ENTITY e0 "x">{laughs}]><graphml>&e12;</graphml>', "XML")

    def test_what_fuzzing_found(self):
        for sample in sorted((ROOT / "test/fuzz/corpus").iterdir()):
            status, _, errors = self.run_program("paths", sample, "--from", 1, "--to", 2)
            self.assertTrue(status == 0 or (status == 2 and sample.name in errors), errors)
