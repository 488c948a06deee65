// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/solving/answer_text.hpp"

#include "libs/program/output/report.hpp"
#include "libs/program/solving/messages.hpp"

#include <chrono>
#include <optional>
#include <utility>

namespace byways_program {
namespace {

/// A table and a picture need all the paths before they can be laid out.
bool is_streamed(const request& asked) {
    return asked.task == command::paths &&
           (asked.output == output_format::csv || asked.output == output_format::json);
}

outcome stream_ranking(const byways_io::network& net, const request& asked, vertex_pair ends,
                       const byways_solver::answerer& ask, const piece_writer& write) {
    using clock = std::chrono::steady_clock;
    // In a batch, an answer that comes in pieces keeps the other threads waiting.
    const std::size_t largest_piece = std::size_t(1) << (asked.is_batch() ? 24U : 20U);
    constexpr std::chrono::milliseconds longest_wait(250);
    const bool is_json = asked.output == output_format::json;

    answer found;
    found.ends = ends;
    std::optional<report> out(std::in_place, net, asked, found);
    std::string text = is_json ? open_json_paths(*out) : "";
    std::size_t count = 0;
    bool has_written = false;
    clock::time_point last_write = clock::now();
    const auto take = [&](const route& path) {
        if (count == 0) {
            found.shortest = path;
            out.emplace(net, asked, found);
        }
        text += is_json ? json_path_item(*out, path, count) : csv_path_row(*out, path, count);
        ++count;
        if (text.size() < largest_piece &&
            (asked.is_batch() || clock::now() - last_write < longest_wait))
            return;
        write(std::exchange(text, {}), count);
        has_written = true;
        last_write = clock::now();
    };
    try {
        const std::optional<std::size_t> limit = ask(take).stopped_at;
        return {std::move(text += is_json ? close_json_list() : ""),
                limit ? explain_stop(net, asked, *limit, count) : ""};
    } catch (const byways_solver::failure&) {
        if (has_written)
            write(is_json ? text + '\n' : text, count);
        throw;
    }
}

} // namespace

outcome write_outcome(const byways_io::network& net, const request& asked, vertex_pair ends,
                      const byways_solver::answerer& ask, const piece_writer& write) {
    try {
        if (is_streamed(asked))
            return stream_ranking(net, asked, ends, ask, write);
        const answer found = {ask(nullptr), ends};
        return {write_answer({net, asked, found}),
                found.stopped_at ? explain_stop(net, asked, *found.stopped_at, found.paths.size())
                                 : ""};
    } catch (const byways_solver::failure& error) {
        return {"", explain(net, asked, error), false};
    }
}

} // namespace byways_program
