// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/tables/shared_rankings.hpp"

#include <algorithm>
#include <unordered_map>

namespace byways_solver {
namespace {

/// Fewer pairs with one end gain little over a prepared graph.
constexpr std::size_t least_group = 32;
/// Beyond this, a pair takes far longer to write than to find, and its paths could fill the memory.
constexpr std::size_t most_stored_paths = 100;
constexpr std::size_t most_stored_bytes = std::size_t(32) << 20U;
/// Routes that really differ take more room, and each window has to grow the targets' trees again.
constexpr std::size_t most_bytes_of_routes = std::size_t(192) << 20U;
constexpr std::size_t smallest_window = 512;

struct too_many_paths {};

bool gains_by_sharing(const request& asked) {
    const bool has_a_table = asked.takes_via_routes()
                                 ? asked.least_plateau() > 0
                                 : asked.task == problem::paths && asked.algorithm == method::exact;
    return has_a_table && asked.max_resource.empty() && asked.k <= most_stored_paths;
}

} // namespace

shared_rankings::shared_rankings(engine& serving, const request& asked)
    : m_engine(gains_by_sharing(asked) ? &serving : nullptr), m_asked(asked) {}

std::size_t shared_rankings::rank(const std::vector<vertex_pair>& pairs, std::size_t first) {
    while (m_engine != nullptr) {
        const std::size_t count = std::min(pairs.size() - first, m_largest_size);
        if (try_ranking(&pairs[first], count))
            return count;
        m_largest_size = count / 4;
        if (count <= smallest_window)
            m_engine = nullptr;
    }
    m_routes = stored_routes();
    return pairs.size() - first;
}

/// False if the paths do not fit, or if a pair fails. That one is left to report its own fault.
bool shared_rankings::try_ranking(const vertex_pair* pairs, std::size_t count) {
    std::unordered_map<vertex_id, std::size_t> from;
    std::unordered_map<vertex_id, std::size_t> to;
    for (std::size_t i = 0; i < count; ++i) {
        ++from[pairs[i].source];
        ++to[pairs[i].target];
    }
    std::vector<vertex_pair> grouped;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < count; ++i)
        if (m_asked.takes_via_routes() ||
            std::max(from[pairs[i].source], to[pairs[i].target]) >= least_group) {
            grouped.push_back(pairs[i]);
            places.push_back(i);
        }
    m_routes = stored_routes(grouped.empty() ? 0 : count);
    const auto begin_pair = [&](std::size_t row) { m_routes.begin_pair(places[row]); };
    const auto add_path = [&](number length, const std::vector<edge_id>& edges) {
        m_routes.add(length, edges);
        if (m_routes.bytes() >
            (m_asked.takes_via_routes() ? most_bytes_of_routes : most_stored_bytes))
            throw too_many_paths();
    };
    try {
        if (!grouped.empty())
            m_engine->rank_many(m_asked, grouped, {begin_pair, add_path}, nullptr);
    } catch (const too_many_paths&) {
        return false;
    } catch (const failure&) {
        return false;
    }
    return true;
}

} // namespace byways_solver
