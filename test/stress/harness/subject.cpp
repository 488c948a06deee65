// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/subject.hpp"

#include "test/support/graphs.hpp"
#include "test/tables/table_answers.hpp"

#include <boost/graph/byways.hpp>

namespace byways_test {
namespace {

/// The free functions, under the names of a finder's members.
template <class Graph>
struct free_functions {
#define BYWAYS_FORWARD(name)                                                                       \
    template <class... Arguments>                                                                  \
    auto name(const Arguments&... arguments) const {                                               \
        return bg::name(g, arguments...);                                                          \
    }
    BYWAYS_FORWARD(k_shortest_simple_paths)
    BYWAYS_FORWARD(shortest_simple_paths)
    BYWAYS_FORWARD(second_shortest_path)
    BYWAYS_FORWARD(next_to_shortest_path)
    BYWAYS_FORWARD(limited_overlap_paths)
    BYWAYS_FORWARD(alternative_paths)
    BYWAYS_FORWARD(edge_disjoint_paths)
    BYWAYS_FORWARD(vertex_disjoint_paths)
    BYWAYS_FORWARD(edge_replacement_paths)
    BYWAYS_FORWARD(vertex_replacement_paths)
    BYWAYS_FORWARD(vickrey_prices)
    BYWAYS_FORWARD(most_vital_edge)
    BYWAYS_FORWARD(most_vital_vertex)
    BYWAYS_FORWARD(many_pairs_k_shortest_simple_paths)
    BYWAYS_FORWARD(edge_failure_impacts)
    BYWAYS_FORWARD(vertex_failure_impacts)
#undef BYWAYS_FORWARD

    const Graph& g;
};

template <class Graph>
class graph_subject final : public subject {
public:
    graph_subject(const instance& graph, std::set<std::size_t> changed)
        : m_graph(build<Graph>(graph)), m_changed(std::move(changed)) {}

    std::vector<route> paths(way by, const question& asked) override {
        return through(by, [&](auto& api) { return to_routes(m_graph, answer(api, asked)); });
    }

    weak_points weak_points_of(way by, vertex_pair ends, bool of_vertices) override {
        return through(by, [&](auto& api) {
            const auto [s, t] = ends;
            const auto position = [](const auto& vital) {
                return vital ? std::optional(vital->position) : std::nullopt;
            };
            if (of_vertices)
                return weak_points{to_routes(m_graph, api.vertex_replacement_paths(s, t)),
                                   position(api.most_vital_vertex(s, t)),
                                   {}};
            weak_points found = {to_routes(m_graph, api.edge_replacement_paths(s, t)),
                                 position(api.most_vital_edge(s, t)),
                                 {}};
            for (const auto& price : api.vickrey_prices(s, t).prices)
                found.prices.push_back(price ? std::optional<long double>(*price) : std::nullopt);
            return found;
        });
    }

    std::vector<std::vector<route>> table(way by, const std::vector<vertex_pair>& pairs,
                                          std::size_t k, const path_rules* rules) override {
        return routes_by_row(m_graph, pairs.size(), [&](const auto& sink) {
            through(by, [&](auto& api) {
                if (rules == nullptr)
                    return api.many_pairs_k_shortest_simple_paths(pairs, k, sink);
                api.many_pairs_k_shortest_simple_paths(pairs, k, sink,
                                                       rule_options<Graph>(m_graph, *rules)());
            });
        });
    }

    std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                         bool of_vertices) override {
        return through(by, [&, demands = demands_of(trips)](auto& api) {
            return of_vertices ? numbered(m_graph, api.vertex_failure_impacts(demands))
                               : numbered(m_graph, api.edge_failure_impacts(demands));
        });
    }

    paper_answers papers(vertex_pair ends, std::size_t k, double epsilon) override {
        const auto [s, t] = ends;
        const Graph& g = m_graph;
        paper_answers found;
        try {
            found.bernstein_ranking =
                to_routes(g, bg::bernstein_k_shortest_simple_paths(g, s, t, k, epsilon));
            found.bernstein_replacements = {
                to_routes(g, bg::bernstein_edge_replacement_paths(g, s, t, epsilon)),
                to_routes(g, bg::bernstein_vertex_replacement_paths(g, s, t, epsilon))};
        } catch (const boost::negative_edge&) {
        }
        if constexpr (std::is_integral_v<weight>) {
            constexpr std::size_t largest_for_cubic_time = 16;
            if (num_vertices(g) <= largest_for_cubic_time) {
                found.matrix_ranking =
                    to_routes(g, bg::vassilevska_williams_k_shortest_simple_paths(g, s, t, k));
                found.matrix_replacements =
                    to_routes(g, bg::vassilevska_williams_replacement_paths(g, s, t));
            }
        }
        if constexpr (boost::is_undirected_graph<Graph>::value)
            found.next_to_shortest.push_back(to_route(g, bg::wu_next_to_shortest_path(g, s, t)));
        try {
            found.next_to_shortest.push_back(
                to_route(g, bg::chen_wein_zhang_next_to_shortest_path(g, s, t)));
        } catch (const bg::zero_weight_cycle&) {
        }
        return found;
    }

