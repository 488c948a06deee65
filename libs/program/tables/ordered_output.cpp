// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/ordered_output.hpp"

#include <unistd.h>

#include <cstdint>
#include <utility>

namespace byways_program {
namespace {

constexpr std::size_t no_place = SIZE_MAX;

std::size_t size_of(const outcome& held) {
    return held.text.capacity() + held.complaint.size() + 200;
}

} // namespace

ordered_output::ordered_output(const pair_window& pairs, progress_bar& bar, std::size_t earlier)
    : m_pairs(pairs), m_bar(bar), m_earlier(earlier), m_shares_terminal(isatty(STDOUT_FILENO) != 0),
      m_is_taken(pairs.size()), m_links(pairs.size()) {
    for (std::size_t place = pairs.size(); place-- != 0;)
        if (pairs[place].fault.empty() && !pairs.routes().has(place))
            m_links[place] = std::exchange(
                m_next_by_target.emplace(pairs[place].ends.head, no_place).first->second, place);
}

bool ordered_output::has_room() const {
    constexpr std::size_t most_waiting_bytes = std::size_t(32) << 20U;
    return m_waiting_bytes < most_waiting_bytes;
}

std::optional<std::size_t> ordered_output::next_with_target_of(std::size_t place) {
    const auto list = m_next_by_target.find(m_pairs[place].ends.head);
    if (list == m_next_by_target.end())
        return std::nullopt;
    while (list->second != no_place && m_is_taken[list->second])
        list->second = m_links[list->second];
    return list->second == no_place ? std::nullopt : std::optional(list->second);
}

bool ordered_output::take(std::optional<std::size_t>& place) {
    std::unique_lock<std::mutex> lock(m_mutex);
    place = place && m_goes_ahead && has_room() ? next_with_target_of(*place) : std::nullopt;
    m_has_changed.wait(lock, [&] {
        return has_room() || m_first_free == m_printed || m_first_free == m_pairs.size() ||
               m_failure;
    });
    if (m_failure || m_first_free == m_pairs.size())
        return false;
    place = place.value_or(m_first_free);
    m_is_taken[*place] = true;
    while (m_first_free < m_pairs.size() && m_is_taken[m_first_free])
        ++m_first_free;
    return true;
}

void ordered_output::print_in_turn(std::size_t place, const std::string& text) {
    std::unique_lock<std::mutex> lock(m_mutex);
    if (m_first_free < place) {
        m_is_taken[place] = m_goes_ahead = false;
        throw too_early();
    }
    m_has_changed.wait(lock, [&] { return place == m_printed || m_failure; });
    if (m_failure)
        std::rethrow_exception(m_failure);
    if (m_shares_terminal)
        m_bar.hide();
    print(text);
}

void ordered_output::deliver(std::size_t place, outcome result) {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if (m_failure)
        return;
    m_waiting_bytes += size_of(result);
    m_waiting.emplace(place, std::move(result));
    for (; !m_waiting.empty() && m_waiting.begin()->first == m_printed; ++m_printed) {
        const outcome next = std::move(m_waiting.extract(m_waiting.begin()).mapped());
        m_waiting_bytes -= size_of(next);
        m_all_good = m_all_good && next.complaint.empty();
        if (!next.complaint.empty() || m_shares_terminal)
            m_bar.hide();
        print(next.text);
        if (!next.complaint.empty())
            complain(next.complaint);
    }
    m_bar.show(m_earlier + m_printed);
    m_has_changed.notify_all();
}

void ordered_output::fail() {
    const std::lock_guard<std::mutex> lock(m_mutex);
    m_failure = m_failure ? m_failure : std::current_exception();
    m_has_changed.notify_all();
}

bool ordered_output::finish() const {
    if (m_failure)
        std::rethrow_exception(m_failure);
    return m_all_good;
}

} // namespace byways_program
