"""The manual's code and output must be those of the examples, which are compiled and run."""

import re
import subprocess
import unittest

from harness import PROGRAM, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "doc").glob("*.md"))]
HEADERS = sorted((ROOT / "boost/graph").glob("*.hpp"))
FIGURE = r"\d+(?:[.,]\d+)*"


def blocks(language):
    found = [(page.name, block) for page in PAGES
             for block in re.findall(rf"^```{re.escape(language)}\n(.*?)^```", page.read_text(), re.M | re.S)]
    assert found, language
    return found


def unindented(text):
    return "\n".join(line.strip() for line in text.splitlines())


def anchor_of(title):
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def declared(text):
    """The templates that a text declares or defines, without blanks."""
    found = re.findall(r"^ *(template <[^{;]*?\))(?: \{|;)", text, re.M)
    return {"".join(signature.split()) for signature in found}


class Manual(unittest.TestCase):
    def test_code_is_from_an_example(self):
        sources = [unindented(path.read_text()) for path in (ROOT / "example").glob("*.cpp")]
        for page, block in blocks("cpp"):
            self.assertTrue(any(unindented(block) in source for source in sources), f"{page}:\n{block}")

    def test_signatures_are_the_headers(self):
        headers = "".join("".join(path.read_text().split()) for path in HEADERS)
        for page, block in blocks("c++"):
            for header in re.findall(r"#include <(.*)>", block):
                self.assertIn(ROOT / header, HEADERS, page)
            for signature in re.sub(r"#include .*", "", block).split(";"):
                self.assertTrue("".join(signature.split()) in headers, f"{page}:\n{signature}")

    def test_every_function_has_its_signature(self):
        shown = set().union(*(declared(block) for _, block in blocks("c++")))
        for path in HEADERS:
            public = path.read_text().partition("\nnamespace graph {")[2]
            self.assertEqual(declared(public) - shown, set(), path.name)

    def test_output_is_from_an_example(self):
        outputs = [path.read_text() for path in (ROOT / "example/expected").iterdir()]
        for page, block in blocks("text"):
            self.assertIn(block, outputs, page)

    def test_commands_print_what_is_shown(self):
        for page, block in blocks("console"):
            command, shown = block.split("\n", 1)
            printed = subprocess.check_output([PROGRAM, *command.split()[2:]], cwd=ROOT, text=True)
            self.assertEqual(printed, shown, page)

    def test_declarations_state_their_terms(self):
        bibliography = " ".join((ROOT / "doc/bibliography.md").read_text().replace("\\", "").split())
        for path in HEADERS:
            text = path.read_text()
            self.assertNotIn("doc/", text)
            for title in re.findall(r'"(.*?)"', " ".join(re.findall(r"/// (.*)", text))):
                self.assertIn(f"*{title}.*", bibliography)
            names = set()
            public = text.partition("\nnamespace graph {")[2]
            for comment, name in re.findall(r"^((?:///.*\n)*)template <[^{;]*?(\w+)\([^{;]*\) \{", public, re.M):
                if name not in names:
                    self.assertRegex(comment.replace("\n///", ""), r"Requires: .* Complexity: |complexity .*are those of", name)
                names.add(name)
            self.assertEqual(bool(names), path.name != "byways.hpp", path.name)

    def test_the_readme_has_the_figures_of_the_benchmarks(self):
        benchmarks = (ROOT / "doc/benchmarks.md").read_text()

        def cell(table, name, column):
            rows = benchmarks[benchmarks.index(f"\n| {table}"):].split("\n\n")[0]
            return re.search(FIGURE, re.search(rf"^\| `{re.escape(name)}`.*", rows, re.M)[0].split("|")[column])[0]

        def after(words):
            return re.search(rf"{words} ({FIGURE})", " ".join(benchmarks.split()))[1]

        expected = {
            "The 1,000 shortest": [cell("`ranking/", "k=1000", 3)],
            "The way round": [cell("`replacement/", "edges", 2)],
            "The next-to-shortest path": [cell("`next/…", "directed", 2)],
            "The three best routes": [cell("`alternatives/exact/", "k=3", 2)],
            "Two paths": [cell("`disjoint/", "edges", 2)],
            "Ten paths on a": [cell("`prepared/…", "k=10", 3)]}
        speed = (ROOT / "README.md").read_text().partition("## Speed")[2].partition("\n## ")[0]
        rows = [line.split("|", 2)[1:] for line in speed.splitlines() if line.startswith("| ")][1:]
        self.assertEqual(len(rows), len(expected))
        for (work, figures), (start, wanted) in zip(rows, expected.items()):
            self.assertTrue(work.strip().startswith(start), work)
            self.assertEqual(re.findall(FIGURE, figures), wanted, work)
        prose = re.sub(r"^\|.*", "", speed, flags=re.M)
        self.assertEqual(re.findall(FIGURE, prose), [after("It has"), "0.5", after("igraph takes a median of")])

    def test_each_refusal_is_one_that_a_test_sees(self):
        table = (ROOT / "doc/rules.md").read_text().partition("## What is refused")[2].partition("\n## ")[0]
        messages = re.findall(r'\| (Compiler|Exception): "(.*)" \|$', table, re.M)
        self.assertEqual(len(messages), table.count("\n| ") - 1)
        tests = {"Compiler": ["test/compile/CMakeLists.txt"],
                 "Exception": ["test/rules/turns.cpp", "test/papers/random_papers.cpp"]}
        for kind, message in messages:
            self.assertIn(f'"{message}"', "".join((ROOT / file).read_text() for file in tests[kind]))

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.S)
            for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / file if file else page
                self.assertTrue(target.exists(), f"{page.name}: {file}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
                    self.assertIn(anchor, [anchor_of(title) for title in headings], page.name)
