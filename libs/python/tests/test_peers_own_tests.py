import json
import os
import subprocess
import sys

import pytest


@pytest.mark.parametrize(("module", "chosen", "least_calls"), [
    ("networkx.algorithms.tests.test_simple_paths", "test", {"shortest_simple_paths": 10}),
    ("networkx.algorithms.connectivity.tests.test_disjoint_paths", "test",
     {"edge_disjoint_paths": 20, "vertex_disjoint_paths": 20}),
    ("scipy.sparse.csgraph.tests.test_shortest_path", "yen", {"yen": 5}),
])
def test_they_pass_on_byways(module, chosen, least_calls, tmp_path):
    ran = subprocess.run([sys.executable, "-m", "pytest", "-q", "-p", "peers_plugin", "-p", "no:cacheprovider",
                          "--pyargs", module, "-k", chosen],
                         env=os.environ | {"PYTHONPATH": os.path.dirname(__file__),
                                           "NETWORKX_BACKEND_PRIORITY": "byways"},
                         cwd=tmp_path, capture_output=True, text=True)
    print(module, *ran.stdout.splitlines()[-2:])
    assert ran.returncode == 0, ran.stdout + ran.stderr
    calls = json.loads(ran.stdout.splitlines()[-1])
    assert {name: min(calls.get(name, 0), least) for name, least in least_calls.items()} == least_calls
