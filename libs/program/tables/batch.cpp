// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/batch.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/text/words.hpp"
#include "libs/program/console.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/solving/answer_text.hpp"
#include "libs/program/tables/asked_pairs.hpp"

#include <unistd.h>

#include <exception>
#include <optional>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

class batch {
public:
    batch(const byways_io::network& net, const request& asked)
        : m_network(net), m_asked(asked), m_source(open_asked_pairs(net, asked)),
          m_bar(count_asked_pairs(net, asked), "pairs") {}

    bool run(byways_solver::solver& engine) {
        print(write_heading(m_network, m_asked));
        const byways_solver::table_client client = {
            [this](std::size_t row, const auto& ask, bool is_due) {
                return digest(row, ask, is_due);
            },
            [this](std::size_t row) { deliver(row); },
            [this](std::size_t done, std::size_t total) { show_preparing(done, total); }};
        for (bool has_more = true; has_more;) {
            has_more = read_lines();
            m_bar.hide();
            show_new_warnings(*m_source);
            m_bar.show(m_earlier);
            engine.solve_table(m_asked, m_pairs, client);
            report_bad_lines(m_lines.size());
            m_earlier += m_lines.size();
        }
        m_bar.hide();
        if (m_reading_failure)
            std::rethrow_exception(m_reading_failure);
        if (m_earlier == 0)
            complain(m_source->label + ": it has no pairs");
        return m_all_good;
    }

private:
    struct too_large {};

    /// False at the end. If the rest cannot be read, the pairs before it are still answered.
    bool read_lines() {
        m_lines.clear();
        m_pairs.clear();
        m_line_of_row.clear();
        m_next_line = 0;
        try {
            while (m_lines.size() < byways_solver::solver::pairs_at_once) {
                byways_io::query_line line;
                if (!m_source->next(line))
                    break;
                if (line.fault.empty()) {
                    m_pairs.push_back({line.ends.tail, line.ends.head});
                    m_line_of_row.push_back(m_lines.size());
                }
                m_lines.push_back(std::move(line));
            }
        } catch (const byways_io::input_error&) {
            m_reading_failure = std::current_exception();
        }
        m_outcomes.resize(m_pairs.size());
        return m_lines.size() == byways_solver::solver::pairs_at_once;
    }

    std::optional<std::size_t> digest(std::size_t row, const byways_solver::answerer& ask,
                                      bool is_due) {
        std::size_t bytes = sizeof(outcome);
        const auto write = [&](const std::string& piece, std::size_t) {
            if (!is_due)
                throw too_large();
            report_bad_lines(m_line_of_row[row]);
            show(piece);
            bytes += piece.size();
        };
        try {
            m_outcomes[row] = write_outcome(m_network, m_asked, m_pairs[row], ask, write);
        } catch (const too_large&) {
            return std::nullopt;
        }
        return bytes + m_outcomes[row].text.capacity();
    }

    void deliver(std::size_t row) {
        m_preparing.hide();
        report_bad_lines(m_line_of_row[row]);
        const outcome own = std::move(m_outcomes[row]);
        show(own.text);
        end_line(own.complaint);
    }

    /// Those before the line `end` that have not had their turn.
    void report_bad_lines(std::size_t end) {
        while (m_next_line < end)
            end_line(m_lines[m_next_line].fault);
    }

    /// A pair that is on no line goes by its ends.
    void end_line(const std::string& complaint) {
        const byways_io::query_line& pair = m_lines[m_next_line++];
        if (!complaint.empty()) {
            m_all_good = false;
            m_bar.hide();
            complain(pair.line != 0
                         ? byways_io::input_error(m_source->label, pair.line, complaint).what()
                         : "from " + byways_io::cited(m_network.names[pair.ends.tail]) + " to " +
                               byways_io::cited(m_network.names[pair.ends.head]) + ": " +
                               complaint);
        }
        m_bar.show(m_earlier + m_next_line);
    }

    void show(const std::string& text) {
        if (m_shares_terminal)
            m_bar.hide();
        print(text);
    }

    void show_preparing(std::size_t done, std::size_t total) {
        flush_output();
        m_bar.hide();
        m_preparing.show(100 * done / total);
    }

    const byways_io::network& m_network;
    const request& m_asked;
    std::unique_ptr<byways_io::pair_source> m_source;
    std::exception_ptr m_reading_failure;
    progress_bar m_bar;
    progress_bar m_preparing = progress_bar(100, "percent prepared");
    bool m_shares_terminal = isatty(STDOUT_FILENO) != 0;
    bool m_all_good = true;

    std::size_t m_earlier = 0; ///< How many lines came before these.
    std::vector<byways_io::query_line> m_lines;
    std::size_t m_next_line = 0;
    /// The lines that are pairs are the rows of the solver's table.
    std::vector<vertex_pair> m_pairs;
    std::vector<std::size_t> m_line_of_row;
    std::vector<outcome> m_outcomes;
};

} // namespace

bool answer_batch(const byways_io::network& net, const request& asked,
                  byways_solver::solver& engine) {
    return batch(net, asked).run(engine);
}

} // namespace byways_program
