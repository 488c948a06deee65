// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/subject.hpp"

#include "test/support/graphs.hpp"
#include "test/support/table_answers.hpp"

#include <boost/graph/byways.hpp>

#include <array>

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

/// The rules in the library's terms, in two halves.
template <class Graph>
std::array<bg::path_rules<Graph>, 2> halves_of(const Graph& g, const rule_mix& mix,
                                               std::int64_t scale) {
    std::array<bg::path_rules<Graph>, 2> halves;
    std::set<std::size_t> unlisted = mix.closed_edges;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            if (const std::size_t number = get(boost::edge_index, g, e);
                unlisted.erase(number) != 0)
                halves.at(number % 2).avoid_edges.push_back(e);
    for (const std::size_t v : mix.closed_vertices)
        halves.at(v % 2).avoid_vertices.push_back(v);
    for (const std::size_t v : mix.zones)
        halves.at(v % 2).no_transit.push_back(v);
    for (std::size_t i = 0; i < 2; ++i)
        if (const resource_rule& own = mix.resources.at(i); own.limit != absent)
            halves.at(i).max_resource.push_back(
                {[&g, &own](const auto& e) {
                     return static_cast<double>(own.amounts[get(boost::edge_index, g, e)]) / 10;
                 },
                 static_cast<double>(own.limit) / 10});
    bg::path_rules<Graph>& either = halves.at(num_vertices(g) % 2);
    bg::path_rules<Graph>& other = halves.at(1 - num_vertices(g) % 2);
    either.merge_parallel_edges = mix.merges_parallel_edges;
    if (mix.max_length != absent) {
        either.max_length = static_cast<double>(mix.max_length) / static_cast<double>(scale);
        other.max_length = *either.max_length + 5;
    }
    if (mix.stretch_percent != absent)
        other.max_stretch = static_cast<double>(mix.stretch_percent) / 100;
    if (mix.max_edges != SIZE_MAX) {
        either.max_edges = mix.max_edges;
        other.max_edges = mix.max_edges + 1;
    }
    // Each half has a share of every turn's cost, and some of the bans.
    for (std::int64_t i = 0; mix.turns && i < 2; ++i)
        halves.at(static_cast<std::size_t>(i)).turn_costs =
            [&g, turns = *mix.turns, scale, i](const auto& from,
                                               const auto& to) -> boost::optional<double> {
            BOOST_ASSERT(target(from, g) == source(to, g));
            const std::size_t entered = get(boost::edge_index, g, to);
            const std::int64_t cost = cost_in(turns, get(boost::edge_index, g, from), entered);
            if (cost == absent)
                return boost::make_optional(static_cast<std::int64_t>(entered % 2) != i, 0.0);
            const std::int64_t share = (cost + i) / 2;
            return static_cast<double>(share) / static_cast<double>(scale);
        };
    return halves;
}

/// Without rules it passes no options at all, as most callers do.
template <class Graph, bool HasRules>
class graph_subject final : public subject {
public:
    graph_subject(const instance& graph, std::set<std::size_t> changed, const rule_mix* rules)
        : m_graph(build<Graph>(graph)), m_changed(std::move(changed)) {
        if constexpr (HasRules)
            m_rules = halves_of(m_graph, *rules, graph.scale);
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

    std::vector<numbered_impact> impacts(way by, const std::vector<trip>& trips,
                                         bool of_vertices) override {
        return through(by, [&, demands = demands_of(trips)](auto& api, const auto& options) {
            return of_vertices ? numbered(m_graph, api.vertex_failure_impacts(demands, options))
                               : numbered(m_graph, api.edge_failure_impacts(demands, options));
        });
    }

    paper_answers papers(const query_ends& ends, std::size_t k, double epsilon) override {
        return through(way::free_function, ends,
                       [&](auto& api, const auto& from, const auto& to, const auto& options) {
                           if constexpr (std::is_same_v<decltype(api), free_functions<Graph>&>)
                               return this->by_papers(from, to, k, epsilon, options);
                           else
                               return paper_answers();
                       });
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

    template <class Ends, class Options>
    paper_answers by_papers(const Ends& s, const Ends& t, std::size_t k, double epsilon,
                            const Options& options) const {
        const Graph& g = m_graph;
        const bool has_turns = bool(m_rules[0].turn_costs);
        paper_answers found;
        try {
            found.bernstein_ranking =
                to_routes(g, bg::bernstein_k_shortest_simple_paths(g, s, t, k, epsilon, options));
            if (!has_turns)
                found.bernstein_replacements = {
                    to_routes(g, bg::bernstein_edge_replacement_paths(g, s, t, epsilon, options)),
                    to_routes(g,
                              bg::bernstein_vertex_replacement_paths(g, s, t, epsilon, options))};
        } catch (const boost::negative_edge&) {
        }
        if constexpr (std::is_integral_v<weight>) {
            constexpr std::size_t largest_for_cubic_time = 16;
            if (num_vertices(g) <= largest_for_cubic_time / (has_turns ? 2 : 1)) {
                found.matrix_ranking = to_routes(
                    g, bg::vassilevska_williams_k_shortest_simple_paths(g, s, t, k, options));
                if (!has_turns)
                    found.matrix_replacements =
                        to_routes(g, bg::vassilevska_williams_replacement_paths(g, s, t, options));
            }
        }
        if constexpr (boost::is_undirected_graph<Graph>::value && std::is_integral_v<Ends>)
            if (!has_turns)
                found.next_to_shortest.push_back(
                    to_route(g, bg::wu_next_to_shortest_path(g, s, t, options)));
        try {
            found.next_to_shortest.push_back(
                to_route(g, bg::chen_wein_zhang_next_to_shortest_path(g, s, t, options)));
        } catch (const bg::zero_weight_cycle&) {
        }
        return found;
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
    static path_list answer(Api& api, const Ends& from, const Ends& to, const question& asked,
                            const Options& options) {
        const std::size_t k = asked.k;
        const auto listed = [](const auto& path) { return path ? path_list{*path} : path_list(); };
        const auto sharing = [&](bool is_allowed) {
            if constexpr (HasRules)
                return options.allow_sharing(is_allowed);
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
            return api.alternative_paths(from, to, k, options);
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
    std::optional<finder> m_finder;
    std::optional<finder> m_prepared;
};

template <class Graph>
std::unique_ptr<subject> subject_as(const instance& graph, const std::set<std::size_t>& changed,
                                    const rule_mix* rules) {
    if (rules != nullptr)
        return std::make_unique<graph_subject<Graph, true>>(graph, changed, rules);
    return std::make_unique<graph_subject<Graph, false>>(graph, changed, rules);
}

} // namespace

std::unique_ptr<subject> subject_of(const instance& graph, const std::set<std::size_t>& changed,
                                    const rule_mix* rules) {
    if (graph.directed && graph.scale != 1)
        return subject_as<real_digraph>(graph, changed, rules);
    if (!graph.directed && graph.scale == 1)
        return subject_as<undirected_graph>(graph, changed, rules);
    // Rules for the other two types would add more to the time for compiling than to the test.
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
