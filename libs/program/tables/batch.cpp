// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/batch.hpp"

#include "libs/io/input_error.hpp"
#include "libs/io/text/words.hpp"
#include "libs/program/console.hpp"
#include "libs/program/output/ranking_stream.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/tables/asked_pairs.hpp"
#include "libs/program/tables/ordered_output.hpp"
#include "libs/program/tables/pair_window.hpp"
#include "libs/program/tables/threads.hpp"

#include <utility>
#include <vector>

namespace byways_program {
namespace {

class batch {
public:
    batch(const byways_io::network& net, const request& asked, std::unique_ptr<solver> engine)
        : m_network(net), m_asked(asked), m_source(open_asked_pairs(net, asked)),
          m_window(*m_source, asked), m_bar(count_asked_pairs(net, asked), "pairs"),
          m_prototype(std::move(engine)), m_solvers(usable_threads(asked.threads)) {}

    bool run() {
        print(write_heading(m_network, m_asked));
        bool all_good = true;
        std::size_t answered = 0;
        for (; m_window.advance(); answered += m_window.size()) {
            m_bar.hide();
            show_new_warnings(*m_source);
            m_bar.show(answered);
            m_window.rank_together(*m_prototype, m_solvers.size());
            ordered_output out(m_window, m_bar, answered);
            prepare_if_it_pays(out.target_count());
            on_threads(m_solvers.size(), [&](std::size_t thread) { work(m_solvers[thread], out); });
            all_good = out.finish() && all_good;
        }
        m_bar.hide();
        show_new_warnings(*m_source);
        m_window.check_input();
        if (answered == 0)
            complain(m_source->label + ": it has no pairs");
        return all_good;
    }

private:
    /// It goes by the pairs alone, so a pipe and any number of threads get the same answers.
    void prepare_if_it_pays(std::size_t targets) {
        // On a road network, preparing takes as long as it saves on about this many targets.
        constexpr std::size_t paying_targets = 100;
        if ((m_asked.algorithm != method::exact && m_asked.algorithm != method::via) ||
            targets < paying_targets || std::exchange(m_has_tried_preparing, true))
            return;
        flush_output();
        m_bar.hide();
        progress_bar bar(100, "percent prepared");
        m_prototype->prepare(
            [&](std::size_t done, std::size_t total) { bar.show(100 * done / total); });
        m_solvers = std::vector<std::unique_ptr<solver>>(m_solvers.size());
    }

    void work(std::unique_ptr<solver>& own, ordered_output& out) const {
        try {
            if (!own)
                own = m_prototype->clone();
            for (std::optional<std::size_t> place; out.take(place);)
                try {
                    out.deliver(*place, answer_one(*own, *place, out));
                } catch (const ordered_output::too_early&) {
                    place.reset();
                }
        } catch (...) {
            out.fail();
        }
    }

    outcome answer_one(solver& own, std::size_t place, ordered_output& out) const {
        const byways_io::query_line& pair = m_window[place];
        const vertex_pair ends = {pair.ends.tail, pair.ends.head};
        const ranker rank = [&](const std::function<void(route)>& take) {
            if (!m_window.routes().has(place))
                return own.rank(ends, take);
            m_window.routes().replay(place, m_network, ends.source, take);
            return std::string();
        };
        const auto write = [&](const std::string& text, std::size_t) {
            out.print_in_turn(place, text);
        };
        try {
            if (!pair.fault.empty())
                return {"", complaint(pair, pair.fault)};
            if (is_streamed(m_asked)) {
                ranking_end end = stream_ranking(m_network, m_asked, rank, ends, write);
                return {std::move(end.text), complaint(pair, end.stop_reason)};
            }
            const answer found =
                m_asked.task == command::paths ? collect_paths(ends, rank) : own.solve(ends);
            return {write_answer({m_network, m_asked, found}), complaint(pair, found.stop_reason)};
        } catch (const byways_io::input_error& error) {
            return {"", complaint(pair, error.what())};
        }
    }

    /// Empty without a `cause`. A pair that is on no line goes by its ends.
    std::string complaint(const byways_io::query_line& pair, const std::string& cause) const {
        if (cause.empty() || pair.line != 0)
            return cause.empty() ? cause
                                 : byways_io::input_error(m_source->label, pair.line, cause).what();
        return "from " + byways_io::cited(m_network.names[pair.ends.tail]) + " to " +
               byways_io::cited(m_network.names[pair.ends.head]) + ": " + cause;
    }

    const byways_io::network& m_network;
    const request& m_asked;
    std::unique_ptr<byways_io::pair_source> m_source;
    pair_window m_window;
    progress_bar m_bar;
    std::unique_ptr<solver> m_prototype;
    bool m_has_tried_preparing = false;
    std::vector<std::unique_ptr<solver>> m_solvers; ///< Each thread makes its own.
};

} // namespace

bool answer_batch(const byways_io::network& net, const request& asked,
                  std::unique_ptr<solver> engine) {
    return batch(net, asked, std::move(engine)).run();
}

} // namespace byways_program
