// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_FINDER_EVERY_QUERY_HPP
#define BYWAYS_TEST_FINDER_EVERY_QUERY_HPP

// Each kind of query of a finder, with its answer as plain routes.

#include "test/support/graphs.hpp"

#include <boost/graph/path_finder.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <vector>

namespace byways_test {

constexpr std::size_t query_kinds = 14;

/// The edge numbers of each path of an answer.
using edge_lists = std::vector<std::vector<std::size_t>>;

template <class Graph, class Finder>
edge_lists ask(const Graph& g, Finder& finder, std::size_t kind, std::size_t s, std::size_t t) {
    namespace bg = boost::graph;
    edge_lists answer;
    const auto add = [&](const auto& path) { answer.push_back(to_route(g, path).edges); };
    const auto add_all = [&](const auto& paths) { std::for_each(paths.begin(), paths.end(), add); };
    if (kind == 0) {
        add_all(finder.k_shortest_simple_paths(s, t, 40));
    } else if (kind == 1) {
        add_all(
            finder.k_shortest_simple_paths(s, t, 8, bg::max_edges(6).merge_parallel_edges(true)));
    } else if (kind == 2) {
        auto paths = finder.shortest_simple_paths(s, t, bg::max_stretch(1.5));
        for (auto at = paths.begin(); at != paths.end() && answer.size() < 5; ++at)
            add(*at);
    } else if (kind == 3) {
        if (const auto next = finder.next_to_shortest_path(s, t))
            add(*next);
    } else if (kind <= 5) {
        const auto found =
            kind == 4 ? finder.edge_replacement_paths(s, t) : finder.vertex_replacement_paths(s, t);
        for (std::size_t i = 0; i < found.lengths.size(); ++i)
            if (const auto path = found.path(i))
                add(*path);
    } else if (kind == 11) {
        const auto uses = boost::make_function_property_map<typename Graph::edge_descriptor>(
            [&](const auto& e) { return get(boost::edge_index, g, e) % 3; });
        add_all(finder.k_shortest_simple_paths(s, t, 8, bg::max_resource(uses, 4)));
    } else if (kind == 12) {
        const auto is_zone = [](std::size_t v) { return v % 5 == 0; };
        add_all(finder.k_shortest_simple_paths(std::vector<std::size_t>{s, 0},
                                               std::vector<std::size_t>{t}, 8,
                                               bg::avoid_vertices({s / 2}).no_transit(is_zone)));
    } else if (kind == 13) {
        add_all(finder.edge_disjoint_paths(s, t, 3, bg::allow_sharing(true)));
    } else {
        add_all(kind == 6   ? finder.limited_overlap_paths(s, t, 2, 0.7)
                : kind == 7 ? finder.alternative_paths(s, t, 3)
                : kind == 8 ? finder.edge_disjoint_paths(s, t, 3)
                : kind == 9 ? finder.vertex_disjoint_paths(s, t, 3)
                            : finder.k_shortest_simple_paths(s, t, 1));
    }
    return answer;
}

} // namespace byways_test

#endif
