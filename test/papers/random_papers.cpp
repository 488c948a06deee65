// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The papers' functions on the graphs and rules of the stress suite.

#include "test/support/library_rules.hpp"
#include "test/support/listed_paths.hpp"
#include "test/support/plain_methods.hpp"
#include "test/support/rounds.hpp"

#include <boost/graph/byways.hpp>

#include <algorithm>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(random_papers)

constexpr double epsilon = 0.25;

/// A member is empty where its function refuses the graph.
struct paper_answers {
    std::optional<std::vector<route>> bernstein_ranking;
    std::vector<replacement_routes> bernstein_replacements;
    std::optional<std::vector<route>> matrix_ranking;
    std::optional<replacement_routes> matrix_replacements;
    std::vector<std::optional<route>> next_to_shortest;
};

template <class Graph, class Ends, class Options>
paper_answers ask(const Graph& g, const Ends& s, const Ends& t, std::size_t k, bool has_turns,
                  const Options& options) {
    paper_answers found;
    try {
        found.bernstein_ranking =
            to_routes(g, bg::bernstein_k_shortest_simple_paths(g, s, t, k, epsilon, options));
        if (!has_turns)
            found.bernstein_replacements = {
                to_routes(g, bg::bernstein_edge_replacement_paths(g, s, t, epsilon, options)),
                to_routes(g, bg::bernstein_vertex_replacement_paths(g, s, t, epsilon, options))};
    } catch (const boost::negative_edge&) {
    }
    if constexpr (std::is_integral_v<typename Graph::edge_property_type::value_type>) {
        constexpr std::size_t largest_for_cubic_time = 16;
        if (num_vertices(g) <= largest_for_cubic_time / (has_turns ? 2 : 1)) {
            found.matrix_ranking =
                to_routes(g, bg::vassilevska_williams_k_shortest_simple_paths(g, s, t, k, options));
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

template <class Graph>
paper_answers ask_under(const instance& graph, const rule_mix& rules, const query_ends& ends,
                        std::size_t k) {
    const auto g = build<Graph>(graph);
    const auto halves = halves_of(g, rules, graph.scale);
    const auto options = bg::with_rules(halves[0]).with_rules(halves[1]);
    return ends.are_sets ? ask(g, ends.sources, ends.targets, k, bool(rules.turns), options)
                         : ask(g, ends.sources[0], ends.targets[0], k, bool(rules.turns), options);
}

bool has_weight_below(const instance& query, std::int64_t limit) {
    return std::any_of(query.edges.begin(), query.edges.end(),
                       [&](const edge_spec& e) { return e.weight < limit; });
}

/// `first` has the lengths of the exact ranking, and `next` is the exact next-to-shortest path.
void check_plain(const instance& query, const paper_answers& found, const length_list& first,
                 const std::optional<route>& next) {
    constexpr std::size_t most_steps = 2000;
    const bool is_small = all_simple_lengths(query, most_steps).has_value();
    const auto check_detours = [&](const replacement_routes& own, double allowed) {
        is_small ? check_replacements(query, own, allowed)
                 : check_large_replacements(query, own, allowed);
    };
    BYWAYS_DEMAND(found.bernstein_ranking.has_value() == !has_weight_below(query, 0));
    if (found.bernstein_ranking)
        check_ranking(query, *found.bernstein_ranking, first, epsilon);
    for (const replacement_routes& own : found.bernstein_replacements)
        check_detours(own, epsilon);
    if (found.matrix_ranking) {
        check_ranking(query, *found.matrix_ranking, first);
        check_detours(found.matrix_replacements.value(), 0);
    }
    BYWAYS_DEMAND(!found.next_to_shortest.empty() || has_weight_below(query, 1));
    for (const std::optional<route>& own : found.next_to_shortest)
        if (is_small)
            check_next_to_shortest(query, own);
        else
            BYWAYS_DEMAND(own.has_value() == next.has_value() &&
                          (!own || check_path(query, *own) == check_path(query, *next)));
}

BOOST_AUTO_TEST_CASE(without_rules) {
    std::size_t paths = 0;
    run_rounds(800, [&](dice& random) {
        instance query = random_graph(random, 400);
        with_graph(query, [&](const auto& g) {
            for (int i = 0; i < 6; ++i) {
                const std::size_t s = query.source;
                const std::size_t t = query.target;
                const std::size_t k = 2 + random.below(6);
                const paper_answers found = ask(g, s, t, k, false, bg::no_options());
                length_list first;
                for (const route& path : to_routes(g, bg::k_shortest_simple_paths(g, s, t, k)))
                    first.push_back(check_path(query, path));
                check_plain(query, found, first,
                            found.next_to_shortest.empty()
                                ? std::nullopt
                                : to_route(g, bg::next_to_shortest_path(g, s, t)));
                paths += first.size();
                query.source = random.below(query.vertex_count);
                query.target = random.below(query.vertex_count);
            }
        });
    });
    BOOST_TEST(paths > rounds(8000U));
}

bool is_within_epsilon(std::int64_t length, std::int64_t best) {
    return length == best || (std::max(length, best) != absent && 4 * length <= 5 * best);
}

void check_listed(const instance& query, const paper_answers& found,
                  const std::vector<exact_route>& paths, std::size_t k) {
    const listed_paths listed(query, paths);
    const length_list all = lengths_of(paths);
    if (found.matrix_ranking)
        listed.check_ranking(*found.matrix_ranking, k);
    if (found.bernstein_ranking) {
        const length_list own = listed.lengths(*found.bernstein_ranking);
        BYWAYS_DEMAND(own.size() == std::min(k, all.size()) &&
                      std::equal(own.begin(), own.end(), all.begin(), is_within_epsilon));
    }
    for (const replacement_routes& own : found.bernstein_replacements)
        listed.check_replacements(own, is_within_epsilon);
    if (found.matrix_replacements)
        listed.check_replacements(*found.matrix_replacements);
    for (const std::optional<route>& next : found.next_to_shortest)
        BYWAYS_DEMAND((next ? length_list{listed.length(next)} : length_list()) ==
                      listed.next_length());
}

bool is_refused(const rule_mix& rules, const query_ends& ends) {
    const auto is_shared_zone = [&](std::size_t v) {
        return rules.zones.count(v) != 0 && rules.closed_vertices.count(v) == 0 &&
               holds(ends.targets, v);
    };
    return has_limits(rules) ||
           (ends.are_sets && !rules.turns &&
            std::any_of(ends.sources.begin(), ends.sources.end(), is_shared_zone));
}

BOOST_AUTO_TEST_CASE(under_rules) {
    std::size_t queries = 0;
    run_rounds(2500, [&](dice& random) {
        instance graph = small_graph(random);
        const rule_mix rules = mix_for(random, graph);
        const auto ask_papers =
            graph.directed ? ask_under<real_digraph> : ask_under<undirected_graph>;
        for (int i = 0; i < 6; ++i) {
            const query_ends ends = random_ends(random, graph.vertex_count);
            const std::size_t k = 1 + random.below(6);
            if (is_refused(rules, ends)) {
                BOOST_CHECK_THROW(ask_papers(graph, rules, ends, k), std::invalid_argument);
            } else if (const auto paths = allowed_paths(graph, rules, ends)) {
                check_listed(graph, ask_papers(graph, rules, ends, k), *paths, k);
                queries += paths->size() > 1 ? 1 : 0;
            }
        }
    });
    BOOST_TEST(queries > rounds(1000U));
}

BOOST_AUTO_TEST_CASE(a_refusal_says_why) {
    const auto g = build<undirected_graph>({3, false, 0, 2, {{0, 1, 1}, {1, 2, 1}}});
    bg::path_rules<undirected_graph> rules;
    rules.no_transit = {1};
    const auto options = [&] { return bg::with_rules(rules).with_rules(rules); };
    const vertex_list ends = {0, 1};
    BOOST_CHECK_EXCEPTION(bg::chen_wein_zhang_next_to_shortest_path(g, ends, ends, options()),
                          std::invalid_argument, says("both a source and a target"));
    rules.turn_costs = [](const auto&, const auto&) { return boost::make_optional(0.0); };
    BOOST_CHECK_EXCEPTION(bg::wu_next_to_shortest_path(g, 0, 2, options()), std::invalid_argument,
                          says("makes the graph a directed one"));
    BOOST_CHECK_EXCEPTION(bg::bernstein_edge_replacement_paths(g, 0, 2, 0.5, options()),
                          std::invalid_argument, says("a paper's replacement paths"));
}

BOOST_AUTO_TEST_SUITE_END()
