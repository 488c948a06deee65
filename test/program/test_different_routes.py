import json
import random
import re

from harness import ProgramTest

TRAP = "from,to,weight\ns,a,1\na,b,1\nb,t,1\ns,b,5\na,t,5\n"


class DifferentRoutes(ProgramTest):
    def found(self, command, file, *options, ends=("s", "t")):
        return [path["length"] for path in self.answer(command, file, *ends, *options)["paths"]]

    def test_disjoint_paths_need_not_hold_the_shortest(self):
        file = self.write("trap.csv", TRAP)
        for options in ([], ["--vertices"], ["--undirected", "-k", 9]):
            self.assertEqual(self.found("disjoint", file, *options), [6, 6])
        self.assertIn("2 edge-disjoint paths, of total length 12", self.output("disjoint", file, "s", "t"))
        hourglass = self.write("hourglass.csv", "from,to,weight\ns,m,1\ns,m,2\nm,t,1\nm,t,2\n")
        self.assertEqual(sum(self.found("disjoint", hourglass)), 6)
        self.assertEqual(self.found("disjoint", hourglass, "--vertices"), [2])

    def test_alternatives_keep_to_their_limits(self):
        file = self.write("trap.csv", TRAP)
        self.assertEqual(self.found("alternatives", file), [3, 6, 6])
        self.assertEqual(self.found("alternatives", file, "--max-overlap", 0.3), [3])
        self.assertEqual(self.found("alternatives", file, "--max-length", 5), [3])
        self.assertEqual(self.found("alternatives", file, "--method", "via"), [3])
        self.assertEqual(self.found("alternatives", file, "--method", "via", "--max-stretch", 2), [3, 6, 6])
        self.assertRegex(self.output("alternatives", file, "s", "t"), r"33% of 1, 0% of 2")

    def test_a_plateau_is_asked_for_by_method_or_by_length(self):
        file = self.write("two.csv", "from,to,weight\ns,t,100\ns,a,50\na,b,10\nb,t,50\ns,c,60\nc,t,60\n")
        self.assertEqual(self.found("alternatives", file, "--method", "via"), [100, 110, 120])
        self.assertEqual(self.found("alternatives", file, "--method", "plateau"), [100, 110])
        self.assertEqual(self.found("alternatives", file, "--method", "plateau", "--min-plateau", 0), [100, 110, 120])
        self.assertEqual(self.found("alternatives", file, "--method", "via", "--min-plateau", 0.11), [100])

    def test_a_table_of_routes_has_the_answers_of_single_pairs(self):
        dice = random.Random(2)
        grid = self.write("grid.txt", "".join(f"{v} {w} {dice.randint(10**6, 3 * 10**6)}\n"
                                              for v in range(144) for w in (v + 1, v + 12) if w < 144))
        pairs = [(s, t) for s in range(0, 144, 9) for t in range(0, 144, 7)]
        queries = self.write("pairs.csv", "from,to\n" + "".join(f"{s},{t}\n" for s, t in pairs))
        for rules in ([], ["--no-transit", 63, "--avoid-vertex", 70, "--no-u-turns"], ["--max-edges", 9]):
            options = ["--undirected", "--method", "plateau", *rules]
            results = [self.run_program("alternatives", grid, "--queries", queries, *options, "--threads", threads,
                                        "--output", "json") for threads in (1, 3)]
            self.assertEqual(results, [(0, results[0][1], "")] * 2)
            answers = [json.loads(line) for line in results[0][1].splitlines()]
            self.assertEqual([(int(found.pop("from")), int(found.pop("to"))) for found in answers], pairs)
            self.assertGreater(sum(len(found["paths"]) for found in answers), 1.5 * len(pairs))
            for i in range(0, len(pairs), 13):
                self.assertEqual(answers[i], self.answer("alternatives", grid, *pairs[i], *options))

    def test_a_two_way_edge_is_shared_in_either_direction(self):
        edges = [("s", "a", 1, "true"), ("a", "b", 8, "false"), ("b", "t", 1, "true"),
                 ("s", "b", 10, "true"), ("a", "t", 10, "true")]
        file = self.write("mixed.graphml", '<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="directed">'
                          + "".join(f'<node id="{v}"/>' for v in "sabt")
                          + "".join(f'<edge source="{u}" target="{v}" directed="{d}"><data key="w">{w}</data></edge>'
                                    for u, v, w, d in edges) + "</graph></graphml>")
        self.assertEqual(self.found("alternatives", file, "-k", 9, "--max-overlap", 0.95), [10, 11, 11, 28])
        self.assertEqual(self.found("alternatives", file, "-k", 2, "--max-overlap", 0.05), [10])

    def test_parallel_edges_can_be_merged(self):
        file = self.write("flights.csv", "from,to,weight\ns,t,5\ns,t,4\ns,a,3\na,t,3\n")
        self.assertEqual(self.found("paths", file), [4, 5, 6])
        for command in ("paths", "alternatives"):
            self.assertEqual(self.found(command, file, "--merge-parallel"), [4, 6])

    def test_the_paths_found_before_the_work_limit_are_printed(self):
        dice = random.Random(1)
        weights = [10 * dice.randint(1, 100000) for _ in range(60)]
        file = self.write("choices.csv", "from,to,weight\n" + "".join(
            f"{v},{v + 1},{w}\n{v},{v + 1},{w + w // 10 + 3}\n" for v, w in enumerate(weights)))
        pairs = self.write("pairs.txt", "0 60\n0 1\n")
        for ends, counts in ((["--from", 0, "--to", 60], [1]), (["--queries", pairs], [1, 2])):
            status, text, errors = self.run_program("alternatives", file, *ends, "--work-limit", 1000, "--output", "json")
            self.assertEqual([len(json.loads(line)["paths"]) for line in text.splitlines()], counts)
            self.assertEqual(status, 2)
            self.assertRegex(errors, "stopped.*--method via")

    def test_a_long_route_is_drawn_by_its_stretches(self):
        file = self.write("ring.txt", "".join(f"{v} {(v + 1) % 100} 2\n" for v in range(100)) + "100 0 7\n")
        picture = self.output("alternatives", file, 100, 40, "--undirected", "--output", "dot")
        self.assertEqual(re.findall(r'label=" +(.*?)", color="(.*?)"', picture),
                         [("7", "#0072b2:white:#e69f00"), (r"80\n   40 edges", "#0072b2"), (r"120\n   60 edges", "#e69f00")])

    def test_every_output_format(self):
        file = self.write("trap.csv", TRAP)
        places = self.write("places.csv", "id,x,y\ns,0,0\na,1,1\nb,1,0\nt,2,1\n")
        for command, count in (("alternatives", 3), ("disjoint", 2)):
            query = [command, file, "s", "t", "--output"]
            self.assertEqual(len(self.output(*query, "csv").splitlines()), count + 1)
            self.assertEqual(len(json.loads(self.output(*query, "geojson", "--coordinates", places))["features"]), count)
            self.assertEqual(self.output(*query, "dot").count("<font"), count)
            self.assertIn("No path", self.output(command, file, "t", "s"))

    def test_options_that_do_not_apply_are_refused(self):
        file = self.write("trap.csv", TRAP)
        for command, *options in (("alternatives", "--max-overlap", 1.5), ("paths", "--max-overlap", 0.5),
                                  ("alternatives", "--local-optimality", 0.1), ("disjoint", "--method", "via"),
                                  ("alternatives", "--min-plateau", 0.1), ("paths", "--method", "plateau"),
                                  ("alternatives", "--min-plateau", 2, "--method", "plateau"),
                                  ("paths", "--method", "via"), ("alternatives", "--method", "apsp"),
                                  ("alternatives", "--max-stretch", 0.5), ("paths", "--both-ways")):
            self.assert_refused([command, file, "--from", "s", "--to", "t", *options], options[0])
        self.assert_refused(["alternatives", self.write("minus.txt", "s t -1\n"), "--from", "s", "--to", "t"], "negative")
