// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/stress/harness/trial.hpp"
#include "test/support/demand.hpp"
#include "test/support/rounds.hpp"
#include "test/support/route_checks.hpp"

#include <algorithm>
#include <cmath>

using namespace byways_test;

BOOST_AUTO_TEST_SUITE(other_functions)

/// The checks of one pair of different vertices.
class pair_checks {
public:
    pair_checks(dice& random, trial& all, vertex_pair ends)
        : m_random(random), m_all(all), m_ends(ends), query(all.between(ends)),
          m_lengths(all_simple_lengths(query, most_steps)) {}

    void second_and_next() {
        constexpr std::size_t ranked = 12;
        const length_list first = m_lengths ? *m_lengths : m_all.rank({m_ends}, ranked)[0];
        for (const std::vector<route>& found : ask(problem::second_shortest))
            check_ranking(query, found, first.size() < 2 ? length_list() : length_list{first[1]});
        const auto longer =
            first.empty() ? first.end() : std::upper_bound(first.begin(), first.end(), first[0]);
        // With so many ties on cycles of no weight, the search may reach its limit.
        const bool is_known = longer != first.end() || m_lengths || first.size() < ranked;
        if (!is_known && m_all.has_weight_below(1))
            return;
        const auto answers = ask(problem::next_to_shortest);
        length_list expected(longer, longer + (longer != first.end() ? 1 : 0));
        if (!is_known && !answers[0].empty())
            expected = {check_path(query, answers[0][0])};
        BYWAYS_DEMAND(expected.empty() || expected[0] > first[0]);
        for (const std::vector<route>& found : answers)
            check_ranking(query, found, expected);
    }

    void replacements() {
        const bool of_vertices = m_random.below(2) == 0;
        for (const weak_points& found : m_all.ask_weak_points(ends_of(m_ends), of_vertices)) {
            check_detours(found.replacements);
            length_list lengths;
            for (const std::optional<route>& path : found.replacements.routes)
                lengths.push_back(path ? check_path(query, *path) : absent);
            BYWAYS_DEMAND(found.most_vital.has_value() == !lengths.empty());
            BYWAYS_DEMAND(lengths.empty() || lengths.at(*found.most_vital) ==
                                                 *std::max_element(lengths.begin(), lengths.end()));
            if (!of_vertices)
                check_prices(found, lengths);
        }
    }

    void different_routes() {
        if (m_all.has_weight_below(0))
            return;
        const std::size_t k = 2 + m_random.below(3);
        for (const std::vector<route>& found : ask(problem::alternatives, k))
            check_alternatives(query, found, {});
        if (!m_lengths && m_all.has_weight_below(1))
            return;
        const std::int64_t percent = m_random.between(0, 9) * 10;
        for (const std::vector<route>& found : ask(problem::limited_overlap, k, percent))
            (m_lengths ? check_limited_overlap : check_large_limited_overlap)(query, found, k,
                                                                              percent);
    }

    void disjoint_paths() {
        const bool by_vertices = m_random.below(2) == 0;
        const std::size_t k = 2 + m_random.below(3);
        length_list totals = has_few_paths() ? best_disjoint_totals(query, by_vertices)
                                             : plain_disjoint_totals(query, by_vertices, k);
        totals = first_of(totals, k + 1);
        for (const std::vector<route>& found :
             ask(by_vertices ? problem::vertex_disjoint : problem::edge_disjoint, k))
            BYWAYS_DEMAND(found.size() + 1 == totals.size() &&
                          check_disjoint(query, found, by_vertices) == totals.back());
    }

    void shared_paths() {
        const bool by_vertices = m_random.below(2) == 0;
        const std::size_t k = has_few_paths() ? 2 + m_random.below(2) : 2;
        const auto answers = ask(by_vertices ? problem::vertex_sharing : problem::edge_sharing, k);
        const sharing_and_length best =
            has_few_paths()          ? least_sharing_of(all_simple_paths(query), k, by_vertices)
            : answers[0].size() == k ? plain_least_sharing(query, k, by_vertices)
                                     : check_shared_paths(query, answers[0], false);
        for (const std::vector<route>& found : answers)
            BYWAYS_DEMAND(found.size() == answers[0].size() &&
                          check_shared_paths(query, found, by_vertices) == best);
    }

private:
    /// Exhaustive search is quick up to here.
    static constexpr std::size_t most_steps = 2000;

