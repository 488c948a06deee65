// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/subject.hpp"

#include "test/support/graphs.hpp"
#include "test/support/library_rules.hpp"
#include "test/support/table_answers.hpp"

#include <boost/graph/byways.hpp>

#include <array>
#include <stdexcept>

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
    BYWAYS_FORWARD(many_pairs_alternative_paths)
    BYWAYS_FORWARD(edge_failure_impacts)
    BYWAYS_FORWARD(vertex_failure_impacts)
#undef BYWAYS_FORWARD

    const Graph& g;
};

/// Without rules it passes no options at all, as most callers do.
template <class Graph, bool HasRules>
class graph_subject final : public subject {
public:
    graph_subject(const instance& graph, std::set<std::size_t> changed, const rule_mix* rules)
        : m_graph(build<Graph>(graph)), m_changed(std::move(changed)) {
        if constexpr (HasRules) {
            m_rules = halves_of(m_graph, *rules, graph.scale);
            m_groups = {&m_graph, &rules->groups};
        }
    }

    std::vector<route> paths(way by, const question& asked) override {
        return through(by, asked.ends,
                       [&](auto& api, const auto& from, const auto& to, const auto& options) {
                           return to_routes(m_graph, answer(api, from, to, asked, options));
                       });
    }

    weak_points weak_points_of(way by, const query_ends& ends, bool of_vertices) override {
        return through(
            by, ends, [&](auto& api, const auto& from, const auto& to, const auto& options) {
                const auto position = [](const auto& vital) {
                    return vital ? std::optional(vital->position) : std::nullopt;
                };
                if (of_vertices)
                    return weak_points{
                        to_routes(m_graph, api.vertex_replacement_paths(from, to, options)),
                        position(api.most_vital_vertex(from, to, options)),
                        {}};
                weak_points found = {
                    to_routes(m_graph, api.edge_replacement_paths(from, to, options)),
                    position(api.most_vital_edge(from, to, options)),
                    {}};
                for (const auto& price : api.vickrey_prices(from, to, options).prices)
                    found.prices.push_back(price ? std::optional<long double>(*price)
                                                 : std::nullopt);
                return found;
            });
    }

    std::vector<std::vector<route>> table(way by, const std::vector<vertex_pair>& pairs,
                                          std::size_t k) override {
        return routes_by_row(m_graph, pairs.size(), [&](const auto& sink) {
            through(by, [&](auto& api, const auto& options) {
                api.many_pairs_k_shortest_simple_paths(pairs, k, sink, options);
            });
        });
    }

    std::vector<std::vector<route>> route_table(way by, const std::vector<vertex_pair>& pairs,
                                                std::size_t k, via_limits limits) override {
        return routes_by_row(m_graph, pairs.size(), [&](const auto& sink) {
            const auto ask = [&](auto& api, const auto& options) {
                api.many_pairs_alternative_paths(pairs, k, sink, within(limits, options));
            };
            // With rules, the free function would be compiled apart from the finder's.
            if constexpr (HasRules)
                ask(finder_for(by), half(1));
            else
                through(by, ask);
        });
    }

    std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                         bool of_vertices) override {
        return through(by, [&, demands = demands_of(trips)](auto& api, const auto& options) {
            return of_vertices ? numbered(m_graph, api.vertex_failure_impacts(demands, options))
                               : numbered(m_graph, api.edge_failure_impacts(demands, options));
        });
    }

    std::vector<numbered_impact>
    group_impacts([[maybe_unused]] way by,
                  [[maybe_unused]] const std::vector<trip>& trips) override {
        if constexpr (HasRules)
            return numbered(m_graph, finder_for(by).group_failure_impacts(
                                         demands_of(trips), half(1).risk_groups(m_groups)));
        throw std::logic_error("groups are compiled only with rules");
    }

    numbered_loads loads([[maybe_unused]] way by,
                         [[maybe_unused]] const std::vector<trip>& trips) override {
        if constexpr (HasRules)
            return numbered(m_graph, finder_for(by).edge_loads(demands_of(trips), half(1)));
        throw std::logic_error("loads are compiled only with rules");
    }

    bool is_prepared() override { return finder_for(way::prepared_finder).is_prepared(); }

