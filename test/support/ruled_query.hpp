// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_RULED_QUERY_HPP
#define BYWAYS_TEST_SUPPORT_RULED_QUERY_HPP

// A query under every rule at once. The suites draw which rules bite, so that they share one
// instantiation for each type of graph.

#include "test/support/generators.hpp"
#include "test/support/graphs.hpp"
#include "test/support/rule_checks.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/graph/turn_graph.hpp>

#include <boost/range/iterator_range.hpp>

#include <cmath>
#include <functional>

namespace byways_test {

namespace bg = boost::graph;

/// The first half of the closed parts goes by list, and the rest by predicate.
template <class Graph>
auto closures_of(const Graph& g, const path_rules& rules) {
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    const auto is_listed = [](std::size_t number) { return number % 2 == 0; };
    std::vector<edge> listed_edges;
    std::set<std::size_t> unlisted = rules.closed_edges;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        for (const edge e : boost::make_iterator_range(out_edges(v, g)))
            if (const std::size_t number = get(boost::edge_index, g, e);
                is_listed(number) && unlisted.erase(number) != 0)
                listed_edges.push_back(e);
    std::vector<std::size_t> listed_vertices;
    std::copy_if(rules.closed_vertices.begin(), rules.closed_vertices.end(),
                 std::back_inserter(listed_vertices), is_listed);
    // This names an undirected edge in one direction only.
    const std::function<bool(const edge&)> is_closed = [&g, &rules, is_listed](const edge& e) {
        const std::size_t number = get(boost::edge_index, g, e);
        return rules.closed_edges.count(number) != 0 && !is_listed(number) &&
               (boost::is_directed(g) || source(e, g) <= target(e, g));
    };
    const std::function<bool(std::size_t)> is_avoided = [&rules, is_listed](std::size_t v) {
        return rules.closed_vertices.count(v) != 0 && !is_listed(v);
    };
    return bg::avoid_edges(listed_edges)
        .avoid_vertices(listed_vertices)
        .no_transit(rules.zones)
        .avoid_edges(is_closed)
        .avoid_vertices(is_avoided);
}

template <class Value, class Graph>
auto map_of(const Graph& g, const std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(), get(boost::edge_index, g));
}

/// The options for `rules`. The first resource goes as integers, and the second as tenths.
template <class Graph>
class rule_options {
public:
    rule_options(const Graph& g, const path_rules& rules)
        : m_graph(g), m_rules(rules), m_tenths(rules.resources[1].amounts.size()) {
        for (std::size_t i = 0; i < m_tenths.size(); ++i)
            m_tenths[i] = static_cast<double>(rules.resources[1].amounts[i]) / 10;
    }

    auto operator()() const {
        const auto limit = [&](std::size_t i, double scale) {
            return m_rules.resources[i].limit == absent
                       ? HUGE_VAL
                       : static_cast<double>(m_rules.resources[i].limit) / scale;
        };
        return closures_of(m_graph, m_rules)
            .max_resource(map_of(m_graph, m_rules.resources[0].amounts), limit(0, 1))
            .max_resource(map_of(m_graph, m_tenths), limit(1, 10))
            .max_edges(m_rules.max_edges);
    }

private:
    const Graph& m_graph;
    const path_rules& m_rules;
    std::vector<double> m_tenths;
};

template <class Graph>
auto turn_graph_of(const Graph& g, const turn_table& table) {
    return bg::make_turn_graph(g, [&](const auto& from, const auto& to) -> std::optional<int> {
        BOOST_REQUIRE(target(from, g) == source(to, g));
        const auto turn =
            table.find({get(boost::edge_index, g, from), get(boost::edge_index, g, to)});
        if (turn != table.end() && turn->second == absent)
            return std::nullopt;
        return turn == table.end() ? 0 : static_cast<int>(turn->second);
    });
}

/// The three types differ in where their in-edges come from.
template <class Use>
void with_ruled_graph(const instance& query, Use use) {
    BOOST_REQUIRE(query.directed || query.scale == 1);
    query.directed ? with_digraph(query, use) : use(build<undirected_graph>(query));
}

/// As `random_query`, but an undirected graph has integer weights.
inline instance random_ruled_query(dice& random) {
    for (;;)
        if (instance query = random_query(random); query.directed || query.scale == 1)
            return query;
}

/// Each rule bites in about half of the draws, so every pair of them comes often.
inline path_rules random_rules(dice& random, const instance& query) {
    path_rules rules = lax_rules(random, query, random.below(2) == 0 ? 2 : 30);
    if (random.below(2) == 0)
        add_closures(random, query, 8, rules);
    for (resource_rule& resource : rules.resources)
        if (random.below(2) == 0 && !resource.amounts.empty())
            resource.limit = random.between(
                0, 3 * *std::max_element(resource.amounts.begin(), resource.amounts.end()));
    if (random.below(3) == 0)
        rules.max_edges = random.below(6);
    return rules;
}

} // namespace byways_test

#endif
