import json
import os
import pty
import random
import subprocess

from harness import DIAMOND, PROGRAM, ProgramTest


class Batch(ProgramTest):
    def test_the_same_output_on_any_number_of_threads(self):
        chance = random.Random(1)
        grid = self.write("grid.txt", "".join(
            f"{v} {w} {chance.randint(1, 3)}\n{w} {v} {chance.randint(1, 3)}\n"
            for v in range(100) for w in (v + 1, v + 10) if w < 100))
        pairs = [(chance.randrange(100), i // 5) for i in range(120)]
        queries = self.write("pairs.csv", "from,to\n" + "".join(f"{s},{t}\n" for s, t in pairs))
        for command in (["paths", "-k", 4], ["next"], ["replace", "--method", "bernstein"]):
            results = [self.run_program(*command, grid, "--queries", queries, "--threads", threads,
                                        "--output", "json") for threads in (1, 2, 7)]
            self.assertEqual(results, [(0, results[0][1], "")] * 3)
            answers = [json.loads(line) for line in results[0][1].splitlines()]
            self.assertEqual([(int(found.pop("from")), int(found.pop("to"))) for found in answers], pairs)
            for i in (0, 64, 119):
                self.assertEqual(answers[i], self.answer(command[0], grid, *pairs[i], *command[1:]))

    def test_bad_pairs_are_reported_and_the_rest_answered(self):
        file = self.write("a.gr", DIAMOND)
        status, text, errors = self.run_program("paths", file, "--queries", "-", "-k", 1, "--threads", 2,
                                                "--output", "csv", stdin=b"1 4\n\n1 9\n# note\n7\n3\t4\n")
        self.assertEqual(status, 2)
        self.assertEqual([line[:11] for line in text.splitlines()], ["from,to,ran", '"1","4",1,5', '"3","4",1,2'])
        self.assertRegex(errors, r'^.*line 3: there is no vertex "9".*\n.*line 5: expected.*\n$')

    def test_a_negative_cycle_fails_only_its_own_pair(self):
        file = self.write("a.txt", "1 2 1\n2 3 -2\n3 2 1\n1 4 -1\n")
        status, text, errors = self.run_program("paths", file, "--queries", self.write("q", "1 3\n1 4\n"))
        self.assertEqual(status, 2)
        self.assertIn("length -1", text)
        self.assertRegex(errors, "q: line 1: .*negative cycle")

    def test_undirected_zones_give_the_same_lengths_as_the_papers(self):
        chance = random.Random(2)
        links = [(v, w, chance.choice([0, 1, 1, 1, 2])) for v in range(1, 65) for w in (v + 1, v + 8) if w < 65]
        file = self.write("a.tntp", f"<NUMBER OF NODES> 64\n<FIRST THRU NODE> 7\n<NUMBER OF LINKS> {len(links)}\n"
                          "<END OF METADATA>\n~ init_node term_node capacity length free_flow_time ;\n"
                          + "".join(f"{v} {w} 1 1 {time} ;\n" for v, w, time in links))
        queries = self.write("q", "".join(f"{chance.randint(1, 12)} {chance.randint(1, 64)}\n" for _ in range(60)))

        def lengths(*command):
            status, text, errors = self.run_program(*command, file, "--undirected", "--queries", queries,
                                                    "--threads", 2, "--output", "json")
            self.assertEqual((status, errors), (0, ""))
            answers = [json.loads(line)["paths"] for line in text.splitlines()]
            for path in (path for paths in answers for path in paths):
                self.assertTrue(all(int(v) >= 7 for v in path["vertices"][1:-1]), path)
            return [[path["length"] for path in paths] for paths in answers]

        self.assertEqual(lengths("paths"), lengths("paths", "--method", "bernstein", "--epsilon", 0))
        self.assertEqual(lengths("next"), lengths("next", "--method", "wu"))

    def test_a_prepared_network_gives_the_same_answers(self):
        chance = random.Random(3)
        grid = self.write("grid.txt", "".join(
            f"{v} {w} {chance.randint(0, 30) / 10}\n" for v in range(100) for w in (v + 1, v + 10) if w < 100))
        pairs = [f"{chance.randrange(100)} {i % 100}\n" for i in range(120)]
        for command in (["paths", "-k", 4], ["paths", "-k", 2, "--no-u-turns"], ["replace"], ["alternatives"]):
            def run(lines, threads):
                status, text, errors = self.run_program(*command, grid, "--undirected", "--queries", "-", "--threads",
                                                        threads, "--output", "json", stdin="".join(lines).encode())
                self.assertEqual((status, errors), (0, ""))
                return text

            self.assertEqual([run(pairs, 1), run(pairs, 3)], [run(pairs[:60], 1) + run(pairs[60:], 1)] * 2)

    def test_a_terminal_gets_a_progress_bar(self):
        few = self.progress_of("1 4\n2 4\n")
        self.assertIn(b"#] 2/2 pairs", few)
        self.assertNotIn(b"prepared", few + self.progress_of("1 4\n" * 200))
        self.assertIn(b"#] 100/100 percent prepared", self.progress_of("1 4\n1 3\n" * 60))

    def progress_of(self, pairs):
        screen, terminal = pty.openpty()
        subprocess.run([PROGRAM, "paths", self.write("a.gr", DIAMOND), "--queries", self.write("q", pairs)],
                       cwd=self.folder, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
        shown = b""
        while not shown.endswith(b"pairs\r\x1b[K"):
            shown += os.read(screen, 1000)
        os.close(terminal)
        os.close(screen)
        return shown
