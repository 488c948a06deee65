"""Which columns of a table are taken for what, whatever they are called."""

import random

from harness import ProgramTest

ROADS = [(1, 2, 2), (2, 4, 7), (1, 3, 4), (3, 4, 6), (1, 4, 11)]
TOWNS = dict(enumerate(["Ash", "Birch", "Cedar", "Dale"], 1))


def table(header, pattern, roads=ROADS, names=None):
    """`pattern` may use the row's number i, its ends s and t, and its weight w."""
    name = (names or {}).get
    rows = [pattern.format(i=i, s=name(s, s), t=name(t, t), w=w) for i, (s, t, w) in enumerate(roads, 1)]
    return "".join(line + "\n" for line in ([header] if header else []) + rows)


def random_roads(seed, vertices):
    """A ring with chords, in an order that depends on the seed."""
    draw = random.Random(seed)
    ends = [(v, v % vertices + 1) for v in range(1, vertices + 1)]
    ends += [tuple(draw.sample(range(1, vertices + 1), 2)) for _ in range(vertices * (1 + seed % 3) // 2)]
    draw.shuffle(ends) if seed % 2 else ends.sort()
    return [(s, t, draw.randint(1, [9, 40, 900][seed % 3])) for s, t in ends]


class ColumnTest(ProgramTest):
    def read(self, content, source, target, *options, name="net.csv"):
        """The summary, the lengths and the warnings."""
        status, text, errors = self.run_program("paths", self.write(name, content), "--from", source, "--to", target,
                                                *options)
        self.assertEqual(status, 0, errors)
        return text.splitlines()[0], self.lengths(name, source, target, *options), errors

    def check(self, content, source, target, lengths, *options, name="net.csv"):
        with self.subTest(content=content[:200], options=options):
            self.assertEqual(self.read(content, source, target, *options, name=name)[1:], (lengths, ""))

    def refuse(self, content, *phrases, options=(), name="net.csv"):
        with self.subTest(content=content[:200]):
            self.assert_refused(["paths", self.write(name, content), "--from", 1, "--to", 4, *options], *phrases)


class Ends(ColumnTest):
    def test_names_that_come_in_pairs(self):
        for header, pattern in [("UID,From Bus,To Bus,R,X,B,km", "A{i},{s},{t},0.003,0.01,0.4,{w}"),
                                ("ID,To Bus,From Bus,km", "{i},{t},{s},{w}"),
                                ("name,bus0,bus1,km", "{i},{s},{t},{w}"),
                                ("name,carrier,bus0,bus1,bus2,km", "L{i},AC,{s},{t},,{w}"),
                                ("km,fbus,tbus", "{w},{s},{t}"),
                                ("OBJECTID,FNODE_,TNODE_,km", "{i},{s},{t},{w}"),
                                ("x1,x2,junction_a,junction_b,km", "{i},{w},{s},{t},{w}"),
                                ("start_time,end_time,start_dock,end_dock,km", "{i},{w},{s},{t},{w}"),
                                ("from_route_id,to_route_id,from_stop_id,to_stop_id,km", ",,{s},{t},{w}"),
                                ("pipe,upstream,downstream,km", "{i},{s},{t},{w}")]:
            self.check(table(header, pattern), 1, 4, [9, 10, 11], "--weight", "km")
        self.check(table("To Bus,From Bus", "{t},{s}"), 1, 4, [1, 2, 2])

    def test_names_with_a_point_and_a_third_end(self):
        self.check(table("line,from_bus,to_bus,km", "L{i},{s}.1,{t}.1,{w}"), "1.1", "4.1", [9, 10, 11])
        self.check("name,bus0,bus1,bus2\nA,gas,p,q\nB,gas,q,r\nC,coal,r,p\n", "gas", "q", [1])

    def test_one_end_may_be_named(self):
        content = table("line,kind,bus0,bus1,km", "L{i},AC,{s},{t},{w}")
        self.check(content, 1, 4, [9, 10, 11], "--source-column", "bus0")
        self.check(content, 1, 4, [9, 10, 11], "--target-column", "bus1")

    def test_words_in_two_columns_are_the_ends(self):
        for header, pattern in [("weg,van,naar,km", "N{i},{s},{t},{w}"), ("nr,soort,van,naar,km", "{i},A,{s},{t},{w}"),
                                ("van,km,naar", "{s},{w},{t}"), ("", "{w} {s} {t}")]:
            self.check(table(header, pattern, names=TOWNS), "Ash", "Dale", [9, 10, 11])

    def test_a_column_of_new_values_is_an_id(self):
        self.check(table("nr,van,naar,km", "{i},{s},{t},{w}"), 1, 4, [9, 10, 11])
        self.check(table("", "e{i} {s} {t} {w}.5"), 1, 4, [10, 11, 11.5])
        self.refuse(table("", "{i} {s} {t} {w}"), "columns 2 and 3", "--source-column", options=["--weight", 4])
        self.refuse(table("id,kind,p,q,km", "{i},3,{s},{t},{w}"), '"p" and "q"', options=["--weight", "km"])

    def test_no_layout_is_misread_in_silence(self):
        layouts = [("nr,van,naar,km", "{i},{s},{t},{w}", 4), ("", "{i} {s} {t} {w}", 4),
                   ("nr,baan,van,naar,km", "{i},2,{s},{t},{w}", 5), ("km,van,naar", "{w},{s},{t}", 1),
                   ("van,km,naar", "{s},{w},{t}", 2), ("weg,jaar,van,naar,km", "N{w},19{w},{s},{t},{w}", 5)]
        for seed, vertices in enumerate([12, 30, 30, 100, 100, 400, 3000, 9000]):
            roads = random_roads(seed, vertices)
            expected = self.read(table("from,to,km", "{s},{t},{w}", roads), 1, 4)[1]
            for header, pattern, weight in layouts:
                with self.subTest(seed=seed, header=header):
                    name = self.write("net.csv", table(header, pattern, roads))
                    status, _, errors = self.run_program("paths", name, "--from", 1, "--to", 4, "--weight", weight)
                    if status == 2:
                        self.assertIn("--source-column", errors)
                    else:
                        self.assertEqual(self.lengths(name, 1, 4, "--weight", weight), expected)

    def test_the_first_two_columns_are_kept_where_they_are_right(self):
        for seed, vertices in enumerate([12, 30, 30, 100, 100, 400, 3000, 9000]):
            draw = random.Random(seed)
            tree = [(v, draw.randint(1, v - 1), draw.randint(1, 9)) for v in range(2, 3 * vertices)]
            path = [(v + 1, v, draw.randint(1, 30)) for v in range(1, vertices)]
            for roads in [random_roads(seed, vertices), tree, path]:
                expected = self.read(table("from,to,km", "{s},{t},{w}", roads), 4, 1)[1]
                self.check(table("", "{s} {t} {w}", roads), 4, 1, expected)
                self.check(table("", "{s} {t} {w} {i}", roads), 4, 1, expected, "--weight", 3)
                self.check(table("van,naar,baan,km", "{s},{t},{w},{w}", roads), 4, 1, expected, "--weight", "km")
        self.check("user,film,stars\nu1,f1,3\nu1,f2,4\nu2,f1,5\nu3,f2,3\n", "u2", "f2", [12], "--undirected")

    def test_a_bipartite_network_is_read_despite_doubt(self):
        content = table("user,film,km,p,q", "u{s},f{t},{w},{s},{t}")
        _, lengths, errors = self.read(content, "u2", "f3", "--weight", "km", "--undirected")
        self.assertEqual(lengths, [22])
        self.assertIn("--source-column", errors)

    def test_the_summary_names_the_columns(self):
        for header, pattern, words in [("from,to,weight", "{s},{t},{w}", 'columns "from" and "to", weighted by weight'),
                                       ("nr,van,naar,km", "{i},{s},{t},{w}", 'columns "van" and "naar", weighted by km'),
                                       ("", "{s} {t} {w}", "columns 1 and 2, weighted by column 3")]:
            self.assertIn("ends in " + words, self.read(table(header, pattern), 1, 4)[0])

    def test_neo4j(self):
        nodes = "".join(f'"{v}",":Town","{v}00",,,,\n' for v in range(1, 300))
        content = '"_id","_labels","people","_start","_end","_type","toll"\n' + nodes
        content += table("", ',,,"{s}","{t}","ROAD","{w}"')
        self.assertIn("299 vertices, 5 edges", self.read(content, 1, 4)[0])
        self.check(content, 1, 4, [9, 10, 11])
        self.assertIn("different sets", self.read(":START_ID(Actor),:END_ID(Film)\n1,2\n2,4\n", 1, 4)[2])

    def test_sif_rows_list_several_targets(self):
        options = ["--target-column", 3, "--unweighted"]
        self.check("a pp b\nlone\nb pd c d e\nc pp e f g\n", "a", "e", [2, 3], *options, name="net.sif")
        self.check("a 1\tpp\tb 2\tc 3\nb 2\tpp\tc 3\n", "a 1", "c 3", [1, 2], *options, name="net.sif")
        self.assertIn("3 vertices", self.read("a pp b 0.5\nb pp c 0.7\n", "a", "c", *options, name="net.sif")[0])


class Directions(ColumnTest):
    def test_aequilibrae_has_a_weight_for_each_way(self):
        content = "link_id,a_node,b_node,direction,time_ab,time_ba\n1,1,2,0,3,4\n2,1,2,-1,,6\n3,1,2,1,8,\n"
        for weight in ["time", "time_ab"]:
            self.check(content, 1, 2, [3, 8], "--weight", weight)
            self.check(content, 2, 1, [4, 6], "--weight", weight)

    def test_gtfs_pathways(self):
        content = "pathway_id,from_stop_id,to_stop_id,is_bidirectional,length\np,b,a,1,3\nq,b,a,0,4\n"
        self.check(content, "a", "b", [3])
        self.check(content, "b", "a", [3, 4])

    def test_an_unused_direction_gets_a_warning(self):
        for name, value in [("oneway", "no"), ("Direction", "0"), ("DIR_TRAVEL", "B"), ("two_way", "1")]:
            content = table("from,to,km," + name, "{s},{t},{w}," + value)
            _, lengths, errors = self.read(content, 4, 1)
            self.assertEqual(lengths, [])
            self.assertRegex(errors, name + ".*--undirected")
            self.check(content, 1, 4, [9, 10, 11], "--directed")
        self.check(table("from,to,km,director", "{s},{t},{w},Lee"), 1, 4, [9, 10, 11])


class Heads(ColumnTest):
    def test_markdown_rules(self):
        for rule in [":--|:-:|--:", ":-|:-|-:", ": --- | :---: | ---:", ":----- | ----- | -----"]:
            self.check(table("van | naar | km\n" + rule, "{s} | {t} | {w}"), 1, 4, [9, 10, 11])
            self.check(table("| van | naar | km |\n|" + rule + "|", "| {s} | {t} | {w} |"), 1, 4, [9, 10, 11])

    def test_a_header_of_two_unknown_words(self):
        summary, _, errors = self.read(table("van,naar", "{s},{t}", names=TOWNS), "Ash", "Dale")
        self.assertIn("4 vertices, 5 edges", summary)
        self.assertIn("--header no", errors)
        self.assertIn("--header yes", self.read(table("Van,Naar", "{s},{t}", names=TOWNS), "Ash", "Dale")[2])
        self.check(table("van,naar", "{s},{t}", names=TOWNS), "van", "naar", [1], "--header", "no")
        self.check(table("van,naar", "{s},{t}", names=TOWNS), "Ash", "Dale", [1, 2, 2], "--header", "yes")

    def test_columns_that_are_mostly_blank(self):
        self.check(table("van,naar,km,opmerking,bron", "{s},{t},{w},,", names=TOWNS), "Ash", "Dale", [9, 10, 11])


class OtherFormats(ColumnTest):
    def test_a_matrix_index_beyond_the_size(self):
        banner = "%%MatrixMarket matrix coordinate real general\n"
        self.refuse(banner + "4 4 2\n1 4 1\n5 1 1\n", "line 4", '"5"', "4 rows")
        self.refuse(banner + "4 4 2\n1 4 1\n1 5 1\n", "line 4", "4 columns")

    def test_repeated_ids_in_graphml(self):
        def graph(*labels):
            nodes = "\n".join(f'<node id="1"><data key="label">{label}</data></node>' for label in labels)
            return f'<graphml><graph>{nodes}<node id="4"/><edge source="1" target="4"/></graph></graphml>'
        self.refuse(graph("Ash", "Birch"), "line 2", "line 1", "other data")
        for labels in [("Ash", "Ash"), ("", "Ash")]:
            self.assertIn("one vertex", self.read(graph(*labels), "Ash", 4)[2])

    def test_metis_is_known_by_its_content(self):
        for content in ["4 4\n2 3\n1 3 4\n1 2\n2\n", "% weights\n4 3 001\n2 5\n1 5 3 6 4 7\n2 6\n2 7\n",
                        "5 3 10\n7 2\n7 1 3 4\n7 2\n7 2\n7\n"]:
            self.refuse(content, "adjacency list", name="net.graph")
        self.check("4 4\n2 4\n1 3\n2 4\n1 3\n", 1, 3, [1, 1], "--header", "yes")
