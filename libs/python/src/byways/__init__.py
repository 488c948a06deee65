"""The paths beside the shortest one.

Make a `Network` from a NetworkX graph, a pandas table, a SciPy sparse matrix or arrays, and ask it for the k shortest
paths, for alternative and disjoint routes, or for what a failure would do.

>>> net = Network(["a", "b", "a"], ["b", "c", "c"], [1, 2, 4])
>>> net.k_shortest_simple_paths("a", "c", 2)
[Path(length=3, nodes=['a', 'b', 'c']), Path(length=4, nodes=['a', 'c'])]
"""

from . import _native, csgraph
from ._errors import NegativeCycle, WorkLimitExceeded
from ._network import Network
from ._results import Path, Replacement, Replacements
from ._rules import Rules, TurnTable
from ._tables import Impact, Impacts, Load, Loads, ReplacementTable, RouteTable

__version__ = f"{_native.version // 100000}.{_native.version // 100 % 1000}.{_native.version % 100}"
__all__ = [
    "Impact",
    "Impacts",
    "Load",
    "Loads",
    "NegativeCycle",
    "Network",
    "Path",
    "Replacement",
    "ReplacementTable",
    "Replacements",
    "RouteTable",
    "Rules",
    "TurnTable",
    "WorkLimitExceeded",
    "csgraph",
]

# Pickles and tracebacks then name these by their public names, which are for good.
for _exported in (Impact, Impacts, Load, Loads, NegativeCycle, Network, Path, Replacement, ReplacementTable,
                  Replacements, RouteTable, TurnTable, WorkLimitExceeded):
    _exported.__module__ = __name__
