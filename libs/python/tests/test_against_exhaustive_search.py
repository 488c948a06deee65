import itertools
import pickle
from collections import Counter

import pytest
from exhaustive import cases, shortest_length
from hypothesis import given
from hypothesis import strategies as st


def pairs_of(case):
    return list(itertools.permutations(case.nodes[:4], 2))


def check_ranking(case, paths, routes, k):
    found = [case.route(path) for path in paths]
    assert [r.length for r in found] == [r.length for r in routes[:k]]
    assert len(set(found)) == len(found)
    assert set(found) <= set(routes)


def check_replacements(case, result, source, target, of_nodes):
    routes = case.routes(source, target)
    check_ranking(case, [result.shortest] if result.shortest else [], routes, 1)
    for position, (element, length, _) in enumerate(result):
        without = {"without_nodes": [element]} if of_nodes else {"without_edges": [case.edge(element)]}
        others = case.routes(source, target, **without)
        assert length == shortest_length(others)
        check_ranking(case, filter(None, [result.path(position)]), others, 1)


@given(cases(), st.integers(0, 8), st.sampled_from(["new", "prepared", "pickled"]))
def test_rankings(case, k, state):
    net = case.network()
    if state != "new":
        net.prepare()
    if state == "pickled":
        net = pickle.loads(pickle.dumps(net))
    pairs = [*pairs_of(case), (case.nodes[0], case.nodes[0])]
    table = net.many_pairs_k_shortest_simple_paths(*zip(*pairs, strict=True), k, threads=2, **case.rules)
    for (source, target), row in zip(pairs, table, strict=True):
        routes = case.routes(source, target)
        check_ranking(case, net.k_shortest_simple_paths(source, target, k, **case.rules), routes, k)
        check_ranking(case, itertools.islice(net.shortest_simple_paths(source, target, **case.rules), 50), routes, 50)
        check_ranking(case, row, routes, k)
        second = net.second_shortest_path(source, target, **case.rules)
        assert (second and second.length) == shortest_length(routes[1:])


@given(cases(limits=False, turns=False), st.data())
def test_new_weights(case, data):
    net = case.network()
    net.prepare()
    changes = data.draw(st.dictionaries(st.sampled_from(case.edges), st.sampled_from([0, 3, 0.5, float("inf")])))
    net.update_weights({edge.name: weight for edge, weight in changes.items()})
    case.edges = [edge._replace(weight=changes.get(edge, edge.weight)) for edge in case.edges]
    for pair in pairs_of(case):
        check_ranking(case, net.k_shortest_simple_paths(*pair, 5, **case.rules), case.routes(*pair), 5)


@given(cases())
def test_next_to_shortest_paths(case):
    net, pairs = case.network(), pairs_of(case)
    table = net.many_pairs("next_to_shortest_path", *zip(*pairs, strict=True), **case.rules)
    for pair, row in zip(pairs, table, strict=True):
        routes = case.routes(*pair)
        longer = [r for r in routes if r.length > routes[0].length]
        check_ranking(case, filter(None, [net.next_to_shortest_path(*pair, **case.rules)]), longer, 1)
        check_ranking(case, row, longer, 1)


@given(cases())
def test_replacement_paths_and_prices(case):
    net, pairs = case.network(), pairs_of(case)
    expected = []
    for row, pair in enumerate(pairs):
        check_replacements(case, net.vertex_replacement_paths(*pair, **case.rules), *pair, True)
        result = net.edge_replacement_paths(*pair, **case.rules)
        check_replacements(case, result, *pair, False)
        expected += [(row, element, length) for element, length, _ in result]
        vital = net.most_vital_edge(*pair, **case.rules)
        if result:
            assert vital.length == (None if None in result.lengths else max(result.lengths))
        if "turn_costs" not in case.rules:
            for element, length, price in net.vickrey_prices(*pair, **case.rules):
                others = result.shortest.length - case.edge(element).weight
                assert price == (None if length is None else length - others)
    table = net.many_pairs("edge_replacement_paths", *zip(*pairs, strict=True), **case.rules)
    assert list(zip(table.rows.tolist(), table.elements, table.lengths.tolist(), strict=True)) == expected


@given(cases(), st.booleans(), st.booleans())
def test_disjoint_paths(case, of_nodes, has_groups):
    def parts(route):
        return {*route.edges, *(("node", v) for v in route.nodes[1:-1] if of_nodes and v not in pair),
                *(group for e in route.edges if has_groups for group in e.groups)}

    net = case.network()
    find = net.vertex_disjoint_paths if of_nodes else net.edge_disjoint_paths
    for pair in pairs_of(case):
        routes = case.routes(*pair)
        found = [case.route(path) for path in find(*pair, risk_groups="ducts" if has_groups else None, **case.rules)]
        totals = [a.length + b.length for a, b in itertools.combinations(routes, 2) if not parts(a) & parts(b)]
        assert set(found) <= set(routes)
        assert len(found) == (2 if totals else len(routes[:1]))
        assert sum(r.length for r in found) == (min(totals) if totals else shortest_length(routes) or 0)
        assert len(found) < 2 or not parts(found[0]) & parts(found[1])


