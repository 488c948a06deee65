// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_TABLES_ORDERED_OUTPUT_HPP
#define BYWAYS_LIBS_PROGRAM_TABLES_ORDERED_OUTPUT_HPP

#include "libs/program/console.hpp"
#include "libs/program/tables/pair_window.hpp"

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace byways_program {

struct outcome {
    std::string text;
    std::string complaint;
};

/// Deals out the pairs of a window to the threads, and prints their answers in order.
///
/// Pairs with one target share a search, so a thread that has answered one gets the next with that
/// target, however far ahead it is. Answers then wait for their turn. While too many do, the pairs
/// go out in order, and a thread that is too far ahead waits.
class ordered_output {
public:
    /// `earlier` pairs have come before this window.
    ordered_output(const pair_window& pairs, progress_bar& bar, std::size_t earlier);

    /// How many targets the pairs have that are still to be searched.
    std::size_t target_count() const { return m_next_by_target.size(); }

    /// Replaces a thread's last place in the window by its next. False at the end.
    bool take(std::optional<std::size_t>& place);

    /// `print_in_turn` throws this if earlier pairs have no thread yet. The pair has then been
    /// taken back, and will go out again.
    struct too_early {};

    /// Part of a long answer is not kept, so its thread waits until the answers before it are out.
    void print_in_turn(std::size_t place, const std::string& text);
    void deliver(std::size_t place, outcome result);

    /// Stops all the threads with the exception in hand.
    void fail();

    /// Once the threads have ended. It throws their failure, and returns false if any pair was bad.
    bool finish() const;

private:
    bool has_room() const;
    std::optional<std::size_t> next_with_target_of(std::size_t place);

    const pair_window& m_pairs;
    progress_bar& m_bar;
    std::size_t m_earlier;
    bool m_shares_terminal;

    std::mutex m_mutex;
    std::condition_variable m_has_changed;
    std::vector<bool> m_is_taken;
    std::size_t m_first_free = 0;
    /// For each target, a list of the places that have it.
    std::unordered_map<vertex_id, std::size_t> m_next_by_target;
    std::vector<std::size_t> m_links;
    bool m_goes_ahead = true;

    std::map<std::size_t, outcome> m_waiting;
    std::size_t m_waiting_bytes = 0;
    std::size_t m_printed = 0;
    bool m_all_good = true;
    std::exception_ptr m_failure;
};

} // namespace byways_program

#endif
