// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// A small traffic model: route sets for a table of trips, travel times that rise with the traffic,
// and the links that the town can least afford to lose.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/path_finder.hpp>

#include <cmath>
#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

struct street {
    double free_minutes;
    double capacity; ///< In cars per hour, like the flow.
    double minutes;
    double flow;
};

using valley = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                     boost::no_property, street>;
using node = valley::vertex_descriptor;

/// Nodes 1 to 4 are zones. The river has two bridges, from 7 to 9 and from 8 to 10.
valley make_valley() {
    struct road_row {
        node from;
        node to;
        double minutes;
        double capacity;
    };
    const std::vector<road_row> rows = {
        {1, 5, 1, 9000},  {1, 6, 1, 9000},  {2, 6, 1, 9000}, {2, 8, 1, 9000}, {3, 9, 2, 9000},
        {3, 11, 1, 9000}, {4, 10, 1, 9000}, {5, 6, 3, 1500}, {5, 7, 4, 1500}, {6, 7, 5, 1000},
        {6, 8, 4, 1500},  {7, 8, 5, 1000},  {7, 9, 4, 1000}, {8, 10, 3, 800}, {9, 10, 6, 1000},
        {9, 11, 3, 1200}, {10, 11, 4, 1200}};
    valley g;
    for (const road_row& row : rows) {
        add_edge(row.from, row.to, street{row.minutes, row.capacity, row.minutes, 0}, g);
        add_edge(row.to, row.from, street{row.minutes, row.capacity, row.minutes, 0}, g);
    }
    return g;
}

/// Spreads some trips over their routes. The quicker a route is, the more of them it gets.
template <class Routes>
void load(valley& g, const Routes& routes, double trips) {
    const auto appeal = [&](const auto& route) {
        return std::exp(routes[0].length - route.length);
    };
    double total = 0;
    for (const auto& route : routes)
        total += appeal(route);
    for (const auto& route : routes)
        for (const auto e : route.edges)
            g[e].flow += trips * appeal(route) / total;
}

/// The usual curve of travel time against traffic, to a tenth of a minute.
double congested_minutes(const street& own) {
    return std::round(10 * own.free_minutes * (1 + 0.15 * std::pow(own.flow / own.capacity, 4))) /
           10;
}

int main() {
    valley g = make_valley();
    const auto zones = bg::no_transit({1, 2, 3, 4});
    const std::vector<bg::demand<node>> trips = {{1, 2, 150}, {1, 3, 1100}, {1, 4, 300},
                                                 {2, 3, 700}, {2, 4, 400},  {3, 1, 200}};
    std::vector<std::pair<node, node>> pairs;
    pairs.reserve(trips.size());
    for (const auto& row : trips)
        pairs.emplace_back(row.source, row.target);

    auto finder = bg::make_path_finder(g, get(&street::minutes, g));
    for (int round = 1; round <= 4; ++round) {
        // The flow is the mean of all the rounds so far.
        for (const auto e : boost::make_iterator_range(edges(g)))
            g[e].flow *= (round - 1.0) / round;
        finder.many_pairs_alternative_paths(
            pairs, 3,
            [&](std::size_t i, const auto& routes) { load(g, routes, trips[i].amount / round); },
            zones);
        for (const auto e : boost::make_iterator_range(edges(g)))
            g[e].minutes = congested_minutes(g[e]);
        finder.update_weights();
        std::cout << "Round " << round << ": the bridges take " << g[edge(7, 9, g).first].minutes
                  << " and " << g[edge(8, 10, g).first].minutes << " minutes\n";
    }

    const auto impacts = finder.edge_failure_impacts(trips, zones);
    for (std::size_t i = 0; i < 5; ++i)
        std::cout << "Without " << source(impacts[i].element, g) << " -> "
                  << target(impacts[i].element, g) << ": " << impacts[i].lost_amount
                  << " trips lost, " << impacts[i].added_length << " minutes added\n";
}
