import csv
import io
import json
import os
import subprocess

from harness import DIAMOND, PROGRAM, ProgramTest

NAMES = ["=cmd|x", 'a "b", c', "back\\", "-1+1", "<&>\x1b[2J"]


class Output(ProgramTest):
    def odd_names(self):
        text = io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows([("from", "to"), *zip(NAMES, NAMES[1:])])
        return self.write("odd.csv", text.getvalue()), NAMES[0], NAMES[-1]

    def test_names_stay_text(self):
        query = self.odd_names()
        self.assertEqual(self.answer("paths", *query)["paths"][0]["vertices"], NAMES)
        rows = list(csv.DictReader(io.StringIO(self.output("paths", *query, "--output", "csv"))))
        self.assertEqual(json.loads(rows[0]["vertices"]), NAMES)
        rows = list(csv.DictReader(io.StringIO(self.output("prices", *query, "--output", "csv"))))
        self.assertEqual([row["tail"] for row in rows], ["'=cmd|x", NAMES[1], NAMES[2], "'-1+1"])
        self.assertNotIn("\x1b", self.output("paths", *query))
        drawing = self.output("paths", *query, "--output", "dot")
        for label in ('"a \\"b\\", c"', '"back\\\\"', '"<&amp;>'):
            self.assertIn("label=" + label, drawing)

    def test_decimals_have_no_noise(self):
        file = self.write("a.txt", "1 2 0.1\n2 3 0.2\n1 3 1000.7\n3 4 -0.3\n")
        self.assertIn('"length":0.3,', self.output("paths", file, 1, 3, "--output", "json"))
        self.assertEqual(self.lengths(file, 1, 4), [0, 1000.4])
        self.assertIn(",0.1,1000.5\n", self.output("prices", file, 1, 3, "--output", "csv"))
        self.assertEqual(self.lengths(self.write("b.txt", "1 2 1e-18\n2 3 2e-18\n"), 1, 3), [3e-18])

    def test_a_table_of_long_paths_is_short(self):
        edges = "".join(f"{i} {i + 1} 1\n" for i in range(500)) + "100 x 3\nx 103 3\n"
        file = self.write("long.txt", edges)
        table = self.output("paths", file, 0, 500)
        self.assertRegex(table, r"2 +503 +\+3 +499 +100 -> x -> 103")
        self.assertLess(max(map(len, table.splitlines())), 100)
        self.assertIn("249 -> 250 -> 251", self.output("paths", file, 0, 500, "--full"))
        table = self.output("replace", file, 100, 104)
        self.assertRegex(table, r"103 -> 104 .* bridge.* most vital")

    def test_a_drawing_has_the_paths_and_their_surroundings(self):
        file = self.write("a.gr", DIAMOND)
        drawing = self.output("paths", file, 1, 4, "-k", 1, "--output", "dot")
        self.assertRegex(drawing, r'v0 -> v1 .*color="black"')
        self.assertRegex(drawing, r'v0 -> v2 .*color="gray70"')
        self.assertEqual(self.lengths(self.write("again.dot", drawing), "v0", "v3"), [5, 6, 9])

    def test_geojson(self):
        file = self.write("a.gr", DIAMOND)
        for places in ("c places\np aux sp co 4\nv 1 -73500000 41000000\nv 4 -73000000 40500000\n",
                       "Node\tX\tY\t;\n1\t-73.5\t41\t;\n4\t-73\t40.5\t;\n",
                       "id,lat,lon\n1,41,-73.5\n4,40.5,-73\n"):
            text = self.output("replace", file, 1, 4, "--output", "geojson",
                               "--coordinates", self.write("places.txt", places))
            features = json.loads(text)["features"]
            self.assertEqual(features[0]["geometry"],
                             {"type": "LineString", "coordinates": [[-73.5, 41], [-73, 40.5]]})
            self.assertEqual(features[1]["properties"], {"avoid": 1, "length": 6, "without_coordinates": ["3"]})
        graphml = self.write("a.graphml", '<graphml><key id="k" attr.name="Longitude"/><key id="j" '
                             'attr.name="Latitude"/><graph><node id="a"><data key="k">1</data>'
                             '<data key="j">2</data></node></graph></graphml>')
        feature = json.loads(self.output("paths", graphml, "a", "a", "--output", "geojson"))["features"][0]
        self.assertEqual(feature["geometry"], {"type": "Point", "coordinates": [1, 2]})

    def test_a_closed_pipe_is_quiet_and_a_full_disk_is_not(self):
        command = [PROGRAM, "paths", self.folder / self.write("a.gr", DIAMOND), "--from", "1", "--to", "4"]
        reading, writing = os.pipe()
        os.close(reading)
        done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, check=False)
        os.close(writing)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        with open("/dev/full", "wb") as full:
            done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, check=False)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"cannot write", done.stderr)
