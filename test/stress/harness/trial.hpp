// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_STRESS_HARNESS_TRIAL_HPP
#define BYWAYS_TEST_STRESS_HARNESS_TRIAL_HPP

// Puts each question to the free function, to a finder, to a prepared finder and to the reversed
// graph.

#include "test/stress/harness/subject.hpp"
#include "test/support/generators.hpp"
#include "test/support/listed_paths.hpp"

#include <array>
#include <functional>
#include <memory>
#include <vector>

namespace byways_test {

constexpr std::array<way, 3> every_way = {way::free_function, way::finder, way::prepared_finder};

class trial {
public:
    /// `rules` are as for `subject_of`.
    trial(dice& random, instance graph, const rule_mix* rules = nullptr);

    /// The graph, with these ends.
    const instance& between(vertex_pair ends);
    subject& forwards() { return *m_forwards; }

    /// One answer for each way. That of the reversed graph is turned round again.
    std::vector<std::vector<route>> ask(const question& asked);
    std::vector<weak_points> ask_weak_points(const query_ends& ends, bool of_vertices);

    /// Requires all the ways and a table to give valid rankings of the same lengths, which it
    /// returns for each pair.
    std::vector<length_list> rank(const std::vector<vertex_pair>& pairs, std::size_t k);

    bool has_weight_below(std::int64_t limit) const;

    /// How many answers the library has given.
    std::size_t queries() const { return m_queries; }

private:
    way any_way() { return every_way.at(m_random.below(every_way.size())); }

    dice& m_random;
    instance m_query;
    const rule_mix* m_rules;
    rule_mix m_backward_rules;
    std::unique_ptr<subject> m_forwards;
    std::unique_ptr<subject> m_backwards;
    std::size_t m_queries = 0;
};

/// Pairs in groups that share an end, and others. Half of the time, those with one target come in a
/// row, so that a finder uses its tree again.
std::vector<vertex_pair> random_pairs(dice& random, std::size_t vertex_count, std::size_t most);

inline query_ends ends_of(vertex_pair ends) {
    return {{ends.first}, {ends.second}};
}

} // namespace byways_test

#endif
