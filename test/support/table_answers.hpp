// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_TABLE_ANSWERS_HPP
#define BYWAYS_TEST_SUPPORT_TABLE_ANSWERS_HPP

// Calls on whole tables, with their answers in the forms that the checks take.

#include "test/support/ruled_query.hpp"
#include "test/support/tables.hpp"

#include <boost/graph/path_finder.hpp>

namespace byways_test {

using pair_list = std::vector<std::pair<std::size_t, std::size_t>>;
using demand_list = std::vector<bg::demand<std::size_t>>;

/// `rank(sink)` must call the sink once for each of `count` rows.
template <class Graph, class Rank>
std::vector<std::vector<route>> routes_by_row(const Graph& g, std::size_t count, Rank rank) {
    using paths = std::vector<bg::result_path_t<Graph>>;
    std::vector<paths> answers(count);
    std::vector<int> calls(count);
    rank([&](std::size_t row, const paths& found) {
        ++calls.at(row);
        answers[row] = found;
    });
    BOOST_REQUIRE(calls == std::vector<int>(count, 1));
    std::vector<std::vector<route>> routes(count);
    for (std::size_t row = 0; row < count; ++row)
        routes[row] = to_routes(g, answers[row]);
    return routes;
}

template <class Graph, class Options = bg::no_options>
std::vector<std::vector<route>> rank_pairs(const Graph& g, const pair_list& pairs, std::size_t k,
                                           const Options& options = Options()) {
    return routes_by_row(g, pairs.size(), [&](const auto& sink) {
        bg::many_pairs_k_shortest_simple_paths(g, pairs, k, sink, options);
    });
}

inline instance between(instance query, std::pair<std::size_t, std::size_t> pair) {
    query.source = pair.first;
    query.target = pair.second;
    return query;
}

inline demand_list demands_of(const std::vector<trip>& trips) {
    demand_list demands;
    for (const trip& own : trips)
        demands.push_back({own.source, own.target, static_cast<double>(own.amount)});
    return demands;
}

template <class Graph, class Element>
std::vector<numbered_impact> numbered(const Graph& g,
                                      const std::vector<bg::failure_impact<Element>>& impacts) {
    std::vector<numbered_impact> result;
    for (const auto& own : impacts)
        if constexpr (std::is_integral_v<Element>)
            result.push_back({own.element, own.added_length, own.lost_amount});
        else
            result.push_back(
                {get(boost::edge_index, g, own.element), own.added_length, own.lost_amount});
    return result;
}

template <class Graph>
numbered_loads numbered(const Graph& g,
                        const bg::routed_demand<typename Graph::edge_descriptor>& found) {
    numbered_loads result = {{}, found.unrouted_rows, found.unrouted_amount};
    for (const auto& own : found.loads)
        if (!result.loads
                 .emplace(std::pair(get(boost::edge_index, g, own.edge), source(own.edge, g)),
                          own.load)
                 .second)
            BOOST_FAIL("one direction of an edge has two loads");
    return result;
}

template <class Graph, class Options = bg::no_options>
std::vector<numbered_impact> impacts_of(const Graph& g, const demand_list& demands,
                                        bool of_vertices, const Options& options = Options()) {
    return of_vertices ? numbered(g, bg::vertex_failure_impacts(g, demands, options))
                       : numbered(g, bg::edge_failure_impacts(g, demands, options));
}

inline auto watched_by(event_log& log, std::size_t threads = 1) {
    return bg::visitor(logging_visitor(log)).thread_count(threads);
}

} // namespace byways_test

#endif
