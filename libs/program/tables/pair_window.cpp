// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/pair_window.hpp"

#include "libs/io/input_error.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_map>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

/// Fewer pairs with one end gain little over a prepared graph.
constexpr std::size_t least_group = 32;
/// Beyond this, a pair takes far longer to write than to find, and its paths could fill the memory.
constexpr std::size_t most_stored_paths = 100;
constexpr std::size_t most_stored_bytes = std::size_t(32) << 20U;
constexpr std::size_t smallest_window = 512;

} // namespace

bool pair_window::advance() {
    m_pairs.erase(m_pairs.begin(), m_pairs.begin() + static_cast<std::ptrdiff_t>(m_size));
    m_routes = stored_routes();
    try {
        while (m_pairs.size() < m_largest_size && !m_has_ended) {
            byways_io::query_line pair;
            m_has_ended = !m_source.next(pair);
            if (!m_has_ended)
                m_pairs.push_back(std::move(pair));
        }
    } catch (const byways_io::input_error&) {
        m_has_ended = true;
        m_reading_failure = std::current_exception();
    }
    m_size = std::min(m_pairs.size(), m_largest_size);
    return m_size != 0;
}

void pair_window::check_input() const {
    if (m_reading_failure)
        std::rethrow_exception(m_reading_failure);
}

void pair_window::rank_together(solver& engine, std::size_t threads) {
    if (m_asked.task != command::paths || m_asked.algorithm != method::exact ||
        !m_asked.limits.empty() || m_asked.k > most_stored_paths)
        return;
    while (!m_has_given_up && !try_ranking(engine, threads)) {
        m_routes = stored_routes();
        m_has_given_up = m_size <= smallest_window;
        if (!m_has_given_up)
            m_size = m_largest_size = m_size / 4;
    }
}

/// False if the paths do not fit, or if a pair fails. That one is left to report its own fault.
bool pair_window::try_ranking(solver& engine, std::size_t threads) {
    const auto is_sound = [&](const byways_io::query_line& pair) {
        return pair.fault.empty() && !m_asked.rules.avoids(pair.ends.tail);
    };
    std::unordered_map<vertex_id, std::size_t> from;
    std::unordered_map<vertex_id, std::size_t> to;
    for (std::size_t i = 0; i < m_size; ++i)
        if (is_sound(m_pairs[i])) {
            ++from[m_pairs[i].ends.tail];
            ++to[m_pairs[i].ends.head];
        }
    std::vector<vertex_pair> grouped;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < m_size; ++i)
        if (const byways_io::link ends = m_pairs[i].ends;
            is_sound(m_pairs[i]) && std::max(from[ends.tail], to[ends.head]) >= least_group) {
            grouped.push_back({ends.tail, ends.head});
            places.push_back(i);
        }
    if (grouped.empty())
        return true;
    m_routes = stored_routes(m_size);
    const auto begin_pair = [&](std::size_t row) { m_routes.begin_pair(places[row]); };
    const auto add_path = [&](number length, const std::vector<std::uint32_t>& edges) {
        m_routes.add(length, edges);
        if (m_routes.bytes() > most_stored_bytes)
            throw std::length_error("the paths of a window do not fit");
    };
    try {
        engine.rank_many(grouped, threads, {begin_pair, add_path});
    } catch (const std::logic_error&) {
        return false;
    } catch (const std::runtime_error&) {
        return false;
    }
    return true;
}

} // namespace byways_program
