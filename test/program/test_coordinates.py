"""The columns of the file that --coordinates names."""

import json

from harness import ProgramTest

PLACES = {1: (4.5, 51.25), 2: (5.5, 52.25), 3: (6.5, 53.25)}


def table(header, pattern):
    rows = [pattern.format(i=i, v=v, x=x, y=y) for i, (v, (x, y)) in enumerate(PLACES.items())]
    return "".join(line + "\n" for line in ([header] if header else []) + rows)


class Coordinates(ProgramTest):
    def arguments(self, content):
        return ["paths", self.write("net.txt", "1 2\n2 3\n"), "--from", 1, "--to", 3, "--output", "geojson",
                "--coordinates", self.write("places.txt", content)]

    def warnings(self, header, pattern):
        status, text, errors = self.run_program(*self.arguments(table(header, pattern)))
        self.assertEqual(status, 0, errors)
        self.assertEqual(json.loads(text)["features"][0]["geometry"]["coordinates"],
                         [list(place) for place in PLACES.values()])
        return errors

    def test_headers_as_tools_write_them(self):
        for header, pattern in [(",x,y", "{v},{x},{y}"), (",lat,lon", "{v},{y},{x}"),
                                (",id,lon,lat", "{i},{v},{x},{y}"), (",knoop,lon,lat", "{i},{v},{x},{y}"),
                                ("stop_id,stop_lat,stop_lon", "{v},{y},{x}"),
                                ("stop_id,stop_code,stop_name,stop_lat,stop_lon,zone_id", "{v},9{v},Gate {v},{y},{x},1"),
                                ("name,node_id,zone_id,x_coord,y_coord", ",{v},,{x},{y}"),
                                ("X,Y,id", "{x},{y},{v}"), ("fid,POINT_Y,POINT_X,node", "{i},{y},{x},{v}"),
                                ("osmid,y,x,lon,lat", "{v},5700000,{i},{x},{y}"),
                                ("Bus ID,Bus Name,BaseKV,Area,lat,lng", "{v},Abel,138.0,1,{y},{x}"),
                                ('"lat" "lon"', '"{v}" {y} {x}'), ("# node lat lon", "{v} {y} {x}"),
                                ("Stations\n\nid;lat;lon", "{v};{y};{x}"), ("knoop,naam,oost,noord", "{v},Ash,{x},{y}"),
                                ("| id | lat | lon |\n|:--|--|--|", "| {v} | {y} | {x} |"),
                                ("Node\tX\tY\t;", "{v}\t{x}\t{y}\t;"), ("", "{v} {x} {y} 7"), ("", ",{v},{x},{y}")]:
            with self.subTest(header):
                self.assertEqual(self.warnings(header, pattern), "")

    def test_a_guess_among_several_columns_is_told(self):
        self.assertIn('"oost" and "noord"', self.warnings("knoop,oost,noord,hoogte", "{v},{x},{y},7"))

    def test_a_table_without_two_axes_is_refused(self):
        self.assert_refused(self.arguments(table("id,name,geometry", "{v},Ash,POINT ({x} {y})")), "coordinates")
        self.assert_refused(self.arguments(table("x,y", "{x},{y}")), "a vertex and its two coordinates")
