"""Runs the program that $BYWAYS names, on files in a scratch folder."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

PROGRAM = os.path.abspath(os.environ["BYWAYS"])
ROOT = pathlib.Path(__file__).resolve().parents[2]
SHARED = pathlib.Path(os.environ.get("BYWAYS_SHARED_DIR", ROOT.parent / "shared"))

# Its paths from 1 to 4 are 5, 6 and 9 long.
DIAMOND = "p sp 4 5\na 1 2 2\na 2 4 3\na 1 3 4\na 3 4 2\na 2 3 5\n"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def run_program(self, *arguments, stdin=b""):
        done = subprocess.run([PROGRAM, *map(str, arguments)], input=stdin, capture_output=True,
                              cwd=self.folder, timeout=500, check=False)
        return done.returncode, done.stdout.decode(), done.stderr.decode(errors="replace")

    def output(self, command, file, source, target, *options, stdin=b""):
        status, text, errors = self.run_program(command, file, "--from", source, "--to", target,
                                                *options, stdin=stdin)
        self.assertEqual(status, 0, errors)
        return text

    def answer(self, *arguments, stdin=b""):
        return json.loads(self.output(*arguments, "--output", "json", stdin=stdin))

    def lengths(self, file, source, target, *options):
        return [path["length"] for path in self.answer("paths", file, source, target, *options)["paths"]]

    def assert_refused(self, arguments, *phrases):
        status, text, errors = self.run_program(*arguments)
        self.assertEqual((status, text, errors.count("\n")), (2, "", 1), errors)
        for phrase in phrases:
            self.assertIn(phrase, errors)