@given(cases(turns=False), st.sampled_from([0.25, 0.5]))
def test_routes_that_differ(case, most):
    def differs(route, earlier):
        return all(route != e and sum(edge.weight for edge in set(route.edges) & set(e.edges)) <= most * e.length
                   for e in earlier)

    net, pairs = case.network(), pairs_of(case)
    table = net.many_pairs_alternative_paths(*zip(*pairs, strict=True), 3, max_overlap=most, **case.rules)
    for pair, row in zip(pairs, table, strict=True):
        routes = case.routes(*pair)
        exact = [case.route(path) for path in net.limited_overlap_paths(*pair, 3, most, **case.rules)]
        for i in range(min(len(exact) + 1, 3)):
            assert shortest_length(exact[i:]) == shortest_length([r for r in routes if differs(r, exact[:i])])
        for paths in (row, net.alternative_paths(*pair, 3, max_overlap=most, **case.rules)):
            check_ranking(case, paths[:1], routes, 1)
            assert set(map(case.route, paths)) <= set(routes)


@given(cases())
def test_failures_and_loads(case):
    net, pairs = case.network(), pairs_of(case)
    amounts = range(1, len(pairs) + 1)
    demands = (*zip(*pairs, strict=True), amounts)
    before = [shortest_length(case.routes(*pair)) for pair in pairs]

    def impact(**without):
        after = [shortest_length(case.routes(*pair, **without)) for pair in pairs]
        routed = [row for row in zip(amounts, before, after, strict=True) if row[1] is not None]
        return (sum(amount for amount, _, new in routed if new is None),
                sum(amount * (new - old) for amount, old, new in routed if new is not None))

    def check(impacts, expected, key=lambda element: element):
        assert {key(i.element): i[1:] for i in impacts} == {k: v for k, v in expected.items() if v != (0, 0)}
        assert impacts.unrouted_rows.tolist() == [row for row, length in enumerate(before) if length is None]

    check(net.edge_failure_impacts(*demands, **case.rules), {e: impact(without_edges=[e]) for e in case.edges},
          case.edge)
    check(net.vertex_failure_impacts(*demands, **case.rules), {v: impact(without_nodes=[v]) for v in case.nodes})
    check(net.group_failure_impacts(*demands, risk_groups="ducts", **case.rules),
          {g: impact(without_edges=[e for e in case.edges if g in e.groups]) for g in "xyz"})
    loads = net.edge_loads(*demands, **case.rules)
    balance = Counter()
    for _, tail, head, load in loads:
        balance.update({tail: load})
        balance.update({head: -load})
    for (source, target), amount, length in zip(pairs, amounts, before, strict=True):
        if length is not None:
            balance.update({source: -amount, target: amount})
    assert not any(balance.values())
    if "turn_costs" not in case.rules:
        assert sum(load * case.edge(edge).weight for edge, *_, load in loads) == sum(
            amount * (length or 0) for amount, length in zip(amounts, before, strict=True))


@given(cases(limits=False, turns=False, whole=True),
       st.sampled_from(["apsp", "apsp_deterministic_zwick", "buckets", "sampling", "recursive"]))
def test_the_papers(case, variant):
    case.edges = [edge._replace(weight=edge.weight + 1) for edge in case.edges]
    net, pair, rules = case.network(), case.nodes[:2], case.rules
    routes = case.routes(*pair)
    check_ranking(case, net.vassilevska_williams_k_shortest_simple_paths(*pair, 4, variant=variant, **rules), routes, 4)
    check_replacements(case, net.vassilevska_williams_replacement_paths(*pair, variant=variant, **rules), *pair, False)
    # With so small a factor and such short integers, a path that is near enough is exact.
    check_ranking(case, net.bernstein_k_shortest_simple_paths(*pair, 4, 0.01, **rules), routes, 4)
    check_replacements(case, net.bernstein_edge_replacement_paths(*pair, 0.01, **rules), *pair, False)
    check_replacements(case, net.bernstein_vertex_replacement_paths(*pair, 0.01, **rules), *pair, True)
    second = net.bernstein_second_shortest_path(*pair, 0.01, **rules)
    assert (second and second.length) == shortest_length(routes[1:])
    longer = [r for r in routes if r.length > routes[0].length]
    check_ranking(case, filter(None, [net.chen_wein_zhang_next_to_shortest_path(*pair, **rules)]), longer, 1)
    if not all(edge.two_way for edge in case.edges):
        with pytest.raises(ValueError, match="undirected"):
            net.wu_next_to_shortest_path(*pair)
    elif not rules.get("no_transit"):
        check_ranking(case, filter(None, [net.wu_next_to_shortest_path(*pair, **rules)]), longer, 1)
