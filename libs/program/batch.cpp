// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/batch.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/side_files/pair_reader.hpp"
#include "libs/program/console.hpp"
#include "libs/program/ranking_stream.hpp"
#include "libs/program/report.hpp"

#include <unistd.h>

#include <condition_variable>
#include <deque>
#include <exception>
#include <filesystem>
#include <future>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

using byways_io::query_line;

/// 0 where the file cannot be read twice.
std::size_t count_pairs(const byways_io::network& net, const request& asked) {
    std::error_code ignored;
    if (!progress_bar::is_wanted() || asked.queries_file == "-" ||
        !std::filesystem::is_regular_file(asked.queries_file, ignored))
        return 0;
    std::size_t count = 0;
    try {
        byways_io::pair_reader pairs(asked.queries_file, asked.reading, net.names);
        for (query_line pair; pairs.next(pair);)
            ++count;
    } catch (const byways_io::input_error&) {
        return count; // The batch itself reports this when it gets there.
    }
    return count;
}

/// Threads take runs of pairs with one target, which share a search. Whoever finishes the next
/// answer in order prints it, and a thread that gets too far ahead waits, which bounds the memory.
class batch {
public:
    batch(const byways_io::network& net, const request& asked)
        : m_network(net), m_asked(asked), m_pairs(asked.queries_file, asked.reading, net.names),
          m_bar(count_pairs(net, asked), "pairs") {}

    bool run(const solver& unprepared) {
        print(write_heading(m_network, m_asked));
        std::unique_ptr<solver> prepared;
        if (is_worth_preparing()) {
            flush_output();
            progress_bar bar(100, "percent prepared");
            prepared = unprepared.clone();
            prepared->prepare([&](std::size_t percent) { bar.show(percent); });
        }
        const solver& prototype = prepared ? *prepared : unprepared;
        std::vector<std::future<void>> helpers;
        for (std::size_t i = 1; i < m_asked.threads; ++i)
            helpers.push_back(std::async(std::launch::async, [&] { work(prototype); }));
        work(prototype);
        helpers.clear();
        if (m_failure || m_reading_failure)
            std::rethrow_exception(m_failure ? m_failure : m_reading_failure);
        return m_all_good;
    }

private:
    static constexpr std::size_t longest_run = 32;
    static constexpr std::size_t most_waiting_bytes = std::size_t(32) << 20U;

    struct outcome {
        std::string text;
        std::string complaint;
    };

    void work(const solver& prototype) {
        try {
            const std::unique_ptr<solver> own = prototype.clone();
            std::vector<query_line> pairs;
            for (std::size_t position = 0; take_run(pairs, position);)
                for (const query_line& pair : pairs) {
                    if (!deliver(position, answer_one(*own, pair, position)))
                        return;
                    ++position;
                }
        } catch (...) {
            const std::lock_guard<std::mutex> lock(m_output_mutex);
            m_failure = m_failure ? m_failure : std::current_exception();
            m_has_room.notify_all();
        }
    }

    /// False at the end. The pairs before an unreadable line are still answered.
    bool read_ahead() {
        try {
            query_line pair;
            m_has_ended = m_has_ended || !m_pairs.next(pair);
            if (!m_has_ended)
                m_upcoming.push_back(std::move(pair));
        } catch (const byways_io::input_error&) {
            m_has_ended = true;
            m_reading_failure = std::current_exception();
        }
        return !m_has_ended;
    }

    /// It goes by the first pairs alone, so a pipe and any number of threads get the same answers.
    bool is_worth_preparing() {
        // On a road network, preparing takes as long as it saves on about this many new targets.
        constexpr std::size_t paying_targets = 100;
        // Pairs in longer runs than this allows for are cheap as they are.
        constexpr std::size_t most_pairs = 50 * paying_targets;
        if (m_asked.algorithm != method::exact && m_asked.algorithm != method::via)
            return false;
        std::size_t targets = 0;
        while (targets < paying_targets && m_upcoming.size() < most_pairs && read_ahead())
            if (m_upcoming.size() == 1 ||
                m_upcoming.back().ends.head != m_upcoming.end()[-2].ends.head)
                ++targets;
        return targets == paying_targets;
    }

    bool take_run(std::vector<query_line>& pairs, std::size_t& position) {
        const std::lock_guard<std::mutex> lock(m_input_mutex);
        for (pairs.clear(); pairs.size() < longest_run && (!m_upcoming.empty() || read_ahead()) &&
                            (pairs.empty() || m_upcoming.front().ends.head == pairs[0].ends.head);
             m_upcoming.pop_front())
            pairs.push_back(std::move(m_upcoming.front()));
        position = std::exchange(m_taken, m_taken + pairs.size());
        return !pairs.empty();
    }

    outcome answer_one(solver& own, const query_line& pair, std::size_t position) {
        const auto complaint = [&](const std::string& cause) {
            return std::string(byways_io::input_error(m_pairs.label(), pair.line, cause).what());
        };
        const vertex_pair ends = {pair.ends.tail, pair.ends.head};
        const auto write = [&](const std::string& text, std::size_t) {
            print_in_turn(position, text);
        };
        try {
            if (!pair.fault.empty())
                return {"", complaint(pair.fault)};
            if (is_streamed(m_asked)) {
                ranking_end end = stream_ranking(m_network, m_asked, own, ends, write);
                return {std::move(end.text),
                        end.stop_reason.empty() ? "" : complaint(end.stop_reason)};
            }
            const answer found = own.solve(ends);
            return {write_answer({m_network, m_asked, found}),
                    found.stop_reason.empty() ? "" : complaint(found.stop_reason)};
        } catch (const byways_io::input_error& error) {
            return {"", complaint(error.what())};
        }
    }

    /// Part of a long answer is not kept, so its thread waits until the answers before it are out.
    void print_in_turn(std::size_t position, const std::string& text) {
        std::unique_lock<std::mutex> lock(m_output_mutex);
        m_has_room.wait(lock, [&] { return position == m_printed || m_failure; });
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (m_shares_terminal)
            m_bar.hide();
        print(text);
    }

    bool deliver(std::size_t position, outcome result) {
        const auto size_of = [](const outcome& held) {
            return held.text.size() + held.complaint.size() + 200;
        };
        std::unique_lock<std::mutex> lock(m_output_mutex);
        m_has_room.wait(lock, [&] {
            return position == m_printed || m_waiting_bytes < most_waiting_bytes || m_failure;
        });
        if (m_failure)
            return false;
        m_waiting_bytes += size_of(result);
        m_waiting.emplace(position, std::move(result));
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
        m_bar.show(m_printed);
        m_has_room.notify_all();
        return true;
    }

    const byways_io::network& m_network;
    const request& m_asked;

    std::mutex m_input_mutex;
    byways_io::pair_reader m_pairs;
    std::deque<query_line> m_upcoming;
    bool m_has_ended = false;
    std::size_t m_taken = 0;
    std::exception_ptr m_reading_failure;

    std::mutex m_output_mutex;
    std::condition_variable m_has_room;
    std::map<std::size_t, outcome> m_waiting;
    std::size_t m_waiting_bytes = 0;
    std::size_t m_printed = 0;
    progress_bar m_bar;
    bool m_shares_terminal = isatty(STDOUT_FILENO) != 0;
    bool m_all_good = true;
    std::exception_ptr m_failure;
};

} // namespace

bool answer_batch(const byways_io::network& net, const request& asked, const solver& prototype) {
    return batch(net, asked).run(prototype);
}

} // namespace byways_program