    bool is_prepared() override { return finder_for(way::prepared_finder).is_prepared(); }

private:
    using finder = bg::path_finder<Graph>;
    using path_list = std::vector<bg::result_path_t<Graph>>;
    using weight = typename Graph::edge_property_type::value_type;

    template <class Call>
    auto through(way by, const Call& call) {
        free_functions<Graph> functions = {m_graph};
        return by == way::free_function ? call(functions) : call(finder_for(by));
    }

    finder& finder_for(way by) {
        std::optional<finder>& kept = by == way::finder ? m_finder : m_prepared;
        if (kept)
            return *kept;
        const auto weights = get(boost::edge_weight, m_graph);
        std::vector<typename Graph::edge_descriptor> changed;
        std::vector<weight> true_weights;
        std::set<std::size_t> left = m_changed;
        for (std::size_t v = 0; v < num_vertices(m_graph); ++v)
            for (const auto e : boost::make_iterator_range(out_edges(v, m_graph)))
                if (left.erase(get(boost::edge_index, m_graph, e)) != 0) {
                    changed.push_back(e);
                    // Only a higher weight is sure to make no negative cycle.
                    true_weights.push_back(std::exchange(weights[e], weights[e] + 7));
                }
        kept.emplace(m_graph);
        if (by == way::prepared_finder)
            kept->prepare();
        for (std::size_t i = 0; i < changed.size(); ++i)
            weights[changed[i]] = true_weights[i];
        kept->update_weights(changed);
        return *kept;
    }

    template <class Api>
    path_list answer(Api& api, const question& asked) const {
        const std::size_t s = asked.source;
        const std::size_t t = asked.target;
        const std::size_t k = asked.k;
        const auto listed = [](const auto& path) { return path ? path_list{*path} : path_list(); };
        const auto with = [](std::vector<std::size_t> more, std::size_t end) {
            more.push_back(end);
            return more;
        };
        switch (asked.kind) {
        case problem::ranking:
            return api.k_shortest_simple_paths(s, t, k);
        case problem::lazy_ranking: {
            path_list found;
            auto range = api.shortest_simple_paths(s, t);
            for (auto at = range.begin(); found.size() < k && at != range.end(); ++at)
                found.push_back(*at);
            return found;
        }
        case problem::ruled_ranking:
            return api.k_shortest_simple_paths(s, t, k,
                                               rule_options<Graph>(m_graph, *asked.rules)());
        case problem::ranking_between_sets:
            return api.k_shortest_simple_paths(with(asked.more_sources, s),
                                               with(asked.more_targets, t), k,
                                               rule_options<Graph>(m_graph, *asked.rules)());
        case problem::second_shortest:
            return listed(api.second_shortest_path(s, t));
        case problem::next_to_shortest:
            return listed(api.next_to_shortest_path(s, t));
        case problem::limited_overlap:
            return api.limited_overlap_paths(s, t, k,
                                             static_cast<double>(asked.overlap_percent) / 100);
        case problem::alternatives:
            return api.alternative_paths(s, t, k);
        case problem::edge_disjoint:
            return api.edge_disjoint_paths(s, t, k);
        case problem::vertex_disjoint:
            return api.vertex_disjoint_paths(s, t, k);
        case problem::edge_sharing:
            return api.edge_disjoint_paths(s, t, k, bg::allow_sharing(true));
        case problem::vertex_sharing:
            break;
        }
        return api.vertex_disjoint_paths(s, t, k, bg::allow_sharing(true));
    }

    Graph m_graph;
    std::set<std::size_t> m_changed;
    std::optional<finder> m_finder;
    std::optional<finder> m_prepared;
};

} // namespace

std::unique_ptr<subject> subject_of(const instance& graph, const std::set<std::size_t>& changed) {
    if (graph.directed && graph.scale == 1)
        return std::make_unique<graph_subject<digraph>>(graph, changed);
    if (graph.directed)
        return std::make_unique<graph_subject<real_digraph>>(graph, changed);
    if (graph.scale == 1)
        return std::make_unique<graph_subject<undirected_graph>>(graph, changed);
    return std::make_unique<graph_subject<real_undirected_graph>>(graph, changed);
}

std::vector<std::vector<route>> widest_paths(const instance& query, std::size_t k) {
    const auto g = build<digraph>(query);
    auto finder = bg::make_path_finder(g, bg::prefer_widest());
    const std::size_t s = query.source;
    const std::size_t t = query.target;
    return {to_routes(g, bg::k_shortest_simple_paths(g, s, t, k, bg::prefer_widest())),
            to_routes(g, finder.k_shortest_simple_paths(s, t, k))};
}

std::vector<route> turning_routes(const instance& query, const turn_table& turns, std::size_t k) {
    const auto g = build<digraph>(query);
    const auto expanded = turn_graph_of(g, turns);
    std::vector<route> routes;
    for (const auto& path : bg::k_shortest_simple_paths(expanded, expanded.departure(query.source),
                                                        expanded.arrival(query.target), k))
        routes.push_back(to_route(g, expanded.route(path)));
    return routes;
}

} // namespace byways_test
