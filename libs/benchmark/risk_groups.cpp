// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// What fails together: protected pairs, the failures of groups, and loads.

#include "libs/benchmark/regions.hpp"
#include "test/support/generators.hpp"

#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/edge_loads.hpp>
#include <boost/graph/failure_impacts.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace byways_benchmark {
namespace {

namespace bg = boost::graph;

/// A graph whose edges are in groups. Opposite edges are one link, and are in the same groups.
template <class Graph>
class grouped_links {
public:
    explicit grouped_links(const Graph& g) : m_graph(g) {}

    /// Each group is the first links that a breadth-first search from a seeded vertex meets.
    void add_nearby(std::size_t count, std::size_t least, std::size_t most) {
        byways_test::dice random(8);
        for (; count != 0; --count, ++m_count) {
            const std::size_t size = least + random.below(most - least + 1);
            std::set<query> links;
            vertex_list reached = {random.below(num_vertices(m_graph))};
            for (std::size_t i = 0; i < std::min(reached.size(), 10 * size) && links.size() < size;
                 ++i)
                for (const auto e : boost::make_iterator_range(out_edges(reached[i], m_graph)))
                    if (links.size() < size && random.below(4) != 0 &&
                        links.insert(link_of(e)).second)
                        reached.push_back(target(e, m_graph));
            for (const query& link : links)
                m_groups[link].push_back(m_count);
        }
    }

    void add_each_link() {
        for (const auto e : boost::make_iterator_range(edges(m_graph)))
            if (std::vector<int>& own = m_groups[link_of(e)]; own.empty())
                own.push_back(m_count++);
    }

    /// The groups lie in rows by their edges' sources, so reading them costs about what a bundled
    /// property does.
    auto option() {
        m_rows.assign(num_vertices(m_graph), {});
        for (const auto& [link, groups] : m_groups) {
            m_rows[link.first].emplace_back(link.second, groups);
            m_rows[link.second].emplace_back(link.first, groups);
        }
        return bg::risk_groups(boost::make_function_property_map<edge, const std::vector<int>&>(
            [this](const edge& e) -> const std::vector<int>& {
                for (const auto& [head, groups] : m_rows[source(e, m_graph)])
                    if (head == target(e, m_graph))
                        return groups;
                return m_none;
            }));
    }

private:
    using edge = typename Graph::edge_descriptor;

    query link_of(const edge& e) const {
        return std::minmax({source(e, m_graph), target(e, m_graph)});
    }

    const Graph& m_graph;
    int m_count = 0;
    std::map<query, std::vector<int>> m_groups;
    std::vector<std::vector<std::pair<std::size_t, std::vector<int>>>> m_rows;
    std::vector<int> m_none;
};

/// There is one group for every six links.
void protect(row& state, const instance& network, const std::vector<query>& pairs, std::size_t k,
             bool shares) {
    const auto g = build<undirected_graph>(network);
    grouped_links<undirected_graph> links(g);
    links.add_nearby(num_edges(g) / 6, 2, 4);
    const auto options = links.option().allow_sharing(shares);
    const auto weights = get(&road::length, g);
    std::vector<double> units;
    for (const query& ends : seeded_queries(num_vertices(g), 9))
        units.push_back(dijkstra_seconds(g, ends, 1));
    if (pairs.size() > 100)
        units = seconds_in_turn(100, [&, distances = std::vector<std::int64_t>(num_vertices(g)),
                                      predecessors =
                                          vertex_list(num_vertices(g))](std::size_t i) mutable {
            return bgl_distance(g, weights, pairs[pairs.size() / 100 * i], distances, predecessors);
        });
    std::vector<double> ratios;
    ratios.reserve(pairs.size());
    state.counters["stopped"] = state.counters["with_all_paths"] = 0;
    for (const query& ends : pairs)
        ratios.push_back(seconds(
                             [&] {
                                 try {
                                     state.counters["with_all_paths"] +=
                                         bg::edge_disjoint_paths(g, ends.first, ends.second, k,
                                                                 weights, options)
                                                     .size() == k
                                             ? 1
                                             : 0;
                                 } catch (const bg::work_limit_exceeded&) {
                                     ++state.counters["stopped"];
                                 }
                                 return 0;
                             },
                             1) /
                         median(units));
    state.counters["pairs"] = static_cast<double>(pairs.size());
    state.counters["median_D"] = median(ratios);
    state.counters["worst_D"] = *std::max_element(ratios.begin(), ratios.end());
}

void protect_on_cogentco(row& state, std::size_t k, bool shares, std::size_t stride) {
    const std::optional<instance> network = shared_network("Cogentco.graphml");
    if (!network)
        return state.skip("Cogentco.graphml is absent");
    std::vector<query> pairs;
    for (std::size_t i = 0; i < network->vertex_count * network->vertex_count; i += stride)
        if (const query ends = {i / network->vertex_count, i % network->vertex_count};
            ends.first < ends.second)
            pairs.push_back(ends);
    protect(state, *network, pairs, k, shares);
}

void weigh_groups(row& state, const region& area) {
    constexpr std::size_t origins = 20;
    constexpr std::size_t floods = 200;
    byways_test::dice random(5);
    std::vector<query> pairs;
    std::vector<bg::demand<std::size_t>> demands;
    for (const std::size_t origin : some_places(area, origins, random)) {
        pairs.emplace_back(origin, origin);
        for (std::size_t i = 0; i < area.places.size(); ++i)
            demands.push_back({origin, area.places[i], static_cast<double>(1 + i % 100)});
    }
    grouped_links<real_csr_graph> roads(area.g);
    roads.add_each_link();
    grouped_links<real_csr_graph> nearby(area.g);
    nearby.add_nearby(floods, 20, 20);
    const auto weights = get(&real_road::length, area.g);
    const auto zones = bg::no_transit(area.zones);
    const std::array groups = {roads.option().no_transit(area.zones),
                               nearby.option().no_transit(area.zones)};
    const std::vector<double> times = seconds_in_turn(4, [&](std::size_t i) {
        return i < 2    ? bg::group_failure_impacts(area.g, demands, weights, groups.at(i)).size()
               : i == 2 ? bg::edge_failure_impacts(area.g, demands, weights, zones).size()
                        : bg::edge_loads(area.g, demands, weights, zones).loads.size();
    });
    const double trees = origins * mean_dijkstra_seconds(area, pairs);
    state.counters["roads_D"] = times[0] / trees;
    state.counters["roads_to_edges"] = times[0] / times[2];
    state.counters["floods_D"] = times[1] / trees;
    state.counters["searches_to_floods"] = floods * trees / times[1];
    state.counters["loads_D"] = times[3] / trees;
}

const bool has_risk_groups = [] {
    add("protected/cogentco/k=2", [](row& state) { protect_on_cogentco(state, 2, false, 1); });
    add("protected/cogentco/k=3", [](row& state) { protect_on_cogentco(state, 3, false, 1); });
    add("protected/cogentco/k=2/sharing",
        [](row& state) { protect_on_cogentco(state, 2, true, 1); });
    add("protected/cogentco/k=3/sharing",
        [](row& state) { protect_on_cogentco(state, 3, true, 97); });
    add_for_new_york(
        "protected/new_york",
        [](row& state, const auto&) {
            protect(state, undirected_new_york(), seeded_queries(new_york().vertex_count, 100), 2,
                    false);
        },
        false);
    add_table("groups/chicago", "ChicagoRegional_net.tntp", weigh_groups);
    add_table("groups/sydney", "Sydney_net.tntp", weigh_groups);
    return true;
}();

} // namespace
} // namespace byways_benchmark
