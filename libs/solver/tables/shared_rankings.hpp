// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_TABLES_SHARED_RANKINGS_HPP
#define BYWAYS_LIBS_SOLVER_TABLES_SHARED_RANKINGS_HPP

#include "libs/solver/engine/engine.hpp"
#include "libs/solver/tables/stored_routes.hpp"

#include <cstddef>
#include <vector>

namespace byways_solver {

/// Ranks the pairs that have an end in common with many others, in whatever order they come, and
/// keeps their paths. What it keeps depends on the pairs alone.
class shared_rankings {
public:
    /// For a request that does not gain, it keeps nothing.
    shared_rankings(engine& serving, const request& asked);

    /// Returns how many of the pairs from `first` on it has dealt with. Its `routes` count from
    /// there.
    std::size_t rank(const std::vector<vertex_pair>& pairs, std::size_t first);
    const stored_routes& routes() const { return m_routes; }

private:
    bool try_ranking(const vertex_pair* pairs, std::size_t count);

    engine* m_engine; ///< Null once it has given up.
    const request& m_asked;
    std::size_t m_largest_size = SIZE_MAX;
    stored_routes m_routes;
};

} // namespace byways_solver

#endif
