"""Threads, Ctrl-C and progress."""

import faulthandler
import io
import itertools
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from samples import grid, lengths
from tqdm import tqdm

NET = grid(150, directed=True)
LAST = 150 * 150 - 1
SOURCES, TARGETS = np.random.default_rng(2).integers(0, LAST, (2, 200_000))
DUCTS = np.random.default_rng(3).integers(0, 2000, len(NET.weights))

# Each would take minutes or longer.
ENDLESS = {
    "ranking": lambda: NET.k_shortest_simple_paths(0, LAST, 10**9),
    "iterator": lambda: sum(1 for _ in NET.shortest_simple_paths(0, LAST)),
    "overlap": lambda: NET.limited_overlap_paths(0, LAST, 50, 0.1, work_limit=10**15),
    "disjoint": lambda: NET.edge_disjoint_paths(151, LAST - 151, 4, risk_groups=DUCTS, work_limit=10**15),
    "paper": lambda: NET.bernstein_k_shortest_simple_paths(0, LAST, 10**6, 0.1),
    "table": lambda: NET.many_pairs_k_shortest_simple_paths(SOURCES, TARGETS, 100, threads=2),
    "route sets": lambda: NET.many_pairs_alternative_paths(SOURCES, TARGETS, 5),
    "other table": lambda: NET.many_pairs("vickrey_prices", SOURCES, TARGETS),
    "impacts": lambda: NET.edge_failure_impacts(SOURCES, TARGETS, threads=2),
    "loads": lambda: NET.edge_loads(SOURCES, TARGETS, max_edges=200),
}


@pytest.fixture
def interruptible():
    # A shell's background job ignores Ctrl-C. And a call that is not stopped would fill the memory.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    faulthandler.dump_traceback_later(20, exit=True, file=sys.__stderr__)
    yield
    faulthandler.cancel_dump_traceback_later()
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("interruptible")
@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_a_call(name):
    expected = NET.k_shortest_simple_paths(0, LAST, 3)
    # The timer's thread can run only because the call has released the interpreter's lock.
    timer = threading.Timer(0.4, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        ENDLESS[name]()
        timer.cancel()
    assert NET.k_shortest_simple_paths(0, LAST, 3) == expected


def test_a_program_may_end_while_a_call_runs():
    program = ("import threading, time, test_long_calls as calls\n"
               "for call in calls.ENDLESS.values(): threading.Thread(target=call, daemon=True).start()\n"
               "time.sleep(0.3)")
    ended = subprocess.run([sys.executable, "-c", program], cwd=os.path.dirname(__file__), capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")


def test_threads_share_a_network_while_it_changes():
    net = grid(40)
    weights, pairs = net.weights, [(i, 1599 - 3 * i) for i in range(300)]
    expected = [lengths(net.k_shortest_simple_paths(*pair, 5)) for pair in pairs]

    def ask(row):
        if row % 20 == 0:
            net.update_weights(weights * (1 + row // 20 % 2))
        if row == 100:
            assert net.prepare()
        if row % 3 == 0:
            return lengths(net.many_pairs_k_shortest_simple_paths(*zip(pairs[row], strict=True), 5)[0])
        return lengths(itertools.islice(net.shortest_simple_paths(*pairs[row]), 5))

    with ThreadPoolExecutor(6) as pool:
        for found, plain in zip(pool.map(ask, range(len(pairs))), expected, strict=True):
            assert found in (plain, [2 * length for length in plain])
    assert net.is_prepared


@pytest.mark.parametrize("ask", [
    lambda **options: NET.many_pairs_k_shortest_simple_paths(SOURCES[:300], TARGETS[:300], 3, **options),
    lambda **options: NET.many_pairs("edge_disjoint_paths", SOURCES[:300], TARGETS[:300], **options),
    lambda **options: NET.edge_loads(SOURCES[:300], TARGETS[:300], **options),
])
def test_progress_fills_a_bar(ask):
    with tqdm(total=300, file=io.StringIO()) as bar:
        ask(progress=bar.update, threads=2)
        assert bar.n == 300


def test_progress_is_told_on_the_way_and_may_stop_a_table():
    def stop(rows):
        raise TimeoutError(rows)

    with pytest.raises(TimeoutError) as caught:
        NET.many_pairs_k_shortest_simple_paths(SOURCES, TARGETS, 100, progress=stop)
    assert 0 < caught.value.args[0] < len(SOURCES)