private:
    using options_type =
        std::conditional_t<HasRules, decltype(bg::with_rules(bg::path_rules<Graph>())),
                           bg::no_options>;
    using finder = bg::path_finder<Graph, options_type>;
    using path_list = std::vector<bg::result_path_t<Graph>>;
    using weight = typename Graph::edge_property_type::value_type;

    options_type half(std::size_t i) const {
        if constexpr (HasRules)
            return bg::with_rules(m_rules.at(i));
        else
            return {};
    }

    template <class Options>
    static auto within(via_limits limits, const Options& options) {
        const auto fraction = [](std::int64_t percent) {
            return static_cast<double>(percent) / 100;
        };
        const auto start = [&] {
            if constexpr (HasRules)
                return options.max_overlap(fraction(limits.overlap_percent));
            else
                return bg::max_overlap(fraction(limits.overlap_percent));
        };
        return start()
            .local_optimality(fraction(limits.window_percent))
            .min_plateau(fraction(limits.plateau_percent));
    }

    template <class Call>
    auto through(way by, const Call& call) {
        if (by != way::free_function)
            return call(finder_for(by), half(1));
        free_functions<Graph> functions = {m_graph};
        if constexpr (HasRules)
            return call(functions, half(0).with_rules(m_rules[1]));
        else
            return call(functions, half(1));
    }

    template <class Call>
    auto through(way by, const query_ends& ends, const Call& call) {
        return through(by, [&](auto& api, const auto& options) {
            if constexpr (HasRules)
                if (ends.are_sets)
                    return call(api, ends.sources, ends.targets, options);
            return call(api, ends.sources.at(0), ends.targets.at(0), options);
        });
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
        kept.emplace(m_graph, half(0));
        if (by == way::prepared_finder)
            kept->prepare();
        for (std::size_t i = 0; i < changed.size(); ++i)
            weights[changed[i]] = true_weights[i];
        kept->update_weights(changed);
        return *kept;
    }

    template <class Api, class Ends, class Options>
    path_list answer(Api& api, const Ends& from, const Ends& to, const question& asked,
                     const Options& options) const {
        const std::size_t k = asked.k;
        const auto listed = [](const auto& path) { return path ? path_list{*path} : path_list(); };
        const auto sharing = [&](bool is_allowed) {
            if constexpr (HasRules)
                return options.allow_sharing(is_allowed).risk_groups(m_groups);
            else
                return bg::allow_sharing(is_allowed);
        };
        switch (asked.kind) {
        case problem::ranking:
            return api.k_shortest_simple_paths(from, to, k, options);
        case problem::lazy_ranking: {
            path_list found;
            auto range = api.shortest_simple_paths(from, to, options);
            for (auto at = range.begin(); found.size() < k && at != range.end(); ++at)
                found.push_back(*at);
            return found;
        }
        case problem::second_shortest:
            return listed(api.second_shortest_path(from, to, options));
        case problem::next_to_shortest:
            return listed(api.next_to_shortest_path(from, to, options));
        case problem::limited_overlap:
            return api.limited_overlap_paths(
                from, to, k, static_cast<double>(asked.overlap_percent) / 100, options);
        case problem::alternatives:
            return api.alternative_paths(from, to, k, within(asked.via, options));
        case problem::edge_disjoint:
        case problem::edge_sharing:
            return api.edge_disjoint_paths(from, to, k,
                                           sharing(asked.kind == problem::edge_sharing));
        case problem::vertex_disjoint:
        case problem::vertex_sharing:
            break;
        }
        return api.vertex_disjoint_paths(from, to, k,
                                         sharing(asked.kind == problem::vertex_sharing));
    }

    Graph m_graph;
    std::set<std::size_t> m_changed;
    std::array<bg::path_rules<Graph>, 2> m_rules;
    group_map<Graph> m_groups = {};
    std::optional<finder> m_finder;
    std::optional<finder> m_prepared;
};

} // namespace

std::unique_ptr<subject> subject_of(const instance& graph, const std::set<std::size_t>& changed,
                                    const rule_mix* rules) {
    // Each type is compiled either with rules or without, since compiling is what takes the time.
    static const rule_mix no_rules;
    const rule_mix* const given = rules != nullptr ? rules : &no_rules;
    if (graph.directed && graph.scale != 1)
        return std::make_unique<graph_subject<real_digraph, true>>(graph, changed, given);
    if (!graph.directed && graph.scale == 1)
        return std::make_unique<graph_subject<undirected_graph, true>>(graph, changed, given);
    BOOST_REQUIRE(rules == nullptr);
    if (graph.directed)
        return std::make_unique<graph_subject<digraph, false>>(graph, changed, rules);
    return std::make_unique<graph_subject<real_undirected_graph, false>>(graph, changed, rules);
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
