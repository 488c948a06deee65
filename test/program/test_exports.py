"""Files as other tools write them."""

import csv
import gzip
import io
import json
import unicodedata

from harness import DIAMOND, ROOT, ProgramTest

CASES = ROOT / "test/cases/files"


def graphml(body, keys="", before="", root="<graphml>"):
    return (f'{before}{root}<key id="w" for="edge" attr.name="weight"/>{keys}'
            f'<graph edgedefault="directed">{body}</graph></graphml>')


EDGE = '<node id="a"/><node id="b"/><edge source="a" target="b"><data key="w">5</data></edge>'


class Exports(ProgramTest):
    def check(self, content, source, target, lengths, *options):
        with self.subTest(content=content[:200], options=options):
            self.assertEqual(self.lengths(self.write("net.txt", content), source, target, *options), lengths)

    def refuse(self, content, *phrases, options=()):
        with self.subTest(content=content[:200]):
            self.assert_refused(["paths", self.write("net.txt", content), "--from", 1, "--to", 2, *options], *phrases)

    def warnings(self, content, source, target, *options):
        status, _, errors = self.run_program("paths", self.write("net.txt", content),
                                             "--from", source, "--to", target, *options)
        self.assertEqual(status, 0, errors)
        return errors

    def test_the_stored_runs(self):
        runs = [json.loads(line) for line in (CASES / "answers.jsonl").read_text().splitlines()]
        self.assertEqual(len(runs), 43)
        for name in CASES.glob("queries-*"):
            self.write(name.name, name.read_bytes())
        for run in runs:
            with self.subTest(run):
                status, text, errors = self.run_program("paths", CASES / run["file"], *run["arguments"].split(),
                                                        "--output", "json")
                self.assertEqual(status, 0 if "lengths" in run else 2, errors)
                if "lengths" in run:
                    self.assertEqual([path["length"] for path in json.loads(text)["paths"]], run["lengths"])
                for word in run.get("says", []):
                    self.assertIn(word, errors)
                self.assertEqual(errors.count("\n"), 1 if "says" in run else 0, errors)

    def test_the_summary_says_who_set_the_direction(self):
        for name, source, words in [("mtx-symmetric.mtx", 1, "5 edges, undirected as its first line says"),
                                    ("gephi-type.csv", "Ash", 'undirected as its column "Type" says'),
                                    ("reverse-cost.csv", 1, "5 edges, directed with 3 two-way edges as")]:
            self.assertIn(words, self.output("paths", CASES / name, source, source))
            self.assertIn("5 edges, directed,", self.output("paths", CASES / name, source, source, "--directed"))
        self.check("graph { a -- b }", "b", "a", [], "--directed")
        self.refuse("1 2\n", "--directed", options=["--directed", "--undirected"])

    def test_matrix_market(self):
        banner = "%%MatrixMarket matrix coordinate "
        self.check(banner + "pattern symmetric\n% a remark\n4 4 2\n2 1\n3 2\n", 1, 3, [2])
        self.check(banner + "pattern symmetric\n4 4 2\n2 1\n3 2\n", 1, 4, [])
        self.check(banner + "real general\n3 3 3\n1 2 1.5\n2 3 1\n3 3 9\n", 3, 1, [])
        self.check(banner + "integer skew-symmetric\n2 2 1\n2 1 4\n", 1, 2, [-4])
        self.check(banner + "complex hermitian\n2 2 1\n2 1 4 7\n", 1, 2, [4], "--weight", 3)
        self.refuse(banner + "complex hermitian\n2 2 1\n2 1 4 7\n", "complex", "--weight")
        self.check(banner + "real\u00a0symmetric\n2 2 1\n2 1 4\n", 1, 2, [4])
        self.refuse(banner + "real symetric\n2 2 1\n2 1 4\n", "symetric", "--undirected")
        self.refuse(banner + "real general\n2 3 1\n1 2 4\n", "not square")
        self.refuse(banner + "real general\n3 3 2\n1 2 4\n", "2 edges")
        self.refuse("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n", "matrix", "edge list")

    def test_konect_and_snap(self):
        self.check("% sym posweighted\n% 2 3 3\n2 1 5 1082040961\n3 2 1 1082155839\n", 1, 3, [6])
        self.check("% asym unweighted\n2 1\n", 1, 2, [])
        self.refuse("% bip unweighted\n1 2\n", "bipartite")
        self.check("# Undirected graph: dblp\n# FromNodeId\tToNodeId\n2\t1\n", 1, 2, [1])
        self.check("# Undirected graph: as\n7\t5\n5\t7\n", 5, 7, [1])

    def test_direction_columns(self):
        self.check("Source;Target;Type\n2;1;Undirected\n3;2;Directed\n", 1, 2, [1])
        self.check("Source;Target;Type\n2;1;Undirected\n3;2;Directed\n", 1, 3, [])
        self.check("from,to,type\n2,1,road\n", 1, 2, [])
        self.check("from_node_id,to_node_id,directed\n2,1,FALSE\n", 1, 2, [1])
        self.check("from_node_id,to_node_id,dir_flag,length\n2,1,-1,4\n1,2,-1,3\n2,1,0,6\n", 1, 2, [3, 6])
        self.refuse("from,to,directed\n2,1,0\n1,2,maybe\n", "line 3", "maybe", "--undirected")

    def test_pgrouting(self):
        table = ("gid,source,target,length_m,cost,reverse_cost,cost_s,reverse_cost_s\n"
                 "1,1,2,10,-1,-1,-1,-1\n2,2,1,20,2,3,7,8\n3,2,1,30,-4,4,-9,9\n4,2,1,40,5,,5,\n")
        self.check(table, 1, 2, [3, 4])
        self.check(table, 2, 1, [2, 5])
        self.check(table, 1, 2, [8, 9], "--weight", "cost_s")
        self.check(table, 1, 2, [20, 30], "--weight", "length_m")
        self.check(table, 1, 2, [1, 1], "--unweighted")
        self.check(table, 1, 2, [2, 4, 5], "--undirected")
        self.check(table, 1, 2, [], "--directed")
        found = self.answer("prices", self.write("ways.csv", table), 1, 2, "--label", "length_m")
        self.assertEqual(found["prices"], [{"edge": 2, "label": "20", "price": 4}])

    def test_row_names_and_delimiters(self):
        self.check('"V1" "V2"\n"1" "a" "b"\n"2" "b" "c"\n', "a", "c", [2])
        self.check('"from"\t"to"\t"km"\n"4"\t1\t2\t3\n"9"\t2\t3\t4\n', 1, 3, [7])
        self.check("from to weight\n1 a b 3\n2 b c 4\n", "a", "c", [7])
        self.check("from to\n1 a b\n2 b c\n", "a", "c", [2])
        self.refuse("from to\n1 1 2\n2 2 3\n", "row names", "--source-column")
        self.check("from to\n1 1 2\n2 2 3\n", 1, 3, [2], "--source-column", 2, "--target-column", 3, "--unweighted")
        self.check("from to\n1 2 5\n1 3 6\n", 1, 3, [6])
        self.check("1,2,4,foot|cycle\n2,3,5,foot|cycle\n", 1, 3, [9])
        self.check("from,to,km\na;x,b;y,4\nb;y,c;z,5\n", "a;x", "c;z", [9])
        self.check("Paris, TX;Austin, TX;5\n", "Paris, TX", "Austin, TX", [5])

    def test_networkx(self):
        self.check("a b {'name': \"x', 'weight': 9\", 'via': [1, {'weight': 8}], 'weight': np.float64(2.5)}\n",
                   "a", "b", [2.5])
        self.check("New York,Boston,{'km': 3, 'lanes': 2}\n", "New York", "Boston", [3])
        self.check("1\t2\t{'km': 3, 'lanes': 2}\n", 1, 2, [2], "--weight", "lanes")
        self.refuse("1 2 {'weight': 3}\n2 3 {}\n", "line 2", "--missing-weight")
        self.refuse("1 2 {}\nNew York Boston {}\n", "line 2", "delimiter")

    def test_rows_that_look_like_comments(self):
        for content in ("a b 9\na #1 1\n#1 b 1\n", "a b\na %1\n%1 b\n", "a b {}\na #1 {}\n#1 b {}\n"):
            self.assertIn("line 3", self.warnings(content, "a", "b"))
            self.assertEqual(self.warnings(content, "a", "b", "--comments", "yes"), "")
            self.assertEqual(len(self.lengths("net.txt", "a", "b", "--comments", "no")), 2)
        for content in ("# Nodes: 2\n#from to weight\na b 1\n# the end\n", "#FromNodeId ToNodeId\na b\n#the end\n"):
            self.assertEqual(self.warnings(content, "a", "b"), "")
        file = self.write("net.txt", "a #1\n#1 b\n")
        text = self.run_program("paths", file, "--comments", "no", "--output", "json",
                                "--queries", self.write("pairs", "# some pairs\n#1 b\n"))[1]
        self.assertEqual(json.loads(text)["from"], "#1")

    def test_missing_weights_in_every_format(self):
        for content in ("1 2 5\n1 2\n", "1,2,5\n1,2,\n1,3,\n", "from,to,km\n1,2,5\n1,2,NA\n", "p sp 2 2\na 1 2 5\na 1 2\n",
                        "~\tinit\tterm\tcapacity\tlength\tfft\tb\n\t1\t2\t0\t0\t5\t0\t;\n\t1\t2\t0\t0\t\t0\t;\n",
                        "digraph { 1 -> 2 [weight=5]; 1 -> 2 }", "1 2 {'weight': 5}\n1 2 {'weight': None}\n",
                        graphml(EDGE.replace('"a"', '"1"').replace('"b"', '"2"') + '<edge source="1" target="2"/>')):
            self.refuse(content, "--missing-weight")
            self.check(content, 1, 2, [5], "--missing-weight", "skip")
            self.check(content, 1, 2, [0.5, 5], "--missing-weight", 0.5)
        self.refuse("1 2 5\n", "skip or a number", options=["--missing-weight", "x"])

    def test_dot_as_graphviz_reads_it(self):
        self.check("digraph { subgraph s {} edge [weight=3]; subgraph s { a -> b } }", "a", "b", [3])
        self.check("digraph { subgraph s { b } subgraph s { c } a -> subgraph s {} }", "a", "b", [1])
        self.check("graph { a -- b [key=1, weight=5]; b -- a [key=1, weight=2]; a -- b [key=2, weight=7] }", "a", "b", [2, 7])
        self.check("digraph { subgraph s { a } -> subgraph s { b } }", "b", "a", [1])
        self.check("digraph { a, a -> b }", "a", "b", [1, 1])
        self.check("strict digraph { a -> b [label=1]; a -> b [label=2]; b -> c }", "a", "c", [2])
        self.assertEqual(self.warnings("digraph { a -> b [labeldistance=4, penwidth=2] }", "a", "b"), "")

    def test_graphml_entities_and_namespaces(self):
        outside = '<!DOCTYPE graphml SYSTEM "graphml.dtd" [<!ENTITY five "5"><!ENTITY far SYSTEM "far.xml">]>'
        self.check(graphml(EDGE.replace(">5<", ">&five;<") + "<desc>&unknown;</desc>", before=outside), "a", "b", [5])
        self.refuse(graphml(EDGE.replace('target="b"', 'target="b&x;"'), before=outside), "entity", '"x"')
        self.refuse(graphml(EDGE + "&far;", before=outside), "entity", "far.xml")
        self.check(graphml(EDGE + '<edge xmlns="urn:x" source="a" target="b"/>'), "a", "b", [5])
        prefixed = graphml(EDGE).replace("</", "\0").replace("<", "<g:").replace("\0", "</g:")
        self.check(prefixed.replace("<g:graphml", '<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns"'),
                   "a", "b", [5], "--format", "graphml")
        self.refuse(graphml(EDGE.replace("<edge ", '<edge directed="maybe" ')), "maybe")

    def test_graphml_names_and_node_defaults(self):
        drawn = '<node id="{}"><data key="g"><y:ShapeNode><y:NodeLabel>{}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>'
        nodes = "".join(drawn.format(*node) for node in [("n0", "Ash"), ("n1", "n0"), ("n2", "Elm"), ("n3", "Elm")])
        edges = "".join(f'<edge source="n{v}" target="n{v + 1}"><data key="w">1</data></edge>' for v in range(3))
        keys = "".join(f'<key id="{axis}" for="node" attr.name="{axis}"><default>7</default></key>' for axis in "xy")
        file = self.write("drawn.graphml", graphml(nodes + edges, keys))
        self.assertEqual(self.answer("paths", file, "Ash", "n2")["paths"][0]["vertices"], ["n0", "n1", "n2"])
        self.assertIn('Ash -> "n0 (n1)" -> "Elm (n2)"', self.output("paths", file, "n0", "n2"))
        self.assertIn('label="Ash"', self.output("paths", file, "n0", "n2", "--output", "dot"))
        self.assertIn("[[7.0,7.0],[7.0,7.0]]", self.output("paths", file, "n0", "n1", "--output", "geojson"))
        self.assert_refused(["paths", file, "--from", "Ash", "--to", "Elm"], "several", '"n2", "n3"')

    def test_other_formats_are_refused_by_name(self):
        for content, name in [('Creator "igraph"\nVersion 1\ngraph\n[\n directed 1\n]\n', "GML"),
                              ("% a remark\n*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n", "Pajek"),
                              ("nodedef>name\n1\n2\nedgedef>node1,node2\n1,2\n", "GDF"),
                              ("*Node data\nID size\n1 2\n*Tie data\nfrom to\n2 1\n", "VNA"),
                              ("@nodes\nlabel\n1\n2\n@arcs\n\t\tlabel\n1\t2\t0\n", "LEMON"),
                              ("LEDA.GRAPH\nvoid\nvoid\n-1\n", "LEDA"), ('(tlp "2.3"\n(nodes 1 2)\n)', "Tulip"),
                              ('{\n "nodes": [],\n "links": []\n}\n', "JSON"), ('[{"source": 1, "target": 2}]', "JSON"),
                              ("0 1 1\n1 0 1\n1 1 0\n", "matrix"), ("a,b,c\n0,1,2\n1,0,2\n1,1,0\n", "matrix"),
                              ('"a" "b"\n"a" 0 1\n"b" 1 0\n', "matrix"), (";1;2;3\n1;;4;\n2;4;;5\n3;;5;\n", "matrix"),
                              ("".join(" ".join("1" * 300) + "\n" for _ in range(300)), "matrix")]:
            self.refuse(content, name, "edge list")
        self.check("1 2 3\n2 3 4\n3 4 5\n", 1, 4, [12])
        self.check("1 2 3 9\n2 3 4 9\n3 4 5 9\n4 5 6 9\n", 1, 4, [12], "--weight", 3)

    def test_lists_of_neighbours_are_refused_by_their_extension_or_comments(self):
        for name, content, kind in [("g.lgl", "# 1\n2 4\n", "LGL"),
                                    ("g.txt", "# 1\n2 4\n3 2\n# 2\n3 1\n", "LGL"),
                                    ("g.adjlist", "1 2 3\n2 3 1\n3 1 2\n", "adjacency list"),
                                    ("g.metis", "3 3\n2 3\n1 3\n1 2\n", "adjacency list"),
                                    ("g.txt", "#a.py\n# GMT Thu Jan  1 08:24:41 2026\n# \n1 2 3\n2 3 1\n", "adjacency list")]:
            self.assert_refused(["paths", self.write(name, content), "--from", 1, "--to", 2], kind, "edge list", "--format")
        self.assertEqual(self.lengths(self.write("g.lgl", "1 2 4\n"), 1, 2, "--format", "edges"), [4])
        self.check("# 1\n1 2\n1 3\n# 2\n2 3\n", 1, 3, [1, 2])
        self.check("# north\n1 2\n1 3\n# south\n2 3\n", 1, 3, [1, 2])
        file = self.write("g.sif", "a pp b\nb pd c\n")
        self.assert_refused(["paths", file, "--from", "a", "--to", "c", "--unweighted"], "SIF", "--target-column 3")
        self.assertEqual(self.lengths(file, "a", "c", "--target-column", 3, "--unweighted"), [2])

    def test_a_third_column_of_words_names_the_way_on(self):
        self.refuse("1 2 friend\n2 3 cousin\n", "friend", "--unweighted")
        self.check("1 2 friend\n2 3 cousin\n", 1, 3, [2], "--unweighted")

    def test_ucinet_edge_lists(self):
        self.check("dl\nformat = edgelist1\nn = 3\nlabels embedded:\ndata:\na b 2\nb c 3\n", "a", "c", [5])
        self.check("DL N=3, FORMAT=EDGELIST1\nLABELS:\n1 3\n2\nDATA:\n1 2\n2 3\n", 1, 3, [2])
        self.check("DL N 4\nN S 3\n", "DL", "S", [7])
        self.refuse("dl n=3 format=nodelist1\ndata:\n1 2 3\n2 3 1\n", "UCINET", "edge list")
        self.refuse("DL N = 3\nData:\n0 1 1\n1 0 1\n1 1 0\n", "UCINET", "edge list")
        self.refuse("dl n=3 format=edgelist1\n1 2\n", "UCINET", "data:")
        self.refuse("dl n=3 format=edgelist1 data: 1 2\n2 3\n", "line 1", "data:")

    def test_the_vertices_of_a_trivial_graph_are_no_edges(self):
        self.assertEqual(self.lengths(self.write("g.tgf", "1 3\n2 1\n3 2\n#\n1 2\n2 3\n"), 1, 3), [2])
        file = self.write("g.tgf", "1 Oslo, west\n2\n3 Old Town\n4 Island\n#\n1 2 4\n2 3 5\n")
        self.assertEqual(self.lengths(file, "Oslo, west", "Old Town"), [9])
        self.assertEqual(self.run_program("paths", file, "--from", 1, "--to", "Island", "--output", "json")[1],
                         '{"paths":[]}\n')
        file = self.write("g.tgf", "1 2 4\n")
        self.assert_refused(["paths", file, "--from", 1, "--to", 2], "TGF", "--format edges")
        self.assertEqual(self.lengths(file, 1, 2, "--format", "edges"), [4])

    def test_tables_as_consoles_print_them(self):
        for content in [" source | target | cost \n--------+--------+------\n      1 |      2 |    4\n      2 |      3 |    5\n(2 rows)\n\n",
                        "source|target|cost\n1|2|4\n2|3|5\n(2 rows)\n",
                        "source  target  cost\n------  ------  ----\n1       2       4\n2       3       5\n",
                        "+---+---+---+\n| u | v | w |\n+---+---+---+\n| 1 | 2 | 4 |\n| 2 | 3 | 5 |\n+---+---+---+\n",
                        "| from | to | km |\n|:---|:---|---:|\n| 1 | 2 | 4 |\n| 2 | 3 | 5 |\n"]:
            self.check(content, 1, 3, [9])
        self.check("- + 4\n+ (2 5\n(2 rows) 1\n", "-", "rows)", [10])

    def test_every_form_of_markdown_rule(self):
        for cells in [[":---"] * 3, [":---:", "---:", "---"], [":-", ":-:", "-:"], ["--"] * 3, ["-"] * 3]:
            for start, bar, end in [("", "|", ""), ("", " | ", ""), ("|", "|", "|"), ("| ", " | ", " |")]:
                rows = [["from", "to", "km"], cells, ["1", "2", "4"], ["2", "3", "5"]]
                for width, length in [(3, 9), (2, 2)]:
                    content = "".join(start + bar.join(row[:width]) + end + "\n" for row in rows)
                    self.check(content, 1, 3, [length])
                    self.assert_refused(["paths", "net.txt", f"--from={cells[0]}", "--to", 3], "no vertex")

    def test_names_made_of_the_marks_of_a_rule(self):
        self.check("from|to\n:|-\n-|+\n+|::1\n::1|_a\n_a|b\n", ":", "b", [5])

    def test_padded_files(self):
        self.check(gzip.compress(DIAMOND.encode()) + bytes(200000), 1, 4, [5, 6, 9])
        file = self.write("a.gr", DIAMOND)
        places = self.write("nodes.tntp", "Node \tX \t \tY \t \t; \n1 \t0.5 \t \t1.5 \t \t; \n2\t\t\t;\n4\t\t2\t3\t;\n")
        self.assertIn("[[0.5,1.5],[2.0,3.0]]", self.output("paths", file, 1, 4, "--output", "geojson", "--coordinates", places))
        pairs = self.write("pairs.p2p", "c queries\np aux sp p2p 2\nq 1 4\nc more\nq 2 4\n")
        status, text, _ = self.run_program("paths", file, "--queries", pairs, "--output", "json")
        self.assertEqual((status, [json.loads(line)["from"] for line in text.splitlines()]), (0, ["1", "2"]))

    def test_labels_stay_text_in_every_output(self):
        file = self.write("f.csv", 'from,to,line,km\na,b,007,1\nb,c,"=1+""x""",2\na,c,1e3,9\n')
        query = [file, "a", "c", "--label", "line"]
        self.assertEqual([path["labels"] for path in self.answer("paths", *query)["paths"]], [["007", '=1+"x"'], ["1e3"]])
        self.assertEqual([way["label"] for way in self.answer("replace", *query)["replacements"]], ["007", '=1+"x"'])
        rows = list(csv.DictReader(io.StringIO(self.output("replace", *query, "--with-paths", "--output", "csv"))))
        self.assertEqual([(row["label"], row["labels"]) for row in rows], [("007", '["1e3"]'), ('\'=1+"x"', '["1e3"]')])
        self.assertIn("1 (007): a -> b", self.output("replace", *query))
        places = self.write("places.csv", "a,0,0\nc,1,1\n")
        for command in ("paths", "next", "alternatives", "disjoint"):
            for form in (["table"], ["json"], ["csv"], ["dot"], ["geojson", "--coordinates", places]):
                self.assertIn("1e3", self.output(command, *query, "--output", *form), (command, form))
        self.assertIn(r'=1+\"x\": 2', self.output("paths", *query, "--output", "dot"))
        drawing = self.write("d.dot", "digraph { a -> b [label=7, id=e1] }")
        self.assertEqual(self.answer("paths", drawing, "a", "b", "--label", "id")["paths"][0]["labels"], ["e1"])
        self.refuse(DIAMOND, "--label", options=["--label", "x"])

    def test_geojson_across_the_antimeridian(self):
        query = ["paths", self.write("f.csv", "a,b\n"), "--from", "a", "--to", "b", "--output", "geojson", "--coordinates"]
        _, text, errors = self.run_program(*query, self.write("p.csv", "a,170,10\nb,-150,30\n"))
        self.assertEqual((json.loads(text)["features"][0]["geometry"], errors), (
            {"type": "MultiLineString", "coordinates": [[[170, 10], [180, 15]], [[-180, 15], [-150, 30]]]}, ""))
        _, text, errors = self.run_program(*query, self.write("p.csv", "a,170000,10\nb,-150,30\n"))
        self.assertIn("not degrees", errors)
        self.assertEqual(json.loads(text)["features"][0]["geometry"]["type"], "LineString")

    def test_names_that_differ_only_in_normalization(self):
        for name in ("Köln", "서울"):
            other = unicodedata.normalize("NFD", name)
            self.assertIn("normalization", self.warnings(f"a,{name}\n{other},b\n", "a", "b"))
            self.assertIn("normalization", self.warnings(f"digraph {{ a -> {name}; {other} -> b }}", "a", "b"))

    def test_numerals_far_apart_are_still_one_name_each(self):
        rows = "".join(f"{v} {v + 1}\n" for v in range(70000))
        self.check(f"5000000 0\n{rows}70000 5000000\n5000000 99999999999\n", 69999, 99999999999, [3])
