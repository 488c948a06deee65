import json
import os
import pty
import random
import resource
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

    def test_pairs_in_any_order_get_the_answers_of_single_pairs(self):
        chance = random.Random(4)
        links = [(a, b, chance.randint(1, 10 ** 6)) for v in range(1, 82) for w in (v + 1, v + 9) if w < 82
                 for a, b in ((v, w), (w, v))]
        file = self.write("a.tntp", "<NUMBER OF NODES> 81\n<FIRST THRU NODE> 4\n<END OF METADATA>\n"
                          + "".join(f"{v} {w} 1 1 {time} ;\n" for v, w, time in links))
        pairs = [(s, t) for s in (2, 40, 50) for t in range(1, 82)] + [(s, 3) for s in range(1, 82)]
        chance.shuffle(pairs)

        def run(some, *options):
            status, text, errors = self.run_program(*options, file, "--queries", "-",
                                                    stdin="".join(f"{s} {t}\n" for s, t in some).encode())
            self.assertEqual((status, errors), (0, ""))
            return text if "json" in options else text.split("\n", 1)[1]

        for options in (["paths", "-k", 5, "--output", "json"], ["paths", "--max-stretch", 1.1, "--undirected"],
                        ["paths", "--no-u-turns", "-k", 1, "--max-edges", 9, "--avoid-vertex", 50, "--output", "csv"],
                        ["replace", "--output", "csv"]):
            # So few have no group, and are answered one by one.
            expected = "".join(run(pairs[i:i + 30], *options) for i in range(0, len(pairs), 30))
            self.assertEqual([run(pairs, *options, "--threads", threads) for threads in (1, 3)], [expected] * 2)

    def test_all_pairs_and_one_to_all(self):
        def pairs_of(file, *options):
            status, text, errors = self.run_program("next", file, *options, "--output", "json")
            self.assertEqual((status, errors), (0, ""))
            return [found["from"] + found["to"] for found in map(json.loads, text.splitlines())]

        plain = self.write("a.txt", "a b\nb c\n")
        self.assertEqual(pairs_of(plain, "--all-pairs"), ["ab", "ac", "ba", "bc", "ca", "cb"])
        self.assertEqual(pairs_of(plain, "--from", "b", "--to-all"), ["ba", "bc"])
        zoned = self.write("a.tntp", "<NUMBER OF ZONES> 2\n<END OF METADATA>\n2 3 1 1 1\n3 1 1 1 1\n")
        self.assertEqual(pairs_of(zoned, "--all-pairs"), ["12", "21"])
        self.assertEqual(pairs_of(zoned, "--from", 3, "--to-all"), ["31", "32"])
        self.assert_refused(["paths", plain, "--to-all"], "--to-all applies only with one --from")
        self.assert_refused(["paths", plain, "--all-pairs", "--from", "a"], "without --all-pairs")
        self.assert_refused(["paths", plain, "--all-pairs", "--output", "dot"], "--all-pairs applies only")

    def test_a_bad_pair_in_a_group_fails_alone(self):
        file = self.write("a.txt", "".join(f"0 {v} 1\n" for v in range(1, 700)) + "600 601 -2\n601 600 1\n")
        status, text, errors = self.run_program("paths", file, "--from", 0, "--to-all", "--output", "json")
        self.assertEqual((status, len(text.splitlines()), errors.count("negative cycle")), (2, 697, 2))
        self.assertIn('from "0" to "601"', errors)

    def test_windows_too_large_for_the_memory_are_cut(self):
        chain = self.write("a.txt", "".join(f"{v} {v + 1} 1\n" for v in range(3000)))
        status, text, errors = self.run_program("paths", chain, "--queries", self.write("q", "".join(
            f"{i % 2} {3000 - i % 7}\n" for i in range(3000))), "--threads", 2)
        self.assertEqual((status, errors), (0, ""))
        self.assertEqual([line.split()[6] for line in text.splitlines() if line.startswith("Shortest")],
                         [f"{3000 - i % 7 - i % 2}," for i in range(3000)])

    def test_answers_too_large_to_wait_come_in_order(self):
        name = ("x" * 5000 + "{}").format
        chain = self.write("a.txt", "".join(f"{name(v)} {name(v + 1)} 1\n" for v in range(60)))
        # Taken target by target, these would keep 50 MB waiting for the second row.
        pairs = [(i % 3, 59 if i in (1, 150) else 60) for i in range(180)]
        lines = [f"{name(s)} {name(t)}\n" for s, t in pairs]
        queries = self.write("q", "".join([*lines[:90], "no pair\n", *lines[90:]]))
        for threads in (1, 3):
            status, text, errors = self.run_program("alternatives", chain, "--queries", queries, "--output", "json",
                                                    "--threads", threads)
            self.assertEqual((status, errors.count("\n")), (2, 1))
            self.assertIn("line 91", errors)
            self.assertEqual([json.loads(line)["paths"][0]["length"] for line in text.splitlines()],
                             [t - s for s, t in pairs])

    def test_fewer_threads_go_on_where_more_cannot_start(self):
        def with_little_room():
            resource.setrlimit(resource.RLIMIT_STACK, (2 ** 23, resource.getrlimit(resource.RLIMIT_STACK)[1]))
            resource.setrlimit(resource.RLIMIT_AS, (2 ** 29, 2 ** 29))

        def run(*arguments):
            return subprocess.run([PROGRAM, *arguments], cwd=self.folder, capture_output=True, text=True,
                                  preexec_fn=with_little_room, check=False)

        if run("--version").returncode != 0:
            self.skipTest("a sanitizer needs more address space")
        for command in ("paths", "failures"):
            arguments = [command, self.write("a.gr", DIAMOND), "--all-pairs"]
            done = run(*arguments, "--threads", "1000")
            self.assertEqual((done.returncode, done.stdout), self.run_program(*arguments)[:2])
            self.assertRegex(done.stderr, r"cannot start 1000 threads; going on with \d+\n$")

    def test_a_terminal_gets_a_progress_bar(self):
        few = self.progress_of("1 4\n2 4\n")
        self.assertIn(b"#] 2/2 pairs", few)
        self.assertNotIn(b"prepared", few + self.progress_of("".join(f"1 {v}\n" for v in range(2, 200))))
        self.assertIn(b"#] 100/100 percent prepared", self.progress_of("".join(f"{v} {v + 1}\n" for v in range(1, 200))))

    def progress_of(self, pairs):
        screen, terminal = pty.openpty()
        chain = self.write("chain.txt", "".join(f"{v} {v + 1} 5\n" for v in range(1, 200)))
        subprocess.run([PROGRAM, "paths", chain, "--queries", self.write("q", pairs)],
                       cwd=self.folder, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
        shown = b""
        while not shown.endswith(b"pairs\r\x1b[K"):
            shown += os.read(screen, 1000)
        os.close(terminal)
        os.close(screen)
        return shown
