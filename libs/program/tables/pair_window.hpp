// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_TABLES_PAIR_WINDOW_HPP
#define BYWAYS_LIBS_PROGRAM_TABLES_PAIR_WINDOW_HPP

#include "libs/io/pairs/pair_source.hpp"
#include "libs/program/solvers/solver.hpp"
#include "libs/program/tables/stored_routes.hpp"

#include <cstddef>
#include <deque>
#include <exception>

namespace byways_program {

/// The pairs of a batch, many at a time, so that those with an end in common can be ranked together
/// in whatever order they come. Which pairs a window has depends on the input alone.
class pair_window {
public:
    pair_window(byways_io::pair_source& source, const request& asked)
        : m_source(source), m_asked(asked) {}

    /// Drops the pairs in hand, and reads the next. False at the end.
    bool advance();

    /// Ranks the pairs that have an end in common with many others. This may shorten the window.
    void rank_together(solver& engine, std::size_t threads);

    std::size_t size() const { return m_size; }
    const byways_io::query_line& operator[](std::size_t i) const { return m_pairs[i]; }
    const stored_routes& routes() const { return m_routes; }

    /// Throws what has kept the rest of the pairs from being read, if anything has.
    void check_input() const;

private:
    bool try_ranking(solver& engine, std::size_t threads);

    byways_io::pair_source& m_source;
    const request& m_asked;
    std::deque<byways_io::query_line> m_pairs; ///< With any that were read beyond the window.
    std::size_t m_size = 0;
    /// A table between two thousand zones then has some sixty pairs for each, in any order.
    std::size_t m_largest_size = std::size_t(1) << 17U;
    bool m_has_ended = false;
    bool m_has_given_up = false;
    std::exception_ptr m_reading_failure;
    stored_routes m_routes;
};

} // namespace byways_program

#endif
