// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/graphs.hpp"
#include "test/support/real_network.hpp"

#include <boost/graph/bernstein_replacement_paths.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/next_to_shortest_path.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/vertex_replacement_paths.hpp>

#include <nlohmann/json.hpp>

#include <fstream>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(new_york)

using lengths = std::vector<boost::optional<std::int64_t>>;

lengths read_lengths(const nlohmann::json& list) {
    lengths result;
    for (const auto& length : list)
        result.push_back(length.is_null() ? boost::none
                                          : boost::make_optional(length.get<std::int64_t>()));
    return result;
}

void check_query(const instance& query, const digraph& g, boost::path_finder<digraph>& prepared,
                 const nlohmann::json& expected) {
    const std::size_t s = query.source;
    const std::size_t t = query.target;
    check_ranking(query, to_routes(g, boost::k_shortest_simple_paths(g, s, t, 1000)),
                  expected["lengths"].get<std::vector<std::int64_t>>());
    check_ranking(query, to_routes(g, prepared.k_shortest_simple_paths(s, t, 1000)),
                  expected["lengths"].get<std::vector<std::int64_t>>());
    BOOST_TEST(check_path(query, to_route(g, boost::next_to_shortest_path(g, s, t)).value()) ==
               expected["next_to_shortest"].get<std::int64_t>());
    if (!expected.contains("without_edge"))
        return;
    const lengths without_edge = read_lengths(expected["without_edge"]);
    const auto edges = boost::edge_replacement_paths(g, s, t);
    BOOST_TEST((edges.lengths == without_edge));
    BOOST_TEST((prepared.edge_replacement_paths(s, t).lengths == without_edge));
    BOOST_TEST((boost::vertex_replacement_paths(g, s, t).lengths ==
                read_lengths(expected["without_vertex"])));
    for (const std::optional<route>& path : to_routes(g, edges).routes)
        if (path)
            check_path(query, *path);
    const lengths approximate = boost::bernstein_edge_replacement_paths(g, s, t, 0.1).lengths;
    BOOST_TEST(std::equal(approximate.begin(), approximate.end(), without_edge.begin(),
                          without_edge.end(), [](auto found, auto best) {
                              return best ? found >= best && *found * 10 <= *best * 11 : !found;
                          }));
}

BOOST_AUTO_TEST_CASE(every_expected_answer) {
    std::ifstream answers(shared_file("expected/new-york.jsonl"));
    instance query = read_real_network(shared_file("networks/new-york.gr.gz"));
    const auto g = build<digraph>(query);
    auto prepared = boost::make_path_finder(g);
    BOOST_TEST(prepared.prepare());
    int count = 0;
    for (std::string line; std::getline(answers, line); ++count) {
        const auto expected = nlohmann::json::parse(line);
        query.source = expected["source"].get<std::size_t>() - 1;
        query.target = expected["target"].get<std::size_t>() - 1;
        check_query(query, g, prepared, expected);
    }
    BOOST_TEST(count > 0);
}

BOOST_AUTO_TEST_SUITE_END()
