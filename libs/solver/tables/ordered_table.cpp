// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// The library's driver takes the rows by their targets, so answers have to wait for their turn.
// When too many do, it is stopped, and goes on in rounds of as many rows as fit in memory. A row's
// answer does not depend on its round.

#include "libs/solver/tables/ordered_table.hpp"

#include "libs/solver/tables/shared_rankings.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace byways_solver {
namespace {

constexpr std::size_t most_waiting_bytes = std::size_t(32) << 20U;

/// The rows from `first` to `end`, of which `stored` has some.
class ordered_rows {
public:
    ordered_rows(const network& net, engine& serving, const request& asked,
                 const std::vector<vertex_pair>& pairs, const table_client& client,
                 const stored_routes& stored, std::size_t first, std::size_t end)
        : m_network(net), m_engine(serving), m_asked(asked), m_pairs(pairs), m_client(client),
          m_stored(stored), m_first(first), m_next(first), m_end(end), m_rows(end - first) {}

    /// Only the first round may prepare the graph, since only its rows are the same on any number
    /// of threads.
    void solve(progress_report preparing) {
        for (std::size_t reach = m_end - m_first; m_next != m_end;) {
            m_answered = m_answered_bytes = 0;
            bool has_fitted = true;
            if (reach <= 1 || at(m_next).is_too_large)
                solve_next();
            else
                has_fitted =
                    solve_round(std::min(m_end, m_next + reach), std::exchange(preparing, {}));
            // Each stop halves the reach at least, so the answers that the stops leave stay few.
            const std::size_t mean_bytes = m_answered_bytes / std::max<std::size_t>(m_answered, 1);
            reach = std::min({has_fitted ? 2 * reach + 1 : reach / 2, m_end - m_next,
                              most_waiting_bytes / (mean_bytes + 1)});
        }
    }

private:
    struct row_state {
        std::optional<std::size_t> bytes; ///< Its thread writes this.
        bool is_answered = false;
        bool is_too_large = false;
    };

    struct out_of_room {};

    row_state& at(std::size_t row) { return m_rows[row - m_first]; }
    bool is_stored(std::size_t row) const { return m_stored.has(row - m_first); }

    answer replay(std::size_t row, const route_taker& take) const {
        answer result;
        const route_taker keep = [&](route found) { result.paths.push_back(std::move(found)); };
        m_stored.replay(row - m_first, m_network, m_pairs[row].source,
                        take && m_asked.task == problem::paths ? take : keep);
        if (!result.paths.empty())
            result.shortest = result.paths.front();
        return result;
    }

    void digest(std::size_t row, const answerer& search, bool is_due) {
        const answerer ask = [&](const route_taker& take) {
            return is_stored(row) ? replay(row, take) : search(take);
        };
        at(row).bytes = m_client.digest(row, ask, is_due);
    }

    /// Notes that a row is digested, and delivers those whose turn it is.
    void hand_in(std::size_t row) {
        const std::size_t bytes = at(row).bytes.value_or(most_waiting_bytes);
        at(row).is_answered = true;
        ++m_answered;
        m_answered_bytes += bytes;
        m_waiting_bytes += at(row).bytes.value_or(0);
        for (; m_next != m_end && at(m_next).is_answered; ++m_next) {
            m_waiting_bytes -= at(m_next).bytes.value_or(0);
            m_client.deliver(m_next);
        }
    }

    void solve_next() {
        const vertex_pair ends = m_pairs[m_next];
        const answerer search = [&](const route_taker& take) {
            return m_engine.solve(m_asked, {{ends.source}, {ends.target}}, take);
        };
        digest(m_next, search, true);
        hand_in(m_next);
    }

    /// False if it was stopped.
    bool solve_round(std::size_t end, progress_report preparing) {
        const std::size_t room = m_waiting_bytes + most_waiting_bytes;
        std::vector<std::size_t> rows;
        table_run run;
        for (std::size_t row = m_next; row != end; ++row)
            if (!at(row).is_answered && !at(row).is_too_large) {
                rows.push_back(row);
                // Stored rows need no search, and as one group they are taken in order.
                run.pairs.push_back(is_stored(row) ? vertex_pair{0, 0} : m_pairs[row]);
            }
        run.work = [&](std::size_t i, const answerer& search) { digest(rows[i], search, false); };
        run.done = [&](std::size_t i) {
            at(rows[i]).is_too_large = !at(rows[i]).bytes;
            if (at(rows[i]).is_too_large)
                throw out_of_room();
            hand_in(rows[i]);
            if (m_waiting_bytes > room)
                throw out_of_room();
        };
        run.preparing = std::move(preparing);
        try {
            m_engine.solve_many(m_asked, run);
        } catch (const out_of_room&) {
            return false;
        }
        return true;
    }

    const network& m_network;
    engine& m_engine;
    const request& m_asked;
    const std::vector<vertex_pair>& m_pairs;
    const table_client& m_client;
    const stored_routes& m_stored;
    std::size_t m_first;
    std::size_t m_next; ///< The first row that is not delivered.
    std::size_t m_end;
    std::vector<row_state> m_rows;
    std::size_t m_waiting_bytes = 0;
    /// In the last round.
    std::size_t m_answered = 0;
    std::size_t m_answered_bytes = 0;
};

} // namespace

void solve_in_order(const network& net, engine& serving, const request& asked,
                    const std::vector<vertex_pair>& pairs, const table_client& client) {
    // The papers' methods would gain nothing, and a second try would fail like the first.
    bool may_prepare = !asked.follows_a_paper();
    const progress_report preparing = [&](std::size_t done, std::size_t total) {
        may_prepare = false;
        if (client.preparing)
            client.preparing(done, total);
    };
    shared_rankings rankings(serving, asked);
    for (std::size_t first = 0, end = 0; first != pairs.size(); first = end) {
        end = first + rankings.rank(pairs, first);
        ordered_rows(net, serving, asked, pairs, client, rankings.routes(), first, end)
            .solve(may_prepare ? preparing : nullptr);
    }
}

} // namespace byways_solver