    bool has_few_paths() const { return m_lengths && m_lengths->size() <= 16; }

    std::vector<std::vector<route>> ask(problem kind, std::size_t k = 0, std::int64_t percent = 0) {
        return m_all.ask({kind, ends_of(m_ends), k, percent});
    }

    void check_detours(const replacement_routes& found) const {
        m_lengths ? check_replacements(query, found, 0) : check_large_replacements(query, found, 0);
    }

    void check_prices(const weak_points& found, const length_list& lengths) const {
        BYWAYS_DEMAND(found.prices.size() == lengths.size());
        for (std::size_t i = 0; i < lengths.size(); ++i) {
            const route& shortest = *found.replacements.shortest;
            BYWAYS_DEMAND(found.prices[i].has_value() == (lengths[i] != absent));
            BYWAYS_DEMAND(!found.prices[i] || std::llround(*found.prices[i] * query.scale) ==
                                                  lengths[i] - check_path(query, shortest) +
                                                      query.edges[shortest.edges[i]].weight);
        }
    }

    dice& m_random;
    trial& m_all;
    vertex_pair m_ends;
    const instance& query; ///< BYWAYS_DEMAND prints it by this name.
    std::optional<length_list> m_lengths;
};

/// Returns how many answers it has checked.
std::size_t check_pairs(std::size_t count, void (pair_checks::*check)()) {
    std::size_t queries = 0;
    run_rounds(count, [&](dice& random) {
        const instance graph = random_graph(random, 400);
        trial all(random, graph);
        std::vector<vertex_pair> pairs = random_pairs(random, graph.vertex_count, 7);
        pairs.emplace_back(graph.source, graph.target);
        for (const vertex_pair& ends : pairs)
            if (ends.first != ends.second)
                (pair_checks(random, all, ends).*check)();
        queries += all.queries();
    });
    BOOST_TEST_MESSAGE(queries << " queries");
    return queries;
}

BOOST_AUTO_TEST_CASE(second_and_next) {
    BOOST_TEST(check_pairs(3000, &pair_checks::second_and_next) > rounds(150000U));
}

BOOST_AUTO_TEST_CASE(replacements) {
    BOOST_TEST(check_pairs(4000, &pair_checks::replacements) > rounds(100000U));
}

BOOST_AUTO_TEST_CASE(different_routes) {
    BOOST_TEST(check_pairs(3000, &pair_checks::different_routes) > rounds(100000U));
}

BOOST_AUTO_TEST_CASE(disjoint_paths) {
    BOOST_TEST(check_pairs(6000, &pair_checks::disjoint_paths) > rounds(150000U));
}

BOOST_AUTO_TEST_CASE(shared_paths) {
    BOOST_TEST(check_pairs(3000, &pair_checks::shared_paths) > rounds(75000U));
}

BOOST_AUTO_TEST_CASE(failure_impacts) {
    std::size_t impacts = 0;
    run_rounds(3000, [&](dice& random) {
        const instance graph = random_graph(random, 400);
        trial all(random, graph);
        const std::vector<trip> trips = random_trips(random, graph.vertex_count, 20);
        const bool is_quick = std::all_of(trips.begin(), trips.end(), [&](const trip& own) {
            return all_simple_lengths(all.between({own.source, own.target}), 500).has_value();
        });
        const failure_terms terms = {random.below(2) == 0, {}};
        const exact_impacts expected =
            (is_quick ? impacts_by_enumeration : impacts_by_removal)(graph, trips, terms);
        for (const way by : every_way)
            check_impacts(graph, all.forwards().impacts(by, trips, terms.of_vertices), expected);
        impacts += expected.size();
    });
    BOOST_TEST(impacts > rounds(30000U));
}

BOOST_AUTO_TEST_SUITE_END()
